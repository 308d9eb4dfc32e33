//! Removes what a text's journey left in it: highlighting tags, entities, decomposed accents.

use std::borrow::Cow;
use std::sync::LazyLock;

use icu_normalizer::ComposingNormalizerBorrowed;
use rustc_hash::FxHashMap;

/// Tags that engines put around query words. Any other tag may be what the text is about.
const HIGHLIGHT_TAGS: [&str; 9] = ["b", "strong", "em", "i", "u", "mark", "span", "wbr", "br"];
const LONGEST_TAG: usize = 64;
const LONGEST_ENTITY: usize = 33;
/// Feeds escape text that was escaped already.
const ESCAPE_LEVELS: usize = 3;

/// The character of each named entity, from the list that `build.rs` packs.
static ENTITIES: LazyLock<FxHashMap<&str, char>> = LazyLock::new(|| {
    let mut rest = include_str!(concat!(env!("OUT_DIR"), "/entities.txt"));
    let entries = std::iter::from_fn(|| {
        let (name, after) = rest.split_once(';')?;
        let character = after.chars().next()?;
        rest = &after[character.len_utf8()..];
        Some((name, character))
    });
    entries.collect()
});

/// The text as a reader would see it, in composed form (NFC).
pub(super) fn clean(text: &str) -> Cow<'_, str> {
    let mut text = Cow::Borrowed(text);
    for _ in 0..ESCAPE_LEVELS {
        match without_markup(&text) {
            Some(plain) => text = Cow::Owned(plain),
            None => break,
        }
    }
    if text.is_ascii() {
        return text;
    }
    if text.contains(is_invisible) {
        text = Cow::Owned(text.replace(is_invisible, ""));
    }
    match ComposingNormalizerBorrowed::new_nfc().normalize(&text) {
        Cow::Owned(composed) => Cow::Owned(composed),
        Cow::Borrowed(_) => text,
    }
}

/// Soft hyphens, direction marks, the word joiner and the byte-order mark.
fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{ad}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}'
    )
}

/// `None` if there is no markup.
fn without_markup(text: &str) -> Option<String> {
    let mut plain = String::new();
    let mut copied = 0;
    for start in memchr::memchr2_iter(b'<', b'&', text.as_bytes()) {
        let rest = &text[start..];
        let markup = if rest.starts_with('<') { tag(rest) } else { entity(rest) };
        if let Some((length, replacement)) = markup.filter(|_| start >= copied) {
            plain.push_str(&text[copied..start]);
            plain.extend(replacement);
            copied = start + length;
        }
    }
    (copied > 0).then(|| plain + &text[copied..])
}

/// The length of the highlighting tag that starts `text`, and what takes its place.
fn tag(text: &str) -> Option<(usize, Option<char>)> {
    let end = text.bytes().take(LONGEST_TAG).position(|byte| byte == b'>')?;
    let name = text[1..end].trim_matches('/').split(' ').next()?;
    let known = HIGHLIGHT_TAGS.iter().find(|tag| tag.eq_ignore_ascii_case(name))?;
    Some((end + 1, (*known == "br").then_some(' ')))
}

/// The length of the entity that starts `text`, and its character.
fn entity(text: &str) -> Option<(usize, Option<char>)> {
    let end = text.bytes().take(LONGEST_ENTITY).position(|byte| byte == b';')?;
    let code = match text[1..end].strip_prefix('#') {
        Some(number) => match number.strip_prefix(['x', 'X']) {
            Some(hexadecimal) => u32::from_str_radix(hexadecimal, 16).ok()?,
            None => number.parse().ok()?,
        },
        None => {
            let name = &text[1..end];
            let lower = || ENTITIES.get(name.to_ascii_lowercase().as_str());
            u32::from(*ENTITIES.get(name).or_else(lower)?)
        }
    };
    Some((end + 1, char::from_u32(code)))
}

#[cfg(test)]
mod tests {
    use super::{clean, entity};

    #[test]
    fn removes_highlighting_and_decodes_entities() {
        assert_eq!(clean("<b>Caf&eacute;</B>s &amp;amp; bars&#33;"), "Cafés & bars!");
        assert_eq!(clean("&lt;em&gt;one&lt;/em&gt;<br/>two"), "one two");
        assert_eq!(clean("Cafe\u{301} Donau\u{ad}schiff"), "Café Donauschiff");
    }

    #[test]
    fn knows_the_entities_that_the_html_parser_knows() {
        let known = html5ever::data::NAMED_ENTITIES.entries();
        let closed: Vec<_> = known.filter(|(name, _)| name.ends_with(';')).collect();
        assert_eq!(closed.len(), super::ENTITIES.len());
        for (name, &(code, _)) in closed {
            let decoded = entity(&format!("&{name}")).and_then(|(_, character)| character);
            assert_eq!(decoded, char::from_u32(code), "{name}");
        }
    }

    #[test]
    fn keeps_what_only_looks_like_markup() {
        for text in ["Vec<T> & a<b", "AT&T; R&D", "the <video> tag", "&#xZ; &; <>"] {
            assert_eq!(clean(text), text);
        }
    }
}
