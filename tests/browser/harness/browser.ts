import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer, { type Browser, type Page } from "puppeteer-core";
import type { BrowserName } from "../../../extension/manifest.ts";
import { browserPath } from "../../../scripts/setup/browsers.ts";
import { MockWeb } from "./mock-web.ts";
import { until } from "./until.ts";

/** Starts a headless browser that can reach only loopback and the mock web. */
export function launch(name: BrowserName, web: MockWeb, firefoxPreferences = {}): Promise<Browser> {
  const common = {
    executablePath: browserPath(name),
    acceptInsecureCerts: true,
    defaultViewport: null,
    timeout: 120_000,
  };
  if (name === "chromium") {
    const args = [`--proxy-server=127.0.0.1:${web.port}`, "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
    args.push(
      "--ignore-certificate-errors",
      "--disable-gpu",
      "--disable-quic",
      "--disable-component-update",
      "--window-size=1440,1000",
    );
    if (process.getuid?.() === 0) args.push("--no-sandbox");
    return puppeteer.launch({ ...common, args, pipe: true, enableExtensions: true });
  }
  const extraPrefsFirefox = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": web.port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": web.port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.trr.mode": 5,
    ...firefoxPreferences,
  };
  const args = ["--width=1440", "--height=1000", "--remote-allow-system-access"];
  return puppeteer.launch({ ...common, browser: "firefox", args, extraPrefsFirefox });
}

export interface Setup {
  /** The folder that holds a build for each browser. */
  dist?: string;
  firefoxPreferences?: object;
}

/** A real browser with the built extension installed. */
export class ExtensionBrowser {
  name!: BrowserName;
  web!: MockWeb;
  browser!: Browser;
  /** The first-run page, kept open as a place from which to call extension APIs. */
  home!: Page;
  #folder = "";
  #version = 98;

  /** No test can press a browser's own permission prompt, so `granted` hosts come with the install. */
  async start(name: BrowserName, granted: string[] = [], { dist = "dist", firefoxPreferences }: Setup = {}) {
    this.name = name;
    this.#folder = mkdtempSync(join(tmpdir(), "storylines-"));
    cpSync(join(dist, name), this.#folder, { recursive: true });
    if (granted.length > 0) this.#editManifest({ host_permissions: granted });

    this.web = await new MockWeb().start();
    this.browser = await launch(name, this.web, {
      "extensions.webextOptionalPermissionPrompts": false,
      ...firefoxPreferences,
    });
    await this.browser.installExtension(this.#folder);
    this.home = await this.findPage("/welcome.html");
    return this;
  }

  /** Waits for a tab that the extension opened. */
  findPage(path: string): Promise<Page> {
    return until(`a tab at ${path}`, async () => {
      for (const page of await this.browser.pages()) {
        if (
          await page
            .evaluate((end) => location.pathname === end && document.readyState === "complete", path)
            .catch(() => false)
        )
          return page;
      }
    });
  }

  async open(url: string, viewport = { width: 1440, height: 900 }) {
    const page = await this.browser.newPage();
    await page.setViewport(viewport);
    await page.goto(url);
    return page;
  }

  /** Opens one of the extension's own pages, such as `options.html`. */
  async openOwn(file: string, active = true) {
    await this.home.evaluate((url, active) => chrome.tabs.create({ url, active }), file, active);
    return this.findPage(`/${file}`);
  }

  /** Clicks on one of the extension's own pages with the real mouse. */
  async press(page: Page, selector: string) {
    await page.bringToFront();
    await until(`a click on ${selector}`, () => page.click(selector).then(() => true));
  }

  setSettings(settings: object) {
    return this.home.evaluate((values) => chrome.storage.local.set(values), settings);
  }

  settings() {
    return this.home.evaluate(() => chrome.storage.local.get());
  }

  /** Calls the API behind Chromium's page of extensions, where a person manages their site access. */
  async manage(...calls: string[]) {
    const id = new URL(this.home.url()).host;
    const page = await this.open("chrome://extensions");
    for (const call of calls) await page.evaluate(`((id) => chrome.developerPrivate.${call})("${id}")`);
    await page.close();
  }

  /** Answers the browser's prompt for these hosts ahead of time. Firefox is set up to ask nothing. */
  async allowWhenAsked(origins: string[]) {
    if (this.name === "chromium") await this.manage(...origins.map((origin) => `addHostPermission(id, "${origin}")`));
  }

  /** Closes the tabs of a test, and forgets its settings and sites. */
  async reset() {
    await this.home.evaluate(async () => {
      const own = await chrome.tabs.getCurrent();
      await chrome.tabs.remove((await chrome.tabs.query({})).flatMap(({ id }) => (id === own?.id ? [] : (id ?? []))));
      await chrome.storage.local.clear();
    });
    this.web.reset();
  }

  /** Installs the extension over itself, with a higher version. */
  async update() {
    const version = `${++this.#version}.0.0`;
    this.#editManifest({ version });
    const address = await this.home.evaluate(() => location.href);
    // An update closes the extension's pages, and Firefox quits with its last tab.
    this.home = await this.browser.newPage();
    await this.browser.installExtension(this.#folder);
    this.home.goto(address).catch(() => undefined);
    await until("the updated extension", () =>
      this.home.evaluate((wanted) => chrome.runtime.getManifest().version === wanted, version),
    );
  }

  #editManifest(changes: object) {
    const path = join(this.#folder, "manifest.json");
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), ...changes }));
  }

  /** Stops the service worker, as Chromium does after half a minute of rest. */
  async stopWorker() {
    const target = await this.browser.waitForTarget((candidate) => candidate.type() === "service_worker");
    await (await target.worker())?.close();
    await until("the worker to stop", () => !this.browser.targets().includes(target));
  }

  async close() {
    await this.browser?.close();
    this.web?.close();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
