import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { BROWSERS, type BrowserName, manifest } from "../../extension/manifest.ts";
import type { Engine } from "../../extension/shared/places.ts";
import { readJson } from "../shell.ts";
import { bundle } from "./bundle.ts";
import { writeNotices } from "./notices.ts";
import { WASM_FILE } from "./wasm.ts";

const RULES = "src/serp/engines";
const PAGES = ["consent", "options", "popup", "welcome"];
const MOST_CONTENT_SCRIPT_BYTES = 80_000;

export function extensionFolder(browser: BrowserName): string {
  return `dist/${browser}`;
}

/** Writes the unpacked extension for each browser. They differ in the manifest alone. */
export async function buildExtensions(): Promise<void> {
  const engines = readEngines();
  const { version } = readJson<{ version: string }>("package.json");
  for (const browser of BROWSERS) {
    const folder = extensionFolder(browser);
    rmSync(folder, { recursive: true, force: true });
    writeNotices(folder, await bundleScripts(folder, engines));
    copyFiles(folder);
    writeLocales(folder);
    writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest(browser, version, engines), null, 2));
  }
}

function readEngines(): Engine[] {
  return filesIn(RULES, ".json").map((file) => {
    const { name, hosts, paths, access } = readJson<Engine>(file);
    return { id: basename(file, ".json"), name, hosts, paths, access };
  });
}

async function bundleScripts(outdir: string, engines: Engine[]): Promise<string[]> {
  const entries = (names: string[]): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, `extension/${name}/index.ts`]));
  // Only the content scripts are minified: they load with every search, and store reviewers read the rest.
  const entryPoints = { ...entries(["content"]), "frame-guard": "extension/deeper/frame-guard.ts" };
  const content = await bundle({ outdir, entryPoints, format: "iife", minify: true });
  const others = await bundle({
    outdir,
    entryPoints: entries(["background", ...PAGES]),
    define: { ENGINE_LIST: JSON.stringify(engines) },
    // Store rules forbid `import()` of a computed name, which the package needs only in Node.
    supported: { "dynamic-import": false },
  });
  const { length } = readFileSync(join(outdir, "content.js"));
  if (length > MOST_CONTENT_SCRIPT_BYTES) {
    throw new Error(`The content script has ${length} bytes, over the budget of ${MOST_CONTENT_SCRIPT_BYTES}.`);
  }
  return [...content, ...others];
}

function copyFiles(folder: string): void {
  const pages = [...PAGES, "shared", "history"].flatMap((name) => filesIn(`extension/${name}`, ".html", ".css"));
  for (const file of [...pages, WASM_FILE, "LICENSE"]) cpSync(file, join(folder, basename(file)));
  cpSync("extension/icons", join(folder, "icons"), { recursive: true });
}

/** A browser wants one file of messages for each language; the panel keeps its own, for embedders. */
function writeLocales(folder: string): void {
  for (const language of readdirSync("extension/_locales")) {
    const files = ["www/panel", "extension"].flatMap((part) => filesIn(`${part}/_locales/${language}`, ".json"));
    mkdirSync(join(folder, "_locales", language), { recursive: true });
    writeFileSync(
      join(folder, "_locales", language, "messages.json"),
      JSON.stringify(Object.assign({}, ...files.map(readJson))),
    );
  }
}

function filesIn(folder: string, ...endings: string[]): string[] {
  const names = readdirSync(folder).filter((name) => endings.some((ending) => name.endsWith(ending)));
  return names.sort().map((name) => join(folder, name));
}
