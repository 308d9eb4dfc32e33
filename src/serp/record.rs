//! The part of a page that shows one result.

use std::ops::Range;

use super::links::Target;
use super::outline::Outline;
use super::rule::Layout;
use super::text::{self, Piece};
use super::view::View;

pub(super) struct Record {
    /// One or more siblings, with all that they hold.
    pub extent: Range<usize>,
    pub title_node: usize,
    pub title: String,
    pub target: Target,
    /// What the engine's rule says about its insides.
    pub layout: Option<&'static Layout>,
}

impl Record {
    /// All of its text but the title.
    pub fn body<'a>(&self, view: &View<'a>) -> Vec<Piece<'a>> {
        visible(view, self.extent.clone(), self.title_node)
    }

    /// A CSS selector for its elements.
    pub fn selector(&self, outline: &Outline) -> String {
        let parts =
            outline.siblings_from(self.extent.start).take_while(|&node| node < self.extent.end);
        parts.filter_map(|node| outline.selector(node)).collect::<Vec<_>>().join(", ")
    }
}

/// The text of a range, less the title and whatever the rule omits.
pub(super) fn visible<'a>(view: &View<'a>, range: Range<usize>, title: usize) -> Vec<Piece<'a>> {
    let outline = &view.outline;
    let omit =
        |node| node == title || view.rule.is_some_and(|rule| outline.matches(node, &rule.omit));
    let start = if range.start == title { outline[title].end } else { range.start };
    text::pieces(outline, start..range.end, &omit)
}

/// The widest ancestor of each title that holds no other. Titles come in document order.
pub(super) fn widest_boxes(outline: &Outline, titles: &[usize]) -> Vec<usize> {
    let widest = |(position, &title): (usize, &usize)| {
        let before = position.checked_sub(1).map(|before| titles[before]);
        let after = titles.get(position + 1).copied();
        let is_alone = |&node: &usize| {
            before.is_none_or(|before| before < node)
                && after.is_none_or(|after| after >= outline[node].end)
        };
        outline.lineage(title).take_while(is_alone).last().unwrap_or(title)
    };
    titles.iter().enumerate().map(widest).collect()
}

/// A box and up to `most` elements after it, stopping short of the node `limit`.
pub(super) fn with_siblings(
    outline: &Outline,
    first: usize,
    most: usize,
    limit: usize,
) -> Range<usize> {
    let mut end = outline[first].end;
    let mut elements = 0;
    for sibling in outline.siblings_from(first).skip(1) {
        if elements == most || outline[sibling].end > limit {
            break;
        }
        elements += usize::from(!outline[sibling].name.is_empty());
        end = outline[sibling].end;
    }
    first..end
}
