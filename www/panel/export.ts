import type { ExtraKind, SearchResult } from "../lib/index.ts";
import { type Facts, nameOf } from "./context.ts";
import type { Arrangement, Card } from "./groups.ts";
import { addressOf, siteOf } from "./results.ts";
import type { Translate } from "./state.ts";

/** The findings as a person takes them away: whole results in place of indexes. */
export interface Report {
  format: 1;
  query: string;
  /** With `ungrouped`, these hold every result once. */
  storylines: ReportedGroup[];
  ungrouped: ReportedResult[];
  /** `storyline` is an index into `storylines`. */
  aspects: (ReportedGroup & { storyline: number | null; general: boolean })[];
}

interface ReportedGroup {
  label: string;
  terms: string[];
  results: ReportedResult[];
}

/** It has a rank or a kind. */
type ReportedResult = { rank?: number; kind?: ExtraKind } & Pick<
  SearchResult,
  "title" | "url" | "site" | "snippet" | "date"
>;

export function report(facts: Facts): Report {
  const { storylines, ungrouped, aspects } = facts.state.findings;
  return {
    format: 1,
    query: facts.state.search.query,
    storylines: storylines.map(({ label, terms, results }) => ({ label, terms, results: describe(facts, results) })),
    ungrouped: describe(facts, ungrouped),
    aspects: aspects.map((aspect) => ({ ...aspect, results: describe(facts, aspect.results) })),
  };
}

/** The cards in the panel's order, each with its rows as subsections. */
export function toMarkdown(facts: Facts, { cards, leftovers }: Arrangement, t: Translate): string {
  const list = (results: number[]): string =>
    describe(facts, results)
      .map((result) => listItem(result, t))
      .join("\n");
  const section = (card: Card): string[] => {
    const inRows = new Set(card.rows.flatMap(({ results }) => results));
    return [
      `## ${plain(nameOf(t, card))}`,
      list(card.results.filter((result) => !inRows.has(result))),
      ...card.rows.flatMap((row) => [`### ${plain(row.general ? t("general") : row.label)}`, list(row.results)]),
    ];
  };
  const rest = leftovers.length > 0 ? [`## ${plain(t("leftovers"))}`, list(leftovers)] : [];
  return `${[`# ${plain(facts.state.search.query)}`, ...cards.flatMap(section), ...rest].filter(Boolean).join("\n\n")}\n`;
}

function describe({ state, rankOf }: Facts, indexes: number[]): ReportedResult[] {
  return indexes
    .toSorted((a, b) => a - b)
    .map((index) => {
      const result = state.search.results[index] as SearchResult;
      const { title, snippet, date } = result;
      const [rank, kind] = [rankOf(index), state.kinds?.[index]];
      return { rank, kind, title, url: addressOf(result), site: siteOf(result), snippet, date };
    });
}

function listItem({ rank, kind, title, url, site }: ReportedResult, t: Translate): string {
  const name = url ? `[${plain(title)}](<${url.replace(/[\\<>]/g, encodeURIComponent)}>)` : plain(title);
  return `- ${kind ? `${plain(t(`kind_${kind}`))}:` : `\\#${rank}`} ${name}${site ? ` (${plain(site)})` : ""}`;
}

/** Escapes what Markdown would read as markup or turn into a link, and keeps the text on one line. */
function plain(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[\\`*_[\]<>#|~&!$@]|:(?=\/\/)|(?<=\bwww)\./gi, "\\$&");
}
