import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { readFile } from "../../www/demo/files/index.ts";
import { factsOf } from "../../www/panel/context.ts";
import { report } from "../../www/panel/export.ts";
import { bing, htmlPage } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";

const RESULTS = [
  {
    title: "Café opens, at last",
    url: "https://town.example/cafe",
    snippet: 'The "best"; say some',
    date: "2025-03-14",
  },
  { title: "Bridge closed", url: "https://roads.example/bridge", snippet: "Use the ferry", date: "2025-04-02" },
];
const rows = RESULTS.map(Object.values);
const table = (separator = ",", header = Object.keys(RESULTS[0]), body = rows) =>
  [header, ...body].map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(separator)).join("\n");
const dated = (...dates: string[]) =>
  table(
    ",",
    undefined,
    rows.map((cells, index) => cells.with(3, dates[index])),
  );

const read = (name: string, content: string | Uint8Array) => readFile(new File([content], name));
const plain = (value: unknown) => JSON.parse(JSON.stringify(value, ["title", "url", "snippet", "date"]));

describe("Files of results as people save them", () => {
  const search = { query: "town", results: RESULTS };
  const findings = { storylines: [{ label: "Roads", terms: [], results: [1] }], ungrouped: [0] };
  const files = {
    "clean.csv": table(),
    "byte-order-mark.csv": `\uFEFF${table()}`,
    "utf-16.txt": Buffer.from(`\uFEFF${table("\t")}`, "utf16le"),
    "windows-1252.csv": Buffer.from(table(";").replaceAll("\n", "\r\n"), "latin1"),
    "sep-line.csv": `sep=:\n${table(":")}`,
    "title-and-blank-rows.csv": `Title\n\n${table("|").replaceAll("\n", "\n|||\n\n")}\n`,
    "synonyms.csv": table(",", [" HEADLINE", "Link", "Meta Description", "published_at"]),
    "day-first.csv": dated("14/03/2025", "02/04/2025"),
    "month-first.csv": dated("3/14/2025", "4/2/2025"),
    "spelled-dates.csv": dated("March 14, 2025", "2. April 2025"),
    "fenced.csv": `\`\`\`csv\n${table()}\n\`\`\`\n`,
    "array.json": JSON.stringify(RESULTS),
    "search.json": `\uFEFF${JSON.stringify(search, null, 2)}`,
    "lines.jsonl": `${RESULTS.map((result) => JSON.stringify(result)).join("\r\n\r\n")}\r\n`,
    "colour-codes-and-padding.csv": table().replace("Bridge closed", "\x1b[32mBridge closed\x1b[0m\0"),
    "serial-dates.csv": dated("45730", "45749"),
    "saved-before-aspects.json": JSON.stringify({
      format: 1,
      query: "",
      storylines: [{ label: "Roads", terms: [], results: [{ rank: 2, ...RESULTS[1] }] }],
      ungrouped: [{ rank: 1, ...RESULTS[0] }],
    }),
    "saved-with-aspects-and-a-video.json": JSON.stringify({
      format: 1,
      query: "",
      storylines: [{ label: "Roads", terms: [], results: [{ kind: "video", ...RESULTS[1] }] }],
      ungrouped: [{ rank: 1, ...RESULTS[0] }],
      aspects: [{ label: "Cafés", terms: [], results: [{ rank: 1, ...RESULTS[0] }], storyline: null, general: false }],
    }),
    "storylines.json": JSON.stringify(report(factsOf({ search, findings: { ...findings, aspects: [] } }))),
  };
  for (const [name, content] of Object.entries(files)) {
    test(`${name} gives the same results`, async () => {
      const showing = await read(name, content);
      assert.deepEqual(plain(showing.search.results), RESULTS);
      assert.deepEqual(showing.notes, []);
      assert.equal(showing.search.query, ["search.json", "storylines.json"].includes(name) ? "town" : "");
    });
  }

  test("an ambiguous date or a missing title is noted, and not guessed", async () => {
    const { search, notes } = await read("a.csv", `${dated("01/02/2025", "2025-04-02")}\n,https://untitled.example/`);
    assert.deepEqual(
      search.results.map(({ date }) => date),
      [undefined, "2025-04-02"],
    );
    assert.match(
      notes.join(" "),
      /row 2, “01\/02\/2025” may have the day or the month first.*title: 1, the first at row 4/,
    );
  });

  test("Unix times and addresses without a scheme are read; script links are not", async () => {
    const { search } = await read(
      "a.json",
      `[{"title":1984,"time":1741910400,"url":"a.example/b"},{"title":"B","url":"javascript:go()"}]`,
    );
    assert.deepEqual(plain(search.results), [
      { title: "1984", url: "https://a.example/b", date: "2025-03-14T00:00:00.000Z" },
      { title: "B" },
    ]);
  });

  test("a serial number's fraction is its time, and a year is no serial number", async () => {
    const { search } = await read("a.csv", dated("45730,75", "2025"));
    assert.deepEqual(
      search.results.map(({ date }) => date),
      ["2025-03-14T18:00:00Z", "2025"],
    );
  });

  test("a file in a national code page is read", async () => {
    const titles = {
      "Выдры вернулись": "c2fbe4f0fb20e2e5f0edf3ebe8f1fc",
      水獭回到了城市: "cbaecca1bbd8b5bdc1cbb3c7cad0",
      カワウソが戻る: "834a838f8345835c82aa96df82e9",
      "수달이 돌아왔다": "bcf6b4dec0cc20b5b9bec6bfd4b4d9",
    };
    for (const [title, hex] of Object.entries(titles)) {
      const { search, notes } = await read("a.csv", Buffer.concat([Buffer.from("title\r\n"), Buffer.from(hex, "hex")]));
      assert.deepEqual([search.results[0].title, notes], [title, []]);
    }
  });

  test("a stray byte is noted with its line, but not a replacement character that the file holds", async () => {
    const sound = Buffer.from("title\nCafé \uFFFD\nCrème brûlée\nBridge ");
    assert.deepEqual((await read("a.csv", sound)).notes, []);
    const { search, notes } = await read("a.csv", Buffer.concat([sound, Buffer.from([0xff])]));
    assert.equal(search.results[2].title, "Bridge \uFFFD");
    assert.match(notes.join(), /^Line 4 has a byte that is not text/);
  });

  const refused = {
    "no-header.csv": ["a,b\n1,2", /No column is named “title”/],
    "header-only.csv": ["title,url\n", /no result/],
    "open-quote.csv": ['title,url\n"Open,x\nNext,y', /Row 2 has a quotation mark/],
    "unquoted.csv": ["title,url\nOne, two,x", /Row 2 has more cells/],
    "two-code-pages.csv": [Buffer.from("title\nWydry s\xb9 tu", "latin1"), /could be windows-1250 or ISO-8859-2/],
    "long.csv": [`title\n${"a\n".repeat(10_001)}`, /limit of 10000 results/],
    "huge.html": [new Uint8Array(16_000_001), /limit of 16 MB/],
    "cut-off.json": ['[{"title": "A"', /not valid JSON. At line 1, column 15, the file is cut short/],
    "broken-line.jsonl": ['{"title": "A"}\n{"title"', /line 2/],
    "strings.json": ['["A"]', /Result 1 is not an object/],
    "book.xlsx": ["PK\x03\x04", /Save the sheet as CSV/],
    "book.xls": [Buffer.from("d0cf11e0a1b11ae1", "hex"), /Save the sheet as CSV/],
    "page.mhtml": ["From: <Saved by Blink>", /web archive/],
    "article.html": ["<h1>Otters</h1><p>They are back.</p>", /No list of search results/],
  };
  for (const [name, [content, cause]] of Object.entries(refused)) {
    test(`${name} is refused with its cause`, () => assert.rejects(read(name, content), cause));
  }
});

describe("A saved results page", () => {
  const results = plantedResults("jaguar");
  const items = results.map(
    ({ title, snippet }, index) => `<li><h2><a href="/item/${index}">${title}</a></h2><p>${snippet}</p>`,
  );
  const page = htmlPage("", `<ol>${items.join("")}</ol>`);
  const address = "https://shop.example/find?page=1&q=jaguar";
  const clues = {
    "a comment": `<!-- saved from url=(0041)${address} -->`,
    "a canonical link": `<LINK HREF="${address.replace("&", "&amp;")}" REL=canonical>`,
    "its base": `<base href='${address}'>`,
  };
  for (const [clue, markup] of Object.entries(clues)) {
    test(`gets its address from ${clue}`, async () => {
      const { search } = await read("find.html", page.replace("<head>", `<head>${markup}`));
      assert.deepEqual(
        [search.query, search.results.length, search.results[1].url],
        ["jaguar", 10, "https://shop.example/item/1"],
      );
    });
  }

  test("with no address has no relative links, and says so", async () => {
    const { search, notes } = await read("find.html", page);
    assert.deepEqual(
      search.results.map(({ url, link }) => url ?? link),
      Array(10).fill(undefined),
    );
    assert.match(notes[0], /links are missing/);
  });

  test("of an engine is known by its markup, in UTF-16 too", async () => {
    const { search } = await read("saved", Buffer.from(`\uFEFF${bing.page("jaguar", results)}`, "utf16le"));
    assert.deepEqual([search.query, plain(search.results)], ["jaguar", plain(results)]);
  });
});
