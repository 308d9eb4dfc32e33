import assert from "node:assert/strict";
import { test } from "node:test";
import { translator } from "../../www/element/messages.ts";
import { factsOf } from "../../www/panel/context.ts";
import { report, toMarkdown } from "../../www/panel/export.ts";
import { arrange, NO_PLACES } from "../../www/panel/groups.ts";

const results = [
  { title: "Plain", url: "https://www.a.example/x_(y)" },
  { title: "[click](javascript:alert(1))\n# <b>big</b>", url: "javascript:alert(1)" },
  { title: "See https://b.example", link: "https://engine.example/goto?a=\\", site: "b.example" },
];
const findings = { storylines: [{ label: "*Stars*", terms: ["stars"], results: [0, 1] }], ungrouped: [2], aspects: [] };
const state = { search: { query: "a_b", results }, findings, ranks: [11, 12, 13] };
const exported = report(factsOf(state));
const markdown = (shown) => toMarkdown(factsOf(shown), arrange(shown, NO_PLACES, false), translator());

test("Markdown keeps text as text, and links only to the web", () => {
  assert.equal(
    markdown(state),
    String.raw`# a\_b

## \*Stars\*

- \#11 [Plain](<https://www.a.example/x_(y)>) (a.example)
- \#12 \[click\](javascript:alert(1)) \# \<b\>big\</b\>

## Other results

- \#13 [See https\://b.example](<https://engine.example/goto?a=%5C>) (b.example)
`,
  );
});

test("JSON holds whole results, and no address that is not http(s)", () => {
  assert.deepEqual(JSON.parse(JSON.stringify(exported.storylines[0].results)), [
    { rank: 11, title: "Plain", url: "https://www.a.example/x_(y)", site: "a.example" },
    { rank: 12, title: results[1].title },
  ]);
});

const divided = {
  search: { query: "q", results: [..."abcdefgh"].map((title) => ({ title })) },
  kinds: [...Array(7), "news"],
  findings: {
    storylines: [{ label: "Dog", terms: [], results: [0, 1, 2, 3] }],
    ungrouped: [4, 5, 6, 7],
    aspects: [
      { label: "Puppies", terms: ["puppies"], results: [0, 1], storyline: 0, general: false },
      { label: "Memes", terms: ["memes"], results: [5, 7], storyline: null, general: false },
      { label: "General", terms: [], results: [2], storyline: 0, general: true },
    ],
  },
};

test("Markdown has aspects as the panel shows them, and a kind in place of a rank", () => {
  assert.equal(
    markdown(divided).replaceAll(/\n+/g, " ").replaceAll("\\", ""),
    "# q ## Dog - #4 d ### Puppies - #1 a - #2 b ### General - #3 c ## Memes - #6 f - News: h ## Other results - #5 e - #7 g ",
  );
});

test("JSON has aspects beside the storylines", () => {
  assert.deepEqual(JSON.parse(JSON.stringify(report(factsOf(divided)).aspects[1])), {
    ...divided.findings.aspects[1],
    results: [
      { rank: 6, title: "f" },
      { kind: "news", title: "h" },
    ],
  });
});
