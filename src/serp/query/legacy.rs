//! Recovers a query that the address spells in a legacy encoding.
//!
//! Nothing says which encoding that is, but the page's title repeats the query. In any of them ASCII
//! stays itself and other letters take one byte or two, so the words of that shape are the query.

use percent_encoding::percent_decode_str;
use url::Url;

const MOST_WORDS: usize = 40;

/// `None` unless exactly one run of the title's words fits.
pub(super) fn query_in(url: &Url, title: &str) -> Option<String> {
    let values =
        url.query().unwrap_or_default().split('&').filter_map(|pair| Some(pair.split_once('=')?.1));
    let mut decoded = values
        .chain(url.path().split('/'))
        .map(|value| percent_decode_str(value).collect::<Vec<u8>>());
    let bytes = decoded.find(|bytes| str::from_utf8(bytes).is_err())?;
    let is_gap = |byte: &u8| b"+ ,-".contains(byte);
    let wanted: Vec<&[u8]> = bytes.split(is_gap).filter(|word| !word.is_empty()).collect();
    let words =
        title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let words: Vec<&str> = words.take(MOST_WORDS).collect();
    let fits = |run: &&[&str]| {
        [1, 2]
            .into_iter()
            .any(|width| run.iter().zip(&wanted).all(|(word, bytes)| has_shape(word, bytes, width)))
    };
    let mut runs = words.windows(wanted.len()).filter(fits);
    let first = runs.next()?;
    runs.all(|run| run == first).then(|| first.join(" "))
}

fn has_shape(word: &str, mut bytes: &[u8], width: usize) -> bool {
    for letter in word.chars() {
        let (fits, length) = match bytes.first() {
            Some(byte) if letter.is_ascii() => (byte.eq_ignore_ascii_case(&(letter as u8)), 1),
            // Only the scripts of East Asia take two bytes.
            Some(byte) => (!byte.is_ascii() && (width == 2) == (letter >= '\u{2e80}'), width),
            None => return false,
        };
        let Some(rest) = bytes.get(length..).filter(|_| fits) else { return false };
        bytes = rest;
    }
    bytes.is_empty()
}
