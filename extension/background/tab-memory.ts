import * as v from "valibot";
import type { PanelMemory } from "../../www/panel/state.ts";
import { handler, resultShape } from "../shared/handler.ts";

const SEARCHES_PER_TAB = 6;
const FRESH_MS = 30 * 60_000;

const nextShape = v.object({ url: v.string(), method: v.picklist(["GET", "POST"]), body: v.optional(v.string()) });
const kindShape = v.picklist(["news", "video", "discussion", "cited", "other"]);
const pageShape = v.object({
  offset: v.number(),
  results: v.array(resultShape),
  extras: v.optional(v.array(v.intersect([resultShape, v.object({ kind: kindShape })]))),
  next: v.optional(nextShape),
});
const memoryShape = v.object({
  key: v.string(),
  pages: v.array(pageShape),
  /** What the person chose, opened and dismissed. Only the panel reads it. */
  panel: v.optional(v.custom<PanelMemory>((value) => typeof value === "object" && value !== null)),
  /** The depth that has been tried, so that it is not tried again unasked. */
  triedDepth: v.number(),
});

/** What was gathered for one search. */
export type Memory = v.InferOutput<typeof memoryShape>;
type Kept = Memory & { time: number };

/** A tab's latest searches. `storage.session` is memory only, and the browser empties it at exit and on update. */
export const tabMemoryHandlers = {
  recall: handler("content", v.string(), async (key, sender): Promise<Memory | null> => {
    return (await keptFor(sender.tab?.id)).find((memory) => memory.key === key) ?? null;
  }),
  remember: handler("content", memoryShape, async (memory, sender) => {
    const others = (await keptFor(sender.tab?.id)).filter(({ key }) => key !== memory.key);
    const entry = { [slot(sender.tab?.id)]: [{ ...memory, time: Date.now() }, ...others].slice(0, SEARCHES_PER_TAB) };
    // When the quota is full, the tab in use matters more than the others.
    await chrome.storage.session.set(entry).catch(async () => {
      await chrome.storage.session.clear();
      await chrome.storage.session.set(entry);
    });
  }),
};

export function forgetTab(tabId: number): Promise<void> {
  return chrome.storage.session.remove(slot(tabId));
}

/** Chromium gives a tab a new id when it discards it to save memory. */
export async function moveTab(newId: number, oldId: number): Promise<void> {
  await chrome.storage.session.set({ [slot(newId)]: await keptFor(oldId) });
  await forgetTab(oldId);
}

async function keptFor(tabId: number | undefined): Promise<Kept[]> {
  const stored = await chrome.storage.session.get<Record<string, Kept[]>>(slot(tabId));
  return (stored[slot(tabId)] ?? []).filter(({ time }) => Date.now() - time < FRESH_MS);
}

function slot(tabId: number | undefined): string {
  return `tab:${tabId}`;
}
