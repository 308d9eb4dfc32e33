import { webAddress } from "../../www/panel/dom.ts";
import { isTracking } from "../../www/panel/tracking.ts";

export interface Page {
  url: string;
  title: string;
}

/** What is kept of one query, however often it was searched. */
export interface Entry {
  query: string;
  /** The address that runs the search again. */
  link: string;
  /** When it was last searched, as `Date.toISOString` writes it, so that text order is time order. */
  time: string;
  /** The addresses of its top results. */
  shown: string[];
  /** The results that the person opened, latest first. */
  opened: Page[];
}

export const MOST_SHOWN = 10;
export const MOST_OPENED = 20;
export const MOST_ENTRY_BYTES = 6_000;
const MOST_TITLE_LENGTH = 120;
const MOST_ADDRESS_LENGTH = 1_000;

/** Queries that differ only in case or spacing have one entry. */
export function keyOf(query: string): string {
  return query.trim().replace(/\s+/g, " ").toLowerCase();
}

/** The address under which a page is known, without what varies between visits. None if it cannot be kept. */
export function pageAddress(address: string): string | undefined {
  const url = webAddress(address);
  if (!url) return undefined;
  // A fragment is a place within a page, unless a script uses it as a route.
  if (!/^#[/!]/.test(url.hash)) url.hash = "";
  if (url.search) {
    const parameters = url.search.slice(1).split("&");
    url.search = parameters.filter((parameter) => !isTracking(parameter.split("=")[0] ?? "")).join("&");
  }
  return url.href.length <= MOST_ADDRESS_LENGTH ? url.href : undefined;
}

/** The entry with each page once and within the limits. None if its query is blank, or too long to keep. */
export function tidy({ query, link, time, shown, opened }: Entry): Entry | undefined {
  const titles = new Map<string, string>();
  for (const { url, title } of opened) {
    const address = pageAddress(url);
    if (address && !titles.has(address)) titles.set(address, clip(title));
  }
  const entry: Entry = {
    query: query.trim(),
    link: searchLink(link, query),
    time,
    shown: [...new Set(shown.flatMap((url) => pageAddress(url) ?? []))].slice(0, MOST_SHOWN),
    opened: [...titles].slice(0, MOST_OPENED).map(([url, title]) => ({ url, title })),
  };
  while (bytesOf(entry) > MOST_ENTRY_BYTES) {
    if (!(entry.shown.pop() ?? entry.opened.pop())) return undefined;
  }
  return entry.query && entry.link ? entry : undefined;
}

/** Two entries of one query as one: the later search, with what was opened from either. */
export function merge(stored: Entry | undefined, added: Entry): Entry {
  if (!stored) return added;
  const [earlier, later] = stored.time <= added.time ? [stored, added] : [added, stored];
  return { ...later, opened: [...later.opened, ...earlier.opened] };
}

/** An overlong address is mostly an engine's session tokens, so only its query is kept. */
function searchLink(link: string, query: string): string {
  const url = webAddress(link);
  if (url && url.href.length > MOST_ADDRESS_LENGTH) {
    const holdingQuery = [...url.searchParams].filter(([, value]) => keyOf(value) === keyOf(query));
    if (holdingQuery.length > 0) url.search = new URLSearchParams(holdingQuery.slice(0, 1)).toString();
  }
  return url?.href ?? "";
}

function clip(title: string): string {
  // The cut may fall within a surrogate pair.
  return title.slice(0, MOST_TITLE_LENGTH).replace(/\p{Surrogate}$/u, "");
}

function bytesOf(entry: Entry): number {
  return new TextEncoder().encode(JSON.stringify(entry)).length;
}
