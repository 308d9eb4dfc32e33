import type { Group } from "./groups.ts";
import { siteOf } from "./results.ts";
import type { Highlight, PanelState, Translate, ViewName } from "./state.ts";

const USUAL_FIRST_PAGE = 10;

/** What the views derive from a state. */
export interface Facts {
  state: PanelState;
  /** None for a result that has a kind in its place. */
  rankOf(result: number): number | undefined;
  lastRank: number;
  firstPage: number;
  /** Whether page 1 is known and has none of these results. */
  isBuried(results: number[]): boolean;
  /** In a site's own search, the site's name would say nothing. */
  oneSite: boolean;
}

/** What a view draws from, and how it talks back. */
export interface ViewContext extends Facts {
  t: Translate;
  /** The colour of the card that holds most of these results; grey if none does. */
  colourOf(results: number[]): string;
  isExpanded(key: string): boolean;
  toggle(key: string): void;
  point(highlight: Highlight | undefined): void;
  open(result: number): void;
}

/** For the parts in which a group or a view can be chosen. */
export interface ChoiceContext extends ViewContext {
  chosen: Group | undefined;
  isChosen(group: Group): boolean;
  choose(group: Group | undefined): void;
  view: ViewName;
  select(view: ViewName): void;
}

export function factsOf(state: PanelState): Facts {
  const { search, ranks, kinds, firstPage = USUAL_FIRST_PAGE } = state;
  const known = search.results.map((_, index) => (kinds?.[index] ? undefined : (ranks?.[index] ?? index + 1)));
  const hasFirstPage = known.includes(1);
  return {
    state,
    rankOf: (result) => known[result],
    lastRank: known.findLast((rank) => rank !== undefined) ?? 1,
    firstPage,
    isBuried: (results) => hasFirstPage && results.every((result) => (known[result] ?? 0) > firstPage),
    oneSite: search.results.length > 1 && new Set(search.results.map(siteOf)).size === 1,
  };
}

/** A group's name in a place where its storyline is not in sight. */
export function nameOf(t: Translate, { label, general, within }: Group): string {
  if (!general) return label;
  return within ? t("generalOf", within) : t("general");
}
