/** What may come next in a JSON text. */
type Expected = "value" | "name" | "colon" | "comma" | "end";

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;
/** The sound part of a string, which a quotation mark should follow. */
const STRING = /"[ !#-[\]-\uFFFF]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uFFFF]*)*/y;
const CUT_SHORT = "the file is cut short";

/** `JSON.parse`, with an error that names the line and the cause in the same words in every browser. */
export function parseJson(text: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const [at, fault] = findFault(text);
    const lines = text.slice(0, Math.min(at, text.trimEnd().length)).split(/\r\n?|\n/);
    const place = `line ${firstLine + lines.length - 1}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
    throw new Error(`It is not valid JSON. At ${place}, ${fault}.`, { cause });
  }
}

function findFault(text: string): [at: number, fault: string] {
  const after = (pattern: RegExp, start: number): number => {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : start;
  };
  const closers: string[] = [];
  let expected: Expected = "value";
  let previous = 0;
  for (let at = after(SPACE, 0); at < text.length; ) {
    const sign = text.charAt(at);
    const completed = (): Expected => (closers.length > 0 ? "comma" : "end");
    let end = at + 1;
    if (sign === closers.at(-1) && (expected === "comma" || "[{,".includes(text.charAt(previous)))) {
      if (text[previous] === ",") return [previous, "a comma has nothing after it"];
      closers.pop();
      expected = completed();
    } else if (sign === "," && expected === "comma") {
      expected = closers.at(-1) === "}" ? "name" : "value";
    } else if (sign === ":" && expected === "colon") {
      expected = "value";
    } else if ("[{".includes(sign) && expected === "value") {
      closers.push(sign === "[" ? "]" : "}");
      expected = sign === "[" ? "value" : "name";
    } else if (sign === '"' && (expected === "value" || expected === "name")) {
      end = after(STRING, at) + 1;
      if (text[end - 1] !== '"') return [end - 1, faultInString(text.slice(end - 1))];
      expected = expected === "name" ? "colon" : completed();
    } else if (expected === "value" && after(SCALAR, at) > at) {
      end = after(SCALAR, at);
      expected = completed();
    } else {
      return [at, faultOf(text.slice(at), expected, closers.at(-1))];
    }
    [previous, at] = [at, after(SPACE, end)];
  }
  return [text.length, CUT_SHORT];
}

function faultInString(rest: string): string {
  if (/^(\\(u\w{0,3})?)?\s*$/.test(rest)) return CUT_SHORT;
  if (rest.startsWith("\\")) return "a backslash in a text must be doubled";
  if (/^[\r\n]/.test(rest)) return "a text has no closing quotation mark on its line";
  return "a text holds a tab or another control character";
}

function faultOf(rest: string, expected: Expected, closer?: string): string {
  const [word = ""] = /^([\p{L}\p{N}_.+-]{1,20}|.)/su.exec(rest) ?? [];
  if (/^(\/[/*]|#)/.test(rest)) return "there is a comment, which JSON does not allow";
  if (expected === "end") return "more follows the end of the data";
  if (/^['‘’“”„«»`]/.test(rest)) return `${word} stands where JSON needs a straight double quotation mark`;
  if (/^\p{Z}|^\p{C}/u.test(rest)) return "there is an invisible character that is not a plain space";
  if (word === rest.trimEnd() && /[\w-]/.test(word)) return CUT_SHORT;
  if (expected === "colon") return "a colon is missing";
  if (expected === "name") return `a name in double quotation marks is expected, not “${word}”`;
  if (expected === "value") return `a value is expected, not “${word}”`;
  if ("]}".includes(word)) return `“${closer}” is expected, not “${word}”`;
  return /^["[{]/.test(rest) ? "a comma is missing" : "a comma is missing, or a backslash before a quotation mark";
}
