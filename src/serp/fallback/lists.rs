//! Groups links that are built alike into lists, and picks the one most like a list of results.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::anchors::Anchor;
use super::region::Survey;
use super::titles;
use super::worth::{Entry, LONGEST_RANK, entry};
use crate::serp::links::Target;
use crate::serp::record::{Record, widest_boxes, with_siblings};
use crate::serp::text;
use crate::serp::view::View;

/// The elements after a title that can belong to it, in a list that has no box for each result.
const MOST_SIBLINGS: usize = 8;
/// No block of advertisements is longer.
const MOST_ADS: usize = 15;
/// Reading addresses is the slow part, so only this many of the best lists have theirs read.
const FINALISTS: usize = 6;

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
    /// Of the records, those with a picture or any text beside the title.
    pub details: f64,
    /// Of the records, those in a part that the page calls related, popular or the like.
    pub suggestions: f64,
    /// The bytes of the records, and of long paragraphs elsewhere on the page.
    pub bytes: usize,
    pub other_paragraphs: usize,
    score: f64,
}

/// `is_search` if the page is known to answer a search.
pub(super) fn best(
    view: &View,
    survey: &Survey,
    anchors: &[Anchor],
    is_list: bool,
    is_search: bool,
) -> List {
    let mut groups = groups(view, anchors);
    if is_search && !is_list {
        groups.iter_mut().for_each(|group| merge_repeats(view, survey, group));
    }
    // A lone link has no neighbour to bound its record.
    let least = if is_list && groups.iter().all(|group| group.len() == 1) { 1 } else { 2 };
    let groups = groups.iter().filter(|group| group.len() >= least);
    let mut drafts: Vec<Vec<Entry>> = groups.map(|group| entries(view, survey, group)).collect();
    let parts: Vec<_> = drafts.iter().filter_map(|entries| best_part(view, entries)).collect();
    drafts.extend(parts);
    if is_search && !is_list {
        // A long menu, or teasers, could outweigh a few plain rows.
        let is_telling = |entry: &&Entry| {
            entry.has_details && !entry.is_suggestion || entry.measure.on_topic > 0
        };
        drafts.retain(|entries| entries.iter().filter(is_telling).count() * 2 > entries.len());
    }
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

fn groups(view: &View, anchors: &[Anchor]) -> Vec<Vec<Anchor>> {
    let mut group_of = FxHashMap::<String, usize>::default();
    let mut groups: Vec<Vec<Anchor>> = Vec::new();
    for &anchor in anchors {
        for build in anchor.builds(&view.outline) {
            let group = *group_of.entry(build).or_insert(groups.len());
            groups.resize_with(groups.len().max(group + 1), Vec::new);
            groups[group].push(anchor);
        }
    }
    groups
}

/// A card links to its item from the title, the price and the rating, which may be built alike. The
/// longest of such a run stands for it.
fn merge_repeats(view: &View, survey: &Survey, anchors: &mut Vec<Anchor>) {
    let href = |anchor: &Anchor| view.outline[anchor.link].href();
    let bytes = |anchor: &&Anchor| survey.of(view.outline.subtree(anchor.title)).bytes;
    let runs = anchors.chunk_by(|a, b| href(a) == href(b) && a.heading.is_none());
    let merged: Vec<Anchor> =
        runs.filter_map(|run| run.iter().rev().max_by_key(bytes).copied()).collect();
    // Where all links are the same, a script tells them apart.
    if merged.len() > 1 {
        *anchors = merged;
    }
}

fn entries(view: &View, survey: &Survey, anchors: &[Anchor]) -> Vec<Entry> {
    let hrefs: FxHashSet<_> =
        anchors.iter().map(|anchor| view.outline[anchor.link].href()).collect();
    // Sellers, authors and categories recur; results do not, unless a script tells them apart.
    let distinct =
        if survey.may_have_cards && hrefs.len() > 1 { hrefs.len() } else { anchors.len() };
    let variety = 0.25 + 0.75 * distinct as f64 / anchors.len() as f64;
    let records = anchors.iter().zip(extents(view, survey, anchors));
    let entries = records.filter_map(|(&anchor, extent)| entry(view, survey, anchor, extent));
    let mut entries: Vec<Entry> =
        entries.map(|entry| Entry { worth: entry.worth * variety, ..entry }).collect();
    // Some shops label every card, and a style sheet hides the label on most.
    if entries.len() <= MOST_ADS || entries.iter().any(|entry| entry.measure.ad_labels == 0) {
        entries.retain(|entry| entry.measure.ad_labels == 0);
    }
    // Suggestions may be built just as the results are.
    if entries.iter().filter(|entry| !entry.is_suggestion).count() > entries.len() / 4 + 1 {
        entries.retain(|entry| !entry.is_suggestion);
    }
    entries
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
    let snippets = |entries: &[Entry]| {
        entries.iter().filter(|entry| entry.has_snippet || entry.measure.prices > 0).count()
    };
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
    // Links that mostly say the same are buttons. A shop's headings may be alike, though.
    let repeats = records.windows(2).filter(|pair| pair[0].title == pair[1].title).count();
    if repeats > 1 && 2 * repeats >= records.len() && entries[0].anchor.heading.is_none() {
        return List::default();
    }
    let total = |amount: &dyn Fn(&Entry) -> usize| entries.iter().map(amount).sum::<usize>();
    let share = |has: &dyn Fn(&Entry) -> bool| {
        total(&|entry| has(entry).into()) as f64 / entries.len().max(1) as f64
    };
    let whole = survey.whole();
    List {
        records,
        prose: total(&|entry| entry.measure.prose) as f64 / whole.prose.max(1) as f64,
        on_topic: share(&|entry| entry.measure.on_topic > 0),
        snippets: share(&|entry| entry.has_snippet),
        details: share(&|entry| entry.has_details),
        suggestions: share(&|entry| entry.is_suggestion),
        bytes: total(&|entry| entry.measure.bytes),
        other_paragraphs: whole.paragraphs.saturating_sub(total(&|entry| entry.measure.paragraphs)),
        score: score(&entries),
    }
}

fn record(view: &View, Entry { anchor, extent, .. }: &Entry) -> Option<Record> {
    let outline = &view.outline;
    let Anchor { link, title: title_node, .. } = anchor.named_in(outline, extent.clone());
    let target = Target::new(view, outline[link].href()?)?;
    let mut title = text::join(&titles::pieces(outline, title_node));
    if title.is_empty() && anchor.is_picture {
        title = text::tidy(titles::label(outline, link)?);
    }
    (!title.is_empty()).then(|| Record {
        extent: extent.clone(),
        title_node,
        title,
        target,
        layout: None,
    })
}
