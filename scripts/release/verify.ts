import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { npm, run } from "../shell.ts";
import type { Files } from "./zip.ts";

/** Does what a reviewer will: builds the source zip in another folder, and throws unless that gives `released`. */
export function verify(sourceZip: Uint8Array, released: Files): void {
  const cwd = mkdtempSync(join(tmpdir(), "storylines source "));
  for (const [name, bytes] of Object.entries(unzipSync(sourceZip))) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), bytes);
  }
  run(...npm(["ci", "--ignore-scripts"]), { cwd });
  run(...npm(["run", "release"]), { cwd });
  for (const [path, bytes] of Object.entries(released)) {
    assertSameZip(bytes, readFileSync(join(cwd, path)), `${path}, built again in ${cwd},`);
  }
  console.log(`A second build, in ${cwd}, gave the same bytes.`);
  rmSync(cwd, { recursive: true });
}

export function assertSameZip(first: Uint8Array, second: Uint8Array, subject: string): void {
  if (isSame(first, second)) return;
  const [ours, theirs] = [unzipSync(first), unzipSync(second)];
  const names = Object.keys({ ...ours, ...theirs }).filter((name) => !isSame(ours[name], theirs[name]));
  throw new Error(`${subject} differs in ${names.join(", ") || "its compression alone"}.`);
}

function isSame(first?: Uint8Array, second?: Uint8Array): boolean {
  return first !== undefined && second !== undefined && Buffer.compare(first, second) === 0;
}
