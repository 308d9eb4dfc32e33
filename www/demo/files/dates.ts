import { readDate } from "../../lib/index.ts";

const DAY_FIRST = "en-GB";
const MONTH_FIRST = "en-US";
const LAST_MONTH = 12;
const LONGEST_DATE = 100;
const NO_DATE = /^(|[-–—?]+|n\/?a|nan|null|none|unknown)$/i;

const DAY_SECONDS = 86_400;
/** Spreadsheets count days from the end of 1899. These are 1927, before which a number may be a year; 1970; and 2100. */
const [FIRST_SERIAL, SERIAL_EPOCH, LAST_SERIAL] = [10_000, 25_569, 73_051];
const NUMBER = /^\d+([.,]\d+)?$/;

/** What a record has for its date, and where it stands, as in "row 3". */
interface DateCell {
  place: string;
  text?: string;
}

/** The date of each cell in ISO 8601, and a note if some cannot be read. */
export function readDates(cells: DateCell[], now: string): { dates: (string | undefined)[]; notes: string[] } {
  const texts = cells.map(({ text }) => text?.slice(0, LONGEST_DATE) ?? "");
  const locale = orderOf(texts);
  const dates = texts.map(
    (text) => fromUnixTime(text) ?? fromSerial(text) ?? readDate(text, { now, locale }) ?? undefined,
  );
  const unread = texts.flatMap((text, index) => (dates[index] || NO_DATE.test(text) ? [] : index));
  const [first] = unread;
  if (first === undefined) return { dates, notes: [] };

  const text = texts[first] ?? "";
  const cause = readDate(text, { now, locale: DAY_FIRST }) ? "may have the day or the month first" : "is not a date";
  const note = `Dates left out: ${unread.length}. At ${cells[first]?.place}, “${text}” ${cause}; write it like 2025-03-14.`;
  return { dates, notes: [note] };
}

/** One date such as 14/03/2025 settles the order for a whole file, unless another contradicts it. */
function orderOf(texts: string[]): string | undefined {
  const pairs = texts.map((text) => /^(\d\d?)[/.-] ?(\d\d?)[/.-]/.exec(text));
  const [dayFirst, monthFirst] = [1, 2].map((place) => pairs.some((pair) => Number(pair?.[place]) > LAST_MONTH));
  if (dayFirst === monthFirst) return undefined;
  return dayFirst ? DAY_FIRST : MONTH_FIRST;
}

/** A date whose cell lost its format: `45730`, or `45730.5` for noon. */
function fromSerial(text: string): string | undefined {
  const serial = NUMBER.test(text) ? Number(text.replace(",", ".")) : 0;
  if (serial < FIRST_SERIAL || serial >= LAST_SERIAL) return undefined;
  const seconds = Math.round((serial - SERIAL_EPOCH) * DAY_SECONDS);
  return new Date(seconds * 1000).toISOString().replace("T00:00:00.000Z", "").replace(".000Z", "Z");
}

/** Seconds or milliseconds since 1970, as APIs give them. */
function fromUnixTime(text: string): string | undefined {
  return /^1\d{9}(\d{3})?$/.test(text) ? new Date(Number(text.padEnd(13, "0"))).toISOString() : undefined;
}
