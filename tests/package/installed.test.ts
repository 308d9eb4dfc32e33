import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { promisify } from "node:util";
import { build, createServer } from "vite";
import { npm, tool as toolCommand } from "../../scripts/shell.ts";
import { serveFolder } from "../../scripts/static-server.ts";
import { HOST, listItems, serveEmbedder } from "../browser/harness/embedder.ts";
import { asVisitor, waitForLabels } from "../browser/harness/site.ts";
import { until } from "../browser/harness/until.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { example } from "./examples.ts";

const LIST = `<ol id="results">${listItems(plantedResults("jaguar"))}</ol>`;
const LABELS = ["Sports car", "Wild cat"];
const PRINTED = [/sports car: 0,2,4$/im, /wild cat: 1,3,5$/im];

describe("The tarball, installed outside the checkout", () => {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "storylines site ")));
  let tarball = "";
  const write = (name: string, text: string) => writeFileSync(join(project, name), text);
  const run = (program: string, parameters: string[], cwd = project) =>
    promisify(execFile)(program, parameters, { cwd }).then(
      ({ stdout }) => stdout.trim(),
      ({ stdout, message }) => assert.fail(message + stdout),
    );
  const tool = (name: string, ...parameters: string[]) => run(...toolCommand(name, parameters));

  before(async () => {
    tarball = await run(...npm(["pack", "--ignore-scripts", "--silent", "--pack-destination", project]), ".");
    write("package.json", `{ "type": "module", "private": true }`);
    await run(...npm(["install", "--offline", "--no-audit", "--no-fund", `./${tarball}`]));
    for (const name of ["functions.js", "bundled.js"]) write(name, example(name));
    const scripts = `<script type="module" src="/bundled.js"></script><script type="module" src="/functions.js"></script>`;
    write("index.html", `<!doctype html>${LIST}<storylines-panel for="#results"></storylines-panel>${scripts}`);
    const search = JSON.stringify({ query: "jaguar", results: plantedResults("jaguar") });
    write("data.js", `import "storylines/element"; document.querySelector("storylines-panel").search = ${search};`);
    write("data.html", `<storylines-panel></storylines-panel><script type="module" src="/data.js"></script>`);
  });
  after(() => rmSync(project, { recursive: true, force: true }));

  test("finds storylines in Node", async () => {
    const printed = await run(process.execPath, ["functions.js"]);
    for (const line of PRINTED) assert.match(printed, line);
  });

  test("lets a server import the element, and reach the wasm", async () => {
    write(
      "server.js",
      `import { StorylinesPanel } from "storylines/element";
      console.log(StorylinesPanel.observedAttributes[0], import.meta.resolve("storylines/storylines.wasm"));`,
    );
    const [attribute, wasm] = (await run(process.execPath, ["server.js"])).split(" ");
    assert.equal(attribute, "for");
    assert.ok(WebAssembly.validate(readFileSync(new URL(wasm))));
  });

  test("passes publint and attw", async () => {
    assert.match(await tool("publint", "run", tarball, "--strict"), /All good/);
    await tool("attw", tarball, "--profile", "esm-only", "--exclude-entrypoints", "storylines.wasm");
  });

  test("types the functions, the element and its events", async () => {
    write(
      "site.ts",
      `import { findStorylines, type Search } from "storylines";
      import type { Answer } from "storylines/element";
      const search: Search = { query: "jaguar", results: [{ title: "Wild cat" }] };
      const label: string | undefined = findStorylines(search, { seed: "random" }).storylines[0]?.label;
      const panel = document.createElement("storylines-panel");
      panel.search = search;
      panel.messages = { storylines: label };
      document.addEventListener("storylines-answer", ({ detail }): Answer => detail);
      // @ts-expect-error: no such message
      panel.messages = { storyline: "Thema" };
      // @ts-expect-error: the choice may be null
      panel.addEventListener("storylines-choose", ({ detail }) => detail.label);`,
    );
    await tool("tsc", "--strict", "--noEmit", "--module", "nodenext", "--target", "es2023", "site.ts");
  });

  asVisitor(
    "in a page",
    (visitor) => {
      async function assertBothEntriesWork(url: string) {
        const printed: string[] = [];
        const page = await visitor.open(`${url}?q=jaguar`, (blank) =>
          blank.on("console", (line) => printed.push(line.text())),
        );
        assert.deepEqual(await waitForLabels(page), LABELS);
        await until("the example's output", () => PRINTED.every((line) => line.test(printed.join("\n"))));
      }
      async function assertDataNeedsLightModuleAlone(url: string) {
        const page = await visitor.open(`${url}data.html`);
        assert.deepEqual(await waitForLabels(page), LABELS);
        const fetched = await page.workers()[0].evaluate(() => performance.getEntries().map(({ name }) => name));
        assert.match(fetched.filter((name) => name.includes(".wasm")).join(), /^[^,]*storylines-light[^,]*$/);
      }
      const vite = { root: project, configFile: false, logLevel: "error" } as const;

      test("with no bundler", async () => {
        serveEmbedder(visitor.web, LIST + example("list.html"), {
          folder: join(project, "node_modules/storylines/dist/package"),
        });
        assert.deepEqual(await waitForLabels(await visitor.open(`https://${HOST}/?q=jaguar`)), LABELS);
      });

      test("under Vite's dev server", async (context) => {
        const server = await (await createServer({ ...vite, server: { host: "127.0.0.1", port: 0 } })).listen();
        context.after(() => server.close());
        await assertBothEntriesWork(server.resolvedUrls.local[0]);
        await assertDataNeedsLightModuleAlone(server.resolvedUrls.local[0]);
      });

      test("built by Vite", async (context) => {
        // The dev server has set it for the whole process.
        process.env.NODE_ENV = "production";
        const input = ["index.html", "data.html"].map((page) => join(project, page));
        await build({ ...vite, build: { rollupOptions: { input } } });
        const { url, server } = await serveFolder(join(project, "dist"));
        context.after(() => server.close().closeAllConnections());
        await assertBothEntriesWork(url);
        await assertDataNeedsLightModuleAlone(url);
      });
    },
    ["chromium"],
  );
});
