import assert from "node:assert/strict";
import { before, test } from "node:test";
import { runInNewContext } from "node:vm";
import { findStorylines, init } from "../../dist/package/index.js";
import { plantedResults } from "../fixtures/searches.ts";

before(() => init());

/** The vectors set the first half apart from the second, across the two stories that the words tell. */
const numbersOf = (index: number) => (index < 10 ? [100, 0, 20, index] : [0, 100, index, 20]);
const searchWith = (vectorOf: (index: number) => unknown) => ({
  query: "jaguar",
  results: plantedResults("jaguar", 0, 20).map((result, index) => ({ ...result, vector: vectorOf(index) })),
});

test("takes a vector as any list of numbers, to the same answer", () => {
  const expected = findStorylines(searchWith(numbersOf));
  assert.notDeepEqual(expected, findStorylines(searchWith(() => undefined)));
  const forms = {
    Float32Array: (numbers) => Float32Array.from(numbers),
    "part of a buffer": (numbers) => Float32Array.of(7, ...numbers, 7).subarray(1, -1),
    "another realm's": (numbers) => runInNewContext("Float32Array").from(numbers),
    Float64Array: (numbers) => Float64Array.from(numbers),
    Int8Array: (numbers) => Int8Array.from(numbers),
  };
  for (const [name, form] of Object.entries(forms)) {
    assert.deepEqual(findStorylines(searchWith((index) => form(numbersOf(index)))), expected, name);
  }
});

test("takes null for no vector", () => {
  assert.deepEqual(findStorylines(searchWith(() => null)), findStorylines(searchWith(() => undefined)));
});

test("names the result whose vector is bad, and the cause", () => {
  const faults: [unknown, RegExp][] = [
    [[1, Number.NaN, 2, 3], /NaN|finite/],
    [Float32Array.of(1, Number.NaN, 2, 3), /NaN|finite/],
    [Float64Array.of(1, Number.POSITIVE_INFINITY, 2, 3), /finite/],
    [[1, 2, 3], /3.*4/],
    [[1, null, 2, 3], /: got nothing, expected a number$/],
    [[1, "2", 3, 4], /: got string "2", expected a number$/],
    [BigInt64Array.of(1n, 2n, 3n, 4n), /expected a number$/],
    ["1,2,3,4", /: expected an array of numbers/],
    [{ 0: 1, 1: 2 }, /: expected an array of numbers/],
    [new DataView(new ArrayBuffer(16)), /expected an array/],
    [new Array(2 ** 31), /: over the limit of \d+ numbers/],
  ];
  for (const [vector, cause] of faults) {
    const call = () => findStorylines(searchWith((index) => (index === 3 ? vector : numbersOf(index))));
    assert.throws(call, { message: /^search\.results\[3\]\.vector/ });
    assert.throws(call, { message: cause });
  }
});
