import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const PAGES = ["docs/embedding.md", "docs/recipes.md", "docs/functions.md"];
const FENCED = /^```\w+ name=(\S+)\n(.*?)^```/gms;

/** The named examples of the manual's pages on the package. */
export const examples = new Map(
  PAGES.flatMap((page) => Array.from(readFileSync(page, "utf8").matchAll(FENCED), ([, name, code]) => [name, code])),
);

export function example(name: string) {
  return examples.get(name) ?? assert.fail(`The manual has no example named ${name}`);
}
