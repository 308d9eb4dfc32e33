import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { google } from "../fixtures/results-pages.ts";
import { plantedResults } from "../fixtures/searches.ts";
import { example } from "../package/examples.ts";
import { Project } from "../package/project.ts";

test("The manual's example finds the aspects of a results page", async (context) => {
  const project = new Project();
  context.after(() => project.remove());
  project.write("extras.js", example("extras.js"));
  const { aspectsOf } = await import(pathToFileURL(project.path("extras.js")).href);
  const aspects = await aspectsOf(google.page("jaguar", plantedResults("jaguar")), google.address("jaguar"));
  assert.deepEqual(aspects.map(({ label }) => label).sort(), ["Sports car", "Wild cat"]);
});
