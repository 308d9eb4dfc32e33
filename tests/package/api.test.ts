import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { JSDOM } from "jsdom";
import * as api from "../../dist/package/index.js";
import { extremes } from "../fixtures/extremes.ts";
import { google } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";

const search = { query: "jaguar", results: plantedResults("jaguar") };
const url = google.address("jaguar");
const assertStillWorks = () =>
  assert.deepEqual(
    api
      .findStorylines(search)
      .storylines.map(({ label }) => label)
      .sort(),
    ["Sports car", "Wild cat"],
  );

test("says what to do before init, and lets a failed init be tried again", async () => {
  assert.throws(() => api.findStorylines(search), /await init\(\)/);
  await assert.rejects(api.init(new Uint8Array(8)), /could not load/);
  await api.init(readFileSync("dist/package/wasm/storylines.wasm"));
  assertStillWorks();
});

test("reads a string, bytes and a document alike", () => {
  const html = google.page("jaguar", search.results);
  const expected = api.readResultsPage(html, { url });
  assert.deepEqual(
    expected.results.map(({ title, snippet, url }) => ({ title, snippet, url })),
    search.results,
  );
  for (const page of [Buffer.from(html), Buffer.from(`\ufeff${html}`, "utf16le"), new JSDOM(html).window.document]) {
    assert.deepEqual(api.readResultsPage(page, { url }), expected);
  }
});

test("reads addresses with international host names as the host does", () => {
  const links = [
    "https://München.example/straße?q=ü",
    "//пример.рф/путь",
    "http://例え。テスト:8080/",
    "https://ｆｕｌｌ-ﬁ.example/",
    "https://b%C3%BCcher.example/",
    "https://xn--caf-dma.example/",
    "https://مثال.إختبار/",
  ];
  const page = "https://sök.example/?q=jaguar";
  const rows = [...links, "https://bad\ufffd.example/"].map(
    (link, index) =>
      `<li><a href="${link}">${search.results[index].title}</a><p>${search.results[index].snippet}</p></li>`,
  );
  const { results } = api.readResultsPage(`<ol>${rows.join("")}</ol>`, { url: page, list: true });
  assert.deepEqual(
    results.flatMap((result) => result.url ?? []),
    links.map((link) => new URL(link, page).href),
  );
});

test("decodes legacy encodings", () => {
  const samples = [
    ["windows-1252", "9380e994", "“€é”"],
    ["windows-1251", "cce8f0", "Мир"],
    ["GBK", "cac0bde7", "世界"],
    ["gb2312", "cac0bde7", "世界"],
    ["Shift_JIS", "907d8ad3", "図鑑"],
    ["EUC-KR", "c7d1b1db", "한글"],
    ["Big5", "a540acc9", "世界"],
  ];
  for (const [charset, hex, text] of samples) {
    assert.equal(api.decodeText(Buffer.from(hex, "hex"), `text/html; charset=${charset}`), text, charset);
  }
});

test("names the field and the cause of bad input", () => {
  const faults: [() => unknown, RegExp][] = [
    [() => api.findStorylines(null), /^search: got nothing, expected an object/],
    [() => api.findStorylines(search, { k: -1 }), /^options\.k: got the number .*, expected a whole number/],
    [() => api.countBicliques("ab"), /^edges: expected an array/],
    [() => api.readResultsPage("", { url, now: new Date("never") }), /^options\.now: /],
    [() => api.findStorylines({ query: "q" }), /^search\.results: expected an array/],
    [
      () => api.findStorylines({ query: "q", results: [{ title: "a" }, { title: 7 }] }),
      /^search\.results\[1\]\.title: .*string/,
    ],
    [() => api.findStorylines(search, { alpha: 2 }), /^options\.alpha: /],
    [
      () => api.findThreads({ query: "q", results: [{ title: "a", date: "soon" }] }),
      /^search\.results\[0\]\.date: .*ISO 8601/,
    ],
    [() => api.readResultsPage(7, { url }), /^html: expected a string/],
    [() => api.readResultsPage("", { url: "nowhere" }), /url: not an absolute address/],
    [() => api.readPage(""), /^options: /],
    [() => api.distill({ query: "q", pages: [{ url }] }), /^pages\[0\]\.html: /],
    [() => api.findBicliques([["a", "b"], ["a"]]), /^edges\[1\]: /],
    [() => api.clusterQueries([{ query: "a" }]), /^clicks\[0\]: .*`url`/],
  ];
  for (const [call, message] of faults) assert.throws(call, { name: "Error", message });
});

test("quotes a bad value as it was given, whatever words it holds", () => {
  const value = "struct f64 enum usize u32 unit value, expected Error: floating point 1";
  const faults = [
    [{ k: value }, `options.k: got string "${value}", expected a whole number, zero or more`],
    [{ alpha: { f64: "enum a" } }, 'options.alpha: got {"f64":"enum a"}, expected a number'],
    [{ k: -1 }, "options.k: got the number `-1`, expected a whole number, zero or more"],
    [{ algorithm: value }, new RegExp(`^options.algorithm: unknown variant \`${value}\`, expected `)],
  ];
  for (const [options, message] of faults) assert.throws(() => api.findStorylines(search, options), { message });
});

test("ignores an option that is undefined, and takes a Date or a URL for its text", () => {
  assert.deepEqual(api.findStorylines(search, { k: undefined, algorithm: undefined }), api.findStorylines(search));
  assert.equal(api.readDate("2 days ago", { now: new Date("2025-03-14T12:00Z") }), "2025-03-12");
  assert.equal(api.readResultsPage("", { url: new URL(url) }).engine, "google");
});

test("takes a random seed on request, and leaves the caller's options alone", () => {
  const options = Object.freeze({ seed: "random" });
  assert.equal(api.findStorylines(search, options).storylines.length, 2);
});

test("starts a new instance after a trap", (t) => {
  const instances = t.mock.method(WebAssembly, "Instance");
  // A module whose only function is `unreachable`, called while ours is on the stack: it reads a result with a vector itself.
  const trapping = Buffer.from("0061736d0100000001040160000003020100070501016600000a05010300000b", "hex");
  const { f: trap } = new WebAssembly.Instance(new WebAssembly.Module(trapping)).exports;
  assert.throws(
    () => api.findStorylines({ query: "q", results: [Object.defineProperty({ vector: [1] }, "title", { get: trap })] }),
    /restarted: unreachable/,
  );
  assert.equal(instances.mock.callCount(), 2);
  assertStillWorks();
});

for (const { input, operation, prepare } of extremes(api)) {
  test(`${operation} answers or names a limit on ${input}, and the next call works`, () => {
    try {
      assert.notEqual(prepare()(), undefined);
    } catch (error) {
      assert.match(error.message, /: over the limit of \d+ \w/);
    }
    assertStillWorks();
  });
}
