import type { ModuleName, Operations, WorkerReply, WorkerRequest } from "./worker.ts";

/** A worker that the browser kills says nothing, and the core answers within seconds. */
const PATIENCE_MS = 20_000;

class WorkerLost extends Error {}

/** One worker serves all panels of a page, one request at a time. */
let worker: Worker | undefined;
/** The largest module that the worker has loaded. */
let loaded: ModuleName | undefined;
let turn: Promise<unknown> = Promise.resolve();

/** Runs an operation in the worker. Once `signal` aborts, it is not started, or its answer is dropped. */
export async function ask<Name extends keyof Operations>(
  signal: AbortSignal,
  name: Name,
  ...parameters: Parameters<Operations[Name]>
): Promise<ReturnType<Operations[Name]>> {
  const attempt = async (): Promise<unknown> => {
    signal.throwIfAborted();
    const partner = await workerWith(name === "analyze" ? "light" : "full");
    signal.throwIfAborted();
    return exchange(partner, { name, parameters }, PATIENCE_MS);
  };
  const answer = turn.then(attempt).catch((error) => (error instanceof WorkerLost ? attempt() : Promise.reject(error)));
  turn = answer.catch(() => undefined);
  const value = await answer;
  signal.throwIfAborted();
  return value as ReturnType<Operations[Name]>;
}

/** Starts the worker and downloads a module, each when it is first needed. The full one also serves as the light. */
async function workerWith(needed: ModuleName): Promise<Worker> {
  // These paths are those of the built package, in the form that makes a bundler copy the files.
  const script = new URL("./worker.js", import.meta.url);
  const addresses = {
    light: new URL("./wasm/storylines-light.wasm", import.meta.url),
    full: new URL("./wasm/storylines.wasm", import.meta.url),
  };
  worker ??= start(script);
  const partner = worker;
  if (loaded === "full" || loaded === needed) return partner;
  try {
    // No time limit: this is a download.
    await exchange(partner, { name: "load", parameters: [needed, addresses[needed].href] });
    loaded = needed;
    return partner;
  } catch (error) {
    if (error instanceof WorkerLost) {
      throw new Error(`worker: could not start ${script}; it is missing, or the content security policy forbids it`);
    }
    // A site that copies the files by name may have the full module alone.
    if (needed === "light") return workerWith("full");
    throw error;
  }
}

function start(script: URL): Worker {
  const started = new Worker(onOwnOrigin(script), { type: "module", name: "storylines" });
  started.addEventListener("error", () => discard(started));
  return started;
}

/** A worker must be of the page's origin, but it may import from any other, such as a CDN. */
function onOwnOrigin(script: URL): URL | string {
  if (script.origin === location.origin) return script;
  return URL.createObjectURL(new Blob([`import ${JSON.stringify(script.href)};`], { type: "text/javascript" }));
}

function exchange(partner: Worker, request: WorkerRequest, patience?: number): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise((resolve, reject) => {
    const lose = (cause: string): void => {
      discard(partner);
      reject(new WorkerLost(`worker: ${cause}`));
    };
    partner.onmessage = ({ data }: MessageEvent<WorkerReply>) =>
      "failure" in data ? reject(new Error(data.failure)) : resolve(data.value);
    partner.onerror = ({ message }) => lose(message || "it stopped");
    if (patience) timer = setTimeout(() => lose(`no answer in ${patience / 1000} seconds`), patience);
    partner.postMessage(request);
  }).finally(() => clearTimeout(timer));
}

function discard(lost: Worker): void {
  lost.terminate();
  if (worker === lost) worker = loaded = undefined;
}
