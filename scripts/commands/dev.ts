import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import start from "./start.ts";

const POLL_MS = 400;
const GENERATED = join("www", "lib", "wasm");

/** `npm run dev`: `npm start` with the quick wasm, and a new build after each change. */
export default async function dev(parameters: string[]): Promise<void> {
  let built = sources();
  await start(["--quick", ...parameters]);
  console.log("Watching src/, wasm/, www/ and extension/.");
  for (;;) {
    await sleep(POLL_MS);
    const now = sources();
    if (now.rust !== built.rust || now.web !== built.web) await rebuild(now.rust !== built.rust);
    built = now;
  }
}

/** Polled, because on Linux Node 20's recursive watch loses a file once an editor has saved it by renaming. */
function sources(): { rust: string; web: string } {
  return {
    rust: versionOf(["Cargo.toml", "build.rs", ...["src", "wasm"].flatMap(under)]),
    web: versionOf(["www", "extension"].flatMap(under)),
  };
}

function under(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
}

function versionOf(paths: string[]): string {
  const stamps = paths.flatMap((path) => {
    const stats = path.startsWith(GENERATED) ? undefined : statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? `${path} ${stats.mtimeMs}` : [];
  });
  return stamps.join("\n");
}

/** In a process of its own, so that the demo stays served, and a changed manifest is imported afresh. */
async function rebuild(withWasm: boolean): Promise<void> {
  const parameters = ["scripts/run.js", "build", withWasm ? "--quick" : "--no-wasm"];
  const [status] = await once(spawn(process.execPath, parameters, { stdio: "inherit" }), "exit");
  console.log(status === 0 ? "Rebuilt. Reload the demo or the extension." : "The build failed. Waiting for a change.");
}
