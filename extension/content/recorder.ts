import type { SearchResult } from "../../www/lib/index.ts";
import type { Page } from "../history/entry.ts";
import type { Recollection } from "../history/handlers.ts";
import { send } from "../shared/send.ts";
import type { Settings } from "../shared/settings.ts";
import { addressOfSearch, bareAddressOf, type ShownSearch } from "./search-address.ts";

/** In any script, this much of a title fits in the longest address that history keeps. */
const MOST_TITLE_LETTERS = 70;

/** The background decides this again for itself; here it only saves sending anything. */
export function isRecording(settings: Settings): boolean {
  return settings.history && !chrome.extension.inIncognitoContext;
}

/** Records a search, and returns what history knows about it. The panel does without if that fails. */
export async function recordSearch(search: ShownSearch, results: SearchResult[]): Promise<Recollection | undefined> {
  const pages = results.map((result) => pageOf(search, result));
  const request = { ...askedOf(search), results: pages.flatMap((page) => page ?? []) };
  const known = await send("recordSearch", request).catch(() => undefined);
  const opened = results.filter((_, index) => known?.opened.includes(pages[index]?.url ?? ""));
  return known && { ...known, opened: opened.flatMap(({ url, link }) => url ?? link ?? []) };
}

export async function recordClick(search: ShownSearch, result: SearchResult): Promise<void> {
  const page = pageOf(search, result);
  if (page) await send("recordClick", { ...askedOf(search), result: page });
}

function askedOf(search: ShownSearch): { query: string; link: string } {
  return { query: search.query, link: addressOfSearch(search) };
}

/** An opaque link is new on every page, so its result is known by the address of a search for its title and site. */
function pageOf(search: ShownSearch, { url, title, site = "" }: SearchResult): Page | undefined {
  if (url) return { url, title };
  const words = `${[...title].slice(0, MOST_TITLE_LETTERS).join("")} ${site}`.trim();
  const standIn = bareAddressOf(search, words);
  return standIn ? { url: standIn, title } : undefined;
}
