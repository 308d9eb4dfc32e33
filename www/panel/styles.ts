import base from "./styles/base.css";
import cards from "./styles/cards.css";
import controls from "./styles/controls.css";
import frame from "./styles/frame.css";
import lists from "./styles/lists.css";
import strip from "./styles/strip.css";
import timeline from "./styles/timeline.css";

/** Firefox's view of a page object from a content script. */
interface Wrapped {
  wrappedJSObject?: ShadowRoot;
}

/** Gives a shadow root the panel's styles and its host's own. A constructed sheet passes any content security policy. */
export function adoptStyles(root: ShadowRoot, hostStyles = ""): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(base + frame + controls + lists + cards + strip + timeline + hostStyles);
  try {
    root.adoptedStyleSheets = [sheet];
  } catch {
    // Before Firefox 153 a content script can reach the list only through the page's own object.
    (root as Wrapped).wrappedJSObject?.adoptedStyleSheets.push(sheet);
  }
}
