import type { Storyline } from "storylines";
import type { Answer, Messages, StorylinesEventMap, StorylinesPanel } from "storylines/element";
import { list, pages, search } from "./data.ts";

/** Every key of the interface text. A site may have translated them all. */
const KEYS = [
  ...(["storylines", "timeline", "sources", "related", "views", "oneResult", "resultCount", "rank", "ranks"] as const),
  ...(["buried", "moreResults", "moreStorylines", "moreThreads", "fewer", "leftovers", "noStorylines"] as const),
  ...(["openedBefore", "copy", "copied", "copyRefused", "save", "collapse", "lookDeeper", "lookDeeperHint"] as const),
  ...(["alwaysDeeper", "gathering", "readPages", "readPagesHint", "reading", "stop", "buzzing", "undated"] as const),
  ...(["authorities", "hubs", "citedBy", "newSource", "linkCount", "noSources", "relatedIntro"] as const),
  ...(["working", "failed"] as const),
] satisfies (keyof Messages)[];

/** Writes what happened on the page, where the test reads it. */
function report(name: string, value: unknown): void {
  document.body.dataset[name] = JSON.stringify(value);
}

function summary({ search, storylines, ungrouped, colors, timeline, sources }: Answer): unknown {
  return {
    query: search.query,
    storylines: storylines.map(({ results }) => results).sort(),
    ungrouped,
    colors: colors.map((color) => CSS.supports("color", color)),
    timeline: timeline && [timeline.threads.length, timeline.buzz.undated],
    sources: sources && [sources.authorities[0]?.url, sources.results.length],
  };
}

function panel(id: string, attributes: Record<string, string> = {}): StorylinesPanel {
  const element = document.createElement("storylines-panel");
  for (const [name, value] of Object.entries({ id, ...attributes })) element.setAttribute(name, value);
  element.addEventListener("storylines-answer", ({ detail }) => {
    report(id, element.answer === detail && summary(detail));
  });
  document.querySelector("main")?.append(element);
  return element;
}

document.querySelector("ol")?.insertAdjacentHTML("beforeend", list);
panel("read", { for: "#results", query: "harbour" });
Object.assign(panel("given"), { search, pages });

const translated = panel("translated", { hide: "timeline sources" });
translated.search = search;
translated.pages = pages;
translated.messages = Object.fromEntries(KEYS.map((key) => [key, `«${key}»`]));

panel("broken").search = JSON.parse(`{ "query": "harbour", "results": [{ "title": 7 }] }`);

document.addEventListener("storylines-choose", ({ detail }: StorylinesEventMap["storylines-choose"]) => {
  const storyline: Storyline | null = detail;
  report("chosen", storyline && [storyline.results, storyline.core.length > 0]);
});
document.addEventListener("storylines-error", ({ detail }) => report("error", detail.message.split(":")[0]));
