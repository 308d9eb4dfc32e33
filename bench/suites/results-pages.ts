import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type ResultsPage, readResultsPage } from "../../www/lib/index.ts";
import { mean, median, printTable, readJsonLines, timeTogether } from "../measure.ts";

type Labels = {
  engine: string;
  pageUrl: string;
  kind: string;
  results: { url: string }[];
  extras?: { url: string; kind: string }[];
};
type SavedPage = Labels & { name: string; html: string };
type Reading = { saved: SavedPage; page: ResultsPage };
type Setting = (saved: SavedPage) => [html: string, url: string];

const NOW = "2026-08-01T12:00:00Z";
const UNKNOWN_HOST = "unknown.example";

const SETTINGS: Record<string, Setting> = {
  "as saved": ({ html, pageUrl }) => [html, pageUrl],
  "classes renamed": ({ html, pageUrl }) => [renameClasses(html), pageUrl],
  "unknown address": ({ html, pageUrl }) => [html, `https://${UNKNOWN_HOST}/find${new URL(pageUrl).search}`],
  "unknown address, no query in it": ({ html }) => [html, `https://${UNKNOWN_HOST}/find`],
};
/** The first settings leave a page at its address. */
const AT_OWN_ADDRESS = 2;

/** How well saved results pages are read. `examples/time_results_pages.rs` times that against parsing alone. */
export default function resultsPages(data: string): void {
  const pages = load(join(data, "results-pages"));
  const runs = readAll(pages, Object.entries(SETTINGS));
  printTable(
    "Results pages",
    runs.map(({ setting, readings }) => ({ setting, ...summarize(readings) })),
  );

  const byRule = runs[0]?.readings ?? [];
  const engines = [...new Set(pages.map(({ engine }) => engine))];
  printTable(
    "By rule, for each engine",
    engines.map((engine) => {
      const readings = byRule.filter(({ saved }) => saved.engine === engine);
      return { engine, ...summarize(readings), "median ms": median(readings.map(({ saved }) => time(saved))) };
    }),
  );
  const misread = byRule
    .filter(({ saved, page }) => saved.kind !== page.status)
    .map(({ saved, page }) => ({ page: saved.name, label: saved.kind, read: page.status }));
  if (misread.length > 0) printTable("Pages whose status differs from its label", misread);
  printTable(
    "Extras, on the pages that list them",
    runs.slice(0, AT_OWN_ADDRESS).map(({ setting, readings }) => ({ setting, ...summarizeExtras(readings) })),
  );
  const sites = readAll(load(join(data, "site-search")), Object.entries(SETTINGS).slice(0, AT_OWN_ADDRESS));
  printTable(
    "Site searches, which have no rule",
    sites.map(({ setting, readings }) => ({ setting, ...summarize(readings) })),
  );
  printTable(
    "Pages that are not searches",
    ["full-text", "dated", "webkb"].map((set) => mistaken(data, set)),
  );
}

function readAll(pages: SavedPage[], settings: [string, Setting][]): { setting: string; readings: Reading[] }[] {
  return settings.map(([setting, prepare]) => ({
    setting,
    readings: pages.map((saved) => {
      const [html, url] = prepare(saved);
      return { saved, page: readResultsPage(html, { url, now: NOW }) };
    }),
  }));
}

function load(folder: string): SavedPage[] {
  const names = readdirSync(folder).flatMap((file) => file.match(/^(.+)\.html$/)?.[1] ?? []);
  const text = (file: string): string => readFileSync(join(folder, file), "utf8");
  return names.map((name) => ({ ...JSON.parse(text(`${name}.expected.json`)), name, html: text(`${name}.html`) }));
}

function renameClasses(html: string): string {
  const rename = (name: string): string => `x${[...name].reverse().join("")}`;
  return html.replace(
    /\sclass=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g,
    (_, double, single, bare) => ` class="${(double ?? single ?? bare).replace(/\S+/g, rename)}"`,
  );
}

function summarize(readings: Reading[]): Record<string, string | number> {
  const listed = readings.filter(({ saved }) => saved.kind === "results");
  const results = listed.flatMap(({ page }) => page.results);
  const rightStatus = readings.filter(({ saved, page }) => saved.kind === page.status);
  return {
    "mean F1": mean(listed.map(f1)),
    "with snippet": mean(results.map(({ snippet }) => Number(snippet !== undefined))),
    "with date": mean(results.map(({ date }) => Number(date !== undefined))),
    "right status": `${rightStatus.length} of ${readings.length}`,
  };
}

/** The labels come from another parser, which skips some blocks, so an extra that they lack is not wrong. */
function summarizeExtras(readings: Reading[]): Record<string, string | number> {
  const labelled = readings.filter(({ saved }) => saved.extras);
  const pairs = labelled.flatMap(({ saved, page }) =>
    (saved.extras ?? []).map(({ url, kind }) => ({ kind, read: page.extras.find((extra) => extra.url === url) })),
  );
  const extras = labelled.flatMap(({ page }) => page.extras);
  return {
    listed: pairs.length,
    found: pairs.filter(({ read }) => read).length,
    "with the listed kind": pairs.filter(({ kind, read }) => read?.kind === kind).length,
    "read in all": extras.length,
    "with date": mean(extras.map(({ date }) => Number(date !== undefined))),
  };
}

/** Compares addresses as multisets. Relative links of a moved page are put back on its own host. */
function f1({ saved, page }: Reading): number {
  const missing = saved.results.map(({ url }) => new URL(url).href);
  const home = new URL(saved.pageUrl).host;
  for (const { url, link } of page.results) {
    const index = missing.indexOf((url ?? link ?? "").replace(UNKNOWN_HOST, home));
    if (index >= 0) missing.splice(index, 1);
  }
  return (2 * (saved.results.length - missing.length)) / (saved.results.length + page.results.length);
}

function time({ html, pageUrl }: SavedPage): number {
  return timeTogether({ read: () => readResultsPage(html, { url: pageUrl, now: NOW }) }, 3).read;
}

function mistaken(data: string, set: string): Record<string, string | number> {
  const pages = readJsonLines<{ url: string; html: string }>(join(data, "pages", `${set}.jsonl`));
  const recognized = pages.filter(({ url, html }) => readResultsPage(html, { url }).status !== "unrecognized");
  return { set, pages: pages.length, "not `unrecognized`": recognized.length };
}
