import type { NextPage, ResultsPage, SearchResult } from "../../www/lib/index.ts";
import { identityOf } from "../../www/panel/results.ts";
import type { PanelMemory, PanelState } from "../../www/panel/state.ts";
import { DeeperTask } from "../deeper/task.ts";
import { send } from "../shared/send.ts";
import { type Settings, saveSetting } from "../shared/settings.ts";
import { type GatheredPage, merge, mergeWithExtras, startsAfresh, withPage, withSequel } from "./gathered.ts";
import { type LivePage, shownOn } from "./live-page.ts";
import { ReadingTask } from "./reading-task.ts";
import { isRecording, recordClick, recordSearch } from "./recorder.ts";
import { addressOfNarrower, shownSearch } from "./search-address.ts";

/** Fewer results than this are taken for a first page that is still arriving. */
const LEAST_FULL_PAGE = 7;

export interface SessionHost {
  settings(): Settings;
  /** `boxes` are the elements of each result on this page. */
  draw(state: PanelState, boxes: Element[][]): void;
  failed(error: unknown): void;
}

/** Tells searches apart. Turning the page does not change it. */
export function keyOf({ engine, query, url }: LivePage): string {
  const { host, pathname } = new URL(url);
  return JSON.stringify([host, engine ?? pathname, query]);
}

/** One search: the results gathered for it, and the work under way. Once closed it draws nothing more. */
export class Session {
  readonly key: string;
  readonly #host: SessionHost;
  readonly #deeper: DeeperTask;
  readonly #reading: ReadingTask;
  #recalled: Promise<void>;
  #live: LivePage;
  #pages: GatheredPage[] = [];
  #panelMemory: PanelMemory | undefined;
  #firstPage: number | undefined;
  #answer: PanelState | undefined;
  #analysis = 0;
  /** The results of the latest analysis. */
  #signature = "";
  #closed = false;

  constructor(page: LivePage, host: SessionHost) {
    this.key = keyOf(page);
    this.#live = page;
    this.#host = host;
    const count = (pages = this.#pages): number => merge(pages).length;
    const gatherer = {
      count,
      next: () => this.#next(),
      isNew: (next: ResultsPage) => count(withSequel(this.#pages, next)) > count(),
      add: (next: ResultsPage) => {
        this.#pages = withSequel(this.#pages, next);
        this.#analyze();
      },
    };
    this.#deeper = new DeeperTask(gatherer, host.settings, () => {
      this.#draw();
      this.remember();
    });
    const results = (): SearchResult[] => mergeWithExtras(this.#pages).map(({ result }) => result);
    this.#reading = new ReadingTask({ query: page.query, results }, (changed) =>
      changed ? this.#analyze() : this.#draw(),
    );
    this.#recalled = this.#recall();
  }

  /** Takes in the page as it stands now. */
  async update(page: LivePage): Promise<void> {
    this.#live = page;
    await this.#recalled;
    const { offset, results, extras, next } = page;
    if (startsAfresh(this.#pages, page)) this.#deeper.restart();
    this.#pages = withPage(this.#pages, { offset, results, extras, next });
    if (offset === 0 && (this.#firstPage ?? 0) < LEAST_FULL_PAGE) this.#firstPage = results.length;
    if (signatureOf(this.#pages) !== this.#signature) await this.#analyze();
    this.refresh();
  }

  /** Acts on the settings as they are now, and takes up work that was interrupted. */
  refresh(): void {
    if (this.#closed || !this.#answer) return;
    this.#deeper.startIfDue();
    this.#reading.resume().catch(console.warn);
    this.#draw();
  }

  /** After a stay in the back/forward cache, takes in what later pages of this search added meanwhile. */
  catchUp(): Promise<void> {
    this.#recalled = this.#recall();
    return this.update(this.#live);
  }

  /** Records that the person opened a result, by its index in the panel or by its link on the page. */
  opened(source: number | Element): void {
    const result =
      typeof source === "number"
        ? this.#answer?.search.results[source]
        : shownOn(this.#live).find(({ box }) => box.some((part) => part.contains(source)))?.result;
    if (result && isRecording(this.#host.settings())) recordClick(shownSearch(this.#live), result).catch(console.warn);
  }

  /** Stores the search for the tab, so that going back finds it as it was left. */
  remember(panel = this.#panelMemory): void {
    if (this.#closed) return;
    this.#panelMemory = panel;
    const { triedDepth } = this.#deeper;
    send("remember", { key: this.key, pages: this.#pages, panel, triedDepth }).catch(console.warn);
  }

  interrupt(): void {
    this.#deeper.interrupt();
    this.#reading.interrupt();
  }

  close(): void {
    this.#closed = true;
    this.#deeper.interrupt();
    this.#reading.close();
  }

  async #recall(): Promise<void> {
    const memory = await send("recall", this.key).catch(() => null);
    if (!memory) return;
    this.#pages = memory.pages;
    this.#panelMemory = memory.panel;
    this.#deeper.triedDepth = memory.triedDepth;
  }

  /** Requests stay on the page's own origin, whatever its markup says. */
  #next(): NextPage | HTMLElement | undefined {
    const next = this.#pages.at(-1)?.next;
    if (next && new URL(next.url).origin === location.origin) return next;
    return this.#live.more?.isConnected ? this.#live.more : undefined;
  }

  async #analyze(): Promise<void> {
    if (this.#closed) return;
    const analysis = ++this.#analysis;
    const isStale = (): boolean => this.#closed || analysis !== this.#analysis;
    this.#signature = signatureOf(this.#pages);
    const ranked = mergeWithExtras(this.#pages);
    const results = ranked.map(({ result }) => this.#reading.enrich(result));
    const search = { query: this.#live.query, language: this.#live.language, results };
    const shown = shownSearch(this.#live);
    const recorded = isRecording(this.#host.settings()) ? recordSearch(shown, results) : undefined;
    try {
      const findings = await send("analyze", search);
      if (isStale()) return;
      this.#answer = {
        ...this.#answer,
        search,
        findings,
        ranks: ranked.map(({ rank }) => rank),
        kinds: ranked.map(({ kind }) => kind),
        sources: this.#reading.sources(results),
        searchFor: (label) => addressOfNarrower(shown, label),
      };
      this.#draw();
    } catch (error) {
      if (!isStale()) this.#host.failed(error);
      return;
    }
    const recollection = await recorded;
    if (!recollection || isStale()) return;
    this.#answer = { ...this.#answer, ...recollection };
    this.#draw();
  }

  #draw(): void {
    // Once the address has changed, the next reading says whether this is still the search on show.
    if (this.#closed || !this.#answer || this.#live.url !== location.href) return;
    const onPage = new Map(shownOn(this.#live).map(({ result, box }) => [identityOf(result), box]));
    const boxes = this.#answer.search.results.map((result) => onPage.get(identityOf(result)) ?? []);
    const tasks = { deeper: this.#deeper.state(), reading: this.#reading.state() };
    const controls = controlsOf(this.#host.settings());
    this.#host.draw(
      { ...this.#answer, ...tasks, ...controls, firstPage: this.#firstPage, memory: this.#panelMemory },
      boxes,
    );
  }
}

function signatureOf(pages: GatheredPage[]): string {
  return JSON.stringify(mergeWithExtras(pages).map(({ result, rank }) => [identityOf(result), result.snippet, rank]));
}

/** The settings that the panel shows and changes. */
function controlsOf({ depth, strip }: Settings): Pick<PanelState, "depth" | "strip" | "openOptions"> {
  return {
    depth: { value: depth ?? "page", ask: depth === undefined, set: (chosen) => saveSetting("depth", chosen) },
    strip: { on: strip, set: (on) => saveSetting("strip", on) },
    openOptions: () => send("openOptions", null),
  };
}
