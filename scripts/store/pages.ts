import { readFileSync } from "node:fs";
import type { Site } from "../../tests/browser/harness/mock-web.ts";
import { google } from "../../tests/fixtures/results-pages.ts";
import type { Search, SearchResult } from "../../www/lib/index.ts";

const PAGE_SIZE = 10;
const STYLE = `
  body { background: light-dark(#fff, #1f2023); color: light-dark(#444950, #bfc3c9); font-family: Arial, sans-serif }
  header { height: 64px; margin-bottom: 24px; padding: 22px 80px 0; border-bottom: 1px solid #8884 }
  input { width: 590px; padding: 12px 22px; border: 1px solid #8888; border-radius: 24px; background: none; font-size: 16px }
  main { margin-inline-start: 80px }
  main a { color: light-dark(#1b46b8, #9cbcff); text-decoration: none }
  main h3 { font-size: 20px; font-weight: normal }
  cite { color: light-dark(#2a7044, #8fcfa5); font-size: 13px; font-style: normal }
  body:has(aside) header { margin-bottom: 76px }
  aside { position: absolute; top: 166px; left: 752px; width: 342px; padding: 20px; border: 1px solid #8886; border-radius: 12px }
  aside h2 { font-size: 26px; font-weight: normal }`;

export interface Look {
  dark?: boolean;
  /** Fills the space beside the results, as an engine's card about the subject does, and leaves a band above. */
  card?: boolean;
}

/** An engine with no brand, whose markup is read by Google's rule. */
export function engine({ query, results }: Search, { dark, card }: Look): Site {
  const style = `<style>:root { color-scheme: ${dark ? "dark" : "light"} } ${STYLE}</style>`;
  const facts = results.slice(0, 14).map(({ snippet }) => `<p>${snippet}</p>`);
  const aside = card ? `<aside><h2>${results[0]?.title}</h2>${facts.join("")}</aside>` : "";
  return ({ url }) => {
    const start = Number(url.searchParams.get("start"));
    const end = start + PAGE_SIZE;
    const next = end < results.length ? `${google.address(query)}&start=${end}` : undefined;
    return google.page(query, results.slice(start, end).map(withDateShown), next, aside + style);
  };
}

function withDateShown(result: SearchResult): SearchResult {
  if (!result.date) return result;
  const date = new Date(result.date).toLocaleDateString("en-US", { dateStyle: "medium", timeZone: "UTC" });
  return { ...result, snippet: `${date} — ${result.snippet}` };
}

/** The small picture that the Chrome Web Store shows in its lists. */
export function tile(): string {
  return `<style>
    body { display: grid; place-content: center; justify-items: center; height: 100vh; margin: 0 }
    body { background: #1b2b4b; color: #fff; font: bold 44px Arial, sans-serif }
    svg { width: 140px }
  </style>${readFileSync("extension/icons/icon.svg", "utf8")}Storylines`;
}
