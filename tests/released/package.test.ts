import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import type { Page } from "puppeteer-core";
import { serveFolder } from "../../scripts/static-server.ts";
import { asVisitor } from "../browser/harness/site.ts";
import { until } from "../browser/harness/until.ts";
import { Project } from "../package/project.ts";

const STORIES = [
  [0, 2, 4, 6],
  [1, 3, 5, 7],
];
const ATLAS = "https://atlas.example/harbour";
const PAGE = `<!doctype html><html lang="en"><link rel="stylesheet" href="theme.css">
  <main><ol id="results"></ol></main>
  <script type="module" src="storylines/element.js"></script><script type="module" src="page.js"></script>`;

const reported = async (page: Page, name: string) =>
  JSON.parse(await until(name, () => page.evaluate((key) => document.body.dataset[key], name)));
const part = (panel: string, name: string) => `#${panel} >>> [part~=${name}]`;
const textsOf = (page: Page, selector: string) => page.$$eval(selector, (all) => all.map((each) => each.textContent));

async function press(page: Page, selector: string, pattern: RegExp) {
  const place = (await textsOf(page, selector)).findIndex((text) => pattern.test(text));
  await (await page.$$(selector))[place].click();
}

// `site/` is someone else's program, and these tests use only what 0.1.0 documented. When one fails, mend the package.
describe("A program written against 0.1.0", () => {
  const project = new Project();
  before(async () => {
    project.copy("tests/released/site", ".");
    await project.tsc("functions.ts", "page.ts");
  });
  after(() => project.remove());

  test("compiles, and gets its answers from the functions", async () => {
    assert.deepEqual(JSON.parse(await project.run(process.execPath, ["functions.js"])), {
      listed: ["harbour", 9, 9, 0, null],
      readable: true,
      storylines: STORIES,
      ungrouped: [8],
      threads: STORIES,
      undated: [[8], [8]],
      buzz: ["2024-03-20", "string", 24, true],
      title: "Harbour news",
      links: [ATLAS],
      cited: [[ATLAS], true],
      bicliques: [[{ left: ["ann", "bob"], right: ["tea"] }], false],
      counts: [2, 2],
      clusters: [[["harbour", "port"]], false],
      dates: ["2024-03-29", null],
      decoded: "Мир",
      error: "options.alpha",
    });
  });

  asVisitor(
    "in a page",
    (visitor) => {
      async function open(context) {
        project.write("index.html", PAGE);
        for (const name of ["element.js", "worker.js", "wasm"]) {
          project.copy(project.path("node_modules/storylines/dist/package", name), `storylines/${name}`);
        }
        const { url, server } = await serveFolder(project.folder);
        context.after(() => server.close().closeAllConnections());
        return visitor.open(url);
      }

      test("hears of answers, errors and the chosen storyline", async (context) => {
        const page = await open(context);
        const read = { query: "harbour", storylines: STORIES, ungrouped: [8], colors: [true, true] };
        const given = { ...read, timeline: [2, [8]], sources: [ATLAS, 8] };
        assert.deepEqual(await reported(page, "read"), read);
        assert.deepEqual(await reported(page, "given"), given);
        assert.deepEqual(await reported(page, "translated"), given);
        assert.equal(await reported(page, "error"), "search.results[0].title");

        const markup = () => page.$eval("ol", (list) => list.outerHTML);
        const untouched = await markup();
        await press(page, part("read", "label"), /strike/i);
        assert.deepEqual(await reported(page, "chosen"), [STORIES[0], true]);
        const dimmed = await page.$$eval("ol > li", (rows) => rows.map((row) => getComputedStyle(row).opacity < "1"));
        assert.deepEqual(dimmed.slice(0, 4), [false, true, false, true]);
        assert.equal(await markup(), untouched);
        await page.keyboard.press("Escape");
        assert.equal(await reported(page, "chosen"), null);
      });

      test("keeps its theme, its parts and its interface text", async (context) => {
        const page = await open(context);
        await reported(page, "given");
        await reported(page, "translated");
        assert.match((await textsOf(page, part("translated", "header"))).join(), /«storylines»/);
        assert.deepEqual(await textsOf(page, part("translated", "tab")), []);

        const style = (selector: string, ...names: string[]) =>
          page.$eval(selector, (element, all) => all.map((name) => getComputedStyle(element)[name]), names);
        assert.deepEqual(
          await style(part("given", "panel"), "backgroundColor", "color", "borderTopColor", "borderRadius", "fontSize"),
          ["rgb(255, 250, 240)", "rgb(10, 20, 30)", "rgb(200, 190, 180)", "3px", "15px"],
        );
        const colours = await page.$$eval("#given >>> *", (all) => all.map((each) => getComputedStyle(each).color));
        for (const colour of ["rgb(70, 80, 90)", "rgb(122, 47, 184)"]) assert.ok(colours.includes(colour), colour);

        const views = {
          Storylines: "header body card label strip result leftovers",
          Timeline: "lane",
          Sources: "source",
        };
        for (const [view, names] of Object.entries(views)) {
          await press(page, part("given", "tab"), new RegExp(view));
          for (const name of names.split(" ")) assert.ok(await page.$(part("given", name)), `the part ${name}`);
        }
      });
    },
    ["chromium"],
  );
});
