import type { ResultsPage, SearchResult } from "../../www/lib/index.ts";
import { takeSnapshot } from "../../www/live/snapshot.ts";
import { send } from "../shared/send.ts";

/** The results page in this tab, as last read. */
export interface LivePage extends Omit<ResultsPage, "boxes" | "extraBoxes" | "more"> {
  url: string;
  /** For each result, the elements that show it. */
  boxes: Element[][];
  extraBoxes: Element[][];
  more: HTMLElement | undefined;
}

/** `meanwhile` runs while the background reads the page, when this thread would be idle. */
export async function readLivePage(meanwhile?: () => void): Promise<LivePage> {
  const url = location.href;
  const { html, find } = await takeSnapshot(document.documentElement);
  const reading = readResults(html, url);
  meanwhile?.();
  const page = await reading;
  const [more] = find(page.more ?? "");
  const [boxes, extraBoxes] = [page.boxes.map(find), page.extraBoxes.map(find)];
  return { ...page, url, boxes, extraBoxes, more: more instanceof HTMLElement ? more : undefined };
}

/** The results and the extras on the page, each with the elements that show it. */
export function shownOn({ results, extras, boxes, extraBoxes }: LivePage): { result: SearchResult; box: Element[] }[] {
  const allBoxes = [...boxes, ...extraBoxes];
  return [...results, ...extras].map((result, index) => ({ result, box: allBoxes[index] ?? [] }));
}

export function readResults(html: string, url: string): Promise<ResultsPage> {
  return send("readResults", { html, url, now: new Date().toISOString() });
}

/** Changes when the results may have; far cheaper than reading them, and blind to clocks and animations. */
export function fingerprint(): string {
  let hash = 0;
  for (const link of document.querySelectorAll("a[href]")) {
    const text = `${link.getAttribute("href")?.slice(0, 200)}${link.textContent?.length}`;
    for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  }
  return `${hash} ${location.href}`;
}
