import { Marks } from "../live/marks.ts";
import type { Highlight } from "../panel/state.ts";

/** Not `hidden`, which a site's own `display` overrides, and which would keep the row from being read again. */
const FILTERED_OUT = "data-storylines-filtered";

let hidingRule: CSSStyleSheet | undefined;

/** The rows of the page's list, which are marked, dimmed or hidden. */
export class Rows {
  readonly #marks = new Marks();
  #boxes: Element[][] = [];
  #pointed: Highlight | undefined;
  #chosen: Highlight | undefined;
  #filters = false;
  #hidden = new Set<Element>();

  /** Says which elements show each result. */
  useBoxes(boxes: Element[][]): void {
    this.#boxes = boxes;
    this.#apply();
  }

  /** Says whether a choice hides the other rows, or dims them. */
  useFilter(filters: boolean): void {
    this.#filters = filters;
    this.#apply();
  }

  highlight(pointed: Highlight | undefined, chosen: Highlight | undefined): void {
    this.#pointed = pointed;
    this.#chosen = chosen;
    this.#apply();
  }

  #apply(): void {
    const members = new Set(this.#chosen?.results);
    const others = this.#chosen ? this.#boxes.filter((_, index) => !members.has(index)).flat() : [];
    this.#hide(this.#filters ? others : []);
    // Where only the chosen rows are left, there is nothing to tell them from.
    const standsAlone = this.#chosen && (this.#filters || !others.some((row) => row.isConnected));
    if (standsAlone) this.#marks.clear();
    else this.#marks.show(this.#boxes, this.#pointed, this.#chosen);
  }

  #hide(rows: Element[]): void {
    const hidden = new Set(rows);
    for (const row of [...this.#hidden, ...hidden]) row.toggleAttribute(FILTERED_OUT, hidden.has(row));
    this.#hidden = hidden;
    const root = rows.find((row) => row.isConnected)?.getRootNode();
    if (root) adoptHidingRule(root as Document | ShadowRoot);
  }
}

function adoptHidingRule(root: DocumentOrShadowRoot): void {
  if (!hidingRule) {
    hidingRule = new CSSStyleSheet();
    hidingRule.replaceSync(`[${FILTERED_OUT}] { display: none !important; }`);
  }
  if (!root.adoptedStyleSheets.includes(hidingRule)) root.adoptedStyleSheets.push(hidingRule);
}
