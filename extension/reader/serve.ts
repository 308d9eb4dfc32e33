import * as v from "valibot";
import { coreReady } from "../shared/core.ts";
import { callerOf } from "../shared/handler.ts";
import { mayReadPages } from "./permission.ts";
import { MOST_PAGES, READING_PORT, type ReadingEvent } from "./protocol.ts";
import { readAll } from "./read-all.ts";

const HEARTBEAT_MS = 1000;

const targetShape = v.object({ url: v.string(), viaEngine: v.boolean() });
const startShape = v.object({ query: v.string(), targets: v.pipe(v.array(targetShape), v.maxLength(MOST_PAGES)) });

/** The background's end of a reading port. It serves one request, from a content script, if the person allowed it. */
export function serveReading(port: chrome.runtime.Port): void {
  if (port.name !== READING_PORT || callerOf(port.sender ?? {}) !== "content") {
    port.disconnect();
    return;
  }
  const stop = new AbortController();
  let connected = true;
  let started = false;
  const report = (event: ReadingEvent): void => {
    if (connected) port.postMessage(event);
  };
  port.onDisconnect.addListener(() => {
    connected = false;
    stop.abort();
  });
  port.onMessage.addListener(async (request: unknown) => {
    if (started) return stop.abort();
    started = true;
    // To a browser, a background with open requests and ports is idle; one that calls its API is not.
    // The call it makes also ends the work if the person withdraws their leave.
    const heartbeat = setInterval(async () => (await mayReadPages()) || stop.abort(), HEARTBEAT_MS);
    try {
      if (!v.is(startShape, request) || !(await mayReadPages())) return;
      await coreReady();
      await readAll(request.query, request.targets, stop.signal, report);
    } finally {
      clearInterval(heartbeat);
      report("end");
      port.disconnect();
    }
  });
}
