import type { Aspect, Storyline, Storylines } from "../lib/index.ts";
import { colourAt, NEUTRAL } from "./palette.ts";
import { type Place, type Placed, type Places, place, promote } from "./places.ts";
import { identityOf } from "./results.ts";
import type { Highlight, PanelState } from "./state.ts";

/** What a person can choose: a storyline, an aspect, or both where a storyline does not divide. */
export interface Group extends Highlight {
  /** Stays the same while results are added. */
  key: string;
  label: string;
  /** Whether it has no angle, and so no label of its own. Where several have none, `within` names its storyline. */
  general: boolean;
  within?: string;
  storyline?: Storyline;
  aspect?: Aspect;
}

export interface Card extends Group {
  /** The aspects into which its storyline divides. */
  rows: Group[];
}

/** The findings as they are shown, each list in the order of its places. */
export interface Arrangement {
  cards: Card[];
  chips: Group[];
  /** The results on no card. */
  leftovers: number[];
  places: Places;
}

/** What a card shows: a storyline with its aspects, or one aspect. */
interface Subject {
  main: Storyline | Aspect;
  aspects: Aspect[];
}

export const NO_PLACES: Places = { cards: [], chips: [] };

/** Makes cards and chips of the findings. Those that survive from `before` keep their places, strictly if `held`. */
export function arrange({ search, findings, bestFirst }: PanelState, before: Places, held: boolean): Arrangement {
  const identities = search.results.map(identityOf);
  const seat = (groups: { results: number[] }[], earlier: Place[]): Placed[] => {
    const members = groups.map(({ results }) => results.map((index) => identities[index] ?? ""));
    const placed = place(members, earlier);
    if (held) return placed;
    return bestFirst ? placed.toSorted((a, b) => a.group - b.group) : promote(placed);
  };
  const subjects = subjectsOf(findings, identities.length);
  const mains = subjects.map(({ main }) => main);
  const places = { cards: seat(mains, before.cards), chips: seat(findings.aspects, before.chips) };

  const chips = places.chips.map(({ id, group }): Group & { aspect: Aspect } => {
    const aspect = findings.aspects[group] as Aspect;
    const { label, results, general } = aspect;
    return { key: `aspect-${id}`, label, results, general, colour: NEUTRAL, aspect };
  });
  const severalGeneral = chips.filter(({ general }) => general).length > 1;
  const cards = places.cards.map(({ id, group, colour }): Card => {
    const { main, aspects } = subjects[group] as Subject;
    const own = chips.filter(({ aspect }) => aspects.includes(aspect));
    const [first] = own;
    if (first?.aspect === main) {
      if (!first.general) first.colour = colourAt(colour);
      return { ...first, rows: [] };
    }
    const { label, results } = main;
    const card = { key: `storyline-${id}`, label, results, general: false, colour: colourAt(colour) };
    for (const chip of own) Object.assign(chip, { colour: card.colour, within: severalGeneral ? label : undefined });
    const undivided =
      own.length === 1 && (first?.general || first?.label === label || first?.results.length === results.length);
    return {
      ...card,
      storyline: main as Storyline,
      ...(undivided ? { aspect: first?.aspect, rows: [] } : { rows: own }),
    };
  });
  const shown = new Set(cards.flatMap((card) => [card, ...card.rows]).flatMap(({ results }) => results));
  return { cards, chips, places, leftovers: [...identities.keys()].filter((result) => !shown.has(result)) };
}

/** A storyline is a card, unless it holds most of the results and divides: then its aspects are, like those in none. */
function subjectsOf({ storylines, aspects }: Storylines, resultCount: number): Subject[] {
  const whole = storylines.map((main, index) => ({
    main,
    aspects: aspects.filter(({ storyline }) => storyline === index),
  }));
  const kept = whole.filter((subject) => 2 * subject.main.results.length <= resultCount || subject.aspects.length < 2);
  const housed = new Set(kept.flatMap((subject) => subject.aspects));
  const alone = aspects.filter((aspect) => !housed.has(aspect)).map((main) => ({ main, aspects: [main] }));
  if (kept.length === whole.length) return [...kept, ...alone];
  const rankOf = ({ aspects: [best] }: Subject): number => (best ? aspects.indexOf(best) : aspects.length);
  return [...kept, ...alone].sort((a, b) => rankOf(a) - rankOf(b));
}

/** The colour of the first group that holds half or more of `results`; grey if none does. */
export function colourOfMost(results: number[], groups: Highlight[]): string {
  const holdsMost = (group: Highlight): boolean => {
    const members = new Set(group.results);
    return 2 * results.filter((result) => members.has(result)).length >= results.length;
  };
  return groups.find(holdsMost)?.colour ?? NEUTRAL;
}

/** The colour of each storyline and aspect, by its index. A storyline with no card takes that of its first aspect. */
export function coloursOf(
  { storylines, aspects }: Storylines,
  { cards, chips }: Arrangement,
): Record<"storylines" | "aspects", string[]> {
  const cardOf = (storyline: Storyline, index: number): Card | undefined =>
    cards.find((card) => card.storyline === storyline) ??
    cards.find(({ aspect }) => aspect?.storyline === index && !aspect.general);
  return {
    storylines: storylines.map((storyline, index) => cardOf(storyline, index)?.colour ?? NEUTRAL),
    aspects: aspects.map((aspect) => chips.find((chip) => chip.aspect === aspect)?.colour ?? NEUTRAL),
  };
}
