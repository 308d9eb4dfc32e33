import type { SearchResult } from "../../lib/index.ts";
import { webAddress } from "../../panel/dom.ts";
import type { Showing } from "../showing.ts";
import { readDates } from "./dates.ts";

/** What `findStorylines` takes. Checked here, before the dates of a longer file are read in vain. */
const MOST_RECORDS = 10_000;

/** As a terminal program leaves them in its output. */
const COLOUR_CODE = /\p{Cc}\[[\d;]*m/gu;

/** What exports call each field, the likeliest first; lower-case, and letters only. */
const NAMES = {
  title: "title headline pagetitle resulttitle articletitle heading name subject titel titre titulo",
  snippet: "snippet description summary abstract excerpt metadescription desc text content body beschreibung resume",
  url: "url link href address uri permalink pageurl resulturl weburl",
  date: "date published publishedat publisheddate datepublished publicationdate pubdate created createdat timestamp datetime datum fecha time year",
  site: "site domain source publisher",
  rank: "rank position",
  query: "query searchquery searchterm q",
};

export type Field = keyof typeof NAMES;

/** A row or an object of a file. `place` says where it stands, as in "row 3". */
export interface FileRecord {
  place: string;
  fields: Partial<Record<Field, string>>;
}

const SYNONYMS = Object.entries(NAMES).map(([field, names]) => [field as Field, names.split(" ")] as const);

/** Finds each field among the names of columns or keys, whatever their case, spacing and accents. */
export function locateFields(names: string[]): [Field, number][] {
  const plain = names.map((name) => name.normalize("NFKD").toLowerCase().replace(/\P{L}/gu, ""));
  return SYNONYMS.flatMap(([field, synonyms]): [Field, number][] => {
    const name = synonyms.find((synonym) => plain.includes(synonym));
    return name ? [[field, plain.indexOf(name)]] : [];
  });
}

export function recordOf(place: string, located: [Field, number][], values: unknown[]): FileRecord {
  const texts = located.map(([field, index]) => {
    const value = values[index];
    const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
    return [
      field,
      text
        .normalize()
        .replace(COLOUR_CODE, "")
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim() || undefined,
    ];
  });
  return { place, fields: Object.fromEntries(texts) };
}

export function checkCount(records: unknown[]): void {
  if (records.length > MOST_RECORDS) throw new Error(`It is over the limit of ${MOST_RECORDS} results.`);
}

/** Makes a search of records, and notes what had to be left out. Relative dates count back from `now`. */
export function searchOf(all: FileRecord[], now: string, query?: string): Omit<Showing, "origin"> {
  const records = inRankOrder(all.filter(({ fields }) => fields.title));
  const untitled = all.filter(({ fields }) => !fields.title);
  const { dates, notes } = readDates(
    records.map(({ place, fields }) => ({ place, text: fields.date })),
    now,
  );
  if (untitled[0]) notes.push(`Left out for want of a title: ${untitled.length}, the first at ${untitled[0].place}.`);
  const results = records.map(
    ({ fields: { title = "", snippet, url, site } }, index): SearchResult => ({
      title,
      snippet,
      url: addressOf(url),
      site,
      date: dates[index],
    }),
  );
  return { search: { query: query ?? records[0]?.fields.query ?? "", results }, notes };
}

/** Ranks that repeat belong to several pages or searches, and then the file's own order is the better guide. */
function inRankOrder(records: FileRecord[]): FileRecord[] {
  const rankOf = ({ fields }: FileRecord): number => Number(fields.rank);
  const ranks = new Set(records.map(rankOf).filter(Number.isFinite));
  return ranks.size === records.length ? records.toSorted((a, b) => rankOf(a) - rankOf(b)) : records;
}

/** People leave out the scheme. */
function addressOf(text = ""): string | undefined {
  return webAddress(/^[\w-]+(\.[\w-]+)+(\/|$)/.test(text) ? `https://${text}` : text)?.href;
}
