import { button, download, h } from "../../www/panel/dom.ts";
import { coreReady } from "../shared/core.ts";
import { causeOf } from "../shared/send.ts";
import type { Switchboard } from "../shared/switchboard.ts";
import { type MessageKey, t } from "../shared/text.ts";
import type { Entry } from "./entry.ts";
import { readHistory, writeHistory } from "./file.ts";
import { findInterests } from "./lately.ts";
import { latelyView } from "./lately-view.ts";
import { EntryList } from "./list.ts";
import { addEntries, allEntries, deleteAllEntries, deleteEntry, MOST_DAYS, MOST_ENTRIES } from "./store.ts";

/** Fills the history section of the options page. */
export async function showHistory(section: HTMLElement, board: Switchboard): Promise<void> {
  const input = h("input", { type: "checkbox", id: "keep-history" });
  board.bindSetting(input, "history");
  // Otherwise the browser may drop the database when the disk runs low.
  input.addEventListener("change", () => input.checked && navigator.storage.persist());
  const stored = new StoredSearches();
  section.append(
    h("h2", {}, t("historyTitle")),
    h("label", { class: "switch" }, input, t("historySwitch")),
    h("p", { class: "muted" }, t("historyHint", MOST_ENTRIES.toLocaleString(), MOST_DAYS)),
    stored.element,
  );
  // The person may have searched in another tab meanwhile.
  document.addEventListener("visibilitychange", () => document.hidden || stored.refresh());
  await stored.refresh();
}

/** What is stored, and the buttons that act on it. It shares the background's origin, and so its database. */
class StoredSearches {
  readonly #picker = h("input", { type: "file", accept: ".json,application/json", hidden: true });
  readonly #import = button({ id: "import-history" }, () => this.#picker.click(), t("historyImport"));
  readonly #export = button({ id: "export-history", hidden: true }, () => this.#exportAll(), t("historyExport"));
  readonly #clear = button({ id: "clear-history", hidden: true }, () => this.#deleteAll(), t("historyDeleteAll"));
  readonly #status = h("p", { id: "history-status", role: "status" });
  readonly #lately = h("div");
  readonly #list = new EntryList((entry, position) => this.#deleteOne(entry, position));
  readonly element = h(
    "div",
    {},
    h("div", { class: "buttons" }, this.#import, this.#export, this.#clear, this.#picker),
    this.#status,
    this.#lately,
    this.#list.element,
  );

  constructor() {
    this.#picker.addEventListener("change", () => {
      const [file] = this.#picker.files ?? [];
      // Otherwise choosing the same file again, once mended, would not count as a change.
      this.#picker.value = "";
      if (file) this.#importFile(file);
    });
  }

  refresh(): Promise<void> {
    return this.#attempt("historyFailed", () => this.#draw());
  }

  async #draw(): Promise<void> {
    const entries = await allEntries();
    this.#list.show(entries);
    this.#export.hidden = this.#clear.hidden = entries.length === 0;
    this.#lately.replaceChildren();
    if (entries.length === 0) return;
    await coreReady();
    this.#lately.replaceChildren(...latelyView(findInterests(entries)));
  }

  #exportAll(): Promise<void> {
    return this.#attempt("historyFailed", async () => {
      download("storylines-history.json", "application/json", writeHistory(await allEntries()));
    });
  }

  #importFile(file: File): Promise<void> {
    return this.#attempt("historyRefused", async () => {
      this.#status.textContent = t("historyImporting");
      await coreReady();
      const entries = await readHistory(file);
      const kept = await addEntries(entries);
      const outcome = kept === entries.length ? "historyImported" : "historyImportedSome";
      this.#status.textContent = t(outcome, kept.toLocaleString(), entries.length.toLocaleString());
      await this.refresh();
    });
  }

  #deleteOne({ query }: Entry, position: number): Promise<void> {
    return this.#attempt("historyFailed", async () => {
      await deleteEntry(query);
      await this.#draw();
      this.#status.textContent = t("historyDeletedOne");
      if (!this.#list.focusButton(position)) this.#import.focus();
    });
  }

  #deleteAll(): Promise<void> {
    return this.#attempt("historyFailed", async () => {
      if (!confirm(t("historyConfirm"))) return;
      await deleteAllEntries();
      await this.#draw();
      this.#status.textContent = t("historyDeletedAll");
      this.#import.focus();
    });
  }

  async #attempt(failure: MessageKey, action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.#status.textContent = t(failure, causeOf(error));
    }
  }
}
