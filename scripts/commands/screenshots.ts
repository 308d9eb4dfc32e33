import { mkdirSync, rmSync } from "node:fs";
import type { Page } from "puppeteer-core";
import { ExtensionBrowser } from "../../tests/browser/harness/browser.ts";
import { PanelDriver } from "../../tests/browser/harness/panel.ts";
import { google } from "../../tests/fixtures/results-pages.ts";
import crane from "../../www/demo/samples/crane.json" with { type: "json" };
import flood from "../../www/demo/samples/flood.json" with { type: "json" };
import type { Search } from "../../www/lib/index.ts";
import heatPump from "../store/heat-pump.json" with { type: "json" };
import { engine, type Look, tile } from "../store/pages.ts";
import build from "./build.ts";

const FOLDER = "dist/screenshots";
/** The sizes that the Chrome Web Store takes. Mozilla takes any. */
const SCREENSHOT = { width: 1280, height: 800 };
const TILE = { width: 440, height: 280 };

interface Scene extends Look {
  name: string;
  search: Search;
  /** The selector and text of what is clicked. */
  click?: [string, RegExp];
}

const SCENES: Scene[] = [
  { name: "1-strip", search: heatPump, card: true, click: [".chip", /grant/i] },
  { name: "2-panel", search: heatPump },
  { name: "3-meanings", search: crane, dark: true },
  { name: "4-timeline", search: flood, click: ["[role=tab]", /Timeline/] },
];

/** `npm run screenshots`: the stores' pictures, of the real extension on made-up results. It takes the build's flags. */
export default async function screenshots(parameters: string[]): Promise<void> {
  await build(parameters);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  const app = new ExtensionBrowser();
  try {
    await app.start("chromium");
    for (const scene of SCENES) {
      await save(await stage(app, scene), scene.name);
      await app.reset();
    }
    const page = await app.open("about:blank", TILE);
    await page.setContent(tile());
    await save(page, "tile");
  } finally {
    await app.close();
  }
}

async function stage(app: ExtensionBrowser, scene: Scene): Promise<Page> {
  const { search, click } = scene;
  app.web.serve(google.host, engine(search, scene));
  await app.setSettings({ depth: "all" });
  const page = await app.open(google.address(search.query), SCREENSHOT);
  const panel = new PanelDriver(page);
  await panel.waitFor(".panel", new RegExp(`${search.results.length} results`));
  if (click) await panel.click(...click);
  await page.mouse.move(0, 0);
  // Marks fade in, and the row of chips scrolls.
  await page.waitForNetworkIdle({ idleTime: 1000 });
  return page;
}

async function save(page: Page, name: string): Promise<void> {
  const path = `${FOLDER}/${name}.png` as const;
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
}
