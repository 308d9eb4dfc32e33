import { FRAME_MARK } from "../deeper/frame-mark.ts";

/** No event tells a script that its extension is gone. */
const CHECK_MS = 1000;

/** A prerendered page may never be shown, so until it is, nothing is read, stored or requested for it. */
export function whenShown(start: () => void): void {
  if ((document as { prerendering?: boolean }).prerendering)
    document.addEventListener("prerenderingchange", start, { once: true });
  else start();
}

/** In Chromium a script lives on in an open tab after its extension is updated, disabled or removed. */
export function isCutOff(): boolean {
  return !chrome.runtime?.id;
}

export function whenCutOff(retire: () => void): void {
  const timer = setInterval(() => {
    if (!isCutOff()) return;
    clearInterval(timer);
    retire();
  }, CHECK_MS);
}

/** Takes away what an earlier script left in this page. Firefox ends a script without letting it tidy up. */
export function clearLeftovers(): void {
  const hosts = document.querySelectorAll(`:root > :is(storylines-dock, ${FRAME_MARK})`);
  if (hosts.length === 0) return;
  for (const host of hosts) host.remove();
  for (const animation of document.getAnimations().filter(isMark)) animation.cancel();
}

function isMark({ id, effect }: Animation): boolean {
  // The marks of release 0.1 have no id, and are known by their look.
  const [look] = effect?.getTiming().duration === "auto" ? (effect as KeyframeEffect).getKeyframes() : [];
  return id === "storylines" || look?.opacity === "0.3" || look?.outlineOffset === "5px";
}
