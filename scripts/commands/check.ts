import { extensionFolder } from "../build/extension.ts";
import { run, runTool } from "../shell.ts";
import build from "./build.ts";

/** `npm run check`: formatting, lints and types. */
export default async function check(): Promise<void> {
  run("cargo", ["fmt", "--all", "--check"]);
  // Nothing is linked here, so naming any libFuzzer saves compiling it, and the need for a C++ compiler.
  const env = { ...process.env, CUSTOM_LIBFUZZER_PATH: "unused/libfuzzer.a", RUSTDOCFLAGS: "-D warnings" };
  // With the same choice of packages, the second command reuses the dependencies of the first.
  const everything = ["--locked", "--workspace", "--all-features"];
  run("cargo", ["clippy", ...everything, "--all-targets", "--", "-D", "warnings"], { env });
  run("cargo", ["doc", ...everything, "--no-deps", "--lib"], { env });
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
