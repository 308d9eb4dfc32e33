//! Turns records into results.

use rustc_hash::FxHashMap;

use super::record::{Record, visible};
use super::text::Piece;
use super::view::View;
use super::{date, site, snippet};
use crate::SearchResult;

const FEWEST_REPEATS: usize = 3;
const LONGEST_REFRAIN: usize = 120;
/// Longer snippets that differ in their numbers say different things.
const LONGEST_NUMBERED_REFRAIN: usize = 60;

/// The results, and a selector for the elements of each.
pub(super) fn read_all(view: &View, records: &[Record]) -> (Vec<SearchResult>, Vec<String>) {
    let outline = &view.outline;
    let marked: Vec<Option<usize>> = records
        .iter()
        .map(|record| outline.select(record.extent.clone(), &record.layout?.snippet).next())
        .collect();
    // One result may lack a snippet; when all do, the rule is out of date.
    let trusts_rule = marked.iter().any(Option::is_some);
    let read_one = |(record, marked): (&Record, Option<usize>)| {
        let excerpt = match marked {
            Some(node) => visible(view, outline.subtree(node), record.title_node),
            None if trusts_rule => Vec::new(),
            None => snippet::likeliest(outline, record, &record.body(view)),
        };
        (read(view, record, &excerpt), record.selector(outline))
    };
    records.iter().zip(marked).map(read_one).unzip()
}

/// `excerpt` is the text of its snippet, with any date and button.
pub(super) fn read(view: &View, record: &Record, excerpt: &[Piece]) -> SearchResult {
    let (leading_date, snippet) = snippet::clean(view, excerpt);
    SearchResult {
        title: record.title.clone(),
        snippet,
        date: leading_date.or_else(|| date::of(view, record, excerpt)),
        url: record.target.destination.as_ref().map(|url| url.as_str().to_owned()),
        link: Some(record.target.link.as_str().to_owned()),
        site: site::of(view, record),
        ..SearchResult::default()
    }
}

/// A card has no snippet, and what passes for one is often the shop's refrain: "Free delivery by
/// 3 May", "4.5 out of 5 stars".
pub(super) fn drop_boilerplate(results: &mut [SearchResult]) {
    let refrain = |result: &SearchResult| {
        let snippet = result.snippet.as_ref().filter(|snippet| snippet.len() <= LONGEST_REFRAIN)?;
        Some(snippet.replace(
            |letter: char| letter.is_ascii_digit() && snippet.len() <= LONGEST_NUMBERED_REFRAIN,
            "",
        ))
    };
    let refrains: Vec<Option<String>> = results.iter().map(refrain).collect();
    let mut counts = FxHashMap::<&str, usize>::default();
    refrains.iter().flatten().for_each(|refrain| *counts.entry(refrain).or_default() += 1);
    for (result, refrain) in results.iter_mut().zip(&refrains) {
        result.snippet.take_if(|_| {
            refrain.as_ref().is_some_and(|refrain| counts[&**refrain] >= FEWEST_REPEATS)
        });
    }
}
