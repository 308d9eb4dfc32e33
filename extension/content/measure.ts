import { lightnessOf } from "../../www/live/theme.ts";
import type { Area, Layout } from "./free-space.ts";

/** Says of an element whether to look into it, to pass it by, or to take its whole box as content. */
type Judge = (element: Element, area: Area, style: CSSStyleDeclaration) => "enter" | "skip" | "whole";

/** What an element's children are cut to. One that is absolute escapes all up to the nearest positioned ancestor. */
type Clips = Record<"flow" | "absolute", Area>;

const PICTURES = new Set(["img", "svg", "video", "canvas", "iframe", "input", "textarea", "select", "button"]);
/** Text for screen readers is clipped to a speck. */
const LEAST_SIZE = 4;
const LARGEST_ICON = 48;
/** A sidebar is seen within this many elements; a longer walk would be a long task. */
const MOST_ELEMENTS = 4000;
const CONTROLS = "a[href], button, input, select, textarea, summary, iframe, [role=button], [role=link], [role=tab]";
const SEARCH_BOX = "textarea, input[type=search], input[type=text], input:not([type])";
/** That of the strip in its band, as in dock.css. */
const BAND_LAYER = 99;

/** Measures the page around the elements that show its results. */
export function measureLayout(boxes: Element[]): Layout | undefined {
  const shown = boxes.map(locator()).filter(isVisible);
  if (shown.length === 0 || !boxes[0]) return undefined;
  const results = shown.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    right: Math.max(a.right, b.right),
    top: Math.min(a.top, b.top),
    bottom: Math.max(a.bottom, b.bottom),
  }));
  return {
    width: Math.min(document.documentElement.clientWidth, innerWidth),
    height: innerHeight,
    results,
    content: contentBeside(results),
    rightToLeft: getComputedStyle(boxes[0]).direction === "rtl",
  };
}

/** Everything that the page shows above `limit`, and where its search box ends. The page must be scrolled to its top. */
export function measureTop(limit: number): { content: Area[]; searchBoxEnd: number } {
  const rules: Area[] = [];
  const content = contentOf((element, area, style) => {
    // An empty box further down may hold things that are positioned at the top.
    if (area.top > limit && area.bottom > area.top) return "skip";
    if (Number.parseFloat(style.borderTopWidth) > 0) rules.push({ ...area, bottom: area.top });
    if (Number.parseFloat(style.borderBottomWidth) > 0) rules.push({ ...area, top: area.bottom });
    const hidesBand = style.position !== "static" && Number(style.zIndex) >= BAND_LAYER;
    return isCard(style) || hidesBand || element.matches(CONTROLS) || element.shadowRoot ? "whole" : "enter";
  });
  const boxes = [...document.querySelectorAll(SEARCH_BOX)].map(locator());
  const searchBox = boxes.find((area) => isVisible(area) && area.top >= 0 && area.top < limit);
  return { content: [...content, ...rules], searchBoxEnd: searchBox?.bottom ?? 0 };
}

/** In window coordinates, the controls in the window's lower half that scrolling would not move. */
export function measurePinned(): Area[] {
  const scrolls = document.documentElement.scrollHeight > innerHeight && !isLocked();
  const height = innerHeight;
  return [...document.querySelectorAll(CONTROLS)].flatMap((control) => {
    const area = control.getBoundingClientRect();
    if (area.bottom < height / 2 || area.top > height || !isVisible(area)) return [];
    const bar = pinnedAround(control)?.getBoundingClientRect();
    if ((scrolls && !bar) || !control.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return [];
    const { left, right, top, bottom } = bar && isVisible(bar) && bar.top > height / 2 ? bar : area;
    return [{ left, right, top, bottom }];
  });
}

/** A page stops its own scrolling under a dialog. */
function isLocked(): boolean {
  return [document.documentElement, document.body].some((root) => getComputedStyle(root).overflowY === "hidden");
}

function pinnedAround(control: Element): Element | undefined {
  for (let layer: Element | null = control; layer; layer = layer.parentElement) {
    const { position, bottom } = getComputedStyle(layer);
    if (position === "fixed" || (position === "sticky" && bottom !== "auto")) return layer;
  }
  return undefined;
}

/** The text, pictures and cards that reach outside the column of results. */
function contentBeside(column: Area): Area[] {
  return contentOf((element, area, style) => {
    const inColumn = isVisible(area) && area.left >= column.left - 1 && area.right <= column.right + 1;
    // A wrapper as wide as the column may still hold a sidebar that overflows it.
    if (inColumn && element.scrollWidth <= element.clientWidth + 1) return "skip";
    // What is fixed moves with the window, so it takes up no place in the page.
    if (style.position === "fixed") return "skip";
    return isCard(style) && (area.left > column.right || area.right < column.left) ? "whole" : "enter";
  });
}

function contentOf(judge: Judge): Area[] {
  const found: Area[] = [];
  const everywhere = { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };
  const pending: [Element, Clips][] = [[document.body, { flow: everywhere, absolute: everywhere }]];
  const locate = locator();
  const range = document.createRange();
  for (let step = pending.pop(), seen = 0; step && seen < MOST_ELEMENTS; step = pending.pop(), seen++) {
    const [element, clips] = step;
    const style = getComputedStyle(element);
    if (style.display === "none" || style.opacity === "0") continue;
    const area = locate(element);
    const verdict = judge(element, area, style);
    if (verdict === "skip") continue;
    const clip = style.position === "fixed" ? everywhere : clips[style.position === "absolute" ? "absolute" : "flow"];
    const visible = style.visibility === "visible";
    if (verdict === "whole" || isPicture(element, area, style)) {
      if (visible) found.push(intersect(area, clip));
      // Only what hangs out of a card adds to it.
      if (element.clientHeight > 0 && element.scrollHeight <= element.clientHeight + 1) continue;
    }
    const cuts = style.overflowX !== "visible" && element !== document.body && style.display !== "contents";
    const inner = cuts ? intersect(area, clip) : clip;
    const innerClips = { flow: inner, absolute: style.position === "static" ? clips.absolute : inner };
    for (const child of [...element.childNodes].reverse()) {
      if (child instanceof Element) pending.push([child, innerClips]);
      else if (visible && child.nodeType === Node.TEXT_NODE && child.nodeValue?.trim()) {
        range.selectNode(child);
        found.push(intersect(locate(range), inner));
      }
    }
  }
  return found.filter(isVisible);
}

function isPicture(element: Element, { left, right, top, bottom }: Area, style: CSSStyleDeclaration): boolean {
  if (PICTURES.has(element.localName)) return true;
  // Icons are passed over: writing out the address of an inline one takes milliseconds.
  const isLarge = Math.min(right - left, bottom - top) > LARGEST_ICON;
  return isLarge && !element.firstChild && style.backgroundImage.startsWith("url");
}

/** A box with a frame, or a rounded one with a background, takes up more than its text does. */
function isCard(style: CSSStyleDeclaration): boolean {
  if (style.borderLeftWidth !== "0px" && style.borderRightWidth !== "0px") return true;
  return style.borderTopLeftRadius !== "0px" && lightnessOf(style.backgroundColor) !== undefined;
}

/** Returns a way to find where things lie in the page. It reads the scroll position once, because that is slow. */
function locator(): (thing: Element | Range) => Area {
  const [x, y] = [scrollX, scrollY];
  return (thing) => {
    const { left, right, top, bottom } = thing.getBoundingClientRect();
    return { left: left + x, right: right + x, top: top + y, bottom: bottom + y };
  };
}

function intersect(a: Area, b: Area): Area {
  return {
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

function isVisible({ left, right, top, bottom }: Area): boolean {
  return right - left >= LEAST_SIZE && bottom - top >= LEAST_SIZE;
}
