import { mean } from "./measure.ts";

/** A query whose results were labelled with subtopics. */
export type LabelledQuery = {
  query: string;
  results: { subtopics: string[] }[];
  subtopics: Record<string, string>;
  /** The subtopics that are only the main meaning, with no particular angle. */
  general?: string[];
};

export type Group = { label: string; results: number[] };

/** Means over queries. Only labelled results are judged, by their first subtopic. */
export type Scores = {
  /** Adjusted Rand index. A result in no group is a group of its own. */
  ari: number;
  /** B-cubed F1. */
  bcubed: number;
  /** Share of the pairs within a group that share a subtopic. */
  precision: number;
  /** Share of the buried subtopics that are the majority of one of the first ten groups. */
  minority?: number;
  /** Share of the first ten groups whose label has a word of its commonest subtopic's description. */
  labels: number;
  /** Share of the labelled results that are in a group. */
  grouped: number;
  groups: number;
  /** Share of the subtopics of two results or more, general ones aside, that one of the first ten groups matches. */
  found?: number;
  /** The same, where that group's label also has a word of the subtopic's description. */
  named?: number;
  /** Share of the first ten groups that match a subtopic. */
  sound: number;
};

/** The results, and the groups, that a person sees without scrolling. */
const SCREEN = 10;
const LEAST_BURIED_RESULTS = 3;
const FILLER = new Set(["the", "and", "for", "with", "from"]);

/** Scores one answer for each query. Its groups come best first, and a result in several counts in the first. */
export function score(queries: LabelledQuery[], answers: { storylines: Group[] }[]): Scores {
  if (queries.length !== answers.length) throw new Error(`${queries.length} queries but ${answers.length} answers`);
  const rows = queries.flatMap((query, index) => {
    const truth = truthOf(query);
    return truth.size > 0 ? [scoreQuery(query, truth, answers[index]?.storylines ?? [])] : [];
  });
  const means = Object.keys(rows[0] ?? {}).flatMap((name) => {
    const values = rows.flatMap((row) => row[name as keyof Scores] ?? []);
    return values.length > 0 ? [[name, mean(values)]] : [];
  });
  return Object.fromEntries(means);
}

/** The subtopic of each labelled result. */
type Truth = Map<number, string>;

function truthOf(query: LabelledQuery): Truth {
  return new Map(
    query.results.flatMap(({ subtopics: [first] }, index) => (first === undefined ? [] : [[index, first]])),
  );
}

function scoreQuery(query: LabelledQuery, truth: Truth, groups: Group[]): Scores {
  const placed = new Map<number, number>();
  for (const [index, { results }] of groups.entries()) {
    for (const result of results) {
      if (!query.results[result]) throw new Error(`query "${query.query}": no result ${result}`);
      if (!placed.has(result)) placed.set(result, index);
    }
  }
  return {
    ...agreement([...truth].map(([result, subtopic]) => [subtopic, String(placed.get(result) ?? -1 - result)])),
    ...firstScreen(query, truth, groups.slice(0, SCREEN)),
    ...usefulness(query, truth, groups.slice(0, SCREEN)),
    grouped: share([...truth.keys()].map((result) => placed.has(result))),
    groups: groups.length,
  };
}

function agreement(judged: [subtopic: string, group: string][]): Pick<Scores, "ari" | "bcubed" | "precision"> {
  const cells = judged.map((pair) => JSON.stringify(pair));
  const subtopics = judged.map(([subtopic]) => subtopic);
  const groups = judged.map(([, group]) => group);
  const [both, truePairs, foundPairs] = [pairs(cells), pairs(subtopics), pairs(groups)];
  const chance = (truePairs * foundPairs) / Math.max(1, (judged.length * (judged.length - 1)) / 2);
  const ceiling = (truePairs + foundPairs) / 2;

  const inCell = sizes(cells);
  const purity = (sets: string[]): number => mean(sizes(sets).map((size, index) => (inCell[index] ?? 0) / size));
  const [precision, recall] = [purity(groups), purity(subtopics)];
  return {
    ari: ceiling === chance ? 1 : (both - chance) / (ceiling - chance),
    bcubed: (2 * precision * recall) / (precision + recall),
    precision: foundPairs > 0 ? both / foundPairs : 0,
  };
}

function firstScreen(query: LabelledQuery, truth: Truth, groups: Group[]): Pick<Scores, "minority" | "labels"> {
  const surfaced = new Set<string>();
  const named: boolean[] = [];
  for (const { label, results } of groups) {
    const [commonest] = [...tally(results.flatMap((result) => truth.get(result) ?? []))].sort((a, b) => b[1] - a[1]);
    if (!commonest) continue;
    const [subtopic, votes] = commonest;
    if (votes >= 2 && 2 * votes > results.length) surfaced.add(subtopic);
    named.push(describes(label, query, subtopic));
  }
  const onFirstPage = new Set([...truth].filter(([result]) => result < SCREEN).map(([, subtopic]) => subtopic));
  const buried = [...tally([...truth.values()])].filter(
    ([subtopic, size]) => size >= LEAST_BURIED_RESULTS && !onFirstPage.has(subtopic),
  );
  return {
    minority: buried.length > 0 ? share(buried.map(([subtopic]) => surfaced.has(subtopic))) : undefined,
    labels: named.length > 0 ? share(named) : 0,
  };
}

/** A group matches a subtopic when they share two results, and the F1 of their members is a half or more. */
function usefulness(query: LabelledQuery, truth: Truth, groups: Group[]): Pick<Scores, "found" | "named" | "sound"> {
  const subtopics = [...tally([...truth.values()])];
  const matches = ({ results }: Group, [subtopic, size]: [string, number]): boolean => {
    const shared = results.filter((result) => truth.get(result) === subtopic).length;
    return shared >= 2 && 4 * shared >= size + results.length;
  };
  const wanted = subtopics.filter(([subtopic, size]) => size >= 2 && !query.general?.includes(subtopic));
  const shareMatched = (isEnough: (group: Group, subtopic: string) => boolean): number | undefined =>
    wanted.length > 0
      ? share(wanted.map((entry) => groups.some((group) => matches(group, entry) && isEnough(group, entry[0]))))
      : undefined;
  return {
    found: shareMatched(() => true),
    named: shareMatched(({ label }, subtopic) => describes(label, query, subtopic)),
    sound: groups.length > 0 ? share(groups.map((group) => subtopics.some((entry) => matches(group, entry)))) : 0,
  };
}

/** Whether a label has a word of a subtopic's description that is not in the query. */
function describes(label: string, query: LabelledQuery, subtopic: string): boolean {
  const [asked, described] = [prefixes(query.query), prefixes(query.subtopics[subtopic] ?? "")];
  return prefixes(label).some((prefix) => !asked.includes(prefix) && described.includes(prefix));
}

function tally(items: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** For each item, how many items equal it. */
function sizes(items: string[]): number[] {
  const counts = tally(items);
  return items.map((item) => counts.get(item) ?? 0);
}

/** The number of pairs of equal items. */
function pairs(items: string[]): number {
  return sizes(items).reduce((sum, size) => sum + size - 1, 0) / 2;
}

function share(outcomes: boolean[]): number {
  return mean(outcomes.map(Number));
}

/** The first four letters of each word of three or more. */
function prefixes(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}_]{3,}/gu) ?? [];
  return words.filter((word) => !FILLER.has(word)).map((word) => [...word].slice(0, 4).join(""));
}
