import { h } from "../../www/panel/dom.ts";
import type { Depth } from "../../www/panel/state.ts";
import { saveSetting } from "./settings.ts";
import type { Switchboard } from "./switchboard.ts";
import { t } from "./text.ts";

const DEPTHS: Depth[] = ["page", "some", "all"];

/** The question of how deep to look. No answer is ticked until the person gives one. */
export function depthChoice(board: Switchboard): HTMLElement {
  const choices = DEPTHS.map((depth) => {
    const input = h("input", { type: "radio", name: "depth", value: depth });
    input.addEventListener("change", () => saveSetting("depth", depth));
    board.follow(({ settings }) => {
      input.checked = settings.depth === depth;
    });
    const name = t(`depth_${depth}`);
    return h("label", { class: "switch" }, input, depth === "some" ? t("recommended", name) : name);
  });
  return h("fieldset", { class: "depth" }, h("legend", {}, t("depthQuestion")), ...choices);
}
