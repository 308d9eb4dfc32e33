import type { NextPage, ResultsPage } from "../../www/lib/index.ts";
import { send } from "../shared/send.ts";
import { type Ending, resultsOrEnding } from "./endings.ts";
import { allowsOwnFrames } from "./framing.ts";

export interface Fetched {
  outcome: ResultsPage | Ending;
  /** Whether the reply's headers let this page show it in a frame. */
  framable?: boolean;
}

/** Fetches a following page, with the person's cookies. */
export async function loadByFetch(next: NextPage, signal: AbortSignal): Promise<Fetched> {
  const headers = next.method === "POST" ? { "Content-Type": "application/x-www-form-urlencoded" } : undefined;
  const request = { method: next.method, body: next.body, headers, signal };
  // With CORS, a redirect to another host fails just as a dead connection does. Without, its reply is opaque.
  const response = await fetch(next.url, { ...request, mode: "no-cors" })
    // That host may forbid even an opaque reply. Then only a request that does not follow can tell.
    .catch(() => fetch(next.url, { ...request, redirect: "manual" }));
  if (response.type.startsWith("opaque")) return { outcome: "deeperSentAway" };
  const page = await send("readFetchedResults", {
    base64: await base64Of(await response.blob()),
    contentType: response.headers.get("content-type") ?? "",
    url: response.url,
    now: new Date().toISOString(),
  });
  return {
    outcome: resultsOrEnding(page, response.status),
    framable: allowsOwnFrames(response.headers, location.href),
  };
}

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",").at(-1) ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
