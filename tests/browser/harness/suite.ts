import { after, afterEach, before, describe } from "node:test";
import { BROWSERS, type BrowserName } from "../../../extension/manifest.ts";
import { ExtensionBrowser, type Setup } from "./browser.ts";

interface Options extends Setup {
  browsers?: readonly BrowserName[];
  granted?: string[];
}

/** Declares the same tests for each browser, with the extension installed. `TEST_BROWSER=firefox` runs one. */
export function inBrowsers(
  title: string,
  declare: (app: ExtensionBrowser, name: BrowserName) => void,
  options: Options = {},
) {
  for (const name of options.browsers ?? BROWSERS) {
    if ((process.env.TEST_BROWSER ?? name) !== name) continue;
    describe(`${title} (${name})`, () => {
      const app = new ExtensionBrowser();
      before(() => app.start(name, options.granted, options));
      afterEach(() => app.reset());
      after(() => app.close());
      declare(app, name);
    });
  }
}
