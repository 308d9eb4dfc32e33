//! Finds the runs of words in one text that could stand alone as a label.

use std::ops::Range;

use super::MOST_WORDS;
use crate::text::{Corpus, Form, Gap, Role, Substance, TermId, Token};

/// Hyphens, dots and scripts without spaces put several tokens in a word.
const MOST_TOKENS: usize = 7;
const MOST_CONTENT_WORDS: usize = 4;
/// Of a whole page, only the first phrases are candidates.
const MOST_SPANS: usize = 400;
pub(super) const MOST_CHARACTERS: usize = 48;

/// One field of one result.
pub(super) struct Passage<'a> {
    pub corpus: &'a Corpus<'a>,
    pub tokens: &'a [Token],
    pub text: &'a str,
}

impl<'a> Passage<'a> {
    /// Visits each run that has a content word, and whose content words all pass `is_wanted`.
    pub fn each_span(
        &self,
        is_wanted: impl Fn(TermId) -> bool,
        mut visit: impl FnMut(Range<usize>),
    ) {
        let mut spans = 0;
        // A stretch of words that nothing parts, and whether any of them is a content word.
        let (mut start, mut has_content) = (0, false);
        for (index, token) in self.tokens.iter().enumerate() {
            let is_content = token.role == Role::Content;
            let is_barred = is_content && !is_wanted(token.term);
            if is_barred || token.gap >= Gap::Pause {
                if has_content {
                    self.each_span_within(start..index, &mut spans, &mut visit);
                }
                (start, has_content) = (index + usize::from(is_barred), false);
            }
            has_content |= is_content && !is_barred;
        }
        if has_content {
            self.each_span_within(start..self.tokens.len(), &mut spans, &mut visit);
        }
    }

    fn each_span_within(
        &self,
        stretch: Range<usize>,
        spans: &mut usize,
        visit: &mut impl FnMut(Range<usize>),
    ) {
        for first in stretch.clone() {
            if *spans >= MOST_SPANS || !self.may_start(first) {
                continue;
            }
            let mut content_words = 0;
            for last in first..stretch.end.min(first + MOST_TOKENS) {
                content_words += usize::from(self.tokens[last].role == Role::Content);
                if last > first && !self.continues(last) || content_words > MOST_CONTENT_WORDS {
                    break;
                }
                let span = first..last + 1;
                if content_words > 0
                    && self.may_end(last)
                    && is_short(self.spelling(&span), span.len())
                {
                    *spans += 1;
                    visit(span);
                }
            }
        }
    }

    #[inline(always)]
    pub fn spelling(&self, span: &Range<usize>) -> &'a str {
        &self.text[self.tokens[span.start].place().start..self.tokens[span.end - 1].place().end]
    }

    /// The words just before and after a span, where they could be more of the same name.
    pub fn neighbours(&self, span: &Range<usize>) -> [Option<TermId>; 2] {
        let before = self.joined(span.start, (0..span.start).rev());
        let after = self.joined(span.end - 1, span.end..self.tokens.len());
        [self.neighbour(before), self.neighbour(after)]
    }

    /// Whether a word that could be more of the same noun phrase follows a span.
    pub fn is_continued(&self, span: &Range<usize>) -> bool {
        self.tokens.get(span.end).is_some_and(|next| {
            next.gap <= Gap::Space
                && matches!(next.role, Role::Content | Role::Query)
                && !self.corpus.is_verb(next)
        })
    }

    /// The first few words of `outward` that no punctuation parts from the word at `edge`.
    fn joined(
        &self,
        edge: usize,
        outward: impl Iterator<Item = usize>,
    ) -> impl Iterator<Item = &Token> {
        let is_joined =
            move |&other: &usize| self.tokens[other + usize::from(other < edge)].gap <= Gap::Space;
        outward.take(MOST_TOKENS).take_while(is_joined).map(|other| &self.tokens[other])
    }

    /// A connector is looked past, since "Bank" is a piece of "Bank of England".
    fn neighbour<'t>(&self, mut words: impl Iterator<Item = &'t Token>) -> Option<TermId> {
        let word = words.find(|word| !self.corpus.is_connector(word))?;
        let is_filler = self.corpus.substance(word.term) == Substance::Filler;
        (word.role != Role::Stop && !is_filler).then_some(word.term)
    }

    fn may_start(&self, index: usize) -> bool {
        let token = &self.tokens[index];
        // A number belongs to what is before it, or is a count or a house number.
        let is_number = token.role == Role::Number && !self.is_attached(index + 1);
        !(is_number || token.form == Form::Version || self.is_attached(index))
            && self.may_be_outermost(index, index + 1, (0..index).rev())
    }

    fn may_end(&self, index: usize) -> bool {
        !self.is_attached(index + 1)
            && self.may_be_outermost(index, index, index + 1..self.tokens.len())
    }

    /// `inner_gap` is the gap toward the rest of the label, and `outward` the words on the other side, nearest first.
    fn may_be_outermost(
        &self,
        index: usize,
        inner_gap: usize,
        outward: impl Iterator<Item = usize>,
    ) -> bool {
        let token = &self.tokens[index];
        if !self.is_query_word(token) {
            return token.role != Role::Stop || self.is_attached(inner_gap);
        }
        // A label must not cut the query: "Woods Resort" is no name for "lake of the woods".
        let mut phrase = self.joined(index, outward);
        let next = phrase.find(|next| next.role != Role::Stop || self.is_query_word(next));
        !next.is_some_and(|next| self.is_query_word(next) && next.term != token.term)
    }

    /// Counts the stop words of a query that are more than its "of" and "the".
    fn is_query_word(&self, token: &Token) -> bool {
        const LONGEST_PARTICLE: usize = 4;
        let is_weighty =
            || token.place().len() > LONGEST_PARTICLE && self.corpus.is_in_query(token.term);
        token.role == Role::Query || token.role == Role::Stop && is_weighty()
    }

    /// Whether a word can be in a label with the one before it.
    fn continues(&self, index: usize) -> bool {
        let token = &self.tokens[index];
        match token.gap {
            Gap::Dot | Gap::Hyphen | Gap::Apostrophe => true,
            Gap::Space if token.role == Role::Stop => {
                let is_initial = token.place().len() == 1;
                is_initial
                    || self.corpus.is_connector(token)
                    || self.corpus.is_in_query(token.term)
                    || self.is_attached(index + 1)
            }
            Gap::Space => true,
            Gap::Pause | Gap::Divider => false,
        }
    }

    /// Whether a word is written as one with the word before it.
    #[inline(always)]
    fn is_attached(&self, index: usize) -> bool {
        self.tokens.get(index).is_some_and(|token| token.gap <= Gap::Hyphen)
    }
}

pub(super) fn is_short(text: &str, tokens: usize) -> bool {
    // Counting bytes is quicker than splitting, and settles nearly every phrase in ASCII.
    let has_few_spaces =
        || text.bytes().filter(|byte| !byte.is_ascii_graphic()).count() < MOST_WORDS;
    (text.len() <= MOST_CHARACTERS || text.chars().count() <= MOST_CHARACTERS)
        && (tokens <= 2 || has_few_spaces() || text.split_whitespace().nth(MOST_WORDS).is_none())
}
