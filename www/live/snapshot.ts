import { pause } from "./pause.ts";

/** The core names an element by this attribute when it finds it, in place of a path that reparsing could break. */
const NODE_NUMBER = "data-storylines-node";
const NODE_SELECTOR = /\[data-storylines-node="(\d+)"\]/g;
const LEFT_OUT = new Set(["script", "style", "link", "template"]);
const HOLLOW = new Set(["svg", "iframe", "canvas", "video", "audio", "object"]);
const VOID = new Set(["area", "base", "br", "col", "embed", "hr", "img", "input", "meta", "source", "track", "wbr"]);
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", '"': "&quot;" };
/** Well under the 50 ms at which a task counts as long. */
const SLICE_MS = 12;
const NODES_BETWEEN_CLOCK_READS = 64;

/** A copy of part of a live page as HTML, less scripts, styles and inline images. */
export interface Snapshot {
  html: string;
  /** The live elements behind a selector that the core returned for `html`. */
  find(selector: string): Element[];
}

/** Copies `root` without changing it, pausing now and then so that the page stays responsive. */
export async function takeSnapshot(root: Element): Promise<Snapshot> {
  const elements: Element[] = [];
  const pending: (Node | string)[] = [root];
  let html = "<!doctype html>";
  let sliceEnd = performance.now() + SLICE_MS;
  for (let next = pending.pop(), seen = 1; next !== undefined; next = pending.pop(), seen++) {
    if (seen % NODES_BETWEEN_CLOCK_READS === 0 && performance.now() > sliceEnd) {
      await pause();
      sliceEnd = performance.now() + SLICE_MS;
    }
    if (typeof next === "string") html += next;
    else if (next instanceof Text) html += escapeHtml(next.data);
    else if (next instanceof Element) {
      const name = next.localName;
      if (LEFT_OUT.has(name)) continue;
      html += startTag(next, name, elements.push(next) - 1);
      if (VOID.has(name)) continue;
      pending.push(`</${name}>`);
      if (HOLLOW.has(name)) continue;
      // Most of the cost is in handing nodes to the script, and the text of a leaf can be had without its own.
      if (!next.firstElementChild) pending.push(escapeHtml(next.textContent));
      else for (let child = next.lastChild; child; child = child.previousSibling) pending.push(child);
    }
  }
  return { html, find: finderOf(elements) };
}

/** Made apart from the snapshot, so that holding it does not hold the HTML. */
function finderOf(elements: Element[]): Snapshot["find"] {
  return (selector) => [...selector.matchAll(NODE_SELECTOR)].flatMap(([, number]) => elements[Number(number)] ?? []);
}

function startTag(element: Element, localName: string, number: number): string {
  let tag = `<${localName} ${NODE_NUMBER}="${number}"`;
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name) ?? "";
    if (!value.includes("data:image/")) tag += ` ${name}="${escapeHtml(value)}"`;
  }
  return `${tag}>`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<"]/g, (character) => ESCAPES[character] ?? character);
}
