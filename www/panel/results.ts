import type { SearchResult } from "../lib/index.ts";
import { webAddress } from "./dom.ts";
import { isTracking } from "./tracking.ts";

/** Where a click on a result leads: straight to the destination when that is known. */
export function addressOf(result: SearchResult): string | undefined {
  return (webAddress(result.url) ?? webAddress(result.link))?.href;
}

export function siteOf(result: Pick<SearchResult, "site" | "url">): string | undefined {
  return result.site ?? webAddress(result.url)?.hostname.replace(/^www\./, "");
}

/** In a Firefox content script, the iterators of `URLSearchParams` do not work. */
export function parameterNames(url: URL): string[] {
  const names: string[] = [];
  url.searchParams.forEach((_, name) => void names.push(name));
  return names;
}

/** It is asked for many times on the way to the first label. */
const identities = new WeakMap<SearchResult, string>();

/** Tells whether two results are one. An opaque link changes with each page, so it cannot serve. */
export function identityOf(result: SearchResult): string {
  const identity = identities.get(result) ?? identify(result);
  identities.set(result, identity);
  return identity;
}

function identify(result: SearchResult): string {
  const url = webAddress(result.url);
  if (!url) return `${result.site ?? ""} ${result.title}`;
  // Not through `searchParams`, which is slow.
  const parameters = url.search.slice(1).split("&");
  const query = parameters.filter((parameter) => !isTracking(parameter.split("=", 1)[0] ?? "")).join("&");
  const fragment = url.hash.replace(/#?:~:.*/, "");
  return url.host.replace(/^www\./, "") + url.pathname.replace(/\/$/, "") + (query && `?${query}`) + fragment;
}
