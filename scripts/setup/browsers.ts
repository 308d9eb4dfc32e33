import { existsSync } from "node:fs";
import { join } from "node:path";
import type { BrowserName } from "../../extension/manifest.ts";
import { findOnPath } from "../shell.ts";
import { installDebianPackages } from "./debian.ts";

/** Where Windows may keep a program. Elsewhere these variables are not set. */
function onWindows(path: string): string[] {
  const folders = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"].flatMap((name) => process.env[name] ?? []);
  return folders.map((folder) => join(folder, path));
}

const BROWSERS = {
  chromium: {
    variable: "CHROMIUM",
    commands: ["chromium", "google-chrome", "chromium-browser"],
    elsewhere: [
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      ...onWindows("Chromium/Application/chrome.exe"),
      ...onWindows("Google/Chrome/Application/chrome.exe"),
    ],
    debian: "chromium",
  },
  firefox: {
    variable: "FIREFOX",
    commands: ["firefox-esr", "firefox"],
    elsewhere: ["/Applications/Firefox.app/Contents/MacOS/firefox", ...onWindows("Mozilla Firefox/firefox.exe")],
    debian: "firefox-esr",
  },
};

/** The path of a browser for the tests, which is installed if it is missing and that is possible. */
export function browserPath(name: BrowserName): string {
  const { variable, commands, elsewhere, debian } = BROWSERS[name];
  const found = process.env[variable] ?? commands.map(findOnPath).find(Boolean) ?? elsewhere.find(existsSync);
  if (found) return found;
  installDebianPackages(name, [debian, "fonts-liberation"], `Install it, or set ${variable} to its path.`);
  return `/usr/bin/${debian}`;
}
