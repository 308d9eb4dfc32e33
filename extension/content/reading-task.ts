import type { Distillation, SearchResult } from "../../www/lib/index.ts";
import { addressOf, identityOf } from "../../www/panel/results.ts";
import type { Sources, Task } from "../../www/panel/state.ts";
import { MOST_PAGES, READING_PORT, type ReadingEvent, type ReadingRequest, type ReadPage } from "../reader/protocol.ts";
import { send } from "../shared/send.ts";
import { t } from "../shared/text.ts";
import { isCutOff } from "./lifetime.ts";

/** How often reading starts again after the browser has cut it off. */
const MOST_RESUMPTIONS = 2;

interface Readable {
  query: string;
  results(): SearchResult[];
}

/** "Read the pages" for one search: it asks the background to read, and keeps what comes back. */
export class ReadingTask {
  readonly #search: Readable;
  readonly #changed: (resultsChanged: boolean) => void;
  readonly #pages = new Map<string, ReadPage>();
  #port: chrome.runtime.Port | undefined;
  /** The person asked, and is away: granting the permission, or on another page. */
  #pending = false;
  #closed = false;
  #resumptions = 0;
  /** The results of the latest request, and the positions of those that have been answered. */
  #asked: SearchResult[] = [];
  readonly #answered = new Set<number>();
  #distilled: { distillation: Distillation; identities: string[] } | undefined;

  constructor(search: Readable, changed: (resultsChanged: boolean) => void) {
    this.#search = search;
    this.#changed = changed;
  }

  state(): Task {
    const [done, total] = [this.#answered.size, this.#asked.length];
    if (this.#port) return { running: { done, total, stop: () => this.#stop() } };
    const read = this.#asked.filter((result) => this.#pages.has(identityOf(result))).length;
    const finished = done >= this.#targets().length;
    const notes = [t(read < total ? "readSome" : "readAll", read, total)];
    if (this.#asked.some(({ url }) => !url)) notes.push(t("readViaEngine"));
    return {
      start: finished && read > 0 ? undefined : () => this.#start(),
      note: total > 0 ? notes.join(" ") : undefined,
    };
  }

  /** The result with what its page added; one whose page failed keeps its snippet. */
  enrich(result: SearchResult): SearchResult {
    const page = this.#pages.get(identityOf(result));
    return page ? { ...result, text: page.text, date: result.date ?? page.date } : result;
  }

  sources(results: SearchResult[]): Sources | undefined {
    if (!this.#distilled) return undefined;
    const identities = results.map(identityOf);
    const indexes = this.#distilled.identities.map((identity) => identities.indexOf(identity));
    return indexes.includes(-1) ? undefined : { ...this.#distilled.distillation, results: indexes };
  }

  /** Takes up what the person asked for before they left, if it is allowed by now. */
  async resume(): Promise<void> {
    if (this.#pending && !document.hidden && (await send("mayReadPages", null)) && this.#pending) this.#begin();
  }

  /** The person left the page. */
  interrupt(): void {
    if (!this.#port) return;
    this.#pending = true;
    this.#end();
  }

  close(): void {
    this.#closed = true;
    this.interrupt();
  }

  async #start(): Promise<void> {
    this.#pending = !(await send("mayReadPages", null));
    if (this.#pending) await send("askToReadPages", null);
    else this.#begin();
  }

  #begin(): void {
    this.#pending = false;
    if (this.#port || this.#closed) return;
    this.#asked = this.#targets();
    this.#answered.clear();
    this.#resumptions = MOST_RESUMPTIONS;
    this.#connect();
    this.#changed(false);
  }

  /** It asks for every page each time: the sources are found in their markup, which only the background holds. */
  #connect(): void {
    this.#port = chrome.runtime.connect({ name: READING_PORT });
    this.#port.onMessage.addListener((event: ReadingEvent) => this.#receive(event));
    this.#port.onDisconnect.addListener(() => (this.#resumptions-- > 0 && !isCutOff() ? this.#connect() : this.#end()));
    const targets = this.#asked.map((result) => ({ url: addressOf(result) ?? "", viaEngine: !result.url }));
    this.#post({ query: this.#search.query, targets });
  }

  #stop(): void {
    this.#resumptions = 0;
    this.#post("stop");
  }

  #end(): void {
    if (!isCutOff()) this.#port?.disconnect();
    this.#port = undefined;
    this.#changed(true);
  }

  #targets(): SearchResult[] {
    return this.#search.results().filter(addressOf).slice(0, MOST_PAGES);
  }

  #post(request: ReadingRequest): void {
    this.#port?.postMessage(request);
  }

  #receive(event: ReadingEvent): void {
    const identities = this.#asked.map(identityOf);
    if (event === "end") this.#end();
    else if ("distillation" in event) {
      const distilled = event.indexes.flatMap((index) => identities[index] ?? []);
      if (distilled.length > 0) this.#distilled = { distillation: event.distillation, identities: distilled };
    } else {
      this.#answered.add(event.index);
      if (event.page) this.#pages.set(identities[event.index] ?? "", event.page);
      this.#changed(false);
    }
  }
}
