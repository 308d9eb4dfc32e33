/** Neighbours differ in hue, and each has a contrast of 3:1 or more on white and on near-black. */
const COLOURS = [
  "#3b7ddd",
  "#d9640d",
  "#1a9a6c",
  "#b45ad6",
  "#dc4a6b",
  "#1494ad",
  "#a8830b",
  "#7672ec",
  "#5f9422",
  "#a9745b",
];

export const NEUTRAL = "#7d8590";
export const COLOUR_COUNT = COLOURS.length;

export function colourAt(index: number): string {
  return COLOURS[index % COLOUR_COUNT] as string;
}
