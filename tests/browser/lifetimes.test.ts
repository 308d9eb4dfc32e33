import assert from "node:assert/strict";
import { afterEach, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { googlePage, startOf } from "../fixtures/paged-engine.ts";
import { google } from "../fixtures/results-pages.ts";
import { deleteDatabase } from "./harness/database.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const SEARCH = google.address("jaguar");
const PRERENDERING = `<a href="${SEARCH}">Search</a>
  <script type="speculationrules">{"prerender": [{"urls": ["${SEARCH}"]}]}</script>`;
/** Lets a test know that the page has loaded unseen, and later that it came back from the cache. */
const REPORTER = `<script>
  if (document.prerendering) onload = () => fetch("/prerendered");
  onpageshow = (event) => { window.restored = event.persisted; };
</script>`;

const leftovers = (page: Page) =>
  page.evaluate(() => [document.querySelectorAll("storylines-dock").length, document.getAnimations().length]);

inBrowsers(
  "Lifetimes",
  (app, name) => {
    afterEach(() => deleteDatabase(app.home, "history"));

    const starts = () => app.web.visits.filter(({ url }) => url.pathname === "/search").map(startOf);
    const hasHistory = () => app.home.evaluate(async () => (await indexedDB.databases()).length > 0);
    const untilRemembered = (pattern: RegExp) =>
      until(`${pattern} to be remembered`, async () =>
        pattern.test(JSON.stringify(await app.home.evaluate(() => chrome.storage.session.get()))),
      );

    async function open(address = SEARCH) {
      app.web.serve(google.host, (visit) =>
        visit.url.pathname === "/search" ? googlePage(startOf(visit), REPORTER) : PRERENDERING,
      );
      return new PanelDriver(await app.open(address));
    }

    async function goBack({ page }: PanelDriver) {
      await page.evaluate(() => void setTimeout(() => history.back()));
      await until("the page from the cache", () => page.evaluate("window.restored"));
    }

    if (name === "chromium") {
      test("a prerendered search leaves no trace until it is shown, and then works", async () => {
        await app.setSettings({ history: true, depth: "some" });
        const panel = await open(`https://${google.host}/start`);
        await until("the prerendering", () => app.web.visits.some(({ url }) => url.pathname === "/prerendered"));
        await sleep(2000);
        assert.deepEqual([starts(), await hasHistory()], [[0], false]);

        await panel.page.click("a");
        // Puppeteer loses a tab when its prerendered page is shown, so the extension looks.
        const summary = `chrome.tabs.query({ active: true }).then(([{ id }]) => chrome.scripting.executeScript({
          target: { tabId: id },
          func: () => chrome.dom.openOrClosedShadowRoot(document.querySelector("storylines-dock")).querySelector(".summary").textContent,
        }))`;
        await until("30 results", async () => (await app.home.evaluate(summary))[0].result === "30 results");
        assert.deepEqual([starts(), await hasHistory()], [[0, 10, 20], true]);
      });

      test("a discarded tab keeps what was gathered", async () => {
        await app.setSettings({ depth: "some" });
        await open();
        await untilRemembered(/"triedDepth":30/);
        await app.home.evaluate(async () => {
          const [[search], own] = await Promise.all([chrome.tabs.query({ active: true }), chrome.tabs.getCurrent()]);
          await chrome.tabs.update(own.id, { active: true });
          await chrome.tabs.update((await chrome.tabs.discard(search.id)).id, { active: true });
        });
        await until("the reload", () => starts().length > 3);
        await new PanelDriver(await app.findPage("/search")).waitFor(".summary", /30 results/);
        assert.deepEqual(starts(), [0, 10, 20, 0]);
      });
    }

    test("a page from the back/forward cache catches up with later pages and settings", async () => {
      const panel = await open();
      await untilRemembered(/jaguar\/10/);
      await Promise.all([panel.page.waitForNavigation(), panel.page.click("#pnnext")]);
      await untilRemembered(/jaguar\/20/);
      await goBack(panel);
      await panel.waitFor(".summary", /20 results/);
      await app.setSettings({ depth: "some" });
      await panel.waitFor(".summary", /30 results/);
      assert.deepEqual(starts(), [0, 10, 20]);
    });

    // Last, because it leaves the extension updated.
    test("after an update, the old panel and its marks go, and the toolbar button gives one new panel", async () => {
      const panel = await open();
      await panel.click(".heading", /Wild cat/);
      assert.deepEqual(await leftovers(panel.page), [1, 10]);
      await panel.page.mouse.move(0, 0);
      await app.update();
      await panel.page.bringToFront();
      // Firefox starts the new script by itself.
      const expected = name === "firefox" ? "1,0" : "0,0";
      await until("the page to be tidied", async () => String(await leftovers(panel.page)) === expected);

      await app.openOwn("popup.html", false);
      await panel.click(".heading", /Wild cat/);
      assert.deepEqual(await leftovers(panel.page), [1, 10]);
    });
  },
  { granted: [`https://${google.host}/*`] },
);
