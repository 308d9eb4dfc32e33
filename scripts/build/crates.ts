import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { WASM_TARGET } from "../setup/wasm-toolchain.ts";

export interface Library {
  name: string;
  version: string;
  license: string;
  folder: string;
}

interface CargoMetadata {
  packages: (Omit<Library, "folder"> & { id: string; manifest_path: string })[];
  resolve: { root: string; nodes: { id: string; dependencies: string[] }[] };
}

let found: Library[] | undefined;

/** The crates behind the wasm. Cargo downloads any that are missing, and is asked once a build. */
export function crates(): Library[] {
  found ??= findCrates();
  return found;
}

function findCrates(): Library[] {
  const parameters = ["--locked", "--format-version", "1", "--features", "wasm", "--filter-platform", WASM_TARGET];
  const json = execFileSync("cargo", ["metadata", ...parameters], { encoding: "utf8", maxBuffer: Infinity });
  const { packages, resolve }: CargoMetadata = JSON.parse(json);
  const reached = new Set([resolve.root]);
  for (const id of reached) {
    for (const dependency of resolve.nodes.find((node) => node.id === id)?.dependencies ?? []) reached.add(dependency);
  }
  const used = packages.filter(({ id }) => id !== resolve.root && reached.has(id));
  return used.map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}
