import * as v from "valibot";
import type { PanelMemory } from "../../www/panel/state.ts";
import { handler, resultShape, type Sender } from "../shared/handler.ts";

const SEARCHES_PER_TAB = 6;
const FRESH_MS = 30 * 60_000;

const nextShape = v.object({ url: v.string(), method: v.picklist(["GET", "POST"]), body: v.optional(v.string()) });
const memoryShape = v.object({
  key: v.string(),
  pages: v.array(v.object({ offset: v.number(), results: v.array(resultShape), next: v.optional(nextShape) })),
  panel: v.custom<PanelMemory>((value) => typeof value === "object" && value !== null),
  /** Whether looking deeper has been tried, so that it does not start again unasked. */
  lookedDeeper: v.boolean(),
});

/** What was gathered for one search. */
export type Memory = v.InferOutput<typeof memoryShape>;
type Kept = Memory & { time: number };

/** A tab's latest searches. `storage.session` is memory only, and the browser empties it at exit and on update. */
export const tabMemoryHandlers = {
  recall: handler("content", v.string(), async (key, sender): Promise<Memory | null> => {
    return (await keptFor(sender)).find((memory) => memory.key === key) ?? null;
  }),
  remember: handler("content", memoryShape, async (memory, sender) => {
    const others = (await keptFor(sender)).filter(({ key }) => key !== memory.key);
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

async function keptFor({ tab }: Sender): Promise<Kept[]> {
  const stored = await chrome.storage.session.get<Record<string, Kept[]>>(slot(tab?.id));
  return (stored[slot(tab?.id)] ?? []).filter(({ time }) => Date.now() - time < FRESH_MS);
}

function slot(tabId: number | undefined): string {
  return `tab:${tabId}`;
}
