import type { ViewContext } from "../context.ts";
import { h, link } from "../dom.ts";
import { siteOf } from "../results.ts";
import type { RelatedSearch } from "../state.ts";
import { note, site } from "./parts.ts";

const MOST_PAGES = 3;

export function relatedView({ t }: ViewContext, searches: RelatedSearch[]): HTMLElement {
  return h("div", { class: "related" }, note(t("relatedIntro")), h("ul", {}, ...searches.map(entry)));
}

function entry(search: RelatedSearch): HTMLElement {
  const pages = search.pages
    .slice(0, MOST_PAGES)
    .map(({ url, title }) =>
      h("li", { class: "shared" }, link(url, { dir: "auto" }, title || url), " ", site(siteOf({ url }))),
    );
  return h(
    "li",
    { class: "entry" },
    h("h3", {}, link(search.link, { class: "label", dir: "auto" }, search.query)),
    h("ul", {}, ...pages),
  );
}
