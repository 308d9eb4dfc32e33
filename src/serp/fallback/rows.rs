//! Reads a list that the caller vouches for row by row, if its markup says where the rows are.

use super::anchors::Anchor;
use super::titles;
use crate::serp::ads;
use crate::serp::links::Target;
use crate::serp::outline::{Node, Outline};
use crate::serp::record::Record;
use crate::serp::text;
use crate::serp::view::View;

/// A row's title is one of its first few links.
const MOST_LINKS: usize = 4;

/// One record for each row with a link, whatever else the row holds. Empty if there are no rows.
pub(super) fn records(view: &View) -> Vec<Record> {
    let outline = &view.outline;
    let mut shown: Vec<usize> = text::pieces(outline, outline.all(), &|_| false)
        .iter()
        .filter_map(|piece| piece.link)
        .collect();
    shown.dedup();
    shown.retain(|&link| {
        outline[link].href().is_some_and(|href| href != "#" && view.resolve(href).is_some())
    });
    let rows = rows(outline, &shown);
    let rows: Vec<(usize, Vec<usize>)> =
        rows.into_iter().map(|(row, links)| (row, candidates(outline, row, links))).collect();
    // Rows whose links are all in rows of their own are the headings of groups.
    if rows.iter().any(|(_, links)| links.is_empty()) {
        return Vec::new();
    }
    // An author or a category may come first, so the place with the most text is the title's.
    let length = |link: &usize| text::length(&titles::pieces(outline, *link));
    let filled = |place: &usize| {
        rows.iter().filter_map(|(_, links)| links.get(*place)).map(length).sum::<usize>()
    };
    let place = (0..MOST_LINKS).rev().max_by_key(filled).unwrap_or(0);
    let record = |(row, links): &(usize, Vec<usize>)| {
        let marked = links.iter().find(|&&link| is_marked(outline, link));
        record(view, *row, *marked.or(links.get(place)).unwrap_or(&links[0]))
    };
    rows.iter().filter_map(record).collect()
}

fn is_row(node: &Node) -> bool {
    matches!(node.name, "li" | "article")
        || matches!(node.attr("role"), Some("listitem" | "option"))
}

/// The outermost rows that have links, each with its links. Page numbers are rows too, so only
/// a run of siblings that has nearly all the text counts.
fn rows<'l>(outline: &Outline, links: &'l [usize]) -> Vec<(usize, &'l [usize])> {
    let mut rows = Vec::new();
    let mut rest = links;
    while let Some(&link) = rest.first() {
        let row = outline.lineage(link).filter(|&node| is_row(&outline[node])).last();
        let (own, later) = rest
            .split_at(row.map_or(1, |row| rest.partition_point(|&link| link < outline[row].end)));
        rows.extend(row.map(|row| (row, own)));
        rest = later;
    }
    let bytes = |node| text::length(&text::pieces(outline, outline.subtree(node), &|_| false));
    let runs = rows.chunk_by(|a, b| outline[a.0].parent == outline[b.0].parent);
    let runs = runs.map(|run| (run.iter().map(|&(row, _)| bytes(row)).sum::<usize>(), run));
    let fullest = runs.max_by_key(|&(bytes, _)| bytes);
    // A lone `<article>` may be the frame of the whole list.
    let is_list = |run: &[(usize, &[usize])]| run.len() > 1 || outline[run[0].0].name != "article";
    fullest
        .filter(|&(own, run)| own * 5 >= bytes(0) * 4 && is_list(run))
        .map(|(_, run)| run.to_vec())
        .unwrap_or_default()
}

/// The first links of a row, less those in rows within it, and less its address if it has a title.
fn candidates(outline: &Outline, row: usize, links: &[usize]) -> Vec<usize> {
    let is_own =
        |&link: &usize| outline.lineage(link).find(|&node| is_row(&outline[node])) == Some(row);
    let own: Vec<usize> = links.iter().copied().filter(is_own).take(MOST_LINKS).collect();
    let is_address = |link| titles::shows_address(outline, link) && !is_marked(outline, link);
    let has_titled_twin = |link: usize| {
        own.iter().any(|&other| outline[other].href() == outline[link].href() && !is_address(other))
    };
    own.iter().copied().filter(|&link| !(is_address(link) && has_titled_twin(link))).collect()
}

fn is_marked(outline: &Outline, link: usize) -> bool {
    titles::is_marked_link(outline, link)
        || outline.afford(outline.subtree(link)).any(|node| titles::is_marked(&outline[node]))
}

fn record(view: &View, row: usize, link: usize) -> Option<Record> {
    let outline = &view.outline;
    let extent = outline.subtree(row);
    let title_node =
        Anchor::new(outline, link, true)?.named_in(outline, outline.subtree(link)).title;
    let body = text::pieces(outline, extent.clone(), &|node| node == title_node);
    if ads::is_labelled(&body) {
        return None;
    }
    let target = Target::anywhere(view, outline[link].href()?)?;
    let title = text::join(&titles::pieces(outline, title_node));
    (!title.is_empty()).then_some(Record { extent, title_node, title, target, layout: None })
}
