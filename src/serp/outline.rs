//! The page as a flat list in document order, where a subtree is a range of indexes. It also keeps
//! the budget that bounds all work on the page.

use std::cell::Cell;
use std::ops::Range;

use ego_tree::iter::Edge;
use scraper::{ElementRef, Html};

use super::rule::Css;
use crate::Result;
use crate::html::selector_of;
use crate::limits::Limit;

const STEPS: Limit = Limit::new(40_000_000, "steps to read a results page");
/// Matching by class interns every class name, in a table that slows down as it fills.
const STEPS_PER_CLASS_BYTE: usize = 25;
const STEPS_PER_SELECTOR_LEVEL: usize = 20;

/// An element, or a text that is not empty.
pub(super) struct Node<'a> {
    element: Option<ElementRef<'a>>,
    /// The tag name; empty for a text.
    pub name: &'a str,
    /// Empty for an element.
    pub text: &'a str,
    pub parent: usize,
    /// The index after its last descendant.
    pub end: usize,
    /// The steps that a selector can take on it and its ancestors.
    weight: usize,
}

impl<'a> Node<'a> {
    pub fn attr(&self, name: &str) -> Option<&'a str> {
        self.attrs().find_map(|(key, value)| (key == name).then_some(value))
    }

    pub fn attrs(&self) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        self.element.into_iter().flat_map(|element| element.value().attrs())
    }

    /// The target of a link.
    pub fn href(&self) -> Option<&'a str> {
        (self.name == "a").then(|| self.attr("href"))?
    }

    pub fn is_heading(&self) -> bool {
        matches!(self.name, "h1" | "h2" | "h3" | "h4" | "h5" | "h6")
            || self.attr("role") == Some("heading")
    }

    /// Whether one of these attributes holds `word`, in any case.
    pub fn mentions(&self, attributes: &[&str], word: &str) -> bool {
        let holds = |value: &str| {
            value.as_bytes().windows(word.len()).any(|w| w.eq_ignore_ascii_case(word.as_bytes()))
        };
        self.attrs().any(|(key, value)| attributes.contains(&key) && holds(value))
    }
}

/// Node 0 is the `<html>` element.
pub(super) struct Outline<'a> {
    nodes: Vec<Node<'a>>,
    class_bytes: usize,
    steps: Cell<usize>,
}

impl<'a> std::ops::Index<usize> for Outline<'a> {
    type Output = Node<'a>;

    fn index(&self, index: usize) -> &Node<'a> {
        &self.nodes[index]
    }
}

impl<'a> Outline<'a> {
    pub fn new(document: &'a Html) -> Self {
        let mut nodes: Vec<Node> = Vec::with_capacity(document.tree.values().len());
        let (mut parent, mut class_bytes) = (0, 0);
        for edge in document.root_element().traverse() {
            match edge {
                Edge::Open(node) => {
                    let end = nodes.len() + 1;
                    if let Some(text) = node.value().as_text() {
                        nodes.push(Node { element: None, name: "", text, parent, end, weight: 0 });
                    } else if let Some(element) = ElementRef::wrap(node) {
                        let name = element.value().name();
                        let mut node =
                            Node { element: Some(element), name, text: "", parent, end, weight: 0 };
                        let class = node.attr("class").map_or(0, str::len);
                        let inherited = nodes.get(parent).map_or(0, |parent| parent.weight);
                        node.weight = inherited + 1 + class / 64 + element.value().attrs.len() / 16;
                        class_bytes += class;
                        parent = nodes.len();
                        nodes.push(node);
                    }
                }
                Edge::Close(node) if node.value().is_element() => {
                    nodes[parent].end = nodes.len();
                    parent = nodes[parent].parent;
                }
                Edge::Close(_) => {}
            }
        }
        Self { nodes, class_bytes, steps: Cell::new(0) }
    }

    /// Pays in advance for selectors that look at classes.
    pub fn afford_classes(&self) {
        self.spend(self.class_bytes * STEPS_PER_CLASS_BYTE);
    }

    pub fn all(&self) -> Range<usize> {
        0..self.nodes.len()
    }

    pub fn subtree(&self, node: usize) -> Range<usize> {
        node..self[node].end
    }

    /// The node and its ancestors, nearest first.
    pub fn lineage(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| {
            (node > 0 && self.spend(1)).then(|| self[node].parent)
        })
    }

    /// The smallest element that holds two nodes, of which `first` is the earlier.
    pub fn around(&self, first: usize, last: usize) -> usize {
        self.lineage(first).skip(1).find(|&node| last < self[node].end).unwrap_or(0)
    }

    /// The node and the siblings after it.
    pub fn siblings_from(&self, node: usize) -> impl Iterator<Item = usize> {
        let end = self[self[node].parent].end;
        std::iter::successors(Some(node), move |&node| {
            Some(self[node].end).filter(|&next| next < end)
        })
    }

    /// The elements of a range that have this tag name.
    pub fn named(&self, range: Range<usize>, name: &str) -> impl Iterator<Item = usize> {
        self.afford(range).filter(move |&node| self[node].name == name)
    }

    pub fn matches(&self, node: usize, css: &Css) -> bool {
        let Node { element: Some(element), weight, .. } = &self[node] else { return false };
        css.selector().is_some_and(|selector| self.spend(*weight) && selector.matches(element))
    }

    pub fn select(&self, range: Range<usize>, css: &Css) -> impl Iterator<Item = usize> {
        let range = if css.selector().is_some() { self.afford(range) } else { 0..0 };
        range.filter(|&node| self.matches(node, css))
    }

    /// The node or its nearest ancestor that matches.
    pub fn closest(&self, node: usize, css: &Css) -> Option<usize> {
        self.lineage(node).find(|&node| self.matches(node, css))
    }

    /// A CSS selector for an element, or `None` for a text.
    pub fn selector(&self, node: usize) -> Option<String> {
        let element = self[node].element?;
        let levels = std::iter::once(*element).chain(element.ancestors());
        let mut costs =
            levels.map(|level| STEPS_PER_SELECTOR_LEVEL + level.prev_siblings().count());
        (self.spend(1) && costs.all(|cost| self.spend(cost))).then(|| selector_of(element))
    }

    /// The range, at a step a node, or nothing once the budget is gone.
    pub fn afford(&self, range: Range<usize>) -> Range<usize> {
        if self.spend(range.len()) { range } else { 0..0 }
    }

    /// False once the budget is gone. Callers then find nothing, and the page is refused at the end.
    pub fn spend(&self, steps: usize) -> bool {
        self.steps.set(self.steps.get().saturating_add(steps));
        self.steps.get() <= STEPS.most
    }

    pub fn check_budget(&self) -> Result<()> {
        STEPS.check("html", self.steps.get())
    }
}
