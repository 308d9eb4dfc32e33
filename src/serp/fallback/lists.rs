//! Groups links that are built alike into lists, and picks the one most like a list of results.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::anchors::{self, Anchor};
use super::region::{Measure, Survey};
use crate::serp::links::Target;
use crate::serp::record::{Record, widest_boxes, with_siblings};
use crate::serp::text;
use crate::serp::view::View;

/// The bytes of a title, and of the text beside it, past which a record is no more like a result.
const FULL_TITLE: usize = 40;
const FULL_SNIPPET: usize = 150;
/// A record with more text than this is a section of an article.
const LONGEST_RECORD: usize = 4_000;
/// A box with no more text than this beside its link holds only the title and perhaps a rank.
const LONGEST_RANK: usize = 10;
/// The elements after a title that can belong to it, in a list that has no box for each result.
const MOST_SIBLINGS: usize = 8;
/// What an empty title or snippet is worth, against 1 more for a full one.
const BARE: f64 = 0.15;
const HEADING_BONUS: f64 = 2.0;
/// Reading addresses is the slow part, so only this many of the best lists have theirs read.
const FINALISTS: usize = 6;

#[derive(Clone)]
struct Entry {
    anchor: Anchor,
    extent: Range<usize>,
    measure: Measure,
    has_snippet: bool,
    worth: f64,
}

/// Records that are built alike, and what share of them, or of the page, has each sign of results.
#[derive(Default)]
pub(super) struct List {
    pub records: Vec<Record>,
    /// Of the page's running text.
    pub prose: f64,
    /// Of the records, those with a word of the query.
    pub on_topic: f64,
    /// Of the records, those with running text beside the title.
    pub snippets: f64,
    score: f64,
}

pub(super) fn best(view: &View, survey: &Survey, is_list: bool) -> List {
    let groups = groups(view, survey, is_list);
    // A lone link has no neighbour to bound its record.
    let least = if is_list && groups.iter().all(|group| group.len() == 1) { 1 } else { 2 };
    let groups = groups.iter().filter(|group| group.len() >= least);
    let mut drafts: Vec<Vec<Entry>> = groups.map(|group| entries(view, survey, group)).collect();
    let parts: Vec<_> = drafts.iter().filter_map(|entries| best_part(view, entries)).collect();
    drafts.extend(parts);
    let mut scores: Vec<f64> = drafts.iter().map(|entries| score(entries)).collect();
    let mut best = List::default();
    for _ in 0..FINALISTS {
        let better = (0..scores.len()).rev().filter(|&draft| scores[draft] > best.score);
        let Some(draft) = better.max_by(|&a, &b| scores[a].total_cmp(&scores[b])) else { break };
        scores[draft] = 0.0;
        let list = finish(view, survey, std::mem::take(&mut drafts[draft]));
        if list.score > best.score {
            best = list;
        }
    }
    best
}

fn groups(view: &View, survey: &Survey, is_list: bool) -> Vec<Vec<Anchor>> {
    let mut group_of = FxHashMap::<String, usize>::default();
    let mut groups: Vec<Vec<Anchor>> = Vec::new();
    for anchor in anchors::find(&view.outline, &survey.pieces, is_list) {
        for build in anchor.builds(&view.outline) {
            let group = *group_of.entry(build).or_insert(groups.len());
            groups.resize_with(groups.len().max(group + 1), Vec::new);
            groups[group].push(anchor);
        }
    }
    groups
}

fn entries(view: &View, survey: &Survey, anchors: &[Anchor]) -> Vec<Entry> {
    let filled = |bytes: usize, full: usize| BARE + bytes.min(full) as f64 / full as f64;
    let entry = |(&anchor, extent): (&Anchor, Range<usize>)| {
        let (measure, title) =
            (survey.of(extent.clone()), survey.of(view.outline.subtree(anchor.title)));
        let snippet = measure.prose.saturating_sub(title.prose);
        let bonus = if anchor.heading.is_some() { HEADING_BONUS } else { 1.0 };
        let worth = filled(title.bytes, FULL_TITLE)
            * filled(snippet, FULL_SNIPPET)
            * measure.likeness()
            * bonus;
        let is_result = measure.ad_labels == 0 && measure.bytes <= LONGEST_RECORD;
        is_result.then_some(Entry { anchor, extent, measure, has_snippet: snippet > 0, worth })
    };
    anchors.iter().zip(extents(view, survey, anchors)).filter_map(entry).collect()
}

/// The record of each link: the widest box that holds no other, and the siblings after it if the
/// boxes hold little but the titles.
fn extents(view: &View, survey: &Survey, anchors: &[Anchor]) -> Vec<Range<usize>> {
    let outline = &view.outline;
    let links: Vec<usize> = anchors.iter().map(|anchor| anchor.link).collect();
    let boxes = widest_boxes(outline, &links);
    let bytes = |node| survey.of(outline.subtree(node)).bytes;
    let bare = boxes
        .iter()
        .zip(&links)
        .filter(|&(&container, &link)| bytes(container) <= bytes(link) + LONGEST_RANK);
    let siblings = if bare.count() * 2 > boxes.len() { MOST_SIBLINGS } else { 0 };
    let limits = boxes.iter().skip(1).copied().chain([usize::MAX]);
    boxes
        .iter()
        .zip(limits)
        .map(|(&container, limit)| with_siblings(outline, container, siblings, limit))
        .collect()
}

/// The entries under one parent, if the rest are mere links, as those of a sidebar are.
fn best_part(view: &View, entries: &[Entry]) -> Option<Vec<Entry>> {
    let parent = |entry: &Entry| view.outline[entry.extent.start].parent;
    let parts = entries.chunk_by(|a, b| parent(a) == parent(b));
    let (_, best) = parts.map(|part| (score(part), part)).max_by(|a, b| a.0.total_cmp(&b.0))?;
    let snippets = |entries: &[Entry]| entries.iter().filter(|entry| entry.has_snippet).count();
    let stands_out = best.len() > 1 && snippets(best) == snippets(entries) && snippets(best) > 0;
    (stands_out && best.len() < entries.len()).then(|| best.to_vec())
}

/// Total worth times mean worth: of two lists with the same good records, the one with fewer poor
/// ones wins.
fn score(entries: &[Entry]) -> f64 {
    let total: f64 = entries.iter().map(|entry| entry.worth).sum();
    total * total / entries.len().max(1) as f64
}

/// Keeps the entries whose links could be results.
fn finish(view: &View, survey: &Survey, mut entries: Vec<Entry>) -> List {
    let mut records = Vec::new();
    entries.retain(|entry| record(view, entry).map(|record| records.push(record)).is_some());
    // Links that mostly say the same are buttons.
    let repeats = records.windows(2).filter(|pair| pair[0].title == pair[1].title).count();
    if repeats > 1 && 2 * repeats >= records.len() {
        return List::default();
    }
    let share = |amount: &dyn Fn(&Entry) -> usize, whole: usize| {
        entries.iter().map(amount).sum::<usize>() as f64 / whole.max(1) as f64
    };
    List {
        records,
        prose: share(&|entry| entry.measure.prose, survey.whole().prose),
        on_topic: share(&|entry| entry.measure.on_topic.min(1), entries.len()),
        snippets: share(&|entry| usize::from(entry.has_snippet), entries.len()),
        score: score(&entries),
    }
}

fn record(view: &View, Entry { anchor, extent, .. }: &Entry) -> Option<Record> {
    let outline = &view.outline;
    let target = Target::new(view, outline[anchor.link].href()?)?;
    let title_node = anchor.title_within(outline, extent.clone());
    let title = text::join(&anchors::title_pieces(outline, title_node));
    (!title.is_empty()).then(|| Record {
        extent: extent.clone(),
        title_node,
        title,
        target,
        layout: None,
    })
}
