import { styled } from "../../www/panel/dom.ts";
import { type Area, type Layout, mirror, sideColumn } from "./free-space.ts";
import { measurePinned, measureTop } from "./measure.ts";
import { BAND_LIMIT, floatingBand, freeBand } from "./strip-space.ts";

const EDGE = 8;
const SHEET_WIDTH = 600;
/** Over the results, the sheet leaves this share of the window to them. */
const PAGE_SHARE = 0.35;

/** Places the strip: in a free band near the top of the page, or else floating at the window's bottom edge. */
export class StripDock {
  readonly #strip: HTMLElement;
  #layout: Layout | undefined;
  #area: Area | undefined;
  /** Once afloat it stays so for the search, rather than jump to and fro while the page loads. */
  #floats = false;

  constructor(strip: HTMLElement) {
    this.#strip = strip;
  }

  /** Whether the person can see it now. */
  get inView(): boolean {
    return this.#area !== undefined && (this.#floats || this.#area.bottom > scrollY);
  }

  reset(): void {
    this.#layout = this.#area = undefined;
    this.#floats = false;
  }

  /** Returns whether there is a place for it. */
  place(layout: Layout): boolean {
    const facing = (area: Area): Area => (layout.rightToLeft ? mirror(area, layout.width) : area);
    const page = { ...layout, results: facing(layout.results) };
    let area = this.#area;
    // A page's header changes as it scrolls, so a band is looked for only at the top.
    if (!this.#floats && scrollY === 0) {
      const { content, searchBoxEnd } = measureTop(BAND_LIMIT);
      area = freeBand(page, content.map(facing), searchBoxEnd);
    } else if (layout.width !== this.#layout?.width) area = undefined;
    this.#floats ||= !area;
    if (this.#floats) area = floatingBand(page, measurePinned().map(facing));
    this.#layout = layout;
    if (area) {
      const side = sideColumn(layout);
      this.#moveTo(area, layout, side && facing(side));
    }
    this.#area = area;
    return area !== undefined;
  }

  /** A bar may appear at the window's edge without shifting anything else. Returns whether there still is a place. */
  avoidPinned(): boolean {
    return this.#floats && this.#layout ? this.place(this.#layout) : this.#area !== undefined;
  }

  /** A floating strip steps aside for the panel, for the end of the page, and for a control that has the focus. */
  stepAside(panelInView: boolean): void {
    const area = this.#floats ? this.#area : undefined;
    this.#strip.classList.toggle("aside", area !== undefined && this.#isInTheWay(area, panelInView));
  }

  #isInTheWay(area: Area, panelInView: boolean): boolean {
    const atEnd = scrollY > 0 && document.documentElement.scrollHeight - scrollY - innerHeight < 2;
    const focused = document.body.contains(document.activeElement) && document.activeElement?.matches(":focus-visible");
    const { top = 0, bottom = 0 } = (focused && document.activeElement?.getBoundingClientRect()) || {};
    const coversFocus = top < area.bottom && bottom > area.top && top > innerHeight / 2;
    const inUse = this.#strip.querySelector(".sheet:not([hidden]), .bar:hover") !== null;
    return atEnd || coversFocus || (panelInView && !inUse);
  }

  #moveTo(area: Area, { width, height }: Layout, side: Area | undefined): void {
    const before = this.#area;
    // A visible box that moves counts as a layout shift; one that is laid out afresh does not.
    if (before && (before.top !== area.top || before.left !== area.left)) this.#strip.style.display = "none";
    this.#strip.classList.toggle("floating", this.#floats);
    const hangs = side && !this.#floats;
    const bottom = this.#floats ? height - area.top + EDGE : EDGE;
    const sheetWidth = side ? side.right - side.left : Math.min(width - 2 * EDGE, SHEET_WIDTH);
    const room = height - bottom - (hangs ? area.bottom + EDGE : side ? EDGE : PAGE_SHARE * height);
    const lengths = {
      "--start": area.left,
      "--width": area.right - area.left,
      "--top": area.top,
      "--bottom": height - area.bottom,
      "--sheet-start": side?.left ?? Math.min(area.left, width - EDGE - sheetWidth),
      "--sheet-width": sheetWidth,
      "--sheet-height": room,
      "--sheet-top": hangs ? area.bottom + EDGE : undefined,
      "--sheet-bottom": hangs ? undefined : bottom,
    };
    for (const [name, length] of Object.entries(lengths)) {
      styled(this.#strip, { [name]: length === undefined ? "auto" : `${length}px` });
    }
    if (!this.#strip.style.display) return;
    this.#strip.getBoundingClientRect();
    this.#strip.style.display = "";
  }
}
