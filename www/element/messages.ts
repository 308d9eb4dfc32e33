import panelMessages from "../panel/_locales/en/messages.json" with { type: "json" };
import ownMessages from "./_locales/en/messages.json" with { type: "json" };

const ENGLISH = { ...panelMessages, ...ownMessages };

type Key = keyof typeof ENGLISH;

/** Keys of an earlier release that are no longer shown. A site that gives them must still compile. */
type RetiredKey = "alwaysDeeper";

/** Interface text by its key. `$1` and `$2` in a text stand for values. */
export type Messages = { [Name in Key | RetiredKey]?: string };

/** Looks up interface text in `messages`, and in English what they lack. */
export function translator(messages: Messages = {}): (key: Key, ...values: (string | number)[]) => string {
  return (key, ...values) =>
    (messages[key] ?? ENGLISH[key].message).replace(/\$(\d)/g, (_, place) => String(values[place - 1] ?? ""));
}
