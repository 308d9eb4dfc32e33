//! How much one record is like a result: a page with a snippet, or an item's card.

use std::ops::Range;

use super::anchors::Anchor;
use super::region::{Measure, Survey};
use super::titles;
use crate::serp::view::View;

/// The bytes of a title, and of the text beside it, past which a record is no more like a result.
const FULL_TITLE: usize = 40;
const FULL_SNIPPET: usize = 150;
/// A record with more text than this is a section of an article.
const LONGEST_RECORD: usize = 4_000;
/// A box with no more text than this beside its link holds only the title and perhaps a rank.
pub(super) const LONGEST_RANK: usize = 10;
/// What an empty title or snippet is worth, against 1 more for a full one.
const BARE: f64 = 0.15;
const HEADING_BONUS: f64 = 2.0;
/// For a link that its record repeats, or that has its picture: the item's, and not the seller's.
const MAIN_LINK_BONUS: f64 = 1.3;
/// A picture's link yields to a title's.
const PICTURE_DISCOUNT: f64 = 0.5;
/// What a picture, a price and a few labels each make up of a card, which needs no snippet.
const CARD_PARTS: [f64; 3] = [0.3, 0.3, 0.15];
/// An item has a shorter name than a page has.
const FULL_NAME: usize = 12;
const FULL_LABELS: usize = 40;
/// Cards have short lines, so their regions score low. A whole card scores at least this, without
/// and with a word of the query.
const CARD_LIKENESS: [f64; 2] = [0.2, 0.6];

#[derive(Clone)]
pub(super) struct Entry {
    pub anchor: Anchor,
    pub extent: Range<usize>,
    pub measure: Measure,
    pub has_snippet: bool,
    /// It has a picture, or more text than a rank, beside its title.
    pub has_details: bool,
    pub is_suggestion: bool,
    pub worth: f64,
}

/// `None` for a section of an article.
pub(super) fn entry(
    view: &View,
    survey: &Survey,
    anchor: Anchor,
    extent: Range<usize>,
) -> Option<Entry> {
    let outline = &view.outline;
    let (measure, title) = (survey.of(extent.clone()), survey.of(outline.subtree(anchor.title)));
    if measure.bytes > LONGEST_RECORD {
        return None;
    }
    let filled = |bytes: usize, full: usize| bytes.min(full) as f64 / full as f64;
    let (snippet, labels) =
        (measure.prose.saturating_sub(title.prose), measure.bytes.saturating_sub(title.bytes));
    let parts =
        [filled(measure.pictures, 1), filled(measure.prices, 1), filled(labels, FULL_LABELS)];
    let card: f64 = parts.iter().zip(CARD_PARTS).map(|(part, weight)| part * weight).sum();
    // A site's own items are cards. Those of other sites are a carousel beside an engine's results.
    let href = outline[anchor.link].href();
    let card = if survey.may_have_cards && href.is_some_and(|href| stays_on_site(view, href)) {
        card
    } else {
        0.0
    };
    let likeness = measure.likeness().max(card * CARD_LIKENESS[measure.on_topic.min(1)]);

    let is_main = || {
        survey.of(outline.subtree(anchor.link)).pictures > 0
            || outline
                .named(extent.clone(), "a")
                .any(|other| other != anchor.link && outline[other].href() == href)
    };
    let (title_bytes, bonus) = match anchor {
        Anchor { is_picture: true, .. } => {
            (titles::label(outline, anchor.link).map_or(labels, str::len), PICTURE_DISCOUNT)
        }
        Anchor { heading: Some(_), .. } => (title.bytes, HEADING_BONUS),
        _ => (title.bytes, if measure.pictures > 0 && is_main() { MAIN_LINK_BONUS } else { 1.0 }),
    };
    let setting = survey.settings.factor(outline, extent.start);
    let worth = (BARE + filled(title_bytes, FULL_TITLE).max(card * filled(title_bytes, FULL_NAME)))
        * (BARE + filled(snippet, FULL_SNIPPET).max(card))
        * likeness
        * bonus
        * setting;
    let has_details = labels > LONGEST_RANK || measure.pictures > 0;
    Some(Entry {
        anchor,
        extent,
        measure,
        has_snippet: snippet > 0,
        has_details,
        is_suggestion: setting < 1.0,
        worth,
    })
}

/// A rough test by the last two labels of the host, since parsing every address would be slow.
fn stays_on_site(view: &View, href: &str) -> bool {
    let is_absolute = href.starts_with("http") || href.starts_with("//");
    let labels = |host| str::rsplit(host, '.').take(2);
    let host = href.split('/').nth(2).and_then(|host| host.split(':').next()).unwrap_or_default();
    !is_absolute || labels(host).eq(labels(view.url.host_str().unwrap_or_default()))
}
