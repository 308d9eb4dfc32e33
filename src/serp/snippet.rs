//! Finds the snippet of a record, and frees it of its date and buttons.

use super::outline::Outline;
use super::prices::is_price;
use super::record::Record;
use super::site::is_address;
use super::text::{self, Gap, Piece};
use super::view::View;

/// What engines put between a date and the snippet.
const SEPARATORS: [char; 13] = ['—', '–', '-', '‐', '‒', '―', '−', '－', '·', '・', '•', '|', '｜'];
const LONGEST_BUTTON: usize = 40;
/// A line with fewer bytes is a label, unless it is a paragraph.
const SHORTEST_SNIPPET: usize = 20;
const LONGEST_DATE: usize = 60;

/// The block of a record's body that has the most running text.
pub(super) fn likeliest<'a>(
    outline: &Outline,
    record: &Record,
    body: &[Piece<'a>],
) -> Vec<Piece<'a>> {
    let own_link = outline.lineage(record.title_node).find_map(|node| outline[node].href());
    let own_link = own_link.or_else(|| {
        outline.named(outline.subtree(record.title_node), "a").find_map(|a| outline[a].href())
    });
    let is_prose = |piece: &&Piece| piece.link.is_none_or(|link| outline[link].href() == own_link);
    let mut best = (0, Vec::new());
    for block in text::split(body, Gap::Block) {
        let lines =
            text::split(block, Gap::Line).filter(|line| !is_address(line) && !is_price(line));
        let kept: Vec<Piece> = lines.flatten().copied().collect();
        let prose: usize = kept.iter().filter(is_prose).map(|piece| piece.text.len()).sum();
        let is_paragraph =
            || outline.lineage(block[0].node).take(3).any(|node| outline[node].name == "p");
        // Later blocks are sitelinks and details, unless they have clearly more to say.
        if prose > best.0 * 3 / 2 && (prose >= SHORTEST_SNIPPET || is_paragraph()) {
            best = (prose, kept);
        }
    }
    best.1
}

/// The date at the front of a snippet, and the rest of its text.
pub(super) fn clean(view: &View, pieces: &[Piece]) -> (Option<String>, Option<String>) {
    let pieces = without_button(pieces);
    let text = text::join(pieces);
    let (date, snippet) = split_date(view, pieces, &text).unwrap_or((None, &text));
    // The date may have stood outside the snippet, and left its separator behind.
    let mut snippet = snippet.trim_start_matches(is_blank);
    while let Some(rest) = after_separator(snippet) {
        snippet = rest;
    }
    (date, Some(snippet.to_owned()).filter(|snippet| !snippet.is_empty()))
}

/// Drops a short link after the last sentence: "Read more".
fn without_button<'p, 'a>(pieces: &'p [Piece<'a>]) -> &'p [Piece<'a>] {
    let Some(link) = pieces.last().and_then(|piece| piece.link) else { return pieces };
    let start = pieces.iter().position(|piece| piece.link == Some(link)).unwrap_or(0);
    let (prose, button) = pieces.split_at(start);
    let follows_sentence =
        prose.last().is_some_and(|piece| !piece.text.ends_with(char::is_alphanumeric));
    let stands_apart = follows_sentence || start > 0 && button[0].gap != Gap::Space;
    if stands_apart && text::length(button) <= LONGEST_BUTTON { prose } else { pieces }
}

/// A date is the engine's if a separator follows it or it has an element to itself. Otherwise it
/// opens a sentence: "14 March 2024 was a Thursday".
fn split_date<'t>(
    view: &View,
    pieces: &[Piece],
    text: &'t str,
) -> Option<(Option<String>, &'t str)> {
    let first = pieces.first()?;
    let holder = view.outline[view.outline[first.node].parent].name;
    let is_highlight = matches!(holder, "b" | "strong" | "em" | "mark");
    if !is_highlight && first.text.len() <= LONGEST_DATE {
        let label = text::join(&pieces[..1]);
        if let Some((date, "" | ".")) = view.dates.split(&label) {
            let rest = text.strip_prefix(&label)?.trim_start_matches(is_blank);
            return Some((date, after_ellipsis(rest).unwrap_or(rest)));
        }
    }
    let (date, rest) = view.dates.split(text.trim_start_matches(is_blank))?;
    let rest = rest.trim_start_matches(is_blank);
    Some((date, after_separator(rest).or_else(|| after_ellipsis(rest))?))
}

/// The sign of "-5 °C" and the dashes of "--help" are no separators.
fn after_separator(text: &str) -> Option<&str> {
    let rest = text.strip_prefix(SEPARATORS)?;
    let is_attached =
        text.starts_with(['-', '−']) && rest.starts_with(|c: char| c.is_ascii() && c != ' ');
    (!is_attached).then(|| rest.trim_start_matches(is_blank))
}

fn after_ellipsis(text: &str) -> Option<&str> {
    text.strip_prefix('…').or_else(|| text.strip_prefix("..."))
}

/// Right-to-left pages put marks of direction around a date.
fn is_blank(letter: char) -> bool {
    letter.is_whitespace()
        || matches!(letter, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{61c}')
}
