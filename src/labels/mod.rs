//! Names groups of results with a phrase that their members use.

mod merit;
mod phrases;
mod spans;

use phrases::Phrases;

use crate::order::best_first;
use crate::subjects::Subjects;
use crate::subjects::write_terms;
use crate::text::{Corpus, Field, Interner, Role, Substance, Token, without_particle};

/// A label is chosen from this many members, spread over the group.
const MEMBERS_READ: usize = 24;
/// For a group without any phrase: how much of a title stands in, in characters.
const FALLBACK_LENGTH: usize = 60;

/// One readable label for each group, different from its siblings' unless the groups have no other words.
pub(crate) fn label_groups(corpus: &Corpus, groups: &[Vec<usize>]) -> Vec<String> {
    let subjects = Subjects::new(corpus);
    let mut labeller = Labeller::new(&subjects);
    let label = |group: &Vec<usize>| {
        labeller.shared_phrase(group).or_else(|| labeller.label(group, 1)).unwrap_or_else(|| {
            let title = group.first().map_or("", |&first| corpus.text(first, Field::Title));
            title.chars().take(FALLBACK_LENGTH).collect()
        })
    };
    groups.iter().map(label).collect()
}

/// Labels one group after another, never twice alike.
pub(crate) struct Labeller<'a> {
    subjects: &'a Subjects<'a>,
    phrases: Phrases<'a>,
    /// For each term, how many of the members being read hold it.
    holders: Vec<u8>,
    /// The content terms of each label so far.
    used: Interner,
}

impl<'a> Labeller<'a> {
    pub fn new(subjects: &'a Subjects<'a>) -> Self {
        let holders = vec![0; subjects.corpus.term_count()];
        Self {
            subjects,
            phrases: Phrases::default(),
            holders,
            used: Interner::with_capacity(MEMBERS_READ),
        }
    }

    /// The best unused phrase of words that several members have.
    pub fn shared_phrase(&mut self, group: &[usize]) -> Option<String> {
        self.label(group, 2)
    }

    /// The best unused phrase whose words are each in `least_holders` members.
    fn label(&mut self, group: &[usize], least_holders: u8) -> Option<String> {
        let corpus = self.subjects.corpus;
        let step = group.len().div_ceil(MEMBERS_READ).max(1);
        let members: Vec<_> = group.iter().copied().step_by(step).collect();
        let terms = || members.iter().flat_map(|&member| corpus.terms(member));

        terms().for_each(|&term| self.holders[term as usize] += 1);
        self.phrases.collect(self.subjects, &members, |term| {
            self.holders[term as usize] >= least_holders
                && corpus.substance(term) != Substance::Filler
        });
        let group = merit::Group {
            corpus,
            holders: &self.holders,
            scale: group.len() as f32 / members.len() as f32,
        };
        let merits: Vec<_> = self.phrases.all().iter().map(|phrase| group.merit(phrase)).collect();
        terms().for_each(|&term| self.holders[term as usize] = 0);

        let mut ranked =
            best_first(merits.iter().copied()).into_iter().take_while(|&index| merits[index] > 0.0);
        let best = ranked.find(|&index| self.claim(self.phrases.all()[index].tokens))?;
        Some(without_particle(self.phrases.spelling(best)).to_owned())
    }

    /// Reserves the content terms of a phrase, unless a sibling's label has the same.
    fn claim(&mut self, tokens: &[Token]) -> bool {
        let corpus = self.subjects.corpus;
        let counts = |token: &&Token| {
            token.role == Role::Content && corpus.substance(token.term).stands_alone()
        };
        let mut key = String::new();
        write_terms(&mut key, &tokens.iter().filter(counts).copied().collect::<Vec<_>>());
        let known = self.used.len();
        self.used.intern(&key) as usize == known
    }
}
