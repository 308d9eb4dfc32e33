//! How much a phrase reads like a heading: a short, whole noun phrase.

use super::MOST_WORDS;
use super::group::{Group, Purpose};
use super::phrases::Phrase;
use crate::text::{Gap, Role, Substance, Token, is_korean_clause};

/// Factors on the merit, by how bad a fault is.
const SLIGHT: f32 = 0.9;
const MILD: f32 = 0.7;
const STRONG: f32 = 0.5;
const SEVERE: f32 = 0.4;

/// "Alfred" and "Kelly" end as verbs and adverbs do.
const LONGEST_SHORT_NAME: usize = 6;
const VERB_ENDINGS: [&str; 6] = ["ed", "ize", "izes", "ifies", "ally", "ely"];

/// A factor on a phrase's merit, at most 1.
pub(super) fn wording(group: &Group, phrase: &Phrase) -> f32 {
    let corpus = group.subjects.corpus;
    let tokens = phrase.tokens;
    let is_extra = |token: &Token| {
        token.role == Role::Stop && token.gap == Gap::Space && !corpus.is_in_query(token.term)
    };
    let is_verb = |token: &Token| token.role == Role::Content && corpus.is_verb(token);
    let is_modifier = |token: &Token| token.role == Role::Content && corpus.is_modifier(token);
    let is_commonplace = |token: &Token| {
        corpus.substance(token.term) == Substance::Common && corpus.cue(token).is_none()
    };
    let outline = Outline::of(phrase.text);
    let words = outline.words;
    let is_heading = phrase.holders.in_title != 0;
    let has_one_witness = phrase.holders.anywhere.count_ones() == 1;
    let traits = [
        (tokens.iter().any(is_extra), SLIGHT),
        (words == MOST_WORDS, MILD),
        (tokens.len() == 1, STRONG),
        (phrase.is_fragment(), STRONG),
        (phrase.runs_on(), STRONG),
        // "Dutch" and "parliamentary" wait for their noun; "people" turns up with any subject.
        (words == 1 && phrase.runs_on() && phrase.text.is_ascii(), MILD),
        (words == 1 && group.purpose == Purpose::Story && is_commonplace(&tokens[0]), STRONG),
        (tokens.last().is_some_and(is_modifier), if words == 1 { 0.0 } else { SEVERE }),
        (tokens.iter().any(is_verb) || outline.has_verb_at_an_end(), SEVERE),
        (!phrase.text.is_ascii() && is_korean_clause(phrase.text), SEVERE),
        (stutters(tokens), SEVERE),
        // What no title has may be any piece of a sentence: "awake", "journal Nature".
        (!is_heading && outline.is_clause(), STRONG),
        (!is_heading && words == 1, MILD),
        (!is_heading && words == 1 && is_lower_case(outline.first), STRONG),
        (
            !is_heading
                && is_lower_case(outline.first)
                && outline.last.starts_with(char::is_uppercase),
            STRONG,
        ),
        // Several members have the words, but only one puts them together.
        (has_one_witness, MILD),
        (has_one_witness && words > 2, MILD),
        (has_one_witness && tokens.iter().skip(1).any(|token| token.gap == Gap::Dot), SEVERE),
        // "UK" is a place in many stories, and the name of none.
        (
            phrase.text.len() <= 2 && phrase.text.bytes().all(|byte| byte.is_ascii_alphabetic()),
            SEVERE,
        ),
        // A Chinese character alone is mostly a piece of a name that the segmenter did not know.
        (phrase.text.chars().nth(1).is_none(), 0.0),
        // Within one site, what the sections of a page repeat is the name of that page.
        (!group.subjects.sources.is_site_search(), phrase.independence()),
    ];
    traits.iter().filter(|(applies, _)| *applies).fold(1.0, |factor, (_, more)| factor * more)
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

    /// An English verb or adverb, by its ending. A capital makes it a name, but for "Reviewed" and "Directed by".
    fn has_verb_at_an_end(&self) -> bool {
        let is_verb = |word: &str| {
            (is_lower_case(word) || self.words == 1 && word.len() > LONGEST_SHORT_NAME)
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
