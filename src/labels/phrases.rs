//! Counts the phrases of a group's members.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::group::{Group, Holders, Members, Purpose};
use super::spans::Passage;
use crate::text::{Field, TermId, Token};

/// Spreads the terms of a phrase over 64 bits, the same on every platform.
const KEY_FACTOR: u64 = 0x9e37_79b9_7f4a_7c15;
/// How many words to each side tell one sentence from another.
const CONTEXT: usize = 2;
/// The spelling is chosen among this many occurrences.
const SPELLINGS_COMPARED: usize = 12;

/// Some sentences are alike by chance, and some share a bit.
const WITNESSES_PER_CONTEXT: f32 = 1.3;

/// A sequence of terms, however it is spelled.
pub(super) struct Phrase<'a> {
    /// The first occurrence.
    pub tokens: &'a [Token],
    pub text: &'a str,
    /// The members that have the words together.
    pub holders: Holders,
    /// The first member from each source that uses it.
    pub sources: Members,
    /// A bit for each different run of words around it, outside titles.
    contexts: u64,
    occurrences: u32,
    /// The occurrences that another word of the same phrase follows.
    continued: u32,
    /// On each side, the word that most often stands there.
    neighbours: [Majority; 2],
}

#[derive(Default)]
pub(super) struct Phrases<'a> {
    phrases: Vec<Phrase<'a>>,
    /// From the hash of a phrase's terms to its index.
    indexes: FxHashMap<u64, u32>,
    occurrences: Vec<(usize, &'a str)>,
}

struct Witness {
    holders: Holders,
    source: Members,
}

impl<'a> Phrases<'a> {
    /// Starts over with the phrases of a group whose content words all pass `is_wanted`.
    pub fn collect(&mut self, group: &Group<'a>, is_wanted: impl Fn(TermId) -> bool) {
        let (subjects, members) = (group.subjects, &group.members);
        let (corpus, sources) = (subjects.corpus, &subjects.sources);
        self.phrases.clear();
        self.indexes.clear();
        self.occurrences.clear();
        for (index, &member) in members.iter().enumerate() {
            let first_of_source =
                members.iter().position(|&other| sources.source(other) == sources.source(member));
            let site_name = subjects
                .site_name(member)
                .filter(|_| group.purpose == Purpose::Story || sources.is_site_search());
            for field in Field::ALL {
                let passage = Passage {
                    corpus,
                    tokens: subjects.tokens(member, field),
                    text: corpus.text(member, field),
                };
                let in_title = Members::from(field == Field::Title) << index;
                let witness = Witness {
                    holders: Holders { anywhere: 1 << index, in_title },
                    source: 1 << first_of_source.unwrap_or(index),
                };
                passage.each_span(
                    |term| is_wanted(term) && Some(term) != site_name,
                    |span| self.add(&passage, span, &witness),
                );
            }
        }
    }

    pub fn all(&self) -> &[Phrase<'a>] {
        &self.phrases
    }

    pub fn spelling(&self, phrase: usize) -> &'a str {
        let occurrences = self.occurrences.iter().filter(|occurrence| occurrence.0 == phrase);
        let texts: Vec<_> =
            occurrences.map(|occurrence| occurrence.1).take(SPELLINGS_COMPARED).collect();
        best_spelling(&texts)
    }

    fn add(&mut self, passage: &Passage<'a>, span: Range<usize>, witness: &Witness) {
        let (text, neighbours) = (passage.spelling(&span), passage.neighbours(&span));
        let context = key_of(
            &passage.tokens
                [span.start.saturating_sub(CONTEXT)..passage.tokens.len().min(span.end + CONTEXT)],
        );
        let is_continued = passage.is_continued(&span);
        let tokens = &passage.tokens[span];
        let id = *self.indexes.entry(key_of(tokens)).or_insert(self.phrases.len() as u32) as usize;
        if id == self.phrases.len() {
            self.phrases.push(Phrase {
                tokens,
                text,
                holders: Holders::default(),
                sources: 0,
                contexts: 0,
                occurrences: 0,
                continued: 0,
                neighbours: Default::default(),
            });
        }
        self.occurrences.push((id, text));
        let phrase = &mut self.phrases[id];
        phrase.holders.anywhere |= witness.holders.anywhere;
        phrase.holders.in_title |= witness.holders.in_title;
        phrase.sources |= witness.source;
        phrase.contexts |=
            u64::from(witness.holders.in_title == 0) << (context.wrapping_mul(KEY_FACTOR) >> 58);
        phrase.occurrences += 1;
        phrase.continued += u32::from(is_continued);
        phrase.neighbours.iter_mut().zip(neighbours).for_each(|(side, word)| side.vote(word));
    }
}

fn key_of(tokens: &[Token]) -> u64 {
    tokens
        .iter()
        .fold(0, |key, token| key.wrapping_mul(KEY_FACTOR).wrapping_add(u64::from(token.term) + 1))
}

impl Phrase<'_> {
    /// The share of its holders that do not merely repeat a sentence, as reprints and templates do.
    pub fn independence(&self) -> f32 {
        let witnesses = self.holders.in_title.count_ones() as f32
            + WITNESSES_PER_CONTEXT * self.contexts.count_ones() as f32;
        (witnesses / self.holders.anywhere.count_ones() as f32).min(1.0)
    }

    /// Whether it is mostly part of a longer phrase, as "York" is of "New York".
    pub fn is_fragment(&self) -> bool {
        self.neighbours
            .iter()
            .any(|side| side.leader.is_some() && 3 * side.lead >= self.occurrences)
    }

    /// Whether it never ends a phrase, as an adjective does not.
    pub fn runs_on(&self) -> bool {
        self.continued == self.occurrences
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

/// The commonest of some wordings, in the letter case that suits a heading best.
pub(super) fn best_spelling<'a>(texts: &[&'a str]) -> &'a str {
    let rank = |text: &&str| {
        let alike = texts.iter().filter(|other| other.eq_ignore_ascii_case(text)).count();
        let same = texts.iter().filter(|other| *other == text).count();
        (!is_shouted(text), alike, text.starts_with(char::is_uppercase), same)
    };
    let mut distinct = Vec::new();
    for &text in texts {
        if !distinct.contains(&text) {
            distinct.push(text);
        }
    }
    distinct.into_iter().rev().max_by_key(rank).unwrap_or_default()
}

/// In capitals, and too long for an acronym.
fn is_shouted(text: &str) -> bool {
    const LONGEST_ACRONYM: usize = 4;
    text.split(' ')
        .any(|word| word.chars().count() > LONGEST_ACRONYM && word.chars().all(char::is_uppercase))
}
