/** Whether two values hold the same plain data. An array equals a typed array of the same numbers. */
export function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (isList(a) || isList(b)) {
    return isList(a) && isList(b) && a.length === b.length && a.every((item, index) => equal(item, b[index]));
  }
  return Object.keys({ ...a, ...b }).every((key) => equal(a[key], b[key]));
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isList(value: object): value is unknown[] {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}
