import type { Answer, StorylinesPanel } from "../element/index.ts";
import type { Aspect, Storyline } from "../lib/index.ts";
import { Marks } from "../live/marks.ts";
import type { Highlight } from "../panel/state.ts";
import { sourcesView } from "../panel/views/sources.ts";
import { timelineView } from "../panel/views/timeline.ts";
import { byId } from "./page.ts";
import type { Showing } from "./showing.ts";
import { Exhibit } from "./views/exhibit.ts";
import { matrix } from "./views/matrix.ts";
import { MOST_LISTED, resultItems } from "./views/results.ts";

/** The part of the page that shows a search and what was found in it. */
export class Stage {
  readonly #panel = byId<StorylinesPanel>("panel");
  readonly #strip = byId<StorylinesPanel>("strip");
  readonly #list = byId("results");
  readonly #marks = new Marks();
  readonly #timeline = new Exhibit(byId("timeline"), (highlight) => this.#point(highlight));
  readonly #sources = new Exhibit(byId("sources"), (highlight) => this.#point(highlight));
  #isPassingOn = false;

  constructor() {
    this.#panel.addEventListener("storylines-answer", ({ detail }) => this.#showAnswer(detail));
    this.#panel.addEventListener("storylines-error", () => this.#blank("Nothing to show."));
    this.#panel.addEventListener("storylines-choose", ({ detail }) => this.#passOn(detail, this.#panel, this.#strip));
    this.#panel.addEventListener("storylines-aspect", ({ detail }) => this.#passOn(detail, this.#panel, this.#strip));
    this.#strip.addEventListener("storylines-aspect", ({ detail }) => this.#passOn(detail, this.#strip, this.#panel));
  }

  show({ search, pages, origin, notes }: Showing): void {
    const count = search.results.length;
    const cut = count > MOST_LISTED ? [`The list shows the first ${MOST_LISTED} of ${count} results.`] : [];
    byId("query").textContent = search.query || "Your results";
    byId("origin").textContent = origin;
    byId("notes").textContent = [...notes, ...cut].join(" ");
    this.#list.replaceChildren(...resultItems(search.results));
    this.#list.scrollTop = 0;
    this.#blank("Working…");
    // The same search again must be answered again, to fill what was just blanked.
    this.#panel.search = this.#strip.search = null;
    this.#strip.search = search;
    Object.assign(this.#panel, { search, pages });
  }

  #blank(line: string): void {
    this.#timeline.showLine(line);
    this.#sources.showLine(line);
    byId("why").hidden = true;
  }

  #showAnswer(answer: Answer): void {
    const { timeline, sources, storylines } = answer;
    if (timeline) this.#timeline.show(answer, (context) => timelineView(context, timeline));
    else this.#timeline.showLine("No timeline: it takes dated results that follow on from one another.");
    if (sources) this.#sources.show(answer, (context) => sourcesView(context, sources));
    else
      this.#sources.showLine(
        "Sources come from the pages behind the results. The extension can read those; this demo has them for its samples only.",
      );
    byId("why").hidden = storylines.length === 0;
    byId("matrix").replaceChildren(matrix(answer, (line) => byId("pointed").replaceChildren(line)));
  }

  #point(highlight: Highlight | undefined): void {
    const boxes = Array.from(this.#list.children, (item) => [item]);
    this.#marks.show(boxes, highlight);
  }

  /** The panel and the strip are two components, which are to show one choice. */
  #passOn(choice: Storyline | Aspect | null, from: StorylinesPanel, to: StorylinesPanel): void {
    if (this.#isPassingOn) return;
    if (choice) this.#reveal(choice);
    const index = from.answer?.aspects.indexOf(choice as Aspect) ?? -1;
    this.#isPassingOn = true;
    to.chooseAspect(to.answer?.aspects[index] ? index : null);
    this.#isPassingOn = false;
  }

  /** Scrolls the list, and not the page, to the first result of a group. */
  #reveal({ results }: Storyline | Aspect): void {
    const item = this.#list.children[results[0] ?? 0];
    const [first] = this.#list.children;
    if (item && first) this.#list.scrollTop = item.getBoundingClientRect().top - first.getBoundingClientRect().top;
  }
}
