import type { ViewContext } from "../context.ts";
import { type Child, h, link } from "../dom.ts";
import type { Group } from "../groups.ts";
import { icon } from "../icons.ts";
import { expander, rankLead, resultAt, resultFacts, resultTitle } from "./parts.ts";
import { writeDay } from "./time-axis.ts";

const RESULTS_AT_FIRST = 50;

/** The results of a chosen group in full. */
export function chosenResults(context: ViewContext, { key, results }: Group): Child[] {
  const all = context.isExpanded(`all-${key}`);
  const hidden = results.length - RESULTS_AT_FIRST;
  const rows = (all ? results : results.slice(0, RESULTS_AT_FIRST)).map((index) => fullResult(context, index));
  return [
    h("ul", { class: "results full" }, ...rows),
    hidden > 0 && expander(context, `all-${key}`, all ? context.t("fewer") : context.t("moreResults", hidden)),
  ];
}

/** The link that runs the query with a group's label added. A general group has no words to add. */
export function searchLink({ state, t }: ViewContext, { label, general }: Group): Child {
  const address = general ? undefined : state.searchFor?.(label);
  const attributes = { class: "action search", "data-key": "search" };
  return address !== undefined && link(address, attributes, icon("search"), t("searchFor"));
}

function fullResult(context: ViewContext, index: number): HTMLElement {
  const { snippet, date } = resultAt(context, index);
  const facts = h(
    "p",
    { class: "facts" },
    ...resultFacts(context, index),
    date && h("time", { datetime: date }, writeDay(date)),
  );
  const text = h(
    "div",
    {},
    resultTitle(context, index),
    facts,
    snippet && h("p", { class: "snippet", part: "snippet" }, h("bdi", {}, snippet)),
  );
  return h("li", { class: "result", part: "result" }, rankLead(context, index), text);
}
