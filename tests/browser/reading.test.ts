import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { ALL_SITES } from "../../extension/shared/places.ts";
import { destinationOf, withOpaqueLinks } from "../fixtures/paged-engine.ts";
import { google } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import type { Site } from "./harness/mock-web.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

/** Firefox is told to stop an idle background after this long, in place of 30 seconds. */
const IDLE_MS = 3000;

const results = plantedResults("jaguar");
const hosts = results.map(({ url }) => new URL(url).hostname);

const article = (index: number) => `<!doctype html><title>${results[index].title}</title><nav><a href="/">Home</a></nav>
  <article><h1>${results[index].title}</h1><p>${results[index].snippet} This page tells of the jaguar at some length, as an article would.</p>
  <ul id="reading"><li><a href="https://atlas.example/jaguar">The jaguar atlas</a></li><li><a href="https://survey.example/jaguar">A jaguar survey</a></li></ul>
  </article><footer><a href="https://www.facebook.com/sharer/sharer.php?u=${results[index].url}">Share</a></footer>`;

/** "ジャガー" and "図鑑" in Shift_JIS. */
const shiftJis = Buffer.concat([
  Buffer.from(
    '<meta charset="Shift_JIS"><title>jaguar</title><p>All about the jaguar.</p><ul><li><a href="https://zukan.example/jaguar">jaguar ',
  ),
  Buffer.from("83578383834b815b907d8ad3", "hex"),
  Buffer.from('</a></li><li><a href="https://atlas.example/jaguar">The jaguar atlas</a></li></ul>'),
]);

const AWKWARD: Record<number, Site> = {
  0: () => sleep(2000, article(0)),
  1: (_, response) => {
    const more = setInterval(() => response.write("<p>and on</p>".repeat(20_000)), 10);
    response.on("close", () => clearInterval(more));
  },
  2: (_, response) => response.writeHead(500).end(article(2)),
  3: (_, response) => response.writeHead(200, { "Content-Type": "application/pdf" }).end("%PDF-1.7"),
  4: (_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(shiftJis),
};

inBrowsers(
  "Read the pages",
  (app, name) => {
    async function openSearch(sites: Record<number, Site>) {
      hosts.forEach((host, index) => void app.web.serve(host, sites[index] ?? (() => article(index))));
      app.web.serve(google.host, () => google.page("jaguar", results));
      return new PanelDriver(await app.open(google.address("jaguar")));
    }
    const pageVisits = () => app.web.visits.filter(({ url }) => url.hostname !== google.host);

    test("asks first, reads as a stranger, survives awkward pages, and shows the sources", async () => {
      app.web.serve(hosts[9], (_, response) =>
        response.setHeader("Set-Cookie", "known=1; Secure; SameSite=None").end("Hello"),
      );
      await app.open(results[9].url);
      app.web.reset();
      const panel = await openSearch(AWKWARD);
      await panel.click(".readPages");
      const consent = await app.findPage("/consent.html");
      assert.deepEqual(pageVisits(), []);
      await app.press(consent, "#allow");
      await until("consent", () => app.home.evaluate(async () => (await chrome.storage.local.get()).readPages));
      await panel.page.bringToFront();

      await panel.waitFor(".tasks .note", /Read 7 of 10 pages/);
      assert.equal(pageVisits().length, 10);
      assert.deepEqual(
        pageVisits().flatMap(({ headers }) => headers.cookie ?? headers.referer ?? []),
        [],
      );
      assert.equal(await panel.page.$eval("storylines-dock", (host) => host.shadowRoot), null);

      await panel.click("#tab-sources");
      const authorities = await panel.waitFor(".authority");
      assert.match(authorities[0], /The jaguar atlas.*New.*Cited by 7/);
      assert.doesNotMatch(authorities.join(), /facebook/);
      assert.match(
        await (await panel.find(".section a", /survey/)).evaluate((link) => link.getAttribute("href") ?? ""),
        /\/jaguar\/\d+#reading$/,
      );
    });

    test("decodes Shift_JIS", async () => {
      await app.setSettings({ readPages: true });
      const panel = await openSearch(
        Object.fromEntries(hosts.map((_, index) => [index, index % 3 ? AWKWARD[2] : AWKWARD[4]])),
      );
      await panel.click(".readPages");
      await panel.click("#tab-sources");
      await panel.waitFor(".sources", /ジャガー図鑑/);
    });

    test("runs a few requests at a time, and keeps what it read when stopped", async () => {
      await app.setSettings({ readPages: true });
      const silent = Object.fromEntries([3, 4, 5, 6, 7, 8, 9].map((index) => [index, () => undefined]));
      const panel = await openSearch(silent);
      await panel.click(".readPages");
      await panel.waitFor(".progress", /3 of 10/);
      await until("four open requests", () => pageVisits().length === 7);
      await panel.click(".stop");
      await panel.waitFor(".tasks .note", /Read 3 of 10 pages/);
      assert.equal(pageVisits().length, 7);
    });

    test("goes through an engine's opaque links a second apart, says so, and stops when the engine objects", async () => {
      await app.setSettings({ readPages: true });
      const panel = await openSearch({});
      const redirects = () => app.web.visits.filter(({ url }) => url.pathname === "/goto");
      app.web.serve(google.host, (visit, response) => {
        if (visit.url.pathname !== "/goto") return withOpaqueLinks(google.page("jaguar", results));
        response.writeHead(redirects().length > 2 ? 429 : 302, { Location: destinationOf(visit) }).end();
      });
      await panel.page.reload();
      await panel.click(".readPages");
      await panel.waitFor(".tasks .note", /Read 2 of 10 pages.*through its redirects/);
      assert.ok(redirects().length < 6);
      assert.ok(redirects()[2].time - redirects()[0].time > 1000);
    });

    if (name === "firefox") {
      test("outlasts the time after which an idle background is stopped", async () => {
        await app.setSettings({ readPages: true });
        const panel = await openSearch({ 9: () => sleep(2 * IDLE_MS + 500, article(9)) });
        await panel.click(".readPages");
        await panel.waitFor(".tasks .note", /Read all 10 pages/);
        assert.equal(pageVisits().length, 10);
      });
    } else {
      test("resumes, and still finds the sources of all pages, after the background is stopped", async () => {
        await app.setSettings({ readPages: true });
        let stopped = false;
        const panel = await openSearch({ 9: () => (stopped ? article(9) : undefined) });
        await panel.click(".readPages");
        await panel.waitFor(".progress", /9 of 10/);
        stopped = true;
        await app.stopWorker();
        await panel.waitFor(".tasks .note", /Read all 10 pages/);
        await panel.click("#tab-sources");
        await panel.waitFor(".authority", /Cited by 10/);
      });
    }
  },
  { granted: ALL_SITES, firefoxPreferences: { "extensions.background.idle.timeout": IDLE_MS } },
);
