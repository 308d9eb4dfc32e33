//! Finds the records of a known engine.

use super::links::Target;
use super::record::{Record, widest_boxes, with_siblings};
use super::rule::{Layout, Rule};
use super::text;
use super::view::View;
use crate::address::loose_key;

const MOST_FEATURED: usize = 4;

/// The records of the first layout that has any.
pub(super) fn records(view: &View, rule: &'static Rule) -> Vec<Record> {
    let mut attempts = rule.layouts.iter().map(|layout| in_layout(view, rule, layout));
    attempts.find(|records| !records.is_empty()).unwrap_or_default()
}

/// Adds the result that the engine quotes above the others, unless the list has it too. The list's
/// layout may have matched its link, but without the quotation.
pub(super) fn add_featured(view: &View, records: &mut Vec<Record>) {
    let Some((rule, layout)) = view.rule.and_then(|rule| Some((rule, rule.featured.as_ref()?)))
    else {
        return;
    };
    let page = |record: &Record| record.target.destination.as_ref().map(loose_key);
    for featured in in_layout(view, rule, layout).into_iter().take(MOST_FEATURED) {
        records.retain(|record| !featured.extent.contains(&record.title_node));
        let own = page(&featured);
        if own.is_none() || records.iter().all(|record| page(record) != own) {
            let rank = records.partition_point(|record| record.title_node < featured.title_node);
            records.insert(rank, featured);
        }
    }
}

/// Starts from the titles and climbs to their boxes, since engines nest one box in another.
fn in_layout(view: &View, rule: &Rule, layout: &'static Layout) -> Vec<Record> {
    let outline = &view.outline;
    let titles: Vec<usize> = outline.select(outline.all(), &layout.title).collect();
    let boxes: Vec<Option<usize>> = match layout.container.selector() {
        Some(_) => titles.iter().map(|&title| outline.closest(title, &layout.container)).collect(),
        None => widest_boxes(outline, &titles).into_iter().map(Some).collect(),
    };
    let mut is_taken = vec![false; outline.all().len()];
    let mut records = Vec::new();
    for (position, (&title_node, container)) in titles.iter().zip(boxes).enumerate() {
        // Any further title in a box is a sitelink.
        let Some(container) =
            container.filter(|&node| !std::mem::replace(&mut is_taken[node], true))
        else {
            continue;
        };
        let next_title = titles.get(position + 1).copied().unwrap_or(usize::MAX);
        let omit = |node| outline.matches(node, &rule.omit);
        let title = text::join(&text::pieces(outline, outline.subtree(title_node), &omit));
        if !title.is_empty()
            && !view.is_skipped(title_node)
            && let Some(target) = target(view, layout, container, title_node)
        {
            let extent = with_siblings(outline, container, layout.siblings, next_title);
            records.push(Record { extent, title_node, title, target, layout: Some(layout) });
        }
    }
    records
}

fn target(view: &View, layout: &Layout, container: usize, title: usize) -> Option<Target> {
    let outline = &view.outline;
    let named = outline.select(outline.subtree(container), &layout.link);
    let mut links =
        named.chain(outline.lineage(title)).chain(outline.named(outline.subtree(title), "a"));
    let mut target = Target::new(view, links.find_map(|node| outline[node].href())?)?;
    if target.destination.is_none() {
        let stated = layout.destination.as_ref().and_then(|name| outline[container].attr(name));
        target.destination =
            stated.filter(|url| url.starts_with("http")).and_then(|url| view.resolve(url));
    }
    Some(target)
}
