import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, test } from "node:test";
import { ALL_SITES } from "../../extension/shared/places.ts";
import { googlePage } from "../fixtures/paged-engine.ts";
import { google } from "../fixtures/results-pages.ts";
import { deleteDatabase, exportedHistory, restoreDatabase } from "./harness/database.ts";
import { PanelDriver } from "./harness/panel.ts";
import { inBrowsers } from "./harness/suite.ts";
import { until } from "./harness/until.ts";

const PAUSE = `pause:${google.host}`;
const read = (file: string) => readFileSync(`tests/fixtures/stored-0.1.0/${file}`, "utf8");

// A pause ends and a search expires, so every time in the files moves by how long ago they were recorded.
const age = Date.now() - Date.parse(JSON.parse(read("history-export.json")).searches[0].time);
const asOfToday = (text: string) =>
  text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (time) => new Date(Date.parse(time) + age).toISOString());
const exported = asOfToday(read("history-export.json"));
const database = JSON.parse(asOfToday(read("history-database.json")));
const settings = JSON.parse(read("settings.json"));
settings[PAUSE] += age;

inBrowsers(
  "What release 0.1.0 stored",
  (app) => {
    afterEach(() => deleteDatabase(app.home, "history"));

    test("its exported history is imported whole", async (context) => {
      const folder = mkdtempSync(join(tmpdir(), "storylines-stored-"));
      context.after(() => rmSync(folder, { recursive: true }));
      writeFileSync(join(folder, "history.json"), exported);
      const options = await app.openOwn("options.html");
      await (await options.waitForSelector("input[type=file]"))?.uploadFile(join(folder, "history.json"));
      assert.equal(await exportedHistory(options), exported);
    });

    test("its settings and its history database are whole after an update, and in force", async () => {
      await app.setSettings(settings);
      await restoreDatabase(app.home, "history", database);
      await app.update();
      const { alwaysDeeper, ...unchanged } = settings;
      assert.equal(alwaysDeeper, true);
      await until("the migration", async () => !("alwaysDeeper" in (await app.settings())));
      assert.deepEqual(await app.settings(), { ...unchanged, depth: "all", format: 2 });

      const options = await app.openOwn("options.html");
      assert.equal(await exportedHistory(options), exported);
      const switches = ["engine:brave", "site:https://library.example", "site:https://shop.example"];
      const on = [...switches.map((key) => `[name='${key}']`), "[value=all]", "#read-pages", "#keep-history"];
      for (const control of on) assert.ok(await options.$(`${control}:checked`), control);
      assert.ok(await options.$("[name='engine:bing']:not(:checked)"));

      app.web.serve(google.host, () => googlePage(0));
      const panel = new PanelDriver(await app.open(google.address("jaguar")));
      await panel.click("[data-key=open]");
      await panel.waitFor(".tasks .note", /paused/);
      assert.deepEqual(await panel.texts(".ask"), []);
      await panel.click("#tab-related");
      assert.deepEqual((await panel.waitFor(".related .label")).sort(), ["jaguar speed", "Ягуар & ジャガー"]);
    });
  },
  { granted: ALL_SITES },
);
