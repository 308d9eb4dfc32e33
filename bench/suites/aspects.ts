import { existsSync, readFileSync } from "node:fs";
import { findStorylines, type SearchResult } from "../../www/lib/index.ts";
import { cut, halves, type Query, readQueries } from "../labelled.ts";
import { mean, printTable } from "../measure.ts";
import { score } from "../score.ts";

const FIRST_PAGE = 10;
const VECTOR_LENGTH = 384;

/** How well aspects match the subtopics of everyday searches, and what vectors add. */
export default function aspects(data: string): void {
  const [everyday, ambient] = [readQueries(data, "everyday"), readQueries(data, "ambient")];
  printTable("Aspects: everyday searches (model-labelled)", [
    ...halves(everyday).map(({ half, queries }) => ({ results: "all", half, ...measure(queries) })),
    ...halves(cut(everyday, FIRST_PAGE)).map(({ half, queries }) => ({
      results: FIRST_PAGE,
      half,
      ...measure(queries),
    })),
  ]);
  printTable("Aspects: AMBIENT", [measure(ambient)]);

  const sets = Object.entries({ everyday, ambient }).filter(([name]) => existsSync(`${data}/vectors/${name}.i8`));
  printTable(
    "With a vector for each result",
    sets.map(([name, plain]) => {
      const queries = withVectors(plain, `${data}/vectors/${name}.i8`);
      const answers = queries.map((query) => findStorylines(query));
      return { data: name, "ari of storylines": score(queries, answers).ari, ...measure(queries) };
    }),
  );
}

function measure(queries: Query[]): Record<string, number | undefined> {
  const answers = queries.map((query) => ({ storylines: findStorylines(query).aspects }));
  const { ari, found, named, sound, minority, groups } = score(queries, answers);
  const labels = answers.flatMap(({ storylines }) => storylines.filter(({ general }) => !general));
  return {
    ...{ ari, found, named, sound, minority, aspects: groups },
    "two or more": mean(answers.map(({ storylines }) => Number(storylines.length > 1))),
    "words in a label": mean(labels.map(({ label }) => label.split(" ").length)),
  };
}

/** The file has signed bytes for each result of each query, in order. */
function withVectors(queries: Query[], path: string): Query[] {
  const numbers = Float32Array.from(new Int8Array(readFileSync(path)));
  let end = 0;
  const next = (): SearchResult["vector"] => {
    end += VECTOR_LENGTH;
    return numbers.slice(end - VECTOR_LENGTH, end);
  };
  return queries.map((query) => ({
    ...query,
    results: query.results.map((result) => ({ ...result, vector: next() })),
  }));
}
