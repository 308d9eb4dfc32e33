import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { compilerFacts, installationOf, type Toolchain } from "../setup/wasm-toolchain.ts";
import { npm, output, readJson } from "../shell.ts";
import { type Files, readFiles } from "./zip.ts";

/** The npm packages that write a part of what ships. */
const NPM_TOOLS = ["esbuild", "binaryen", "fflate"];

/** What a store's reviewer needs to rebuild the zips in `released`: the checkout's files, and the steps. */
export function sourceFiles(toolchain: Toolchain, released: Files): Files {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const names = execFileSync("git", listing, { encoding: "utf8" }).split("\0");
  return {
    ...readFiles(".", names),
    // The compiler that was used, which is not the pinned one on a machine that lacks it.
    ".rust-version": Buffer.from(`${compilerFacts(toolchain).release}\n`),
    "BUILDING.md": Buffer.from(steps(toolchain, released)),
  };
}

function steps(toolchain: Toolchain, released: Files): string {
  const sums = Object.entries(released).map(
    ([path, bytes]) => `${createHash("sha256").update(bytes).digest("hex")}  ${path}`,
  );
  return `# Rebuilding this release

Install Node and [rustup](https://rustup.rs). Then, in this folder, wherever it is:

\`\`\`sh
${installationOf(toolchain)}
npm ci --ignore-scripts
npm run release
sha256sum dist/*.zip
\`\`\`

The build downloads from crates.io and npm alone, and takes a few minutes. The sums should be:

\`\`\`text
${sums.join("\n")}
\`\`\`

The unpacked extensions are beside the zips. \`storylines.wasm\` is compiled from \`src/\` and \`wasm/full/\`; the scripts
are bundled from \`extension/\` and \`www/\`.

## Tools

\`Cargo.lock\` and \`package-lock.json\` fix every library, and the tools below Node and npm in this list.
Use the same platform too: Rust may order the functions of the wasm differently on another.

${versions(toolchain).join("\n")}
`;
}

function versions(toolchain: Toolchain): string[] {
  const { release, commit, host } = compilerFacts(toolchain);
  const bindgen = /name = "wasm-bindgen"\s+version = "(.*)"/.exec(readFileSync("Cargo.lock", "utf8"))?.[1];
  const installed = (name: string): string =>
    readJson<{ version: string }>(`node_modules/${name}/package.json`).version;
  return [
    `- Platform: ${host}`,
    `- Rust ${release} (${commit})`,
    `- Node ${process.versions.node} and npm ${output(...npm(["--version"]))}`,
    `- wasm-bindgen ${bindgen}`,
    ...NPM_TOOLS.map((name) => `- ${name} ${installed(name)}`),
  ];
}
