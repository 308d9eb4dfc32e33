import { parseJson } from "../../lib/json.ts";
import type { Showing } from "../showing.ts";
import { checkCount, locateFields, recordOf, searchOf } from "./records.ts";

/** Where search APIs and exports keep their list. */
const LIST_NAME = /^(results|items|hits|articles|organic(_?results)?|data)$/i;

type JsonObject = Record<string, unknown>;

/** Reads an array of results, a `Search`, JSON lines, or what the panel saves. */
export function readJson(text: string, now: string): Omit<Showing, "origin"> {
  const value = parse(text);
  const items = itemsOf(value);
  checkCount(items);
  const records = items.map((item, index) => {
    if (!isObject(item)) throw new Error(`Result ${index + 1} is not an object with a “title”.`);
    return fieldsOf(item, `result ${index + 1}`);
  });
  return searchOf(records, now, isObject(value) ? fieldsOf(value, "the top").fields.query : undefined);
}

function fieldsOf(item: JsonObject, place: string): ReturnType<typeof recordOf> {
  return recordOf(place, locateFields(Object.keys(item)), Object.values(item));
}

function parse(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    const lines = text.split(/\r\n?|\n/);
    const isJsonLines = /^\s*\{.*\}\s*$/.test(lines.find((line) => line.trim()) ?? "");
    if (!isJsonLines) throw error;
    return lines.flatMap((line, index) => (line.trim() ? [parseJson(line, index + 1)] : []));
  }
}

function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (isObject(value)) {
    const { storylines, ungrouped } = value;
    // The panel's own file, whose aspects only repeat these. Results with no rank, such as videos, come last.
    if (Array.isArray(storylines) && Array.isArray(ungrouped)) {
      const results = [...storylines.flatMap((storyline) => storyline?.results), ...ungrouped];
      return results.toSorted((a, b) => (a?.rank ?? Number.MAX_VALUE) - (b?.rank ?? Number.MAX_VALUE));
    }
    const [, list] = Object.entries(value).find(([name, list]) => LIST_NAME.test(name) && Array.isArray(list)) ?? [];
    if (Array.isArray(list)) return list;
    if (fieldsOf(value, "the top").fields.title) return [value];
  }
  throw new Error("It is neither an array of results nor an object with “results”.");
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
