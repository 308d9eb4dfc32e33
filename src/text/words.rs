//! Splits text into sentences and words.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::symbols::{has_leading_dot, tail_length};
use super::unspaced::{RunSplitter, script};

/// Anything longer is a hash or an address, and is skipped.
const LONGEST_WORD: usize = 80;
/// Unspaced text is segmented in pieces of this many bytes: some segmenters are quadratic.
const LONGEST_RUN: usize = 600;

/// What stands between a word and the one before it, from the tightest bond to the loosest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    /// A full stop alone, as in `example.org` or `2.5`.
    Dot,
    /// A hyphen or ampersand alone, as in `Wal-Mart`.
    Hyphen,
    /// An apostrophe alone, as in `Mary's` or `l'eau`.
    Apostrophe,
    /// A space, or nothing in a script without spaces.
    Space,
    /// Punctuation that ends a phrase.
    Pause,
    /// The start of the text, or a divider between the parts of a title, such as ` | `.
    Divider,
}

pub(crate) fn sentences(text: &str) -> impl Iterator<Item = &str> {
    text.unicode_sentences()
}

/// Calls `visit` with the place of each word of `text`, and the gap before it.
pub(super) fn split(text: &str, runs: &mut RunSplitter, mut visit: impl FnMut(Range<usize>, Gap)) {
    let mut last = 0..0;
    let mut emit = |word: Range<usize>| {
        if word.len() <= LONGEST_WORD {
            let between = &text.as_bytes()[last.end.min(word.start)..word.start];
            visit(
                word.clone(),
                if last.is_empty() {
                    Gap::Divider
                } else {
                    gap(&text.as_bytes()[last.clone()], between)
                },
            );
            last = word;
        }
    };
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        start += if !first.is_ascii() && script(first).is_some() {
            let run = &rest[..unspaced_length(rest)];
            for word in runs.words(run) {
                emit(start + word.start..start + word.end);
            }
            run.len()
        } else if is_letter_or_digit(first) {
            let length = word_length(rest);
            let (word, after) = rest.as_bytes().split_at(length);
            let length = length + tail_length(word, after);
            emit(start - usize::from(has_leading_dot(text.as_bytes(), start))..start + length);
            length
        } else {
            first.len_utf8()
        };
    }
}

#[inline(always)]
fn word_length(text: &str) -> usize {
    let ascii = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
    if text.as_bytes().get(ascii).is_none_or(u8::is_ascii) {
        return ascii;
    }
    let continues =
        |next: char| (is_letter_or_digit(next) || is_mark(next)) && script(next).is_none();
    text[ascii..].find(|next| !continues(next)).map_or(text.len(), |length| ascii + length)
}

fn unspaced_length(text: &str) -> usize {
    let mut characters = text.char_indices();
    let end = characters.find(|&(at, next)| at >= LONGEST_RUN || script(next).is_none());
    end.map_or(text.len(), |(at, _)| at)
}

/// As `char::is_alphanumeric`, with a short cut past its slow table for the commonest characters.
#[inline(always)]
fn is_letter_or_digit(character: char) -> bool {
    match character {
        '\0'..='\x7f' => character.is_ascii_alphanumeric(),
        'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ɏ' | 'Ѐ'..='џ' | 'ء'..='ي' | '가'..='힣' => true,
        '\u{2000}'..='\u{206f}' => false,
        _ => character.is_alphanumeric(),
    }
}

/// Accents, the signs of Indic scripts less their full stops, and the joiners: parts of a word that are not letters.
fn is_mark(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{900}'..='\u{963}' | '\u{970}'..='\u{dff}' | '\u{200c}' | '\u{200d}')
}

#[inline(always)]
fn gap(before: &[u8], between: &[u8]) -> Gap {
    const DIVIDERS: [&str; 9] = ["|", "-", ":", "–", "—", "·", "•", "»", "｜"];
    match between {
        b" " | b"" | b" & " => Gap::Space,
        b"." => Gap::Dot,
        b"-" | b"&" => Gap::Hyphen,
        // As in "O'Brien".
        b"'" if before.eq_ignore_ascii_case(b"o") => Gap::Hyphen,
        b"'" => Gap::Apostrophe,
        // An initial, as in "John F. Kennedy".
        b". " if before.len() == 1 => Gap::Space,
        b", " | b". " | b" ... " => Gap::Pause,
        // Part of an identifier; in other scripts, what stands before the name of the site.
        b"_" if before.is_ascii() => Gap::Dot,
        b"_" => Gap::Divider,
        _ => match str::from_utf8(between).unwrap_or_default() {
            "’" => Gap::Apostrophe,
            "・" => Gap::Space,
            other => match other.trim_matches(|next: char| next.is_whitespace() && next != '\n') {
                "" => Gap::Space,
                marks if DIVIDERS.iter().any(|divider| marks.ends_with(divider)) => Gap::Divider,
                _ => Gap::Pause,
            },
        },
    }
}
