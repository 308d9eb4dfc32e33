import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { PACKAGE_FOLDER } from "../../scripts/build/package.ts";
import { sendFile } from "../../scripts/static-server.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { example } from "../package/examples.ts";
import { assign, PANEL, record, run, styleOf } from "./component.ts";
import { assertAccessible } from "./harness/axe.ts";
import { ELEMENT_SCRIPT, HOST, listItems, serveEmbedder } from "./harness/embedder.ts";
import { asVisitor, texts, waitForLabels, waitForText } from "./harness/site.ts";
import { until } from "./harness/until.ts";

const BARE = `<${PANEL}></${PANEL}>`;
const JAGUAR_LABELS = ["Sports car", "Wild cat"];
const jaguar = { query: "jaguar", results: plantedResults("jaguar") };
const python = { query: "python", results: plantedResults("python") };
const jaguarList = `<ol id="results">${listItems(jaguar.results)}</ol>`;

const queryOf = (page: Page) => page.$eval(PANEL, (panel) => panel.answer?.search.query);

asVisitor("The web component", (visitor) => {
  function open(main: string, options = {}, path = "/search?q=jaguar") {
    serveEmbedder(visitor.web, main, options);
    return visitor.open(`https://${HOST}${path}`);
  }

  test("reads the list beside it under a strict CSP, marks it, and reports the choice", async () => {
    const page = await open(jaguarList + example("list.html"));
    assert.deepEqual(await waitForLabels(page), JAGUAR_LABELS);
    assert.equal(await queryOf(page), "jaguar");
    await run(page, "/events.js");
    const before = await page.evaluate(() => document.body.innerHTML);

    const place = (await texts(page, ".card .label", PANEL)).indexOf("Sports car");
    await page.click(`${PANEL} >>> .card:nth-child(${place + 1}) .heading`);
    assert.equal(await page.title(), "Sports car (5)");
    assert.deepEqual((await styleOf(page, "#results li", "opacity")).slice(0, 4), ["1", "0.3", "1", "0.3"]);
    assert.equal(await page.evaluate(() => document.body.innerHTML), before);

    await page.$eval(PANEL, (panel) => panel.remove());
    assert.equal(await page.title(), "All results");
    assert.deepEqual(new Set(await styleOf(page, "#results li", "opacity")), new Set(["1"]));
  });

  test("follows a list that arrives late, grows, is replaced and empties", async () => {
    const page = await open(`<div id="app"></div>${example("list.html")}`, {}, "/");
    const answers = await record(page, "storylines-answer");
    const render = (query: string, html: string) =>
      page.$eval(
        "#app",
        (app, words, items) => {
          document.querySelector("input").value = words;
          app.innerHTML = `<ol id="results">${items}</ol>`;
        },
        query,
        html,
      );
    await render("jaguar", listItems(jaguar.results));
    await waitForLabels(page, /Wild cat/);
    await page.$eval(
      "ol",
      (list, items) => list.insertAdjacentHTML("beforeend", items),
      listItems(plantedResults("jaguar", 10, 30)),
    );
    await waitForLabels(page, /Electric guitar/);
    await page.$eval("ol", (list) => list.append(document.createComment("no new result")));
    await sleep(400);
    await render("python", listItems(python.results));
    await waitForLabels(page, /Giant snake/);
    assert.deepEqual(await answers(), ["jaguar", "jaguar", "python"]);

    await render("zzz", "");
    await until("an empty panel", async () => (await texts(page, "*", PANEL)).length === 0);
  });

  test("reads the rows of a table by its id, with relative links and the query attribute", async () => {
    const rows = jaguar.results.map(
      ({ title, snippet }, index) => `<tr><td><a href="item/${index}">${title}</a><td>${snippet}`,
    );
    const page = await open(`<table><tbody id="rows">${rows.join("")}</table>${ELEMENT_SCRIPT}
      <${PANEL} for="rows" query="jaguar of"></${PANEL}>`);
    assert.deepEqual(await waitForLabels(page), JAGUAR_LABELS);
    assert.equal(await queryOf(page), "jaguar of");
    const links = await page.$$eval(`${PANEL} >>> .result a`, (all) => all.map(({ href }) => href));
    assert.ok(links.includes(`https://${HOST}/item/0`), links.join());
  });

  test("takes a search before it is defined, then pages, a theme and other words", async () => {
    const results = jaguar.results.map((result, index) => ({ ...result, url: `/item/${index}` }));
    const cite = () => `<p>Read <a href="https://atlas.example/jaguar">the jaguar atlas</a> about the jaguar.</p>`;
    const routes = { "/results.json": () => JSON.stringify(results), "/item/1": cite, "/item/3": cite };
    const page = await open(`${BARE}<link rel="stylesheet" href="/theme.css">`, { routes });
    await run(page, "/search.js");
    await run(page, "/storylines/element.js");
    assert.deepEqual(await waitForLabels(page), JAGUAR_LABELS);
    assert.deepEqual(await styleOf(page, `${PANEL} >>> .panel`, "border-radius"), ["0px"]);
    assert.deepEqual(await styleOf(page, `${PANEL} >>> .label`, "text-transform"), ["uppercase", "uppercase"]);

    await run(page, "/pages.js");
    await waitForText(page, "[role=tab]", /Sources/, PANEL);
    assert.ok(
      (await page.$eval(PANEL, ({ answer }) => answer.sources.authorities.map(({ url }) => url))).includes(
        "https://atlas.example/jaguar",
      ),
    );
    await page.$eval(PANEL, (panel) => panel.setAttribute("hide", "sources"));
    await until("the tabs to go", async () => (await texts(page, "[role=tab]", PANEL)).length === 0);

    await run(page, "/messages.js");
    await waitForText(page, ".header", /Themen10 Treffer/, PANEL);
  });

  test("never draws the answer to an earlier search", async () => {
    const page = await open(ELEMENT_SCRIPT + BARE);
    await assign(page, { search: jaguar });
    await waitForLabels(page);
    const answers = await record(page, "storylines-answer");
    const leftOver = await page.$eval(
      PANEL,
      async (panel, slow, quick) => {
        panel.search = slow;
        await new Promise((resolve) => setTimeout(resolve));
        panel.search = new Proxy(quick, {});
        return panel.shadowRoot.querySelectorAll(".card").length;
      },
      { query: "slow", results: plantedResults("jaguar", 0, 400) },
      python,
    );
    await waitForLabels(page, /Giant snake/);
    assert.equal(leftOver, 0);
    assert.deepEqual(await answers(), ["python"]);
  });

  test("reports bad input in an event and a line, and then works again", async () => {
    const page = await open(ELEMENT_SCRIPT + BARE);
    const errors = await record(page, "storylines-error");
    await assign(page, { search: { query: "jaguar", results: [{ title: 7 }] } });
    await waitForText(page, ".note", /could not be shown\. search\.results\[0\]\.title/, PANEL);
    await page.$eval(PANEL, (panel) => panel.setAttribute("for", "##"));
    await waitForText(page, ".note", /selector/, PANEL);
    assert.equal((await errors()).length, 2);
    await page.$eval(PANEL, (panel) => panel.removeAttribute("for"));
    await assign(page, { search: jaguar });
    assert.deepEqual(await waitForLabels(page), JAGUAR_LABELS);
  });

  test("replaces a worker that dies, and gives up on one that keeps dying", async () => {
    const dying = `addEventListener("message", (event) => {
      if (event.data.name === "analyze") { event.stopImmediatePropagation(); throw new Error("died"); } });`;
    let deaths = 3;
    const worker = () => (deaths-- > 0 ? dying : "") + readFileSync(`${PACKAGE_FOLDER}/worker.js`, "utf8");
    const page = await open(ELEMENT_SCRIPT + BARE, { routes: { "/storylines/worker.js": worker } });
    await assign(page, { search: python });
    await waitForText(page, ".note", /worker: .*died/, PANEL);
    await assign(page, { search: jaguar });
    assert.deepEqual(await waitForLabels(page), JAGUAR_LABELS);
    assert.equal(deaths, -1);
  });

  test("replaces a worker that falls silent", async () => {
    const page = await open(ELEMENT_SCRIPT + BARE);
    await page.evaluate(`{
      const { postMessage } = Worker.prototype, wait = setTimeout;
      Worker.prototype.postMessage = function (request) {
        if (request.name !== "analyze") return postMessage.call(this, request);
        Worker.prototype.postMessage = postMessage;
        window.setTimeout = wait;
        this.terminate();
      };
      window.setTimeout = (action) => wait(action, 50);
    }`);
    await assign(page, { search: jaguar });
    assert.deepEqual(await waitForLabels(page), JAGUAR_LABELS);
  });

  test("says so when the policy forbids its worker or its wasm", async () => {
    const policies = {
      "worker-src 'none'": /could not start .*worker\.js/,
      "default-src 'self'": /could not load the WebAssembly/,
    };
    for (const [policy, cause] of Object.entries(policies)) {
      await waitForText(await open(jaguarList + example("list.html"), { policy }), ".note", cause, PANEL);
    }
  });

  test("loads from another origin", async () => {
    const cdn = "https://cdn.example";
    visitor.web.serve("cdn.example", ({ url }, response) =>
      sendFile(PACKAGE_FOLDER, url.pathname, response.setHeader("Access-Control-Allow-Origin", "*")),
    );
    const policy = `default-src ${cdn}; script-src ${cdn} 'wasm-unsafe-eval'; worker-src blob: ${cdn}`;
    const page = await open(jaguarList + example("list.html").replace("/storylines", cdn), { policy });
    assert.deepEqual(await waitForLabels(page), JAGUAR_LABELS);
  });

  test("keeps markup and script links as text", async () => {
    const results = jaguar.results.map((result) => ({
      ...result,
      title: `<img src=x> ${result.title}`,
      url: "javascript:alert(1)",
    }));
    const page = await open(ELEMENT_SCRIPT + BARE);
    await assign(page, { search: { query: "jaguar", results } });
    await waitForText(page, ".result", /<img src=x> (Sports car|Wild cat)/, PANEL);
    assert.deepEqual(await texts(page, "img, a", PANEL), []);
  });

  test("follows the page from light to dark, and passes axe-core in both", async () => {
    const page = await open(jaguarList + example("list.html"));
    await waitForLabels(page);
    for (const [background, scheme] of [
      ["#fff", "light"],
      ["#111", "dark"],
    ]) {
      await page.evaluate((colour) => document.body.style.setProperty("background", colour), background);
      assert.deepEqual(await styleOf(page, `${PANEL} >>> .panel`, "color-scheme"), [scheme]);
      await assertAccessible(page, PANEL);
    }
  });
});
