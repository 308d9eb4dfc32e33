// The browser stops the background at will, so listeners are added on every start and nothing else is kept.
import { serveReading } from "../reader/serve.ts";
import { migrateSettings } from "../shared/settings.ts";
import { dispatch } from "./dispatch.ts";
import { handlers } from "./handlers.ts";
import { registerOptionalPlaces } from "./registration.ts";
import { forgetTab, moveTab } from "./tab-memory.ts";

chrome.runtime.onMessage.addListener((message, sender, reply) => {
  dispatch(handlers, message, sender).then(reply);
  return true;
});
chrome.runtime.onConnect.addListener(serveReading);
chrome.tabs.onRemoved.addListener(forgetTab);
// Firefox for Android lacks this event.
chrome.tabs.onReplaced?.addListener(moveTab);

chrome.runtime.onInstalled.addListener(({ reason }) => {
  if (reason === "install") chrome.tabs.create({ url: chrome.runtime.getURL("welcome.html") });
  else migrateSettings();
});

// An update drops registered scripts, which is why `onInstalled` is among these.
const { runtime, permissions, storage } = chrome;
for (const event of [
  runtime.onInstalled,
  runtime.onStartup,
  permissions.onAdded,
  permissions.onRemoved,
  storage.local.onChanged,
]) {
  event.addListener(registerOptionalPlaces);
}
