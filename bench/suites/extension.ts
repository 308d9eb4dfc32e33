import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { CDPSession, Page } from "puppeteer-core";
import { ExtensionBrowser } from "../../tests/browser/harness/browser.ts";
import { google } from "../../tests/fixtures/results-pages.ts";
import { plantedResults } from "../../tests/fixtures/searches.ts";
import { median, printTable } from "../measure.ts";
import { type SavedPage, savedPages, serveSaved } from "../saved-pages.ts";

const LOADS = 5;
const SEARCHES = 200;
const WARM_UP_SEARCHES = 20;
const QUIET_MS = 1000;

/** Runs in the page before its own scripts. The content script starts when the document has been parsed. */
const OBSERVER = `{
  self.seen = { shift: 0, tasks: [] };
  const observe = (type, note) => new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type });
  observe("layout-shift", ({ value }) => (seen.shift += seen.panel ? value : 0));
  observe("longtask", ({ startTime, duration }) => startTime > seen.parsed && seen.tasks.push(duration));
  addEventListener("DOMContentLoaded", () => (seen.parsed = performance.now()));
  new MutationObserver(() => {
    if (document.documentElement.lastChild?.localName === "storylines-dock") seen.panel ??= performance.now();
  }).observe(document, { childList: true, subtree: true });
}`;

interface Load {
  shift: number;
  tasks: number[];
  parsed: number;
  panel?: number;
}

/** What the built extension costs a page, in Chromium. */
export default async function measureExtension(data: string): Promise<void> {
  const app = await new ExtensionBrowser().start("chromium");
  try {
    printTable("Content script", [
      { "minified kB": statSync("dist/chromium/content.js").size / 1000, target: "at most 80" },
    ]);
    await measureLargestPage(app, savedPages(data));
    await measureMemory(app);
  } finally {
    await app.close();
  }
}

async function measureLargestPage(app: ExtensionBrowser, pages: SavedPage[]): Promise<void> {
  const largest = pages.reduce((a, b) => (b.html.length > a.html.length ? b : a));
  const { name, html, url } = largest;
  serveSaved(app.web, largest);
  // A host that the extension does not run on shows what the page costs by itself.
  serveSaved(app.web, largest, new URL("https://control.example/"));

  const rows = [];
  for (const worker of ["warm", "cold", "no extension"]) {
    const loads: Load[] = [];
    while (loads.length < LOADS) {
      if (worker === "cold") await app.stopWorker();
      loads.push(await load(app, worker === "no extension" ? "https://control.example/" : url.href));
    }
    rows.push({
      background: worker,
      "parsed to panel, ms":
        loads[0]?.panel && Math.round(median(loads.map(({ panel = 0, parsed }) => panel - parsed))),
      "layout shift": Math.max(...loads.map(({ shift }) => shift)),
      "long tasks": median(loads.map(({ tasks }) => tasks.length)),
      "longest task, ms": Math.round(median(loads.map(({ tasks }) => Math.max(0, ...tasks)))),
    });
  }
  printTable(`The largest saved page, ${name} (${Math.round(html.length / 1000)} kB), median of ${LOADS} loads`, rows);
}

async function load(app: ExtensionBrowser, url: string): Promise<Load> {
  const page = await app.browser.newPage();
  await page.setViewport({ width: 1920, height: 1080 });
  await page.evaluateOnNewDocument(OBSERVER);
  await sleep(QUIET_MS);
  await page.goto(url);
  await sleep(2 * QUIET_MS);
  const seen = (await page.evaluate("seen")) as Load;
  await page.close();
  return seen;
}

async function measureMemory(app: ExtensionBrowser): Promise<void> {
  app.web.serve(google.host, () => google.page("jaguar", plantedResults("jaguar")));
  const page = await app.open(google.address("jaguar"));
  const worker = await app.browser.waitForTarget((target) => target.type() === "service_worker");
  const [tab, background] = [await page.createCDPSession(), await worker.createCDPSession()];
  const rows = [];
  for (let search = 1; search <= WARM_UP_SEARCHES + SEARCHES; search++) {
    await searchInPage(page, search);
    if ((search - WARM_UP_SEARCHES) % (SEARCHES / 2) !== 0) continue;
    rows.push({
      searches: search,
      "tab heap kB": await heapKb(tab),
      "DOM nodes": (await tab.send("Memory.getDOMCounters")).nodes,
      "background heap kB": await heapKb(background),
      "wasm memory kB": await wasmKb(background),
    });
  }
  printTable("Memory over searches in one tab without a reload, after garbage collection", rows);
}

async function searchInPage(page: Page, search: number): Promise<void> {
  const query = search % 2 ? "python" : "jaguar";
  await page.evaluate(
    (address, html) => {
      history.replaceState(null, "", address);
      document.querySelector("#rso")?.setHTMLUnsafe(html);
    },
    google.address(`${query} ${search}`),
    google.items(plantedResults(query, search, search + 30)),
  );
  // Polled without handles, which would keep old nodes alive.
  await page.waitForFunction(
    (part) =>
      document.querySelector("storylines-dock")?.shadowRoot?.querySelector(`a[href*="${part}"]`) instanceof Element,
    { polling: 20 },
    `/${query}/`,
  );
}

async function heapKb(session: CDPSession): Promise<number> {
  await session.send("HeapProfiler.collectGarbage");
  return Math.round((await session.send("Runtime.getHeapUsage")).usedSize / 1000);
}

async function wasmKb(session: CDPSession): Promise<number> {
  const { result } = await session.send("Runtime.evaluate", { expression: "WebAssembly.Memory.prototype" });
  const { objects } = await session.send("Runtime.queryObjects", { prototypeObjectId: result.objectId ?? "" });
  const functionDeclaration = "function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0) }";
  const total = await session.send("Runtime.callFunctionOn", { objectId: objects.objectId, functionDeclaration });
  return Math.round(total.result.value / 1000);
}
