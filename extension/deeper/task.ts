import type { Depth, PanelState } from "../../www/panel/state.ts";
import { forgetSetting, type Settings, saveSetting } from "../shared/settings.ts";
import { t } from "../shared/text.ts";
import { type Ending, isBlock } from "./endings.ts";
import { type Gatherer, Gathering } from "./gather.ts";

type Goal = 30 | 100;

const DEEPEST = 100;
const GOALS: Record<Depth, Goal | undefined> = { page: undefined, some: 30, all: DEEPEST };
/** Three pages often hold a few under 30, and those few are not worth a request. */
const ENOUGH: Record<Goal, number> = { 30: 24, 100: 100 };
/** A search that is left or reworded sooner than this costs no request. */
const STAY_MS = 1500;
const PAUSE_MS = 60 * 60_000;

// A private window leaves no host name on disk, so all its engines share one pause, and no way is remembered.
const isPrivate = chrome.extension.inIncognitoContext;
const pauseKey = `pause:${isPrivate ? "*" : location.host}` as const;
const framedKey = `framed:${location.host}` as const;

/** Looking deeper into one search: when it starts, and how the panel shows and controls it. */
export class DeeperTask {
  /** The depth that has been tried. It is not tried again unasked. */
  triedDepth = 0;
  readonly #search: Gatherer;
  readonly #settings: () => Settings;
  readonly #changed: () => void;
  #running: { goal: Goal; automatic: boolean; stop: AbortController } | undefined;
  #ending: Ending | undefined;
  #stayTimer: ReturnType<typeof setTimeout> | undefined;
  #stayed = false;

  constructor(search: Gatherer, settings: () => Settings, changed: () => void) {
    this.#search = search;
    this.#settings = settings;
    this.#changed = changed;
  }

  state(): PanelState["deeper"] {
    const count = this.#search.count();
    const possible = this.#canReach(DEEPEST);
    if (!possible && !this.#ending && !this.#running) return undefined;
    const notes = [this.#ending && t(this.#ending, count), this.#goal() && this.#isPaused() && t("deeperPaused")];
    const running = this.#running;
    return {
      start: possible ? () => this.#start(DEEPEST) : undefined,
      running: running && {
        done: Math.min(count, running.goal),
        total: running.goal,
        stop: () => running.stop.abort(),
      },
      note: notes.filter(Boolean).join(" ") || undefined,
    };
  }

  /** Gathers to the depth that the person chose, once the page has been in view for a moment, and no further. */
  startIfDue(): void {
    if (document.hidden) this.#forgetStay();
    else {
      this.#stayTimer ??= setTimeout(() => {
        this.#stayed = true;
        this.startIfDue();
      }, STAY_MS);
    }
    const goal = this.#goal();
    const isDue = goal && this.#stayed && goal > this.triedDepth && !this.#isPaused() && this.#canReach(goal);
    if (this.#running?.automatic && this.#running.goal > (goal ?? 0)) this.#running.stop.abort();
    else if (isDue) this.#start(goal, true);
  }

  /** The person left the page. If they return, automatic gathering goes on from where it was. */
  interrupt(): void {
    this.#forgetStay();
    this.#running?.stop.abort();
    this.#running = undefined;
  }

  /** The search has other results now, for which nothing has been tried. */
  restart(): void {
    this.interrupt();
    this.triedDepth = 0;
    this.#ending = undefined;
  }

  #forgetStay(): void {
    clearTimeout(this.#stayTimer);
    this.#stayTimer = undefined;
    this.#stayed = false;
  }

  #goal(): Goal | undefined {
    return GOALS[this.#settings().depth ?? "page"];
  }

  #canReach(goal: Goal): boolean {
    return this.#search.count() < ENOUGH[goal] && this.#search.next() !== undefined;
  }

  #isPaused(): boolean {
    return Date.now() < (this.#settings()[pauseKey] ?? 0);
  }

  async #start(goal: Goal, automatic = false): Promise<void> {
    if (this.#running) return;
    const running = { goal, automatic, stop: new AbortController() };
    const wasFramed = this.#settings()[framedKey] === true;
    const gathering = new Gathering(this.#search, wasFramed, running.stop.signal);
    this.#running = running;
    this.#ending = undefined;
    this.#changed();
    const ending = await gathering.run(ENOUGH[goal]);
    if (this.#running === running) this.#end(goal, ending);
    if (isBlock(ending)) await saveSetting(pauseKey, Date.now() + PAUSE_MS);
    if (isPrivate) return;
    if (gathering.worked === "frame") await saveSetting(framedKey, true);
    else if (wasFramed && (gathering.worked || isBlock(ending))) await forgetSetting(framedKey);
  }

  #end(goal: Goal, ending: Ending): void {
    const wentWell = ending === "deeperDone" || ending === "deeperNoMore";
    this.#running = undefined;
    this.triedDepth = Math.max(this.triedDepth, wentWell ? goal : DEEPEST);
    // The short gathering happens on every search, and the count of results already tells of it.
    this.#ending = wentWell && goal < DEEPEST ? undefined : ending;
    this.#changed();
  }
}
