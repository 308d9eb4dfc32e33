import assert from "node:assert/strict";
import { test } from "node:test";
import { google } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { assertAccessible } from "./harness/axe.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 380, height: 700 };
const ZOOMED = { width: 683, height: 384 };
const SIDEBAR = `<aside style="position: absolute; inset: 140px auto auto 820px; width: 520px; height: 3000px; border-radius: 8px; background: #eee"></aside>`;
/** Leaves no free band near the top. */
const CROWDED = `<style>header { height: 30px; border-radius: 4px; background: inherit }</style>${SIDEBAR.replace("140px", "0")}`;
const NARROW = "<style>header { height: 30px; padding: 4px }</style>";

inBrowsers("The strip", (app, name) => {
  async function open(extra: string, viewport = LAPTOP, results = plantedResults("jaguar")) {
    app.web.serve(google.host, () => google.page("jaguar", results, undefined, extra));
    return new PanelDriver(await app.open(google.address("jaguar"), viewport));
  }
  const shown = (panel: PanelDriver, selector: string) => until(selector, () => panel.box(selector));
  /** Whether a click at the middle of an element of the page would reach it. */
  const reachable = (panel: PanelDriver, selector: string) =>
    panel.page.$eval(selector, (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === element;
    });

  test("stands in a free band, and is not there while the panel is", async () => {
    const panel = await open(SIDEBAR);
    const { top, bottom } = await shown(panel, ".bar");
    assert.ok(top >= (await panel.page.$eval("input", (input) => input.getBoundingClientRect().bottom)));
    assert.ok(bottom <= (await panel.page.$eval("#rso", (list) => list.getBoundingClientRect().top)));
    assert.deepEqual((await panel.texts(".chip [part=label]")).sort(), ["Sports car", "Wild cat"]);
    assert.equal(await panel.box(".tab"), undefined);
    await panel.page.setViewport({ width: 1900, height: 900 });
    await until("the strip to go", async () => !(await panel.box(".bar")));
    assert.ok(await panel.box(".panel"));
  });

  test("keeps off a card that has only a frame", async () => {
    const panel = await open(
      `${NARROW}<aside style="position: absolute; inset: 40px 20px auto 820px; height: 900px; border: 1px solid">A card</aside>`,
    );
    await shown(panel, ".floating .bar");
    assert.ok((await panel.box(".panel")).top > 940);
  });

  test("keeps off a picture that escapes the box around it", async () => {
    const picture = `<div style="overflow: hidden"><canvas style="position: absolute; top: 45px; width: 100%; height: 84px"></canvas></div>`;
    await shown(await open(SIDEBAR + picture), ".floating .bar");
  });

  test("floats clear of a pinned bar, and of the page's last link", async () => {
    const panel = await open(
      `${CROWDED}<div style="height: 3000px"></div><a id="last" href="/terms" style="margin-left: 200px">Terms</a>`,
    );
    const { height, bottom } = await shown(panel, ".floating .bar");
    assert.ok(height <= 44 && bottom > LAPTOP.height - 20 && bottom <= LAPTOP.height);
    await panel.page.evaluate(() => scrollTo(0, 1e6));
    await until("the last link", () => reachable(panel, "#last"));
    await panel.page.evaluate(() => {
      scrollTo(0, 0);
      const bar = `<div style="position: fixed; inset: auto 0 0; padding: 20px 200px"><button id="accept">Accept</button></div>`;
      document.body.insertAdjacentHTML("beforeend", bar);
    });
    await until("the strip to rise", async () => (await panel.box(".bar")).bottom < bottom - 50);
    assert.ok(await reachable(panel, "#accept"));
  });

  test("shows a chosen aspect, marks it on the page, and is as it was after Back", async () => {
    app.web.serve("elsewhere.example", () => "<p>Elsewhere");
    const results = plantedResults("jaguar").map((result, index) =>
      index === 1 ? { ...result, url: "https://elsewhere.example/" } : result,
    );
    const panel = await open(`${CROWDED}<script>addEventListener("unload", () => {})</script>`, LAPTOP, results);
    const opacities = () =>
      panel.page.$$eval(".vt6azd", (boxes) => boxes.slice(0, 2).map((box) => getComputedStyle(box).opacity));
    await panel.click(".chip", /Wild cat/);
    assert.equal((await panel.waitFor(".sheet .snippet"))[0], results[1].snippet);
    assert.deepEqual(await opacities(), ["0.3", "1"]);
    await Promise.all([panel.page.waitForNavigation(), panel.click(".sheet .result a")]);
    await panel.page.evaluate(() => history.back());
    await panel.waitFor(".chip[aria-pressed=true]", /Wild cat/);
    await shown(panel, ".sheet");
    assert.deepEqual(await opacities(), ["0.3", "1"]);
    await panel.click("[data-key=close]");
    assert.deepEqual(await opacities(), ["1", "1"]);
  });

  test("is dismissed for one search, and switched off for all", async () => {
    const panel = await open(CROWDED);
    await panel.click("[data-key=dismiss]");
    await shown(panel, ".tab");
    await panel.page.reload();
    await shown(panel, ".tab");
    assert.equal(await panel.box(".bar"), undefined);
    await panel.page.goto(google.address("jaguar speed"));
    await panel.click("[data-key=open]");
    await panel.click("[data-key=menu]");
    await panel.click("[data-key=showStrip]");
    await panel.click("[data-key=collapse]");
    await shown(panel, ".tab");
    assert.equal(await panel.box(".bar"), undefined);
  });

  test("with nothing to say, leaves a quiet tab with no count", async () => {
    const panel = await open("", LAPTOP, plantedResults("jaguar", 10, 14));
    await shown(panel, ".tab.quiet");
    assert.doesNotMatch((await panel.texts(".tab"))[0], /\d/);
    assert.deepEqual([await panel.box(".panel"), await panel.box(".bar")], [undefined, undefined]);
    await panel.click(".tab");
    await shown(panel, ".panel");
  });

  const DARK_RTL = "<style>html { direction: rtl } body { background: #111; color: #eee }</style>";
  const settings = { "on a phone": [PHONE, ""], "at 200% zoom, dark and right to left": [ZOOMED, DARK_RTL] };
  for (const [where, [viewport, style]] of name === "chromium" ? Object.entries(settings) : []) {
    test(`shows two labels, shifts nothing and passes axe-core ${where}`, async () => {
      const panel = await open(NARROW + style, viewport);
      const row = await shown(panel, ".chips");
      const second = await panel.box(".chip:nth-child(2)");
      assert.ok(second.left >= row.left && second.right <= row.right && row.left >= 0 && row.right <= viewport.width);
      const shifts = await panel.page.evaluate(async () => {
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: "layout-shift", buffered: true });
        return observer.takeRecords().length;
      });
      assert.equal(shifts, 0);
      await panel.click(".chip");
      const sheet = await shown(panel, ".sheet");
      assert.ok(sheet.top >= 0 && sheet.left >= 0 && sheet.right <= viewport.width && sheet.bottom <= row.top);
      await assertAccessible(panel.page, "storylines-dock");
      await panel.page.keyboard.press("Escape");
      assert.equal(await panel.box(".sheet"), undefined);
    });
  }
});
