import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import type { Page } from "puppeteer-core";
import * as api from "../../dist/package/index.js";
import flood from "../../www/demo/samples/flood.json" with { type: "json" };
import { ELEMENT_SCRIPT, HOST, listItems, serveEmbedder } from "../browser/harness/embedder.ts";
import { asVisitor, waitForLabels } from "../browser/harness/site.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { BUDGETS, downloads, gzippedKb } from "./weight.ts";

const [FULL, LIGHT] = ["wasm/storylines.wasm", "wasm/storylines-light.wasm"];
const SCRIPTS = ["element.js", "worker.js"];
const BARE = `${ELEMENT_SCRIPT}<storylines-panel></storylines-panel>`;
const search = { query: "jaguar", results: plantedResults("jaguar") };

/** Sets properties of the panel, and returns the answer that follows. */
const answerTo = (page: Page, properties: object) =>
  page
    .$eval(
      "storylines-panel",
      (panel, given) =>
        new Promise((resolve, reject) => {
          panel.addEventListener("storylines-answer", ({ detail }) => resolve(JSON.stringify(detail)));
          panel.addEventListener("storylines-error", ({ detail }) => reject(detail));
          Object.assign(panel, given);
        }),
      properties,
    )
    .then(JSON.parse);

const compiled = new WebAssembly.Module(readFileSync(`dist/package/${FULL}`));
const isQuickBuild = WebAssembly.Module.customSections(compiled, "name").length > 0;

test("keeps to the budgets for downloads", { skip: isQuickBuild && "the wasm is unoptimised" }, () => {
  const weights = { fullModule: gzippedKb(FULL), fromData: gzippedKb(...SCRIPTS, LIGHT) };
  for (const [name, kB] of Object.entries(weights)) assert.ok(kB <= BUDGETS[name], `${name} weighs ${kB} kB`);
});

asVisitor(
  "What the component downloads",
  (visitor) => {
    function open(main: string, routes = {}) {
      serveEmbedder(visitor.web, main, { routes });
      return visitor.open(`https://${HOST}/?q=jaguar`);
    }

    test("the light module for data, which answers as the full one does; the full one once it has pages", async () => {
      const page = await open(BARE);
      const dated = { query: flood.query, results: flood.results };
      const { storylines, aspects, timeline } = await answerTo(page, { search: dated });
      assert.deepEqual(downloads(visitor.web), [...SCRIPTS, LIGHT]);
      await api.init();
      const expected = api.findStorylines(dated);
      assert.deepEqual([storylines, aspects], [expected.storylines, expected.aspects]);
      assert.deepEqual(timeline, { ...api.findThreads(dated), buzz: api.findBuzz(dated) });

      const pages = search.results.map(({ url }) => ({ url, html: "<p>jaguar</p>" }));
      assert.ok((await answerTo(page, { search, pages })).sources);
      assert.deepEqual(downloads(visitor.web), [...SCRIPTS, LIGHT, FULL]);
    });

    test("the full module alone for a list, which then serves data too", async () => {
      const list = `<ol id="results">${listItems(search.results)}</ol>`;
      const page = await open(`${list}${ELEMENT_SCRIPT}<storylines-panel for="#results"></storylines-panel>`);
      await waitForLabels(page);
      await answerTo(page, { search: { ...search, query: "jaguars" } });
      assert.deepEqual(downloads(visitor.web), [...SCRIPTS, FULL]);
    });

    test("the full module from a site that has no light one", async () => {
      const page = await open(BARE, { [`/storylines/${LIGHT}`]: (_, response) => response.writeHead(404).end() });
      assert.equal((await answerTo(page, { search })).storylines.length, 2);
      await answerTo(page, { search: { ...search, results: search.results.slice(1) } });
      assert.deepEqual(downloads(visitor.web), [...SCRIPTS, LIGHT, FULL]);
    });
  },
  ["chromium"],
);
