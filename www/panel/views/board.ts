import type { ChoiceContext } from "../context.ts";
import { h, present } from "../dom.ts";
import type { Arrangement } from "../groups.ts";
import type { Translate, ViewName } from "../state.ts";
import { keepingFocus } from "../steady.ts";
import { Header } from "./header.ts";
import { note } from "./parts.ts";
import { relatedView } from "./related.ts";
import { sourcesView } from "./sources.ts";
import { storylinesView } from "./storylines.ts";
import { tabList } from "./tabs.ts";
import { tasksBar } from "./tasks.ts";
import { timelineView } from "./timeline.ts";

/** The panel proper: a header, any tabs, the cards or another view, and a foot of tasks. */
export class Board {
  readonly element: HTMLElement;
  readonly header: Header;
  /** The part that scrolls. */
  readonly body = h("div", { class: "body", id: "view", part: "body" });
  readonly #top = h("div", { class: "top" });
  readonly #tabs = h("div");
  readonly #foot = h("div", { class: "foot" });
  readonly #announcer = h("p", { class: "unseen", role: "status" });

  constructor(t: Translate, collapse: (() => void) | undefined) {
    this.header = new Header(t, collapse);
    const attributes = { class: "panel", part: "panel", "aria-label": t("storylines") };
    this.element = h("section", attributes, this.#top, this.body, this.#foot, this.#announcer);
  }

  /** With `controlsOnly` the view is left alone. */
  draw(context: ChoiceContext, arrangement: Arrangement, controlsOnly: boolean): void {
    const views = viewsOf(context, arrangement);
    // A remembered view may come with a later state, so the wish for it is kept.
    const view = views.has(context.view) ? context.view : "storylines";
    const tabs = views.size > 1 && tabList(context.t, [...views.keys()], view, context.select);
    const redraw = (): void => {
      if (!this.#top.hasChildNodes()) this.#top.append(this.header.element, this.#tabs);
      this.header.draw(context, arrangement);
      this.#tabs.replaceChildren(...present([tabs]));
      this.#foot.replaceChildren(...present([tasksBar(context)]));
      this.#nameBody(tabs ? view : undefined);
      if (!controlsOnly) this.body.replaceChildren(...present([views.get(view)?.()]));
    };
    keepingFocus(this.element, redraw, () => this.focus());
  }

  showLine(text: string): void {
    this.body.replaceChildren(note(text));
    this.announce(text);
  }

  /** Says a line to screen readers only. */
  announce(text: string): void {
    this.#announcer.textContent = text;
  }

  clear(): void {
    for (const part of [this.#top, this.body, this.#foot, this.#announcer]) part.replaceChildren();
    this.#nameBody(undefined);
  }

  /** Scrolls the cards, and nothing else, to the chosen group. */
  reveal(): void {
    const chosen = this.body.querySelector("[aria-pressed=true]")?.closest(".card");
    if (chosen) this.body.scrollTop += chosen.getBoundingClientRect().top - this.body.getBoundingClientRect().top;
  }

  focus(): void {
    const first = this.element.querySelector<HTMLElement>("[data-key=collapse]") ?? this.body.querySelector("button");
    first?.focus({ preventScroll: true });
  }

  #nameBody(view: ViewName | undefined): void {
    this.body.role = view ? "tabpanel" : null;
    if (view) this.body.setAttribute("aria-labelledby", `tab-${view}`);
    else this.body.removeAttribute("aria-labelledby");
  }
}

/** The views that have something to show. */
function viewsOf(context: ChoiceContext, arrangement: Arrangement): Map<ViewName, () => HTMLElement> {
  const { findings, sources, related } = context.state;
  const { timeline } = findings;
  const views = new Map<ViewName, () => HTMLElement>([["storylines", () => storylinesView(context, arrangement)]]);
  if (timeline) views.set("timeline", () => timelineView(context, timeline));
  if (sources) views.set("sources", () => sourcesView(context, sources));
  if (related?.length) views.set("related", () => relatedView(context, related));
  return views;
}
