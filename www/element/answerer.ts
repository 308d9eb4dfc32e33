import type { Search } from "../lib/index.ts";
import { Display } from "./display.ts";
import { equal } from "./equal.ts";
import { findList } from "./follow.ts";
import { givenInput, type Input, mayHoldResults, readInput, typedQuery } from "./input.ts";
import { hasResultObjects, type Request } from "./request.ts";
import { SiteFilter } from "./site-filter.ts";
import { findSources } from "./sources.ts";
import type { Answer, Emit } from "./types.ts";
import { ask } from "./worker-client.ts";

/** Changes to a list come in bursts, and each burst is read once. */
const SETTLE_MS = 100;

/** An answer that is being worked out. */
interface Work {
  controller: AbortController;
  clues: string;
  /** Whether the list has changed since. */
  isBehind: boolean;
}

/** Keeps the answer on show in step with a request, and with the list that the request names. */
export class Answerer {
  readonly display: Display;
  readonly #host: Element;
  readonly #emit: Emit;
  readonly #siteFilter = new SiteFilter();
  #request: Request | undefined;
  #shown: { answer: Answer; input: Input; request: Request; clues: string } | undefined;
  #failure: { message: string; request: Request | undefined } | undefined;
  #work: Work | undefined;
  #settling: ReturnType<typeof setTimeout> | undefined;

  constructor(host: Element, emit: Emit) {
    this.#host = host;
    this.#emit = emit;
    this.display = new Display(host, emit, (chosen) => {
      this.#siteFilter.choose(chosen.flatMap((index) => this.answer?.search.results[index] ?? []));
    });
  }

  get answer(): Answer | undefined {
    return this.#shown?.answer;
  }

  /** Whether `request` is answered or being answered. One that failed may be tried again. */
  has(request: Request): boolean {
    return !this.#failure && equal(request, this.#request);
  }

  start(request: Request): void {
    if (!equal(request.messages, this.display.messages)) {
      this.#clear();
      this.display.useMessages(request.messages);
    }
    this.#request = request;
    this.#restart(request);
  }

  /** Ends all work, and takes the answer away. */
  stop(): void {
    this.#abort();
    this.#request = this.#failure = undefined;
    this.#clear();
    this.display.keepRoom(false);
  }

  listChanged(): void {
    const request = this.#request;
    if (!request) return;
    this.#keepRoom(request);
    const catchUp = (): void => {
      this.#settling = undefined;
      // To start again at each change would give no answer for as long as rows stream in.
      if (this.#work?.clues === this.#queryClues(request)) this.#work.isBehind = true;
      else this.#restart(request);
    };
    if (request.search) catchUp();
    else this.#settling ??= setTimeout(catchUp, SETTLE_MS);
  }

  /** Reports a failure once: a page that draws itself again on the event would otherwise never rest. */
  fail(error: Error, request?: Request): void {
    const isNew = !equal(this.#failure, { message: error.message, request });
    this.#abort();
    this.#clear();
    this.#request = request;
    this.#failure = { message: error.message, request };
    this.display.showFailure(error.message, isNew);
    if (isNew) this.#emit("storylines-error", error);
  }

  async #restart(request: Request): Promise<void> {
    this.#abort();
    const controller = new AbortController();
    try {
      const work = { controller, clues: this.#queryClues(request), isBehind: false };
      this.#work = work;
      this.#keepRoom(request);
      await this.#update(request, controller.signal);
      if (controller.signal.aborted) return;
      this.#work = this.#failure = undefined;
      if (work.isBehind) this.listChanged();
    } catch (error) {
      if (!controller.signal.aborted) this.fail(error as Error, request);
    }
  }

  async #update(request: Request, signal: AbortSignal): Promise<void> {
    const list = findList(this.#host);
    let input = request.search && givenInput(request.search, list);
    if (!input && mayHoldResults(list)) input = await readInput(list, request.query, signal);
    signal.throwIfAborted();
    if (!input || input.search.results?.length === 0) return this.#emptied(request);

    const shown = this.#shown;
    if (shown && hasResultObjects(input.search)) {
      input = this.#siteFilter.align(this.#siteFilter.restore(input, shown.input));
      if (equal(basis(input, request), basis(shown.input, shown.request))) {
        shown.input = input;
        return this.display.rows.useBoxes(input.boxes);
      }
    }
    if (!shown || !continues(input.search, shown.input.search)) {
      this.#clear();
      this.display.showWorking();
    }
    await this.#draw(input, request, signal);
  }

  /** A site may empty its list while it fetches the chosen rows, so just after a choice this waits for them. */
  #emptied(request: Request): void {
    const mayRefill = this.#siteFilter.isReacting && this.#shown?.clues === this.#queryClues(request);
    if (mayRefill) this.#settling = setTimeout(() => this.#restart(request), SETTLE_MS);
    else this.#clear();
  }

  async #draw(input: Input, request: Request, signal: AbortSignal): Promise<void> {
    const { search, boxes, offset } = input;
    const findings = await ask(signal, "analyze", search);
    const sources = request.pages && (await findSources(search, request.pages, signal));
    signal.throwIfAborted();
    // The page gets a copy of its own, which it may change and assign again.
    const answer: Answer = { search: structuredClone(search), ...findings, sources, colors: [] };
    // Drawing reports a choice that has changed, in the indexes of the new answer.
    this.#shown = { answer, input, request, clues: this.#queryClues(request) };
    this.display.rows.useBoxes(boxes);
    answer.colors = this.display.show({
      search,
      findings: request.hidden.includes("timeline") ? { ...findings, timeline: undefined } : findings,
      sources: request.hidden.includes("sources") ? undefined : sources,
      ranks: search.results.map((_, index) => offset + index + 1),
      bestFirst: !request.search,
      // Nearly every chip of a long list would be marked as beyond the top ten.
      firstPage: request.isStrip ? offset + search.results.length : undefined,
    });
    this.#emit("storylines-answer", answer);
  }

  #keepRoom({ search }: Request): void {
    const list = findList(this.#host);
    this.display.keepRoom(search ? search.results?.length > 0 || Boolean(list?.children.length) : mayHoldResults(list));
  }

  /** Changes when the query does. Reading the query itself takes the worker. */
  #queryClues({ search, query }: Request): string {
    return search?.query ?? query ?? `${location.href} ${typedQuery(findList(this.#host) ?? this.#host)}`;
  }

  #abort(): void {
    this.#work?.controller.abort();
    clearTimeout(this.#settling);
    this.#work = this.#settling = undefined;
  }

  #clear(): void {
    this.#shown = undefined;
    this.display.clear();
    this.#siteFilter.forget();
  }
}

/** All that an answer depends on. */
function basis({ search, offset }: Input, { pages, hidden, isStrip }: Request): unknown {
  return { search, offset, pages, hidden, isStrip };
}

/** Whether a search is the one on show with more results, so that its answer may stand until the new one is ready. */
function continues(search: Search, shown: Search): boolean {
  return search.query === shown.query && search.results?.[0]?.title === shown.results[0]?.title;
}
