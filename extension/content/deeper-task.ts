import type { PanelState } from "../../www/panel/state.ts";
import { type Settings, saveSetting } from "../shared/settings.ts";
import { t } from "../shared/text.ts";
import { BLOCKS, DEEPER_GOAL, type Ending, type Gatherer, lookDeeper } from "./deeper.ts";

const PAUSE_MS = 60 * 60_000;
// A private window leaves no host name on disk, so all its engines share one pause.
const pauseKey = `pause:${chrome.extension.inIncognitoContext ? "*" : location.host}` as const;

/** "Look deeper" for one search, as the panel shows and controls it. */
export class DeeperTask {
  /** Once tried, it does not start again unasked. */
  tried = false;
  readonly #search: Gatherer;
  readonly #changed: () => void;
  #running: AbortController | undefined;
  #ending: Ending | undefined;

  constructor(search: Gatherer, changed: () => void) {
    this.#search = search;
    this.#changed = changed;
  }

  state(settings: Settings): PanelState["deeper"] {
    const count = this.#search.count();
    if (!this.#possible() && !this.tried) return undefined;
    const notes = [
      this.#ending && t(this.#ending, count),
      settings.alwaysDeeper && isPaused(settings) && t("deeperPaused"),
    ];
    return {
      start: this.#possible() ? () => this.#start() : undefined,
      running: this.#running && { done: Math.min(count, DEEPER_GOAL), total: DEEPER_GOAL, stop: () => this.stop() },
      note: notes.filter(Boolean).join(" ") || undefined,
    };
  }

  /** Starts if the person asked for it on every search. A hidden tab waits, so that many tabs do not ask at once. */
  startIfAlways(settings: Settings): void {
    if (settings.alwaysDeeper && !isPaused(settings) && !this.tried && !document.hidden && this.#possible())
      this.#start();
  }

  stop(): void {
    this.#running?.abort();
  }

  #possible(): boolean {
    return this.#search.count() < DEEPER_GOAL && this.#search.way() !== undefined;
  }

  async #start(): Promise<void> {
    if (this.#running) return;
    this.tried = true;
    this.#ending = undefined;
    this.#running = new AbortController();
    this.#changed();
    this.#ending = await lookDeeper(this.#search, this.#running.signal);
    this.#running = undefined;
    this.#changed();
    if (BLOCKS.includes(this.#ending)) await saveSetting(pauseKey, Date.now() + PAUSE_MS);
  }
}

function isPaused(settings: Settings): boolean {
  return Date.now() < (settings[pauseKey] ?? 0);
}
