import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";

/** The content of each file, by its path with forward slashes. */
export type Files = Record<string, Uint8Array>;

/** Local time, as a zip stores it, so the time zone does not matter. */
const FILE_TIME = "2026-01-01T12:00:00";

/** The same files give the same bytes, in whatever order they come. */
export function zip(files: Files): Uint8Array {
  const sorted = Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(sorted), { level: 9, mtime: FILE_TIME });
}

/** Reads the files among `names` in `folder`; by default, all that it holds. */
export function readFiles(folder: string, names = readdirSync(folder, { recursive: true, encoding: "utf8" })): Files {
  const files = names.filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile());
  return Object.fromEntries(files.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name))]));
}
