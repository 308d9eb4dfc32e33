//! Whether a link stands where an extra can.

use crate::serp::ads;
use crate::serp::outline::Outline;
use crate::serp::record::Record;
use crate::serp::rule::Css;
use crate::serp::text;

/// The label of a block is among its first nodes.
const LABEL_NODES: usize = 24;
const LONGEST_LABEL: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    Shown,
    Hidden,
    /// In a result, an advertisement, or a part that the rule skips.
    Barred,
}

/// Judges each element once, since links share most of their ancestors.
pub(super) struct Places<'p> {
    outline: &'p Outline<'p>,
    records: &'p [Record],
    skip: &'p Css,
    known: Vec<Option<Place>>,
}

impl<'p> Places<'p> {
    pub fn new(outline: &'p Outline<'p>, records: &'p [Record], skip: &'p Css) -> Self {
        Self { outline, records, skip, known: vec![None; outline.all().len()] }
    }

    pub fn of(&mut self, link: usize) -> Place {
        let unknown: Vec<usize> =
            self.outline.lineage(link).take_while(|&node| self.known[node].is_none()).collect();
        let outermost = unknown.last().map_or(link, |&node| self.outline[node].parent);
        let mut place = self.known[outermost].unwrap_or(Place::Shown);
        for &node in unknown.iter().rev() {
            if place != Place::Barred {
                place = place.max(self.own(node));
            }
            self.known[node] = Some(place);
        }
        place
    }

    fn own(&self, node: usize) -> Place {
        let outline = self.outline;
        let next = self.records.partition_point(|record| record.extent.end <= node);
        match self.records.get(next).map(|record| record.extent.start) {
            Some(start) if start <= node => Place::Barred,
            _ if outline.matches(node, self.skip) => Place::Barred,
            start
                if start.is_none_or(|start| start >= outline[node].end)
                    && self.is_headed_as_ad(node) =>
            {
                Place::Barred
            }
            _ if text::is_unseen(&outline[node]) => Place::Hidden,
            _ => Place::Shown,
        }
    }

    /// One label may stand over a whole block of advertisements.
    fn is_headed_as_ad(&self, block: usize) -> bool {
        let mut texts = self
            .outline
            .subtree(block)
            .take(LABEL_NODES)
            .map(|node| self.outline[node].text.trim());
        let first = texts.find(|text| !text.is_empty());
        first.is_some_and(|text| text.len() <= LONGEST_LABEL && ads::is_label(&text.to_lowercase()))
    }
}
