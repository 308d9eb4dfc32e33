import assert from "node:assert/strict";
import { before, test } from "node:test";
import { MOST_ENTRY_BYTES } from "../../extension/history/entry.ts";
import { MOST_FILE_BYTES, readHistory, writeHistory } from "../../extension/history/file.ts";
import { MOST_ENTRIES } from "../../extension/history/store.ts";
import { init } from "../../www/lib/index.ts";
import { entry } from "../fixtures/history.ts";

const entries = [entry("crème brûlée", 1, "a b", "b"), entry("東京 <meta charset=gbk> 🗼 \ufffd", 2)];
const exported = writeHistory(entries);
const read = (content: string | Uint8Array) => readHistory(new Blob([content]));
const withSecond = (change: object) =>
  JSON.stringify({ format: 1, searches: [entries[0], { ...entries[1], ...change }] });

before(() => init());

test("An export reads back the same, however it was saved", async () => {
  const marked = `\ufeff${exported}`;
  const saved = [
    exported,
    marked,
    exported.replaceAll("\n", "\r\n"),
    JSON.stringify(JSON.parse(exported), null, 4),
    Buffer.from(marked, "utf16le"),
    Buffer.from(marked, "utf16le").swap16(),
    Buffer.from(exported, "utf16le"),
  ];
  for (const content of saved) assert.deepEqual(await read(content), entries);
  assert.deepEqual(await read(writeHistory([])), []);
});

test("The largest history can be imported again", async () => {
  assert.ok(MOST_ENTRIES * (MOST_ENTRY_BYTES + ",\n".length) < MOST_FILE_BYTES);
  assert.deepEqual(await read(exported.padEnd(20_000_000)), entries);
});

test("A time is brought to UTC, and to the present if it lies ahead", async () => {
  for (const time of ["2020-01-01T01:30:00+02:00", "2020-01-01T01:30:00+0200", "2019-12-31 23:30:00Z"])
    assert.equal((await read(withSecond({ time })))[1].time, "2019-12-31T23:30:00.000Z");
  assert.ok(Date.parse((await read(withSecond({ time: "9999-01-01T00:00:00Z" })))[1].time) <= Date.now());
});

const DAMAGED: [string | Uint8Array, RegExp][] = [
  ["", /^file: is empty/],
  [exported.slice(0, -20), /not valid JSON\. At line 3/],
  [
    Buffer.from(writeHistory([entry("# crème brûlée à la française", 1)])).map((byte) => (byte === 0x23 ? 0xe9 : byte)),
    /^Line 2 has a byte that is not/,
  ],
  ["null", /^file: expected an object/],
  ['{"bookmarks": []}', /^format: missing/],
  ['{"format": 2, "searches": []}', /^format: this version reads format 1, not 2/],
  [withSecond({ query: undefined }), /^searches\[1\]\.query: missing/],
  [withSecond({ query: " " }), /^searches\[1\]\.query: is blank/],
  [withSecond({ query: "x".repeat(MOST_ENTRY_BYTES) }), /^searches\[1\]: the query or the link is too long/],
  [withSecond({ link: "javascript:void 0" }), /^searches\[1\]\.link: expected an http or https address/],
  [withSecond({ time: "01/02/2024" }), /^searches\[1\]\.time: expected a time/],
  [withSecond({ time: "2024-02-31T00:00:00Z" }), /^searches\[1\]\.time: expected a time such as/],
  [
    withSecond({ opened: [{ url: "https://a.example/", title: 7 }] }),
    /^searches\[1\]\.opened\[0\]\.title: expected text/,
  ],
  [writeHistory(Array(MOST_ENTRIES + 1).fill(entries[1])), /^searches: over the limit of 10000/],
  [new Uint8Array(MOST_FILE_BYTES + 1), /^file: over the limit/],
];

for (const [content, message] of DAMAGED) {
  test(`A damaged file is refused with ${message}`, () => assert.rejects(read(content), { message }));
}
