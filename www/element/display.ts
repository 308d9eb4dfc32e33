import { themeBehind } from "../live/theme.ts";
import { h } from "../panel/dom.ts";
import { Panel } from "../panel/panel.ts";
import type { Highlight, PanelState } from "../panel/state.ts";
import { adoptStyles } from "../panel/styles.ts";
import styles from "./element.css";
import { type Messages, translator } from "./messages.ts";
import { Rows } from "./rows.ts";
import type { Emit } from "./types.ts";

/** The element's shadow root, and what it does to the rows of the page. */
export class Display {
  readonly rows = new Rows();
  readonly #root: ShadowRoot;
  readonly #emit: Emit;
  readonly #noteChoice: (results: number[]) => void;
  /** Holds the strip's height from the moment that there are rows, so that they do not jump when the chips come. */
  readonly #room = h("div", { class: "room", part: "room" });
  #messages: Messages | undefined;
  #t = translator();
  #panel = this.#newPanel();
  #chosen: number[] | undefined;
  #isStrip = false;
  #isDrawn = false;
  #needsRoom = false;

  constructor(host: Element, emit: Emit, noteChoice: (results: number[]) => void) {
    this.#root = host.attachShadow({ mode: "open" });
    this.#emit = emit;
    this.#noteChoice = noteChoice;
    adoptStyles(this.#root, styles);
  }

  get messages(): Messages | undefined {
    return this.#messages;
  }

  /** Starts afresh, because a panel keeps the text that it was made with. */
  useMessages(messages: Messages | undefined): void {
    this.clear();
    this.#messages = messages;
    this.#t = translator(messages);
    this.#panel = this.#newPanel();
  }

  matchTheme(): void {
    const theme = themeBehind(this.#root.host);
    for (const root of [this.#panel.element, this.#room]) root.style.colorScheme = theme;
  }

  useLayout(isStrip: boolean): void {
    this.#isStrip = isStrip;
    this.#attach();
  }

  keepRoom(isNeeded: boolean): void {
    this.#needsRoom = isNeeded;
    this.#attach();
  }

  /** Draws a state, and returns the colour of each storyline. */
  show(state: PanelState): string[] {
    this.#reveal();
    this.#panel.show(state);
    return this.#panel.colours.storylines;
  }

  showWorking(): void {
    this.#reveal();
    this.#panel.showLine(this.#t("working"));
  }

  /** A strip has no place for a line, and a site's visitors lose nothing without it. */
  showFailure(cause: string, isNew: boolean): void {
    const line = this.#t("failed", cause);
    this.#reveal();
    this.#panel.showLine(line);
    if (this.#isStrip && isNew) console.error(line);
  }

  chooseAspect(index: number | undefined): void {
    this.#panel.chooseAspect(index);
  }

  clear(): void {
    this.#panel.clear();
    this.rows.useBoxes([]);
    this.#isDrawn = false;
    this.#attach();
  }

  #reveal(): void {
    this.#isDrawn = true;
    this.matchTheme();
    this.#attach();
  }

  #attach(): void {
    const isDrawn = this.#isDrawn;
    holdOnly(this.#room, isDrawn && this.#panel.strip);
    holdOnly(this.#root, this.#isStrip ? (isDrawn || this.#needsRoom) && this.#room : isDrawn && this.#panel.element);
  }

  #newPanel(): Panel {
    return new Panel(this.#t, {
      mark: (pointed, chosen) => this.#mark(pointed, chosen),
      choose: (storyline) => this.#emit("storylines-choose", storyline ?? null),
      chooseAspect: (aspect) => this.#emit("storylines-aspect", aspect ?? null),
    });
  }

  #mark(pointed: Highlight | undefined, chosen: Highlight | undefined): void {
    this.rows.highlight(pointed, chosen);
    if (chosen?.results === this.#chosen) return;
    this.#chosen = chosen?.results;
    this.#noteChoice(this.#chosen ?? []);
  }
}

/** Leaves a child that is already there alone, because moving it would lose the focus. */
function holdOnly(parent: ParentNode, child: Element | false): void {
  if (!child) parent.replaceChildren();
  else if (child.parentNode !== parent) parent.replaceChildren(child);
}
