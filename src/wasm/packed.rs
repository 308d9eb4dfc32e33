//! Reads the texts of a search as `www/lib/packed-search.ts` packs them.
//!
//! Each field ends in a zero byte. One that is present starts with `=`.

use crate::{Search, SearchResult};

/// `None` if a required field is absent, or a text has a zero byte of its own.
pub(super) fn unpack(texts: &[u8], results: usize) -> Option<Search> {
    let all = str::from_utf8(texts).ok()?;
    let mut ends = memchr::memchr_iter(0, texts);
    let mut start = 0;
    let mut next = || {
        let end = ends.next()?;
        let field = &all[std::mem::replace(&mut start, end + 1)..end];
        field.strip_prefix('=').map(str::to_owned)
    };
    let mut search =
        Search { query: next()?, language: next(), results: Vec::with_capacity(results) };
    for _ in 0..results {
        search.results.push(SearchResult {
            title: next()?,
            snippet: next(),
            date: next(),
            text: next(),
            url: next(),
            link: next(),
            site: next(),
            vector: None,
        });
    }
    ends.next().is_none().then_some(search)
}
