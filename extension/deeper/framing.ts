import { covers } from "../shared/match-pattern.ts";

/** Whether a reply with these headers may be shown in a frame of a page at `address`, on its own origin. */
export function allowsOwnFrames(headers: Pick<Headers, "get">, address: string): boolean {
  const directives = (headers.get("content-security-policy") ?? "").toLowerCase().split(/[,;]/);
  const ancestors = directives.map((text) => text.trim().split(/\s+/)).filter(([name]) => name === "frame-ancestors");
  // Where a policy names its ancestors, browsers ignore the older header.
  if (ancestors.length === 0) return !/deny/i.test(headers.get("x-frame-options") ?? "");
  return ancestors.every(([, ...sources]) => sources.some((source) => names(source, new URL(address))));
}

function names(source: string, { protocol, host }: URL): boolean {
  if (source === "'self'" || source === protocol) return true;
  return covers(source.includes("://") ? source : `*://${source}`, `${protocol}//${host}`);
}
