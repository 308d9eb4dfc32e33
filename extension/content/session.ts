import type { NextPage, ResultsPage, SearchResult } from "../../www/lib/index.ts";
import { identityOf } from "../../www/panel/results.ts";
import type { PanelMemory, PanelState } from "../../www/panel/state.ts";
import { send } from "../shared/send.ts";
import type { Settings } from "../shared/settings.ts";
import { DeeperTask } from "./deeper-task.ts";
import { type GatheredPage, merge, withPage } from "./gathered.ts";
import type { LivePage } from "./live-page.ts";
import { ReadingTask } from "./reading-task.ts";
import { isRecording, recordClick, recordSearch } from "./recorder.ts";

/** Fewer results than this are taken for a first page that is still arriving. */
const LEAST_FULL_PAGE = 7;

export interface SessionHost {
  settings(): Settings;
  /** Draws a state. `boxes` are the elements of each result on this page. */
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
  readonly #recalled: Promise<void>;
  #live: LivePage;
  #pages: GatheredPage[] = [];
  #panel: PanelMemory | undefined;
  #firstPage: number | undefined;
  #answer: PanelState | undefined;
  #analysis = 0;
  #closed = false;

  constructor(page: LivePage, host: SessionHost) {
    this.key = keyOf(page);
    this.#live = page;
    this.#host = host;
    const results = (): SearchResult[] => merge(this.#pages).map(({ result }) => result);
    const gatherer = {
      count: () => results().length,
      way: () => this.#way(),
      add: (next: ResultsPage) => this.#append(next),
    };
    this.#deeper = new DeeperTask(gatherer, () => this.#draw());
    this.#reading = new ReadingTask({ query: page.query, results }, (changed) =>
      changed ? this.#analyze() : this.#draw(),
    );
    this.#recalled = this.#recall();
  }

  /** Takes in the page as it stands now. */
  async update(page: LivePage): Promise<void> {
    this.#live = page;
    await this.#recalled;
    const before = this.#signature();
    const { offset, results, next } = page;
    this.#pages = withPage(this.#pages, { offset, results, next });
    if (offset === 0 && (this.#firstPage ?? 0) < LEAST_FULL_PAGE) this.#firstPage = results.length;
    if (this.#analysis === 0 || this.#signature() !== before) await this.#analyze();
    this.refresh();
  }

  /** Acts on the settings as they are now. */
  refresh(): void {
    if (this.#closed || !this.#answer) return;
    const settings = this.#host.settings();
    this.#deeper.startIfAlways(settings);
    if (this.#reading.awaitsConsent && settings.readPages && !document.hidden) this.#reading.start();
    this.#draw();
  }

  /** Records that the person opened a result, by its index in the panel or by its link on the page. */
  opened(source: number | Element): void {
    const onPage = (link: Element): number =>
      this.#live.boxes.findIndex((box) => box.some((part) => part.contains(link)));
    const result =
      typeof source === "number" ? this.#answer?.search.results[source] : this.#live.results[onPage(source)];
    if (result && isRecording(this.#host.settings())) recordClick(this.#live, result).catch(console.warn);
  }

  /** Keeps the search, as the panel has it now, for the way back. */
  remember(panel: PanelMemory): void {
    this.#panel = panel;
    const memory = { key: this.key, pages: this.#pages, panel, lookedDeeper: this.#deeper.tried };
    send("remember", memory).catch(console.warn);
  }

  stopWork(): void {
    this.#deeper.stop();
    this.#reading.cancel();
  }

  close(): void {
    this.#closed = true;
    this.stopWork();
  }

  async #recall(): Promise<void> {
    const memory = await send("recall", this.key).catch(() => null);
    this.#pages = memory?.pages ?? [];
    this.#panel = memory?.panel;
    this.#deeper.tried = memory?.lookedDeeper ?? false;
  }

  #signature(): string {
    return JSON.stringify(merge(this.#pages).map(({ result, rank }) => [identityOf(result), result.snippet, rank]));
  }

  /** Requests stay on the page's own origin, whatever its markup says. */
  #way(): NextPage | HTMLElement | undefined {
    const next = this.#pages.at(-1)?.next;
    if (next && new URL(next.url).origin === location.origin) return next;
    return this.#live.more?.isConnected ? this.#live.more : undefined;
  }

  #append({ results, next }: ResultsPage): void {
    const last = this.#pages.at(-1);
    const pages = [...this.#pages, { offset: last ? last.offset + last.results.length : 0, results, next }];
    if (merge(pages).length === merge(this.#pages).length) return;
    this.#pages = pages;
    this.#analyze();
  }

  async #analyze(): Promise<void> {
    if (this.#closed) return;
    const analysis = ++this.#analysis;
    const isStale = (): boolean => this.#closed || analysis !== this.#analysis;
    const ranked = merge(this.#pages);
    const results = ranked.map(({ result }) => this.#reading.enrich(result));
    const search = { query: this.#live.query, language: this.#live.language, results };
    const recorded = isRecording(this.#host.settings()) ? recordSearch(this.#live, results) : undefined;
    try {
      const findings = await send("analyze", search);
      if (isStale()) return;
      this.#answer = {
        ...this.#answer,
        search,
        findings,
        ranks: ranked.map(({ rank }) => rank),
        sources: this.#reading.sources(results),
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
    const onPage = new Map(this.#live.results.map((result, index) => [identityOf(result), this.#live.boxes[index]]));
    const boxes = this.#answer.search.results.map((result) => onPage.get(identityOf(result)) ?? []);
    const tasks = { deeper: this.#deeper.state(this.#host.settings()), reading: this.#reading.state() };
    this.#host.draw({ ...this.#answer, ...tasks, firstPage: this.#firstPage, memory: this.#panel }, boxes);
  }
}
