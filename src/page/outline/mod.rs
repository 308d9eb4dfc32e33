//! A page flattened for measuring: its elements in document order, over one plain text.

mod build;
mod formulas;
mod hints;
mod notices;
mod pardon;

use std::ops::Range;

use scraper::{ElementRef, Html};

pub(crate) use hints::Part;

/// A line with more than this share of its text in links is a link, not a sentence.
const LINK_LINE_SHARE: f64 = 0.6;
/// Prose has more than this many bytes outside links, and more than one byte in this many.
const PROSE_BYTES: usize = 60;
const PROSE_ONE_IN: usize = 5;

pub(crate) struct Outline<'a> {
    /// Each after its parent. The first is the root, and its own parent.
    pub nodes: Vec<Node<'a>>,
    /// Everything a reader could see, with single spaces, and one line for each block of text.
    pub text: String,
    pub lines: Vec<Line>,
    pub runs: Vec<Run>,
}

pub(crate) struct Node<'a> {
    pub element: ElementRef<'a>,
    pub parent: usize,
    /// The first node after its descendants.
    pub end: usize,
    pub text: Range<usize>,
    /// What its own markup says it is.
    pub part: Part,
}

/// The text between two breaks.
pub(crate) struct Line {
    pub text: Range<usize>,
    /// The nearest block around it.
    pub block: usize,
    /// How many of its bytes are in links.
    pub linked: usize,
}

/// One text node, with the space or break before it.
pub(crate) struct Run {
    pub text: Range<usize>,
    pub node: usize,
    pub line: usize,
    pub in_link: bool,
}

impl<'a> Outline<'a> {
    pub fn new(document: &'a Html) -> Self {
        build::outline(document.root_element())
    }

    pub fn text_of(&self, node: usize) -> &str {
        self.text[self.nodes[node].text.clone()].trim_ascii()
    }

    pub fn line_text(&self, line: &Line) -> &str {
        &self.text[line.text.clone()]
    }

    /// The line that holds the byte at `offset`, or else the next one.
    pub fn line_at(&self, offset: usize) -> Option<&Line> {
        self.lines.get(self.lines.partition_point(|line| line.text.end <= offset))
    }

    /// The lines that start within a span of the text.
    pub fn lines_in(&self, span: &Range<usize>) -> &[Line] {
        let before = |offset| self.lines.partition_point(|line| line.text.start < offset);
        &self.lines[before(span.start)..before(span.end)]
    }

    /// Whether `inner` is `outer` or inside it.
    pub fn holds(&self, outer: usize, inner: usize) -> bool {
        (outer..self.nodes[outer].end).contains(&inner)
    }

    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        let within = move |child: usize| (child < self.nodes[node].end).then_some(child);
        std::iter::successors(within(node + 1), move |&child| within(self.nodes[child].end))
    }

    /// From the node itself up to the root.
    pub fn lineage(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| (node > 0).then(|| self.nodes[node].parent))
    }

    /// For each block, the sum of `amount` over the lines inside it.
    pub fn totals(&self, amount: &dyn Fn(&Line) -> usize) -> Vec<usize> {
        let mut totals = vec![0; self.nodes.len()];
        self.lines.iter().for_each(|line| totals[line.block] += amount(line));
        for (index, node) in self.nodes.iter().enumerate().skip(1).rev() {
            totals[node.parent] += totals[index];
        }
        totals
    }

    /// For each node, whether it or an ancestor is `marked`.
    pub fn within(&self, marked: &dyn Fn(usize) -> bool) -> Vec<bool> {
        let mut within = vec![false; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            within[index] = within[node.parent] || marked(index);
        }
        within
    }
}

impl<'a> Node<'a> {
    pub fn name(&self) -> &'a str {
        self.element.value().name()
    }

    /// Quicker than [`ElementRef::attr`], which interns the name at each call.
    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        self.element.value().attrs().find(|&(key, _)| key == name).map(|(_, value)| value)
    }

    /// Where it leads, if it is a link.
    pub fn href(&self) -> Option<&'a str> {
        if self.name() == "a" { self.attribute("href") } else { None }
    }

    /// 1 for `<h1>`, up to 6.
    pub fn heading_level(&self) -> Option<u8> {
        match self.name().as_bytes() {
            [b'h', level @ b'1'..=b'6'] => Some(level - b'0'),
            _ => None,
        }
    }
}

impl Line {
    pub fn is_link(&self) -> bool {
        self.linked as f64 > LINK_LINE_SHARE * self.text.len() as f64 && !self.is_prose()
    }

    pub fn is_prose(&self) -> bool {
        self.unlinked() > PROSE_BYTES && PROSE_ONE_IN * self.unlinked() > self.text.len()
    }

    pub fn unlinked(&self) -> usize {
        self.text.len() - self.linked
    }
}
