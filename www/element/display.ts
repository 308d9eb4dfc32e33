import type { Storyline } from "../lib/index.ts";
import { Marks } from "../live/marks.ts";
import { Panel } from "../panel/panel.ts";
import type { Highlight, PanelState } from "../panel/state.ts";
import { adoptStyles } from "../panel/styles.ts";
import styles from "./element.css";
import { type Messages, translator } from "./messages.ts";

/** The element's shadow root, and its marks on the page. */
export class Display {
  readonly #root: ShadowRoot;
  readonly #choose: (storyline: Storyline | null) => void;
  readonly #marks = new Marks();
  #t = translator();
  #panel = this.#newPanel();
  #state: PanelState | undefined;
  #boxes: Element[][] = [];
  #highlights: [pointed: Highlight | undefined, chosen?: Highlight] = [undefined];
  #chosen: Storyline | null = null;

  constructor(host: Element, choose: (storyline: Storyline | null) => void) {
    this.#root = host.attachShadow({ mode: "open" });
    this.#choose = choose;
    adoptStyles(this.#root, styles);
  }

  /** Starts afresh, because a panel keeps the text that it was made with. */
  useMessages(messages: Messages | undefined): void {
    this.clear();
    this.#t = translator(messages);
    this.#panel = this.#newPanel();
  }

  useTheme(theme: "light" | "dark"): void {
    this.#panel.element.style.colorScheme = theme;
  }

  /** Says which elements show each result. */
  useBoxes(boxes: Element[][]): void {
    this.#boxes = boxes;
    this.#marks.show(boxes, ...this.#highlights);
  }

  /** Draws a state, and returns the colour of each storyline. */
  show(state: PanelState): string[] {
    this.#state = state;
    this.#panel.show(state);
    this.#attach();
    return this.#panel.colours.storylines;
  }

  showLine(key: "working" | "failed", ...values: string[]): void {
    this.#attach();
    this.#panel.showLine(this.#t(key, ...values));
  }

  clear(): void {
    this.#panel.clear();
    this.#root.replaceChildren();
  }

  #attach(): void {
    if (!this.#panel.element.parentNode) this.#root.append(this.#panel.element);
  }

  #newPanel(): Panel {
    return new Panel(this.#t, { mark: (pointed, chosen) => this.#mark(pointed, chosen) });
  }

  /** Unlike the panel's `choose` hook, this also hears of a choice that a new answer changes or ends. */
  #mark(pointed: Highlight | undefined, chosen: Highlight | undefined): void {
    this.#highlights = [pointed, chosen];
    this.#marks.show(this.#boxes, pointed, chosen);
    const storyline = this.#state?.findings.storylines.find(({ results }) => results === chosen?.results) ?? null;
    if (storyline === this.#chosen) return;
    this.#chosen = storyline;
    this.#choose(storyline);
  }
}
