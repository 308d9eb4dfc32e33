import type { Search } from "../lib/index.ts";
import { takeSnapshot } from "../live/snapshot.ts";
import { h } from "../panel/dom.ts";
import { ask } from "./worker-client.ts";

/** Boxes that say what they are, and then those that only their form or their wording gives away. */
const SEARCH_BOXES = [
  "input:is([type=search], [name=q], [name=query], [role=searchbox], [enterkeyhint=search], [inputmode=search])",
  `input:is([type=text], :not([type])):is(search *, [role=search] *, [name*=search i], [id*=search i],
    [class*=search i], [placeholder*=search i], [aria-label*=search i])`,
];

/** A search, and for each of its results the elements that show it. */
export interface Input {
  search: Search;
  boxes: Element[][];
  /** How many results rank before these. */
  offset: number;
}

/** A search that the page gave, which the children of its list show one for one. */
export function givenInput(search: Search, list: Element | undefined): Input {
  return { search, boxes: Array.from(list?.children ?? [], (child) => [child]), offset: 0 };
}

/** Every result has a link. A list with none is not worth starting the worker for. */
export function mayHoldResults(list: Element | undefined): list is Element {
  return Boolean(list?.querySelector("a[href]"));
}

export async function readInput(list: Element, query: string | null, signal: AbortSignal): Promise<Input> {
  const context = surroundings(list);
  // Rows parse as rows only within their table.
  const { html, find } = await takeSnapshot(list.matches("tbody") ? (list.parentElement ?? list) : list);
  const options = { url: location.href, now: new Date().toISOString(), list: true };
  const page = await ask(signal, "readResultsPage", html + context, options);
  return {
    search: { query: query ?? page.query, language: page.language, results: page.results },
    boxes: page.boxes.map(find),
    offset: page.offset,
  };
}

/** What is typed in the search box nearest to the list. A page may have others, such as an empty one in its header. */
export function typedQuery(list: Element): string | undefined {
  for (const selector of SEARCH_BOXES) {
    for (let around: ParentNode | null = list; around; around = around.parentNode) {
      const boxes = around.querySelectorAll<HTMLInputElement>(selector);
      const filled = Array.from(boxes).find((box) => box.value.trim() !== "");
      if (filled) return filled.value;
    }
  }
  return undefined;
}

/** What the core needs from the rest of the page: the language, the base of links, and the search box. */
function surroundings(list: Element): string {
  const lang = list.closest("[lang]")?.getAttribute("lang") ?? document.documentElement.lang;
  const parts = [h("base", { href: document.baseURI }), h("input", { type: "search", value: typedQuery(list) })];
  return h("html", { lang }, ...parts).outerHTML;
}
