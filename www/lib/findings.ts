import { findBuzz, findStorylines, findThreads } from "./operations.ts";
import type { Buzz, Search, Storylines, Threads } from "./wasm/storylines.js";

/** Everything the panel can show from the results alone. */
export interface Findings extends Storylines {
  /** Absent when too few results have dates. */
  timeline?: Threads & { buzz: Buzz };
}

/** What both WebAssembly modules offer. */
export interface Methods {
  findStorylines(search: Search): Storylines;
  findThreads(search: Search): Threads;
  findBuzz(search: Search): Buzz;
}

const LEAST_DATED_RESULTS = 6;
const LEAST_DATED_SHARE = 0.25;

/** Runs each method that suits a search, with its defaults. */
export function analyze(search: Search, methods: Methods = { findStorylines, findThreads, findBuzz }): Findings {
  const storylines = methods.findStorylines(search);
  const dates = search.results.flatMap((result) => result.date ?? []);
  const enough = Math.max(LEAST_DATED_RESULTS, LEAST_DATED_SHARE * search.results.length);
  if (dates.length < enough || new Set(dates).size < 2) return storylines;

  const threads = methods.findThreads(search);
  if (threads.threads.length === 0) return storylines;
  return { ...storylines, timeline: { ...threads, buzz: methods.findBuzz(search) } };
}
