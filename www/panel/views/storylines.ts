import { type ChoiceContext, nameOf, type ViewContext } from "../context.ts";
import { button, type Child, h, onPointing, percent, styled } from "../dom.ts";
import type { Arrangement, Card, Group } from "../groups.ts";
import { chosenResults, searchLink } from "./chosen.ts";
import { count, expander, groupLabel, named, note, resultList } from "./parts.ts";

const CARDS_AT_FIRST = 10;
/** With more cards than this, each shows fewer titles, so that more labels are in view. */
const FEW_CARDS = 3;
const TITLES_AT_FIRST = { fewCards: 3, manyCards: 2 };

export function storylinesView(context: ChoiceContext, { cards, leftovers }: Arrangement): HTMLElement {
  const { t } = context;
  if (cards.length === 0) return note(t("noStorylines"));
  const holdsChoice = (card: Card): boolean => [card, ...card.rows].some(context.isChosen);
  const all = context.isExpanded("cards");
  const few = cards.filter((card, index) => index < CARDS_AT_FIRST || holdsChoice(card));
  const titles = TITLES_AT_FIRST[cards.length > FEW_CARDS ? "manyCards" : "fewCards"];
  const hidden = cards.length - few.length;
  return h(
    "div",
    {},
    h("ul", { class: "cards" }, ...(all ? cards : few).map((each) => card(context, each, titles))),
    hidden > 0 &&
      h("div", { class: "row" }, expander(context, "cards", all ? t("fewer") : t("moreStorylines", hidden))),
    leftovers.length > 0 &&
      h(
        "div",
        { class: "row leftovers", part: "leftovers" },
        expander(context, "leftovers", `${t("leftovers")} · ${leftovers.length}`),
        context.isExpanded("leftovers") && resultList(context, leftovers),
      ),
  );
}

function card(context: ChoiceContext, group: Card, titles: number): HTMLElement {
  const chosen = context.isChosen(group);
  const rows = group.rows.map((row) => aspectRow(context, row, group));
  const element = h(
    "li",
    { class: chosen ? "card chosen" : "card", part: "card", "data-group": group.key },
    h("h3", {}, chooser(context, group, "heading", groupLabel(nameOf(context.t, group)))),
    rankLine(context, group.results),
    rows.length > 0 && h("ul", { class: "aspects" }, ...rows),
    ...(chosen ? inFull(context, context.chosen ?? group) : rows.length > 0 ? [] : firstTitles(context, group, titles)),
  );
  onPointing(element, (inside) => context.point(inside ? group : undefined));
  return styled(element, { "--colour": group.colour });
}

function aspectRow(context: ChoiceContext, row: Group, card: Card): HTMLElement {
  const label = groupLabel(row.general ? context.t("general") : row.label, "name");
  const details = context.isChosen(row) ? inFull(context, row) : [];
  const element = h("li", { part: "aspect" }, chooser(context, row, "aspect", label), ...details);
  onPointing(element, (inside) => context.point(inside ? row : card));
  // The card hears the same event next, and would mark itself in place of the row.
  element.addEventListener("focusin", (event) => event.stopPropagation());
  return element;
}

function chooser(context: ChoiceContext, group: Group, style: string, label: HTMLElement): HTMLElement {
  const chosen = context.isChosen(group);
  return button(
    { class: style, "data-key": group.key, "aria-pressed": chosen },
    () => context.choose(chosen ? undefined : group),
    named(context, group, label),
    count(context, group.results),
  );
}

function inFull(context: ViewContext, group: Group): Child[] {
  return [searchLink(context, group), ...chosenResults(context, group)];
}

function firstTitles(context: ViewContext, { key, results }: Group, titles: number): Child[] {
  const expanded = context.isExpanded(`titles-${key}`);
  const rest = results.length - titles;
  return [
    expanded ? resultList(context, results) : resultList(context, results.slice(0, titles), "results brief"),
    rest > 0 && expander(context, `titles-${key}`, expanded ? context.t("fewer") : context.t("moreResults", rest)),
  ];
}

/** A tick for each member on a line of all ranks, on which the first page is shaded. */
function rankLine({ t, rankOf, lastRank, firstPage }: ViewContext, results: number[]): Child {
  const ranks = results.flatMap((result) => rankOf(result) ?? []);
  if (ranks.length === 0) return false;
  const ticks = ranks.map((rank) => styled(h("i"), { "inset-inline-start": percent((rank - 1) / lastRank) }));
  const description = t("ranks", ranks.join(", "));
  // The part's name was released before there was a strip of chips.
  const attributes = { class: "ranks", part: "strip", role: "img", "aria-label": description, title: description };
  return styled(h("div", attributes, ...ticks), {
    "--tick": percent(1 / lastRank),
    "--first-page": percent(lastRank > firstPage ? firstPage / lastRank : 0),
  });
}
