import type { Search, SourcePage } from "../lib/index.ts";
import { identityOf } from "../panel/results.ts";
import type { Sources } from "../panel/state.ts";
import { ask } from "./worker-client.ts";

/** Distills the pages that belong to a result. Any others may be left over from an earlier search. */
export async function findSources(
  search: Search,
  given: SourcePage[],
  signal: AbortSignal,
): Promise<Sources | undefined> {
  const indexes = new Map(search.results.map((result, index) => [identityOf(result), index]));
  const matches = given.flatMap((page) => {
    const result = indexes.get(identityOf({ title: "", url: page.url }));
    return result === undefined ? [] : { page, result };
  });
  if (matches.length === 0) return undefined;
  const distillation = await ask(signal, "distill", { query: search.query, pages: matches.map(({ page }) => page) });
  return { ...distillation, results: matches.map(({ result }) => result) };
}
