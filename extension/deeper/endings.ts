import type { ResultsPage } from "../../www/lib/index.ts";

/** Endings that mean the engine wants to be left alone. Serving one page twice is how some throttle. */
const BLOCKS = [
  "deeperCaptcha",
  "deeperSentAway",
  "deeperScriptOnly",
  "deeperRateLimited",
  "deeperRefused",
  "deeperUnreadable",
  "deeperNothingNew",
] as const;

/** Why gathering ended. Each is also the key of the message that says so. */
export type Ending =
  (typeof BLOCKS)[number] | "deeperDone" | "deeperNoMore" | "deeperStopped" | "deeperTimedOut" | "deeperFailed";

export function isBlock(ending: Ending): boolean {
  return BLOCKS.some((block) => block === ending);
}

/** The page if it holds results; otherwise what it, or its HTTP status, says instead. */
export function resultsOrEnding(page: ResultsPage, status: number): ResultsPage | Ending {
  if (page.obstacle === "captcha") return "deeperCaptcha";
  if (status === 429) return "deeperRateLimited";
  if ([401, 403, 503].includes(status)) return "deeperRefused";
  if (status >= 400) return "deeperFailed";
  if (page.status === "blocked") return page.obstacle === "script-only" ? "deeperScriptOnly" : "deeperRefused";
  if (page.status === "no-results") return "deeperNoMore";
  return page.status === "results" ? page : "deeperUnreadable";
}
