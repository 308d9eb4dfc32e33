import { existsSync, readFileSync } from "node:fs";
import { type Command, output } from "../shell.ts";
import { installDebianPackages } from "./debian.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";
/** Not in `rust-toolchain.toml`, with which every cargo command fails on a machine that cannot download it. */
export const PINNED_RUST = readFileSync(".rust-version", "utf8").trim();
const RUSTUP_TIME_LIMIT_MS = 45_000;
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm", "lld-22"];

export interface Toolchain {
  cargo: Command;
  rustc: Command;
  flags: string[];
  env: Record<string, string>;
}

const ordinary: Toolchain = { cargo: ["cargo", []], rustc: ["rustc", []], flags: [], env: {} };

/** Unlike `rustc +VERSION`, `rustup run` downloads nothing. */
const pinned: Toolchain = {
  ...ordinary,
  cargo: ["rustup", ["run", PINNED_RUST, "cargo"]],
  rustc: ["rustup", ["run", PINNED_RUST, "rustc"]],
};

/** Debian's Rust ships the source of the standard library, which can be compiled for wasm on the spot. */
const debian: Toolchain = {
  cargo: ["/usr/bin/cargo", []],
  rustc: ["/usr/bin/rustc", []],
  flags: ["-Zbuild-std=std,panic_abort"],
  env: { RUSTC: "/usr/bin/rustc", RUSTC_BOOTSTRAP: "1" },
};

/** A Rust toolchain that can build wasm: the pinned one if it is there, else the default one, else Debian's. */
export function wasmToolchain(): Toolchain {
  const ready = [pinned, ordinary].find(hasTarget);
  if (ready) return ready;
  if (output("dpkg-query", ["--status", ...DEBIAN_PACKAGES])) return debian;

  console.log(`Adding the Rust target ${WASM_TARGET} with rustup.`);
  if (output("rustup", ["target", "add", WASM_TARGET], RUSTUP_TIME_LIMIT_MS) !== undefined) return ordinary;
  installDebianPackages("a Rust that builds wasm", DEBIAN_PACKAGES, `Run: rustup target add ${WASM_TARGET}`);
  return debian;
}

/** The command that gives another machine this very compiler. */
export function installationOf(toolchain: Toolchain): string {
  if (toolchain !== debian) {
    return `rustup toolchain install ${compilerFacts(toolchain).release} --profile minimal --target ${WASM_TARGET}`;
  }
  const versions = output("dpkg-query", ["--show", ...DEBIAN_PACKAGES])?.replaceAll("\t", "=");
  return `apt-get install ${versions?.replaceAll("\n", " ")} # on Debian, where rustup has no ${WASM_TARGET}`;
}

export function compilerFacts(toolchain: Toolchain): Record<"release" | "commit" | "host" | "sysroot", string> {
  const about = askCompiler(toolchain, "--version", "--verbose");
  const fact = (name: string): string => new RegExp(`^${name}: (.*)`, "m").exec(about)?.[1] ?? "unknown";
  const sysroot = askCompiler(toolchain, "--print", "sysroot");
  return { release: fact("release"), commit: fact("commit-hash"), host: fact("host"), sysroot };
}

function hasTarget(toolchain: Toolchain): boolean {
  return existsSync(askCompiler(toolchain, "--print", "target-libdir", "--target", WASM_TARGET));
}

function askCompiler({ rustc: [program, parameters] }: Toolchain, ...question: string[]): string {
  return output(program, [...parameters, ...question]) ?? "";
}
