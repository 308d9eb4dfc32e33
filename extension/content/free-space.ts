/** A rectangle in page coordinates. */
export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Layout {
  /** The width of the page in view, and the height of the window. */
  width: number;
  height: number;
  /** The column of results. */
  results: Area;
  /** Everything else that the page shows. */
  content: Area[];
  rightToLeft: boolean;
}

const GAP = 24;
const EDGE = 12;
const LEAST_WIDTH = 280;
const MOST_WIDTH = 400;
const LEAST_HEIGHT = 340;
/** Search boxes and their tabs end about here; the panel starts below them even where there is a gap above. */
const BELOW_HEADER = 170;

/** A column beside the results that covers nothing, the higher the better. */
export function freeColumn(layout: Layout): Area | undefined {
  const columns = bothSides(layout, (side) => {
    const lefts = [side.results, ...side.content].map(({ right }) => Math.max(right, side.results.right) + GAP);
    return [...new Set(lefts)].sort((a, b) => a - b).flatMap((left) => firstGap(side, left) ?? []);
  });
  const usable = columns.filter(({ top }) => top < layout.results.bottom);
  const highest = Math.min(...usable.map(({ top }) => top));
  return usable.find(({ top }) => top <= highest + LEAST_HEIGHT / 4);
}

/** Whether a column starts high enough to be of use without scrolling. */
export function startsInView(column: Area | undefined, { height }: Layout): boolean {
  return column !== undefined && column.top <= Math.max(BELOW_HEADER, height - LEAST_HEIGHT);
}

/** A column beside the results that may cover a sidebar, but no result. */
export function sideColumn(layout: Layout): Area | undefined {
  return bothSides(layout, (side) => [firstGap({ ...side, content: [] }, side.results.right + GAP) ?? []].flat())[0];
}

/** An area as it would lie if the page ran the other way. */
export function mirror(area: Area, width: number): Area {
  return { ...area, left: width - area.right, right: width - area.left };
}

/** Runs a search for columns to the right on each side in turn, the side where lines end first. */
function bothSides(layout: Layout, search: (layout: Layout) => Area[]): Area[] {
  const flip = (area: Area): Area => mirror(area, layout.width);
  const right = search(layout);
  const left = search({ ...layout, results: flip(layout.results), content: layout.content.map(flip) }).map(flip);
  return layout.rightToLeft ? [...left, ...right] : [...right, ...left];
}

function firstGap({ width, height, results, content }: Layout, left: number): Area | undefined {
  const right = Math.min(left + MOST_WIDTH, width - EDGE);
  if (right - left < LEAST_WIDTH) return undefined;
  const inTheWay = content
    .filter((area) => area.right + EDGE > left && area.left - EDGE < right)
    .sort((a, b) => a.top - b.top);
  let top = Math.min(results.top, BELOW_HEADER);
  for (const area of inTheWay) {
    if (area.top - EDGE - top >= LEAST_HEIGHT) return { left, right, top, bottom: area.top - EDGE };
    top = Math.max(top, area.bottom + EDGE);
  }
  return { left, right, top, bottom: Math.max(results.bottom, height - EDGE, top + LEAST_HEIGHT) };
}
