import { styled } from "./dom.ts";

/** Each item that `keepingStill` watches carries its group's key in this attribute. */
const ITEM = "[data-group]";

/** Redraws `root`, and gives the focus to the control that replaces the one which had it, or else calls `lost`. */
export function keepingFocus(root: HTMLElement, redraw: () => void, lost: () => void): void {
  const focused = focusedIn(root);
  const key = focused?.getAttribute("data-key");
  redraw();
  if (!key || focused?.isConnected) return;
  const successor = root.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`);
  if (successor) successor.focus({ preventScroll: true });
  else lost();
}

/** Unlike `:focus`, this holds while the window is in the background too. */
export function focusedIn(root: HTMLElement): Element | undefined {
  const focused = (root.getRootNode() as ShadowRoot).activeElement;
  return focused && root.contains(focused) ? focused : undefined;
}

/**
 * Redraws a row or a column so that the item under the pointer stays where it is: those before it keep their sizes,
 * and any shift that remains is taken up by scrolling or by a gap. A redraw with the pointer elsewhere ends that.
 */
export function keepingStill(scroller: HTMLElement, axis: "row" | "column", redraw: () => void): void {
  const pointed = scroller.querySelector(`${ITEM}:hover`);
  if (!pointed) {
    redraw();
    return;
  }
  const forward = axis === "row" && getComputedStyle(scroller).direction === "rtl" ? -1 : 1;
  const startOf = (item: Element): number => {
    const { top, left, right } = item.getBoundingClientRect();
    return axis === "column" ? top : forward > 0 ? left : -right;
  };
  const [size, side, scroll] =
    axis === "row" ? (["width", "inline", "scrollLeft"] as const) : (["height", "block", "scrollTop"] as const);
  const sizes = [...scroller.querySelectorAll(ITEM)].map((item) => item.getBoundingClientRect()[size]);
  const [start, key] = [startOf(pointed), pointed.getAttribute("data-group")];
  redraw();
  const items = [...scroller.querySelectorAll<HTMLElement>(ITEM)];
  const at = items.findIndex((item) => item.dataset.group === key);
  const successor = items[at];
  if (!successor) return;
  for (const [index, item] of items.slice(0, at).entries()) {
    styled(item, { [size]: `${sizes[index]}px`, overflow: "hidden" });
  }
  // It may grow, but not shrink from under the pointer.
  styled(successor, { [`min-${size}`]: `${sizes[at]}px` });
  const shift = startOf(successor) - start;
  if (shift < 0) styled(successor, { [`margin-${side}-start`]: `${-shift}px` });
  else scroller[scroll] += forward * shift;
}

/** Redraws a column so that the control with this key stays where it is, as far as scrolling can do that. */
export function scrollingWith(scroller: HTMLElement, key: string, redraw: () => void): void {
  const topOf = (): number | undefined => scroller.querySelector(`[data-key="${key}"]`)?.getBoundingClientRect().top;
  const before = topOf();
  redraw();
  const after = topOf();
  if (before !== undefined && after !== undefined) scroller.scrollTop += after - before;
}

/** Scrolls an element once it is laid out, which a hidden one is not. */
export function scrollOnceShown(scroller: HTMLElement, top: number): void {
  if (top === 0) return;
  const observer = new ResizeObserver(() => {
    if (scroller.clientHeight === 0) return;
    scroller.scrollTop = top;
    observer.disconnect();
  });
  observer.observe(scroller);
}
