//! The results of a search as words and as sets of terms.

use std::borrow::Cow;
use std::cell::OnceCell;

use super::clean::clean;
use super::clip::clip;
use super::versions::mark_versions;
use super::{Cue, Language, Lexicon, Role, Rows, Substance, TermId, Token};
use crate::{Search, SearchResult};

/// Only so much of a title, snippet or text is read.
const FIELD_BYTES: usize = 16_384;
/// When the fields together exceed this, the longest are read less far.
const CORPUS_BYTES: usize = 4_000_000;
/// For reserving room.
const BYTES_PER_WORD: usize = 6;
const MOST_RESERVED_WORDS: usize = 16_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Field {
    Title,
    Snippet,
    Text,
}

impl Field {
    pub const ALL: [Self; 3] = [Self::Title, Self::Snippet, Self::Text];

    fn row(self, result: usize) -> usize {
        result * Self::ALL.len() + self as usize
    }
}

pub(crate) struct Corpus<'a> {
    pub search: &'a Search,
    lexicon: Lexicon,
    /// One for each field of each result.
    texts: Vec<Cow<'a, str>>,
    tokens: Rows<Token>,
    terms: Rows<TermId>,
    title_terms: OnceCell<Rows<TermId>>,
    /// For each term, the results that hold it as a content word.
    holders: Rows<u32>,
}

impl<'a> Corpus<'a> {
    pub fn new(search: &'a Search) -> Self {
        let count = search.results.len();
        let texts = readable_texts(search);
        let words = texts.iter().map(|text| text.len()).sum::<usize>() / BYTES_PER_WORD;
        let mut lexicon = Lexicon::with_capacity((words * 2 / 5).min(MOST_RESERVED_WORDS));
        let mut tokens = Rows::with_capacity(texts.len(), words);
        for text in &texts {
            lexicon.scan(text, |token| tokens.push(token));
            tokens.end_row();
        }
        lexicon.prepare(&search.query, search.language.as_deref(), tokens.items());
        for result in 0..count {
            lexicon.resolve(tokens.span_mut(Field::Title.row(result), Field::Text.row(result)));
        }
        mark_versions(&mut lexicon, &mut tokens, &texts, Field::ALL.len());

        let holders = holders(&tokens, &Field::ALL, lexicon.term_count());
        // Inverting twice sorts the rows in linear time.
        let terms = holders.inverted(count);
        Self { search, lexicon, texts, tokens, terms, title_terms: OnceCell::new(), holders }
    }

    /// The distinct content terms of a result, ascending.
    pub fn terms(&self, result: usize) -> &[TermId] {
        &self.terms[result]
    }

    /// The distinct content terms of a result's title, ascending.
    pub fn title_terms(&self, result: usize) -> &[TermId] {
        let collect =
            || holders(&self.tokens, &[Field::Title], self.term_count()).inverted(self.terms.len());
        &self.title_terms.get_or_init(collect)[result]
    }

    /// The results whose `terms` include `term`, ascending.
    #[inline(always)]
    pub fn holders(&self, term: TermId) -> &[u32] {
        &self.holders[term as usize]
    }

    #[inline(always)]
    pub fn tokens(&self, result: usize, field: Field) -> &[Token] {
        &self.tokens[field.row(result)]
    }

    /// The text that the places of `tokens` refer to.
    pub fn text(&self, result: usize, field: Field) -> &str {
        &self.texts[field.row(result)]
    }

    pub fn term_count(&self) -> usize {
        self.lexicon.term_count()
    }

    /// The term as a person would write it.
    pub fn spelling(&self, term: TermId) -> &str {
        self.lexicon.spelling(term)
    }

    /// The word itself, case-folded.
    #[inline(always)]
    pub fn word(&self, token: &Token) -> &str {
        self.lexicon.word(token)
    }

    /// What a word says of the angle of its text.
    #[inline(always)]
    pub fn cue(&self, token: &Token) -> Option<&'static Cue> {
        self.lexicon.cue(token)
    }

    /// The words of the query. They have neither terms nor roles.
    pub fn query(&self) -> &[Token] {
        self.lexicon.query()
    }

    /// The language of most results.
    pub fn language(&self) -> Language {
        self.lexicon.language()
    }

    #[inline(always)]
    pub fn substance(&self, term: TermId) -> Substance {
        self.lexicon.substance(term)
    }

    /// Whether a stop word may stand inside a name, as "of" may.
    pub fn is_connector(&self, token: &Token) -> bool {
        self.lexicon.listing(token).is_connector
    }

    /// Whether a word is one of the common English verbs.
    pub fn is_verb(&self, token: &Token) -> bool {
        self.lexicon.listing(token).is_verb
    }

    /// Whether a word is one of the common English adjectives.
    pub fn is_modifier(&self, token: &Token) -> bool {
        self.lexicon.listing(token).is_modifier
    }

    /// Whether a word says what kind of thing a name stands for, as "band" and "river" do.
    pub fn is_kind(&self, token: &Token) -> bool {
        self.lexicon.listing(token).is_kind
    }

    /// Whether the query has this term, be it only as a stop word.
    pub fn is_in_query(&self, term: TermId) -> bool {
        self.lexicon.is_in_query(term)
    }

    /// A lower-case word as a token with no place, if a result has its term as a content word.
    pub fn token(&self, word: &str) -> Option<Token> {
        self.lexicon.token(word).filter(|token| !self.holders(token.term).is_empty())
    }

    /// The term of a lower-case word, if a result holds that word.
    pub fn find(&self, word: &str) -> Option<TermId> {
        Some(self.lexicon.token(word)?.term)
    }
}

fn fields(result: &SearchResult) -> [&str; 3] {
    [&result.title, result.snippet.as_deref().unwrap_or(""), result.text.as_deref().unwrap_or("")]
}

fn readable_texts(search: &Search) -> Vec<Cow<'_, str>> {
    let texts = || search.results.iter().flat_map(fields);
    let mut most = FIELD_BYTES;
    while texts().map(|text| text.len().min(most)).sum::<usize>() > CORPUS_BYTES {
        most = most * 3 / 4;
    }
    texts().map(|text| clean(clip(text, most))).collect()
}

/// For each term, the results that have it as a content word in one of `fields`.
fn holders(tokens: &Rows<Token>, fields: &[Field], term_count: usize) -> Rows<u32> {
    let count = tokens.len() / Field::ALL.len();
    let mut terms = Rows::with_capacity(count, tokens.items().len() / 2);
    let mut last_holder = vec![usize::MAX; term_count];
    for result in 0..count {
        for field in fields {
            for token in
                tokens[field.row(result)].iter().filter(|token| token.role == Role::Content)
            {
                if std::mem::replace(&mut last_holder[token.term as usize], result) != result {
                    terms.push(token.term);
                }
            }
        }
        terms.end_row();
    }
    terms.inverted(term_count)
}
