//! Finds the numbers that are part of a name, as in "Windows 11" and "Python 3.12".

use std::borrow::Cow;

use super::{Gap, Interner, Lexicon, Role, Rows, Substance, TermId, Token};

const YEAR_DIGITS: usize = 4;

struct Candidate {
    name: TermId,
    is_year: bool,
    last_result: usize,
    results: u32,
}

/// Makes a term of each name and number that several results put together.
/// Each result has `fields` rows of `tokens` and of `texts`.
pub(super) fn mark_versions(
    lexicon: &mut Lexicon,
    tokens: &mut Rows<Token>,
    texts: &[Cow<str>],
    fields: usize,
) {
    let mut keys = Interner::with_capacity(0);
    let (mut candidates, mut uses) = (Vec::new(), Vec::new());
    let mut key = String::new();
    for (row, text) in texts.iter().enumerate() {
        let (words, result) = (&tokens[row], row / fields);
        for index in (1..words.len()).filter(|&index| words[index].role == Role::Number) {
            let Some(number) = number_after_name(lexicon, &words[index - 1..], text) else {
                continue;
            };
            let name = words[index - 1].term;
            key.clear();
            key.extend([lexicon.spelling(name), " ", number]);
            let id = keys.intern(&key) as usize;
            if id == candidates.len() {
                let is_year = number.len() == YEAR_DIGITS && !number.contains('.');
                candidates.push(Candidate { name, is_year, last_result: result, results: 1 });
            }
            let candidate = &mut candidates[id];
            candidate.results +=
                u32::from(std::mem::replace(&mut candidate.last_result, result) != result);
            uses.push((id, row, index));
        }
    }

    let mut shared_years = vec![0_u32; lexicon.term_count()];
    for candidate in
        candidates.iter().filter(|candidate| candidate.is_year && candidate.results > 1)
    {
        shared_years[candidate.name as usize] += 1;
    }
    for (id, row, index) in uses {
        let Candidate { name, is_year, results, .. } = candidates[id];
        // A year is mostly the day's date, unless it has a rival: "Office 2019" beside "Office 2021".
        if results > 1 && (!is_year || shared_years[name as usize] > 1) {
            lexicon.make_version(&mut tokens.span_mut(row, row)[index], keys.get(id as u32));
        }
    }
}

/// The whole number, dots and all, that follows the first of `words`, if that could be a name.
fn number_after_name<'a>(lexicon: &Lexicon, words: &[Token], text: &'a str) -> Option<&'a str> {
    let [name, first, rest @ ..] = words else { return None };
    let is_name = name.role == Role::Query
        || name.role == Role::Content && lexicon.substance(name.term) == Substance::Telling;
    let is_part =
        |token: &&Token| token.gap == Gap::Dot && text[token.place()].starts_with(char::is_numeric);
    let end = rest.iter().take_while(is_part).last().unwrap_or(first).place().end;
    let digits = &text[first.place()];
    // Not the start of a time, a date, a score, a share or a large amount.
    let goes_on =
        matches!(text.as_bytes()[end..], [b'%', ..] | [b',' | b':' | b'/' | b'-', b'0'..=b'9', ..]);
    let is_number = digits.len() <= YEAR_DIGITS && digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_name && is_number && first.gap == Gap::Space && !goes_on)
        .then(|| &text[first.place().start..end])
}
