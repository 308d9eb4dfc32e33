import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import type { Page } from "puppeteer-core";
import { texts, waitForText } from "./harness/site.ts";
import { until } from "./harness/until.ts";

export const PANEL = "storylines-panel";
const LABEL = "[part~=chip] [part~=label]";

/** The labels of the component's chips, in their order. */
export const chips = (page: Page) => texts(page, LABEL, PANEL);
export const chosenChips = (page: Page) => texts(page, "[part~=chosen] [part~=label]", PANEL);
export const waitForChip = (page: Page, pattern: RegExp) => waitForText(page, LABEL, pattern, PANEL);

/** Clicks with the real mouse. A redraw may replace the chip first, so it is looked up again until it holds. */
export function pressChip(page: Page, pattern: RegExp) {
  return until(`a click on the chip ${pattern}`, async () => {
    const place = (await chips(page)).findIndex((label) => pattern.test(label));
    await (await page.$$(`${PANEL} >>> ${LABEL}`))[place].click();
    return true;
  });
}

/** The text of each match that a person can see. */
export function visibleTexts(page: Page, selector: string) {
  return page.$$eval(selector, (all) => all.filter((each) => each.checkVisibility()).map((each) => each.textContent));
}

/** Waits until `probe` gives `expected`, and shows the difference if it never does. */
export async function untilEqual(probe: () => Promise<unknown>, expected: unknown) {
  await until("a value", async () => isDeepStrictEqual(await probe(), expected)).catch(async () =>
    assert.deepEqual(await probe(), expected),
  );
}

/** Starts to record an event, and returns a way to read the query, label or message of each. */
export async function record(page: Page, type: string) {
  await page.evaluate(`window["${type}"] = []; addEventListener("${type}", ({ detail }) =>
    window["${type}"].push(detail?.search?.query ?? detail?.label ?? detail?.message ?? detail))`);
  return () => page.evaluate(`window["${type}"]`) as Promise<unknown[]>;
}

export const assign = (page: Page, properties: object) =>
  page.$eval(PANEL, (panel, all) => void Object.assign(panel, all), properties);

export const run = (page: Page, path: string) => page.evaluate(`import(location.origin + "${path}").then(() => {})`);

export const styleOf = (page: Page, selector: string, name: string) =>
  page.$$eval(selector, (all, property) => all.map((each) => getComputedStyle(each).getPropertyValue(property)), name);
