import { type ChoiceContext, factsOf } from "./context.ts";
import { type Arrangement, arrange, colourOfMost, coloursOf, type Group, NO_PLACES } from "./groups.ts";
import type { Highlight, PanelHooks, PanelMemory, PanelState, Translate, ViewName } from "./state.ts";
import { focusedIn, keepingStill, scrollingWith, scrollOnceShown } from "./steady.ts";
import { Board } from "./views/board.ts";
import { Strip } from "./views/strip.ts";

const NOTHING: Arrangement = { cards: [], chips: [], leftovers: [], places: NO_PLACES };

/**
 * The one renderer. It draws a search twice, as the cards of `element` and as the chips of `strip`, with one choice
 * between them. Put either or both in a shadow root that has the panel's styles (`adoptStyles`).
 */
export class Panel {
  readonly element: HTMLElement;
  readonly strip: HTMLElement;
  readonly #t: Translate;
  readonly #hooks: PanelHooks;
  readonly #board: Board;
  readonly #strip: Strip;
  #state: PanelState | undefined;
  #arrangement = NOTHING;
  #expanded = new Set<string>();
  #view: ViewName = "storylines";
  #chosen: Group | undefined;
  #pointed: Highlight | undefined;
  /** Noted as it changes: to ask an element would lay out the whole page. */
  #scrolled: PanelMemory["scrolled"] = [0, 0];
  /** Whether the last answer was drawn around the pointer or the focus, and is to be tidied when they have left. */
  #held = false;

  constructor(t: Translate, hooks: PanelHooks = {}) {
    this.#t = t;
    this.#hooks = hooks;
    this.#board = new Board(t, hooks.collapse);
    this.#strip = new Strip(t, hooks.overPage);
    this.element = this.#board.element;
    this.strip = this.#strip.element;
    for (const [index, scroller] of [this.#board.body, this.#strip.sheetBody].entries()) {
      scroller.addEventListener("scroll", () => (this.#scrolled[index] = scroller.scrollTop), { passive: true });
    }
    this.#listen(this.element, () => hooks.collapse?.());
    this.#listen(this.strip, () => hooks.overPage?.dismiss());
  }

  /** The colour of each storyline and aspect, by its index. */
  get colours(): ReturnType<typeof coloursOf> {
    return this.#state ? coloursOf(this.#state.findings, this.#arrangement) : { storylines: [], aspects: [] };
  }

  /** How many groups there are to choose from, and whether there is a view beside them. */
  get offer(): { groups: number; otherViews: boolean } {
    const { cards, chips } = this.#arrangement;
    const { findings, sources, related } = this.#state ?? {};
    return {
      groups: Math.max(cards.length, chips.length),
      otherViews: Boolean(findings?.timeline || sources || related?.length),
    };
  }

  get memory(): PanelMemory {
    return {
      places: this.#arrangement.places,
      chosen: this.#chosen?.key,
      expanded: [...this.#expanded],
      view: this.#view,
      scrolled: [...this.#scrolled],
    };
  }

  /** Draws a state. For the same query, groups keep their places and what is open stays open. */
  show(state: PanelState): void {
    if (state.search.query !== this.#state?.search.query) this.clear();
    const before = this.#state;
    this.#state = state;
    const ended = (["deeper", "reading"] as const).find((task) => before?.[task]?.running && !state[task]?.running);
    if (ended) this.#board.announce(state[ended]?.note ?? "");
    if (!before) this.#begin(state);
    else if (state.findings !== before.findings) this.#rearrange(state);
    else {
      const changed = (["opened", "sources", "related"] as const).some((part) => state[part] !== before[part]);
      // Progress must not replace a link under the pointer.
      this.#draw(changed ? "still" : "controls");
    }
    this.#mark();
  }

  /** Shows one line in place of any findings. */
  showLine(text: string): void {
    this.clear();
    this.#board.showLine(text);
  }

  /** Forgets the search, and takes the marks off the page. */
  clear(): void {
    const chosen = this.#chosen;
    this.#state = this.#chosen = this.#pointed = undefined;
    this.#arrangement = NOTHING;
    this.#view = "storylines";
    this.#expanded.clear();
    this.#board.clear();
    this.#strip.clear();
    this.#mark();
    this.#reportChoice(chosen);
  }

  /** Chooses an aspect by its index in the findings, or lets go of whatever is chosen. */
  chooseAspect(index: number | undefined): void {
    const aspect = this.#state?.findings.aspects[index ?? -1];
    if (aspect === undefined && !this.#chosen) return;
    this.#choose(this.#arrangement.chips.find((chip) => chip.aspect === aspect));
  }

  /** Moves the focus to the panel, and scrolls its cards to the chosen group. */
  focus(): void {
    this.#board.reveal();
    this.#board.focus();
  }

  #listen(root: HTMLElement, leave: () => void): void {
    root.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || this.#board.header.menuIsOpen) return;
      if (this.#chosen) this.#choose(undefined);
      else leave();
    });
    // Later, because in the midst of these events the pointer or the focus is nowhere.
    const tidy = (): unknown => this.#held && this.#state && this.#rearrange(this.#state);
    root.addEventListener("pointerleave", () => setTimeout(tidy));
    root.addEventListener("focusout", () => setTimeout(() => this.#isAttended() || tidy()));
    // The person may be leaving by a link, and how far they scrolled is kept only now.
    root.addEventListener("click", () => this.#remember());
  }

  #isAttended(): boolean {
    return [this.element, this.strip].some((root) => root.matches(":hover") || focusedIn(root));
  }

  #begin(state: PanelState): void {
    const { places = NO_PLACES, chosen, expanded, view = "storylines", scrolled = [0, 0] } = state.memory ?? {};
    this.#expanded = new Set(expanded);
    this.#view = view;
    this.#scrolled = [...scrolled];
    this.#held = false;
    this.#take(arrange(state, places, false), chosen);
    scrollOnceShown(this.#board.body, scrolled[0]);
    scrollOnceShown(this.#strip.sheetBody, scrolled[1]);
  }

  #rearrange(state: PanelState): void {
    this.#held = this.#isAttended();
    this.#pointed = undefined;
    this.#take(arrange(state, this.#arrangement.places, this.#held), this.#chosen?.key);
  }

  #take(arrangement: Arrangement, chosenKey: string | undefined): void {
    const before = this.#chosen;
    this.#arrangement = arrangement;
    this.#chosen = [...arrangement.cards, ...arrangement.chips].find(({ key }) => key === chosenKey);
    this.#draw("still");
    this.#mark();
    this.#reportChoice(before);
    // Storing must not hold up the drawing.
    setTimeout(() => this.#remember());
  }

  #choose(group: Group | undefined): void {
    const before = this.#chosen;
    this.#chosen = group;
    scrollingWith(this.#board.body, (group ?? before)?.key ?? "", () => this.#draw());
    this.#strip.reveal();
    this.#mark();
    this.#reportChoice(before);
    this.#remember();
  }

  /** `still` keeps the group under the pointer in its place; `controls` leaves the groups and the view alone. */
  #draw(how?: "still" | "controls"): void {
    if (!this.#state) return;
    const context = this.#context(this.#state);
    const drawBoard = (): void => this.#board.draw(context, this.#arrangement, how === "controls");
    if (how === "still") keepingStill(this.#board.body, "column", drawBoard);
    else drawBoard();
    if (how !== "controls") this.#strip.draw(context, this.#arrangement.chips);
    this.#strip.drawControls(context);
  }

  #context(state: PanelState): ChoiceContext {
    return {
      ...factsOf(state),
      t: this.#t,
      colourOf: (results) => colourOfMost(results, this.#arrangement.cards),
      isExpanded: (key) => this.#expanded.has(key),
      toggle: (key) => {
        if (!this.#expanded.delete(key)) this.#expanded.add(key);
        this.#draw();
      },
      point: (highlight) => {
        this.#pointed = highlight;
        this.#mark();
      },
      open: (result) => this.#hooks.open?.(result),
      chosen: this.#chosen,
      isChosen: ({ key, aspect }) =>
        key === this.#chosen?.key || (aspect !== undefined && aspect === this.#chosen?.aspect),
      choose: (group) => this.#choose(group),
      view: this.#view,
      select: (view) => this.#select(view),
    };
  }

  #select(view: ViewName): void {
    this.#view = view;
    this.#draw();
    this.#board.body.scrollTop = 0;
    this.#remember();
  }

  #mark(): void {
    this.#hooks.mark?.(this.#pointed, this.#chosen);
  }

  #reportChoice(before: Group | undefined): void {
    const { storyline, aspect } = this.#chosen ?? {};
    if (storyline !== before?.storyline) this.#hooks.choose?.(storyline);
    if (aspect !== before?.aspect) this.#hooks.chooseAspect?.(aspect);
  }

  #remember(): void {
    if (this.#state) this.#hooks.remember?.(this.memory);
  }
}
