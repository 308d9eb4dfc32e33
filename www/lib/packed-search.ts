import type { Search } from "./wasm/storylines.js";

/** A search, and all its texts in one array, which crosses the boundary many times faster than they do one by one. */
export type PackedSearch = [search: Search, texts?: Uint8Array];

/** A longer search is left for the module to judge before anything is copied. */
const MOST_RESULTS = 10_000;
const MOST_CHARACTERS = 4_000_000;

/** Packs a well-formed search that has no vectors, as `src/wasm/packed.rs` reads it. Any other is read field by field. */
export function packed(search: Search): PackedSearch {
  if (!Array.isArray(search?.results) || search.results.length > MOST_RESULTS) return [search];
  let texts = "";
  const add = (text: unknown): boolean => {
    if (typeof text === "string" && texts.length + text.length < MOST_CHARACTERS) texts += `=${text}\0`;
    else if (text === undefined || text === null) texts += "\0";
    else return false;
    return true;
  };
  if (!add(search.query) || !add(search.language)) return [search];
  for (const result of search.results) {
    if (!result || result.vector !== undefined) return [search];
    const { title, snippet, date, text, url, link, site } = result;
    if (![title, snippet, date, text, url, link, site].every(add)) return [search];
  }
  return [search, new TextEncoder().encode(texts)];
}
