import type { ResultsPage } from "../../www/lib/index.ts";
import { h, styled } from "../../www/panel/dom.ts";
import { readResults } from "../content/live-page.ts";
import { sleep } from "../shared/sleep.ts";
import { type Ending, resultsOrEnding } from "./endings.ts";
import { FRAME_MARK } from "./frame-mark.ts";

const POLL_MS = 200;
/** A page that has not changed for this long is not going to. */
const QUIET_MS = 4000;

/** Loads a following page in a hidden frame, where its scripts run, until it shows results that `isNew` accepts. */
export async function loadByFrame(
  url: string,
  isNew: (page: ResultsPage) => boolean,
  signal: AbortSignal,
): Promise<ResultsPage | Ending> {
  const host = document.createElement(FRAME_MARK);
  const frame = hiddenFrame(url);
  host.attachShadow({ mode: "closed" }).append(frame);
  document.documentElement.append(host);
  try {
    return await watchFrame(frame, isNew, signal);
  } finally {
    host.remove();
  }
}

/** As large as the window, so that the engine lays out the same page. */
function hiddenFrame(src: string): HTMLIFrameElement {
  const attributes = { src, sandbox: "allow-scripts allow-same-origin", allow: "autoplay 'none'", inert: true };
  const place = { position: "fixed", inset: "0", width: "100%", height: "100%", border: "0", visibility: "hidden" };
  return styled(h("iframe", { ...attributes, [FRAME_MARK]: true }), place);
}

async function watchFrame(
  frame: HTMLIFrameElement,
  isNew: (page: ResultsPage) => boolean,
  signal: AbortSignal,
): Promise<ResultsPage | Ending> {
  let outcome: ResultsPage | Ending = "deeperTimedOut";
  let seen = "";
  let quietAt = Number.POSITIVE_INFINITY;
  for (; !signal.aborted && Date.now() < quietAt; await sleep(POLL_MS, signal)) {
    const shown = frame.contentDocument;
    // Another host's page, or the browser's own after a refusal to be framed.
    if (!shown) return "deeperRefused";
    if (shown.URL === "about:blank" || shown.readyState === "loading") continue;
    const before: ResultsPage | Ending = outcome;
    const html = shown.documentElement.outerHTML;
    if (html !== seen) {
      const status = statusOf(shown);
      outcome = resultsOrEnding(await readResults(html, shown.URL), status);
      [seen, quietAt] = [html, Date.now() + QUIET_MS];
    }
    if (typeof outcome === "string") {
      if (outcome !== "deeperScriptOnly" && outcome !== "deeperUnreadable") break;
    } else if (isNew(outcome) && typeof before !== "string" && before.results.length === outcome.results.length) break;
  }
  return outcome;
}

function statusOf({ defaultView }: Document): number {
  const [entry] = defaultView?.performance.getEntriesByType("navigation") ?? [];
  return (entry as PerformanceNavigationTiming | undefined)?.responseStatus ?? 0;
}
