import { extensionFolder } from "../build/extension.ts";
import { run, runTool } from "../shell.ts";
import build from "./build.ts";

/** `npm run check`: formatting, lints and types. */
export default async function check(): Promise<void> {
  run("cargo", ["fmt", "--all", "--check"]);
  run("cargo", ["clippy", "--locked", "--workspace", "--all-features", "--all-targets", "--", "-D", "warnings"]);
  run("cargo", ["doc", "--locked", "--no-deps", "--all-features"], {
    env: { ...process.env, RUSTDOCFLAGS: "-D warnings" },
  });
  runTool("biome", ["ci", "--error-on-warnings", "."]);
  // The TypeScript types of the API are generated from the Rust ones.
  await build([]);
  runTool("tsc", []);
  lintExtension();
}

/** The checks of Mozilla's store. */
export function lintExtension(): void {
  runTool("addons-linter", ["--warnings-as-errors", extensionFolder("firefox")]);
}
