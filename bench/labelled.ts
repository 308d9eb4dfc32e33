import type { SearchResult } from "../www/lib/index.ts";
import { readJsonLines } from "./measure.ts";
import type { LabelledQuery } from "./score.ts";

export type Query = Omit<LabelledQuery, "results"> & { results: (SearchResult & { subtopics: string[] })[] };

export function readQueries(data: string, name: string): Query[] {
  return readJsonLines<Query>(`${data}/subtopics/${name}.jsonl`);
}

export function cut(queries: Query[], length: number): Query[] {
  return queries.map((query) => ({ ...query, results: query.results.slice(0, length) }));
}

/** All the queries, then every other one, on which the constants were tuned, then the rest. */
export function halves(queries: Query[]): { half: string; queries: Query[] }[] {
  const everyOther = (parity: number): Query[] => queries.filter((_, index) => index % 2 === parity);
  return [
    { half: "both", queries },
    { half: "tuned on", queries: everyOther(0) },
    { half: "held out", queries: everyOther(1) },
  ];
}
