import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { googlePage, startOf } from "../fixtures/paged-engine.ts";
import { duckduckgo, duckduckgoHtml, google } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import type { Site } from "./harness/mock-web.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const unframable =
  (html: string): Site =>
  (_, response) =>
    response.setHeader("X-Frame-Options", "DENY").end(html);

const STOPS: [reason: string, third: Site, line: RegExp][] = [
  ["a captcha", () => google.captcha, /captcha/],
  ["a script-only page", unframable(google.scriptOnly), /needs JavaScript/],
  ["a 429", (_, response) => response.writeHead(429).end(), /too many requests/],
  ["a refusal", (_, response) => response.writeHead(403).end(google.scriptOnly), /refused/],
  ["a time-out", () => undefined, /too long/],
  ["a page that adds nothing", unframable(googlePage(0)), /nothing new/],
  [
    "a broken connection",
    (_, response) => response.writeHead(200).write("<p>", () => response.destroy()),
    /could not be loaded/,
  ],
];

inBrowsers("Look deeper", (app) => {
  async function openGoogle(site: Site = (visit) => googlePage(startOf(visit))) {
    app.web.serve(google.host, site);
    return new PanelDriver(await app.open(google.address("jaguar")));
  }

  test("gathers 100 results by GET, a second apart, and reuses them on going back", async () => {
    const panel = await openGoogle();
    const firstLabels = await panel.waitFor(".card .label");
    await panel.click(".lookDeeper");
    await panel.waitFor(".progress", /[2-9]0 of 100/);
    await panel.waitFor(".tasks .note", /Gathered 100 results/);
    await panel.waitFor(".summary", /100 results/);
    assert.deepEqual((await panel.labels()).slice(0, 2), firstLabels);
    assert.match((await panel.texts(".heading")).join(), /Electric guitarNot on page 1/);
    const { visits } = app.web;
    assert.deepEqual(visits.map(startOf), [0, 10, 20, 30, 40, 50, 60, 70, 80, 90]);
    assert.ok(visits.slice(2).every(({ time }, index) => time - visits[index + 1].time >= 900));

    app.web.serve("elsewhere.example", () => "<p>A result</p>");
    await panel.page.goto("https://elsewhere.example/");
    await panel.page.goto(google.address("jaguar"));
    await panel.waitFor(".summary", /100 results/);
    assert.equal(visits.filter(startOf).length, 9);
  });

  test("gathers by POST with the page's own token, and merges duplicates", async () => {
    app.web.serve(duckduckgoHtml.host, ({ body }) => {
      const start = Number(new URLSearchParams(body).get("s"));
      const results = plantedResults("jaguar", Math.max(0, start - 2), start + 25);
      return duckduckgoHtml.page("jaguar", results, { s: `${start + 25}`, vqd: `token-${start + 25}` });
    });
    const panel = new PanelDriver(await app.open(duckduckgoHtml.address("jaguar")));
    await panel.click(".lookDeeper");
    await panel.waitFor(".tasks .note", /Gathered 100 results/);
    const posts = app.web.visits.slice(1).map(({ method, body }) => `${method} ${body}`);
    assert.deepEqual(
      posts,
      [25, 50, 75].map((start) => `POST q=jaguar&s=${start}&vqd=token-${start}`),
    );
  });

  test("gathers by the page's own button", async () => {
    const more = `<button id="more-results">More results</button><script>
      document.querySelector("button").onclick = async () => {
        const list = document.querySelector("ol");
        list.insertAdjacentHTML("beforeend", await (await fetch("/more?start=" + list.children.length)).text());
      };</script>`;
    app.web.serve(duckduckgo.host, (visit) =>
      visit.url.pathname === "/more"
        ? duckduckgo.items(plantedResults("jaguar", startOf(visit), startOf(visit) + 30))
        : duckduckgo.page("jaguar", plantedResults("jaguar"), more),
    );
    const panel = new PanelDriver(await app.open(duckduckgo.address("jaguar")));
    await panel.click(".lookDeeper");
    await panel.waitFor(".tasks .note", /Gathered 100 results/);
    assert.deepEqual(app.web.visits.map(startOf), [0, 10, 40, 70]);
  });

  for (const [reason, third, line] of STOPS) {
    test(`stops at ${reason}, keeps what it has and says why`, async () => {
      const panel = await openGoogle((visit, response) =>
        startOf(visit) < 20 ? googlePage(startOf(visit)) : third(visit, response),
      );
      await panel.click(".lookDeeper");
      await panel.waitFor(".tasks .note", line);
      assert.deepEqual(await panel.texts(".summary"), ["20 results"]);
      assert.deepEqual(app.web.visits.map(startOf), [0, 10, 20]);
    });
  }

  test("stops at the stop button, and at a new query", async () => {
    let dropped = 0;
    const panel = await openGoogle((visit, response) =>
      startOf(visit) < 20 ? googlePage(startOf(visit)) : response.on("close", () => dropped++),
    );
    const requestsForThirdPage = (count: number) =>
      until("a request", () => app.web.visits.filter((visit) => startOf(visit) === 20).length === count);
    await panel.click(".lookDeeper");
    await requestsForThirdPage(1);
    await panel.click(".stop");
    await panel.waitFor(".tasks .note", /^Stopped at 20 results\.$/);

    await panel.click(".lookDeeper");
    await requestsForThirdPage(2);
    await panel.page.evaluate(
      (html) => {
        history.pushState(null, "", "/search?q=python");
        document.querySelector("#rso")?.setHTMLUnsafe(html);
      },
      google.items(plantedResults("python")),
    );
    await panel.waitFor(".card .label", /snake/);
    await until("both requests to be cancelled", () => dropped === 2, 5000);
    assert.deepEqual(await panel.texts(".summary, .progress"), ["10 results"]);
  });

  test("adds the pages that the person turns to", async () => {
    const panel = await openGoogle();
    await panel.waitFor(".summary", /10 results/);
    await until("the page to be remembered", () =>
      app.home.evaluate(async () => Object.keys(await chrome.storage.session.get()).length),
    );
    await Promise.all([panel.page.waitForNavigation(), panel.page.click("#pnnext")]);
    await panel.waitFor(".summary", /20 results/);
  });

  test("ignores a click made by the page's own script", async () => {
    const panel = await openGoogle();
    await (await panel.find(".lookDeeper")).evaluate((button) => button.click());
    await (await panel.find("[data-key=ask-all]")).evaluate((button) => button.click());
    assert.equal((await app.settings()).depth, undefined);
    await sleep(500);
    assert.equal(app.web.visits.length, 1);
  });

  test("still finds storylines when the engine renames every class", async () => {
    const panel = await openGoogle(() =>
      googlePage(0)
        .replace(/(class|id)="(\w+)/g, '$1="x$2')
        .replace(/ Ww4FFb/g, ""),
    );
    assert.deepEqual((await panel.waitFor(".card .label")).sort(), ["Sports car", "Wild cat"]);
  });
});
