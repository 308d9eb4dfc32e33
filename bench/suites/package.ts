import { statSync } from "node:fs";
import { join } from "node:path";
import { buildDemo, DEMO_FOLDER } from "../../scripts/build/demo.ts";
import { buildPackage, ELEMENT_ASSETS, PACKAGE_FOLDER } from "../../scripts/build/package.ts";
import { serveFolder } from "../../scripts/static-server.ts";
import { ELEMENT_SCRIPT, HOST, listItems, serveEmbedder } from "../../tests/browser/harness/embedder.ts";
import { Visitor } from "../../tests/browser/harness/site.ts";
import { plantedResults } from "../../tests/fixtures/searches.ts";
import { BUDGETS, downloads, gzippedKb } from "../../tests/package/weight.ts";
import { median, printTable } from "../measure.ts";

const COLD_LOADS = 5;
const DRAWN = `self.drawn = new Promise((done) => addEventListener("storylines-answer", () => done(performance.now())))`;

type Row = Record<string, string | number | undefined>;

/** The size of the package, what a site downloads of it, and the demo's time to its first panel. It needs no data. */
export default async function measurePackage(): Promise<void> {
  await buildPackage();
  await buildDemo();
  printTable("Package size", ["index.js", "element.js", ...ELEMENT_ASSETS].map(sizeOf));
  const visitor = await new Visitor().start("chromium");
  try {
    printTable("Downloaded before the component's first answer", await weights(visitor));
    const times = await coldLoads(visitor);
    printTable("From navigation to the demo's first panel: Chromium, empty cache, loopback", [
      { loads: times.length, "median ms": Math.round(median(times)), "slowest ms": Math.round(Math.max(...times)) },
    ]);
  } finally {
    await visitor.close();
  }
}

function sizeOf(file: string): Row {
  return {
    file,
    kB: Math.round(statSync(join(PACKAGE_FOLDER, file)).size / 1000),
    "gzipped kB": Math.round(gzippedKb(file)),
    target: file.endsWith("storylines.wasm") ? `at most ${BUDGETS.fullModule}` : undefined,
  };
}

async function weights(visitor: Visitor): Promise<Row[]> {
  const results = plantedResults("jaguar");
  const cases = [
    { given: "data", search: { query: "jaguar", results }, target: `at most ${BUDGETS.fromData}` },
    { given: "a list on the page", search: null, target: undefined },
  ];
  const rows: Row[] = [];
  for (const { given, search, target } of cases) {
    const panel = `<storylines-panel></storylines-panel><ol id="results">${listItems(results)}</ol>`;
    serveEmbedder(visitor.web, ELEMENT_SCRIPT + panel);
    const page = await visitor.open(`https://${HOST}/?q=jaguar`, (blank) => blank.evaluateOnNewDocument(DRAWN));
    const input = search ? `search = ${JSON.stringify(search)}` : `setAttribute("for", "results")`;
    await page.evaluate(`document.querySelector("storylines-panel").${input}; self.drawn`);
    const files = downloads(visitor.web);
    rows.push({ given, files: files.join(", "), "gzipped kB": Math.round(gzippedKb(...files)), target });
    await visitor.reset();
  }
  return rows;
}

async function coldLoads({ browser }: Visitor): Promise<number[]> {
  const { url, server } = await serveFolder(DEMO_FOLDER);
  const times: number[] = [];
  try {
    while (times.length < COLD_LOADS) {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.evaluateOnNewDocument(DRAWN);
      await page.goto(url);
      times.push(Number(await page.evaluate("self.drawn")));
      await context.close();
    }
    return times;
  } finally {
    server.close();
  }
}
