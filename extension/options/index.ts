import { button, h } from "../../www/panel/dom.ts";
import { showHistory } from "../history/section.ts";
import { depthChoice } from "../shared/depth-choice.ts";
import { byId } from "../shared/page.ts";
import { enginePlaces, type Place, READING, sitePlaces } from "../shared/places.ts";
import { forgetSetting, saveSetting } from "../shared/settings.ts";
import { Switchboard } from "../shared/switchboard.ts";
import { t, translatePage } from "../shared/text.ts";

translatePage();
const board = await Switchboard.open();

const engines = enginePlaces().sort((a, b) => a.name.localeCompare(b.name));
byId("engines").append(...engines.map(placeRow));
byId("sites").append(...sitePlaces(board.access.settings).map(siteRow));
byId("depth").append(depthChoice(board));
board.bindSetting(byId("strip"), "strip");
board.bindPlace(byId("read-pages"), READING);
showWithdrawn();
await showHistory(byId("history"), board);

function placeRow(place: Place): HTMLElement {
  const input = h("input", { type: "checkbox", name: place.setting });
  board.bindPlace(input, place);
  return h("li", {}, h("label", { class: "switch" }, input, place.name));
}

function siteRow(place: Place): HTMLElement {
  const row = placeRow(place);
  const remove = async (): Promise<void> => {
    await board.access.turn(place, false);
    await forgetSetting(place.setting);
    row.remove();
  };
  row.append(button({ "aria-label": t("removeSite", place.name) }, remove, t("remove")));
  return row;
}

/** Says why a switch went off by itself, and offers the way back. */
function showWithdrawn(): void {
  byId("allow-again").addEventListener("click", () => board.access.restore(board.access.withdrawn()));
  byId("leave-off").addEventListener("click", () => {
    for (const { setting } of board.access.withdrawn()) saveSetting(setting, false);
  });
  board.follow((access) => {
    const names = access.withdrawn().map((place) => (place === READING ? t("readPages") : place.name));
    byId("withdrawn").hidden = names.length === 0;
    byId("withdrawn-names").textContent = t("accessWithdrawn", new Intl.ListFormat(t("language")).format(names));
  });
}
