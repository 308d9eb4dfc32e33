import assert from "node:assert/strict";
import { test } from "node:test";
import { place, promote } from "../../www/panel/places.ts";

const groups = (...members: string[]) => members.map((group) => [...group]);
const outline = (placed: ReturnType<typeof place>) =>
  placed.map(({ members, colour }) => `${members.join("")}:${colour}`);
const before = place(groups("ab", "cd", "ef"), []);

test("survivors keep their place and colour, whatever their new rank", () => {
  assert.deepEqual(outline(place(groups("xyz", "efg", "abh", "cd"), before)), ["abh:0", "cd:1", "efg:2", "xyz:3"]);
});

test("a newcomer fills the place of a storyline that dissolved", () => {
  assert.deepEqual(outline(place(groups("ef", "xy", "ab"), before)), ["ab:0", "xy:1", "ef:2"]);
});

test("after a split the larger part inherits, and after a merge one place is freed", () => {
  assert.deepEqual(outline(place(groups("dx", "abc"), place(groups("abcd"), []))), ["abc:0", "dx:1"]);
  assert.deepEqual(outline(place(groups("ef", "abcd"), before)), ["abcd:0", "ef:2"]);
});

test("a group moves ahead only of one that it ranks above and has far outgrown", () => {
  const large = "cdghijklmnop";
  assert.deepEqual(outline(promote(place(groups(large, "ab", "ef"), before))), [`${large}:1`, "ab:0", "ef:2"]);
  assert.deepEqual(outline(promote(place(groups("ab", large, "ef"), before))), ["ab:0", `${large}:1`, "ef:2"]);
  assert.deepEqual(outline(promote(place(groups("cdghij", "ab"), before))), ["ab:0", "cdghij:1"]);
});
