//! The distinct words of some texts, letter case aside.

use std::ops::Range;

use super::fold::fold_case;
use super::interner::Interner;
use super::listing::{Listing, listing};
use super::token::{Role, TermId, WordId};
use super::unspaced::{Script, script};

/// Far more distinct words than natural text has within the limits on input.
const MOST_WORDS: usize = 200_000;

pub(super) struct Word {
    pub listing: Listing,
    /// Its role unless it is a stop word of the text's language, or in the query.
    pub role: Role,
    /// Unknown until the language of a text that holds the word is.
    pub term: Option<TermId>,
    pub uses: u32,
    /// Whether it was seen where no excerpt can have cut it.
    pub is_whole: bool,
    case: Case,
    /// Empty if it is the folded form.
    spelling: Range<u32>,
}

/// From the most natural to the least: a word that is ever written in lower case is no name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Case {
    Lower,
    Mixed,
    Upper,
    Unseen,
}

pub(super) struct Vocabulary {
    pub folded: Interner,
    pub words: Vec<Word>,
    spellings: String,
    buffer: String,
}

impl Vocabulary {
    pub fn with_capacity(words: usize) -> Self {
        Self {
            folded: Interner::with_capacity(words),
            words: Vec::with_capacity(words),
            spellings: String::new(),
            buffer: String::new(),
        }
    }

    /// `lowered` is `spelling` with its ASCII letters in lower case. `None` for a new word once the vocabulary is full.
    pub fn add(&mut self, spelling: &str, lowered: &str) -> Option<WordId> {
        let folded = fold_case(lowered, &mut self.buffer);
        let is_full = self.words.len() >= MOST_WORDS;
        let id = if is_full { self.folded.find(folded)? } else { self.folded.intern(folded) };
        if id as usize == self.words.len() {
            let (listing, role) = (listing(folded), role(folded));
            self.words.push(Word {
                listing,
                role,
                term: None,
                uses: 0,
                is_whole: false,
                case: Case::Unseen,
                spelling: 0..0,
            });
        }
        let word = &mut self.words[id as usize];
        let case = if word.case == Case::Lower { Case::Lower } else { case(spelling) };
        if case < word.case && spelling == folded {
            (word.case, word.spelling) = (case, 0..0);
        } else if case < word.case {
            let start = self.spellings.len() as u32;
            self.spellings.push_str(spelling);
            (word.case, word.spelling) = (case, start..self.spellings.len() as u32);
        }
        Some(id)
    }

    /// The most natural of the spellings seen.
    pub fn spelling(&self, word: WordId) -> &str {
        let place = &self.words[word as usize].spelling;
        if place.is_empty() {
            self.folded.get(word)
        } else {
            &self.spellings[place.start as usize..place.end as usize]
        }
    }
}

fn case(spelling: &str) -> Case {
    // Most words need no Unicode table.
    match spelling.as_bytes() {
        [b'a'..=b'z', ..] => return Case::Lower,
        [b'A'..=b'Z', b'a'..=b'z', ..] => return Case::Mixed,
        _ => {}
    }
    let mut capitals = spelling.chars().map(char::is_uppercase);
    match capitals.next() {
        Some(true) if capitals.all(|is_capital| is_capital) => Case::Upper,
        Some(true) => Case::Mixed,
        _ => Case::Lower,
    }
}

fn role(word: &str) -> Role {
    const ORDINALS: [&str; 6] = ["", "st", "nd", "rd", "th", "s"];
    if let [b'a'..=b'z', _, ..] = word.as_bytes() {
        return Role::Content;
    }
    let mut letters = word.chars();
    let Some(first) = letters.next() else { return Role::Stop };
    if first.is_numeric() && ORDINALS.contains(&word.trim_start_matches(char::is_numeric)) {
        return Role::Number;
    }
    match script(first) {
        Some(Script::Han) => Role::Content,
        // Japanese writes its grammar in hiragana, and little else.
        Some(Script::Hiragana) if word.chars().all(|next| script(next) == script(first)) => {
            Role::Stop
        }
        _ if letters.next().is_none() => Role::Stop,
        _ => Role::Content,
    }
}
