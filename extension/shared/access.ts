import { covers } from "./match-pattern.ts";
import { allPlaces, type Place } from "./places.ts";
import { loadSettings, type Settings, saveSetting } from "./settings.ts";

/** What the person switched on, and what the browser grants, at one moment. The two can differ at any time. */
export class Access {
  readonly settings: Settings;
  readonly #granted: string[];

  private constructor(settings: Settings, granted: string[]) {
    this.settings = settings;
    this.#granted = granted;
  }

  static async now(): Promise<Access> {
    // Chromium's `contains` denies the hosts of the manifest's content scripts, even while they run.
    const [settings, { origins = [] }] = await Promise.all([loadSettings(), chrome.permissions.getAll()]);
    return new Access(settings, origins);
  }

  /** Calls `changed` whenever either side may have changed. */
  static follow(changed: (access: Access) => void): void {
    const reload = async (): Promise<void> => changed(await Access.now());
    const { permissions, storage } = chrome;
    for (const event of [permissions.onAdded, permissions.onRemoved, storage.local.onChanged])
      event.addListener(reload);
    document.addEventListener("visibilitychange", reload);
  }

  isOn(place: Place): boolean {
    return this.#isWanted(place) && this.#missing([place]).length === 0;
  }

  /** What is switched on, but not granted. */
  withdrawn(): Place[] {
    return allPlaces(this.settings).filter((place) => this.#isWanted(place) && !this.isOn(place));
  }

  /** Call it straight from a click: Firefox refuses to ask for a permission after any `await`. */
  async turn(place: Place, on: boolean): Promise<void> {
    // Saved first, because the browser's prompt may close the popup before it is answered.
    const saved = saveSetting(place.setting, on);
    const granted = !on || (await request(place.builtIn ? this.#missing([place]) : place.origins));
    await saved;
    if (!granted && !place.builtIn) await saveSetting(place.setting, false);
    if (!on && !place.builtIn) await this.#giveBack(place);
  }

  /** Asks for what these places lack. Call it straight from a click. */
  async restore(places: Place[]): Promise<void> {
    await request(this.#missing(places));
  }

  async #giveBack({ setting, origins }: Place): Promise<void> {
    const others = allPlaces(this.settings).filter((other) => other.setting !== setting && this.isOn(other));
    const needed = others.flatMap((other) => other.origins);
    const spare = origins.filter((origin) => !needed.some((other) => covers(other, origin) && covers(origin, other)));
    // The setting alone decides what runs, so a host that the browser will not take back does no harm.
    await chrome.permissions.remove({ origins: spare }).catch(() => false);
    // Chromium takes back every host within a wide pattern, and returns without a prompt those it granted before.
    await (await Access.now()).restore(others);
  }

  #isWanted({ setting, builtIn = false }: Place): boolean {
    return this.settings[setting] ?? builtIn;
  }

  #missing(places: Place[]): string[] {
    const needed = new Set(places.flatMap(({ origins }) => origins));
    return [...needed].filter((origin) => !this.#granted.some((granted) => covers(granted, origin)));
  }
}

async function request(origins: string[]): Promise<boolean> {
  return origins.length === 0 || chrome.permissions.request({ origins }).catch(() => false);
}
