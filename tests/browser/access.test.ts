import assert from "node:assert/strict";
import { before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { ALL_SITES } from "../../extension/shared/places.ts";
import { google } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const BRAVE = "https://search.brave.com/*";
const LIBRARY = "https://library.example/*";
const SWITCH = {
  brave: "[name='engine:brave']",
  bing: "[name='engine:bing']",
  library: "[name='site:https://library.example']",
  reading: "#read-pages",
};

const shows = (page: Page, selector: string, on: boolean) =>
  until(`${selector} to be ${on ? "on" : "off"}`, () => page.$(`${selector}:${on ? "checked" : "not(:checked)"}`));
const notice = (page: Page) => page.$eval("#withdrawn", (box) => (box.checkVisibility() ? box.textContent : ""));

// The access here is optional, as a person's is, and can be taken back.
inBrowsers("Access", (app, name) => {
  before(() => app.allowWhenAsked(ALL_SITES));

  const granted = (origins: string[]) =>
    app.home.evaluate((origins) => chrome.permissions.contains({ origins }), origins);
  const withdraw = (origins: string[]) =>
    app.home.evaluate((origins) => chrome.permissions.remove({ origins }), origins);

  async function switchOn(options: Page, selector: string, origins: string[]) {
    await app.press(options, selector);
    await until(`access to ${origins}`, () => granted(origins));
    await shows(options, selector, true);
  }

  async function openOptions() {
    await withdraw([BRAVE, LIBRARY, ...ALL_SITES]);
    await app.setSettings({ "site:https://library.example": false });
    return app.openOwn("options.html");
  }

  test("switching off the reading of pages keeps the engines and sites, added before it or after", async () => {
    const options = await openOptions();
    await switchOn(options, SWITCH.brave, [BRAVE]);
    await switchOn(options, SWITCH.reading, ALL_SITES);
    await switchOn(options, SWITCH.library, [LIBRARY]);
    await app.press(options, SWITCH.reading);
    await until("all sites to be given back", async () => !(await granted(ALL_SITES)));
    await until("the others to keep their access", () => granted([BRAVE, LIBRARY]));
    for (const kept of [SWITCH.brave, SWITCH.library, SWITCH.bing]) await shows(options, kept, true);
    assert.equal(await notice(options), "");
  });

  test("a switch goes off, and the page says why, when the browser withdraws its access", async () => {
    const options = await openOptions();
    await switchOn(options, SWITCH.brave, [BRAVE]);
    await withdraw([BRAVE]);
    await shows(options, SWITCH.brave, false);
    assert.match(await notice(options), /does not grant.*Brave/);
    await app.press(options, "#allow-again");
    await shows(options, SWITCH.brave, true);
    assert.equal(await notice(options), "");
  });

  test("declining to give withdrawn access back does not ask again", async () => {
    await app.setSettings({ readPages: true });
    app.web.serve(google.host, () => google.page("jaguar", plantedResults("jaguar")));
    const panel = new PanelDriver(await app.open(google.address("jaguar")));
    await panel.click(".readPages");
    await (await app.findPage("/consent.html")).close();
    await panel.page.bringToFront();
    await sleep(1000);
    assert.equal(await app.home.evaluate(async () => (await chrome.tabs.query({})).length), 2);
  });

  // Last, because no test can give this access back.
  test("so does the switch of an engine that came with the install", async () => {
    const options = await app.openOwn("options.html");
    await shows(options, SWITCH.bing, true);
    if (name === "firefox") await withdraw(["https://www.bing.com/*"]);
    else await app.manage(`updateExtensionConfiguration({ extensionId: id, hostAccess: "ON_CLICK" })`);
    await options.bringToFront();
    await shows(options, SWITCH.bing, false);
    assert.match(await notice(options), /Bing/);
    await app.press(options, "#leave-off");
    await until("the notice to go", async () => (await notice(options)) === "");
  });
});
