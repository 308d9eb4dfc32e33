import type { Page } from "puppeteer-core";

/** An IndexedDB database as plain data. */
export interface Dump {
  version: number;
  stores: {
    name: string;
    indexes: { name: string; keyPath: string; multiEntry: boolean }[];
    rows: [key: string, value: unknown][];
  }[];
}

// As text, since the test runner wraps named functions in a helper that pages do not have.
const SETTLED = `(request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
})`;

export function dumpDatabase(page: Page, name: string) {
  return page.evaluate(`(async (settled) => {
    const database = await settled(indexedDB.open(${JSON.stringify(name)}));
    const stores = [];
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const indexes = [...store.indexNames].map((index) => store.index(index));
      const described = indexes.map(({ name, keyPath, multiEntry }) => ({ name, keyPath, multiEntry }));
      const [keys, values] = await Promise.all([settled(store.getAllKeys()), settled(store.getAll())]);
      stores.push({ name, indexes: described, rows: keys.map((key, row) => [key, values[row]]) });
    }
    database.close();
    return { version: database.version, stores };
  })(${SETTLED})`) as Promise<Dump>;
}

export async function restoreDatabase(page: Page, name: string, dump: Dump) {
  await page.evaluate(`(async (settled, { version, stores }) => {
    const opening = indexedDB.open(${JSON.stringify(name)}, version);
    opening.onupgradeneeded = () => {
      for (const { name, indexes, rows } of stores) {
        const store = opening.result.createObjectStore(name);
        for (const { name, keyPath, multiEntry } of indexes) store.createIndex(name, keyPath, { multiEntry });
        for (const [key, value] of rows) store.put(value, key);
      }
    };
    (await settled(opening)).close();
  })(${SETTLED}, ${JSON.stringify(dump)})`);
}

export async function deleteDatabase(page: Page, name: string) {
  await page.evaluate(`(${SETTLED})(indexedDB.deleteDatabase(${JSON.stringify(name)}))`);
}

/** Presses Export on the options page, and returns the file that it offers. */
export async function exportedHistory(options: Page) {
  await options.waitForSelector("#export-history", { visible: true });
  await options.evaluate(`URL.createObjectURL = (blob) => { globalThis.saved = blob; return "#"; };
    HTMLAnchorElement.prototype.click = () => {}; null`);
  await options.click("#export-history");
  await options.waitForFunction("globalThis.saved");
  return options.evaluate("globalThis.saved.text()") as Promise<string>;
}
