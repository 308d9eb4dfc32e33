import type { Highlight } from "../panel/state.ts";

/** The id lets a script cancel the marks that an earlier one left. */
const HELD: KeyframeAnimationOptions = { id: "storylines", fill: "forwards" };
const DIMMED: Keyframe = { opacity: 0.3 };

/**
 * Marks elements of the page. It holds finished animations on them, which changes no node, attribute
 * or layout: a foreign change to an engine's tree can blank its page.
 */
export class Marks {
  #held: Animation[] = [];

  /** `boxes` lists, for each result, the elements that show it; none if it is not on the page. */
  show(boxes: Element[][], pointed: Highlight | undefined, chosen?: Highlight): void {
    this.clear();
    boxes.forEach((elements, index) => {
      const highlight = [pointed, chosen].find((candidate) => candidate?.results.includes(index));
      const look = highlight ? marked(highlight.colour) : chosen && DIMMED;
      if (look) this.#held.push(...elements.map((element) => element.animate([look, look], HELD)));
    });
  }

  clear(): void {
    for (const animation of this.#held.splice(0)) animation.cancel();
  }
}

function marked(colour: string): Keyframe {
  const tint = `${colour}1c`;
  return {
    backgroundColor: tint,
    boxShadow: `0 0 0 5px ${tint}`,
    borderRadius: "4px",
    outline: `2px solid ${colour}`,
    outlineOffset: "5px",
  };
}
