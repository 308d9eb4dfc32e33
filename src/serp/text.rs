//! The text that a reader sees in a part of the page.

use std::ops::Range;

use super::outline::{Node, Outline};

/// Nothing that is read from one element needs more bytes than this.
const LONGEST_TEXT: usize = 4_000;
const STEPS_PER_NODE: usize = 8;

/// What parts a piece of text from the one before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    Line,
    Block,
}

/// A text node that is not blank.
#[derive(Debug, Clone, Copy)]
pub(super) struct Piece<'a> {
    pub node: usize,
    /// Without white space at its ends.
    pub text: &'a str,
    pub gap: Gap,
    /// The link that it is in, if that starts inside the range.
    pub link: Option<usize>,
}

/// The visible text of a range, less the elements that `omit` picks. The first node counts even if
/// it is hidden: a caller that asks for it wants it.
pub(super) fn pieces<'a>(
    outline: &Outline<'a>,
    range: Range<usize>,
    omit: &dyn Fn(usize) -> bool,
) -> Vec<Piece<'a>> {
    let mut pieces = Vec::new();
    let mut block_ends: Vec<usize> = Vec::new();
    let (mut index, mut gap, mut link) = (range.start, Gap::Block, None);
    while index < range.end && outline.spend(STEPS_PER_NODE + outline[index].text.len() / 4) {
        let node = &outline[index];
        while block_ends.pop_if(|end| *end <= index).is_some() {
            gap = Gap::Block;
        }
        link = link.filter(|&link| index < outline[link].end);
        match node.name {
            "" => {
                let text = node.text.trim();
                if node.text.starts_with(char::is_whitespace) {
                    gap = gap.max(Gap::Space);
                }
                if !text.is_empty() {
                    pieces.push(Piece { node: index, text, gap, link });
                    gap = if node.text.ends_with(char::is_whitespace) {
                        Gap::Space
                    } else {
                        Gap::None
                    };
                }
            }
            _ if index > range.start && (is_unseen(node) || omit(index)) => {
                gap = gap.max(if is_block(node.name) { Gap::Block } else { Gap::None });
                index = node.end;
                continue;
            }
            "a" => link = Some(index),
            "br" => gap = gap.max(Gap::Line),
            name if is_block(name) => {
                gap = Gap::Block;
                block_ends.push(node.end);
            }
            _ => {}
        }
        index += 1;
    }
    pieces
}

/// The pieces as one line, with single spaces.
pub(super) fn join(pieces: &[Piece]) -> String {
    let mut joined = String::with_capacity((length(pieces) + pieces.len()).min(LONGEST_TEXT));
    for piece in pieces {
        for (position, word) in piece.text.split_whitespace().enumerate() {
            if !joined.is_empty() && (position > 0 || piece.gap > Gap::None) {
                joined.push(' ');
            }
            let room = LONGEST_TEXT.saturating_sub(joined.len());
            if word.len() <= room && word.bytes().all(|byte| byte.is_ascii_graphic()) {
                joined.push_str(word);
            } else {
                let letters = word.char_indices().take_while(|&(start, _)| start < room);
                joined
                    .extend(letters.map(|(_, letter)| letter).filter(|&letter| is_printed(letter)));
            }
            if joined.len() >= LONGEST_TEXT {
                return joined;
            }
        }
    }
    joined.truncate(joined.trim_end().len());
    joined
}

/// The value of an attribute as one line.
pub(super) fn tidy(text: &str) -> String {
    join(&[Piece { node: 0, text, gap: Gap::None, link: None }])
}

/// The visible text of one element.
pub(super) fn text_of(outline: &Outline, node: usize) -> String {
    join(&pieces(outline, outline.subtree(node), &|_| false))
}

/// Splits pieces wherever the gap is at least `gap`.
pub(super) fn split<'p, 'a>(
    pieces: &'p [Piece<'a>],
    gap: Gap,
) -> impl Iterator<Item = &'p [Piece<'a>]> {
    pieces.chunk_by(move |_, next| next.gap < gap)
}

/// The length of the pieces in bytes, which weighs a Chinese character like a short word.
pub(super) fn length(pieces: &[Piece]) -> usize {
    pieces.iter().map(|piece| piece.text.len()).sum()
}

/// Only the letters and digits, in lower case: what different spellings of one text share.
pub(super) fn letters(text: &str) -> String {
    text.to_lowercase().chars().filter(|letter| letter.is_alphanumeric()).collect()
}

/// Icon fonts use the private area.
fn is_printed(letter: char) -> bool {
    !letter.is_control() && !('\u{e000}'..='\u{f8ff}').contains(&letter)
}

/// Hidden elements, and controls.
pub(super) fn is_unseen(node: &Node) -> bool {
    let hides = |attribute| match attribute {
        ("hidden", _) | ("role", "menu" | "dialog" | "tooltip") => true,
        ("style", style) => {
            let mut values = str::split(style, "display:").skip(1);
            values.any(|value| value.trim_start().starts_with("none"))
        }
        _ => false,
    };
    matches!(
        node.name,
        "head"
            | "script"
            | "style"
            | "template"
            | "noscript"
            | "svg"
            | "iframe"
            | "button"
            | "select"
            | "textarea"
    ) || node.attrs().any(hides)
}

fn is_block(name: &str) -> bool {
    matches!(
        name,
        "div"
            | "p"
            | "li"
            | "ul"
            | "ol"
            | "dl"
            | "dt"
            | "dd"
            | "table"
            | "tr"
            | "td"
            | "th"
            | "h1"
            | "h2"
            | "h3"
            | "h4"
            | "h5"
            | "h6"
            | "article"
            | "section"
            | "header"
            | "footer"
            | "nav"
            | "aside"
            | "main"
            | "form"
            | "blockquote"
            | "pre"
            | "figure"
            | "address"
            | "hr"
    )
}
