import { isPublicAddress } from "./address-guard.ts";

export const MOST_BYTES = 3_000_000;
const TIME_LIMIT_MS = 10_000;
const HTML_TYPE = /^\s*(text\/html|application\/xhtml\+xml)\s*(;|$)/i;

export interface FetchedPage {
  /** The address after redirects. */
  url: string;
  bytes: Uint8Array;
  contentType: string;
}

/** A reply with a status of failure. */
export class Refusal extends Error {
  /** The address that answered, after redirects. */
  readonly url: string;

  constructor(url: string, status: number) {
    super(`status ${status}`);
    this.url = url;
  }
}

/** Fetches one public HTML page as a stranger: no cookies and no referrer. Throws, naming the cause, for anything else. */
export async function fetchPage(url: string, stop: AbortSignal): Promise<FetchedPage> {
  if (!isPublicAddress(url)) throw new Error("not a public http(s) address");
  const finished = new AbortController();
  const timer = setTimeout(() => finished.abort(new Error("too slow")), TIME_LIMIT_MS);
  try {
    const response = await fetch(url, {
      credentials: "omit",
      referrerPolicy: "no-referrer",
      // The cache is on disk, and the search may be in a private window.
      cache: "no-store",
      headers: { Accept: "text/html, application/xhtml+xml" },
      signal: AbortSignal.any([stop, finished.signal]),
    });
    const finalUrl = response.url || url;
    const contentType = response.headers.get("content-type") ?? "";
    if (!isPublicAddress(finalUrl)) throw new Error("redirected to an address that is not public");
    if (!response.ok) throw new Refusal(finalUrl, response.status);
    if (!HTML_TYPE.test(contentType)) throw new Error("not HTML");
    return { url: finalUrl, bytes: await readCapped(response), contentType };
  } finally {
    clearTimeout(timer);
    // Closes the connection of a reply that was refused before its end.
    finished.abort();
  }
}

async function readCapped({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = body?.getReader();
  let size = 0;
  for (let step = await reader?.read(); step && !step.done; step = await reader?.read()) {
    size += step.value.length;
    if (size > MOST_BYTES) throw new Error("too large");
    chunks.push(step.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
