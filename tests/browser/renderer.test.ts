import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import type { Page } from "puppeteer-core";
import { bundle } from "../../scripts/build/bundle.ts";
import { stateOf, twoMeanings } from "../fixtures/findings.ts";
import { assertAccessible } from "./harness/axe.ts";
import { asVisitor, texts } from "./harness/site.ts";
import { until } from "./harness/until.ts";

const HOST = `
  import { translator } from "./www/element/messages.ts";
  import { Panel } from "./www/panel/panel.ts";
  import { adoptStyles } from "./www/panel/styles.ts";
  self.heard = [];
  const hear = (name) => (value) => heard.push(name + " " + (value?.label ?? value));
  const panel = new Panel(translator(), { choose: hear("storyline"), chooseAspect: hear("aspect") });
  const root = document.querySelector("#host").attachShadow({ mode: "open" });
  adoptStyles(root);
  root.append(panel.strip, panel.element);
  self.show = (state) => panel.show({
    ...state,
    searchFor: (label) => "https://engine.example/?q=" + label,
    depth: state.depth && { ...state.depth, set: hear("depth") },
  });`;
const folder = mkdtempSync(join(tmpdir(), "storylines-"));
await bundle({ stdin: { contents: HOST, resolveDir: "." }, format: "iife", outfile: join(folder, "host.js") });
const script = readFileSync(join(folder, "host.js"), "utf8");
rmSync(folder, { recursive: true });

const inside = (selector: string) => `#host >>> ${selector}`;
const read = (page: Page, selector: string) => texts(page, selector, "#host");
const show = (page: Page, state: object) => page.evaluate(`show(${JSON.stringify(state)})`);
const heard = (page: Page) => page.evaluate("heard.splice(0)");

asVisitor("The renderer", (visitor) => {
  async function open(state: object, width = 700, direction = "ltr") {
    const host = `<main id="host" style="width: ${width}px"></main><script>${script}</script>`;
    visitor.web.serve("host.example", () => `<!doctype html><html lang="en" dir="${direction}">${host}`);
    const page = await visitor.open("https://host.example/");
    await show(page, state);
    return page;
  }

  test("lists a chosen aspect in full, offers to search for it, but not for a general one", async () => {
    const results = twoMeanings.search.results.map((result) => ({ ...result, date: "2025-03-14" }));
    const page = await open({ ...twoMeanings, search: { query: "shiba inu", results } });
    assert.deepEqual(await read(page, ".chip"), [
      "Puppies3",
      "Coin6",
      "Rescue3Not in top 10",
      "Memes3Not in top 10",
      "General3",
    ]);
    await page.click(inside(".chip:nth-child(3)"));
    assert.deepEqual(await read(page, ".aspect[aria-pressed=true] .name"), ["Rescue"]);
    assert.equal((await read(page, ".full .result"))[0], "13Title 12site12.exampleMar 14, 2025Snippet 12");
    assert.equal(await page.$eval(inside(".search"), ({ href }) => href), "https://engine.example/?q=Rescue");
    await assertAccessible(page, "#host");
    await page.click(inside(".chip:last-child"));
    assert.deepEqual(await read(page, ".search"), []);
    await page.click(inside(".card:nth-child(2) .heading"));
    assert.deepEqual(await read(page, ".chip[aria-pressed=true] .name"), ["Coin"]);
    assert.deepEqual(await heard(page), ["aspect Rescue", "aspect General", "storyline Coin", "aspect Coin"]);
  });

  test("shows a kind in place of a rank, and counts it as on page 1", async () => {
    const kinds = twoMeanings.search.results.map((_, index) => (index === 15 ? "news" : undefined));
    const page = await open({ ...twoMeanings, kinds });
    assert.deepEqual(await read(page, ".card:last-child .lead"), ["News", "17", "18"]);
    assert.deepEqual(await read(page, ".buried .name"), ["Rescue"]);
  });

  test("at 240 pixels breaks no word, and within one site repeats no host", async () => {
    const state = stateOf(14, { Dog: "0-1", "Internationalization frameworks": "10-13" }, []);
    state.search.results = state.search.results.map((result, index) => ({
      ...result,
      url: `https://one.example/${index}`,
    }));
    const page = await open(state, 240);
    const lines = await page.$eval(inside(".card:last-child .label"), ({ firstChild }) => {
      const range = new Range();
      range.setStart(firstChild, 0);
      range.setEnd(firstChild, "Internationalization".length);
      return new Set([...range.getClientRects()].map(({ top }) => top)).size;
    });
    assert.equal(lines, 1);
    assert.deepEqual(await read(page, ".site"), []);
  });

  const early = stateOf(10, {}, [
    ["Ant", "0-1"],
    ["Bee", "2-3"],
    ["Cat", "4-5"],
    ["Doe", "6-7"],
  ]);
  const late = stateOf(60, {}, [
    ["Elephant", "20-59"],
    ["Anteaters and their kin", "0-1 10-19"],
    ["Cats", "4-5 8"],
    ["Doe", "6-7"],
  ]);
  for (const [item, direction] of [
    [".chip", "ltr"],
    [".chip", "rtl"],
    [".card", "ltr"],
  ]) {
    test(`keeps the ${item} under the pointer in its place as results are added, ${direction}`, async () => {
      const page = await open(early, 700, direction);
      const corner = () =>
        page.$eval(inside(`${item}:nth-child(3)`), (third) => {
          const { left, right, top } = third.getBoundingClientRect();
          return [third.textContent.slice(0, 3), Math.round(document.dir === "rtl" ? right : left), Math.round(top)];
        });
      await page.hover(inside(`${item}:nth-child(3)`));
      const before = await corner();
      await show(page, late);
      assert.deepEqual(await corner(), before);
      await page.mouse.move(720, 890);
      await until("the large newcomer to move ahead", async () => (await read(page, item))[0].startsWith("Elephant"));
    });
  }

  test("reaches every chip of a long row by arrow keys and by mouse", async () => {
    const page = await open(twoMeanings, 240);
    const lastIsInView = () =>
      page.$eval(
        inside(".chip:last-child"),
        (chip) => chip.getBoundingClientRect().right <= chip.parentElement.getBoundingClientRect().right,
      );
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Enter");
    assert.deepEqual(await read(page, ".chip[aria-pressed=true]:focus .name"), ["General"]);
    assert.ok(await lastIsInView());
    await page.keyboard.press("Home");
    assert.ok(!(await lastIsInView()));
    await until("the last chip", () =>
      page
        .click(inside(".forward"))
        .catch(() => {})
        .then(lastIsInView),
    );
  });

  test("opens on labels, and keeps export and settings in one menu that outlasts a redraw", async () => {
    const page = await open({ ...twoMeanings, depth: { value: "page", ask: true } });
    assert.equal((await read(page, ".top button")).length, 1);
    assert.match((await read(page, ".ask p"))[0], /captchas/);
    await page.click(inside("[data-key=menu]"));
    await page.$eval(inside("[data-key=depth_some]"), (input) => input.click());
    await page.click(inside("[data-key=depth_all]"));
    assert.deepEqual(await heard(page), ["depth all"]);
    await show(page, { ...twoMeanings, depth: { value: "all", ask: false } });
    assert.deepEqual(await read(page, ".ask, .menu:popover-open label:has(:checked:focus)"), ["Up to 100"]);
    await assertAccessible(page, "#host");
    await page.keyboard.press("Escape");
    assert.deepEqual(await read(page, ".menu:popover-open"), []);
  });
});
