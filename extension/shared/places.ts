import type { Settings } from "./settings.ts";

/** What the extension needs from an engine's rule file. */
export interface Engine {
  id: string;
  name: string;
  hosts: string[];
  paths: string[];
  access: "install" | "optional";
}

/** Filled in by the build, from the rule files. */
declare const ENGINE_LIST: Engine[];

/** Something that has a switch, and needs the browser's leave. */
export interface Place {
  setting: `engine:${string}` | `site:${string}` | "readPages";
  name: string;
  /** Where it lets the extension run unasked. */
  matches: string[];
  /** The access that it needs. */
  origins: string[];
  /** Its access comes with the install, and it starts switched on. */
  builtIn?: boolean;
}

/** Results can be on any site. */
export const ALL_SITES = ["http://*/*", "https://*/*"];

export const READING: Place = { setting: "readPages", name: "", matches: [], origins: ALL_SITES };

export function allPlaces(settings: Settings): Place[] {
  return [...enginePlaces(), ...sitePlaces(settings), READING];
}

export function enginePlaces(): Place[] {
  return ENGINE_LIST.filter(({ hosts }) => hosts.length > 0).map((engine) => ({
    setting: `engine:${engine.id}`,
    name: engine.name,
    matches: matchesOf(engine),
    origins: engine.access === "install" ? matchesOf(engine) : engine.hosts.map((host) => `https://${host}/*`),
    builtIn: engine.access === "install",
  }));
}

export function matchesOf({ hosts, paths }: Engine): string[] {
  return hosts.flatMap((host) => paths.map((path) => `https://${host}${path}`));
}

/** A match pattern names no port, so a site is a scheme and a host. */
export function sitePlace({ protocol, hostname }: URL): Place {
  const origins = [`${protocol}//${hostname}/*`];
  return { setting: `site:${protocol}//${hostname}`, name: hostname, matches: origins, origins };
}

export function sitePlaces(settings: Settings): Place[] {
  const keys = Object.keys(settings).filter((key) => key.startsWith("site:"));
  return keys.sort().map((key) => sitePlace(new URL(key.slice("site:".length))));
}
