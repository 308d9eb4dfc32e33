import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { before, test } from "node:test";
import { findStorylines, init, type Search } from "../../www/lib/index.ts";

const SAMPLES = readFileSync(new URL("languages.txt", import.meta.url), "utf8");

function sample(language: string): Search {
  const section = SAMPLES.split("# ").find((lines) => lines.startsWith(language)) ?? "";
  const lines = section.trim().split("\n").slice(1);
  const results = lines.map((line) => line.split(" | ")).map(([title = "", snippet]) => ({ title, snippet }));
  return { query: "jaguar", results };
}

before(() => init());

for (const [language, word] of Object.entries({ zh: "汽车", ja: "エンジン", th: "เครื่องยนต์" })) {
  test(`Intl.Segmenter finds whole words in ${language}`, () => {
    const { storylines } = findStorylines(sample(language));
    assert.deepEqual(storylines.map(({ results }) => results.join()).sort(), ["0,2", "1,3"]);
    const terms = storylines.flatMap((storyline) => storyline.terms);
    assert.ok(terms.includes(word), terms.join());
  });
}

test("options cross the boundary by their documented names", () => {
  const search = sample("en");
  assert.equal(findStorylines(search, { algorithm: "beam", grow: false, seed: "random" }).storylines.length, 2);
  const { aspects: _, ...rest } = findStorylines(search, { k: 3 });
  assert.deepEqual(rest, { storylines: [], ungrouped: [0, 1, 2, 3] });
  assert.throws(() => findStorylines(search, { alpha: 0.9 }), /options\.alpha/);
});

test("a search has one answer, whether its texts cross the boundary packed or one by one", () => {
  const search = sample("en");
  const answer = findStorylines(search);
  // A null vector is no vector, but keeps the search from being packed.
  const unpacked = search.results.map((result) => ({ ...result, vector: null }));
  assert.deepEqual(findStorylines({ ...search, results: unpacked }), answer);
  // A zero ends a packed field.
  const withZeros = search.results.map((result) => ({ ...result, link: "\0=a\0=b", title: `${result.title}\0` }));
  assert.deepEqual(findStorylines({ ...search, results: withZeros }), answer);
  assert.throws(() => findStorylines({ ...search, results: [{ snippet: "No title" }] }), /results\[0\].*title/);
  assert.throws(() => findStorylines({ ...search, results: [{ title: "A", url: 7 }] }), /results\[0\]\.url/);
});
