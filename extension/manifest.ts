import { ALL_SITES, type Engine, matchesOf } from "./shared/places.ts";

export const BROWSERS = ["chromium", "firefox"] as const;
export type BrowserName = (typeof BROWSERS)[number];

const icons = Object.fromEntries([16, 32, 48, 128].map((size) => [size, `icons/icon-${size}.png`]));

const perBrowser: Record<BrowserName, object> = {
  chromium: {
    minimum_chrome_version: "123",
    background: { service_worker: "background.js", type: "module" },
  },
  firefox: {
    background: { scripts: ["background.js"], type: "module" },
    browser_specific_settings: {
      gecko: {
        id: "{6f1d7c52-93b4-4a0e-8d27-5c1e0b7a94f3}",
        strict_min_version: "140.0",
        data_collection_permissions: { required: ["none"] },
      },
      gecko_android: { strict_min_version: "142.0" },
    },
  },
};

export function manifest(browser: BrowserName, version: string, engines: Engine[]): object {
  const matches = [...new Set(engines.filter(({ access }) => access === "install").flatMap(matchesOf))];
  return {
    manifest_version: 3,
    name: "__MSG_storylines__",
    description: "__MSG_extensionDescription__",
    default_locale: "en",
    version,
    icons,
    action: { default_popup: "popup.html", default_icon: icons },
    options_ui: { page: "options.html", open_in_tab: true },
    permissions: ["activeTab", "scripting", "storage"],
    optional_host_permissions: ALL_SITES,
    content_scripts: [
      { matches, js: ["content.js"], run_at: "document_end" },
      { matches, js: ["frame-guard.js"], run_at: "document_start", all_frames: true, world: "MAIN" },
    ],
    content_security_policy: { extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'none'" },
    ...perBrowser[browser],
  };
}
