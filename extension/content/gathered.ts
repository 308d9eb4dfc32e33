import type { Extra, ExtraKind, NextPage, SearchResult } from "../../www/lib/index.ts";
import { identityOf } from "../../www/panel/results.ts";

export interface GatheredPage {
  /** How many results come before it. */
  offset: number;
  results: SearchResult[];
  /** Only of a page that the person saw. */
  extras?: Extra[];
  next?: NextPage;
}

export interface Ranked {
  result: SearchResult;
  rank: number;
  /** Only for an extra, whose rank means nothing. */
  kind?: ExtraKind;
}

/** Keeps memory and messages small on a page that scrolls without end. */
const MOST_RESULTS = 300;

/** Another first page for the same query means another filter or region; what was gathered is not its sequel. */
export function startsAfresh([first]: GatheredPage[], page: GatheredPage): boolean {
  return first?.offset === 0 && page.offset === 0 && !mostlySame(first.results, page.results);
}

/** The pages of one search, in rank order, with `page` in place of any earlier copy of it. */
export function withPage(pages: GatheredPage[], page: GatheredPage): GatheredPage[] {
  const earlier = pages.find(({ offset }) => offset === page.offset);
  if (startsAfresh(pages, page)) return [page];
  // Going back may show fewer results than a "more" button had added.
  const results = [...page.results, ...(earlier?.results.slice(page.results.length) ?? [])];
  return [...pages.filter((other) => other !== earlier), { ...page, results }].sort((a, b) => a.offset - b.offset);
}

/** The pages with one more after the last. */
export function withSequel(pages: GatheredPage[], { results, next }: Omit<GatheredPage, "offset">): GatheredPage[] {
  const last = pages.at(-1);
  return [...pages, { offset: last ? last.offset + last.results.length : 0, results, next }];
}

/** Each result once, at its best rank. */
export function merge(pages: GatheredPage[]): Ranked[] {
  const ranked = pages.flatMap(({ offset, results }) =>
    results.map((result, index) => ({ result, rank: offset + index + 1 })),
  );
  const distinct = new Map<string, Ranked>();
  let lastRank = 0;
  for (const { result, rank } of ranked.sort((a, b) => a.rank - b.rank)) {
    const identity = identityOf(result);
    if (distinct.has(identity)) continue;
    // A page can hold more results than its successor's offset allows for.
    lastRank = Math.max(rank, lastRank + 1);
    distinct.set(identity, { result, rank: lastRank });
  }
  return [...distinct.values()].slice(0, MOST_RESULTS);
}

/** The results, then the extras. An extra that a later page lists as a result stays an extra: it was on show. */
export function mergeWithExtras(pages: GatheredPage[]): Ranked[] {
  const results = new Map(merge(pages).map((ranked) => [identityOf(ranked.result), ranked]));
  const extras = new Map<string, Ranked>();
  for (const { offset, extras: shown = [] } of pages) {
    for (const { kind, ...extra } of shown) {
      const identity = identityOf(extra);
      const twin = results.get(identity);
      if (extras.has(identity) || (twin && twin.rank <= offset)) continue;
      results.delete(identity);
      extras.set(identity, { result: { ...twin?.result, ...extra }, rank: 0, kind });
    }
  }
  return [...results.values(), ...extras.values()];
}

function mostlySame(a: SearchResult[], b: SearchResult[]): boolean {
  const known = new Set(a.map(identityOf));
  return 2 * b.filter((result) => known.has(identityOf(result))).length >= Math.min(a.length, b.length);
}
