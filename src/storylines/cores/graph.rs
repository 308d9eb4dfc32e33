//! The bipartite graph of results and the terms that may enter a signature.

use std::ops::{Index, IndexMut};

use crate::subjects::Subjects;
use crate::text::{Rows, TermId};

/// A term in more of the results than this is as good as a query word.
const EVERYWHERE_PERCENT: usize = 85;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Results,
    Terms,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Results, Self::Terms];

    pub fn other(self) -> Self {
        match self {
            Self::Results => Self::Terms,
            Self::Terms => Self::Results,
        }
    }
}

/// One value for each side of the graph. The paper's conditions read the same from both.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(in crate::storylines) struct Sides<T> {
    pub results: T,
    pub terms: T,
}

impl<T> Index<Side> for Sides<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        match side {
            Side::Results => &self.results,
            Side::Terms => &self.terms,
        }
    }
}

impl<T> IndexMut<Side> for Sides<T> {
    fn index_mut(&mut self, side: Side) -> &mut T {
        match side {
            Side::Results => &mut self.results,
            Side::Terms => &mut self.terms,
        }
    }
}

/// The neighbours of each vertex.
pub(in crate::storylines) struct Graph(Sides<Rows<u32>>);

impl Graph {
    /// A term gets no edges if it is vague, or if only one source or nearly every result uses it.
    pub fn new(subjects: &Subjects) -> Self {
        let Subjects { corpus, sources, .. } = subjects;
        let mut terms = Rows::with_capacity(corpus.term_count(), corpus.term_count());
        for term in 0..corpus.term_count() as TermId {
            let holders = corpus.holders(term);
            let is_everywhere = 100 * holders.len() > EVERYWHERE_PERCENT * subjects.len();
            if sources.are_several(holders)
                && !is_everywhere
                && corpus.substance(term).stands_alone()
            {
                holders.iter().for_each(|&result| terms.push(result));
            }
            terms.end_row();
        }
        Self(Sides { results: terms.inverted(subjects.len()), terms })
    }

    pub(super) fn count(&self, side: Side) -> usize {
        self.0[side].len()
    }

    /// Ascending.
    pub(super) fn neighbours(&self, side: Side, vertex: u32) -> &[u32] {
        &self.0[side][vertex as usize]
    }

    pub(super) fn degree(&self, side: Side, vertex: u32) -> usize {
        self.neighbours(side, vertex).len()
    }
}
