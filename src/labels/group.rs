//! What the members of the group being named have in common.

use crate::order::best_first;
use crate::subjects::Subjects;
use crate::text::{Field, Role, TermId};

/// A label is chosen from this many members, spread over the group.
const MEMBERS_READ: usize = 16;
const MOST_COVERAGE_OUTSIDE: f32 = 0.6;

/// A bit for each member that was read.
pub(super) type Members = u32;

/// Which members have something, anywhere and in their titles.
#[derive(Clone, Copy, Default)]
pub(super) struct Holders {
    pub anywhere: Members,
    pub in_title: Members,
}

/// What is being named.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// A meaning or an event, which several sources tell.
    Story,
    /// A way to narrow a search. It may be one site, and has less need of the query's words.
    Aspect,
}

pub(super) struct Group<'a> {
    pub subjects: &'a Subjects<'a>,
    /// The members that were read.
    pub members: Vec<usize>,
    pub purpose: Purpose,
    size: usize,
    /// For each term.
    holders: Vec<Holders>,
    /// The terms that have holders.
    terms: Vec<TermId>,
}

impl<'a> Group<'a> {
    pub fn new(subjects: &'a Subjects<'a>, purpose: Purpose) -> Self {
        let holders = vec![Holders::default(); subjects.corpus.term_count()];
        Self { subjects, members: Vec::new(), purpose, size: 0, holders, terms: Vec::new() }
    }

    /// Starts over with `results`.
    pub fn read(&mut self, results: &[usize]) {
        self.terms.drain(..).for_each(|term| self.holders[term as usize] = Holders::default());
        let count = results.len().min(MEMBERS_READ);
        self.size = results.len();
        self.members.clear();
        self.members.extend((0..count).map(|index| results[index * results.len() / count]));
        for (index, &member) in self.members.iter().enumerate() {
            for field in Field::ALL {
                let in_title = Members::from(field == Field::Title) << index;
                for token in self.subjects.tokens(member, field) {
                    if token.role == Role::Content {
                        let holders = &mut self.holders[token.term as usize];
                        if holders.anywhere == 0 {
                            self.terms.push(token.term);
                        }
                        holders.anywhere |= 1 << index;
                        holders.in_title |= in_title;
                    }
                }
            }
        }
    }

    #[inline(always)]
    pub fn holders(&self, term: TermId) -> Holders {
        self.holders[term as usize]
    }

    /// The share of the group that `members` are.
    pub fn share(&self, members: Members) -> f32 {
        members.count_ones() as f32 / self.members.len() as f32
    }

    /// The share of all results with `term` that are in the group.
    pub fn precision(&self, term: TermId) -> f32 {
        let inside = self.share(self.holders(term).anywhere) * self.size as f32;
        (inside / self.subjects.corpus.holders(term).len() as f32).min(1.0)
    }

    /// Whether most results outside the group have `term` too, so that it sets nothing apart.
    pub fn is_everywhere(&self, term: TermId) -> bool {
        let outside =
            self.subjects.corpus.holders(term).len() as f32 * (1.0 - self.precision(term));
        outside > MOST_COVERAGE_OUTSIDE * (self.subjects.len() - self.size) as f32
    }

    /// Whether the group is most of the results.
    pub fn is_whole(&self) -> bool {
        2 * self.size > self.subjects.len()
    }

    /// The most members that any term that can stand alone has.
    pub fn most_holders(&self) -> u32 {
        let corpus = self.subjects.corpus;
        let counts =
            self.terms.iter().map(|&term| (term, self.holders(term).anywhere.count_ones()));
        counts.fold(0, |most, (term, count)| {
            if count > most && corpus.substance(term).stands_alone() { count } else { most }
        })
    }

    /// The terms that several members have and few other results, the most telling first.
    pub fn telling_terms(&self, most: usize) -> Vec<TermId> {
        let corpus = self.subjects.corpus;
        let is_shared = |&term: &TermId| {
            self.holders(term).anywhere.count_ones() > 1 && corpus.substance(term).stands_alone()
        };
        let terms: Vec<_> = self.terms.iter().copied().filter(is_shared).collect();
        let worth = |&term: &TermId| {
            let Holders { anywhere, in_title } = self.holders(term);
            (self.share(anywhere) + self.share(in_title)) * self.precision(term)
        };
        best_first(terms.iter().map(worth))
            .into_iter()
            .take(most)
            .map(|index| terms[index])
            .collect()
    }
}
