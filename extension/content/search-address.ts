import { parameterNames } from "../../www/panel/results.ts";
import type { LivePage } from "./live-page.ts";

/** The search on show, and the name of the field that it was typed into, if the page has one. */
export type ShownSearch = Pick<LivePage, "url" | "query" | "engine" | "offset" | "next"> & { field?: string };

/** What an engine adds to tell one search, or one click, from another. */
const TOKEN = /^(?=.*\d|.*[a-z].*[A-Z])[\w:=+/-]{20,}$/;

export function shownSearch(page: LivePage): ShownSearch {
  const fields = [...document.querySelectorAll<HTMLInputElement>("input[name], textarea[name]")];
  return { ...page, field: fields.find((field) => spaced(field.defaultValue) === page.query)?.name };
}

/** An address that runs the search again. A search sent by POST has no query in its own, so the form's field is added. */
export function addressOfSearch({ url: address, query, field }: ShownSearch): string {
  const url = new URL(address);
  if (field && holdersOf(url, query).length === 0) url.searchParams.set(field, query);
  return url.href;
}

/** The first page of another query, on the same engine and with the same filters; nothing if the way is not known. */
function addressOfQuery(search: ShownSearch, query: string): string | undefined {
  const url = new URL(search.url);
  const holders = holdersOf(url, search.query);
  const next = search.next && new URL(search.next.url);
  for (const name of parameterNames(url)) {
    const value = url.searchParams.get(name) ?? "";
    const countsPages = search.offset > 0 && /^\d+$/.test(value) && next?.searchParams.get(name) !== value;
    if (countsPages || (search.engine !== null && TOKEN.test(value))) url.searchParams.delete(name);
  }
  url.hash = "";
  const inPath = encodeURIComponent(search.query);
  const segments = url.pathname.split("/");
  if (holders.length > 0) for (const name of holders) url.searchParams.set(name, query);
  else if (inPath && segments.includes(inPath))
    url.pathname = segments.with(segments.lastIndexOf(inPath), encodeURIComponent(query)).join("/");
  else if (search.field) url.searchParams.set(search.field, query);
  else return undefined;
  return url.href;
}

/** The address of a query and nothing else, which is the same from any search on this engine. */
export function bareAddressOf({ url: address, query: shown, field }: ShownSearch, query: string): string | undefined {
  const url = new URL(address);
  const name = field ?? holdersOf(url, shown)[0];
  return name && `${url.origin}${url.pathname}?${new URLSearchParams({ [name]: query })}`;
}

/** The address of the query with those words of a label that it lacks; nothing if there are none. */
export function addressOfNarrower(search: ShownSearch, label: string): string | undefined {
  const known = search.query.toLowerCase().split(/[ "?!,]/);
  const added = label.split(" ").filter((word) => !known.includes(word.toLowerCase()));
  return added.length > 0 ? addressOfQuery(search, [search.query, ...added].join(" ")) : undefined;
}

function holdersOf(url: URL, query: string): string[] {
  return parameterNames(url).filter((name) => query !== "" && spaced(url.searchParams.get(name) ?? "") === query);
}

/** Spaced as the core spaces a query. */
function spaced(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}
