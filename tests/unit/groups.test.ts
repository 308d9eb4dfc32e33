import assert from "node:assert/strict";
import { test } from "node:test";
import { translator } from "../../www/element/messages.ts";
import { nameOf } from "../../www/panel/context.ts";
import { arrange, coloursOf, NO_PLACES } from "../../www/panel/groups.ts";
import { NEUTRAL } from "../../www/panel/palette.ts";
import { stateOf, twoMeanings } from "../fixtures/findings.ts";

const outline = ({ cards }) => cards.map(({ label, rows }) => [label, ...rows.map((row) => row.label)].join(" "));
const oneMeaning = stateOf(12, { Drug: "0-8", Band: "9-10" }, [
  ["Dosage", "0-2", 0],
  ["Band", "9-10", 1],
  ["Prices", "3-4", 0],
  ["General", "5-7", 0],
]);

test("a storyline's aspects are rows of its card, and an aspect in no storyline is a card", () => {
  const arrangement = arrange(twoMeanings, NO_PLACES, false);
  assert.deepEqual(outline(arrangement), ["Dog Puppies Rescue General", "Coin", "Memes"]);
  assert.deepEqual(arrangement.leftovers, [18, 19]);
  const { storylines, aspects } = coloursOf(twoMeanings.findings, arrangement);
  assert.deepEqual([aspects[0], aspects[1], aspects[2]], [storylines[0], storylines[1], storylines[0]]);
  assert.equal(new Set(aspects).size, 3);
});

test("where one storyline holds most results, its aspects are the cards, and no result is lost", () => {
  const arrangement = arrange(oneMeaning, NO_PLACES, false);
  assert.deepEqual(outline(arrangement), ["Dosage", "Band", "Prices", "General"]);
  assert.deepEqual(arrangement.leftovers, [8, 11]);
  const { storylines, aspects } = coloursOf(oneMeaning.findings, arrangement);
  assert.deepEqual([storylines[0], aspects[3]], [aspects[0], NEUTRAL]);
});

test("an aspect keeps its key and place as results are added, though its row becomes a card", () => {
  const before = arrange(twoMeanings, NO_PLACES, false);
  const grown = stateOf(30, { Dog: "0-5 12-14 20-29", Coin: "6-11" }, [
    ["Grooming", "20-25", 0],
    ["Rescue dogs", "12-14 26-29", 0],
    ["Coin", "6-11", 1],
    ["Puppies", "0-2", 0],
  ]);
  const after = arrange(grown, before.places, false);
  assert.deepEqual(
    after.chips.map(({ label }) => label),
    ["Puppies", "Coin", "Rescue dogs", "Grooming"],
  );
  const firstChip = (held: boolean) => arrange({ ...grown, bestFirst: true }, before.places, held).chips[0].label;
  assert.deepEqual([firstChip(false), firstChip(true)], ["Grooming", "Puppies"]);
  assert.equal(after.cards.find(({ label }) => label === "Rescue dogs")?.key, before.chips[2].key);
});

test("a general aspect is named after its storyline only where there are several", () => {
  const names = (state) => arrange(state, NO_PLACES, false).chips.map((chip) => nameOf(translator(), chip));
  const both = stateOf(8, { Dog: "0-3", Coin: "4-7" }, [
    ["General", "0-3", 0],
    ["General", "4-7", 1],
  ]);
  assert.deepEqual([...names(both), names(twoMeanings).at(-1)], ["Dog: general", "Coin: general", "General"]);
});
