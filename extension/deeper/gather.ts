import type { NextPage, ResultsPage } from "../../www/lib/index.ts";
import { send } from "../shared/send.ts";
import { sleep } from "../shared/sleep.ts";
import { loadByFetch } from "./by-fetch.ts";
import { loadByFrame } from "./by-frame.ts";
import type { Ending } from "./endings.ts";

const GAP_MS = 1000;
const TIME_LIMIT_MS = 10_000;
const BUTTON_POLL_MS = 100;
/** Bounds the requests where each page adds only a result or two. */
const MOST_PAGES = 20;

/** The search that is being deepened. */
export interface Gatherer {
  count(): number;
  /** The page's own way to more results: a request, or a button. */
  next(): NextPage | HTMLElement | undefined;
  /** Whether a page holds a result that the search lacks. */
  isNew(page: ResultsPage): boolean;
  add(page: ResultsPage): void;
}

/** Shared by every gathering on this page, so that a new one keeps the gap too. */
let nextRequestAt = 0;

/** One run of requests, one at a time and a second apart. */
export class Gathering {
  /** The way that last gave results. */
  worked: "fetch" | "frame" | undefined;
  readonly #search: Gatherer;
  readonly #stop: AbortSignal;
  #framed: boolean;

  /** With `framed` it does not try a fetch first. */
  constructor(search: Gatherer, framed: boolean, stop: AbortSignal) {
    this.#search = search;
    this.#framed = framed;
    this.#stop = stop;
  }

  /** Goes on until there are `enough` results, or there is a reason to stop. */
  async run(enough: number): Promise<Ending> {
    for (let pages = 0; this.#search.count() < enough && pages < MOST_PAGES; pages++) {
      const next = this.#search.next();
      if (!next) return "deeperNoMore";
      const ending = await (next instanceof HTMLElement ? this.#press(next) : this.#turn(next));
      if (this.#stop.aborted) return "deeperStopped";
      if (ending) return ending;
    }
    return "deeperDone";
  }

  #press(more: HTMLElement): Promise<Ending | undefined> {
    return this.#request(async (signal) => {
      const before = this.#search.count();
      more.click();
      while (this.#search.count() <= before && !signal.aborted) await sleep(BUTTON_POLL_MS, signal);
      return this.#search.count() > before ? undefined : "deeperTimedOut";
    });
  }

  async #turn(next: NextPage): Promise<Ending | undefined> {
    if (this.#framed && (await mayFrame(next))) return this.#frame(next);
    let framable: boolean | undefined;
    const ending = await this.#request(async (signal) => {
      const fetched = await loadByFetch(next, signal);
      framable = fetched.framable;
      return this.#take(fetched.outcome, "fetch");
    });
    // These two answers may only mean that the engine pages by script. Every other refusal is final.
    const wantsScripts = ending === "deeperScriptOnly" || ending === "deeperNothingNew";
    this.#framed = wantsScripts && framable === true && (await mayFrame(next));
    return this.#framed ? this.#frame(next) : ending;
  }

  #frame({ url }: NextPage): Promise<Ending | undefined> {
    return this.#request(async (signal) => this.#take(await loadByFrame(url, this.#search.isNew, signal), "frame"));
  }

  #take(outcome: ResultsPage | Ending, way: "fetch" | "frame"): Ending | undefined {
    if (typeof outcome === "string") return outcome;
    if (this.#stop.aborted) return "deeperStopped";
    if (!this.#search.isNew(outcome)) return "deeperNothingNew";
    this.#search.add(outcome);
    this.worked = way;
    return undefined;
  }

  /** Waits its turn, then gives `work` a signal that fires at a stop or at the time limit. */
  async #request(work: (signal: AbortSignal) => Promise<Ending | undefined>): Promise<Ending | undefined> {
    await sleep(nextRequestAt - performance.now(), this.#stop);
    if (this.#stop.aborted) return "deeperStopped";
    const patience = new AbortController();
    const giveUp = (): void => patience.abort();
    const timer = setTimeout(giveUp, TIME_LIMIT_MS);
    this.#stop.addEventListener("abort", giveUp);
    try {
      return await work(patience.signal);
    } catch {
      return patience.signal.aborted ? "deeperTimedOut" : "deeperFailed";
    } finally {
      clearTimeout(timer);
      this.#stop.removeEventListener("abort", giveUp);
      nextRequestAt = performance.now() + GAP_MS;
    }
  }
}

/** A frame cannot send a form, and is safe only where its guard is registered. */
async function mayFrame({ method, url }: NextPage): Promise<boolean> {
  return method === "GET" && send("isFrameGuarded", url).catch(() => false);
}
