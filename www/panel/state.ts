import type { Findings } from "../lib/findings.ts";
import type { Aspect, Distillation, ExtraKind, Search, Storyline } from "../lib/index.ts";
import type messages from "./_locales/en/messages.json";
import type { Places } from "./places.ts";

/** Looks up interface text; `$1`, `$2` in a message stand for the values. */
export type Translate = (key: keyof typeof messages, ...values: (string | number)[]) => string;

/** Everything the panel draws. Parts that are absent are not drawn. */
export interface PanelState {
  search: Search;
  findings: Findings;
  /** The original rank of each result; by default its position. */
  ranks?: number[];
  /** For each result that is no organic one, its kind. It counts as on page 1, and its entry in `ranks` is ignored. */
  kinds?: (ExtraKind | undefined)[];
  /** How many ranks the first page holds; 10 by default. */
  firstPage?: number;
  /** The results stream in, so no order is worth keeping: groups stand in rank order whenever nobody attends to them. */
  bestFirst?: boolean;
  /** How an earlier panel left this search. It is read when the search is first drawn. */
  memory?: PanelMemory;
  /** The address that runs the query with a label added. */
  searchFor?: (label: string) => string | undefined;
  /** How far every search is read. With `ask`, the person has yet to say. */
  depth?: { value: Depth; ask: boolean; set(depth: Depth): void };
  /** The switch of the strip. */
  strip?: { on: boolean; set(on: boolean): void };
  /** Opens the host's own settings. */
  openOptions?: () => void;
  deeper?: Task;
  reading?: Task;
  sources?: Sources;
  related?: RelatedSearch[];
  /** The addresses that the person opened before. */
  opened?: string[];
}

/** This page only, about 30 results, or up to 100. */
export type Depth = "page" | "some" | "all";

export type ViewName = "storylines" | "timeline" | "sources" | "related";

/** How a person left a search, as plain data. */
export interface PanelMemory {
  places: Places;
  /** The key of the chosen group. */
  chosen?: string;
  expanded: string[];
  view: ViewName;
  /** How far the panel and the strip's sheet were scrolled. */
  scrolled: [panel: number, sheet: number];
}

/** Slow work that a person starts and can stop. */
export interface Task {
  /** Absent when there is nothing left to do. */
  start?: () => void;
  running?: { done: number; total: number; stop(): void };
  /** How it ended, in a line. */
  note?: string;
}

export interface Sources extends Distillation {
  /** For each page that was distilled, the index of its result. */
  results: number[];
}

export interface RelatedSearch {
  query: string;
  /** The address that runs this search again. */
  link: string;
  /** The pages it shares with the present search. */
  pages: { url: string; title: string }[];
}

/** Results to mark on the page, as indexes into the search. */
export interface Highlight {
  results: number[];
  colour: string;
}

/** What the panel tells its host. */
export interface PanelHooks {
  /** The marks changed: `pointed` follows the pointer and the focus, `chosen` stays until it is let go. */
  mark?(pointed: Highlight | undefined, chosen: Highlight | undefined): void;
  /** The chosen storyline changed: by the person, or because a new answer changed or ended it. */
  choose?(storyline: Storyline | undefined): void;
  /** The same for the chosen aspect. The card of a storyline that does not divide chooses both. */
  chooseAspect?(aspect: Aspect | undefined): void;
  /** There is something new to keep, for `PanelState.memory`. */
  remember?(memory: PanelMemory): void;
  /** The person followed the link of a result. */
  open?(result: number): void;
  /** When given, the panel has a button that calls it. */
  collapse?(): void;
  /** For a strip that stands over someone else's page: it gets a button for each, and lists the chosen results itself. */
  overPage?: { openPanel(): void; dismiss(): void };
}
