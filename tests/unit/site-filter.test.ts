import assert from "node:assert/strict";
import { test } from "node:test";
import { equal } from "../../www/element/equal.ts";
import { SiteFilter } from "../../www/element/site-filter.ts";

/** A list with a result for each letter. A row shows its letter. */
function input(letters: string, query = "q", rows = letters) {
  const results = [...letters].map((title) => ({ title, url: `https://site.example/${title}` }));
  return { search: { query, results }, boxes: [...rows].map((textContent) => [{ textContent }]), offset: 0 };
}

function after(...choices: string[]) {
  const filter = new SiteFilter();
  for (const choice of choices) filter.choose(input(choice).search.results);
  return filter;
}

const titles = ({ search }) => search.results.map(({ title }) => title).join("");
const shownBy = ({ boxes }) => boxes.map(([row]) => row?.textContent ?? "-").join("");

test("puts back the results that a choice took away, and only then", () => {
  const cases: [why: string, choices: string[], now: ReturnType<typeof input>, expected: string][] = [
    ["the choice is left", ["bd"], input("bd"), "abcde"],
    ["its first page is left", ["bd"], input("b"), "abcde"],
    ["the site lags a choice behind", ["bd", "ac"], input("bd"), "abcde"],
    ["the choice has ended, and the site has yet to follow", ["bd", ""], input("bd"), "abcde"],
    ["more rows have come", ["bd"], input("bdx"), "abcdex"],
    ["nothing was chosen", [], input("bd"), "bd"],
    ["the query has changed", ["bd"], input("bd", "other"), "bd"],
    ["one result was dismissed", ["bd"], input("bcde"), "bcde"],
    ["another page shares a result", ["bd"], input("bxy"), "bxy"],
    ["another page shares none", ["bd"], input("xy"), "xy"],
  ];
  for (const [why, choices, now, expected] of cases) {
    assert.equal(titles(after(...choices).restore(now, input("abcde"))), expected, why);
  }
});

test("gives each row to one result, when addresses repeat or rows are used again", () => {
  const shown = input("abab");
  const now = { ...input("bb"), boxes: shown.boxes.slice(0, 2) };
  assert.deepEqual(after("bb").restore(now, shown).boxes, [[], now.boxes[0], shown.boxes[2], now.boxes[1]]);
});

test("tells a list of the chosen rows from a list of the first rows", () => {
  assert.equal(shownBy(after("bd").align(input("abcde", "q", "bd"))), "-b-d-");
  assert.equal(shownBy(after("bd").align(input("abcde", "q", "??"))), "-?-?-");
  assert.equal(shownBy(after("bde").align(input("abcde", "q", "bd"))), "-b-d-");
  assert.equal(shownBy(after("cd").align(input("abcde", "q", "ab"))), "ab");
});

test("compares input by its data", () => {
  assert.ok(equal({ a: [1, Number.NaN], b: undefined }, { a: Float32Array.of(1, Number.NaN) }));
  for (const other of [{ a: [1, 3] }, { a: [1] }, { a: { 0: 1, 1: 2 } }, { a: [1, 2], b: null }, null]) {
    assert.ok(!equal({ a: Float32Array.of(1, 2) }, other), JSON.stringify(other));
  }
});
