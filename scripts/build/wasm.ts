import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compilerFacts, type Toolchain, WASM_TARGET, wasmToolchain } from "../setup/wasm-toolchain.ts";
import { run, runAside, tool } from "../shell.ts";
import { crates } from "./crates.ts";

const FOLDER = "www/lib/wasm";
export const WASM_FILE = `${FOLDER}/storylines.wasm`;
export const LIGHT_WASM_FILE = `${FOLDER}/storylines-light.wasm`;
/** The package that makes each module, by the name of its files. */
const MODULES = { storylines: "storylines-full", "storylines-light": "storylines-light" };
const STAMP = `${FOLDER}/source.sha256`;
// Apart from the native build, which may use another compiler.
const TARGET_FOLDER = "target/wasm";
// These two passes make the file smaller and its gzipped form larger, which is what a visitor downloads.
const SKIPPED_PASSES = ["--skip-pass=memory-packing", "--skip-pass=inlining-optimizing"];
// Sorting by name puts the copies of a generic function side by side, where gzip finds them.
const OPTIMISATION = ["-O2", ...SKIPPED_PASSES, "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];

/** Compiles the crate and writes both modules, their glue and their types. `quick` leaves them unoptimised. */
export async function buildWasm(quick: boolean): Promise<void> {
  const modules = compile(quick ? "wasm-dev" : "wasm");
  const hash = createHash("sha256").update(OPTIMISATION.join());
  for (const { compiled } of modules) hash.update(readFileSync(compiled));
  const stamp = hash.digest("hex");
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === stamp) return;

  rmSync(FOLDER, { recursive: true, force: true });
  await Promise.all(modules.map(({ name, compiled }) => finish(name, compiled, quick)));
  listPublicTypes();
  writeFileSync(STAMP, stamp);
}

/** One run of cargo, so that the modules share the compiled crate and are linked side by side. */
function compile(profile: string): { name: string; compiled: string }[] {
  const toolchain = wasmToolchain();
  const what = Object.values(MODULES).flatMap((crate) => ["--package", crate]);
  const where = ["--profile", profile, "--target", WASM_TARGET, "--target-dir", TARGET_FOLDER];
  const rustFlags = ["-Ctarget-feature=+simd128", ...neutralPaths(toolchain)];
  const [cargo, prefix] = toolchain.cargo;
  run(cargo, [...prefix, "build", "--locked", ...what, ...where, ...toolchain.flags], {
    env: { ...process.env, ...toolchain.env, CARGO_ENCODED_RUSTFLAGS: rustFlags.join("\x1f") },
  });
  return Object.entries(MODULES).map(([name, crate]) => ({
    name,
    compiled: `${TARGET_FOLDER}/${WASM_TARGET}/${profile}/${crate.replaceAll("-", "_")}.wasm`,
  }));
}

/** Panic messages hold source paths, which must be the same on every machine for the bytes to be. */
function neutralPaths(toolchain: Toolchain): string[] {
  const { sysroot, commit } = compilerFacts(toolchain);
  const registries = new Set(crates().map(({ folder }) => dirname(folder)));
  // Where the source of the standard library is installed, the compiler names that copy.
  const library = `${join(sysroot, "lib/rustlib/src/rust")}=/rustc/${commit}`;
  return [...[...registries].map((folder) => `${folder}=crates`), library].map((map) => `--remap-path-prefix=${map}`);
}

async function finish(name: string, compiled: string, quick: boolean): Promise<void> {
  const bindgen = ["run", "--quiet", "--locked", "--profile", "tool", "--package", "bindgen"];
  await runAside("cargo", [...bindgen, "--", compiled, FOLDER, name]);
  const file = `${FOLDER}/${name}.wasm`;
  renameSync(`${FOLDER}/${name}_bg.wasm`, file);
  if (!quick) await runAside(...tool("wasm-opt", [...OPTIMISATION, file, "-o", file]));
}

/** The generated declarations also describe the glue; the package exports only the types that come from Rust. */
function listPublicTypes(): void {
  const declarations = readFileSync(`${FOLDER}/storylines.d.ts`, "utf8");
  const names = declarations.match(/(?<=^export (?:interface|type) )(?!(?:Sync)?Init)\w+/gm) ?? [];
  writeFileSync(`${FOLDER}/types.d.ts`, `export type { ${names.join(", ")} } from "./storylines.js";\n`);
}
