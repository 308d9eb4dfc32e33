import { Marks } from "../../www/live/marks.ts";
import { onFollow } from "../../www/panel/dom.ts";
import type { PanelHooks, PanelState } from "../../www/panel/state.ts";
import { causeOf } from "../shared/send.ts";
import { onSettingsChange, type Settings } from "../shared/settings.ts";
import { type MessageKey, t } from "../shared/text.ts";
import { Dock } from "./dock.ts";
import { type Follower, followResults } from "./follow.ts";
import { isCutOff } from "./lifetime.ts";
import type { LivePage } from "./live-page.ts";
import { keyOf, Session } from "./session.ts";

/** A page without results may still be loading them, so the notice waits. */
const NOTICE_DELAY_MS = 2500;
const UNFOLD_MS = 600;

/** Joins the page, the search on it and the panel. */
export class Controller {
  readonly #marks = new Marks();
  readonly #closing = new AbortController();
  readonly #readAgain: () => Promise<void>;
  #settings: Settings;
  #dock: Dock | undefined;
  #page: LivePage | undefined;
  #session: Session | undefined;
  #boxes: Element[][] = [];
  #noticeTimer: ReturnType<typeof setTimeout> | undefined;
  /** The last notice, which is not given twice for one address. */
  #noticed = "";
  /** The toolbar button runs Storylines even where it is switched off. */
  #invoked = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    const { signal } = this.#closing;
    const follower: Follower = {
      reading: () => signal.aborted || this.#currentDock(),
      page: (page) => this.#receive(page),
      waiting: () => this.#leaveSearch(),
      failed: (error) => this.#fail(error),
      moved: () => this.#dock?.placeIfShifted(),
    };
    this.#readAgain = followResults(follower, signal);
    onSettingsChange((changed) => {
      this.#settings = changed;
      if (this.#page?.status === "results") this.#receive(this.#page);
    });
    onFollow(document, (link) => this.#session?.opened(link));
    document.addEventListener("visibilitychange", () => this.#session?.refresh());
    addEventListener("pagehide", () => this.#session?.interrupt());
    addEventListener("pageshow", ({ persisted }) => persisted && this.#session?.catchUp());
    const place = (): void => this.#dock?.place();
    for (const type of ["resize", "load"]) addEventListener(type, place);
    document.fonts.addEventListener("loadingdone", place);
    // A click can unfold a sidebar by changing a class, which is not watched.
    addEventListener("click", () => setTimeout(place, UNFOLD_MS));
  }

  /** Stops for good, and leaves the page as it was found. */
  close(): void {
    this.#closing.abort();
    this.#leaveSearch();
    this.#dock?.hide();
    this.#page = this.#dock = undefined;
  }

  /** Runs at the person's request, and says what was found. */
  async invoke(): Promise<Pick<LivePage, "status" | "engine"> & { count: number }> {
    this.#invoked = true;
    await this.#readAgain();
    const { status = "unrecognized", engine = null, results = [] } = this.#page ?? {};
    if (status === "results") this.#currentDock().open();
    return { status, engine, count: results.length };
  }

  #receive(page: LivePage): void {
    this.#page = page;
    const switchedOff = this.#settings[`engine:${page.engine}`] === false && !this.#invoked;
    if (page.status !== "results" || switchedOff) {
      this.#leaveSearch();
      const line = switchedOff ? undefined : noticeFor(page);
      if (line) this.#noticeLater(t(line));
      return;
    }
    clearTimeout(this.#noticeTimer);
    if (this.#session?.key !== keyOf(page)) this.#leaveSearch();
    this.#session ??= new Session(page, {
      settings: () => this.#settings,
      draw: (state, boxes) => this.#draw(state, boxes),
      failed: (error) => this.#fail(error),
    });
    this.#session.update(page);
  }

  #draw(state: PanelState, boxes: Element[][]): void {
    this.#boxes = boxes;
    this.#currentDock().show(state, this.#page?.boxes ?? []);
  }

  /** A panel that can hold history, or what other sites said, is sealed from the page. */
  #currentDock(): Dock {
    const sealed = this.#settings.history || this.#settings.readPages;
    if (this.#dock && (this.#dock.sealed || !sealed)) return this.#dock;
    this.#dock?.hide();
    const hooks: PanelHooks = {
      mark: (pointed, chosen) => this.#marks.show(this.#boxes, pointed, chosen),
      remember: (memory) => this.#session?.remember(memory),
      open: (result) => this.#session?.opened(result),
    };
    this.#dock = new Dock(hooks, this.#settings.panel, sealed);
    return this.#dock;
  }

  #leaveSearch(): void {
    clearTimeout(this.#noticeTimer);
    if (!this.#session) return;
    this.#session.close();
    this.#session = undefined;
    this.#boxes = [];
    this.#dock?.hide();
  }

  #fail(error: unknown): void {
    this.#leaveSearch();
    if (!isCutOff()) this.#noticeLater(t("noticeFailed", causeOf(error)));
  }

  #noticeLater(line: string): void {
    const notice = `${location.href} ${line}`;
    if (notice === this.#noticed) return;
    this.#noticeTimer = setTimeout(() => {
      this.#noticed = notice;
      this.#currentDock().notice(line);
    }, NOTICE_DELAY_MS);
  }
}

/** Only a search on a known engine earns a notice: a home page or an article is not a failure. */
function noticeFor({ status, engine, query, obstacle }: LivePage): MessageKey | undefined {
  if (engine === null || (!query && obstacle !== "captcha")) return undefined;
  if (status === "no-results") return "noticeNoResults";
  return obstacle === "captcha" ? "noticeCaptcha" : "noticeUnreadable";
}
