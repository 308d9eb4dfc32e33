import { type ChoiceContext, nameOf } from "../context.ts";
import { button, h, onArrowKeys, onPointing, present, styled } from "../dom.ts";
import type { Group } from "../groups.ts";
import { icon } from "../icons.ts";
import type { PanelHooks, Translate } from "../state.ts";
import { keepingFocus, keepingStill } from "../steady.ts";
import { chosenResults, searchLink } from "./chosen.ts";
import { count, groupLabel, named, tool } from "./parts.ts";
import { depthQuestion } from "./tasks.ts";

/** One aspect narrows nothing. */
export const LEAST_CHIPS = 2;
/** The share of the row by which an arrow scrolls it. */
const SCROLL_STEP = 0.7;

/** One row of chips, an aspect each. Over another's page it also has a sheet, which lists the chosen results. */
export class Strip {
  readonly element: HTMLElement;
  /** The part of the sheet that scrolls. */
  readonly sheetBody = h("div", { class: "body" });
  readonly #row: HTMLElement;
  readonly #arrows = [this.#arrow("back", -1), this.#arrow("forward", 1)];
  readonly #sheetTop = h("div", { class: "header" });
  readonly #sheetFoot = h("div", { class: "foot" });
  readonly #sheet: HTMLElement | undefined;
  #listed: string | undefined;

  constructor(t: Translate, overPage: PanelHooks["overPage"]) {
    this.#row = h("div", { class: "chips", part: "chips", role: "toolbar", "aria-label": t("aspects") });
    // Firefox would make the row a tab stop of its own, because it scrolls.
    this.#row.tabIndex = -1;
    this.#sheet =
      overPage && h("div", { class: "sheet", role: "group" }, this.#sheetTop, this.sheetBody, this.#sheetFoot);
    const bar = h(
      "div",
      { class: "bar" },
      overPage && tool("open", t("openWhole"), "logo", overPage.openPanel),
      h("div", { class: "lens" }, this.#row, ...this.#arrows),
      overPage && tool("dismiss", t("dismissStrip"), "close", overPage.dismiss),
    );
    this.element = h("section", { class: "strip", "aria-label": t("aspects"), hidden: true }, bar, this.#sheet);
    onArrowKeys(this.#row);
    this.#row.addEventListener("focusin", ({ target }) => this.#focused(target as HTMLElement));
    this.#row.addEventListener("scroll", () => this.#showArrows(), { passive: true });
    new ResizeObserver(() => {
      this.reveal();
      this.#showArrows();
    }).observe(this.#row);
  }

  draw(context: ChoiceContext, chips: Group[]): void {
    this.element.hidden = chips.length < LEAST_CHIPS;
    const shown = this.element.hidden ? [] : chips;
    const chosen = shown.find(context.isChosen);
    const drawRow = (): void =>
      this.#row.replaceChildren(...shown.map((group) => chip(context, group, group === (chosen ?? shown[0]))));
    const closed = this.#listed;
    const redraw = (): void => {
      keepingStill(this.#row, "row", drawRow);
      this.#drawSheet(context, chosen);
    };
    // A row that was empty changes its size, which is watched.
    if (this.#row.hasChildNodes()) requestAnimationFrame(() => this.#showArrows());
    keepingFocus(this.element, redraw, () => this.#focusChip(closed));
  }

  /** Draws only what a task or a setting can change. */
  drawControls(context: ChoiceContext): void {
    const redraw = (): void => this.#sheetFoot.replaceChildren(...present([this.#listed && depthQuestion(context)]));
    keepingFocus(this.element, redraw, () => this.#focusChip(this.#listed));
  }

  clear(): void {
    this.element.hidden = true;
    this.#listed = undefined;
    for (const part of [this.#row, this.#sheetTop, this.sheetBody, this.#sheetFoot]) part.replaceChildren();
  }

  /** Scrolls the row, and nothing else, to a chip: by default the chosen one, unless the pointer is on the row. */
  reveal(chip = this.#row.querySelector(":scope:not(:hover) > [aria-pressed=true]")): void {
    if (!chip) return;
    const [row, { left, right }] = [this.#row.getBoundingClientRect(), chip.getBoundingClientRect()];
    const arrow = Number.parseFloat(getComputedStyle(this.#row).scrollPaddingLeft);
    this.#row.scrollLeft += Math.min(left - row.left - arrow, Math.max(0, right - row.right + arrow));
  }

  #drawSheet(context: ChoiceContext, chosen: Group | undefined): void {
    if (!this.#sheet) return;
    const { t } = context;
    this.#sheet.hidden = !chosen;
    const name = chosen && nameOf(t, chosen);
    const top = chosen && [
      h("h2", { class: "heading" }, named(context, chosen, groupLabel(nameOf(t, chosen), "name"))),
      searchLink(context, chosen),
      tool("close", t("close"), "close", () => context.choose(undefined)),
    ];
    this.#sheet.ariaLabel = name ?? null;
    this.#sheetTop.replaceChildren(...present(top ?? []));
    this.sheetBody.replaceChildren(...present(chosen ? chosenResults(context, chosen) : []));
    styled(this.#sheet, { "--colour": chosen?.colour ?? "" });
    if (this.#listed && chosen?.key !== this.#listed) this.sheetBody.scrollTop = 0;
    this.#listed = chosen?.key;
  }

  #focusChip(key: string | undefined): void {
    const chip = this.#row.querySelector(`[data-key="${key}"]`) ?? this.#row.firstElementChild;
    (chip as HTMLElement | null)?.focus({ preventScroll: true });
  }

  /** The row is one tab stop, which follows the focus. */
  #focused(chip: HTMLElement): void {
    if (chip === this.#row) return;
    for (const each of this.#row.querySelectorAll("button")) each.tabIndex = each === chip ? 0 : -1;
    if (chip.matches(":focus-visible")) this.reveal(chip);
  }

  /** For a mouse, which cannot scroll sideways. A keyboard reaches every chip without it. */
  #arrow(name: "back" | "forward", direction: number): HTMLElement {
    const arrow = h("span", { class: `arrow ${name}`, "aria-hidden": true, hidden: true }, icon(name));
    arrow.addEventListener("click", () => {
      const forward = getComputedStyle(this.#row).direction === "rtl" ? -1 : 1;
      const behavior = matchMedia("(prefers-reduced-motion)").matches ? "auto" : "smooth";
      this.#row.scrollBy({ left: forward * direction * SCROLL_STEP * this.#row.clientWidth, behavior });
    });
    return arrow;
  }

  #showArrows(): void {
    const before = Math.abs(this.#row.scrollLeft);
    const beyond = [before, this.#row.scrollWidth - this.#row.clientWidth - before];
    for (const [index, arrow] of this.#arrows.entries()) arrow.hidden = (beyond[index] ?? 0) < 2;
  }
}

function chip(context: ChoiceContext, group: Group, isTabStop: boolean): HTMLElement {
  const { t } = context;
  const chosen = context.isChosen(group);
  const buried = context.isBuried(group.results);
  const element = button(
    {
      class: buried ? "chip buried" : "chip",
      part: chosen ? "chip chosen" : "chip",
      title: buried && t("buried"),
      tabindex: isTabStop ? 0 : -1,
      "aria-pressed": chosen,
      "data-key": group.key,
      "data-group": group.key,
    },
    () => context.choose(chosen ? undefined : group),
    groupLabel(nameOf(t, group), "name"),
    count(context, group.results),
    buried && h("span", { class: "unseen" }, t("buried")),
  );
  onPointing(element, (inside) => context.point(inside ? group : undefined));
  return styled(element, { "--colour": group.colour });
}
