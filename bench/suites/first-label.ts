import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ExtensionBrowser } from "../../tests/browser/harness/browser.ts";
import { median, printTable } from "../measure.ts";
import { type SavedPage, savedPages, serveSaved } from "../saved-pages.ts";

const PAGES = [
  "bing-bing-es-long-2021",
  "duckduckgo-climate-2023",
  "google-climate-de-p1-2023",
  "google-drawing-tablet-2024",
];
const LOADS = 15;
const QUIET_MS = 600;
const PATIENCE_MS = 10_000;

/** Runs in the page before its own scripts, looks for a label in each frame, and stops when that frame is painted. */
const STOPWATCH = `self.firstLabel = new Promise((resolve) => addEventListener("DOMContentLoaded", () => {
  const parsed = performance.now();
  const look = () => {
    const labels = document.querySelector("storylines-dock")?.shadowRoot.querySelectorAll("[part~=label]") ?? [];
    const waited = () => performance.now() - parsed;
    if ([...labels].some((label) => label.checkVisibility())) setTimeout(() => resolve(waited()));
    else if (waited() > ${PATIENCE_MS}) resolve(Infinity);
    else requestAnimationFrame(look);
  };
  look();
}))`;

/**
 * The time from a parsed page to its first label. `BASELINE` names another checkout, built, to run side by side: the
 * two take turns, so that load on the machine hits them alike.
 */
export default async function measureFirstLabel(data: string): Promise<void> {
  const { BASELINE, INIT_CWD = "." } = process.env;
  const checkouts = { "this build": ".", ...(BASELINE && { baseline: resolve(INIT_CWD, BASELINE) }) };
  const apps = new Map<string, ExtensionBrowser>();
  const rows = [];
  try {
    for (const [name, checkout] of Object.entries(checkouts)) {
      apps.set(name, await new ExtensionBrowser().start("chromium", [], { dist: `${checkout}/dist` }));
    }
    for (const saved of savedPages(data).filter(({ name }) => PAGES.includes(name))) {
      const runs = [...apps].map(([name, app]) => ({ name, app, times: [] as number[] }));
      for (let round = 0; round < LOADS; round++) {
        for (const { app, times } of round % 2 ? runs.toReversed() : runs) times.push(await timeLoad(app, saved));
      }
      const medians = runs.map(({ name, times }) => [
        name,
        [median(times), Math.min(...times)].map(Math.round).join(" / "),
      ]);
      rows.push({ page: saved.name, kB: Math.round(saved.html.length / 1000), ...Object.fromEntries(medians) });
    }
  } finally {
    for (const app of apps.values()) await app.close();
  }
  printTable(`From a parsed page to its first label, 1366 × 768, median / fastest of ${LOADS} loads, in ms`, rows);
}

async function timeLoad(app: ExtensionBrowser, saved: SavedPage): Promise<number> {
  serveSaved(app.web, saved);
  const page = await app.browser.newPage();
  await page.setViewport({ width: 1366, height: 768 });
  await page.evaluateOnNewDocument(STOPWATCH);
  await sleep(QUIET_MS);
  await page.goto(saved.url.href);
  const time = (await page.evaluate("firstLabel")) as number;
  await page.close();
  return time;
}
