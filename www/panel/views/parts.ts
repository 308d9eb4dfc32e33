import type { SearchResult } from "../../lib/index.ts";
import type { ViewContext } from "../context.ts";
import { button, type Child, h, link, onFollow } from "../dom.ts";
import { type IconName, icon } from "../icons.ts";
import { addressOf, identityOf, siteOf } from "../results.ts";
import type { Highlight, Translate } from "../state.ts";

export function resultAt({ state }: ViewContext, index: number): SearchResult {
  return state.search.results[index] as SearchResult;
}

/** A result as a line of a list, led by its rank unless another `lead` is given. */
export function resultRow(context: ViewContext, index: number, lead = rankLead(context, index)): HTMLElement {
  const text = h("span", { class: "text" }, resultTitle(context, index), " ", ...resultFacts(context, index));
  return h("li", { class: "result", part: "result" }, lead, text);
}

export function resultTitle(context: ViewContext, index: number): HTMLElement {
  const result = resultAt(context, index);
  const title = link(addressOf(result), { dir: "auto", "data-key": `result-${identityOf(result)}` }, result.title);
  // A title may be cut short.
  title.addEventListener("pointerenter", () => {
    title.title = title.scrollWidth > title.clientWidth ? result.title : "";
  });
  onFollow(title, () => context.open(index));
  return title;
}

/** Its site, and whether it was opened before. */
export function resultFacts(context: ViewContext, index: number): Child[] {
  const result = resultAt(context, index);
  const opened = context.state.opened?.includes(result.url ?? result.link ?? "");
  return [!context.oneSite && site(siteOf(result)), opened && " ", opened && badge(context.t("openedBefore"))];
}

/** Its rank, or the kind of a result that has none. */
export function rankLead({ t, state, rankOf }: ViewContext, index: number): HTMLElement {
  const [kind, rank = 0] = [state.kinds?.[index], rankOf(index)];
  if (kind) return h("span", { class: "lead kind" }, t(`kind_${kind}`));
  return h("span", { class: "lead rank", title: t("rank", rank) }, String(rank));
}

export function resultList(context: ViewContext, results: number[], style = "results"): HTMLElement {
  return h("ul", { class: style }, ...results.map((index) => resultRow(context, index)));
}

export function site(name: string | undefined): Child {
  return name !== undefined && h("bdi", { class: "site" }, name);
}

/** A label keeps its own case, but reads as a heading: "bird flu" is drawn with a capital, and "iPhone" is left alone. */
export function groupLabel(text: string, style = "label"): HTMLElement {
  const lowerCase = /^\p{Ll}+(\s|$)/u.test(text);
  return h("bdi", { class: lowerCase ? `${style} capital` : style, part: "label" }, text);
}

/** A group's label, flagged if the first page has none of its results. */
export function named({ t, isBuried }: ViewContext, { results }: Highlight, label: HTMLElement): HTMLElement {
  return h("span", { class: "named" }, label, isBuried(results) && badge(t("buried")));
}

export function count({ t }: ViewContext, results: number[]): HTMLElement {
  return h("span", { class: "count", title: countText(t, results.length) }, String(results.length));
}

export function countText(t: Translate, count: number): string {
  return count === 1 ? t("oneResult") : t("resultCount", count);
}

/** A button that shows only an icon. */
export function tool(key: string, name: string, picture: IconName, action: () => void): HTMLButtonElement {
  return button({ class: "tool", "data-key": key, title: name, "aria-label": name }, action, icon(picture));
}

export function badge(text: string): HTMLElement {
  return h("span", { class: "badge" }, text);
}

export function note(text: string): HTMLElement {
  return h("p", { class: "note" }, text);
}

/** A button that shows or hides the part of a view that `key` names. */
export function expander(context: ViewContext, key: string, ...children: Child[]): HTMLElement {
  const attributes = { class: "expander", "data-key": key, "aria-expanded": context.isExpanded(key) };
  return button(attributes, () => context.toggle(key), ...children, icon("expand"));
}
