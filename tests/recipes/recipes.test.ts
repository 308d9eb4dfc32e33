import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import type { Page } from "puppeteer-core";
import { build } from "vite";
import { PACKAGE_FOLDER } from "../../scripts/build/package.ts";
import { sphinx } from "../../scripts/setup/sphinx.ts";
import { serveFolder } from "../../scripts/static-server.ts";
import { chosenChips, PANEL, pressChip, untilEqual, visibleTexts, waitForChip } from "../browser/component.ts";
import { asVisitor, waitForText } from "../browser/harness/site.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { example } from "../package/examples.ts";
import { Project } from "../package/project.ts";

/** The pages of a small site, on five subjects that share a word. */
const PAGES = plantedResults("jaguar", 10, 35);
const CATS = PAGES.map(({ title }) => title).filter((title) => title.startsWith("Wild cat"));
const page = (body: string) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Site</title>${body}`;

const answered = (tab: Page) => tab.$eval(PANEL, ({ answer }) => [answer?.search.query, answer?.search.results.length]);

/** Choosing a chip leaves its rows alone on the page, and choosing it again brings back all `count`. */
async function assertFilters(tab: Page, rows: string, titles: string, count: number) {
  await untilEqual(() => answered(tab), ["jaguar", count]);
  await pressChip(tab, /Wild cat/);
  await untilEqual(async () => (await visibleTexts(tab, `${rows} ${titles}`)).sort(), CATS.toSorted());
  assert.equal((await visibleTexts(tab, rows)).length, CATS.length);
  assert.deepEqual(await chosenChips(tab), ["Wild cat"]);
  await pressChip(tab, /Wild cat/);
  await untilEqual(async () => (await visibleTexts(tab, rows)).length, count);
}

asVisitor(
  "The manual's recipe",
  (visitor) => {
    function newProject(context, others?: string[]) {
      const project = new Project(others);
      context.after(() => project.remove());
      return project;
    }

    /** Serves a folder. `complaints` gathers what its pages throw, and what the component logs. */
    async function serve(context, folder: string) {
      const { url, server } = await serveFolder(folder);
      const complaints: string[] = [];
      const requests: string[] = [];
      server.on("request", (request) => requests.push(request.url));
      context.after(() => server.close().closeAllConnections());
      const open = (path: string) =>
        visitor.open(url + path, (blank) => {
          blank.on("pageerror", (error) => complaints.push(String(error)));
          blank.on("console", (line) => /storylines/i.test(line.text()) && complaints.push(line.text()));
        });
      return { open, complaints, requests };
    }

    test("for Pagefind works with both of its interfaces", async (context) => {
      const project = newProject(context);
      PAGES.forEach(({ title, snippet }, index) => {
        project.write(
          `site/${index}.html`,
          page(`<main data-pagefind-body><h1>${title}</h1> <p>${snippet}</p></main>`),
        );
      });
      project.write("site/ui.html", page(example("pagefind-ui.html")));
      project.write("site/components.html", page(example("pagefind-components.html")));
      await project.run(process.execPath, [resolve("node_modules/pagefind/lib/runner/bin.cjs"), "--site", "site"]);
      project.copy(PACKAGE_FOLDER, "site/storylines");
      const { open, complaints, requests } = await serve(context, project.path("site"));

      const ui = await open("ui.html");
      await ui.type("input", "jaguar");
      await assertFilters(ui, ".pagefind-ui__result", "a", PAGES.length);
      const tops = await ui.$$eval(`input, ${PANEL}, ol`, (all) => all.map((each) => each.getBoundingClientRect().top));
      assert.ok(tops[0] < tops[1] && tops[1] < tops[2], "the strip is between the box and the list");

      const components = await open("components.html");
      requests.length = 0;
      await components.locator("input").fill("jaguar");
      await assertFilters(components, ".pf-result", "a", PAGES.length);
      assert.deepEqual(
        requests.filter((path) => path.endsWith(".wasm")),
        ["/storylines/wasm/storylines-light.wasm"],
      );
      assert.deepEqual(complaints, []);
    });

    test("for Sphinx reads every row, those of functions too", async (context) => {
      const project = newProject(context);
      PAGES.forEach(({ title, snippet }, index) => {
        project.write(`docs/page${index}.rst`, `:orphan:\n\n${title}\n${"=".repeat(title.length)}\n\n${snippet}\n`);
      });
      const functions = ["jaguar.open", "jaguar.io", "jaguar.net.info"];
      project.write(
        "docs/index.rst",
        `Reference\n=========\n\n${functions.map((name) => `.. function:: ${name}()\n\n`).join("")}`,
      );
      project.write("docs/conf.py", example("conf.py"));
      project.write("docs/_templates/search.html", example("search.html"));
      project.copy(PACKAGE_FOLDER, "docs/_static/storylines");
      const { python, env } = sphinx();
      await project.run(python, ["-m", "sphinx", "--quiet", "--fail-on-warning", "docs", "site"], env);
      const { open, complaints } = await serve(context, project.path("site"));

      const tab = await open("search.html?q=jaguar");
      await waitForText(tab, "#search-results", /Search finished/);
      const listed = await visibleTexts(tab, "ul.search > li > a");
      assert.ok(
        functions.every((name) => listed.includes(name)),
        listed.join(),
      );
      await assertFilters(tab, "ul.search > li", "a", listed.length);
      assert.deepEqual(await tab.$eval(PANEL, ({ answer }) => answer.search.results.map(({ title }) => title)), listed);
      assert.deepEqual(complaints, []);
    });

    test("for React compiles, filters, and is answered once for each search", async (context) => {
      const project = newProject(context, ["react", "react-dom", "@types/react", "@types/react-dom"]);
      project.write("results.tsx", example("results.tsx"));
      project.write("index.html", page(`<div id="app"></div><script type="module" src="/main.tsx"></script>`));
      project.write(
        "main.tsx",
        `import { StrictMode, useEffect, useState } from "react";
        import { createRoot } from "react-dom/client";
        import { Results } from "./results.tsx";
        const found = ${JSON.stringify({ jaguar: PAGES, python: plantedResults("python") })};
        function App() {
          const [query, setQuery] = useState<keyof typeof found>("jaguar");
          const [answers, setAnswers] = useState(0);
          useEffect(() => {
            const count = () => setAnswers((before) => before + 1);
            addEventListener("storylines-answer", count);
            return () => removeEventListener("storylines-answer", count);
          }, []);
          return <>
            <button onClick={() => setQuery("python")}>Search again</button><output>{answers}</output>
            <Results query={query} results={structuredClone(found[query])} />
          </>;
        }
        createRoot(document.getElementById("app")!).render(<StrictMode><App /></StrictMode>);
        // @ts-expect-error: no such layout
        <storylines-panel layout="row" />;
        // @ts-expect-error: the choice may be null
        <storylines-panel for="list" filter onstorylines-aspect={({ detail }) => detail.label} />;`,
      );
      await project.tsc("--noEmit", "--jsx", "react-jsx", "main.tsx");
      await build({ root: project.folder, configFile: false, logLevel: "error", esbuild: { jsx: "automatic" } });
      const { open, complaints } = await serve(context, project.path("dist"));

      const tab = await open("");
      await assertFilters(tab, "ol > li", "a", PAGES.length);
      await pressChip(tab, /Wild cat/);
      await tab.click("#app > button");
      await waitForChip(tab, /Giant snake/);
      assert.equal((await visibleTexts(tab, "ol > li")).length, 10);
      await untilEqual(() => visibleTexts(tab, "output"), ["2"]);
      assert.deepEqual(complaints, []);
    });
  },
  ["chromium"],
);
