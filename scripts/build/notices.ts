import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readJson } from "../shell.ts";
import { crates, type Library } from "./crates.ts";

const LICENCE_FILE = /^(licen[cs]e|copying)/i;
const NPM_FOLDER = /^node_modules\/(@[^/]+\/)?[^/]+/;

/** Writes the licences of the crates behind the wasm, and of the npm packages among the bundled `sources`. */
export function writeNotices(outputFolder: string, sources: string[]): void {
  const users = new Map<string, string[]>();
  for (const { name, version, license, folder } of [...crates(), ...npmPackages(sources)]) {
    const text = licenceText(folder, license);
    users.set(text, [...(users.get(text) ?? []), `${name} ${version} (${license})`]);
  }
  const intro = "Storylines is built with these libraries, unmodified. Their source is on crates.io and npm.";
  const sections = [...users].map(([text, names]) => `${names.join("\n")}\n\n${text}`);
  const rule = `\n\n${"-".repeat(80)}\n\n`;
  writeFileSync(join(outputFolder, "NOTICES.txt"), `${[intro, ...sections].join(rule)}\n`);
}

function npmPackages(sources: string[]): Library[] {
  const folders = new Set(sources.flatMap((path) => NPM_FOLDER.exec(path)?.[0] ?? []));
  return [...folders].sort().map((folder) => ({ ...readJson<Library>(join(folder, "package.json")), folder }));
}

function licenceText(folder: string, license: string): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile());
  const all = files
    .map(({ name }) => name)
    .filter((name) => LICENCE_FILE.test(name))
    .sort();
  // Where the choice is ours, the short licence will do.
  const mit = license.includes(" AND ") ? [] : all.filter((name) => name.includes("MIT"));
  const texts = (mit.length > 0 ? mit : all).map((name) => readFileSync(join(folder, name), "utf8").trim());
  return texts.join("\n\n") || "These come with no licence file; the standard text of the licence applies.";
}
