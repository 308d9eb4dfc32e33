// Runs in the page's own world, before its scripts, and acts only in the hidden frame of `by-frame.ts`.
// A sandbox keeps that frame from navigating the tab, but not from adding to the tab's history or taking the focus.
import { FRAME_MARK } from "./frame-mark.ts";

if (frameElement?.hasAttribute(FRAME_MARK)) {
  const nothing = (): void => undefined;
  Object.assign(History.prototype, {
    pushState: History.prototype.replaceState,
    back: nothing,
    forward: nothing,
    go: nothing,
  });
  for (const focusable of [window, HTMLElement.prototype, SVGElement.prototype]) focusable.focus = nothing;
  window.navigation?.addEventListener("navigate", (event) => {
    if (event.navigationType !== "push") return;
    event.preventDefault();
    location.replace(event.destination.url);
  });
}
