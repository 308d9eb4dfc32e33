//! Finds what was searched for: in the address, in the search box, or where the two agree.

mod address;
mod fields;
mod legacy;

pub(super) use address::query_in;

use super::text::{self, letters};
use super::view::View;
use crate::address::parameter;

/// What was searched for, and how sure it is that anything was.
pub(super) struct Query {
    /// Empty if they cannot be found.
    pub words: String,
    /// Two signs agree that the page answers a search. One is not enough: an article's address may
    /// carry a query too.
    pub is_confirmed: bool,
}

pub(super) fn find(view: &View) -> Query {
    let own = view.rule.map_or(&[][..], |rule| &rule.query);
    let mut own = own.iter().filter_map(|name| parameter(&view.url, name));
    if let Some(words) = own.find(|value| address::is_legible(value)) {
        return Query::new(&words, false);
    }
    let fields = fields::filled(&view.outline);
    let search_box = fields.iter().find(|field| field.is_search_box).map(|field| field.value);
    if view.rule.is_some() {
        let in_address =
            query_in(&view.url).filter(|_| view.rule.is_some_and(|rule| rule.query.is_empty()));
        return Query::new(in_address.as_deref().or(search_box).unwrap_or_default(), false);
    }

    let title = view.outline.named(view.outline.all(), "title").next();
    let title = title.map(|node| text::text_of(&view.outline, node)).unwrap_or_default();
    let is_in_title = |words: &str| letters(&title).contains(&letters(words));
    let is_at_search = address::is_of_search(&view.url);
    let is_in_address = |words: &&str| address::repeats(&view.url, words);
    if let Some(words) = search_box.filter(is_in_address) {
        Query::new(words, true)
    } else if let Some(words) = query_in(&view.url) {
        let is_in_field = fields.iter().any(|field| field.value == words);
        Query::new(&words, is_in_field || is_at_search || is_in_title(&words))
    } else if let Some(words) = fields.iter().map(|field| field.value).find(is_in_address) {
        Query::new(words, true)
    } else if let Some(words) = search_box {
        Query::new(words, is_at_search || is_in_title(words))
    } else if let Some(words) = legacy::query_in(&view.url, &title) {
        Query::new(&words, true)
    } else {
        let guesses = address::guesses(&view.url).filter(|_| is_at_search);
        let words = guesses.filter(|words| is_in_title(words)).max_by_key(String::len);
        Query::new(&words.unwrap_or_default(), is_at_search)
    }
}

impl Query {
    fn new(words: &str, is_confirmed: bool) -> Self {
        Self { words: words.split_whitespace().collect::<Vec<_>>().join(" "), is_confirmed }
    }
}
