import { Readability } from "@mozilla/readability";
import { JSDOM, VirtualConsole } from "jsdom";
import { readPage } from "../../www/lib/index.ts";
import { mean, printTable, readJsonLines, timeTogether } from "../measure.ts";

type Saved = { url: string; html: string };
type Article = Saved & { text: string };
type Dated = Saved & { date: string; with: string[]; without: string[] };
type Reader = (page: Saved) => { text: string; date?: string };

const ours: Reader = ({ html, url }) => readPage(html, { url });

const readability: Reader = ({ html, url }) => {
  const { window } = new JSDOM(html, { url, virtualConsole: new VirtualConsole() });
  // `textContent` runs paragraphs together, which would count against it.
  const serializer = (root: Node): string => {
    for (const block of (root as Element).querySelectorAll("p,div,li,br,td,th,h1,h2,h3,h4,h5,h6")) block.after("\n");
    return root.textContent ?? "";
  };
  const article = new Readability(window.document, { serializer }).parse();
  window.close();
  return { text: article?.content ?? "", date: article?.publishedTime?.slice(0, 10) };
};

/** Main text, dates and speed of `readPage`, beside Mozilla's Readability on jsdom. */
export default function pages(data: string): void {
  const articles = readJsonLines<Article>(`${data}/pages/full-text.jsonl`);
  const dated = readJsonLines<Dated>(`${data}/pages/dated.jsonl`);
  const time = timeTogether({ ours: () => articles.map(ours), readability: () => articles.map(readability) }, 3);
  const row = (reader: string, read: Reader, milliseconds: number): Record<string, string | number> => ({
    reader,
    "word F1": mean(articles.map((article) => wordF1(read(article).text, article.text))),
    "word F1, no classes or ids": mean(articles.map((article) => wordF1(read(unnamed(article)).text, article.text))),
    ...passagesAndDates(dated, read),
    "dates, none declared": dated.filter((page) => read(undeclared(page)).date === page.date).length,
    "ms a page": milliseconds / articles.length,
    "times as fast": time.readability / milliseconds,
  });
  printTable("Reading pages (targets: F1 0.90, 24 dates, 5 times as fast)", [
    row("readPage", ours, time.ours),
    row("Readability", readability, time.readability),
  ]);
}

/** The page as a site with meaningless class names would serve it. */
function unnamed({ url, html }: Saved): Saved {
  return { url, html: html.replace(/\s(?:class|id)=(?:"[^"]*"|'[^']*')/gi, "") };
}

/** The page with no date in its `<meta>` tags, JSON-LD, microdata or address. */
function undeclared({ url, html }: Saved): Saved {
  const declarations = /<meta[^>]*(?:date|time|publish|modif|creat|issued)[^>]*>|ld\+json|itemprop(?==)/gi;
  return { url: new URL(url).origin, html: html.replace(declarations, "") };
}

function wordF1(found: string, expected: string): number {
  const words = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];
  const [foundWords, expectedWords] = [words(found), words(expected)];
  const unmatched = new Map<string, number>();
  for (const word of expectedWords) unmatched.set(word, (unmatched.get(word) ?? 0) + 1);
  const shared = foundWords.filter((word) => {
    const left = unmatched.get(word) ?? 0;
    unmatched.set(word, left - 1);
    return left > 0;
  });
  return (2 * shared.length) / (foundWords.length + expectedWords.length);
}

function passagesAndDates(pages: Dated[], read: Reader): Record<string, string> {
  const tidy = (text: string): string => text.replace(/\s+/g, " ");
  const answers = pages.map((page) => ({ page, ...read(page) }));
  const held = (kind: "with" | "without"): boolean[] =>
    answers.flatMap(({ page, text }) => page[kind].map((passage) => tidy(text).includes(tidy(passage))));
  const tally = (checks: boolean[]): string => `${checks.filter(Boolean).length} of ${checks.length}`;
  return {
    "wanted passages": tally(held("with")),
    "unwanted passages": tally(held("without")),
    dates: tally(answers.map(({ page, date }) => date === page.date)),
  };
}
