/** The element that `for` names in the tree of `host`: by a selector, or by its id as a label would. */
export function findList(host: Element): Element | undefined {
  const name = host.getAttribute("for");
  const root = host.getRootNode() as Document | ShadowRoot;
  return (name && (root.getElementById(name) ?? root.querySelector(name))) || undefined;
}

/** Calls `changed` when the list changes, appears or is replaced, before that is painted, until `signal` aborts. */
export function followList(host: Element, changed: () => void, signal: AbortSignal): void {
  if (!host.hasAttribute("for")) return;
  let list = findList(host);
  const observer = new MutationObserver((changes) => {
    const before = list;
    list = findList(host);
    if (list !== before || changes.some(({ target }) => list?.contains(target))) changed();
  });
  observer.observe(host.getRootNode(), {
    childList: true,
    characterData: true,
    subtree: true,
    attributeFilter: ["href"],
  });
  signal.addEventListener("abort", () => observer.disconnect());
}

/** Calls `check` whenever the page may have switched between light and dark, until `signal` aborts. */
export function followTheme(check: () => void, signal: AbortSignal): void {
  const switches = new MutationObserver(check);
  for (const layer of document.querySelectorAll("html, body")) switches.observe(layer, { attributes: true });
  signal.addEventListener("abort", () => switches.disconnect());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", check, { signal });
  addEventListener("transitionend", ({ propertyName }) => propertyName === "background-color" && check(), { signal });
}
