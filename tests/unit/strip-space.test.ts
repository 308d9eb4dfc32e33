import assert from "node:assert/strict";
import { test } from "node:test";
import { floatingBand, freeBand } from "../../extension/content/strip-space.ts";

const area = (left, top, right, bottom) => ({ left, top, right, bottom });
const page = (resultsTop: number) => ({ width: 1366, height: 768, results: area(150, resultsTop, 800, 2000) });
const SEARCH_BOX_END = 70;
const tabs = area(150, 80, 700, 120);
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test("a band lies above the results if there is a gap, else beside the tabs", () => {
  assert.deepEqual(freeBand(page(200), [tabs], SEARCH_BOX_END), area(150, 130, 1250, 166));
  assert.deepEqual(freeBand(page(130), [tabs], SEARCH_BOX_END), area(724, 82, 1358, 118));
});

test("no band lies beside a heading further down, such as that of the advertisements", () => {
  const content = [area(0, 80, 1366, 220), area(150, 230, 230, 260), area(150, 275, 1300, 700)];
  assert.equal(freeBand(page(720), content, SEARCH_BOX_END), undefined);
});

test("the strip floats at the bottom edge, short of a pinned button and above a pinned bar", () => {
  assert.deepEqual(floatingBand(page(130), []), area(150, 716, 1250, 760));
  assert.deepEqual(floatingBand(page(130), [area(1000, 720, 1100, 750)]), area(150, 716, 992, 760));
  assert.deepEqual(floatingBand(page(130), [area(0, 668, 1366, 768)]), area(150, 616, 1250, 660));
  assert.equal(floatingBand(page(130), [area(0, 300, 1366, 768)]), undefined);
});

test("on random pages, neither covers what it was told of, or leaves the window", () => {
  let seed = 1;
  const random = (most: number) => {
    seed = (seed * 48271) % 2147483647;
    return (seed / 2147483647) * most;
  };
  let found = 0;
  for (let round = 0; round < 500; round++) {
    const things = Array.from({ length: 12 }, () => {
      const [left, top] = [random(1300), random(760)];
      return area(left, top, left + random(500), top + random(60));
    });
    for (const band of [freeBand(page(300), things, SEARCH_BOX_END), floatingBand(page(300), things)]) {
      if (!band) continue;
      found++;
      assert.ok(!things.some((thing) => overlap(thing, band)), `round ${round}`);
      assert.ok(band.left >= 0 && band.right <= 1366 && band.top >= SEARCH_BOX_END && band.bottom <= 768);
    }
  }
  assert.ok(found > 500);
});
