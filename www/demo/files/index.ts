import { init } from "../../lib/index.ts";
import { decodeFile } from "../../lib/text-file.ts";
import type { Showing } from "../showing.ts";
import { readJson } from "./json.ts";
import { readSavedPage } from "./saved-page.ts";
import { readTable } from "./table.ts";

const MOST_BYTES = 16_000_000;
const SIGNATURE_BYTES = 32;
/** Text copied from a chat or a README brings its fence along. Its first line stays, so that the others keep their numbers. */
const MARKDOWN_FENCE = /^```\w*(\r?\n.*)\n```\s*$/s;

type Content = ReturnType<typeof decodeFile>;

/** Files that people will try, by how they begin. */
const UNREADABLE: [RegExp, string][] = [
  [/^PK[^ -~]{2}|^\uFFFD+[^ -~]\u0871/, "It is a workbook or an archive. Save the sheet as CSV."],
  [/^%PDF/, "It is a PDF. Save the page as HTML."],
  [/^(From: <Saved by|MIME-Version:|bplist)/, "It is a web archive. Save the page as “HTML only” or “complete”."],
  [/^.PNG|JFIF|Exif|^GIF8|^RIFF/s, "It is a picture. Drop a saved page, or a JSON or CSV file."],
];

/** Reads a saved results page, or a JSON or CSV file of results. An error names the file and the cause. */
export async function readFile(file: File): Promise<Showing> {
  try {
    const found = read(await contentOf(file), file);
    if (found.search.results.length === 0) throw new Error("It holds no result with a title.");
    return { ...found, origin: file.name };
  } catch (cause) {
    // The core leads its messages with the name of a parameter, which means nothing here.
    const reason = (cause as Error).message.replace(/^(?:bytes|html): (.*)/s, "The file is refused: $1.");
    throw new Error(`${file.name} could not be read. ${reason}`, { cause });
  }
}

async function contentOf(file: File): Promise<Content> {
  if (file.size > MOST_BYTES) throw new Error(`It is over the limit of ${MOST_BYTES / 1e6} MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const signature = new TextDecoder().decode(bytes.subarray(0, SIGNATURE_BYTES));
  const [, advice] = UNREADABLE.find(([pattern]) => pattern.test(signature)) ?? [];
  if (advice) throw new Error(advice);
  await init();
  const { text, damage } = decodeFile(bytes);
  if (!text.trim()) throw new Error("It is empty.");
  return { text, damage };
}

function read({ text: whole, damage }: Content, { name, lastModified }: File): Omit<Showing, "origin"> {
  const text = whole.replace(MARKDOWN_FENCE, "$1");
  const found = readerOf(text, name)(text, new Date(lastModified).toISOString());
  return damage ? { ...found, notes: [`${damage} It is read as “\uFFFD”.`, ...found.notes] } : found;
}

function readerOf(text: string, name: string): typeof readTable {
  if (/\.[ct]sv$/i.test(name)) return readTable;
  if (/\.html?$/i.test(name)) return readSavedPage;
  if (/^\s*[[{]/.test(text) || /\.(nd)?jsonl?$/i.test(name)) return readJson;
  return /^\s*</.test(text) ? readSavedPage : readTable;
}
