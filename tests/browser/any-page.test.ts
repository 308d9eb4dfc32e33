import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { google, htmlPage } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const SEARCH = "https://library.example/find?q=jaguar";
const hits = plantedResults("jaguar").map(
  ({ title, snippet, url }) => `<div class="hit"><h3><a href="${url}">${title}</a></h3><p>${snippet}</p></div>`,
);
const links = (topic: string) =>
  `<section id="${topic}"><h2>All about ${topic}</h2><ul>${["club", "guide", "atlas", "museum"].map((kind) => `<li><a href="https://${topic}-${kind}.example/">The ${topic} ${kind}</a></li>`).join("")}</ul></section>`;

inBrowsers(
  "Any page",
  (app) => {
    const registered = () =>
      app.home.evaluate(async () => [
        ...new Set((await chrome.scripting.getRegisteredContentScripts()).flatMap(({ matches }) => matches)),
      ]);
    const statusOf = (page: Page, id: string, line: RegExp) =>
      until(`${line}`, async () => line.test(await page.$eval(id, (status) => status.textContent ?? "")));
    /** The popup's page in a background tab acts on the active tab, just as it does under the toolbar button. */
    const openPopup = () => app.openOwn("popup.html", false);

    test("highlights the relevant section of a page of links", async () => {
      app.web.serve("library.example", () =>
        htmlPage("", ["cheese", "sailing", "chess", "gardens"].map(links).join("")),
      );
      const page = await app.open("https://library.example/links");
      const popup = await openPopup();
      await until("the form", () => popup.$("#controls:not([hidden])"));
      await popup.$eval("input#query", (input) => {
        input.value = "sailing";
        input.form?.requestSubmit();
      });
      await statusOf(popup, "#highlighted", /highlighted: 1/);
      const marked = await page.evaluate(() =>
        document.getAnimations().map(({ effect }) => (effect as KeyframeEffect).target?.closest("section")?.id),
      );
      assert.deepEqual(marked, ["sailing"]);
    });

    test("obeys the switches of the options page", async () => {
      app.web.serve(google.host, () => google.page("jaguar", plantedResults("jaguar")));
      const panel = new PanelDriver(await app.open(google.address("jaguar")));
      await panel.waitFor(".card .label");
      const options = await app.openOwn("options.html");
      await app.press(options, "[name='engine:google']");
      await until("the panel to go", async () => (await panel.labels()).length === 0);
      await panel.page.reload();
      await sleep(1000);
      assert.deepEqual(await panel.labels(), []);

      await app.press(options, "[name='engine:brave']");
      await until("Brave to be registered", async () =>
        (await registered()).some((match) => match?.includes("search.brave.com")),
      );
    });

    // Last, because it leaves the extension updated.
    test("runs from the toolbar on an unknown site, then always, and again after an update", async () => {
      app.web.serve("library.example", () => htmlPage("jaguar", hits.join("")));
      const panel = new PanelDriver(await app.open(SEARCH));
      assert.deepEqual(await panel.labels(), []);
      const popup = await openPopup();
      await statusOf(popup, "#status", /found on this page: 10/);
      assert.deepEqual((await panel.waitFor(".card .label")).sort(), ["Sports car", "Wild cat"]);

      await app.press(popup, "#always");
      await until("the site to be registered", async () => (await registered()).includes("https://library.example/*"));
      await new PanelDriver(await app.open(SEARCH)).waitFor(".card .label");

      await app.home.evaluate(() => chrome.scripting.unregisterContentScripts());
      await app.update();
      await until("the site to be registered again", async () => (await registered()).length === 1);

      await app.press(await app.openOwn("options.html"), "#sites input");
      await until("the site to be switched off", async () => (await registered()).length === 0);
    });
  },
  { granted: ["https://library.example/*", "https://search.brave.com/*"] },
);
