//! What a result is compared by: its words, pairs of them, the words of its address, its page's keywords.

use rustc_hash::FxHashMap;

use crate::order::best_first;
use crate::subjects::Subjects;
use crate::text::{Field, Gap, Role, Rows, Substance, TermId, Token};

/// Weights are relative to a word of the snippet.
const TITLE_WEIGHT: f32 = 1.7;
const PATH_WEIGHT: f32 = 0.8;
const KEYWORD_WEIGHT: f32 = 1.7;
const PAIR_WEIGHT: f32 = 0.5;
/// A word beside a query word often names the sense, as in "desert locust".
const QUERY_PAIR_WEIGHT: f32 = 1.0;
const COMMON_WEIGHT: f32 = 0.6;
const VAGUE_WEIGHT: f32 = 0.2;
/// What a second mention adds.
const REPEAT_WEIGHT: f32 = 0.5;

/// How much of a title or snippet is compared.
const WORDS_READ: usize = 80;
/// A whole page counts as this many words, so that it weighs about as much as title and snippet.
const KEYWORDS: usize = 24;

/// An entry of a sparse matrix: a feature in a result's row, or a result in a feature's.
#[derive(Clone, Copy, Default)]
pub(in crate::storylines) struct Entry {
    pub index: u32,
    pub weight: f32,
}

/// A row for each of `results`, and the number of features. Terms keep their numbers; pairs follow.
pub(in crate::storylines) fn features(
    subjects: &Subjects,
    results: &[u32],
) -> (Rows<Entry>, usize) {
    const TYPICAL_FEATURES: usize = 24;
    let weights = vec![0.0; subjects.corpus.term_count()];
    let mut reader = Reader { subjects, pairs: FxHashMap::default(), weights, held: Vec::new() };
    reader.pairs.reserve(results.len() * TYPICAL_FEATURES / 4);
    let mut rows = Rows::with_capacity(results.len(), results.len() * TYPICAL_FEATURES);
    for &result in results {
        reader.read(result as usize);
        for index in reader.held.drain(..) {
            rows.push(Entry { index, weight: std::mem::take(&mut reader.weights[index as usize]) });
        }
        rows.end_row();
    }
    (rows, reader.weights.len())
}

struct Reader<'a> {
    subjects: &'a Subjects<'a>,
    pairs: FxHashMap<(TermId, TermId), u32>,
    /// The result being read: the weight of every feature, and the features that have one.
    weights: Vec<f32>,
    held: Vec<u32>,
}

impl Reader<'_> {
    fn read(&mut self, result: usize) {
        self.read_keywords(self.subjects.tokens(result, Field::Text));
        self.read_words(self.subjects.tokens(result, Field::Title), TITLE_WEIGHT);
        self.read_words(self.subjects.tokens(result, Field::Snippet), 1.0);
        for &Token { term, .. } in self.subjects.path(result) {
            self.add(term, PATH_WEIGHT * self.substance(term));
        }
    }

    fn read_words(&mut self, tokens: &[Token], weight: f32) {
        let tokens = &tokens[..tokens.len().min(WORDS_READ)];
        for token in tokens.iter().filter(|token| token.role == Role::Content) {
            self.add(token.term, weight * self.substance(token.term));
        }
        for pair in tokens.windows(2).filter(|pair| pair[1].gap <= Gap::Space) {
            let (first, second) = (pair[0].term, pair[1].term);
            let pair_weight = match (pair[0].role, pair[1].role) {
                (Role::Content, Role::Content) => {
                    PAIR_WEIGHT * self.shared(first) * self.shared(second)
                }
                (Role::Content, Role::Query) => QUERY_PAIR_WEIGHT * self.shared(first),
                (Role::Query, Role::Content) => QUERY_PAIR_WEIGHT * self.shared(second),
                _ => 0.0,
            };
            if pair_weight > 0.0 {
                let feature = *self.pairs.entry((first, second)).or_insert_with(|| {
                    self.weights.push(0.0);
                    self.weights.len() as u32 - 1
                });
                self.add(feature, weight * pair_weight);
            }
        }
    }

    /// Adds the terms that a page uses most and other results least. Must come first: it counts in `weights`.
    fn read_keywords(&mut self, tokens: &[Token]) {
        for token in tokens.iter().filter(|token| token.role == Role::Content) {
            if self.weights[token.term as usize] == 0.0 {
                self.held.push(token.term);
            }
            self.weights[token.term as usize] += 1.0;
        }
        if self.held.is_empty() {
            return;
        }
        let corpus = self.subjects.corpus;
        let terms = std::mem::take(&mut self.held);
        let score = |&term: &TermId| {
            let uses = std::mem::take(&mut self.weights[term as usize]);
            let share = corpus.holders(term).len() as f32 / (self.subjects.len() + 1) as f32;
            uses * self.substance(term) * (1.0 - share)
        };
        let scores: Vec<_> = terms.iter().map(score).collect();
        let order = best_first(scores.iter().copied());
        let shared = order.iter().filter(|&&index| corpus.holders(terms[index]).len() > 1);
        for &index in shared.take(KEYWORDS) {
            self.add(terms[index], KEYWORD_WEIGHT * (scores[index] / scores[order[0]]).sqrt());
        }
    }

    #[inline(always)]
    fn add(&mut self, feature: u32, weight: f32) {
        let known = &mut self.weights[feature as usize];
        if *known == 0.0 {
            self.held.push(feature);
        }
        let (less, more) = if *known < weight { (*known, weight) } else { (weight, *known) };
        *known = more + REPEAT_WEIGHT * less;
    }

    #[inline(always)]
    fn substance(&self, term: TermId) -> f32 {
        match self.subjects.corpus.substance(term) {
            Substance::Telling => 1.0,
            Substance::Common => COMMON_WEIGHT,
            Substance::Vague | Substance::Filler => VAGUE_WEIGHT,
        }
    }

    /// As `substance`, but zero for a term that only one result has.
    #[inline(always)]
    fn shared(&self, term: TermId) -> f32 {
        if self.subjects.corpus.holders(term).len() > 1 { self.substance(term) } else { 0.0 }
    }
}
