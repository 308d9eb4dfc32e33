//! Walks a document once, without recursion, to make its outline.

use ego_tree::iter::Edge;
use scraper::ElementRef;

use super::{Line, Node, Outline, Run, formulas, hints, notices, pardon};

pub(super) fn outline(root: ElementRef) -> Outline {
    let outline =
        Outline { nodes: Vec::new(), text: String::new(), lines: Vec::new(), runs: Vec::new() };
    let mut builder = Builder { outline, open: Vec::new(), gap: Gap::Break };
    let mut skipped = None;
    for edge in root.traverse() {
        match edge {
            Edge::Close(node) if skipped == Some(node.id()) => skipped = None,
            _ if skipped.is_some() => {}
            Edge::Open(node) => match (ElementRef::wrap(node), node.value().as_text()) {
                (Some(element), _)
                    if is_unread(element.value().name()) || formulas::is_second_form(element) =>
                {
                    skipped = Some(node.id());
                }
                (Some(element), _) => builder.open(element),
                (_, Some(text)) => builder.write(text),
                _ => {}
            },
            Edge::Close(node) if node.value().is_element() => builder.close(),
            Edge::Close(_) => {}
        }
    }
    let mut outline = builder.outline;
    let prose = outline.totals(&|line| if line.is_prose() { line.text.len() } else { 0 });
    pardon::pardon(&mut outline, &prose);
    notices::mark_notices(&mut outline, &prose);
    outline
}

/// What is owed before the next word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    None,
    Space,
    Break,
}

#[derive(Clone, Copy, Default)]
struct OpenElement {
    node: usize,
    block: usize,
    in_link: bool,
    preformatted: bool,
    in_code: bool,
}

struct Builder<'a> {
    outline: Outline<'a>,
    open: Vec<OpenElement>,
    gap: Gap,
}

impl<'a> Builder<'a> {
    fn innermost(&self) -> OpenElement {
        self.open.last().copied().unwrap_or_default()
    }

    fn open(&mut self, element: ElementRef<'a>) {
        let (parent, index) = (self.innermost(), self.outline.nodes.len());
        let start = self.outline.text.len();
        let name = element.value().name();
        let part = hints::part_of(element, parent.in_code || name == "code");
        let node = Node { element, parent: parent.node, end: 0, text: start..start, part };
        let is_block = is_block(name);
        if is_block {
            self.gap = Gap::Break;
        }
        self.open.push(OpenElement {
            node: index,
            block: if is_block { index } else { parent.block },
            in_link: parent.in_link || node.href().is_some(),
            preformatted: parent.preformatted || name == "pre",
            in_code: parent.in_code || matches!(name, "pre" | "code"),
        });
        self.outline.nodes.push(node);
    }

    fn close(&mut self) {
        let Some(closed) = self.open.pop() else { return };
        self.outline.nodes[closed.node].end = self.outline.nodes.len();
        self.outline.nodes[closed.node].text.end = self.outline.text.len();
        if closed.block == closed.node {
            self.gap = Gap::Break;
        }
    }

    fn write(&mut self, text: &str) {
        if !self.innermost().preformatted {
            return self.write_run(text);
        }
        for line in text.split_inclusive('\n') {
            self.write_run(line);
            if line.ends_with('\n') {
                self.gap = Gap::Break;
            }
        }
    }

    fn write_run(&mut self, text: &str) {
        let start = self.outline.text.len();
        for (index, word) in text.split(char::is_whitespace).enumerate() {
            if index > 0 {
                self.gap = self.gap.max(Gap::Space);
            }
            if !word.is_empty() {
                self.pay_gap();
                self.outline.text.push_str(word);
            }
        }
        let (end, within) = (self.outline.text.len(), self.innermost());
        if let Some(line) = self.outline.lines.last_mut().filter(|_| end > start) {
            line.text.end = end;
            line.linked += if within.in_link { end - start.max(line.text.start) } else { 0 };
            let line = self.outline.lines.len() - 1;
            self.outline.runs.push(Run {
                text: start..end,
                node: within.node,
                line,
                in_link: within.in_link,
            });
        }
    }

    fn pay_gap(&mut self) {
        match std::mem::replace(&mut self.gap, Gap::None) {
            Gap::None => {}
            Gap::Space => self.outline.text.push(' '),
            Gap::Break => {
                self.outline.text.push('\n');
                let (start, block) = (self.outline.text.len(), self.innermost().block);
                self.outline.lines.push(Line { text: start..start, block, linked: 0 });
            }
        }
    }
}

#[rustfmt::skip]
fn is_unread(name: &str) -> bool {
    matches!(name,
        "annotation" | "annotation-xml" | "audio" | "canvas" | "datalist" | "head" | "iframe"
        | "noembed" | "noframes" | "noscript" | "object" | "rp" | "rt" | "script" | "select" | "style"
        | "svg" | "template" | "textarea" | "title" | "video")
}

#[rustfmt::skip]
fn is_block(name: &str) -> bool {
    matches!(name,
        "address" | "article" | "aside" | "blockquote" | "body" | "br" | "caption" | "center" | "dd"
        | "details" | "dialog" | "dir" | "div" | "dl" | "dt" | "fieldset" | "figcaption" | "figure"
        | "footer" | "form" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "header" | "hr" | "html"
        | "li" | "main" | "menu" | "nav" | "ol" | "p" | "pre" | "section" | "summary" | "table"
        | "td" | "th" | "tr" | "ul")
}
