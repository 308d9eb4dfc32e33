import { decodeText } from "./index.ts";

const LOST = "\uFFFD";
/** The last byte of its UTF-8, and that of the character before it in Unicode. */
const [LAST_BYTE, OTHER_BYTE] = [0xbd, 0xbc];

/** The text of a data file. If some bytes are no text, `damage` says where they are. */
export function decodeFile(bytes: Uint8Array): { text: string; damage?: string } {
  const text = decodeText(bytes);
  // UTF-16, which has zeros, has no stray bytes.
  if (!text.includes(LOST) || bytes.subarray(0, 16).includes(0)) return { text };
  // The file may really hold that character, so another takes its place.
  const masked = bytes.map((byte, at) =>
    byte === LAST_BYTE && bytes[at - 1] === 0xbf && bytes[at - 2] === 0xef ? OTHER_BYTE : byte,
  );
  const lines = decodeText(masked).split(/\r\n?|\n/);
  const damaged = lines.flatMap((line, index) => (line.includes(LOST) ? index + 1 : []));
  if (damaged[0] === undefined) return { text };
  const others = damaged.length > 1 ? ` Lines with such bytes: ${damaged.length}.` : "";
  return { text, damage: `Line ${damaged[0]} has a byte that is not text in the file's encoding.${others}` };
}
