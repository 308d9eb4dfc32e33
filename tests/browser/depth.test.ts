import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { googlePage, startOf } from "../fixtures/paged-engine.ts";
import { google } from "../fixtures/results-pages.ts";
import type { Site, Visit } from "./harness/mock-web.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

/** Longer than the stay after which gathering starts. */
const A_WHILE_MS = 2000;
const FRAMED = `framed:${google.host}`;
const PAUSE = `pause:${google.host}`;

const wayOf = ({ headers }: Visit) => ({ document: "tab", iframe: "frame" })[headers["sec-fetch-dest"]] ?? "fetch";

/** Everything by which a page in a frame could disturb the tab. It ends by going on to its results. */
const UNRULY = `<input autofocus><script>
  for (const act of [
    () => history.pushState(null, "", "#pushed"),
    () => { top.location.href = "/hijacked"; },
    () => { focus(); document.querySelector("input").focus(); },
    () => open("/popup"),
  ]) try { act(); } catch {}
  onload = () => setTimeout(() => { location.href = location.search + "&checked=1"; }, 50);
</script>`;

inBrowsers("Depth", (app) => {
  const requests = () => app.web.visits.map((visit) => `${wayOf(visit)} ${startOf(visit)}`);

  async function openGoogle(later: Site = (visit) => googlePage(startOf(visit))) {
    app.web.serve(google.host, (visit, response) => (startOf(visit) > 0 ? later(visit, response) : googlePage(0)));
    const panel = new PanelDriver(await app.open(google.address("jaguar")));
    await panel.waitFor(".summary", /results/);
    return panel;
  }

  test("asks once, requests nothing before the answer, then gathers about 30 in a tab that is in view", async () => {
    const behind = await openGoogle();
    const panel = await openGoogle();
    await panel.waitFor(".ask", /captcha/);
    await sleep(A_WHILE_MS);
    assert.deepEqual(requests(), ["tab 0", "tab 0"]);

    await panel.click(".panel [data-key=ask-some]");
    await panel.waitFor(".summary", /30 results/);
    assert.deepEqual(await panel.texts(".ask"), []);
    assert.equal(await app.home.$eval("[name=depth]:checked", (input) => input.getAttribute("value")), "some");
    assert.deepEqual(requests().slice(2), ["fetch 10", "fetch 20"]);

    const shownAt = performance.now();
    await behind.page.bringToFront();
    await until("a request from the other tab", () => app.web.visits.length > 4);
    assert.ok(app.web.visits[4].time - shownAt > 1000);
  });

  test("takes the answer from the welcome page, and pauses after a captcha on another host", async () => {
    await until("no answer to be ticked", async () => !(await app.home.$("[name=depth]:checked")));
    await app.press(app.home, "[name=depth][value=all]");
    app.web.serve("sorry.google.com", (_, response) => response.writeHead(429).end(google.captcha));
    const panel = await openGoogle((_, response) =>
      response.writeHead(302, { Location: "https://sorry.google.com/sorry/index" }).end(),
    );
    await panel.waitFor(".tasks .note", /captcha.*paused/);
    await (await openGoogle()).waitFor(".tasks .note", /paused/);
    await sleep(A_WHILE_MS);
    assert.deepEqual(requests(), ["tab 0", "fetch 10", "fetch 0", "tab 0"]);
  });

  test("stops when the depth is lowered, and starts afresh when a filter changes the results", async () => {
    await app.setSettings({ depth: "all" });
    const panel = await openGoogle(() => undefined);
    await panel.waitFor(".progress");
    await app.setSettings({ depth: "some" });
    await panel.waitFor(".tasks .note", /^Stopped at 10 results\.$/);
    app.web.serve(google.host, (visit) => googlePage(startOf(visit) || 50));
    await panel.page.goto(`${google.address("jaguar")}&tbs=qdr:w`);
    await until("a request under the filter", () => requests().includes("fetch 60"));
  });

  test("pauses too when that host forbids other sites to load it", async () => {
    const headers = { "Cross-Origin-Resource-Policy": "same-origin" };
    app.web.serve("sorry.google.com", (_, response) => response.writeHead(429, headers).end(google.captcha));
    const panel = await openGoogle((_, response) =>
      response.writeHead(302, { Location: "https://sorry.google.com/sorry/index" }).end(),
    );
    await panel.click(".lookDeeper");
    await until("the pause", async () => (await app.settings())[PAUSE]);
  });

  test("decodes a following page that names its encoding only in its markup", async () => {
    const html = googlePage(10).replace("utf-8", "windows-1251").replaceAll("jaguar of", "\xff\xe3\xf3\xe0\xf0");
    const panel = await openGoogle((visit, response) =>
      response.writeHead(startOf(visit) > 10 ? 500 : 200, { "Content-Type": "text/html" }).end(html, "latin1"),
    );
    await panel.click(".lookDeeper");
    await panel.waitFor(".card a", /ягуар/);
  });

  test("turns to a frame that cannot disturb the tab when a fetch gets only scripts, and remembers that", async () => {
    const engine: Site = (visit, response) => {
      response.setHeader("X-Frame-Options", "SAMEORIGIN");
      return visit.url.searchParams.has("checked") ? googlePage(startOf(visit)) : google.scriptOnly + UNRULY;
    };
    const panel = await openGoogle(engine);
    const { page } = panel;
    await page.focus("input");
    await page.evaluate(`document.querySelector("input").onblur = () => { window.blurred = true; }; null`);
    const tab = () => page.evaluate("[location.href, history.length, document.activeElement.name, window.blurred]");
    const [before, tabs] = [await tab(), (await app.browser.pages()).length];
    await app.setSettings({ depth: "some" });
    await panel.waitFor(".summary", /30 results/);
    assert.deepEqual(requests(), ["tab 0", "fetch 10", "frame 10", "frame 10", "frame 20", "frame 20"]);
    assert.deepEqual(await tab(), before);
    assert.equal((await app.browser.pages()).length, tabs);
    assert.equal(await page.$("storylines-frame"), null);

    await until("the way to be remembered", async () => (await app.settings())[FRAMED]);
    app.web.reset();
    await (await openGoogle(engine)).waitFor(".summary", /[23]0 results/);
    assert.deepEqual(requests().slice(0, 2), ["tab 0", "frame 10"]);
  });

  test("turns to a frame when a fetch gets page one again, and ends at a 429 there", async () => {
    const panel = await openGoogle((visit, response) => {
      if (wayOf(visit) === "fetch") return googlePage(0);
      response.statusCode = startOf(visit) > 10 ? 429 : 200;
      return googlePage(startOf(visit));
    });
    await panel.click(".lookDeeper");
    await panel.waitFor(".tasks .note", /Stopped at 20 results.*too many requests/);
    assert.deepEqual(requests(), ["tab 0", "fetch 10", "frame 10", "frame 20"]);
  });

  test("forgets the frame once it no longer works", async () => {
    await app.setSettings({ [FRAMED]: true });
    const panel = await openGoogle((visit, response) => {
      response.setHeader("X-Frame-Options", "DENY");
      return googlePage(startOf(visit));
    });
    await panel.click(".lookDeeper");
    await panel.waitFor(".tasks .note", /refused/);
    await until("the way to be forgotten", async () => !(await app.settings())[FRAMED]);
  });
});
