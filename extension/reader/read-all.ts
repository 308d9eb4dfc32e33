import { type Distillation, decodeText, distill, readPage, type SourcePage } from "../../www/lib/index.ts";
import { fetchPage } from "./fetch-page.ts";
import type { ReadingEvent, Target } from "./protocol.ts";
import { Redirector } from "./redirector.ts";

const AT_ONCE = 4;
/** The start of a page says what it is about, and the text crosses between processes on each update. */
const MOST_TEXT = 20_000;
/** Bytes of markup kept for distillation, which is within the core's limit. */
const MOST_MARKUP = 40_000_000;

/** Reads the pages a few at a time, reporting each, then distills those that were read, even after a stop. */
export async function readAll(
  query: string,
  targets: Target[],
  stop: AbortSignal,
  report: (event: ReadingEvent) => void,
): Promise<void> {
  const kept: { index: number; url: string; html: string }[] = [];
  let markup = 0;
  const redirector = new Redirector(stop);
  const read = async (index: number, { url: address, viaEngine }: Target): Promise<void> => {
    const { url, bytes, contentType } = await (viaEngine ? redirector.follow(address) : fetchPage(address, stop));
    const html = decodeText(bytes, contentType);
    const { text, date } = readPage(html, { url, query });
    markup += new Blob([html]).size;
    if (markup <= MOST_MARKUP) kept.push({ index, url, html });
    report({ index, page: { date, text: text.slice(0, MOST_TEXT) } });
  };
  const queue = targets.entries();
  const work = async (): Promise<void> => {
    for (const [index, target] of queue) {
      if (!stop.aborted) await read(index, target).catch(() => stop.aborted || report({ index }));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  kept.sort((a, b) => a.index - b.index);
  report({ distillation: distillWhatFits(query, kept), indexes: kept.map(({ index }) => index) });
}

/** Heavy pages can pass the core's limits together. Then the best-ranked half will do. */
function distillWhatFits(query: string, pages: SourcePage[]): Distillation {
  try {
    return distill({ query, pages });
  } catch (error) {
    if (pages.length < 2) throw error;
    return distillWhatFits(query, pages.slice(0, pages.length / 2));
  }
}
