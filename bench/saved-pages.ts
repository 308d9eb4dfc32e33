import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { MockWeb } from "../tests/browser/harness/mock-web.ts";

export interface SavedPage {
  name: string;
  engine: string;
  kind: string;
  url: URL;
  html: string;
}

export function savedPages(data: string): SavedPage[] {
  const folder = join(data, "results-pages");
  const names = readdirSync(folder).flatMap((file) => /^(.*)\.html$/.exec(file)?.[1] ?? []);
  return names.map((name) => {
    const { engine, kind, pageUrl } = JSON.parse(readFileSync(join(folder, `${name}.expected.json`), "utf8"));
    return { name, engine, kind, url: new URL(pageUrl), html: readFileSync(join(folder, `${name}.html`), "utf8") };
  });
}

/** Serves a page at its own address, or at another. Its images and styles are not found. */
export function serveSaved(web: MockWeb, { html, url }: SavedPage, at = url): void {
  web.serve(at.hostname, (visit, response) =>
    visit.url.pathname === at.pathname ? html : response.writeHead(404).end(),
  );
}
