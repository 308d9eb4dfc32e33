import { Access } from "./access.ts";
import type { Place } from "./places.ts";
import { saveSetting } from "./settings.ts";

/** Keeps the controls of one of the extension's pages true to the settings and to what the browser grants. */
export class Switchboard {
  #access: Access;
  readonly #views: ((access: Access) => void)[] = [];

  private constructor(access: Access) {
    this.#access = access;
    Access.follow((changed) => this.#show(changed));
  }

  static async open(): Promise<Switchboard> {
    return new Switchboard(await Access.now());
  }

  get access(): Access {
    return this.#access;
  }

  /** Runs `view` now and after each change. */
  follow(view: (access: Access) => void): void {
    this.#views.push(view);
    view(this.#access);
  }

  bindPlace(input: HTMLInputElement, place: Place): void {
    this.#bind(input, (on) => this.#access.turn(place, on));
    this.follow((access) => {
      input.checked = access.isOn(place);
    });
  }

  bindSetting(input: HTMLInputElement, key: "history" | "strip"): void {
    this.#bind(input, (on) => saveSetting(key, on));
    this.follow(({ settings }) => {
      input.checked = settings[key];
    });
  }

  #bind(input: HTMLInputElement, turn: (on: boolean) => Promise<void>): void {
    input.role = "switch";
    // A refusal may change nothing that is followed, and the switch must still spring back.
    input.addEventListener("change", () => turn(input.checked).finally(async () => this.#show(await Access.now())));
  }

  #show(access: Access): void {
    this.#access = access;
    for (const view of this.#views) view(access);
  }
}
