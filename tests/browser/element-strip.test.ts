import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { plantedResults } from "../fixtures/searches.ts";
import { example } from "../package/examples.ts";
import {
  assign,
  chips,
  chosenChips,
  PANEL,
  pressChip,
  record,
  run,
  styleOf,
  untilEqual,
  visibleTexts,
  waitForChip,
} from "./component.ts";
import { assertAccessible } from "./harness/axe.ts";
import { ELEMENT_SCRIPT, HOST, listItems, serveEmbedder } from "./harness/embedder.ts";
import { asVisitor, texts, waitForLabels } from "./harness/site.ts";
import { until } from "./harness/until.ts";

const results = plantedResults("jaguar");
const more = plantedResults("jaguar", 10, 30);
const titled = (name: string, among = results) =>
  among.map(({ title }) => title).filter((title) => title.startsWith(name));
const list = (rows = results) => `<ol id="results">${listItems(rows)}</ol>`;
const strip = (attributes = `for="#results"`) => `${ELEMENT_SCRIPT}<${PANEL} layout="strip" ${attributes}></${PANEL}>`;

const rows = (page: Page) => visibleTexts(page, "#results a");
const append = (page: Page, added = more) =>
  page.$eval("#results", (all, items) => all.insertAdjacentHTML("beforeend", items), listItems(added));
const countOf = (page: Page) => page.$eval(PANEL, ({ answer }) => answer?.search.results.length);
/** Longer than the component waits before it reads a list again. */
const settle = () => sleep(300);

asVisitor("The component's strip", (visitor, browser) => {
  function open(main: string, path = "/search?q=jaguar", prepare?: (page: Page) => unknown) {
    serveEmbedder(visitor.web, main);
    return visitor.open(`https://${HOST}${path}`, prepare);
  }
  /** For logic that owes nothing to the browser. */
  const once = (name: string, body: () => Promise<void>) => browser === "chromium" && test(name, body);

  test("hides the other rows under a strict CSP, those that come later too, and leaves no trace", async () => {
    const page = await open(example("strip.html") + list());
    const chosen = await record(page, "storylines-aspect");
    assert.deepEqual((await waitForChip(page, /./)).sort(), ["Sports car", "Wild cat"]);
    assert.ok((await page.$eval(PANEL, (panel) => panel.clientHeight)) <= 52);

    await pressChip(page, /Wild cat/);
    assert.deepEqual(await rows(page), titled("Wild cat"));
    await page.evaluate(() => document.body.style.setProperty("background", "#111"));
    assert.deepEqual(await styleOf(page, `${PANEL} >>> [part~=chip]`, "color-scheme"), ["dark", "dark"]);
    await assertAccessible(page, PANEL);
    await append(page);
    await untilEqual(() => rows(page), titled("Wild cat", [...results, ...more]));
    assert.equal(await countOf(page), 30);

    await page.keyboard.press("Escape");
    assert.equal((await rows(page)).length, 30);
    assert.deepEqual(await texts(page, "#results [data-storylines-filtered], #results [style]"), []);
    assert.deepEqual(await chosen(), ["Wild cat", "Wild cat", null]);
  });

  once("is chosen from code, follows its attributes, and lets go when it is removed", async () => {
    const page = await open(example("strip.html") + list());
    await waitForChip(page, /./);
    await assert.rejects(
      page.$eval(PANEL, (panel) => panel.chooseAspect(7)),
      /has no aspect 7/,
    );
    await page.$eval(PANEL, (panel) =>
      panel.chooseAspect(panel.answer.aspects.findIndex(({ label }) => label === "Wild cat")),
    );
    assert.deepEqual(await rows(page), titled("Wild cat"));

    await page.$eval(PANEL, (panel) => panel.removeAttribute("filter"));
    assert.deepEqual((await styleOf(page, "#results li", "opacity")).slice(0, 2), ["0.3", "1"]);
    assert.equal((await rows(page)).length, 10);
    await page.$eval(PANEL, (panel) => {
      panel.setAttribute("filter", "");
      panel.removeAttribute("layout");
    });
    assert.deepEqual(await waitForLabels(page), ["Sports car", "Wild cat"]);
    assert.deepEqual(await rows(page), titled("Wild cat"));
    await page.$eval(PANEL, (panel) => panel.remove());
    assert.equal((await rows(page)).length, 10);
  });

  /** Ways in which a site answers a choice. `kept` is the indexes to show, and `all` the markup of each row. */
  const SITES = {
    "moves its rows": undefined,
    "draws its rows anew, after a wait": `list.replaceChildren();
      setTimeout(() => (list.innerHTML = kept.map((index) => all[index]).join("")), 250);`,
    "fills the same rows with other results": `while (list.children.length > kept.length) list.lastChild.remove();
      kept.forEach((index, row) => ((list.children[row] ?? list.appendChild(document.createElement("li"))).innerHTML = inner[index]));`,
    "gives the whole search and lists a part": `list.innerHTML = kept.map((index) => all[index]).join("");`,
    "gives only the part that it lists": `list.innerHTML = kept.map((index) => all[index]).join("");
      panel.search = { query: "jaguar", results: kept.map((index) => results[index]) };`,
  };
  for (const [way, filter] of Object.entries(SITES)) {
    once(`keeps its answer and the choice on a site that ${way}`, async () => {
      const page = await open(strip() + list());
      if (way.startsWith("gives")) await assign(page, { search: { query: "jaguar", results } });
      const before = await waitForChip(page, /./);
      const [answers, chosen] = [await record(page, "storylines-answer"), await record(page, "storylines-aspect")];
      if (!filter) await run(page, "/filtering.js");
      else
        await page.evaluate(`{
          const panel = document.querySelector("${PANEL}"), list = document.querySelector("ol");
          const results = ${JSON.stringify(results)};
          const [all, inner] = ["outerHTML", "innerHTML"].map((part) => [...list.children].map((row) => row[part]));
          panel.addEventListener("storylines-aspect", ({ detail }) => {
            const kept = detail?.results ?? [...all.keys()];
            ${filter}
          });
        }`);
      for (const [chip, shown] of [
        ["Wild cat", "Wild cat"],
        ["Sports car", "Sports car"],
        ["Sports car", ""],
      ]) {
        await pressChip(page, new RegExp(chip));
        await untilEqual(() => rows(page), titled(shown));
        await settle();
        await untilEqual(async () => new Set(await styleOf(page, "#results li", "opacity")), new Set(["1"]));
        assert.deepEqual(await chips(page), before);
        assert.deepEqual(await chosenChips(page), shown ? [shown] : []);
      }
      assert.deepEqual(await answers(), []);
      assert.deepEqual(await chosen(), ["Wild cat", "Sports car", null]);
    });
  }

  once("holds its room from the first row on", async () => {
    const page = await open(example("strip.html") + list([]));
    const top = () => page.$eval("#results", (all) => all.getBoundingClientRect().top);
    await append(page, results);
    const first = await top();
    await waitForChip(page, /./);
    assert.equal(await top(), first);
  });

  once("puts groups best first as rows stream in, but not under the pointer", async () => {
    const [cars, cats] = ["Sports car", "Wild cat"].map((name) =>
      [...results, ...more].filter(({ title }) => title.startsWith(name)),
    );
    const page = await open(example("strip.html") + list([...cars.slice(0, 4), ...cats.slice(0, 3)]));
    assert.deepEqual(await waitForChip(page, /./), ["Sports car", "Wild cat"]);
    await page.hover(`${PANEL} >>> [part~=chip]`);
    await append(page, cats.slice(3));
    await untilEqual(() => countOf(page), 4 + cats.length);
    assert.deepEqual(await chips(page), ["Sports car", "Wild cat"]);
    await page.hover("h1");
    await untilEqual(() => chips(page), ["Wild cat", "Sports car"]);
  });

  once("answers while rows keep coming", async () => {
    const page = await open(example("strip.html") + list());
    await page.evaluate(`{
      const { postMessage } = Worker.prototype, list = document.querySelector("ol");
      Worker.prototype.postMessage = function (request) { setTimeout(() => postMessage.call(this, request), 200); };
      setInterval(() => list.append(document.createComment("")), 10);
    }`);
    await append(page);
    await waitForChip(page, /Electric guitar/);
  });

  once("starts no worker until there are results, and says so when `for` matches nothing", async () => {
    const warnings: string[] = [];
    const page = await open(
      `${strip(`for="#typo"`)}${strip()}<div id="results">No results.</div>${strip("")}`,
      "/",
      (blank) => blank.on("console", (line) => line.type() === "warn" && warnings.push(line.text())),
    );
    await page.$$eval(PANEL, (panels) => Object.assign(panels[2], { search: { query: "jaguar", results: [] } }));
    await until("a warning", () => warnings.length > 0);
    await settle();
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /for="#typo"> matches no element/);
    assert.deepEqual(await page.$$eval(PANEL, (panels) => panels.map((panel) => panel.clientHeight)), [0, 0, 0]);
    assert.deepEqual(
      visitor.web.visits.filter(({ url }) => /worker|wasm/.test(url.pathname)),
      [],
    );
  });

  once("takes the query from the filled search box nearest to the list", async () => {
    const boxes = `<input type="search"><input placeholder="Search the forum" value="other">
      <form role="search"><input type="text" value="jaguar">${list()}</form>`;
    const page = await open(strip() + boxes, "/");
    await untilEqual(() => page.$eval(PANEL, ({ answer }) => answer?.search.query), "jaguar");
  });

  test("answers once for equal input, vectors included, and again when one number changes", async () => {
    const page = await open(strip(""));
    const [answers, errors] = [await record(page, "storylines-answer"), await record(page, "storylines-error")];
    // As a framework does, it assigns everything afresh after each event.
    await page.evaluate(`{
      const panel = document.querySelector("${PANEL}");
      let Kind = Float32Array, last = 1;
      const render = () => Object.assign(panel, { pages: [], messages: { fewer: "Less" }, search: {
        query: "jaguar",
        results: ${JSON.stringify(results)}.map((result, index) =>
          ({ ...result, vector: Kind.from([index % 2, 1 - (index % 2), index === 9 ? last : 1]) })),
      } });
      for (const type of ["answer", "error"]) addEventListener("storylines-" + type, render);
      window.change = (kind, value) => { Kind = window[kind]; last = value; render(); };
      render();
    }`);
    const vector = () => page.$eval(PANEL, ({ answer }) => answer && Array.from(answer.search.results[9].vector));
    await untilEqual(vector, [1, 0, 1]);
    await page.evaluate(`change("Array", 1)`);
    await settle();
    assert.equal((await answers()).length, 1);
    await page.evaluate(`change("Float32Array", 0.5)`);
    await untilEqual(vector, [1, 0, 0.5]);
    await page.$eval(PANEL, (panel) => {
      const { search } = panel;
      panel.search = null;
      panel.search = search;
    });
    await untilEqual(async () => (await answers()).length, 3);

    await page.evaluate(`change("Float32Array", NaN)`);
    await until("an error", async () => (await errors()).length > 0);
    await settle();
    assert.equal((await errors()).length, 1);
    assert.match(String(await errors()), /results\[9\]\.vector/);
    assert.deepEqual(await chips(page), []);
  });

  once("as a panel stands beside the list, or above it on a phone, and breaks no word at 240 px", async () => {
    const long = [...results, ...more].map((result) => ({
      ...result,
      title: result.title.replace("Wild cat", "Internationalization"),
    }));
    const page = await open(`<link rel="stylesheet" href="/beside.css">
      <div class="with-panel">${list(long)}${example("list.html")}</div>`);
    await waitForLabels(page, /Internationalization/);
    const boxes = () => page.$$eval(`ol, ${PANEL}`, (all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const [wideList, widePanel] = await boxes();
    assert.ok(widePanel.left >= wideList.right && widePanel.height < 900);
    await page.setViewport({ width: 256, height: 700 });
    const [narrowList, narrowPanel] = await boxes();
    assert.ok(narrowPanel.bottom <= narrowList.top && narrowPanel.width <= 240);
    const lines = await page.$$eval(`${PANEL} >>> [part~=label]`, (labels) =>
      labels
        .filter((label) => label.textContent === "Internationalization")
        .map((label) => {
          const range = document.createRange();
          range.selectNodeContents(label);
          return new Set(Array.from(range.getClientRects(), ({ top }) => Math.round(top))).size;
        }),
    );
    assert.deepEqual(new Set(lines), new Set([1]));
  });
});
