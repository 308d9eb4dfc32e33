import { readdirSync } from "node:fs";
import { join } from "node:path";
import { BROWSERS } from "../../extension/manifest.ts";
import { browserPath } from "../setup/browsers.ts";
import { run } from "../shell.ts";
import build from "./build.ts";

/** `npm test`: the crate's tests, then the package's and the extension's on what `npm run build` makes. */
export default async function test(parameters: string[]): Promise<void> {
  testCrate();
  await build(parameters);
  installBrowsers();
  testBuilds();
}

export function testCrate(): void {
  run("cargo", ["test", "--locked"]);
}

export function installBrowsers(): void {
  BROWSERS.forEach(browserPath);
}

export function testBuilds(): void {
  const files = readdirSync("tests", { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".test.ts"));
  const runner = ["--import", "tsx", "--test", "--test-reporter=spec", "--test-concurrency=2"];
  run(process.execPath, [...runner, ...files.sort().map((file) => join("tests", file))]);
}
