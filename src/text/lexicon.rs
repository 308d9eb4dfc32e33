//! Turns words into numbered terms: spellings that share a stem share a number.

use super::angles::Cue;
use super::clean::clean;
use super::clip::clip;
use super::forms::{Form, form};
use super::interner::Interner;
use super::languages::{Language, Languages, Votes};
use super::listing::{Listing, Substance};
use super::stem::stem;
use super::token::{Role, TermId, Token, WordId};
use super::unspaced::RunSplitter;
use super::vocabulary::Vocabulary;
use super::words::{Gap, split};

/// How much of the samples is read to tell their language.
const SAMPLE_BYTES: usize = 20_000;
/// The lead in stop words by which a text shows that it is not in the language expected of it.
const FOREIGN_MARGIN: u32 = 2;

struct Term {
    commonest_word: WordId,
    /// Of the commonest word.
    substance: Substance,
    is_query: bool,
}

pub(crate) struct Lexicon {
    vocabulary: Vocabulary,
    stems: Interner,
    terms: Vec<Term>,
    runs: RunSplitter,
    /// The text being scanned, with its ASCII letters in lower case.
    lowered: String,
    main_language: Language,
    /// The languages of the texts so far.
    languages: Languages,
    query: Vec<Token>,
}

impl Lexicon {
    /// A lexicon for the language of `samples`; `language` is only a hint.
    pub fn new<'a>(
        query: &str,
        language: Option<&str>,
        samples: impl Iterator<Item = &'a str>,
    ) -> Self {
        let mut lexicon = Self::with_capacity(0);
        let mut tokens = Vec::new();
        let mut room = SAMPLE_BYTES;
        for sample in samples {
            let part = clip(sample, room);
            lexicon.scan(&clean(part), |token| tokens.push(token));
            room -= part.len();
            if part.len() < sample.len() {
                break;
            }
        }
        lexicon.prepare(query, language, &tokens);
        lexicon
    }

    pub fn tokens(&mut self, text: &str) -> Vec<Token> {
        let mut tokens = Vec::new();
        self.scan(&clean(text), |token| tokens.push(token));
        self.resolve(&mut tokens);
        tokens
    }

    pub fn term_count(&self) -> usize {
        self.terms.len()
    }

    /// The term as a person would write it.
    pub fn spelling(&self, term: TermId) -> &str {
        self.vocabulary.spelling(self.terms[term as usize].commonest_word)
    }

    /// The word itself, case-folded.
    pub(super) fn word(&self, token: &Token) -> &str {
        self.vocabulary.folded.get(token.word)
    }

    #[inline(always)]
    pub(super) fn cue(&self, token: &Token) -> Option<&'static Cue> {
        self.listing(token).cue.map(Cue::numbered)
    }

    pub(super) fn query(&self) -> &[Token] {
        &self.query
    }

    pub(super) fn language(&self) -> Language {
        self.main_language
    }

    #[inline(always)]
    pub(super) fn substance(&self, term: TermId) -> Substance {
        self.terms[term as usize].substance
    }

    #[inline(always)]
    pub(super) fn listing(&self, token: &Token) -> &Listing {
        &self.vocabulary.words[token.word as usize].listing
    }

    /// Whether the query has this term, be it only as a stop word.
    pub(super) fn is_in_query(&self, term: TermId) -> bool {
        self.terms[term as usize].is_query
    }

    /// A lower-case word as a token with no place, if a text has held that word.
    pub(super) fn token(&self, word: &str) -> Option<Token> {
        let word = self.vocabulary.folded.find(word)?;
        let term = self.vocabulary.words[word as usize].term?;
        Some(Token {
            term,
            role: Role::Content,
            gap: Gap::Divider,
            form: Form::Plain,
            word,
            start: 0,
            length: 0,
        })
    }

    /// To be followed by `scan` of some texts, `prepare`, and `resolve` of each text.
    pub(super) fn with_capacity(words: usize) -> Self {
        Self {
            vocabulary: Vocabulary::with_capacity(words),
            stems: Interner::with_capacity(words),
            terms: Vec::with_capacity(words),
            runs: RunSplitter::default(),
            lowered: String::new(),
            main_language: Language::ENGLISH,
            languages: Languages::default(),
            query: Vec::new(),
        }
    }

    /// Finds the words of a clean text. Their terms and roles are left to `resolve`.
    pub(super) fn scan(&mut self, text: &str, mut visit: impl FnMut(Token)) {
        text.clone_into(&mut self.lowered);
        self.lowered.make_ascii_lowercase();
        split(text, &mut self.runs, |place, gap| {
            let (start, length) = (place.start as u32, place.len() as u8);
            let form = form(text, &place);
            if let Some(word) = self.vocabulary.add(&text[place.clone()], &self.lowered[place]) {
                self.vocabulary.words[word as usize].is_whole |= form != Form::Clipped;
                visit(Token { term: 0, role: Role::Content, gap, form, word, start, length });
            }
        });
    }

    /// Settles the main language from scanned `samples`, and reads the query.
    pub(super) fn prepare(&mut self, query: &str, hint: Option<&str>, samples: &[Token]) {
        let expected = hint.and_then(Language::from_tag).unwrap_or(Language::ENGLISH);
        self.main_language = self.language_of(samples, expected);
        let mut words = Vec::new();
        self.scan(&clean(query), |token| words.push(token));
        self.query = words;
        self.meet(self.main_language);
    }

    /// Gives the scanned tokens of one text their terms and roles, by the language of that text.
    pub(super) fn resolve(&mut self, tokens: &mut [Token]) {
        let language = self.language_of(tokens, self.main_language);
        self.meet(language);
        let stop_languages = Languages::expected_in(self.main_language, language);
        for token in tokens {
            token.term = self.term_of(token.word, language);
            self.count_use(token);
            let word = &self.vocabulary.words[token.word as usize];
            // Turkish joins suffixes to a name with an apostrophe.
            let is_suffix = language == Language::TURKISH && token.gap == Gap::Apostrophe;
            token.role = if self.terms[token.term as usize].is_query && word.role != Role::Stop {
                Role::Query
            } else {
                word.role
            };
            if word.listing.stop_word_in.overlaps(stop_languages) {
                token.role = Role::Stop;
                if token.form == Form::Acronym && !word.listing.is_connector {
                    self.make_acronym(token);
                }
            } else if is_suffix || !word.is_whole {
                token.role = Role::Stop;
            }
        }
    }

    /// Gives a stop word that is written in capitals a term of its own.
    fn make_acronym(&mut self, token: &mut Token) {
        let is_query = self.terms[token.term as usize].is_query;
        self.rename(token, &self.word(token).to_ascii_uppercase());
        if is_query {
            token.role = Role::Query;
        }
    }

    /// Makes a number stand for a name with its version, such as "Windows 11".
    pub(super) fn make_version(&mut self, token: &mut Token, spelling: &str) {
        self.rename(token, spelling);
        token.form = Form::Version;
    }

    /// Makes a token the content word `spelling`, which has a capital or a space and so is no scanned word.
    fn rename(&mut self, token: &mut Token, spelling: &str) {
        let Some(word) = self.vocabulary.add(spelling, spelling) else { return };
        let term = self.stems.intern(spelling);
        self.register(term, word);
        (token.word, token.term, token.role) = (word, term, Role::Content);
    }

    fn language_of(&self, tokens: &[Token], expected: Language) -> Language {
        let voters = || {
            let words = tokens.iter().filter(|token| token.form != Form::Acronym);
            let words = words.map(|token| &self.vocabulary.words[token.word as usize]);
            // Single letters are initials and list marks as often as they are words.
            words.filter(|word| word.role == Role::Content).map(|word| &word.listing)
        };
        // Most texts have no sign of a rival, and need no count.
        if expected == Language::ENGLISH && !voters().any(Listing::is_sure_sign) {
            return expected;
        }
        let mut votes = Votes::default();
        voters().for_each(|listing| votes.add(listing.stop_word_in, listing.is_sure_sign()));
        votes.winner(expected, FOREIGN_MARGIN)
    }

    /// Marks the stems that the query has in a language, on first meeting that language.
    fn meet(&mut self, language: Language) {
        if self.languages.overlaps(Languages::default().with(language)) {
            return;
        }
        self.languages = self.languages.with(language);
        for index in 0..self.query.len() {
            let word = self.query[index].word;
            let term = self.stemmed(word, language);
            self.vocabulary.words[word as usize].term.get_or_insert(term);
            self.terms[term as usize].is_query = true;
        }
    }

    /// A word keeps the term it got first, so that a name is one term in all languages.
    #[inline(always)]
    fn term_of(&mut self, word: WordId, language: Language) -> TermId {
        self.vocabulary.words[word as usize].term.unwrap_or_else(|| {
            let term = self.stemmed(word, language);
            self.vocabulary.words[word as usize].term = Some(term);
            term
        })
    }

    fn stemmed(&mut self, word: WordId, language: Language) -> TermId {
        let folded = self.vocabulary.folded.get(word);
        let term = self.stems.intern(&stem(folded, language));
        self.register(term, word)
    }

    /// Keeps a term that was just numbered, if it is new.
    fn register(&mut self, term: TermId, word: WordId) -> TermId {
        if term as usize == self.terms.len() {
            let substance = self.vocabulary.words[word as usize].listing.substance;
            self.terms.push(Term { commonest_word: word, substance, is_query: false });
        }
        term
    }

    #[inline(always)]
    fn count_use(&mut self, token: &Token) {
        let words = &mut self.vocabulary.words;
        let term = &mut self.terms[token.term as usize];
        words[token.word as usize].uses += 1;
        let word = &words[token.word as usize];
        if token.word != term.commonest_word && word.uses > words[term.commonest_word as usize].uses
        {
            (term.commonest_word, term.substance) = (token.word, word.listing.substance);
        }
    }
}
