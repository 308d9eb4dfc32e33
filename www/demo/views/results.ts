import type { SearchResult } from "../../lib/index.ts";
import { h, link } from "../../panel/dom.ts";
import { addressOf, siteOf } from "../../panel/results.ts";
import { writeDay } from "../../panel/views/time-axis.ts";

/** A longer list would make the page slow. All results are analysed all the same. */
export const MOST_LISTED = 300;

/** The items of a plain results list, as a search engine would show it. */
export function resultItems(results: SearchResult[]): HTMLElement[] {
  return results.slice(0, MOST_LISTED).map((result) => {
    const { title, snippet, date } = result;
    const site = siteOf(result);
    return h(
      "li",
      { dir: "auto" },
      h("h3", {}, link(addressOf(result), {}, title)),
      h("p", { class: "byline" }, site && h("bdi", {}, site), date && h("time", { datetime: date }, writeDay(date))),
      snippet && h("p", { class: "snippet", dir: "auto" }, snippet),
    );
  });
}
