/** Whether an address fits a match pattern, such as `https://*.example.org/search?*`. */
export function fits(address: string, pattern: string): boolean {
  const { protocol, hostname, pathname, search } = new URL(address);
  const path = partsOf(pattern).path.split("*").map(escapeRegExp).join(".*");
  return covers(pattern, `${protocol}//${hostname}/`) && new RegExp(`^${path}$`).test(pathname + search);
}

/** Whether access to one pattern includes access to another. Browsers grant hosts, whatever the path. */
export function covers(granted: string, wanted: string): boolean {
  const [wide, narrow] = [partsOf(granted), partsOf(wanted)];
  const holdsHost = wide.host.startsWith("*")
    ? `.${narrow.host}`.endsWith(wide.host.slice(1))
    : wide.host === narrow.host;
  return holdsHost && ["*", narrow.scheme].includes(wide.scheme);
}

function partsOf(pattern: string): { scheme: string; host: string; path: string } {
  const spelt = pattern === "<all_urls>" ? "*://*/*" : pattern;
  const [, scheme = "", host = "", path = ""] = /^([^:]+):\/\/([^/]*)(.*)$/.exec(spelt) ?? [];
  return { scheme, host, path };
}

function escapeRegExp(text: string): string {
  return text.replace(/[^\w]/g, "\\$&");
}
