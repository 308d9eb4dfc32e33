import * as v from "valibot";
import { analyze } from "../../www/lib/findings.ts";
import { decodeText, findSections, readResultsPage } from "../../www/lib/index.ts";
import { historyHandlers } from "../history/handlers.ts";
import { mayReadPages } from "../reader/permission.ts";
import { coreReady } from "../shared/core.ts";
import { handler, resultShape } from "../shared/handler.ts";
import { runsUnaskedAt } from "./registration.ts";
import { tabMemoryHandlers } from "./tab-memory.ts";

const page = { html: v.string(), url: v.string() };
const fetchedShape = v.object({ base64: v.string(), contentType: v.string(), url: v.string(), now: v.string() });
const searchShape = v.object({ query: v.string(), results: v.array(resultShape), language: v.optional(v.string()) });

/** Every message that the background answers. */
export const handlers = {
  warmUp: handler("content", v.null(), coreReady),
  readResults: handler("content", v.object({ ...page, now: v.string() }), async ({ html, ...options }) => {
    await coreReady();
    return readResultsPage(html, options);
  }),
  /** Chromium's messages are JSON, so the bytes travel in base64. */
  readFetchedResults: handler("content", fetchedShape, async ({ base64, contentType, ...options }) => {
    await coreReady();
    return readResultsPage(decodeText(bytesOf(base64), contentType), options);
  }),
  isFrameGuarded: handler("content", v.string(), runsUnaskedAt),
  analyze: handler("content", searchShape, async (search) => {
    await coreReady();
    return analyze(search);
  }),
  findSections: handler("content", v.object({ ...page, query: v.string() }), async ({ html, ...options }) => {
    await coreReady();
    return findSections(html, options);
  }),
  mayReadPages: handler("content", v.null(), mayReadPages),
  askToReadPages: handler("content", v.null(), async (_, { tab }) => {
    await chrome.tabs.create({ url: chrome.runtime.getURL("consent.html"), windowId: tab?.windowId });
  }),
  openOptions: handler("content", v.null(), () => chrome.runtime.openOptionsPage()),
  ...tabMemoryHandlers,
  ...historyHandlers,
};

function bytesOf(base64: string): Uint8Array {
  const binary = atob(base64);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}
