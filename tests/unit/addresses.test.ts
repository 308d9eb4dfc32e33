import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOfNarrower } from "../../extension/content/search-address.ts";
import { allowsOwnFrames } from "../../extension/deeper/framing.ts";
import { covers, fits } from "../../extension/shared/match-pattern.ts";

const narrowed = (url: string, more = {}, label = "Side effects") =>
  addressOfNarrower(
    { url: `https://a.example${url}`, query: "low salt", engine: null, offset: 0, ...more },
    label,
  )?.slice("https://a.example".length);

test("A narrower search keeps the filters, and drops the page and the engine's tokens", () => {
  const next = { url: "https://a.example/s?q=low+salt&udm=14&start=20", method: "GET" };
  const url = "/s?q=low++salt&udm=14&hl=de&start=10&ved=2ahUKEwj0x8mQ1aKLAxW5SfEDHc#top";
  assert.equal(narrowed(url, { engine: "google", offset: 10, next }), "/s?q=low+salt+Side+effects&udm=14&hl=de");
  const site = "cx=0123456789abcdef01234567&year=2020";
  assert.equal(narrowed(`/s?${site}&term=low+salt`), `/s?${site}&term=low+salt+Side+effects`);
});

test("A narrower search finds the query in the path, or the field of a form that was posted", () => {
  assert.equal(narrowed("/search/low%20salt/"), "/search/low%20salt%20Side%20effects/");
  assert.equal(narrowed("/html/", { field: "q" }), "/html/?q=low+salt+Side+effects");
  assert.equal(narrowed("/html/"), undefined);
});

test("A narrower search adds only the words that the query lacks", () => {
  assert.equal(narrowed("/?q=low+salt", {}, "Salt & C++"), "/?q=low+salt+%26+C%2B%2B");
  assert.equal(narrowed("/?q=salt?", { query: "salt?" }, "Salt mines"), "/?q=salt%3F+mines");
  assert.equal(narrowed("/?q=low+salt", {}, "Low Salt"), undefined);
});

test("Access to a pattern covers its hosts, whatever the path", () => {
  for (const wide of ["<all_urls>", "*://*/*", "https://*/*", "https://*.a.example/*", "https://www.a.example/s?*"])
    assert.ok(covers(wide, "https://www.a.example/*"), wide);
  for (const other of ["http://*/*", "https://a.example/*", "https://*.w.a.example/*"])
    assert.ok(!covers(other, "https://www.a.example/*"), other);
  assert.ok(covers("https://*.a.example/*", "https://a.example/*"));
  assert.ok(!covers("https://www.a.example/*", "https://*.a.example/*"));
});

test("An address fits a pattern by its path too", () => {
  assert.ok(fits("https://a.example:8443/search?q=x", "https://a.example/search?*"));
  assert.ok(!fits("https://a.example/searches?q=x", "https://a.example/search?*"));
});

test("A page may be framed by its own origin only if its headers say so", () => {
  const allows = (policy: string, option = "") =>
    allowsOwnFrames(
      new Headers({ "Content-Security-Policy": policy, "X-Frame-Options": option }),
      "https://a.example/s",
    );
  for (const sources of ["'self'", "*", "https:", "b.example a.example", "https://a.example"])
    assert.ok(allows(`script-src 'none'; frame-ancestors ${sources}`, "DENY"), sources);
  for (const sources of ["'none'", "", "https://b.example", "'self', frame-ancestors 'none'"])
    assert.ok(!allows(`frame-ancestors ${sources}`, "SAMEORIGIN"), sources);
  assert.deepEqual([allows("default-src 'none'"), allows("", "sameorigin"), allows("", "deny")], [true, true, false]);
});
