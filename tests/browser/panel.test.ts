import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { bing, duckduckgo, google, htmlPage } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const jaguar = plantedResults("jaguar");
const ranks = async (panel: PanelDriver, label: RegExp) =>
  (await panel.find(".card", label)).$$eval(".rank", (all) => all.map((rank) => Number(rank.textContent)));
const styleOfResults = (page: Page, property: string) =>
  page.$$eval(".vt6azd", (boxes, name) => boxes.map((box) => getComputedStyle(box).getPropertyValue(name)), property);

inBrowsers("The panel", (app, name) => {
  async function openGoogle(html = google.page("jaguar", jaguar), viewport?: { width: number; height: number }) {
    app.web.serve(google.host, () => html);
    const page = await app.open(google.address("jaguar"), viewport);
    const panel = new PanelDriver(page);
    await panel.waitFor(".card .label");
    return { page, panel };
  }

  for (const engine of [google, bing, duckduckgo]) {
    test(`shows the storylines of ${engine.host} under a strict CSP`, async () => {
      app.web.serve(engine.host, (_, response) => {
        response.setHeader("Content-Security-Policy", "default-src 'none'; require-trusted-types-for 'script'");
        return engine.page("jaguar", jaguar);
      });
      const panel = new PanelDriver(await app.open(engine.address("jaguar")));
      assert.deepEqual((await panel.waitFor(".card .label")).sort(), ["Sports car", "Wild cat"]);
      assert.deepEqual(await ranks(panel, /Wild cat/), [2, 4, 6]);
      assert.equal(
        await (await panel.find(".panel")).evaluate((element) => getComputedStyle(element).borderRadius),
        "12px",
      );
      assert.equal(app.web.visits.length, 1);
    });
  }

  test("runs on a country domain of Google", async () => {
    app.web.serve("www.google.co.jp", () => google.page("jaguar", jaguar));
    await new PanelDriver(await app.open("https://www.google.co.jp/search?q=jaguar")).waitFor(".label", /Wild cat/);
  });

  test("marks a storyline's results, dims the others, and changes nothing in the page", async () => {
    const { page, panel } = await openGoogle();
    const before = await page.evaluate(() => document.body.outerHTML);
    await (await panel.find(".heading", /Wild cat/)).hover();
    const alternating = (other: string, member: string) => jaguar.map((_, index) => (index % 2 ? member : other));
    await until("marks", async () => (await styleOfResults(page, "outline-width"))[1] === "2px");
    await panel.click(".heading", /Wild cat/);
    assert.deepEqual(await styleOfResults(page, "opacity"), alternating("0.3", "1"));
    assert.equal(await page.evaluate(() => document.body.outerHTML), before);
    await page.keyboard.press("Escape");
    assert.deepEqual(await styleOfResults(page, "opacity"), alternating("1", "1"));
  });

  test("expands a card, and stays collapsed once told to", async () => {
    const { page, panel } = await openGoogle();
    await (await (await panel.find(".card", /Sports car/)).$(".expander"))?.click();
    assert.deepEqual(await ranks(panel, /Sports car/), [1, 3, 5, 7, 9]);
    await panel.click("[data-key=collapse]");
    await until("the setting", () =>
      app.home.evaluate(async () => (await chrome.storage.local.get()).panel === "collapsed"),
    );
    await page.reload();
    await until("the strip", () => panel.box(".chip"));
    assert.equal(await panel.box(".panel"), undefined);
    await panel.click("[data-key=open]");
    assert.ok(await panel.box(".panel"));
  });

  test("stands beside the results, and gives way to the strip where there is no room", async () => {
    const { page, panel } = await openGoogle();
    const resultsEnd = await page.$eval("#rso", (list) => list.getBoundingClientRect().right);
    assert.ok((await panel.box(".panel")).left > resultsEnd);
    await page.setViewport({ width: 900, height: 700 });
    await until("the strip", () => panel.box(".chip"));
    assert.equal(await panel.box(".panel"), undefined);
  });

  test("takes dark from the page's background", async () => {
    const { panel } = await openGoogle(
      google.page("jaguar", jaguar, undefined, "<style>body { background: #111; color: #eee }</style>"),
    );
    assert.equal(
      await (await panel.find(".panel")).evaluate((element) => getComputedStyle(element).backgroundColor),
      "rgb(34, 36, 40)",
    );
  });

  test("follows results that arrive late, then results that are appended", async () => {
    app.web.serve(duckduckgo.host, () => duckduckgo.page("jaguar", []));
    const page = await app.open(duckduckgo.address("jaguar"));
    const panel = new PanelDriver(page);
    const append = (from: number, to: number) =>
      page.$eval(
        "ol",
        (list, html) => list.insertAdjacentHTML("beforeend", html),
        duckduckgo.items(plantedResults("jaguar", from, to)),
      );
    const colours = async () =>
      (await panel.find(".cards")).$$eval(".card", (cards) => cards.map((card) => card.getAttribute("style")));
    await sleep(300);
    await append(0, 10);
    const [labels, firstColours] = [await panel.waitFor(".card .label", /Wild cat/), await colours()];
    await append(10, 30);
    assert.deepEqual((await panel.waitFor(".card .label", /Electric guitar/)).slice(0, 2), labels);
    assert.deepEqual((await colours()).slice(0, 2), firstColours);
    assert.equal((await panel.texts(".heading .badge")).length, 3);
  });

  test("follows a new query without a reload, and shows nothing stale meanwhile", async () => {
    const { page, panel } = await openGoogle();
    await page.evaluate(() => {
      history.pushState(null, "", "/search?q=python");
      document.querySelector("input")?.setAttribute("value", "python");
      document.querySelector("header")?.append("Loading");
    });
    await until("the old storylines to go", async () => (await panel.labels()).length === 0);
    await page.$eval("#rso", (list, html) => list.setHTMLUnsafe(html), google.items(plantedResults("python")));
    assert.deepEqual((await panel.waitFor(".card .label", /snake/)).sort(), ["Giant snake", "Programming language"]);
    assert.deepEqual(await panel.texts(".summary"), ["10 results"]);
  });

  test("says in a line that it cannot read a page", async () => {
    app.web.serve(google.host, () => htmlPage("jaguar", "<p>Something else entirely.</p>"));
    const panel = new PanelDriver(await app.open(google.address("jaguar")));
    await panel.waitFor(".notice", /cannot read this page/);
    assert.deepEqual(await panel.texts(".panel"), []);
  });

  test("keeps markup in titles as text", async () => {
    const title = "Wild cat <img src=x onerror=alert(1)> [x](javascript:alert(1))";
    const { panel } = await openGoogle(google.page("jaguar", jaguar.with(1, { ...jaguar[1], title })));
    assert.ok((await panel.texts(".result a")).includes(title));
    assert.deepEqual(await panel.texts("img, a:not([href^='https://'])"), []);
  });

  if (name === "chromium") {
    test("wakes a background worker that was stopped", async () => {
      const { page, panel } = await openGoogle();
      await app.stopWorker();
      await page.$eval(
        "#rso",
        (list, html) => list.insertAdjacentHTML("beforeend", html),
        google.items(plantedResults("jaguar", 10, 30)),
      );
      await panel.waitFor(".card .label", /Electric guitar/);
    });
  }
});
