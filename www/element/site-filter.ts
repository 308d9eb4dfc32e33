import type { Search, SearchResult } from "../lib/index.ts";
import { identityOf } from "../panel/results.ts";
import type { Input } from "./input.ts";

/** A list that is emptied this soon after a choice may be about to be filled again. */
const REACTION_MS = 3000;

/**
 * Sees through a site that answers a choice by taking the other results away. Grouping what is left would end the
 * choice, and the person could never go back.
 */
export class SiteFilter {
  /** The identities of the results that are chosen now. */
  #chosen = new Set<string>();
  /** Those that the site may be showing because of a choice. It can lag some choices behind. */
  #admitted = new Set<string>();
  #chosenAt = Number.NEGATIVE_INFINITY;

  /** Notes a new choice; no results when the choice ends. */
  choose(results: SearchResult[]): void {
    this.#chosen = new Set(results.map(identityOf));
    for (const identity of this.#chosen) this.#admitted.add(identity);
    this.#chosenAt = performance.now();
  }

  forget(): void {
    this.#chosen.clear();
    this.#admitted.clear();
    this.#chosenAt = Number.NEGATIVE_INFINITY;
  }

  /** Whether an empty list may be a step in the site's answer to a choice. */
  get isReacting(): boolean {
    return performance.now() - this.#chosenAt < REACTION_MS;
  }

  /** The input with the results of `shown` put back, if a choice is why they are gone. */
  restore(input: Input, shown: Input): Input {
    if (this.#admitted.size === 0 || input.search.query !== shown.search.query) return input;
    const identities = input.search.results.map(identityOf);
    const places = placesAmong(shown.search, identities);
    if (!this.#explains(identities, places, shown)) {
      this.#admitted = new Set(this.#chosen);
      return input;
    }
    for (const identity of identities) this.#admitted.add(identity);

    // A site may only have hidden a row, or may use it again for another result.
    const taken = new Set(input.boxes.flat());
    const boxes = shown.search.results.map((_, index) => (shown.boxes[index] ?? []).filter((row) => !taken.has(row)));
    const results = [...shown.search.results];
    input.search.results.forEach((result, index) => {
      boxes[places[index] ?? results.push(result) - 1] = input.boxes[index] ?? [];
    });
    return { search: { ...shown.search, results }, boxes, offset: shown.offset };
  }

  /** For a search given whole, beside a list of only the chosen rows: which result each row shows. */
  align(input: Input): Input {
    const { search, boxes: rows } = input;
    if (this.#chosen.size === 0 || rows.length >= search.results.length) return input;
    const chosen = search.results.filter((result) => this.#chosen.has(identityOf(result)));
    const fit = (results: SearchResult[]): number =>
      results.filter(({ title }, index) => rows[index]?.[0]?.textContent?.includes(title)).length +
      Number(results.length === rows.length);
    // The list may just show the first results.
    if (fit(chosen) <= fit(search.results)) return input;
    return { ...input, boxes: search.results.map((result) => rows[chosen.indexOf(result)] ?? []) };
  }

  /** Results are gone, and all that stay were chosen. New ones may come only on top of the whole choice. */
  #explains(identities: string[], places: (number | undefined)[], shown: Input): boolean {
    const staying = new Set(identities.filter((_, index) => places[index] !== undefined));
    const newCount = places.filter((place) => place === undefined).length;
    const isChoiceWhole = this.#chosen.size > 0 && [...this.#chosen].every((identity) => staying.has(identity));
    return (
      identities.length - newCount < shown.search.results.length &&
      [...staying].every((identity) => this.#admitted.has(identity)) &&
      (newCount === 0 || isChoiceWhole)
    );
  }
}

/** Where each identity stands in a search, if it does. Those that repeat are paired in order. */
function placesAmong({ results }: Search, identities: string[]): (number | undefined)[] {
  const places = new Map<string, number[]>();
  results.map(identityOf).forEach((identity, place) => {
    places.set(identity, [...(places.get(identity) ?? []), place]);
  });
  return identities.map((identity) => places.get(identity)?.shift());
}
