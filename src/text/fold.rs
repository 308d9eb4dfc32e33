//! Maps the ways to write a word to one.

use icu_normalizer::DecomposingNormalizerBorrowed;

const FULL_WIDTH_OFFSET: u32 = 0xfee0;

/// A form of `word` that is the same for all its letter cases, built in `folded` if need be.
/// ASCII must be in lower case already: that is faster done for a whole text at once.
#[inline(always)]
pub(super) fn fold_case<'a>(word: &'a str, folded: &'a mut String) -> &'a str {
    if word.is_ascii() { word } else { fold_letters(word, folded) }
}

fn fold_letters<'a>(word: &str, folded: &'a mut String) -> &'a str {
    folded.clear();
    for letter in word.chars().flat_map(char::to_lowercase) {
        match letter {
            'ß' => folded.push_str("ss"),
            'ς' => folded.push('σ'),
            'ё' => folded.push('е'),
            // Outside Turkish, both i and ı have the capital I.
            'ı' => folded.push('i'),
            'أ' | 'إ' | 'آ' => folded.push('ا'),
            '０'..='ｚ' => folded.extend(char::from_u32(letter as u32 - FULL_WIDTH_OFFSET)),
            // The dot left by İ, stress marks, and Arabic's optional vowels and stretching.
            '\u{300}'..='\u{36f}' | '\u{64b}'..='\u{652}' | '\u{640}' => {}
            _ => folded.push(letter),
        }
    }
    folded
}

/// Drops the accents of Latin, Greek and Cyrillic letters, which writers often leave out.
pub(super) fn without_accents(word: &str) -> String {
    let letters = DecomposingNormalizerBorrowed::new_nfd().normalize(word);
    letters.replace(|letter| matches!(letter, '\u{300}'..='\u{36f}'), "")
}
