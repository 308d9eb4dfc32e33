import type { Findings } from "../lib/findings.ts";
import type { Aspect, Distillation, Search, Storyline } from "../lib/index.ts";

/** What the panel found. Every `results` list in it holds indexes into `search.results`. */
export interface Answer extends Findings {
  /** The search as the panel took it: a copy of the `search` property, or what it read from the list. */
  search: Search;
  /** The CSS colour of each storyline. */
  colors: string[];
  /** What the `pages` cite. `results` gives, for each page that was used, the index of its result. */
  sources?: Distillation & { results: number[] };
}

/** The events of `<storylines-panel>`. They bubble, and cross shadow roots. */
export interface StorylinesEventMap {
  /** The panel drew a new answer. */
  "storylines-answer": CustomEvent<Answer>;
  /** The chosen storyline changed; null when none is chosen any more. */
  "storylines-choose": CustomEvent<Storyline | null>;
  /** The chosen aspect changed; null when none is chosen any more. */
  "storylines-aspect": CustomEvent<Aspect | null>;
  /** The panel could not answer. The message names the cause. */
  "storylines-error": CustomEvent<Error>;
}

/** @internal */
export type Emit = <Type extends keyof StorylinesEventMap>(
  type: Type,
  detail: StorylinesEventMap[Type]["detail"],
) => void;
