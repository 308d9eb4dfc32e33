import type { Search, SourcePage } from "../lib/index.ts";
import { isObject } from "./equal.ts";
import type { Messages } from "./messages.ts";

const SEARCH_FIELDS = ["query", "language", "results", "title", "snippet", "date", "text", "url", "link", "site"];

/** The properties of the element that a page may set. */
export interface Given {
  search?: Search;
  pages?: SourcePage[];
  messages?: Messages;
}

/** All that a page asks of the element. Two that are equal get one answer. */
export interface Request extends Given {
  list: string | null;
  query: string | null;
  hidden: string[];
  isStrip: boolean;
}

/**
 * Copies what the page gave. A framework's proxy cannot be sent to a worker, and the page may go on to change its
 * own objects. The shape of a search is left for the core to check.
 */
export function takeRequest(host: Element, { search, pages, messages }: Given): Request {
  if (pages && !Array.isArray(pages)) throw new Error("pages: expected an array");
  return {
    search: search && copySearch(search),
    pages: pages?.map(copyPage),
    messages: messages && { ...messages },
    list: host.getAttribute("for"),
    query: host.getAttribute("query"),
    hidden: host.getAttribute("hide")?.split(/\s+/) ?? [],
    isStrip: host.getAttribute("layout") === "strip",
  };
}

/** Whether the results of a search that the page gave can be looked into. */
export function hasResultObjects({ results }: Search): boolean {
  return Array.isArray(results) && results.every(isObject);
}

function copySearch(search: Search): Search {
  const copy: Search = JSON.parse(JSON.stringify(search, SEARCH_FIELDS), (key, value) =>
    key === "url" || key === "link" ? absolute(value) : value,
  );
  if (!hasResultObjects(copy)) return copy;
  // JSON would make an object of a typed array, and null of a NaN.
  copy.results.forEach((result, index) => {
    const vector = search.results[index]?.vector;
    if (vector !== undefined)
      Object.assign(result, { vector: Array.isArray(vector) ? [...vector] : structuredClone(vector) });
  });
  return copy;
}

function copyPage({ url, html }: SourcePage): SourcePage {
  return { url: absolute(url), html: html instanceof Document ? html.documentElement.outerHTML : html };
}

function absolute<Value>(address: Value): Value | string {
  const isAddress = typeof address === "string" && address !== "" && URL.canParse(address, document.baseURI);
  return isAddress ? new URL(address, document.baseURI).href : address;
}
