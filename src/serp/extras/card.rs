//! The card around a link, and its title.

use crate::address::{is_owned, is_same_site};
use crate::serp::links::Target;
use crate::serp::outline::{Node, Outline};
use crate::serp::prices::is_price;
use crate::serp::record::Record;
use crate::serp::rule::ExtraLinks;
use crate::serp::site::is_address;
use crate::serp::text::{self, Gap, Piece};
use crate::serp::view::View;
use crate::serp::{ExtraKind, ads};

/// How far above its link a card can start. A lone card would otherwise take in its block's heading.
const LEVELS: usize = 4;
/// A card links to its page from its picture, its title and its excerpt.
const MOST_OWN_LINKS: usize = 6;
/// With no heading to mark it, a title must be longer than a button or a site's name: in words, or
/// in bytes for scripts without spaces.
const FEWEST_WORDS: usize = 3;
const SHORTEST_UNSPACED: usize = 21;
const LONGEST_UNMARKED: usize = 160;
/// A shorter line is a label: an author, a count, a duration.
const SHORTEST_PROSE: usize = 60;

pub(super) fn leads_away(node: &Node) -> bool {
    node.href().is_some_and(|href| !href.is_empty() && !href.starts_with('#'))
}

pub(super) fn is_prose(line: &[Piece]) -> bool {
    text::length(line) >= SHORTEST_PROSE
}

/// The record of one of the page's `links`, unless it has no title or is an advertisement.
pub(super) fn record(
    view: &View,
    links: &[usize],
    position: usize,
    source: &ExtraLinks,
) -> Option<Record> {
    let outline = &view.outline;
    let (link, card) = (links[position], card(outline, links, position));
    let target = target(view, link, card, source)?;
    let pieces = text::pieces(outline, outline.subtree(card), &|_| false);
    // An offer is left out whether or not it says that it is paid for.
    let is_offer = source.kind == ExtraKind::Other && text::split(&pieces, Gap::Line).any(is_price);
    if is_offer || ads::is_labelled(&pieces) {
        return None;
    }
    let line = title(view, link, &pieces)?;
    let title_node = outline.around(line[0].node, line[line.len() - 1].node);
    Some(Record {
        extent: outline.subtree(card),
        title_node,
        title: text::join(line),
        target,
        layout: None,
    })
}

/// The widest box near a link that links to no other page.
fn card(outline: &Outline, links: &[usize], position: usize) -> usize {
    let link = links[position];
    let is_other = |other: &&usize| outline[**other].href() != outline[link].href();
    let before = links[..position].iter().rev().take(MOST_OWN_LINKS).find(is_other);
    let after = links[position..].iter().take(MOST_OWN_LINKS).find(is_other);
    let mut card = link;
    for node in outline.lineage(link).skip(1).take(LEVELS) {
        let is_item = outline[card].name == "li" || outline[card].attr("role") == Some("listitem");
        if is_item
            || before.into_iter().chain(after).any(|other| outline.subtree(node).contains(other))
        {
            break;
        }
        card = node;
    }
    card
}

/// A link that stays with the engine is a further search, unless the rule says that it opens a
/// player for the page that an attribute names.
fn target(view: &View, link: usize, card: usize, source: &ExtraLinks) -> Option<Target> {
    let outline = &view.outline;
    let href = outline[link].href()?;
    let stated = source.destination.as_ref().and_then(|name| {
        let address =
            outline.afford(outline.subtree(card)).find_map(|node| outline[node].attr(name))?;
        Target::new(view, address)
    });
    let target = match stated {
        Some(stated) if !ads::is_counter(href) => Target { link: view.resolve(href)?, ..stated },
        _ => Target::new(view, href)?,
    };
    let stays =
        |url| is_same_site(url, &view.url) || view.engine.is_some_and(|id| is_owned(url, id));
    (!target.destination.as_ref().is_some_and(stays)).then_some(target)
}

/// The first line of the link's heading; else the line that the link's label repeats; else the
/// first that is long enough. An empty link is laid over its card, and has the lines of that.
fn title<'p, 'a>(view: &View, link: usize, card: &'p [Piece<'a>]) -> Option<&'p [Piece<'a>]> {
    let outline = &view.outline;
    let start = card.partition_point(|piece| piece.node < link);
    let end = card.partition_point(|piece| piece.node < outline[link].end);
    let own = if start < end { &card[start..end] } else { card };
    let lines = || text::split(own, Gap::Line).filter(|line| !is_address(line));
    let is_excerpt = |line: &[Piece]| {
        let end = line[line.len() - 1].text;
        text::length(line) > LONGEST_UNMARKED
            || is_prose(line) && end.ends_with('.') && !end.ends_with("...")
    };
    let unmarked = || lines().filter(|line| start == end || !is_excerpt(line));
    let is_in_heading = |line: &&[Piece]| {
        let mut near =
            outline.lineage(line[0].node).take_while(|&node| node >= outline[link].parent);
        near.any(|node| outline[node].is_heading())
    };
    let is_wordy = |line: &&[Piece]| {
        let words = text::join(line);
        let is_long = words.split(' ').filter(|word| word.contains(char::is_alphabetic)).count()
            >= FEWEST_WORDS
            || words.bytes().filter(|byte| !byte.is_ascii()).count() >= SHORTEST_UNSPACED;
        is_long && (is_prose(line) || view.dates.find(&words).is_none())
    };
    let label = ["aria-label", "title"].into_iter().find_map(|name| outline[link].attr(name));
    let is_labelled = |line: &&[Piece]| {
        let words = text::join(line);
        label.is_some_and(|label| label.starts_with(words.trim_end_matches(['.', '…', ' '])))
            && (start == end || words.contains(' '))
    };
    let marked = lines().find(is_in_heading).or_else(|| unmarked().find(is_labelled));
    marked.or_else(|| unmarked().find(is_wordy).filter(|_| start < end))
}
