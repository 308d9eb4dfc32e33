import { webAddress } from "../../www/panel/dom.ts";
import type { Commands } from "../content/index.ts";
import { byId } from "../shared/page.ts";
import { enginePlaces, sitePlace } from "../shared/places.ts";
import { answerOf, causeOf } from "../shared/send.ts";
import { Switchboard } from "../shared/switchboard.ts";
import { t, translatePage } from "../shared/text.ts";

translatePage();
const [tab] = await chrome.tabs.query({ active: true, currentWindow: true });
const url = webAddress(tab?.url);
if (tab?.id !== undefined && url && (await inject(tab.id))) await runOn(tab.id, url).catch(fail);
else byId("status").textContent = t("popupForbidden");

function fail(error: unknown): void {
  byId("status").textContent = t("noticeFailed", causeOf(error));
}

/** Opening the popup grants `activeTab`, except on pages that the browser keeps to itself. */
function inject(tabId: number): Promise<boolean> {
  return chrome.scripting.executeScript({ target: { tabId }, files: ["content.js"] }).then(
    () => true,
    () => false,
  );
}

async function ask<Command extends keyof Commands>(
  tabId: number,
  command: Command,
  query = "",
): Promise<Awaited<ReturnType<Commands[Command]>>> {
  return answerOf<Awaited<ReturnType<Commands[Command]>>>(await chrome.tabs.sendMessage(tabId, { command, query }));
}

async function runOn(tabId: number, url: URL): Promise<void> {
  const { status, engine, count } = await ask(tabId, "run");
  const lines = {
    results: "popupFound",
    "no-results": "noticeNoResults",
    blocked: "noticeUnreadable",
    unrecognized: "popupNoList",
  } as const;
  byId("status").textContent = t(lines[status], count);

  const place = enginePlaces().find(({ setting }) => setting === `engine:${engine}`) ?? sitePlace(url);
  (await Switchboard.open()).bindPlace(byId("always"), place);
  byId("highlight").addEventListener("submit", (event) => {
    event.preventDefault();
    highlight(tabId, byId<HTMLInputElement>("query").value.trim());
  });
  byId("controls").hidden = false;
}

async function highlight(tabId: number, query: string): Promise<void> {
  byId("highlighted").textContent = await ask(tabId, "highlight", query).then(
    (count) => (query ? t(count > 0 ? "highlighted" : "highlightedNone", count) : ""),
    (error: unknown) => t("noticeFailed", causeOf(error)),
  );
}
