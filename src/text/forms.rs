//! What the way a word is written says about it.

use std::ops::Range;

/// Longer stop words in capitals are there for emphasis.
const LONGEST_ACRONYM: usize = 3;
/// How far to each side a text is read to tell whether it is all in capitals.
const CONTEXT_BYTES: usize = 24;
const ELLIPSES: [&str; 2] = ["...", "…"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Plain,
    /// A few capitals amid small letters: "WHO" is not "who".
    Acronym,
    /// It touches the ellipsis where an excerpt was cut, so it may be half a word.
    Clipped,
    /// The number in "Windows 11".
    Version,
}

#[inline(always)]
pub(super) fn form(text: &str, place: &Range<usize>) -> Form {
    let bytes = text.as_bytes();
    let word = &bytes[place.clone()];
    let is_capitals =
        (2..=LONGEST_ACRONYM).contains(&word.len()) && word.iter().all(u8::is_ascii_uppercase);
    if is_capitals && is_amid_small_letters(bytes, place) {
        Form::Acronym
    } else if may_touch_an_ellipsis(bytes, place) && is_clipped(text, place) {
        Form::Clipped
    } else {
        Form::Plain
    }
}

fn is_amid_small_letters(text: &[u8], place: &Range<usize>) -> bool {
    let before = &text[place.start.saturating_sub(CONTEXT_BYTES)..place.start];
    let after = &text[place.end..text.len().min(place.end + CONTEXT_BYTES)];
    let vote = |byte: &u8| {
        i32::from(byte.is_ascii_lowercase() || !byte.is_ascii())
            - i32::from(byte.is_ascii_uppercase())
    };
    // "9 AM" is a time.
    let is_unit = matches!(before, [.., b'0'..=b'9', b' ']) && &text[place.clone()] == b"AM";
    !is_unit && before.iter().chain(after).map(vote).sum::<i32>() > 0
}

/// A quick test that nearly every word fails.
#[inline(always)]
fn may_touch_an_ellipsis(text: &[u8], place: &Range<usize>) -> bool {
    const LAST_BYTE: u8 = "…".as_bytes()[2];
    matches!(text[..place.start], [.., b'.' | LAST_BYTE]) || text.len() - place.end <= "... ".len()
}

fn is_clipped(text: &str, place: &Range<usize>) -> bool {
    let (before, word, after) = (&text[..place.start], &text[place.clone()], &text[place.end..]);
    ELLIPSES.iter().any(|ellipsis| {
        let opens = before
            .strip_suffix(ellipsis)
            .is_some_and(|rest| rest.is_empty() || rest.ends_with(char::is_whitespace));
        opens && word.starts_with(char::is_lowercase) || after.trim_end() == *ellipsis
    })
}
