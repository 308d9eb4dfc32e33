export type Child = Node | string | false | undefined;
export type Attributes = Record<string, string | number | boolean | undefined>;

/** Builds an element. Strings become text nodes, so nothing here is ever parsed as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("aria-") && typeof value === "boolean") element.setAttribute(name, String(value));
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}

export function present(children: Child[]): (Node | string)[] {
  return children.filter((child) => child !== false && child !== undefined);
}

/** A button that only a person can press: clicks made by the page's scripts are ignored. */
export function button(attributes: Attributes, action: () => void, ...children: Child[]): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", (event) => event.isTrusted && action());
  return element;
}

/** The address if it is http or https. */
export function webAddress(address: string | undefined): URL | undefined {
  if (address === undefined) return undefined;
  try {
    const url = new URL(address);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** A link, or plain text where the address is missing or not http(s). */
export function link(address: string | undefined, attributes: Attributes, ...children: Child[]): HTMLElement {
  const href = webAddress(address)?.href;
  return href ? h("a", { ...attributes, href, rel: "noreferrer" }, ...children) : h("span", attributes, ...children);
}

/** Sets styles through the CSSOM, which a page's content security policy allows, unlike a `style` attribute. */
export function styled<Target extends HTMLElement>(element: Target, properties: Record<string, string>): Target {
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, value);
  return element;
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

/** Reports when the pointer or the focus enters and leaves an element. */
export function onPointing(element: HTMLElement, report: (inside: boolean) => void): void {
  for (const type of ["pointerenter", "focusin"]) element.addEventListener(type, () => report(true));
  for (const type of ["pointerleave", "focusout"]) element.addEventListener(type, () => report(false));
}

/** Lets the arrow keys, Home and End move the focus along the children of a row, and reports where it went. */
export function onArrowKeys(row: HTMLElement, moved?: (index: number) => void): void {
  row.addEventListener("keydown", (event) => {
    const items = [...row.children] as HTMLElement[];
    const at = items.indexOf(event.target as HTMLElement);
    const forward = getComputedStyle(row).direction === "rtl" ? -1 : 1;
    const targets: Record<string, number> = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 };
    const target = targets[event.key];
    // Alt and an arrow is the browser's Back or Forward.
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (target + items.length) % items.length;
    items[index]?.focus();
    moved?.(index);
  });
}

/** Reports a person following a link inside `element`, in this tab or a new one. */
export function onFollow(element: Element | Document, report: (link: Element) => void): void {
  const MIDDLE_BUTTON = 1;
  const listener = (event: Event): void => {
    const followed = event.target instanceof Element ? event.target.closest("a[href]") : null;
    const opens = event.type === "click" || (event as MouseEvent).button === MIDDLE_BUTTON;
    if (followed && opens && event.isTrusted) report(followed);
  };
  for (const type of ["click", "auxclick"]) element.addEventListener(type, listener, { capture: true });
}

/** Offers a text as a file to save. */
export function download(name: string, type: string, text: string): void {
  const RELEASE_AFTER_MS = 60_000;
  const href = URL.createObjectURL(new Blob([text], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_AFTER_MS);
}
