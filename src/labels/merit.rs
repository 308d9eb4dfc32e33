//! How good a label a phrase would make.

use super::phrases::Phrase;
use crate::text::{Corpus, Gap, Role, Substance, Token};

/// What the content words after the best one add, as a share of their own worth.
const FURTHER_WORDS: f32 = 0.7;
/// The worth of a word that turns up with many subjects.
const COMMON_WORTH: f32 = 0.4;
/// Support below this is no sign that a phrase is shared.
const CHANCE_SUPPORT: f32 = 0.2;

const VERB_ENDINGS: [&str; 5] = ["ed", "izes", "ifies", "ally", "ely"];

// The rest are factors on the merit.

/// A query word gives a label its context: "Bronx Zoo" beats "Zoo".
const WITH_QUERY: f32 = 1.3;
const PER_STOP_WORD: f32 = 0.9;
const ONE_WORD: f32 = 0.6;
/// For more words than a glance takes in; again for yet more, and again if only one member has them.
const LONG: f32 = 0.8;
const LONG_WORDS: usize = 5;
/// For a phrase that has a word twice.
const STUTTER: f32 = 0.4;
/// For a phrase that is mostly part of a longer one.
const FRAGMENT: f32 = 0.6;
/// For what looks like a piece of a sentence.
const CLAUSE: f32 = 0.6;
/// For words that several members have, but only one puts together; twice for three or more.
const ONE_WITNESS: f32 = 0.65;
const VERB: f32 = 0.5;
/// For "NY".
const TINY: f32 = 0.6;
/// A Chinese character alone is mostly a piece of a name that the segmenter did not know.
const ONE_CHARACTER: f32 = 0.0;

/// What is known about the terms of the group being labelled.
pub(super) struct Group<'a> {
    pub corpus: &'a Corpus<'a>,
    /// For each term, how many of the members that were read hold it.
    pub holders: &'a [u8],
    /// The number of members for each one read.
    pub scale: f32,
}

impl Group<'_> {
    /// Zero for a phrase that must not be a label. Letter case never decides that.
    pub fn merit(&self, phrase: &Phrase) -> f32 {
        let support = (phrase.support - CHANCE_SUPPORT).max(f32::EPSILON);
        self.meaning(phrase.tokens) * (support * support.sqrt()).sqrt() * self.wording(phrase)
    }

    fn meaning(&self, tokens: &[Token]) -> f32 {
        let worths = tokens
            .iter()
            .filter(|token| token.role == Role::Content)
            .map(|token| self.worth(token));
        let (best, sum) =
            worths.fold((0.0, 0.0), |(best, sum), worth| (worth.max(best), sum + worth));
        best + FURTHER_WORDS * (sum - best)
    }

    /// High for a word that many members have, and few other results.
    fn worth(&self, token: &Token) -> f32 {
        let substance = match self.corpus.substance(token.term) {
            Substance::Telling => 1.0,
            Substance::Common => COMMON_WORTH,
            Substance::Vague | Substance::Filler => return 0.0,
        };
        let inside = f32::from(self.holders[token.term as usize]);
        let precision =
            (inside * self.scale / self.corpus.holders(token.term).len() as f32).min(1.0);
        substance * (precision * inside).sqrt().sqrt()
    }

    fn wording(&self, phrase: &Phrase) -> f32 {
        let is_extra = |token: &&Token| {
            token.role == Role::Stop
                && token.gap == Gap::Space
                && !self.corpus.is_in_query(token.term)
        };
        let factor =
            phrase.tokens.iter().filter(is_extra).fold(1.0, |factor, _| factor * PER_STOP_WORD);
        let is_verb = |token: &Token| token.role == Role::Content && self.corpus.is_verb(token);
        let outline = Outline::of(phrase.text);
        let words = outline.words;
        let traits = [
            (phrase.tokens.iter().any(|token| token.role == Role::Query), WITH_QUERY),
            (phrase.is_fragment(), FRAGMENT),
            (!phrase.is_in_a_title && outline.is_clause(), CLAUSE),
            (phrase.tokens.iter().any(is_verb) || outline.has_verb_at_an_end(), VERB),
            (phrase.tokens.len() == 1, ONE_WORD),
            (phrase.members == 1, ONE_WITNESS),
            (phrase.members == 1 && words > 2, ONE_WITNESS),
            (words >= LONG_WORDS, LONG),
            (words > LONG_WORDS, LONG),
            (words >= LONG_WORDS && phrase.members == 1, LONG),
            (stutters(phrase.tokens), STUTTER),
            (phrase.text.len() <= 2, TINY),
            (phrase.text.chars().nth(1).is_none(), ONE_CHARACTER),
        ];
        traits
            .iter()
            .filter(|(applies, _)| *applies)
            .fold(factor, |factor, (_, more)| factor * more)
    }
}

/// What shows in the written words of a phrase.
struct Outline<'a> {
    words: usize,
    first: &'a str,
    second: &'a str,
    last: &'a str,
}

impl<'a> Outline<'a> {
    fn of(text: &'a str) -> Self {
        let mut words = text.split_ascii_whitespace();
        let first = words.next().unwrap_or_default();
        let second = words.clone().next().unwrap_or_default();
        let (words, last) = words.fold((1, first), |(count, _), word| (count + 1, word));
        Self { words, first, second, last }
    }

    /// Three words or more, of which the first or the last is no name.
    fn is_clause(&self) -> bool {
        self.words > 2 && (is_lower_case(self.first) || is_lower_case(self.last))
    }

    /// An English verb or adverb, by its ending. A capital makes it a name, but for "Directed by".
    fn has_verb_at_an_end(&self) -> bool {
        let is_verb = |word: &str| {
            is_lower_case(word)
                && VERB_ENDINGS.iter().any(|ending| word.ends_with(ending))
                && !word.ends_with("eed")
        };
        is_verb(self.first)
            || is_verb(self.last)
            || self.first.ends_with("ed") && self.second == "by"
    }
}

fn is_lower_case(word: &str) -> bool {
    word.starts_with(char::is_lowercase)
}

fn stutters(tokens: &[Token]) -> bool {
    let is_repeat = |(index, token): (usize, &Token)| {
        token.role != Role::Stop && tokens[..index].iter().any(|earlier| earlier.term == token.term)
    };
    tokens.iter().enumerate().any(is_repeat)
}
