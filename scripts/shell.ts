import { type SpawnOptions, type SpawnSyncOptions, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";

const onWindows = process.platform === "win32";

/** A program and its parameters. No shell reads them, so a path may hold any character. */
export type Command = [program: string, parameters: string[]];

/** Runs a program in view, and throws if it fails. */
export function run(program: string, parameters: string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(program, parameters, { stdio: "inherit", ...options });
  if (status !== 0) throw failure([program, parameters], error?.message ?? `exit code ${status}`);
}

/** As `run`, but other work can go on meanwhile. */
export async function runAside(program: string, parameters: string[], options: SpawnOptions = {}): Promise<void> {
  const child = spawn(program, parameters, { stdio: "inherit", ...options });
  const [status] = await once(child, "close").catch(({ message }) => {
    throw failure([program, parameters], message);
  });
  if (status !== 0) throw failure([program, parameters], `exit code ${status}`);
}

function failure([program, parameters]: Command, cause: string): Error {
  return new Error(`${program} ${parameters.join(" ")} failed: ${cause}`);
}

/** A program that an npm package installed. Its launcher in `node_modules/.bin` would need a shell on Windows. */
export function tool(name: string, parameters: string[]): Command {
  for (const dependency of Object.keys(readJson<{ devDependencies: object }>("package.json").devDependencies)) {
    const manifest = join("node_modules", dependency, "package.json");
    const bin = existsSync(manifest) ? readJson<{ bin?: string | Record<string, string> }>(manifest).bin : undefined;
    const script = (typeof bin === "string" ? { [basename(dependency)]: bin } : bin)?.[name];
    if (script) return [process.execPath, [resolve(manifest, "..", script), ...parameters]];
  }
  throw new Error(`No installed package has the program ${name}. Run: npm ci`);
}

/** The npm that started this script, or else the one on the path. On Windows the latter is a batch file. */
export function npm(parameters: string[]): Command {
  const script = process.env.npm_execpath;
  if (script?.endsWith("npm-cli.js")) return [process.execPath, [script, ...parameters]];
  return onWindows ? ["cmd.exe", ["/c", "npm", ...parameters]] : ["npm", parameters];
}

export function runTool(name: string, parameters: string[]): void {
  run(...tool(name, parameters));
}

/** What a program prints, or nothing if it fails. */
export function output(program: string, parameters: string[], timeout?: number): string | undefined {
  const { status, stdout } = spawnSync(program, parameters, { encoding: "utf8", timeout, killSignal: "SIGKILL" });
  return status === 0 ? stdout.trim() : undefined;
}

export function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, onWindows ? `${name}.exe` : name)).find(existsSync);
}

export function readJson<Content>(path: string): Content {
  return JSON.parse(readFileSync(path, "utf8"));
}
