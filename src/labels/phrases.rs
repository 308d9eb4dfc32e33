//! Counts the phrases of a group's members.

use std::ops::Range;

use super::spans::Passage;
use crate::subjects::Subjects;
use crate::subjects::write_terms;
use crate::text::{Field, Interner, TermId, Token};

/// What a member adds to a phrase's support, against 1 for a snippet of a new source.
const TITLE_SUPPORT: f32 = 1.3;
const TEXT_SUPPORT: f32 = 0.5;
const SAME_SOURCE_SUPPORT: f32 = 0.25;
/// The spelling is chosen among this many occurrences.
const SPELLINGS_COMPARED: usize = 12;

/// A sequence of terms, however it is spelled.
pub(super) struct Phrase<'a> {
    /// The first occurrence.
    pub tokens: &'a [Token],
    pub text: &'a str,
    /// About the number of sources that use it.
    pub support: f32,
    pub members: u32,
    pub is_in_a_title: bool,
    occurrences: u32,
    /// On each side, the word that most often stands there.
    neighbours: [Majority; 2],
    last_member: Option<usize>,
    /// A bit for each source that uses it.
    sources: u32,
}

#[derive(Default)]
pub(super) struct Phrases<'a> {
    phrases: Vec<Phrase<'a>>,
    occurrences: Vec<(usize, &'a str)>,
    key: String,
}

struct Witness {
    member: usize,
    source_bit: u32,
    field: Field,
}

impl<'a> Phrases<'a> {
    /// Starts over with the phrases of at most 32 `members` whose content words all pass `is_wanted`.
    pub fn collect(
        &mut self,
        subjects: &Subjects<'a>,
        members: &[usize],
        is_wanted: impl Fn(TermId) -> bool,
    ) {
        const PHRASES_PER_MEMBER: usize = 12;
        let Subjects { corpus, sources, .. } = subjects;
        let mut keys = Interner::with_capacity(PHRASES_PER_MEMBER * members.len());
        self.phrases.clear();
        self.occurrences.clear();
        for &member in members {
            let first_of_source =
                members.iter().position(|&other| sources.source(other) == sources.source(member));
            let source_bit = 1 << first_of_source.unwrap_or(0);
            let site_name = subjects.site_name(member);
            for field in Field::ALL {
                let passage = Passage {
                    corpus,
                    tokens: subjects.tokens(member, field),
                    text: corpus.text(member, field),
                };
                let witness = Witness { member, source_bit, field };
                passage.each_span(
                    |term| is_wanted(term) && Some(term) != site_name,
                    |span| self.add(&mut keys, &passage, span, &witness),
                );
            }
        }
    }

    pub fn all(&self) -> &[Phrase<'a>] {
        &self.phrases
    }

    /// The commonest wording of a phrase, in the letter case that suits a heading best.
    pub fn spelling(&self, phrase: usize) -> &'a str {
        let occurrences = self.occurrences.iter().filter(|occurrence| occurrence.0 == phrase);
        let texts: Vec<_> =
            occurrences.map(|occurrence| occurrence.1).take(SPELLINGS_COMPARED).collect();
        let rank = |text: &&str| {
            let alike = texts.iter().filter(|other| other.eq_ignore_ascii_case(text)).count();
            let same = texts.iter().filter(|other| *other == text).count();
            (!is_shouted(text), alike, text.starts_with(char::is_uppercase), same)
        };
        texts.iter().copied().rev().max_by_key(rank).unwrap_or_default()
    }

    fn add(
        &mut self,
        keys: &mut Interner,
        passage: &Passage<'a>,
        span: Range<usize>,
        witness: &Witness,
    ) {
        let (text, neighbours) = (passage.spelling(&span), passage.neighbours(&span));
        let tokens = &passage.tokens[span];
        self.key.clear();
        write_terms(&mut self.key, tokens);
        let id = keys.intern(&self.key) as usize;
        if id == self.phrases.len() {
            self.phrases.push(Phrase {
                tokens,
                text,
                support: 0.0,
                members: 0,
                is_in_a_title: false,
                occurrences: 0,
                neighbours: Default::default(),
                last_member: None,
                sources: 0,
            });
        }
        self.occurrences.push((id, text));
        self.phrases[id].count(neighbours, witness);
    }
}

impl Phrase<'_> {
    /// Whether it is mostly part of a longer phrase, as "York" is of "New York".
    pub fn is_fragment(&self) -> bool {
        self.neighbours
            .iter()
            .any(|side| side.leader.is_some() && 3 * side.lead >= self.occurrences)
    }

    fn count(&mut self, neighbours: [Option<TermId>; 2], witness: &Witness) {
        self.occurrences += 1;
        self.neighbours.iter_mut().zip(neighbours).for_each(|(side, word)| side.vote(word));
        if self.last_member.replace(witness.member) == Some(witness.member) {
            return;
        }
        let support = match witness.field {
            Field::Title => TITLE_SUPPORT,
            Field::Snippet => 1.0,
            Field::Text => TEXT_SUPPORT,
        };
        self.support += if self.sources & witness.source_bit == 0 {
            support
        } else {
            support * SAME_SOURCE_SUPPORT
        };
        self.members += 1;
        self.sources |= witness.source_bit;
        self.is_in_a_title |= witness.field == Field::Title;
    }
}

/// Boyer and Moore's majority vote. A word with two thirds of the votes leads by a third of them.
#[derive(Default)]
struct Majority {
    leader: Option<TermId>,
    lead: u32,
}

impl Majority {
    fn vote(&mut self, word: Option<TermId>) {
        if self.lead == 0 {
            self.leader = word;
        }
        self.lead = if self.leader == word { self.lead + 1 } else { self.lead - 1 };
    }
}

/// In capitals, and too long for an acronym.
fn is_shouted(text: &str) -> bool {
    const LONGEST_ACRONYM: usize = 4;
    text.split(' ')
        .any(|word| word.chars().count() > LONGEST_ACRONYM && word.chars().all(char::is_uppercase))
}
