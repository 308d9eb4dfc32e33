import assert from "node:assert/strict";
import { test } from "node:test";
import { parseJson } from "../../www/lib/json.ts";

test("a fault in JSON is named, with its line and column", () => {
  const faults = {
    '[\n  {"title": "A"},\n]': "line 2, column 17, a comma has nothing after it",
    '[\r\n  {"title": "A"}\r\n  {"title": "B"}\r\n]': "line 3, column 3, a comma is missing",
    '{"title": "The "best" café"}': "line 1, column 17, a comma is missing, or a backslash before a quotation mark",
    "{'title': 1}": "line 1, column 2, ' stands where JSON needs a straight double quotation mark",
    '{"title": “A”}': "line 1, column 11, “ stands where JSON needs a straight double quotation mark",
    "{title: 1}": "line 1, column 2, a name in double quotation marks is expected, not “title”",
    '{"title" 1}': "line 1, column 10, a colon is missing",
    '{"rank": NaN}': "line 1, column 10, a value is expected, not “NaN”",
    '{"rank": 01}': "line 1, column 10, a value is expected, not “01”",
    '[{"rank": 1]': "line 1, column 12, “}” is expected, not “]”",
    '["C:\\work"]': "line 1, column 5, a backslash in a text must be doubled",
    '["A\nB"]': "line 1, column 4, a text has no closing quotation mark on its line",
    '["A\tB"]': "line 1, column 4, a text holds a tab or another control character",
    "[\n// none\n]": "line 2, column 1, there is a comment, which JSON does not allow",
    "[1,\u00a02]": "line 1, column 4, there is an invisible character that is not a plain space",
    "[]\n[]": "line 2, column 1, more follows the end of the data",
  };
  for (const [text, fault] of Object.entries(faults)) {
    assert.throws(() => parseJson(text), { message: `It is not valid JSON. At ${fault}.` });
  }
});

test("a text that ends too soon is said to be cut short, wherever it ends", () => {
  const whole = '{"results": [{"title": "A \\"caf\\u00e9\\"", "rank": -1.5e3, "new": true}, [], {}, null]}';
  assert.deepEqual(parseJson(whole), JSON.parse(whole));
  for (let length = 0; length < whole.length; length++) {
    assert.throws(() => parseJson(whole.slice(0, length)), /cut short/, whole.slice(0, length));
  }
});
