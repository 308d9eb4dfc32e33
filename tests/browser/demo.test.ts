import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { DEMO_FOLDER } from "../../scripts/build/demo.ts";
import { sendFile } from "../../scripts/static-server.ts";
import { bing } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { assertAccessible } from "./harness/axe.ts";
import type { Site } from "./harness/mock-web.ts";
import { asVisitor, texts, waitForLabels, waitForText } from "./harness/site.ts";
import { until } from "./harness/until.ts";

const HOST = "pages.example";
const WIKIPEDIA = "en.wikipedia.org";
const HACKER_NEWS = "hn.algolia.com";

const listed = async (page: Page) => (await texts(page, "#results li")).length;
const overflows = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
const ranksAsDrawn = (page: Page) =>
  page.$$eval(".column", (columns) =>
    columns.sort((a, b) => a.offsetLeft - b.offsetLeft).map((column) => Number(column.textContent)),
  );

async function search(page: Page, service: string, query: string) {
  await page.select("#service", service);
  await page.$eval("#words", (input, words) => void Object.assign(input, { value: words }), query);
  await page.click("#search button");
}

function drop(page: Page, name: string, text: string) {
  return page.evaluate(
    (fileName, content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], fileName));
      document.body.dispatchEvent(
        Object.defineProperty(new Event("drop", { bubbles: true }), "dataTransfer", { value: dataTransfer }),
      );
    },
    name,
    text,
  );
}

/** An API that any page may call. `reply` gives a body, a raw text, or a status. */
function api(reply: (parameters: Record<string, string>) => unknown): Site {
  return async ({ url, method }, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*").setHeader("Access-Control-Allow-Headers", "api-user-agent");
    if (method === "OPTIONS") return "";
    const body = await reply(Object.fromEntries(url.searchParams));
    if (typeof body === "number") return response.writeHead(body).end();
    return typeof body === "string" ? body : JSON.stringify(body);
  };
}

function wikipediaPage({ sroffset, srlimit }: Record<string, string>) {
  const end = Number(sroffset) + Number(srlimit);
  const search = plantedResults("jaguar", Number(sroffset), end).map(({ title, snippet }) => ({
    ns: 0,
    title,
    snippet: `<span class="searchmatch">Jaguar</span> &amp; ${snippet}`,
  }));
  return { batchcomplete: "", continue: { sroffset: end, continue: "-||" }, query: { search } };
}

asVisitor("The demo", (visitor, name) => {
  async function open(prepare?: (page: Page) => unknown) {
    visitor.web.serve(HOST, ({ url }, response) =>
      sendFile(DEMO_FOLDER, url.pathname.replace("/storylines", ""), response),
    );
    const page = await visitor.open(`https://${HOST}/storylines/`, prepare);
    await waitForLabels(page);
    return page;
  }
  const requests = (host: string) =>
    visitor.web.visits
      .filter(({ url, method }) => url.host === host && method === "GET")
      .map(({ url }) => url.searchParams);

  test("shows a sample's storylines, timeline and sources on the first screen, offline", async () => {
    const page = await open();
    assert.match((await waitForLabels(page)).join(), /origami|paper/i);
    assert.deepEqual(await texts(page, "#origin"), ["Sample"]);
    await waitForText(page, ".badge", /Not in top 10/, "storylines-panel");
    await waitForText(page, ".lane .label", /./, "#timeline");
    const sources = await waitForText(page, ".authority", /sandhill crane count/, "#sources");
    assert.doesNotMatch(sources.join(), /Hosting/);
    for (const part of ["#results", "#panel", "#timeline", "#sources"])
      assert.ok(await (await page.$(part)).isIntersectingViewport(), part);
    assert.deepEqual(new Set(visitor.web.visits.map(({ url }) => url.host)), new Set([HOST]));

    await page.click("#results a");
    await waitForText(page, "#status", /made up/);
  });

  test("shows aspects in a strip, whose choice the panel shares", async () => {
    const page = await open();
    const [, label] = await waitForText(page, ".chip .name", /./, "#strip");
    await page.click("#strip >>> .chip:nth-child(2)");
    assert.ok((await texts(page, ".full .snippet", "#panel")).length > 1, label);
    await page.click("#panel >>> [aria-pressed=true]");
    assert.deepEqual(await texts(page, "[aria-pressed=true]", "#strip"), []);
  });

  test("orders the matrix by storyline, or by rank", async () => {
    const page = await open();
    const { storylines, ungrouped } = await page.$eval("#panel", (panel) => panel.answer);
    const ranks = [...storylines.flatMap(({ results }) => results), ...ungrouped].map((index) => index + 1);
    assert.deepEqual(await ranksAsDrawn(page), ranks);
    const marks = await page.$$eval(".column", (columns) =>
      columns.map((column) => column.querySelectorAll(".own").length),
    );
    for (const index of storylines.flatMap(({ core }) => core))
      assert.ok(marks[ranks.indexOf(index + 1)] > 0, `result ${index + 1}`);

    await page.focus("[name=order]:checked");
    await page.keyboard.press("ArrowLeft");
    await until("rank order", async () => (await ranksAsDrawn(page)).every((rank, index) => rank === index + 1));
  });

  test("works by keyboard", async () => {
    const page = await open();
    await page.focus("#samples button");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await waitForLabels(page, /bridge/i);
    await page.focus("#timeline >>> .expander");
    for (const expanded of ["true", "false"]) {
      await page.keyboard.press("Enter");
      assert.equal(await page.$eval("#timeline", ({ shadowRoot }) => shadowRoot.activeElement.ariaExpanded), expanded);
    }
    assert.ok(await page.$$eval("#results li", (items) => items.some((item) => item.getAnimations().length > 0)));
  });

  test("searches Wikipedia, a page after another", async () => {
    visitor.web.serve(WIKIPEDIA, api(wikipediaPage));
    const page = await open();
    await search(page, "wikipedia", "jaguar");
    await waitForLabels(page, /Electric guitar/);
    assert.equal(await listed(page), 100);
    assert.match((await texts(page, ".snippet"))[0], /^Jaguar & The/);
    assert.match(
      await page.$eval("#results a", (link) => link.href),
      /^https:\/\/en\.wikipedia\.org\/wiki\/Sports_car%3A_the/,
    );
    const sent = requests(WIKIPEDIA).map((each) =>
      ["srsearch", "sroffset", "origin"].map((key) => each.get(key)).join(),
    );
    assert.deepEqual(sent, ["jaguar,0,*", "jaguar,50,*"]);
  });

  test("searches Hacker News to its last page, and keeps the first if the second fails", async () => {
    const hits = plantedResults("python", 0, 60).map(({ title, url, snippet }, index) => ({
      objectID: `${index}`,
      created_at: new Date(Date.UTC(2025, 0, index + 1)).toISOString(),
      title,
      ...(index === 0 ? { url: null, story_text: `<p>${snippet}` } : { url }),
    }));
    const reply = ({ query, page }) =>
      query === "python" && page === "1"
        ? 429
        : { hits: hits.slice(page * 50, page * 50 + 50), page: Number(page), nbPages: query === "short" ? 1 : 2 };
    visitor.web.serve(HACKER_NEWS, api(reply));
    const page = await open();
    for (const [query, count, asked] of [
      ["short", 50, 1],
      ["long", 60, 3],
      ["python", 50, 5],
    ]) {
      await search(page, "hacker-news", query);
      await waitForText(page, "#query", new RegExp(query));
      assert.deepEqual([await listed(page), requests(HACKER_NEWS).length], [count, asked]);
    }
    await waitForText(page, "#notes", /Only the first page.*too many requests/);
    await waitForText(page, ".lane .label", /snake/i, "#timeline");
    assert.equal(await page.$eval("#results a", (link) => link.href), "https://news.ycombinator.com/item?id=0");
  });

  test("names each failure of a service, and leaves the last search on show", async () => {
    const failures = [
      [{ query: { search: [] } }, /found nothing for “0”/],
      [429, /too many requests/],
      [503, /HTTP status 503/],
      [
        { error: { code: "cirrussearch-too-busy-error", info: "Search is too busy." } },
        /refused the search: Search is too busy/,
      ],
      ["<html>Sign in to this network", /cannot read/],
    ];
    visitor.web.serve(
      WIKIPEDIA,
      api(({ srsearch }) => failures[srsearch][0]),
    );
    const page = await open();
    for (const [index, [, message]] of failures.entries()) {
      await search(page, "wikipedia", `${index}`);
      await waitForText(page, "#status", message);
    }
    await search(page, "hacker-news", "offline");
    await waitForText(page, "#status", /Hacker News could not be reached/);
    assert.deepEqual(await texts(page, "#query"), ["crane"]);
  });

  test("drops a slow reply once something else was asked for", async () => {
    let release = () => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    visitor.web.serve(
      WIKIPEDIA,
      api((parameters) => held.then(() => wikipediaPage(parameters))),
    );
    const page = await open();
    await search(page, "wikipedia", "jaguar");
    await until("the request", () => requests(WIKIPEDIA).length === 1);
    await page.click("#samples button:last-child");
    release();
    await waitForLabels(page, /pizza/i);
    await sleep(300);
    assert.deepEqual(await texts(page, "#query, #status"), ["", "sourdough"]);
  });

  test("takes a dropped page or table, keeps their markup as text, and names a bad file", async () => {
    const page = await open();
    await drop(page, "jaguar.html", bing.page("jaguar", plantedResults("jaguar")));
    assert.deepEqual(await waitForLabels(page, /Wild cat/), ["Sports car", "Wild cat"]);

    const rows = plantedResults("python").map(
      ({ title, snippet }) => `<b>python</b>;<img src=x>${title};${snippet};javascript:alert(1)`,
    );
    await drop(page, "<i>.csv", ["Query;Title;Description;Link", ...rows].join("\r\n"));
    await waitForText(page, ".result", /<img src=x>/, "storylines-panel");
    assert.deepEqual(await texts(page, "#query, #origin"), ["<b>python</b>", "<i>.csv"]);
    assert.deepEqual(await texts(page, "main img, main b, #results a"), []);
    await assertAccessible(page);

    await drop(page, "empty.json", "");
    await waitForText(page, "#status", /empty\.json could not be read\. It is empty/);
  });

  test("fits 400 pixels and 200% zoom, in either direction", async () => {
    const page = await open();
    for (const direction of ["ltr", "rtl"]) {
      await page.evaluate((dir) => void Object.assign(document, { dir }), direction);
      for (const width of [400, 1280 / 2, 1440 / 2]) {
        await page.setViewport({ width, height: 800 });
        assert.equal(await overflows(page), false, `${direction} at ${width}`);
        const tops = await page.$$eval("#panel, .results", (boxes) => boxes.map((box) => box.offsetTop));
        assert.equal(tops[0] === tops[1], width > 700, `side by side at ${width}`);
      }
    }
  });

  // Only Chromium lets a test set media features.
  for (const scheme of name === "chromium" ? ["light", "dark"] : []) {
    test(`passes axe-core in ${scheme}, and holds still when asked to`, async () => {
      const features = [
        { name: "prefers-color-scheme", value: scheme },
        { name: "prefers-reduced-motion", value: "reduce" },
      ];
      const page = await open((blank) => blank.emulateMediaFeatures(features));
      assert.equal(await page.$eval("#panel >>> .panel", (panel) => getComputedStyle(panel).colorScheme), scheme);
      assert.equal(await page.$eval(".column", (column) => getComputedStyle(column).transitionDuration), "0s");
      await assertAccessible(page);
    });
  }
});
