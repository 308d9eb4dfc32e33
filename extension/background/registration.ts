import { Access } from "../shared/access.ts";
import { fits } from "../shared/match-pattern.ts";
import { allPlaces, type Place } from "../shared/places.ts";

/** The same two scripts that the manifest puts on the built-in engines. */
const SCRIPTS: chrome.scripting.RegisteredContentScript[] = [
  { id: "optional-places", js: ["content.js"], runAt: "document_end" },
  { id: "frame-guard", js: ["frame-guard.js"], runAt: "document_start", allFrames: true, world: "MAIN" },
];

let latest: Promise<void> = Promise.resolve();

/** Registers the content scripts on the optional engines and sites that are switched on and granted. */
export function registerOptionalPlaces(): void {
  // In turn: two runs at once would both try to create the scripts.
  latest = latest.then(register).catch(console.error);
}

/** Whether the content scripts run at an address without the toolbar button. */
export async function runsUnaskedAt(address: string): Promise<boolean> {
  const access = await Access.now();
  const isRegistered = (place: Place): boolean => place.builtIn || access.isOn(place);
  return matchesOf(allPlaces(access.settings).filter(isRegistered)).some((pattern) => fits(address, pattern));
}

async function register(): Promise<void> {
  const { scripting } = chrome;
  const access = await Access.now();
  const matches = matchesOf(allPlaces(access.settings).filter((place) => !place.builtIn && access.isOn(place)));
  const registered = (await scripting.getRegisteredContentScripts()).map(({ id }) => id);
  if (matches.length === 0) return registered.length > 0 ? scripting.unregisterContentScripts() : undefined;
  for (const script of SCRIPTS) {
    if (registered.includes(script.id)) await scripting.updateContentScripts([{ ...script, matches }]);
    else await scripting.registerContentScripts([{ ...script, matches }]);
  }
}

function matchesOf(places: Place[]): string[] {
  return places.flatMap(({ matches }) => matches);
}
