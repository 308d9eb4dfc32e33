import { button, h, onArrowKeys } from "../dom.ts";
import type { Translate, ViewName } from "../state.ts";

/** The ARIA tabs pattern: one tab stop, and arrow keys between the views. */
export function tabList(
  t: Translate,
  views: ViewName[],
  current: ViewName,
  select: (view: ViewName) => void,
): HTMLElement {
  const tabs = views.map((view) => {
    const selected = view === current;
    const aria = { role: "tab", "aria-selected": selected, "aria-controls": "view", tabindex: selected ? 0 : -1 };
    return button({ ...aria, id: `tab-${view}`, "data-key": `tab-${view}`, part: "tab" }, () => select(view), t(view));
  });
  const list = h("div", { class: "tabs", role: "tablist", "aria-label": t("views") }, ...tabs);
  onArrowKeys(list, (index) => select(views[index] ?? current));
  return list;
}
