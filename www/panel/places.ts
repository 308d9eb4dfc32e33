import { COLOUR_COUNT } from "./palette.ts";

/** A group outgrows another when it has twice as many results, and at least this many more. */
const OUTGROWN_BY = 10;

/** What a group keeps while results are added. Its position in a list of these is its place. */
export interface Place {
  id: number;
  colour: number;
  /** The identities of its results. */
  members: string[];
}

export interface Places {
  cards: Place[];
  chips: Place[];
}

export interface Placed extends Place {
  /** The index of the group that stands here. */
  group: number;
}

/**
 * Orders groups, given best first by their members. One that survives from `before` keeps its
 * place and colour; newcomers take the free places in rank order.
 */
export function place(groups: string[][], before: Place[]): Placed[] {
  const heirs = findHeirs(groups, before);
  const slots = before.map(({ id, colour }, position): Placed | undefined => {
    const group = heirs.get(position);
    return group === undefined ? undefined : { id, colour, group, members: groups[group] ?? [] };
  });
  const survivors = new Set(heirs.values());
  let lastId = Math.max(0, ...before.map(({ id }) => id));
  groups.forEach((members, group) => {
    if (survivors.has(group)) return;
    const free = slots.indexOf(undefined);
    slots[free < 0 ? slots.length : free] = { id: ++lastId, colour: leastUsedColour(slots), group, members };
  });
  return slots.filter((slot) => slot !== undefined);
}

/** Moves each group ahead of those that it ranks above and has outgrown, so that a poor early order does not last. */
export function promote(places: Placed[]): Placed[] {
  const ordered: Placed[] = [];
  for (const placed of places) {
    const size = placed.members.length;
    const outgrown = ordered.findIndex(
      ({ group, members }) => placed.group < group && size >= members.length + Math.max(members.length, OUTGROWN_BY),
    );
    ordered.splice(outgrown < 0 ? ordered.length : outgrown, 0, placed);
  }
  return ordered;
}

/** Maps an earlier place to the group that holds half or more of its members; larger overlaps choose first. */
function findHeirs(groups: string[][], before: Place[]): Map<number, number> {
  const home = new Map(groups.flatMap((members, group) => members.map((member) => [member, group])));
  const claims = before.flatMap(({ members }, position) => {
    const overlaps = new Map<number, number>();
    for (const group of members.flatMap((member) => home.get(member) ?? [])) {
      overlaps.set(group, (overlaps.get(group) ?? 0) + 1);
    }
    const strong = [...overlaps].filter(([, shared]) => 2 * shared >= members.length);
    return strong.map(([group, shared]) => ({ position, group, shared }));
  });
  const heirs = new Map<number, number>();
  const taken = new Set<number>();
  for (const { position, group } of claims.sort((a, b) => b.shared - a.shared)) {
    if (heirs.has(position) || taken.has(group)) continue;
    heirs.set(position, group);
    taken.add(group);
  }
  return heirs;
}

function leastUsedColour(slots: (Place | undefined)[]): number {
  const uses = Array.from(
    { length: COLOUR_COUNT },
    (_, colour) => slots.filter((slot) => slot?.colour === colour).length,
  );
  return uses.indexOf(Math.min(...uses));
}
