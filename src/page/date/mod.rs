//! Finds the day a page was published, from what it declares, what it shows and its address.

mod address;
mod declared;
mod others;
mod shown;
mod wording;
mod written;

use url::Url;

use super::metadata::Metadata;
use super::outline::Outline;
use crate::time::{DAY, Timestamp};
use declared::Declared;
use others::Article;
use shown::Shown;
use written::Reader;

/// How many tags, elements or lines of one kind are read.
const TRIES: usize = 60;
/// In the name of a tag or class, these speak of a later day than the first.
const LATER: [&str; 5] = ["modif", "updat", "expir", "revis", "edited"];

pub(super) fn publication_day(
    outline: &Outline,
    metadata: &Metadata,
    url: &Url,
    headline: Option<usize>,
    body: usize,
) -> Option<Timestamp> {
    let reader = Reader::new(outline, metadata, url);
    let article = Article::new(outline, headline, body);
    let declared = Declared { article: &article, metadata, reader };
    let shown = Shown { article: &article, reader };
    let (addressed, byline) = (address::day(url.path()), shown.in_byline());
    // Declared times are often in UTC, and so a day off for the publisher.
    let corrected = |declared: Timestamp| {
        let addressed = addressed.filter(|day| (day.0 - declared.0).abs() <= DAY);
        addressed.or(byline.filter(|day| day.0 == declared.0 - DAY)).unwrap_or(declared)
    };
    let sources: [&dyn Fn() -> Option<Timestamp>; 12] = [
        &|| declared.published().map(corrected),
        &|| declared.dated().map(corrected),
        &|| addressed,
        &|| byline,
        &|| shown.marked_in_text(),
        &|| shown.called_published(),
        &|| shown.in_dateline(),
        &|| shown.last_changed_in_byline(),
        &|| shown.at_end(),
        &|| shown.only_marked(),
        &|| declared.last_changed(),
        &|| shown.last_changed(),
    ];
    let mut days = sources.iter().filter_map(|source| source());
    let first = days.next();
    let Some(month) = address::month(url.path()) else { return first };
    let is_in_month = |day: &Timestamp| (month.start.0 - DAY..month.end.0 + DAY).contains(&day.0);
    let agreeing = first.into_iter().chain(days).find(is_in_month);
    agreeing.or_else(|| shown.anywhere().find(is_in_month)).or(first)
}

fn mentions(text: &str, stems: &[&str]) -> bool {
    stems.iter().any(|stem| text.contains(stem))
}
