import assert from "node:assert/strict";
import { test } from "node:test";
import { merge, mergeWithExtras, withPage } from "../../extension/content/gathered.ts";

const page = (offset: number, names: string) => ({
  offset,
  results: [...names].map((title) => ({ title, url: `https://a.example/${title}` })),
});
const outline = (pages) =>
  merge(pages)
    .map(({ result, rank }) => `${result.title}${rank}`)
    .join(" ");

test("pages turned in any order keep their ranks, and a repeat keeps its best", () => {
  assert.equal(outline(withPage([page(10, "cda")], page(0, "ab"))), "a1 b2 c11 d12");
});

test("other results on the first page start the set afresh", () => {
  const gathered = [page(0, "abc"), page(3, "de")];
  assert.equal(outline(withPage(gathered, page(0, "abx"))), "a1 b2 x3 d4 e5");
  assert.equal(outline(withPage(gathered, page(0, "xyz"))), "x1 y2 z3");
});

test("tracking parameters and changing opaque links do not make a new result", () => {
  const results = [
    { title: "a", url: "https://www.a.example/p/?id=1&utm_source=x" },
    { title: "again", url: "http://a.example/p?id=1#:~:text=cat" },
    { title: "b", site: "b.example", link: "https://engine.example/goto?url=1" },
    { title: "b", site: "b.example", link: "https://engine.example/goto?url=2" },
  ];
  assert.equal(outline([{ offset: 0, results }]), "a1 b3");
});

test("extras follow the results, each once, and one that a later page lists stays an extra", () => {
  const extras = (names: string) => page(0, names).results.map((result) => ({ ...result, kind: "news" }));
  const pages = [
    { ...page(0, "ab"), extras: extras("xc") },
    { ...page(2, "cd"), extras: extras("xay") },
  ];
  const merged = mergeWithExtras(pages).map(({ result, rank, kind }) => `${result.title}${kind ?? rank}`);
  assert.equal(merged.join(" "), "a1 b2 d4 xnews cnews ynews");
});
