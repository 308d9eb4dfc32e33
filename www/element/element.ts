import type { Search, SourcePage } from "../lib/index.ts";
import { Answerer } from "./answerer.ts";
import { findList, followList, followTheme } from "./follow.ts";
import type { Messages } from "./messages.ts";
import { MissingListWarning } from "./missing-list.ts";
import { type Given, type Request, takeRequest } from "./request.ts";
import type { Answer } from "./types.ts";

// A server has no HTMLElement, and importing this module there must do no harm.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? class {};

/**
 * `<storylines-panel>` shows the aspects and the distinct stories of a search, given as `search` or read from the list
 * that `for` names.
 *
 * @attr for - A selector for the results list, which is read, watched and marked.
 * @attr layout - `strip` for one row of chips; by default `panel`.
 * @attr filter - A choice hides the other rows of the list, where it would dim them.
 * @attr query - What was searched for, when the list is read. By default it comes from the address or the search box.
 * @attr hide - Views to leave out of the panel: `timeline`, `sources` or both. The answer still holds them.
 */
export class StorylinesPanel extends Base {
  static readonly observedAttributes: readonly string[] = ["for", "query", "hide", "layout", "filter"];

  readonly #answerer = new Answerer(this, (type, detail) => {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  });
  readonly #warning = new MissingListWarning();
  readonly #given: Given = {};
  /** Aborts when the request changes, which ends the watching for the earlier one. */
  #watching = new AbortController();
  #isScheduled = false;

  constructor() {
    super();
    // A value set before the element was defined would hide its accessor.
    for (const name of ["search", "pages", "messages"] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      delete this[name];
      Object.assign(this, { [name]: value });
    }
  }

  /**
   * The query and its results. With `for` too, the list is not read, and its children are marked one for one.
   * A search equal to the last is not answered again, unless null was assigned between them.
   */
  get search(): Search | undefined {
    return this.#given.search;
  }

  set search(search: Search | null | undefined) {
    if (this.#given.search && !search) this.#answerer.stop();
    this.#given.search = search ?? undefined;
    this.#schedule();
  }

  /** The pages behind the results, for the Sources view. One whose `url` is that of no result is ignored. */
  get pages(): SourcePage[] | undefined {
    return this.#given.pages;
  }

  set pages(pages: SourcePage[] | null | undefined) {
    this.#given.pages = pages ?? undefined;
    this.#schedule();
  }

  /** Interface text to use in place of the English. */
  get messages(): Messages | undefined {
    return this.#given.messages;
  }

  set messages(messages: Messages | null | undefined) {
    this.#given.messages = messages ?? undefined;
    this.#schedule();
  }

  /** The answer on show, if there is one. */
  get answer(): Answer | undefined {
    return this.#answerer.answer;
  }

  /** Chooses an aspect by its index in `answer.aspects`, as a click on its chip does. Null ends any choice. */
  chooseAspect(index: number | null): void {
    if (index !== null && !this.answer?.aspects[index]) {
      throw new RangeError(`chooseAspect: the answer on show has no aspect ${index}`);
    }
    this.#answerer.display.chooseAspect(index ?? undefined);
  }

  /** @internal */
  connectedCallback(): void {
    this.#schedule();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#watching.abort();
    this.#warning.note(null);
    this.#answerer.stop();
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (name === "filter") this.#answerer.display.rows.useFilter(now !== null);
    if (name === "layout") this.#answerer.display.useLayout(now === "strip");
    this.#schedule();
  }

  /** Properties that are set together make one request. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      if (!this.isConnected) return;
      try {
        const request = takeRequest(this, this.#given);
        if (!this.#answerer.has(request)) this.#start(request);
      } catch (error) {
        this.#answerer.fail(error as Error);
      }
    });
  }

  #start(request: Request): void {
    this.#watching.abort();
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    followTheme(() => this.#answerer.display.matchTheme(), signal);
    const noteList = (): void => this.#warning.note(request.list, findList(this) !== undefined);
    const listChanged = (): void => {
      noteList();
      this.#answerer.listChanged();
    };
    noteList();
    this.#answerer.start(request);
    followList(this, listChanged, signal);
  }
}
