//! Reads the titled links that an engine shows beside its organic results.
//!
//! The engine's rule only says where such links are, and of what kind. Each card and its title are
//! found by their structure, since engines restyle these parts more often than any other.

mod card;
mod duplicates;
mod places;

use super::outline::Outline;
use super::platforms::{self, Posts};
use super::record::Record;
use super::view::View;
use super::{Extra, ExtraKind, result, snippet, text};
use crate::SearchResult;
use crate::text::clip;
use crate::time::Timestamp;
use duplicates::Seen;
use places::{Place, Places};

/// A post has no title, so its card shows all its text. This much of it serves as one.
const LONGEST_TITLE: usize = 200;
const FORUM_WORDS: [&str; 5] = ["forum", "community", "discuss", "/thread", "/questions/"];

/// The extras in the order of the page, and a selector for the card of each.
pub(super) fn read_all(
    view: &View,
    records: &[Record],
    results: &[SearchResult],
) -> (Vec<Extra>, Vec<String>) {
    let Some(rule) = view
        .rule
        .map(|rule| &rule.extras)
        .filter(|rule| !rule.links.is_empty() && !records.is_empty())
    else {
        return Default::default();
    };
    let outline = &view.outline;
    let links: Vec<usize> =
        outline.all().filter(|&node| card::leads_away(&outline[node])).collect();
    let mut places = Places::new(outline, records, &rule.skip);
    let claim = |(position, &link): (usize, &usize)| {
        let place = Some(places.of(link)).filter(|&place| place != Place::Barred)?;
        let source = rule.links.iter().find(|source| outline.matches(link, &source.link))?;
        (source.folded || place == Place::Shown).then_some((place, position, source))
    };
    let candidates: Vec<_> = links.iter().enumerate().filter_map(claim).collect();
    // Of two cards for one page, the one that a person can see is the one to mark.
    let within = |place| candidates.iter().filter(move |candidate| candidate.0 == place);

    let mut seen = Seen::new(results);
    let mut found = vec![None; links.len()];
    for &(_, position, source) in within(Place::Shown).chain(within(Place::Hidden)) {
        let Some(record) = card::record(view, &links, position, source) else { continue };
        let result = read(view, &record, source.kind);
        if outline.spend(seen.cost()) && seen.insert(&result) {
            let kind = kind_of(source.kind, &result);
            found[position] = Some((Extra { result, kind }, record.selector(outline)));
        }
    }
    found.into_iter().flatten().unzip()
}

fn read(view: &View, record: &Record, kind: ExtraKind) -> SearchResult {
    let body = record.body(view);
    let lines = text::split(&body, text::Gap::Line).filter(|line| card::is_prose(line));
    let excerpt =
        snippet::likeliest(&view.outline, record, &lines.flatten().copied().collect::<Vec<_>>());
    let mut result = result::read(view, record, &excerpt);
    result.date = result.date.or_else(|| stamped_date(&view.outline, record));
    // On a news card "5h" is an age. On a video it could be a length.
    if result.date.is_none() && kind == ExtraKind::News {
        result.date = body.iter().rev().find_map(|piece| view.dates.read(piece.text));
    }
    if result.title.len() > LONGEST_TITLE {
        let start = clip(&record.title, LONGEST_TITLE);
        let start = start.rsplit_once(' ').map_or(start, |(words, _)| words);
        result.title = format!("{start} …");
        result.snippet = Some(record.title[start.len()..].trim_start().to_owned());
    }
    result
}

/// Google gives the Unix time too, which serves in languages whose dates are not known.
fn stamped_date(outline: &Outline, record: &Record) -> Option<String> {
    let seconds =
        outline.afford(record.extent.clone()).find_map(|node| outline[node].attr("data-ts"))?;
    Some(Timestamp(seconds.parse::<u32>().ok()?.into()).to_string())
}

/// Engines build posts as they build news, and head their blocks in the reader's language, so the
/// site tells what the markup does not.
fn kind_of(by_rule: ExtraKind, result: &SearchResult) -> ExtraKind {
    let posts = result.site.as_deref().and_then(platforms::at).map(|platform| platform.posts);
    let place = result.url.as_ref().or(result.site.as_ref()).map(|place| place.to_lowercase());
    let is_forum = place.is_some_and(|place| FORUM_WORDS.iter().any(|word| place.contains(word)));
    match (by_rule, posts) {
        (ExtraKind::News, Some(_)) | (ExtraKind::Other, Some(Posts::Talk)) => ExtraKind::Discussion,
        (ExtraKind::Other, Some(Posts::Videos)) => ExtraKind::Video,
        (ExtraKind::Other, None) if is_forum => ExtraKind::Discussion,
        _ => by_rule,
    }
}
