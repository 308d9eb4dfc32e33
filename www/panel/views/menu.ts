import type { ViewContext } from "../context.ts";
import { type Attributes, button, type Child, download, h } from "../dom.ts";
import { report, toMarkdown } from "../export.ts";
import type { Arrangement } from "../groups.ts";
import { icon } from "../icons.ts";
import { DEPTHS } from "./tasks.ts";

/** Export and settings. `finish` closes the menu, and may say a line. */
export function menuItems(context: ViewContext, arrangement: Arrangement, finish: (message?: string) => void): Child[] {
  const { state, t } = context;
  const { depth, strip, openOptions } = state;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(toMarkdown(context, arrangement, t));
      finish(t("copied"));
    } catch {
      finish(t("copyRefused"));
    }
  };
  const save = (): void => {
    download("storylines.json", "application/json", `${JSON.stringify(report(context), null, 2)}\n`);
    finish();
  };
  const command = (name: "copy" | "save", action: () => void): HTMLElement =>
    button({ "data-key": name }, action, icon(name), t(name));
  const depths = DEPTHS.map((value) => {
    const attributes = { type: "radio", name: "depth", checked: !depth?.ask && depth?.value === value };
    return option(`depth_${value}`, attributes, () => depth?.set(value));
  });
  return [
    arrangement.cards.length > 0 && h("div", {}, command("copy", copy), command("save", save)),
    depth && h("div", {}, h("fieldset", {}, h("legend", {}, t("depthTitle")), ...depths)),
    strip && h("div", {}, option("showStrip", { type: "checkbox", checked: strip.on }, strip.set)),
    openOptions && h("div", {}, button({ "data-key": "options" }, openOptions, icon("options"), t("moreOptions"))),
  ];

  function option(name: Parameters<typeof t>[0], attributes: Attributes, set: (on: boolean) => void): HTMLElement {
    const input = h("input", { ...attributes, "data-key": name });
    // A script's `click()` fires a trusted `change`, so the click itself is checked.
    input.addEventListener("click", (event) => (event.isTrusted ? set(input.checked) : event.preventDefault()));
    return h("label", {}, input, t(name));
  }
}
