import { existsSync, writeFileSync } from "node:fs";
import { BROWSERS } from "../../extension/manifest.ts";
import project from "../../package.json" with { type: "json" };
import { extensionFolder } from "../build/extension.ts";
import { sourceFiles } from "../release/source.ts";
import { verify } from "../release/verify.ts";
import { type Files, readFiles, zip } from "../release/zip.ts";
import { compilerFacts, PINNED_RUST, wasmToolchain } from "../setup/wasm-toolchain.ts";
import build from "./build.ts";
import { lintExtension } from "./check.ts";

/** `npm run release`: a zip for each browser's store, and one of the source. `-- --verify` builds that one again. */
export default async function release(parameters: string[]): Promise<void> {
  const hasSourceList = existsSync(".git");
  const verifies = parameters.includes("--verify");
  if (verifies && !hasSourceList) throw new Error("--verify needs a git checkout, from which to zip the source.");
  await build([]);
  lintExtension();
  const released: Files = {};
  for (const browser of BROWSERS) {
    const path = pathOf(browser);
    released[path] = write(path, readFiles(extensionFolder(browser)));
  }

  const toolchain = wasmToolchain();
  const rust = compilerFacts(toolchain).release;
  if (rust !== PINNED_RUST) console.log(`Built with Rust ${rust}, as ${PINNED_RUST} with the wasm target is not here.`);
  if (!hasSourceList) return console.log("This is no git checkout, so its source is not zipped.");
  const source = write(pathOf("source"), sourceFiles(toolchain, released));
  if (verifies) verify(source, released);
}

function pathOf(kind: string): string {
  return `dist/storylines-${project.version}-${kind}.zip`;
}

function write(path: string, files: Files): Uint8Array {
  const bytes = zip(files);
  writeFileSync(path, bytes);
  console.log(`Wrote ${path}`);
  return bytes;
}
