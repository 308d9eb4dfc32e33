import assert from "node:assert/strict";
import { test } from "node:test";
import { google } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const STORIES = [
  "Factory strike begins as union workers walk out",
  "Factory strike halts production, union workers say",
  "Factory strike spreads to union workers at suppliers",
  "Factory strike talks with union workers stall",
  "Factory strike: union workers vote on pay offer",
  "Factory strike ends as union workers accept pay offer",
].map(
  (title, index) => `<div data-news-doc-id="${index}"><a href="https://paper${index}.example/strike">
    <div role="heading">${title}</div><div><span>${8 - index} days ago</span></div></a></div>`,
);
/** No result has a date, so a timeline can only come from the top stories. */
const PAGE = google.page("jaguar", plantedResults("jaguar")).replace('<div id="rso">', `$&${STORIES.join("")}`);
const NARROW = { width: 800, height: 700 };

inBrowsers("The whole page", (app) => {
  async function open(viewport?: typeof NARROW) {
    // With `no-store`, going back loads the page afresh.
    app.web.serve(google.host, (_, response) => response.setHeader("Cache-Control", "no-store").end(PAGE));
    return new PanelDriver(await app.open(`${google.address("jaguar")}&hl=en`, viewport));
  }

  test("top stories form an aspect and a timeline, show their kind, and are marked on the page", async () => {
    const panel = await open();
    await panel.click(".heading", /strike|union/i);
    assert.equal((await panel.waitFor(".panel .kind", /News/)).length, STORIES.length);
    const marked = await panel.page.evaluate(() =>
      document
        .getAnimations()
        .map(({ effect }) => (effect as KeyframeEffect).target)
        .filter((box) => getComputedStyle(box).opacity === "1")
        .map((box) => box.closest("[data-news-doc-id]")?.getAttribute("data-news-doc-id")),
    );
    assert.deepEqual(marked, ["0", "1", "2", "3", "4", "5"]);
    await panel.click("#tab-timeline");
    await panel.waitFor(".lane", /strike/i);
  });

  test("“Search for this” runs on the same engine, and Back returns to the same choice", async () => {
    const panel = await open(NARROW);
    await panel.click(".chip", /Wild cat/);
    const listed = await panel.waitFor(".sheet .body a", /Wild cat/);
    await panel.click(".sheet a", /Search for this/);
    const address = () => panel.page.evaluate("location.href");
    await until("the narrower search", async () => (await address()) === `${google.address("jaguar")}+Wild+cat&hl=en`);
    await panel.waitFor(".chip");
    assert.deepEqual(await panel.texts(".chip[aria-pressed=true]"), []);

    await panel.page.evaluate(() => void setTimeout(() => history.back()));
    await panel.waitFor(".chip[aria-pressed=true]", /Wild cat/);
    assert.deepEqual(await panel.texts(".sheet .body a"), listed);
  });

  test("the options page switches the strip off, in open tabs too", async () => {
    const panel = await open(NARROW);
    await until("the strip", () => panel.box(".strip"));
    await app.press(await app.openOwn("options.html"), "#strip");
    await panel.page.bringToFront();
    await until("the tab in place of the strip", async () => !(await panel.box(".strip")) && panel.box(".tab"));
  });

  test("the welcome page shows an everyday search with the strip", async () => {
    await app.home.bringToFront();
    const chip = await app.home.waitForSelector("#strip >>> .chip.buried");
    const label = await chip?.$eval("[part~=label]", ({ textContent }) => textContent.toLowerCase());
    await chip?.click();
    const titles = await app.home.$$eval("#results strong", (all) => all.map(({ textContent }) => textContent));
    assert.deepEqual(
      titles.map((title) => title.toLowerCase().includes(label)),
      [true, true, true],
    );
  });
});
