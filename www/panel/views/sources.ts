import type { Authority, Hub, Section } from "../../lib/index.ts";
import type { ViewContext } from "../context.ts";
import { type Child, h, link, onPointing, webAddress } from "../dom.ts";
import { colourAt } from "../palette.ts";
import { identityOf, siteOf } from "../results.ts";
import type { Sources } from "../state.ts";
import { badge, expander, note, resultAt, resultList, site } from "./parts.ts";

const MOST_AUTHORITIES = 8;
const MOST_HUBS = 5;
const MOST_SECTIONS = 3;

export function sourcesView(context: ViewContext, sources: Sources): HTMLElement {
  const { t } = context;
  const authorities = sources.authorities.filter(({ citedBy }) => citedBy.length > 0).slice(0, MOST_AUTHORITIES);
  const hubs = sources.hubs.filter(({ sections }) => sections.length > 0).slice(0, MOST_HUBS);
  return h(
    "div",
    { class: "sources" },
    authorities.length + hubs.length === 0 && note(t("noSources")),
    ...group(
      t("authorities"),
      authorities.map((authority) => authorityEntry(context, sources, authority)),
    ),
    ...group(
      t("hubs"),
      hubs.map((hub) => hubEntry(context, sources, hub)),
    ),
  );
}

function group(heading: string, entries: HTMLElement[]): Child[] {
  return entries.length > 0 ? [h("h3", { class: "group" }, heading), h("ul", {}, ...entries)] : [];
}

function authorityEntry(context: ViewContext, sources: Sources, { url, title, citedBy, page }: Authority): HTMLElement {
  const { state, t } = context;
  const results = citedBy.flatMap((citing) => sources.results[citing] ?? []).sort((a, b) => a - b);
  // A result whose page could not be read is no page of the topic, yet it is not new either.
  const own =
    page === undefined
      ? state.search.results.findIndex((result) => sameResult(result.url, url))
      : (sources.results[page] ?? -1);
  const key = `authority-${url}`;
  const name = own >= 0 ? resultAt(context, own).title : title || url;
  const entry = h(
    "li",
    { class: "entry authority", part: "source" },
    h("p", {}, link(url, { dir: "auto" }, name), " ", site(siteOf({ url })), " ", own < 0 && badge(t("newSource"))),
    expander(context, key, t("citedBy", results.length)),
    context.isExpanded(key) && resultList(context, results),
  );
  onPointing(entry, (inside) => context.point(inside ? { results, colour: colourAt(0) } : undefined));
  return entry;
}

function sameResult(a: string | undefined, b: string): boolean {
  return a !== undefined && identityOf({ title: "", url: a }) === identityOf({ title: "", url: b });
}

function hubEntry(context: ViewContext, sources: Sources, { url, page, sections }: Hub): HTMLElement {
  const row = (section: Section): HTMLElement =>
    h(
      "li",
      { class: "section" },
      link(sectionAddress(url, section), { dir: "auto" }, section.text || url),
      h("span", { class: "site" }, context.t("linkCount", section.links.length)),
    );
  return h(
    "li",
    { class: "entry hub", part: "source" },
    h(
      "p",
      {},
      h("bdi", { class: "label" }, resultAt(context, sources.results[page] ?? 0).title),
      " ",
      site(siteOf({ url })),
    ),
    h("ul", {}, ...sections.slice(0, MOST_SECTIONS).map(row)),
  );
}

function sectionAddress(page: string, { fragment }: Section): string | undefined {
  const url = webAddress(page);
  if (url && fragment) url.hash = fragment;
  return url?.href;
}
