import { wasmToolchain } from "../setup/wasm-toolchain.ts";
import { runAside } from "../shell.ts";
import { installBrowsers, testBuilds, testCrate } from "./test.ts";

/** `.ci/run`: the work of `npm run check` and `npm test`, with one build, and with both cores kept busy. */
export default async function ci(): Promise<void> {
  // First, because this too may need apt-get, of which only one can run.
  wasmToolchain();
  const checked = runAside(process.execPath, ["scripts/run.js", "check"]);
  try {
    installBrowsers();
    testCrate();
  } finally {
    await checked;
  }
  // These have the machine to themselves.
  testBuilds();
}
