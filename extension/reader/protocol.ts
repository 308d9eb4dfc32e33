import type { Distillation } from "../../www/lib/index.ts";

/** Reading runs over a port: leaving the page ends the work. */
export const READING_PORT = "read-pages";
export const MOST_PAGES = 100;

export interface Target {
  url: string;
  /** The engine hides the destination, and `url` is its redirect. */
  viaEngine: boolean;
}

export type ReadingRequest = { query: string; targets: Target[] } | "stop";

export interface ReadPage {
  text: string;
  date?: string;
}

/**
 * `index` and `indexes` count in the request's `targets`. A page that failed comes without `page`.
 * A port that closes before "end" was cut off by the browser.
 */
export type ReadingEvent =
  { index: number; page?: ReadPage } | { distillation: Distillation; indexes: number[] } | "end";
