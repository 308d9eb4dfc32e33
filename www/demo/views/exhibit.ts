import { translator } from "../../element/messages.ts";
import type { Answer } from "../../element/types.ts";
import { factsOf, type ViewContext } from "../../panel/context.ts";
import { h } from "../../panel/dom.ts";
import { colourOfMost } from "../../panel/groups.ts";
import { NEUTRAL } from "../../panel/palette.ts";
import type { Highlight } from "../../panel/state.ts";
import { adoptStyles } from "../../panel/styles.ts";
import { note } from "../../panel/views/parts.ts";
import styles from "./exhibit.css";

/** One of the panel's tabbed views, laid open in a box of its own. */
export class Exhibit {
  readonly #root: ShadowRoot;
  readonly #point: (highlight: Highlight | undefined) => void;

  constructor(host: Element, point: (highlight: Highlight | undefined) => void) {
    this.#root = host.attachShadow({ mode: "open" });
    this.#point = point;
    adoptStyles(this.#root, styles);
  }

  show(answer: Answer, view: (context: ViewContext) => HTMLElement): void {
    const expanded = new Set<string>();
    const coloured = answer.storylines.map(({ results }, index) => ({
      results,
      colour: answer.colors[index] ?? NEUTRAL,
    }));
    const context: ViewContext = {
      ...factsOf({ search: answer.search, findings: answer }),
      t: translator(),
      colourOf: (results) => colourOfMost(results, coloured),
      isExpanded: (key) => expanded.has(key),
      toggle: (key) => {
        if (!expanded.delete(key)) expanded.add(key);
        this.#draw(view(context));
        this.#root.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
      },
      point: this.#point,
      open: () => undefined,
    };
    this.#draw(view(context));
  }

  showLine(text: string): void {
    this.#draw(note(text));
  }

  #draw(content: HTMLElement): void {
    this.#point(undefined);
    this.#root.replaceChildren(h("div", { class: "panel" }, content));
  }
}
