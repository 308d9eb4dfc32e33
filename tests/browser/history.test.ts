import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import type { Page } from "puppeteer-core";
import type { Entry } from "../../extension/history/entry.ts";
import { writeHistory } from "../../extension/history/file.ts";
import { entry, historyWithFlurry } from "../fixtures/history.ts";
import { withOpaqueLinks } from "../fixtures/paged-engine.ts";
import { google } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { assertAccessible } from "./harness/axe.ts";
import { deleteDatabase, dumpDatabase, exportedHistory } from "./harness/database.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const folder = mkdtempSync(join(tmpdir(), "storylines-history-"));
after(() => rmSync(folder, { recursive: true }));

/** Every search finds the same first result, and otherwise pages of its own. */
const [shared, ...rest] = plantedResults("jaguar");
const resultsOf = (query: string) => [
  shared,
  ...rest.map((result) => ({ ...result, url: `${result.url}?for=${encodeURIComponent(query)}` })),
];

const texts = (page: Page, selector: string) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
const untilStatus = (page: Page, pattern: RegExp) =>
  until(`the status ${pattern}`, async () => pattern.test((await texts(page, "#history-status"))[0] ?? ""));

inBrowsers("History", (app, name) => {
  afterEach(() => deleteDatabase(app.home, "history"));

  const databases = (page: Page) => page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name));

  async function stored(): Promise<Entry[]> {
    if ((await databases(app.home)).length === 0) return [];
    return (await dumpDatabase(app.home, "history")).stores[0].rows.map(([, { entry }]) => entry);
  }

  const untilOpened = (query: string) =>
    until(`a click from ${query}`, async () => (await stored()).find((each) => each.query === query)?.opened.length);

  async function search(query: string) {
    app.web.serve(google.host, ({ url }) => {
      const asked = url.searchParams.get("q") ?? "";
      return google.page(asked, resultsOf(asked));
    });
    app.web.serve(new URL(shared.url).hostname, () => "<title>A result</title>");
    const page = await app.open(google.address(query));
    const panel = new PanelDriver(page);
    await panel.waitFor(".card .label");
    return { page, panel };
  }

  async function openOptions() {
    const page = await app.openOwn("options.html");
    await page.waitForSelector("#import-history");
    return page;
  }

  async function importFile(page: Page, content: string | Uint8Array, outcome: RegExp) {
    const path = join(folder, `${name}.json`);
    writeFileSync(path, content);
    await (await page.$("input[type=file]"))?.uploadFile(path);
    await untilStatus(page, outcome);
  }

  test("three searches with a shared click produce the related searches", async () => {
    await (await openOptions()).click("#keep-history");
    await until("the setting", () => app.home.evaluate(async () => (await chrome.storage.local.get()).history));
    await (await search("jaguar speed")).page.click("#rso h3");
    await untilOpened("jaguar speed");
    await (await search("fast jaguar")).panel.click(`.card a[href="${shared.url}"]`);
    await untilOpened("fast jaguar");
    if (name === "chromium") await app.stopWorker();

    const { page, panel } = await search("jaguar");
    await panel.waitFor(".card li", /Opened before/);
    await panel.click("#tab-related");
    assert.deepEqual((await panel.waitFor(".related .label")).sort(), ["fast jaguar", "jaguar speed"]);
    assert.deepEqual(await panel.texts(".related .shared a"), [shared.title, shared.title]);
    assert.deepEqual(await databases(page), []);
    assert.equal(await page.$eval("storylines-dock", (dock) => dock.shadowRoot), null);

    await panel.click(".related .label", /jaguar speed/);
    await until(
      "the earlier search",
      async () => (await page.evaluate("location.href")) === google.address("jaguar speed"),
    );
  });

  test("knows results again behind opaque links, which change with every page", async () => {
    await app.setSettings({ history: true });
    app.web.serve(google.host, ({ url }) =>
      url.pathname === "/goto" ? "<title>A result</title>" : withOpaqueLinks(google.page("jaguar", resultsOf(""))),
    );
    const first = new PanelDriver(await app.open(google.address("jaguar speed")));
    await first.waitFor(".card .label");
    await first.page.click("#rso h3");
    await untilOpened("jaguar speed");
    const [{ shown, opened }] = await stored();
    assert.equal(new Set(shown).size, 10);
    assert.equal(new URL(opened[0].url).searchParams.get("q"), `${shared.title} ${new URL(shared.url).host}`);

    const second = new PanelDriver(await app.open(google.address("jaguar")));
    await second.waitFor(".card li", /Opened before/);
    await second.click("#tab-related");
    assert.deepEqual(await second.waitFor(".related .label"), ["jaguar speed"]);
  });

  test("stores nothing while it is off", async () => {
    const { page } = await search("jaguar");
    await Promise.all([page.waitForNavigation(), page.click("#rso h3")]);
    assert.deepEqual(await (await search("jaguar speed")).panel.texts("#tab-related"), []);
    await openOptions();
    assert.deepEqual(await databases(app.home), []);
    assert.deepEqual(await app.home.evaluate(() => chrome.storage.sync.get()).catch(() => ({})), {});
  });

  test("imports a file whole or not at all, and exports what it holds", async () => {
    const entries = [entry("<b>tea</b> & crème", 1, "a", "a"), entry("coffee", 2)];
    const page = await openOptions();
    const damaged = writeHistory([entries[0], { ...entries[1], link: "javascript:void 0" }]);
    await importFile(page, damaged, /Nothing was imported\. searches\[1\]\.link: /);
    assert.deepEqual(await stored(), []);

    await importFile(page, Buffer.from(`\ufeff${writeHistory(entries)}`, "utf16le"), /imported: 2\./);
    await page.waitForSelector(".entries li");
    assert.deepEqual(await texts(page, ".entries .query"), ["<b>tea</b> & crème", "coffee"]);

    assert.equal(await exportedHistory(page), writeHistory(entries));
  });

  test("filters, and deletes one search or all, by keyboard", async () => {
    const page = await openOptions();
    await importFile(page, writeHistory([entry("green tea", 1), entry("coffee", 2), entry("black tea", 3)]), /: 3\./);
    await (await page.waitForSelector("#history-filter", { visible: true }))?.type("TEA");
    assert.deepEqual(await texts(page, ".entries .query"), ["green tea", "black tea"]);
    for (const key of ["Tab", "Tab", "Enter"] as const) await page.keyboard.press(key);
    await untilStatus(page, /The search was deleted/);
    assert.deepEqual(
      (await stored()).map(({ query }) => query),
      ["black tea", "coffee"],
    );
    assert.match((await page.evaluate(() => document.activeElement?.ariaLabel)) ?? "", /black tea/);

    page.once("dialog", (dialog) => dialog.accept());
    await page.focus("#clear-history");
    await page.keyboard.press("Enter");
    await untilStatus(page, /All searches were deleted/);
    assert.deepEqual(await stored(), []);
  });

  test("shows recent interests, accessibly and in a narrow window", async () => {
    const page = await openOptions();
    await page.setViewport({ width: 400, height: 800 });
    await importFile(page, writeHistory(historyWithFlurry()), /imported: \d+\./);
    await page.waitForSelector(".interests");
    assert.match((await texts(page, ".interests strong")).join(), /^lisbon$/i);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await assertAccessible(page, "#history");
    await page.evaluate(() => document.documentElement.style.setProperty("color-scheme", "dark"));
    await assertAccessible(page, "#history");
  });
});
