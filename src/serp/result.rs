//! Turns records into results.

use super::record::{Record, visible};
use super::text::Piece;
use super::view::View;
use super::{date, site, snippet};
use crate::SearchResult;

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
