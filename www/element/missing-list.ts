/** How long after the page has loaded a script may take to add the list. */
const GRACE_MS = 1000;

/** Says in the console, once for each value of `for`, that it has matched nothing. */
export class MissingListWarning {
  /** The values that have matched, or are reported already. */
  readonly #settled = new Set<string>();
  #missing: string | undefined;

  /** Notes whether `name` matches now. With no name, nothing is looked for any more. */
  note(name: string | null, isFound = false): void {
    if (name !== null && isFound) this.#settled.add(name);
    const before = this.#missing;
    this.#missing = name === null || this.#settled.has(name) ? undefined : name;
    if (this.#missing === undefined || this.#missing === before) return;
    const wait = (): unknown => setTimeout(() => this.#warn(name), GRACE_MS);
    if (document.readyState === "complete") wait();
    else addEventListener("load", wait, { once: true });
  }

  #warn(name: string | null): void {
    if (name !== this.#missing) return;
    this.note(name, true);
    console.warn(
      `<storylines-panel for="${name}"> matches no element. It goes on watching for one; ` +
        "if the list comes later, name an element around it to silence this.",
    );
  }
}
