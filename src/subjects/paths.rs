//! The words in the addresses of the results.

use super::split_address;
use crate::text::{Corpus, Rows, Token};

const BYTES_READ: usize = 200;

/// For each result, the words of its path that some result has in its text.
pub(super) fn path_words(corpus: &Corpus) -> Rows<Token> {
    let results = &corpus.search.results;
    let mut rows = Rows::with_capacity(results.len(), 2 * results.len());
    let mut bytes = Vec::new();
    for result in results {
        let path = split_address(result.url.as_deref().unwrap_or_default()).1;
        let decoded = percent_encoding::percent_decode_str(path).take(BYTES_READ);
        bytes.clear();
        bytes.extend(decoded.take_while(|byte| !matches!(byte, b'?' | b'#')));
        bytes.make_ascii_lowercase();
        let words = bytes.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic());
        for word in words.filter(|word| word.len() > 1).filter_map(|word| str::from_utf8(word).ok())
        {
            let token = if word.is_ascii() {
                corpus.token(word)
            } else {
                corpus.token(&word.to_lowercase())
            };
            token.into_iter().for_each(|token| rows.push(token));
        }
        rows.end_row();
    }
    rows
}
