import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { PACKAGE_FOLDER } from "../../scripts/build/package.ts";
import type { MockWeb } from "../browser/harness/mock-web.ts";

/** In gzipped kB: the full module, and all that a component given its results as data downloads. */
export const BUDGETS = { fullModule: 750, fromData: 380 };

export function gzippedKb(...files: string[]): number {
  const sizes = files.map((file) => gzipSync(readFileSync(join(PACKAGE_FOLDER, file))).length);
  return sizes.reduce((sum, size) => sum + size, 0) / 1000;
}

/** The files of the package that the embedding site was asked for, in order. */
export function downloads(web: MockWeb): string[] {
  return web.visits.flatMap(({ url }) => /^\/storylines\/(.*)/.exec(url.pathname)?.[1] ?? []);
}
