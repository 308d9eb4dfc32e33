const SVG = "http://www.w3.org/2000/svg";

/** Strokes on a 16 × 16 grid. */
const PATHS = {
  logo: "M2 3.5h12M2 8h7M6 12.5h8",
  close: "M4 4l8 8M12 4l-8 8",
  collapse: "M3.5 8h9",
  copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
  save: "M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 13.5h10",
  menu: "M3 8h.01M8 8h.01M13 8h.01",
  search: "M11.5 7a4.5 4.5 0 1 1-9 0a4.5 4.5 0 0 1 9 0M10.3 10.3l3.2 3.2",
  options: "M2.5 5h11M2.5 11h11M6 3v4M10 9v4",
  back: "M10 4L6 8l4 4",
  forward: "M6 4l4 4-4 4",
  expand: "M4 6l4 4 4-4",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("class", `icon icon-${name}`);
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name]);
  return svg;
}
