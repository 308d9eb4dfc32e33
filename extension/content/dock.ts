import { pause } from "../../www/live/pause.ts";
import { themeBehind } from "../../www/live/theme.ts";
import { button, h } from "../../www/panel/dom.ts";
import { icon } from "../../www/panel/icons.ts";
import { Panel } from "../../www/panel/panel.ts";
import type { PanelHooks, PanelMemory, PanelState } from "../../www/panel/state.ts";
import { adoptStyles } from "../../www/panel/styles.ts";
import { type Settings, saveSetting } from "../shared/settings.ts";
import { t } from "../shared/text.ts";
import dockStyles from "./dock.css";
import { measureLayout } from "./measure.ts";
import { Rail } from "./rail.ts";
import { StripDock } from "./strip-dock.ts";

/** How a person left a search, as plain data. */
export interface DockMemory extends PanelMemory {
  dismissed?: boolean;
  asked?: boolean;
}

/** Fewer groups than this offer no choice. */
const LEAST_GROUPS = 2;

/** The extension's one element in a page, outside the body: the panel, its strip and tab, or a one-line notice. */
export class Dock {
  readonly panel: Panel;
  /** A closed root hides the panel from the page's scripts, and also from keyboard extensions. */
  readonly sealed: boolean;
  readonly #host = document.createElement("storylines-dock");
  readonly #frame = h("div", { class: "frame" });
  readonly #rail: Rail;
  readonly #count = h("span");
  readonly #tab: HTMLElement;
  readonly #stripHolder = h("div");
  readonly #strip: StripDock;
  readonly #remember: () => void;
  #boxes: Element[][] = [];
  #preference: Settings["panel"];
  /** Only the person's own request lets the panel cover results. */
  #asked = false;
  #dismissed = false;
  #stripIsOn = true;
  /** Whether there has been something to say on this search. Until then there is only a quiet tab. */
  #speaks = false;
  #outline = "";
  #offer = "";

  constructor(hooks: PanelHooks, preference: Settings["panel"], sealed: boolean) {
    this.#preference = preference;
    this.sealed = sealed;
    this.#remember = () => hooks.remember?.(this.#memory());
    this.panel = new Panel(t, {
      ...hooks,
      remember: this.#remember,
      collapse: () => this.#collapse(),
      overPage: { openPanel: () => this.#openOnRequest(), dismiss: () => this.#dismiss() },
    });
    this.#rail = new Rail(this.panel.element, () => this.#follow());
    this.#strip = new StripDock(this.panel.strip);
    this.#stripHolder.append(this.panel.strip);
    const name = h("span", { class: "unseen" }, t("openPanel"));
    const attributes = { class: "tab", title: t("openPanel"), "aria-expanded": false };
    this.#tab = button(attributes, () => this.#openOnRequest(), icon("logo"), name, this.#count);
    this.#frame.lang = t("language");
    const root = this.#host.attachShadow({ mode: sealed ? "closed" : "open" });
    adoptStyles(root, dockStyles);
    root.append(this.#frame);
    for (const type of ["scroll", "focusin", "focusout"])
      addEventListener(type, () => this.#follow(), { passive: true });
  }

  /** `boxes` show the page's results. The page is measured once for each reading of them, not for each drawing. */
  show(state: PanelState & { memory?: DockMemory }, boxes: Element[][]): void {
    if (!this.#tab.isConnected) {
      this.#dismissed = state.memory?.dismissed ?? false;
      this.#asked ||= state.memory?.asked ?? false;
      // Hidden while the page is measured, so that they are laid out once, and in a later task.
      this.#rail.hide();
      this.#stripHolder.hidden = this.#tab.hidden = true;
      this.#mount(this.#stripHolder, this.#rail.element, this.#tab);
    }
    this.panel.show(state);
    const { groups, otherViews } = this.panel.offer;
    this.#count.textContent = groups < LEAST_GROUPS ? "" : String(groups);
    this.#count.hidden = this.#tab.classList.toggle("quiet", groups < LEAST_GROUPS);
    this.#speaks ||= groups >= LEAST_GROUPS || otherViews;
    this.#stripIsOn = state.strip?.on ?? true;
    const offer = `${this.#speaks} ${this.#stripIsOn} ${this.panel.strip.hidden}`;
    if (boxes === this.#boxes && offer === this.#offer) return;
    this.#boxes = boxes;
    this.#offer = offer;
    // Drawing and measuring together would make a long task.
    pause().then(() => this.place());
  }

  /** Says one line in a corner, in place of the panel. */
  notice(text: string): void {
    this.hide();
    const line = h("p", { role: "status" });
    const dismiss = button(
      { class: "tool", title: t("dismiss"), "aria-label": t("dismiss") },
      () => this.hide(),
      icon("close"),
    );
    this.#mount(h("section", { class: "notice", "aria-label": t("storylines") }, icon("logo"), line, dismiss));
    this.#blendWith(document.body);
    line.textContent = text;
  }

  hide(): void {
    this.panel.clear();
    this.#boxes = [];
    this.#asked = this.#speaks = false;
    this.#offer = "";
    this.#strip.reset();
    this.#frame.replaceChildren();
    this.#host.remove();
  }

  /** Opens the panel on this page, over the results if there is no room beside them. */
  open(): void {
    this.#asked = true;
    this.place();
  }

  /** Measures the page, and puts the panel and the strip where they fit. */
  place(): void {
    if (!this.#tab.isConnected) return;
    this.#outline = this.#outlineNow();
    const layout = this.#asked || this.#speaks ? measureLayout(this.#boxes.flat()) : undefined;
    const column = this.#rail.find(
      layout,
      this.#asked ? "results" : this.#preference === "open" ? "sidebar" : "nothing",
    );
    const hasPanel = this.#asked || (column !== undefined && this.#preference !== "collapsed");
    const prominent = hasPanel && this.#rail.prominent;
    const wantsStrip = this.#stripIsOn && !this.#dismissed && !prominent && !this.panel.strip.hidden;
    if (!wantsStrip) this.#strip.reset();
    const hasStrip = wantsStrip && layout !== undefined && this.#strip.place(layout);
    this.#blendWith(this.#boxes[0]?.[0] ?? document.body);
    this.#stripHolder.hidden = !hasStrip;
    // A panel further down waits until the strip has been painted.
    if (hasPanel) this.#rail.show(column, hasStrip);
    else this.#rail.hide();
    // Dimmed results need a chip or a card that says why.
    if (!hasStrip && !hasPanel) this.panel.chooseAspect(undefined);
    this.#follow();
  }

  /** Measuring is too slow for every change of a busy page; most leave its outline as it was. */
  placeIfShifted(): void {
    if (this.#outlineNow() !== this.#outline) this.place();
    else this.#stripHolder.hidden = !this.#strip.avoidPinned();
  }

  #outlineNow(): string {
    return `${document.body.scrollHeight} ${(this.#boxes[0]?.[0]?.getBoundingClientRect().top ?? 0) + scrollY}`;
  }

  /** The tab stands in whenever neither the panel nor the strip is in the window. */
  #follow(): void {
    if (!this.#tab.isConnected) return;
    this.#strip.stepAside(this.#rail.inView);
    this.#tab.hidden = this.#rail.inView || this.#strip.inView;
  }

  #memory(): DockMemory {
    return { ...this.panel.memory, dismissed: this.#dismissed, asked: this.#asked };
  }

  #mount(...parts: HTMLElement[]): void {
    this.#frame.replaceChildren(...parts);
    document.documentElement.append(this.#host);
  }

  #blendWith(element: Element): void {
    const [direction, theme] = [getComputedStyle(element).direction, themeBehind(element)];
    this.#frame.dir = direction;
    this.#frame.style.colorScheme = theme;
  }

  #openOnRequest(): void {
    this.open();
    // Opening over a sidebar is remembered; undoing a collapse only returns to the default.
    this.#preference = this.#rail.hasRoom ? "auto" : "open";
    saveSetting("panel", this.#preference);
    this.#remember();
    this.panel.focus();
  }

  #dismiss(): void {
    this.#dismissed = true;
    this.panel.chooseAspect(undefined);
    this.place();
    this.#remember();
    this.#tab.focus({ preventScroll: true });
  }

  #collapse(): void {
    this.#asked = false;
    // Closing a panel that covered something says nothing about one that covers nothing.
    saveSetting("panel", this.#rail.hasRoom ? "collapsed" : "auto");
    this.#preference = "collapsed";
    this.panel.chooseAspect(undefined);
    this.place();
    this.#remember();
    (this.#tab.hidden ? this.panel.strip.querySelector("button") : this.#tab)?.focus({ preventScroll: true });
  }
}
