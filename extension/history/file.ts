import * as v from "valibot";
import { parseJson } from "../../www/lib/json.ts";
import { decodeFile } from "../../www/lib/text-file.ts";
import { webAddress } from "../../www/panel/dom.ts";
import { type Entry, MOST_OPENED, MOST_SHOWN, tidy } from "./entry.ts";
import { FORMAT, MOST_ENTRIES } from "./store.ts";

/** Above the largest export: `MOST_ENTRIES` times `MOST_ENTRY_BYTES`. */
export const MOST_FILE_BYTES = 64_000_000;
/** The most that the core decodes. A larger file has to be UTF-8, as exports are. */
const MOST_DECODED_BYTES = 16_000_000;

const text = v.string("expected text");
const address = v.pipe(
  text,
  v.check((url) => webAddress(url) !== undefined, "expected an http or https address"),
);
const time = v.pipe(text, v.check(isTime, "expected a time such as 2025-01-31T18:30:00Z"));

function record<Fields extends v.ObjectEntries>(fields: Fields): v.ObjectSchema<Fields, v.ErrorMessage<v.ObjectIssue>> {
  return v.object(fields, ({ input }) => (input === undefined ? "missing" : "expected an object"));
}

function list<Item>(item: v.GenericSchema<Item>, most: number): v.GenericSchema<Item[]> {
  return v.pipe(v.array(item, "expected a list"), v.maxLength(most, `over the limit of ${most}`));
}

const search = record({
  query: v.pipe(text, v.regex(/\S/, "is blank")),
  link: address,
  time,
  shown: list(address, MOST_SHOWN),
  opened: list(record({ url: address, title: text }), MOST_OPENED),
});
const historyFile = record({
  format: v.literal(FORMAT, ({ received }) => `this version reads format ${FORMAT}, not ${received}`),
  searches: list(search, MOST_ENTRIES),
});

/** JSON with one search a line. */
export function writeHistory(entries: Entry[]): string {
  return `{"format":${FORMAT},"searches":[\n${entries.map((entry) => JSON.stringify(entry)).join(",\n")}\n]}\n`;
}

/** Reads an exported file. One fault refuses all of it, with an error that says where. */
export async function readHistory(file: Blob): Promise<Entry[]> {
  const json = await textOf(file);
  if (json.trim() === "") throw new Error("file: is empty");
  const parsed = v.safeParse(historyFile, parseJson(json), { abortEarly: true });
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new Error(`${v.getDotPath(issue)?.replace(/\.(\d+)/g, "[$1]") ?? "file"}: ${issue.message}`);
  }
  return parsed.output.searches.map((given, index) => {
    // A time from a clock that ran ahead would outlive the limit on age.
    const entry = tidy({ ...given, time: new Date(Math.min(Date.parse(given.time), Date.now())).toISOString() });
    if (!entry) throw new Error(`searches[${index}]: the query or the link is too long`);
    return entry;
  });
}

async function textOf(file: Blob): Promise<string> {
  if (file.size > MOST_FILE_BYTES) throw new Error(`file: over the limit of ${MOST_FILE_BYTES} bytes`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length <= MOST_DECODED_BYTES) {
    const { text, damage } = decodeFile(bytes);
    if (damage) throw new Error(damage);
    return text;
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`file: over ${MOST_DECODED_BYTES} bytes, it has to be saved as UTF-8`, { cause });
  }
}

/** `Date.parse` alone takes 31 February, and reads a time without a zone as local. */
function isTime(given: string): boolean {
  const day = /^(\d{4}-\d\d-\d\d)[T ][\d:.]+(Z|[+-]\d\d:?\d\d)$/.exec(given)?.[1];
  return day !== undefined && !Number.isNaN(Date.parse(given)) && new Date(day).toISOString().startsWith(day);
}
