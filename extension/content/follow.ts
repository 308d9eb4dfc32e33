import { watch } from "../../www/live/watch.ts";
import { identityOf } from "../../www/panel/results.ts";
import { sleep } from "../shared/sleep.ts";
import { fingerprint, type LivePage, readLivePage, shownOn } from "./live-page.ts";

/** How long a new query may stand over the old results before they count as its own. */
const RESULTS_LAG_MS = 4000;
/** A page that is no search is read less and less often, however busy it is. */
const IDLE_STEP_MS = 100;
const MOST_IDLE_MS = 2000;

export interface Follower {
  /** The page has been copied, and is being read. */
  reading(): void;
  page(page: LivePage): void;
  /** A new query is in the address, and its results have not arrived. */
  waiting(): void;
  failed(error: unknown): void;
  /** The page changed, but not its results. */
  moved(): void;
}

/**
 * Reads the page now and whenever its results change, one reading at a time, until `signal` fires.
 * Returns a way to read it again.
 */
export function followResults(follower: Follower, signal: AbortSignal): () => Promise<void> {
  let seen = "";
  let last: LivePage | undefined;
  let lag: ReturnType<typeof setTimeout> | undefined;
  let idleMs = 0;
  let turn: Promise<void> = Promise.resolve();
  let queued = false;

  const accept = (page: LivePage): void => {
    clearTimeout(lag);
    if (signal.aborted) return;
    last = page;
    if (page.status === "results") idleMs = 0;
    else idleMs = Math.min(idleMs + IDLE_STEP_MS, MOST_IDLE_MS);
    follower.page(page);
  };
  const read = async (): Promise<void> => {
    queued = false;
    const attached = !last || shownOn(last).every(({ box }) => box.every((element) => element.isConnected));
    const now = fingerprint();
    if (now === seen && attached) return follower.moved();
    seen = now;
    const page = await readLivePage(follower.reading);
    if (page.url !== location.href) return void check();
    if (!last || !isLeftOver(page, last)) return accept(page);
    follower.waiting();
    clearTimeout(lag);
    lag = setTimeout(() => page.url === location.href && accept(page), RESULTS_LAG_MS);
  };
  const check = (delayMs = 0): Promise<void> => {
    if (!queued)
      turn = turn
        .then(() => (delayMs > 0 ? sleep(delayMs) : undefined))
        .then(read)
        .catch(follower.failed);
    queued = true;
    return turn;
  };

  const unwatch = watch(document.documentElement, () => check(idleMs));
  signal.addEventListener("abort", unwatch);
  // `pushState` fires no event of its own, except through the Navigation API where a browser has it.
  (window as { navigation?: EventTarget }).navigation?.addEventListener("currententrychange", () => check(), {
    signal,
  });
  addEventListener("popstate", () => check(), { signal });
  check();
  return () => {
    seen = "";
    return check();
  };
}

function isLeftOver(page: LivePage, last: LivePage): boolean {
  const identities = ({ results }: LivePage): string => results.map(identityOf).join("\n");
  return page.results.length > 0 && page.query !== last.query && identities(page) === identities(last);
}
