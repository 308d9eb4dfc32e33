import type { Findings } from "../../lib/findings.ts";
import type { Buzz, Thread } from "../../lib/index.ts";
import type { ViewContext } from "../context.ts";
import { h, link, onFollow, onPointing, percent, styled } from "../dom.ts";
import { addressOf } from "../results.ts";
import { badge, count, expander, groupLabel, note, resultAt, resultRow } from "./parts.ts";
import { DAY, dateWriter, hasTime, type TimeAxis, timeAxis, timeOf } from "./time-axis.ts";

const LANES_AT_FIRST = 10;
const MOST_BUZZING = 3;
/** Dots nearer than this share of the axis would touch, so they stack. */
const DOT_WIDTH = 0.04;
const MOST_DOT_ROWS = 3;

interface Lanes extends ViewContext {
  axis: TimeAxis;
  write(date: string): string;
}

export function timelineView(context: ViewContext, timeline: NonNullable<Findings["timeline"]>): HTMLElement {
  const { t } = context;
  const { threads, undated, buzz } = timeline;
  const stories = buzz.stories.slice(0, MOST_BUZZING);
  const all = context.isExpanded("lanes");
  const shown = all ? threads : threads.slice(0, LANES_AT_FIRST);
  const dates = [...shown, ...stories].flatMap(({ results }) => results.map((index) => dateOf(context, index)));
  const lanes = { ...context, axis: timeAxis(dates), write: dateWriter(dates) };
  const hidden = threads.length - LANES_AT_FIRST;
  const ticks = lanes.axis.ticks.map(({ share, label }) => at(share, h("span", {}, h("bdi", {}, label))));
  return h(
    "div",
    { class: "timeline" },
    h("div", { class: "axis", "aria-hidden": true }, h("div", {}, ...ticks)),
    h(
      "ul",
      {},
      ...stories.map((story, index) => buzzLane(lanes, buzz, story, index)),
      ...shown.map((thread) => threadLane(lanes, thread)),
    ),
    hidden > 0 && h("div", { class: "row" }, expander(context, "lanes", all ? t("fewer") : t("moreThreads", hidden))),
    undated.length > 0 && note(t("undated", undated.length)),
  );
}

function threadLane(lanes: Lanes, { label, results, start, end }: Thread): HTMLElement {
  const line = stretch(lanes, "line", timeOf(start), timeOf(end));
  return lane(lanes, { key: `thread-${results[0]}`, label, results, underlay: line });
}

function buzzLane(
  lanes: Lanes,
  { from = "", to = "" }: Buzz,
  story: Buzz["stories"][number],
  index: number,
): HTMLElement {
  const window = stretch(lanes, "window", timeOf(from), timeOf(to) + (hasTime(to) ? 0 : DAY));
  const results = story.results.toSorted((a, b) => timeOf(dateOf(lanes, a)) - timeOf(dateOf(lanes, b)));
  const mark = badge(lanes.t("buzzing"));
  return lane(lanes, { key: `buzz-${index}`, label: story.label, results, underlay: window, mark });
}

interface Lane {
  key: string;
  label: string;
  /** Oldest first. */
  results: number[];
  underlay: HTMLElement;
  mark?: HTMLElement;
}

function lane(lanes: Lanes, { key, label, results, underlay, mark }: Lane): HTMLElement {
  const colour = lanes.colourOf(results);
  const headline = (index: number): HTMLElement => {
    const date = dateOf(lanes, index);
    return resultRow(lanes, index, h("time", { class: "lead", datetime: date }, lanes.write(date)));
  };
  const element = h(
    "li",
    { class: mark ? "lane buzzing" : "lane", part: "lane" },
    h("h3", {}, expander(lanes, key, h("span", { class: "named" }, groupLabel(label), mark), count(lanes, results))),
    track(lanes, key, results, underlay),
    lanes.isExpanded(key) && h("ol", { class: "results" }, ...results.map(headline)),
  );
  onPointing(element, (inside) => lanes.point(inside ? { results, colour } : undefined));
  return styled(element, { "--colour": colour });
}

function track(lanes: Lanes, key: string, results: number[], underlay: HTMLElement): HTMLElement {
  const tip = h("div", { class: "tip", dir: "auto", "aria-hidden": true, hidden: true });
  const rowEnds: number[] = [];
  const dots = results.map((index) => {
    const result = resultAt(lanes, index);
    const date = dateOf(lanes, index);
    const { row, share } = seat(rowEnds, lanes.axis.share(timeOf(date)));
    const text = `${lanes.write(date)}: ${result.title}`;
    const dot = link(addressOf(result), { class: "dot", "aria-label": text, "data-key": `${key}-${index}` });
    if (!dot.hasAttribute("href")) Object.assign(dot, { role: "img", tabIndex: 0 });
    onFollow(dot, () => lanes.open(index));
    onPointing(dot, (inside) => Object.assign(tip, { textContent: text, hidden: !inside }));
    return styled(at(share, dot), { "--row": String(row) });
  });
  const grid = lanes.axis.ticks.map(({ share }) => at(share, h("i", { class: "grid" })));
  return styled(h("div", { class: "track" }, ...grid, underlay, ...dots, tip), { "--rows": String(rowEnds.length) });
}

/** Finds a dot its row, given where each row's last dot is. When all rows are full, dots fan out sideways. */
function seat(rowEnds: number[], wanted: number): { row: number; share: number } {
  const free = rowEnds.findIndex((end) => wanted - end >= DOT_WIDTH);
  const full = free < 0 && rowEnds.length === MOST_DOT_ROWS;
  const roomiest = Math.min(...rowEnds);
  const row = full ? rowEnds.indexOf(roomiest) : free < 0 ? rowEnds.length : free;
  const share = full ? Math.min(Math.max(wanted, roomiest + DOT_WIDTH / 2), 1 + DOT_WIDTH) : wanted;
  rowEnds[row] = share;
  return { row, share };
}

function stretch({ axis }: Lanes, name: string, from: number, to: number): HTMLElement {
  const ends = { "inset-inline": `${percent(axis.share(from))} ${percent(1 - axis.share(to))}` };
  return styled(h("i", { class: name }), ends);
}

function at(share: number, element: HTMLElement): HTMLElement {
  return styled(element, { "inset-inline-start": percent(share) });
}

function dateOf(context: ViewContext, index: number): string {
  return resultAt(context, index).date ?? "";
}
