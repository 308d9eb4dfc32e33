import type { Area } from "./free-space.ts";

/** The page as the strip sees it. Its lines run left to right: a page that runs the other way is mirrored first. */
export interface Surroundings {
  width: number;
  height: number;
  results: Area;
}

/** As in the style sheets. */
const BAND_HEIGHT = 36;
const FLOAT_HEIGHT = 44;
/** A band ends above this, to count as near the top. */
export const BAND_LIMIT = 340;
/** The engine's tabs start within this of its search box. Lower down, a band beside a heading would seem to belong to it. */
const TABS_DEPTH = 32;
const CLEARANCE = 2;
const MOST_MARGIN = 10;
const GAP = 24;
const EDGE = 8;
/** Room for the two buttons and three or four chips. */
const LEAST_WIDTH = 520;
/** In a narrow window, the room that there is will do, down to this. */
const NARROWEST = 260;
const MOST_WIDTH = 1100;

/** A free band near the top, below the search box: above the results if there is one, else beside what is there. */
export function freeBand(
  { width, height, results }: Surroundings,
  content: Area[],
  searchBoxEnd: number,
): Area | undefined {
  const limit = Math.min(BAND_LIMIT, height);
  const sorted = (values: number[]): number[] => [...new Set(values.map(Math.ceil))].sort((a, b) => a - b);
  const near = content.filter(({ top, bottom }) => top < limit && bottom >= searchBoxEnd);
  const indent = Math.max(0, Math.ceil(results.left));
  const tops = sorted([searchBoxEnd, ...near.map(({ bottom }) => bottom)]);
  const lefts = sorted([indent, ...near.map(({ right }) => Math.max(indent, right + GAP))]);
  const leastWidth = Math.max(NARROWEST, Math.min(LEAST_WIDTH, width - results.left - GAP));
  for (const left of lefts) {
    // The results themselves are in the way, gaps and all.
    const beyond = [...near, results].filter(({ right }) => right > left);
    for (const start of tops) {
      const end = start + BAND_HEIGHT + 2 * CLEARANCE;
      const level = beyond.filter(({ top, bottom }) => top < end && bottom > start);
      const right = Math.min(left + MOST_WIDTH, width - EDGE, ...level.map((area) => area.left - EDGE));
      const besideHeading = left > indent && left < results.right && start > searchBoxEnd + TABS_DEPTH;
      if (end > limit || besideHeading || right - left < leastWidth) continue;
      const below = beyond.filter((area) => area.left < right && area.top >= end).map(({ top }) => top);
      const slack = Math.min(limit, ...below) - start - BAND_HEIGHT;
      // Beside something, it lines up with that.
      const neighbour = near.find(
        (area) => Math.ceil(area.right + GAP) === left && area.top < end && area.bottom > start,
      );
      const margin = neighbour
        ? (neighbour.top + neighbour.bottom - BAND_HEIGHT) / 2 - start
        : Math.min(MOST_MARGIN, slack / 2);
      const top = Math.round(start + Math.max(CLEARANCE, Math.min(margin, slack - CLEARANCE)));
      return { left, right, top, bottom: top + BAND_HEIGHT };
    }
  }
  return undefined;
}

/** Where the strip floats in the window: at its bottom edge, short of or above the `pinned` controls there. */
export function floatingBand({ width, height, results }: Surroundings, pinned: Area[]): Area | undefined {
  const left = Math.max(EDGE, Math.min(results.left, width - EDGE - MOST_WIDTH));
  const leastWidth = Math.min(LEAST_WIDTH, width - EDGE - left);
  const floors = [height, ...pinned.map(({ top }) => top)].sort((a, b) => b - a);
  for (const floor of floors.filter((floor) => floor > height / 2 && floor <= height)) {
    const bottom = floor - EDGE;
    const top = bottom - FLOAT_HEIGHT;
    const level = pinned.filter((area) => area.top < bottom && area.bottom > top && area.right > left);
    const right = Math.min(left + MOST_WIDTH, width - EDGE, ...level.map((area) => area.left - EDGE));
    if (right - left >= leastWidth) return { left, right, top, bottom };
  }
  return undefined;
}
