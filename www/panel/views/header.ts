import type { ViewContext } from "../context.ts";
import { h, present, styled } from "../dom.ts";
import type { Arrangement } from "../groups.ts";
import { icon } from "../icons.ts";
import type { Translate } from "../state.ts";
import { menuItems } from "./menu.ts";
import { countText, tool } from "./parts.ts";

const MESSAGE_MS = 4000;
const MENU_GAP = 4;

/** The panel's one row above its labels. It outlives each drawing, so that an open menu stays open. */
export class Header {
  readonly element: HTMLElement;
  readonly #summary = h("span", { class: "summary" });
  readonly #message = h("p", { class: "message", role: "status" });
  readonly #menu = h("div", { class: "menu", part: "menu", popover: "auto" });
  readonly #opener: HTMLButtonElement;
  #items = (): (Node | string)[] => [];

  constructor(t: Translate, collapse: (() => void) | undefined) {
    this.#opener = tool("menu", t("menu"), "menu", () => undefined);
    this.#opener.popoverTargetElement = this.#menu;
    this.#menu.addEventListener("beforetoggle", ({ newState }) => newState === "open" && this.#prepareMenu());
    this.element = h(
      "div",
      { class: "header", part: "header" },
      icon("logo"),
      h("h2", {}, t("storylines")),
      this.#summary,
      this.#opener,
      this.#menu,
      collapse && tool("collapse", t("collapse"), "collapse", collapse),
      this.#message,
    );
  }

  get menuIsOpen(): boolean {
    return this.#menu.matches(":popover-open");
  }

  draw(context: ViewContext, arrangement: Arrangement): void {
    const { state, t } = context;
    this.#summary.textContent = countText(t, state.search.results.length);
    this.#items = () => present(menuItems(context, arrangement, (message) => this.#finish(message)));
    this.#opener.hidden = arrangement.cards.length === 0 && !state.depth && !state.strip;
    if (this.menuIsOpen) this.#menu.replaceChildren(...this.#items());
  }

  /** A popover is laid out against the window, so it is told where its button is, and closes when that moves. */
  #prepareMenu(): void {
    this.#menu.replaceChildren(...this.#items());
    const { left, right } = this.element.getBoundingClientRect();
    const { top, bottom } = this.#opener.getBoundingClientRect();
    const end =
      getComputedStyle(this.element).direction === "rtl" ? left : document.documentElement.clientWidth - right;
    const upwards = top > innerHeight / 2;
    const offset = (upwards ? innerHeight - top : bottom) + MENU_GAP;
    styled(this.#menu, {
      "inset-block": upwards ? `auto ${offset}px` : `${offset}px auto`,
      "inset-inline": `auto ${end + MENU_GAP}px`,
      "max-block-size": `${innerHeight - offset - MENU_GAP}px`,
    });
    addEventListener("scroll", () => this.#closeMenu(), { once: true });
  }

  #closeMenu(): void {
    if (this.menuIsOpen) this.#menu.hidePopover();
  }

  #finish(message = ""): void {
    this.#closeMenu();
    this.#message.textContent = message;
    setTimeout(() => this.#message.replaceChildren(), MESSAGE_MS);
  }
}
