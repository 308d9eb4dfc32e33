import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readJson, runTool } from "../shell.ts";
import { bundle } from "./bundle.ts";
import { writeNotices } from "./notices.ts";
import { LIGHT_WASM_FILE, WASM_FILE } from "./wasm.ts";

export const PACKAGE_FOLDER = "dist/package";
/** What the element loads from beside itself. */
export const ELEMENT_ASSETS = ["worker.js", "wasm/storylines.wasm", "wasm/storylines-light.wasm"];
const ENTRIES = { index: "www/lib/index.ts", element: "www/element/index.ts" };
const DECLARATIONS = "target/declarations";

/** Writes the npm package. Each script stands alone, so that a page can load it with no bundler. */
export async function buildPackage(): Promise<void> {
  rmSync(PACKAGE_FOLDER, { recursive: true, force: true });
  writeNotices(PACKAGE_FOLDER, await bundle({ outdir: PACKAGE_FOLDER, entryPoints: ENTRIES }));
  await bundle({
    outdir: PACKAGE_FOLDER,
    entryPoints: ["www/element/worker.ts"],
    // Only Node needs `import()`, and Vite would load its page client into a worker that has one.
    supported: { "dynamic-import": false },
  });
  for (const file of [WASM_FILE, LIGHT_WASM_FILE]) cpSync(file, join(PACKAGE_FOLDER, "wasm", basename(file)));
  writeDevelopmentEntries();
  writeDeclarations();
}

/**
 * Vite's dev server moves a package's `.js` entries to its cache, away from the worker and the wasm, unless the site
 * is configured otherwise. It leaves a `.jsx` entry where it is, so the exports map offers one in development.
 */
function writeDevelopmentEntries(): void {
  mkdirSync(join(PACKAGE_FOLDER, "development"));
  for (const name of Object.keys(ENTRIES)) {
    writeFileSync(join(PACKAGE_FOLDER, "development", `${name}.jsx`), `export * from "../${name}.js";\n`);
  }
}

/** Ships only the declarations that the entries lead to. Those of the wasm are generated, and lie with the source. */
function writeDeclarations(): void {
  rmSync(DECLARATIONS, { recursive: true, force: true });
  runTool("tsc", ["--project", "tsconfig.package.json"]);
  const { exports } = readJson<{ exports: object }>("package.json");
  const entries = JSON.stringify(exports).match(/(?<=\/types\/)[^"]+(?=\.d\.ts")/g) ?? [];
  const modules = new Set(entries.map((entry) => join(entry)));
  for (const module of modules) {
    const emitted = join(DECLARATIONS, `${module}.d.ts`);
    const source = existsSync(emitted) ? emitted : join("www", `${module}.d.ts`);
    cpSync(source, join(PACKAGE_FOLDER, "types", `${module}.d.ts`));
    for (const [path] of readFileSync(source, "utf8").matchAll(/(?<=")\.\.?\/[^"]+(?=\.[jt]s")/g)) {
      modules.add(join(dirname(module), path));
    }
  }
}
