import { sleep } from "../shared/sleep.ts";
import { type FetchedPage, fetchPage, Refusal } from "./fetch-page.ts";

const GAP_MS = 1000;

/** Reaches results through an engine's redirects: a second apart, as its pages are, and no more once it objects. */
export class Redirector {
  readonly #stop: AbortSignal;
  #turn: Promise<void> = Promise.resolve();
  #objected = false;

  constructor(stop: AbortSignal) {
    this.#stop = stop;
  }

  async follow(link: string): Promise<FetchedPage> {
    const turn = this.#turn;
    this.#turn = turn.then(() => (this.#objected ? undefined : sleep(GAP_MS, this.#stop)));
    await turn;
    if (this.#objected) throw new Error("the engine does not redirect");
    try {
      const page = await fetchPage(link, this.#stop);
      if (page.url === link) throw new Refusal(link, 200);
      return page;
    } catch (error) {
      this.#objected ||= error instanceof Refusal && isOnSiteOf(link, error.url);
      throw error;
    }
  }
}

/** A captcha may be on a host beside the engine's own. */
function isOnSiteOf(link: string, address: string): boolean {
  return `.${new URL(address).hostname}`.endsWith(`.${new URL(link).hostname.replace(/^www\./, "")}`);
}
