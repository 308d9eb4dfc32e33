import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "puppeteer-core";
import { datedPage } from "../fixtures/news.ts";
import { google } from "../fixtures/results-pages.ts";
import { assertAccessible } from "./harness/axe.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const overflows = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

inBrowsers(
  "Accessibility",
  (app) => {
    async function open(html: string, viewport?: { width: number; height: number }) {
      app.web.serve(google.host, () => html);
      const panel = new PanelDriver(await app.open(google.address("harbour"), viewport));
      await panel.waitFor(".card .label");
      return panel;
    }

    for (const [scheme, colours] of Object.entries({ light: "#fff; color: #000", dark: "#111; color: #fff" })) {
      test(`axe-core passes the panel, ${scheme}`, async () => {
        const panel = await open(`${datedPage}<style>body { background: ${colours} }</style>`);
        await panel.click(".heading");
        await assertAccessible(panel.page, "storylines-dock");
        await panel.click("#tab-timeline");
        await panel.click(".lane .expander");
        await assertAccessible(panel.page, "storylines-dock");
        await panel.click("[data-key=collapse]");
        await assertAccessible(panel.page, "storylines-dock");
      });

      test(`axe-core passes the extension's pages at 400 pixels, ${scheme}`, async () => {
        await open(datedPage);
        const popup = await app.openOwn("popup.html", false);
        await until("the popup's controls", () => popup.$("#controls:not([hidden])"));
        for (const page of [popup, await app.openOwn("options.html"), await app.openOwn("consent.html"), app.home]) {
          await page.bringToFront();
          await page.setViewport({ width: 400, height: 800 });
          await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
          await assertAccessible(page);
          assert.equal(await overflows(page), false, page.url());
        }
      });
    }

    test("works by keyboard in a narrow, short window", async () => {
      const panel = await open(datedPage, { width: 400, height: 360 });
      const { keyboard } = panel.page;
      const tabTo = (selector: string) =>
        until(`the focus on ${selector}`, () =>
          keyboard.press("Tab").then(async () => (await panel.texts(`${selector}:focus`)).length),
        );
      await tabTo("[data-key=open]");
      await keyboard.press("Enter");
      const { left, right, bottom } = await panel.box(".panel");
      assert.ok(left >= 0 && right <= 400 && bottom <= 360);
      await tabTo("[role=tab]");
      await keyboard.press("ArrowRight");
      assert.deepEqual(await panel.texts("[aria-selected=true]:focus"), ["Timeline"]);
      await keyboard.press("Home");
      await tabTo(".heading");
      await keyboard.press("Space");
      assert.equal((await panel.texts("[aria-pressed=true]:focus")).length, 1);
      await keyboard.press("Escape");
      await keyboard.press("Escape");
      assert.equal((await panel.texts("[data-key=open]:focus")).length, 1);
    });

    test("follows a right-to-left page", async () => {
      const panel = await open(datedPage.replace("<html", '<html dir="rtl"'));
      const resultsEnd = await panel.page.$eval("#rso", (list) => list.getBoundingClientRect().left);
      assert.ok((await panel.box(".panel")).right < resultsEnd);
      assert.ok((await panel.box(".card .count")).left < (await panel.box(".label")).left);
      assert.equal(await overflows(panel.page), false);
    });
  },
  { browsers: ["chromium"], granted: ["https://www.google.com/*"] },
);
