import { mkdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { ExtensionBrowser } from "../../tests/browser/harness/browser.ts";
import { until } from "../../tests/browser/harness/until.ts";
import { printTable } from "../measure.ts";
import { type SavedPage, savedPages, serveSaved } from "../saved-pages.ts";

const WINDOW = { width: 1366, height: 768 };
const ENGINES = /^(google|bing|duckduckgo)/;
const SETTLE_MS = 700;
const PATIENCE_MS = 8000;

/**
 * How often two labels are wholly in view without scrolling, with default settings, on the saved desktop pages of
 * Google, Bing and DuckDuckGo. `SCREENSHOTS` names a folder for a picture of each.
 */
export default async function measureFirstScreen(data: string): Promise<void> {
  const pages = savedPages(data).filter(
    ({ engine, kind, name }) => ENGINES.test(engine) && kind === "results" && !name.includes("mobile"),
  );
  const app = await new ExtensionBrowser().start("chromium");
  const rows = [];
  try {
    for (const saved of pages) rows.push({ page: saved.name, ...(await look(app, saved)) });
  } finally {
    await app.close();
  }
  printTable(`The first screen, ${WINDOW.width} × ${WINDOW.height}`, rows);
  const reached = rows.filter(({ labels }) => labels >= 2).length;
  printTable("Pages with two labels or more in view", [
    { pages: rows.length, reached, share: reached / rows.length, target: "at least 0.85" },
  ]);
}

async function look(app: ExtensionBrowser, saved: SavedPage): Promise<ReturnType<typeof inView>> {
  serveSaved(app.web, saved);
  const page = await app.open(saved.url.href, WINDOW);
  const shown = (): Promise<unknown> => page.evaluate(inView).then(({ shows }) => shows);
  // A page on which the extension never appears counts as a miss.
  await until("the extension", shown, PATIENCE_MS).catch(() => undefined);
  await sleep(SETTLE_MS);
  const seen = await page.evaluate(inView);
  await photograph(page, saved.name);
  await page.close();
  return seen;
}

/** Runs in the page. A label counts if both its ends are what a click there would hit. */
function inView(): { shows: string; labels: number; covered: number; first: string } {
  const root = document.querySelector("storylines-dock")?.shadowRoot;
  const labels = [...(root?.querySelectorAll("[part~=label]") ?? [])].filter((label) => {
    const { left, right, top, bottom } = label.getBoundingClientRect();
    const hits = [root?.elementFromPoint(left + 1, top + 1), root?.elementFromPoint(right - 1, bottom - 1)];
    return label.checkVisibility({ opacityProperty: true }) && hits.every((hit) => hit === label);
  });
  const parts = { "floating strip": ".floating", "strip in a band": ".strip", panel: ".panel", tab: ".tab" };
  const [shows = ""] = Object.entries(parts).find(([, part]) => root?.querySelector(part)?.checkVisibility()) ?? [];
  const names = labels.slice(0, 4).map(({ textContent }) => textContent);
  // A band that is free has no control or picture under it.
  const covered = new Set<Element>();
  for (const part of root?.querySelectorAll(".strip:not(.floating) .bar") ?? []) {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    for (let x = left + 2; x < right; x += 24) {
      for (let y = top + 2; y < Math.min(bottom, innerHeight); y += 16) {
        const under = document.elementsFromPoint(x, y);
        for (const element of under) if (element.matches("a, button, input, img, [role=button]")) covered.add(element);
      }
    }
  }
  return { shows, labels: labels.length, covered: covered.size, first: names.join(", ") };
}

async function photograph(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: `${folder}/${name}.png` });
}
