import { findStorylines, type StorylineOptions } from "../../www/lib/index.ts";
import { cut, halves, type Query, readQueries } from "../labelled.ts";
import { printTable } from "../measure.ts";
import { type Scores, score } from "../score.ts";

const DATA_SETS = ["ambient", "moresque", "everyday"];
const LIST_LENGTHS = [100, 30, 10];
const SETTINGS: Record<string, StorylineOptions> = {
  beam: { algorithm: "beam" },
  "l = 2": { l: 2 },
  "no growth, k = 3, l = 2, β = 1/2": { grow: false, k: 3, l: 2, beta: 1 / 2 },
  "no growth, k = l = 3": { grow: false, k: 3, l: 3 },
  "no growth, k = l = 3, beam": { grow: false, k: 3, l: 3, algorithm: "beam" },
  "published: no growth, k = l = 5": { grow: false, k: 5, l: 5 },
};

/** How well storylines match the subtopics of the results. */
export default function storylines(data: string): void {
  const sets = DATA_SETS.map((name) => ({ name, queries: readQueries(data, name) }));
  printTable(
    "Storylines: quality with the defaults",
    sets.flatMap(({ name, queries }) =>
      LIST_LENGTHS.flatMap((results) =>
        halves(cut(queries, results)).map(({ half, queries }) => ({ data: name, results, half, ...measure(queries) })),
      ),
    ),
  );
  printTable(
    "Storylines: other settings",
    sets.flatMap(({ name, queries }) =>
      Object.entries(SETTINGS).map(([setting, options]) => ({ data: name, setting, ...measure(queries, options) })),
    ),
  );
}

function measure(queries: Query[], options?: StorylineOptions): Scores {
  const answers = queries.map((query) => findStorylines(query, options));
  return score(queries, answers);
}
