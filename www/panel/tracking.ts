import NAMES from "../../src/address/tracking.json" with { type: "json" };

/** Whether a parameter of an address says where a visitor came from. The list is the crate's; a final `*` is any ending. */
export function isTracking(parameter: string): boolean {
  return NAMES.some((name) => (name.endsWith("*") ? parameter.startsWith(name.slice(0, -1)) : parameter === name));
}
