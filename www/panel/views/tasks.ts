import type { ViewContext } from "../context.ts";
import { button, type Child, h } from "../dom.ts";
import type { Depth, Task } from "../state.ts";
import { note } from "./parts.ts";

export const DEPTHS: Depth[] = ["page", "some", "all"];
const RECOMMENDED: Depth = "some";

/** The foot of the panel: looking deeper, reading the pages, and the question of depth until it is answered. */
export function tasksBar(context: ViewContext): Child {
  const { deeper, reading } = context.state;
  const controls = [
    deeper && control(context, "lookDeeper", "gathering", deeper),
    reading && control(context, "readPages", "reading", reading),
  ];
  const notes = [deeper?.note, reading?.note].map((text) => text !== undefined && note(text));
  const parts = [depthQuestion(context), ...notes, ...controls];
  return parts.some(Boolean) && h("div", { class: "tasks", part: "tasks" }, ...parts);
}

export function depthQuestion({ state: { depth }, t }: ViewContext): Child {
  if (!depth?.ask) return false;
  const answers = DEPTHS.map((value) => {
    const name = t(`depth_${value}`);
    const [style, text] = value === RECOMMENDED ? ["action primary", t("recommended", name)] : ["action", name];
    return button({ class: style, "data-key": `ask-${value}` }, () => depth.set(value), text);
  });
  return h(
    "div",
    { class: "ask", role: "group", "aria-label": t("depthTitle") },
    h("p", {}, t("depthQuestion")),
    ...answers,
  );
}

function control(
  { t }: ViewContext,
  name: "lookDeeper" | "readPages",
  progress: "gathering" | "reading",
  task: Task,
): Child {
  // Start and stop share a key, so the focus passes from one to the other.
  const attributes = { class: `action ${name}`, "data-key": name };
  if (!task.running) return task.start && button({ ...attributes, title: t(`${name}Hint`) }, task.start, t(name));
  const { done, total, stop } = task.running;
  const text = t(progress, done, total);
  return h(
    "div",
    { class: "progress" },
    h("label", {}, text, h("progress", { value: done, max: total })),
    button({ ...attributes, class: "action stop" }, stop, t("stop")),
  );
}
