import type { Depth } from "../../www/panel/state.ts";

/** Stored beside the settings, so that a later release can tell what it is reading. */
const FORMAT = 2;

/** Each setting is a key of its own in `storage.local`, so that two tabs changing two settings keep both. */
export interface Settings {
  /** How the person last left the panel. With `auto` it opens only into free space. */
  panel: "auto" | "open" | "collapsed";
  strip: boolean;
  /** How many results are gathered on every search. Absent until the person has answered. */
  depth?: Depth;
  readPages: boolean;
  history: boolean;
  /** By engine id. Without an entry, an engine is on if its hosts are granted at install. */
  [engine: `engine:${string}`]: boolean | undefined;
  /** By scheme and host: the sites that the person added. */
  [site: `site:${string}`]: boolean | undefined;
  /** By host: until when automatic gathering rests after a block, in milliseconds since 1970. */
  [pause: `pause:${string}`]: number | undefined;
  /** By host: true where following pages came in a frame, and not by a fetch. */
  [framed: `framed:${string}`]: boolean | undefined;
}

/** Format 1 had a switch in place of `depth`. Off was its default, and so is no answer. */
type Stored = Partial<Settings> & { alwaysDeeper?: boolean };

const DEFAULTS: Settings = { panel: "auto", strip: true, readPages: false, history: false };

/** Reads any format, since a page may ask before `migrateSettings` has run. */
export async function loadSettings(): Promise<Settings> {
  const { alwaysDeeper, ...stored } = await chrome.storage.local.get<Stored>();
  return { ...DEFAULTS, ...(alwaysDeeper && { depth: "all" }), ...stored };
}

/** Rewrites what an earlier release stored. If it is cut short, nothing is lost. */
export async function migrateSettings(): Promise<void> {
  const { depth } = await loadSettings();
  await chrome.storage.local.set({ ...(depth && { depth }), format: FORMAT });
  await chrome.storage.local.remove<Stored>("alwaysDeeper");
}

export function saveSetting<Key extends keyof Settings>(key: Key, value: Settings[Key]): Promise<void> {
  return chrome.storage.local.set({ [key]: value, format: FORMAT });
}

export function forgetSetting(key: keyof Settings): Promise<void> {
  return chrome.storage.local.remove<Settings>(key);
}

export function onSettingsChange(changed: (settings: Settings) => void): void {
  const reload = async (): Promise<void> => changed(await loadSettings());
  chrome.storage.local.onChanged.addListener(reload);
  // A page in the back/forward cache hears nothing.
  addEventListener("pageshow", ({ persisted }) => persisted && reload());
}
