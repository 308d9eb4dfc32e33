import { call } from "./full.ts";
import { NumberedGraph } from "./graph.ts";
import { packed } from "./packed-search.ts";
import * as wasm from "./wasm/storylines.js";

/** A page: its markup, its bytes (decoded as a browser would), or a live document. */
export type Html = string | Uint8Array | Document;

/** An edge of a bipartite graph: the name of a left vertex and the name of a right one. */
export type Edge = [left: string, right: string];

/**
 * Reads the query and the organic results of a search-results page, and the way to its next page.
 * Known engines are read by rule, any other page by its structure.
 */
export function readResultsPage(html: Html, options: wasm.ResultsPageOptions): wasm.ResultsPage {
  return call(wasm.readResultsPage, html, options);
}

/** Finds the distinct stories in a search. The same input gives the same answer. */
export function findStorylines(search: wasm.Search, options?: wasm.StorylineOptions): wasm.Storylines {
  return call(wasm.findStorylines, packed(search), options);
}

/** Chains dated results into threads, each following one story forward in time. */
export function findThreads(search: wasm.Search, options?: wasm.ThreadOptions): wasm.Threads {
  return call(wasm.findThreads, packed(search), options);
}

/** Finds the stories that flare up in a window of time; by default the latest one. */
export function findBuzz(search: wasm.Search, options?: wasm.BuzzOptions): wasm.Buzz {
  return call(wasm.findBuzz, packed(search), options);
}

/** Reads the title, publication date, main text and terms of one web page. */
export function readPage(html: Html, options: wasm.PageOptions): wasm.Page {
  return call(wasm.readPage, html, options);
}

/** Finds the pages that a topic's pages cite, and the sections that cite them. */
export function distill(topic: wasm.Topic, options?: wasm.DistillOptions): wasm.Distillation {
  return call(wasm.distill, topic, options);
}

/** Finds the sections of one page of links that are relevant to `options.query`, best first. */
export function findSections(html: Html, options: wasm.PageOptions): wasm.Section[] {
  return call(wasm.findSections, html, options);
}

/** Lists the maximal bicliques of a bipartite graph; `truncated` says whether the budget cut the list. */
export function findBicliques(edges: Edge[], options?: wasm.BicliqueOptions): wasm.Bicliques {
  const graph = new NumberedGraph(edges);
  return graph.named(call(wasm.findBicliques, graph.edges, options));
}

/** Counts the maximal bicliques of a bipartite graph. Throws rather than return a partial count. */
export function countBicliques(edges: Edge[], options?: wasm.BicliqueOptions): number {
  return call(wasm.countBicliques, new NumberedGraph(edges).edges, options);
}

/** Picks, greedily, few bicliques that cover the edges or the vertices of a bipartite graph. */
export function coverBicliques(edges: Edge[], options?: wasm.CoverOptions): wasm.Bicliques {
  const graph = new NumberedGraph(edges);
  return graph.named(call(wasm.coverBicliques, graph.edges, options));
}

/** Groups the queries of a click log that led to the same pages. */
export function clusterQueries(clicks: wasm.Click[], options?: wasm.ClusterOptions): wasm.QueryClusters {
  return call(wasm.clusterQueries, clicks, options);
}

/** Reads a date as people write it ("3 March 2024", "vor 3 Tagen") into ISO 8601; null if it is none, or ambiguous. */
export function readDate(text: string, options?: wasm.DateOptions): string | null {
  return call(wasm.readDate, text, options);
}

/** Decodes a file as a browser decodes a page. `contentType` is the HTTP header it came with, if any. */
export function decodeText(bytes: Uint8Array, contentType?: string): string {
  return call(wasm.decodeBytes, bytes, contentType);
}
