//! Tells the article from what else on its page has a date: comments, teasers, captions, quotations.

use std::ops::Range;

use super::mentions;
use crate::page::outline::{Node, Outline, Part};

/// How many elements around a date are looked at for a teaser, and the most text that one has.
const TEASER_DEPTH: usize = 6;
const TEASER_BYTES: usize = 600;
const TEASER_NODES: usize = 100;
/// A longer link is the title of another page rather than the name of an author or a section.
const TITLE_BYTES: usize = 25;
const OTHER_TYPES: [&str; 4] = ["Comment", "Review", "Answer", "ImageObject"];
#[rustfmt::skip]
const OTHER_CLASSES: [&str; 9] = [
    "related", "recent", "popular", "recommend", "trending", "ticker", "caption", "calendar", "archive",
];

pub(super) struct Article<'a> {
    pub outline: &'a Outline<'a>,
    /// Where these stand in the page's text. Without a headline, an empty span before the rest.
    pub headline: Range<usize>,
    pub first_paragraph: Range<usize>,
    pub end: usize,
    /// For each node, whether it is in a comment or the like.
    is_other: Vec<bool>,
}

impl<'a> Article<'a> {
    pub fn new(outline: &'a Outline, headline: Option<usize>, body: usize) -> Self {
        let text = &outline.nodes[body].text;
        let title =
            headline.map_or(text.start..text.start, |node| outline.nodes[node].text.clone());
        let start = title.end.max(text.start);
        let lines = outline.lines_in(&(start..text.end.max(start)));
        let paragraph = lines.iter().find(|line| line.is_prose());
        let first_paragraph = paragraph.map_or(start..start, |line| line.text.clone());
        let is_other = outline.within(&|index| {
            let node = &outline.nodes[index];
            let is_ours =
                [headline, Some(body)].into_iter().flatten().any(|own| outline.holds(index, own));
            // A byline may share its box with the count of comments.
            let is_comment = node.part == Part::Comments && node.text.start >= first_paragraph.end;
            let is_other_article = node.name() == "article" && !outline.holds(body, index);
            !is_ours && (is_comment || is_other_article || is_about_other(node))
        });
        Self { outline, headline: title, first_paragraph, end: text.end, is_other }
    }

    /// Whether a date in this element is that of something else.
    pub fn disowns(&self, node: usize) -> bool {
        self.is_other[node] || self.is_in_teaser(node)
    }

    /// Teasers come in lists, and each has a link with the title of another page.
    fn is_in_teaser(&self, date: usize) -> bool {
        let nodes = &self.outline.nodes;
        let is_small = |&around: &usize| {
            let text = &nodes[around].text;
            text.len() <= TEASER_BYTES
                && !(text.start < self.headline.end && self.headline.start < text.end)
        };
        let kind = |node: usize| (nodes[node].name(), first_class(&nodes[node]));
        let is_like_teaser = |item: usize| {
            is_small(&item)
                && self.outline.text_of(item).contains(char::is_numeric)
                && self.has_title(item)
        };
        let around = self.outline.lineage(date).take(TEASER_DEPTH).take_while(is_small);
        around.filter(|&item| is_like_teaser(item)).any(|item| {
            self.neighbours(item).any(|twin| kind(twin) == kind(item) && is_like_teaser(twin))
        })
    }

    fn has_title(&self, item: usize) -> bool {
        let nodes = &self.outline.nodes;
        nodes[item..nodes[item].end].iter().take(TEASER_NODES).any(|link| {
            let is_heading = nodes[link.parent].heading_level().is_some();
            link.href().is_some_and(|href| !href.contains('#'))
                && (link.text.len() >= TITLE_BYTES || is_heading)
        })
    }

    /// The elements just before and after one, under the same parent.
    fn neighbours(&self, item: usize) -> impl Iterator<Item = usize> {
        let nodes = &self.outline.nodes;
        let is_sibling = move |&other: &usize| {
            other != item && nodes.get(other).is_some_and(|node| node.parent == nodes[item].parent)
        };
        let before =
            self.outline.lineage(item.saturating_sub(1)).take(TEASER_DEPTH).find(is_sibling);
        before.into_iter().chain(Some(nodes[item].end).filter(is_sibling))
    }
}

fn first_class<'a>(node: &Node<'a>) -> Option<&'a str> {
    node.attribute("class")?.split_ascii_whitespace().next()
}

fn is_about_other(node: &Node) -> bool {
    matches!(node.name(), "blockquote" | "figcaption")
        || node.part == Part::Notice
        || node.element.value().attrs().any(|(name, value)| match name {
            "itemtype" => mentions(value, &OTHER_TYPES),
            "itemprop" => matches!(value, "comment" | "review"),
            "class" | "id" => mentions(value, &OTHER_CLASSES),
            _ => false,
        })
}
