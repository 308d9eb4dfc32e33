//! Finds the records of a page that no rule knows.
//!
//! Segmenting the page by minimum description length shows where the text is like that of results.
//! Links that are built alike form lists, and the list that best fills that region wins.

mod anchors;
mod content;
mod lists;
mod region;
mod rows;
mod setting;
mod titles;
mod worth;

use super::obstacle;
use super::query::Query;
use super::record::Record;
use super::view::View;
use lists::List;
use region::Survey;

/// What a list must be to pass for results.
struct Bar {
    records: usize,
    /// Its least share of the page's running text.
    prose: f64,
    /// The least share of its records that have a word of the query.
    on_topic: f64,
    /// The least share of its records that have a snippet.
    snippets: f64,
}

/// The caller vouches for the list.
const VOUCHED: [Bar; 1] = [Bar { records: 1, prose: 0.0, on_topic: 0.0, snippets: 0.0 }];
/// The more plainly a list answers the query, the less of the page it needs to fill.
const SEARCHED: [Bar; 3] = [
    Bar { records: 5, prose: 0.1, on_topic: 0.6, snippets: 0.0 },
    Bar { records: 2, prose: 0.4, on_topic: 0.6, snippets: 0.0 },
    Bar { records: 3, prose: 0.7, on_topic: 0.0, snippets: 0.8 },
];
/// With no sign of a search, the page must be little else than the list.
const UNPROMPTED: [Bar; 1] = [Bar { records: 5, prose: 0.7, on_topic: 0.0, snippets: 0.8 }];

/// A page may have this many bytes of paragraphs beside its results, or this many for each of theirs.
/// With more it is an article.
const LONGEST_ASIDE: usize = 1_500;
const ASIDE_PER_BYTE: usize = 3;

pub(super) fn records(view: &View, query: &Query, is_list: bool) -> Vec<Record> {
    let rows = if is_list { rows::records(view) } else { Vec::new() };
    if !rows.is_empty() {
        return rows;
    }
    let survey = Survey::new(view, query, is_list);
    let mut anchors = anchors::find(&view.outline, &survey, is_list);
    if query.is_confirmed || is_list {
        anchors.extend(anchors::pictures(&view.outline, &survey));
    }
    let list = lists::best(view, &survey, &anchors, is_list, query.is_confirmed);
    let bars: &[Bar] = match (is_list, query.words.is_empty()) {
        (true, _) => &VOUCHED,
        (false, false) => &SEARCHED,
        (false, true) => &UNPROMPTED,
    };
    let is_cleared = |bar: &Bar| {
        list.records.len() >= bar.records
            && list.prose >= bar.prose
            && list.on_topic >= bar.on_topic
            && list.snippets >= bar.snippets
    };
    let is_results =
        bars.iter().any(is_cleared) || query.is_confirmed && answers(&list, &survey, query);
    if is_results { list.records } else { Vec::new() }
}

/// On a page that says it is a search, the best list need not fill much of it: a shop's filters
/// have more text than its cards. Nor need it repeat the query, unless it is bare links, or what the
/// page suggests for want of results.
fn answers(list: &List, survey: &Survey, query: &Query) -> bool {
    let is_article = list.other_paragraphs > LONGEST_ASIDE.max(list.bytes * ASIDE_PER_BYTE);
    let is_detailed = || {
        list.records.len() >= 3
            && list.details >= 0.8
            && !obstacle::says_nothing_found(&survey.pieces, &query.words)
    };
    // With no words to go by, the page may be only the form of the search.
    let is_clear = !query.words.is_empty() || list.bytes * 2 > survey.whole().bytes;
    is_clear && !is_article && list.suggestions < 0.5 && (list.on_topic >= 0.6 || is_detailed())
}
