//! Takes numbers, words and marks off the front of a text. A failed take consumes nothing.

use super::vocabulary::{Meaning, PHRASES, meanings, plain};

const LONGEST_WORD: usize = 16;
const LONGEST_UNSPACED_WORD: usize = 3;
const LONGEST_THAI_WORD: usize = 12;

/// A run of digits.
#[derive(Debug, Clone, Copy)]
pub(super) struct Number {
    pub value: i64,
    pub digits: usize,
}

/// The text that is still to be read.
#[derive(Debug, Clone, Copy)]
pub(super) struct Scanner<'a>(pub &'a str);

impl<'a> Scanner<'a> {
    /// Runs `read`, and goes back if it fails.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let value = read(&mut ahead)?;
        *self = ahead;
        Some(value)
    }

    /// A number of at most `most` digits.
    pub fn number(&mut self, most: usize) -> Option<Number> {
        let mut rest = self.after_space();
        let mut number = Number { value: 0, digits: 0 };
        while let Some((letter, value)) = rest.chars().next().and_then(|c| Some((c, digit(c)?))) {
            if number.digits == most {
                return None;
            }
            number = Number { value: number.value * 10 + value, digits: number.digits + 1 };
            rest = &rest[letter.len_utf8()..];
        }
        (number.digits > 0).then(|| self.0 = rest).map(|()| number)
    }

    /// A number of exactly `digits` digits.
    pub fn exactly(&mut self, digits: usize) -> Option<i64> {
        self.attempt(|s| s.number(digits).filter(|n| n.digits == digits)).map(|n| n.value)
    }

    /// One of the characters of `marks`.
    pub fn mark(&mut self, marks: &str) -> Option<char> {
        let rest = self.after_space();
        let mark = rest.chars().next().filter(|&next| marks.contains(next))?;
        self.0 = &rest[mark.len_utf8()..];
        Some(mark)
    }

    /// A word for one of whose meanings `pick` answers.
    pub fn word<T>(&mut self, pick: impl Fn(Meaning) -> Option<T>) -> Option<T> {
        let (meanings, rest) = first_word(self.after_space());
        let value = meanings.iter().copied().find_map(pick)?;
        self.0 = rest;
        Some(value)
    }

    /// Passes a word with this meaning, and says whether there was one.
    pub fn skip(&mut self, meaning: Meaning) -> bool {
        self.word(|found| (found == meaning).then_some(())).is_some()
    }

    /// Whether something follows with no space before it.
    pub fn is_glued(self) -> bool {
        !self.0.is_empty() && self.after_space().len() == self.0.len()
    }

    fn after_space(self) -> &'a str {
        self.0.trim_start_matches(is_space)
    }
}

/// White space, and the direction marks that right-to-left dates are strewn with.
pub(super) fn is_space(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{200e}' | '\u{200f}' | '\u{61c}' | '\u{feff}')
}

/// A letter of a script that parts its words with spaces.
pub(super) fn is_spaced_letter(letter: char) -> bool {
    // Hindi and Persian words hold signs that are not letters.
    matches!(letter, '\u{93c}' | '\u{94d}' | '\u{200c}')
        || letter < '\u{2e80}' && letter.is_alphabetic() && !is_thai(letter)
}

pub(super) fn is_thai(letter: char) -> bool {
    ('ก'..='๛').contains(&letter)
}

/// Western, Arabic, Persian, Hindi, Thai and full-width digits.
pub(super) fn digit(letter: char) -> Option<i64> {
    let mut values =
        ['0', '٠', '۰', '०', '๐', '０'].into_iter().map(|zero| letter as i64 - zero as i64);
    values.find(|value| (0..10).contains(value))
}

fn first_word(text: &str) -> (&'static [Meaning], &str) {
    let opens =
        |phrase: &&str| text.get(..phrase.len()).is_some_and(|s| s.eq_ignore_ascii_case(phrase));
    if let Some(phrase) = PHRASES.into_iter().find(opens) {
        return (meanings(phrase), &text[phrase.len()..]);
    }
    let letters = text.chars().take(LONGEST_WORD).take_while(|&letter| is_spaced_letter(letter));
    let (word, rest) = text.split_at(letters.map(char::len_utf8).sum());
    if !word.is_empty() {
        return (meanings(&plain(word)), rest);
    }
    let mut longest: (&[Meaning], &str) = (&[], text);
    let unspaced = text.char_indices().take_while(|&(_, next)| !next.is_ascii() || next == '.');
    let most = if text.starts_with(is_thai) { LONGEST_THAI_WORD } else { LONGEST_UNSPACED_WORD };
    for (start, letter) in unspaced.take(most) {
        let (word, rest) = text.split_at(start + letter.len_utf8());
        if let found @ [_, ..] = meanings(word) {
            longest = (found, rest);
        }
    }
    longest
}
