import { mayReadPages } from "../reader/permission.ts";
import { Access } from "../shared/access.ts";
import { byId } from "../shared/page.ts";
import { READING } from "../shared/places.ts";
import { t, translatePage } from "../shared/text.ts";

translatePage();
const access = await Access.now();
byId("decline").addEventListener("click", closeTab);
byId("allow").addEventListener("click", async () => {
  await access.turn(READING, true);
  if (await mayReadPages()) await closeTab();
  else byId("status").textContent = t("consentRefused");
});

async function closeTab(): Promise<void> {
  const tab = await chrome.tabs.getCurrent();
  if (tab?.id !== undefined) await chrome.tabs.remove(tab.id);
}
