import assert from "node:assert/strict";
import { test } from "node:test";
import { init, readDate } from "../../www/lib/index.ts";

const DAY = 86_400_000;

await init();

for (const locale of ["fa-IR", "fa-AF", "th-TH"]) {
  test(`the days that Intl writes for ${locale} are read back`, () => {
    for (const month of ["long", "short", "numeric"] as const) {
      const format = new Intl.DateTimeFormat(locale, { year: "numeric", month, day: "numeric", timeZone: "UTC" });
      for (let time = Date.UTC(1980, 0, 1); time < Date.UTC(2040, 0, 1); time += 17 * DAY) {
        const text = format.format(time);
        assert.equal(readDate(text, { locale }), new Date(time).toISOString().slice(0, 10), text);
      }
    }
  });
}
