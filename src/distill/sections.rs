//! Describes the regions of a page that scored, so that a person can be taken to them.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::Section;
use super::context::line_of;
use super::links::{Link, LinkedPage, Scope};
use super::ranking::{Numbering, best_first};
use super::relevance::LIST_BYTES_PER_LINK;
use crate::html::selector_of;
use crate::page::Outline;
use crate::segment::Segmentation;
use crate::text::clip;

/// How much of a section's text is reported.
const TEXT_BYTES: usize = 500;
/// An id this many nodes, and bytes of text, before a section still opens the page at it.
const ID_NODES: usize = 20;
const ID_BYTES: usize = 120;
/// How much of a section's first line a text directive quotes.
const DIRECTIVE_WORDS: usize = 8;
const DIRECTIVE_BYTES: usize = 300;
const ESCAPED_IN_ID: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

/// The best `most` sections, best first.
pub(super) fn sections(page: &LinkedPage, cut: &Segmentation, most: usize) -> Vec<Section> {
    let drafts = drafts(page, cut);
    let scores: Vec<f64> = drafts.iter().map(|draft| draft.score).collect();
    best_first(&scores).into_iter().take(most).map(|index| drafts[index].describe(page)).collect()
}

/// A region that is a list is one section; a region that is an article gives one for each paragraph
/// with links.
fn drafts<'a>(page: &'a LinkedPage, cut: &Segmentation) -> Vec<Draft<'a>> {
    let mut drafts: Vec<Draft> = Vec::new();
    let region_of = |link: &Link| cut.region_of[link.leaf];
    for links in page.links.chunk_by(|a, b| region_of(a) == region_of(b)) {
        let region = region_of(&links[0]).map(|region| cut.regions[region]);
        let Some(region) = region.filter(|region| region.score > 0.0) else { continue };
        let whole = page.elements[region.node];
        let is_article = page.scope != Scope::OtherHosts
            && page.outline.nodes[whole].text.len() > LIST_BYTES_PER_LINK * links.len();
        if links.len() > 1 && !is_article {
            drafts.push(Draft {
                element: whole,
                score: region.score,
                links: links.iter().collect(),
            });
            continue;
        }
        for link in links {
            let (element, score) =
                (setting(&page.outline, link), region.score / links.len() as f64);
            match drafts.last_mut().filter(|last| last.element == element) {
                Some(last) => {
                    last.score += score;
                    last.links.push(link);
                }
                None => drafts.push(Draft { element, score, links: vec![link] }),
            }
        }
    }
    drafts
}

struct Draft<'a> {
    element: usize,
    score: f64,
    links: Vec<&'a Link>,
}

impl Draft<'_> {
    fn describe(&self, page: &LinkedPage) -> Section {
        let outline = &page.outline;
        let text = match outline.text_of(self.element) {
            "" => page.anchor_text(self.links[0]),
            text => text,
        };
        let mut seen = Numbering::default();
        let addresses = self.links.iter().map(|link| link.url.to_string());
        Section {
            selector: selector_of(outline.nodes[self.element].element),
            text: clip(text, TEXT_BYTES).to_owned(),
            links: addresses.filter(|address| seen.is_new(address)).collect(),
            fragment: nearby_id(outline, self.element).or_else(|| directive(outline, self.element)),
        }
    }
}

/// What to show for a link that stands alone: the paragraph it is in, or its entry in a list.
fn setting(outline: &Outline, link: &Link) -> usize {
    let paragraph = line_of(outline, link).filter(|line| {
        line.is_prose()
            && outline.holds(line.block, link.entry)
            && outline.text_of(line.block).len() == line.text.len()
    });
    paragraph.map_or(link.entry, |line| line.block)
}

fn nearby_id(outline: &Outline, element: usize) -> Option<String> {
    let start = outline.nodes[element].text.start;
    let before = outline.nodes[..=element].iter().rev().take(ID_NODES);
    let near = before.take_while(|node| start - node.text.start <= ID_BYTES);
    let mut ids = near.filter(|node| !node.part.is_apart()).filter_map(|node| {
        node.attribute("id").or_else(|| node.attribute("name").filter(|_| node.name() == "a"))
    });
    let id = ids.find(|id| (1..DIRECTIVE_BYTES).contains(&id.len()))?;
    Some(utf8_percent_encode(id, ESCAPED_IN_ID).to_string())
}

/// A directive matches whole words within one block.
fn directive(outline: &Outline, element: usize) -> Option<String> {
    let line = clip(outline.text_of(element), DIRECTIVE_BYTES).lines().next()?;
    let end = line.match_indices(' ').nth(DIRECTIVE_WORDS - 1).map_or(line.len(), |(at, _)| at);
    Some(format!(":~:text={}", utf8_percent_encode(&line[..end], NON_ALPHANUMERIC)))
}
