import { h, styled } from "../../www/panel/dom.ts";
import { type Area, freeColumn, type Layout, sideColumn, startsInView } from "./free-space.ts";

/** With this much of the panel in the window, its first labels are. */
const PANEL_IN_VIEW = "0px 0px -240px 0px";

/** What the panel may cover. */
export type Reach = "nothing" | "sidebar" | "results";

/** Places the panel: in a column beside the results, along which it follows the scrolling, or over them. */
export class Rail {
  readonly element = h("div", { class: "rail", hidden: true });
  /** Whether there is free space for it on the first screen. */
  hasRoom = false;
  /** Whether its labels are on the first screen. */
  prominent = false;
  #wanted = false;
  #scrolledTo = false;
  #position = "";

  constructor(panel: HTMLElement, cameOrWent: () => void) {
    this.element.append(panel);
    const seen = (entries: IntersectionObserverEntry[]): void => {
      this.#scrolledTo = entries.at(-1)?.isIntersecting ?? false;
      cameOrWent();
    };
    new IntersectionObserver(seen, { rootMargin: PANEL_IN_VIEW }).observe(panel);
  }

  get inView(): boolean {
    return !this.element.hidden && (this.prominent || this.#scrolledTo);
  }

  /** Returns the column in which it would stand. This only measures, so that the page is laid out once. */
  find(layout: Layout | undefined, reach: Reach): Area | undefined {
    const free = layout && freeColumn(layout);
    this.hasRoom = layout !== undefined && startsInView(free, layout);
    const column = this.hasRoom || reach === "nothing" ? free : layout && sideColumn(layout);
    this.prominent = reach === "results" || (layout !== undefined && startsInView(column, layout));
    return column;
  }

  /** With no column, it stands over the results. `later` lets a frame be painted before it appears. */
  show(column: Area | undefined, later: boolean): void {
    this.#wanted = true;
    if (later) requestAnimationFrame(() => setTimeout(() => (this.element.hidden = !this.#wanted)));
    else this.element.hidden = false;
    this.element.classList.toggle("over", column === undefined);
    if (!column) return;
    const { left, right, top, bottom } = column;
    const position = [left, top].map(Math.round).join();
    // A visible box that moves counts as a layout shift; one that is laid out afresh does not.
    if (this.#position && position !== this.#position && !this.element.matches(":focus-within, :hover"))
      this.element.parentNode?.insertBefore(this.element, this.element.nextSibling);
    this.#position = position;
    styled(this.element, {
      "--left": `${left}px`,
      "--top": `${top}px`,
      "--width": `${right - left}px`,
      "--height": `${bottom - top}px`,
    });
  }

  hide(): void {
    this.element.hidden = true;
    this.prominent = this.#wanted = false;
    this.#position = "";
  }
}
