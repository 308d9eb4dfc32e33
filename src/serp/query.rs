//! Finds what was searched for: in the address, or else in the search box.

use url::Url;

use super::outline::Outline;
use super::view::View;
use crate::address::parameter;

/// What sites call their query, the least ambiguous first.
const NAMES: [&str; 18] = [
    "q",
    "query",
    "search",
    "search_query",
    "searchterm",
    "searchTerm",
    "keywords",
    "keyword",
    "term",
    "text",
    "wd",
    "word",
    "kw",
    "qt",
    "_nkw",
    "k",
    "s",
    "p",
];

/// The query, or an empty text.
pub(super) fn query(view: &View) -> String {
    let own = view.rule.map_or(&[][..], |rule| &rule.query);
    let in_address = match own {
        [] => query_in(&view.url),
        _ => {
            own.iter().find_map(|name| parameter(&view.url, name).filter(|value| is_legible(value)))
        }
    };
    let words = in_address.as_deref().or_else(|| in_search_box(&view.outline)).unwrap_or_default();
    words.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The query in the address of any site.
pub(super) fn query_in(url: &Url) -> Option<String> {
    let mut best = None;
    for (name, value) in url.query_pairs() {
        // `p=2` and `s=10` count pages and results.
        let is_count =
            name != "q" && name.len() == 1 && value.bytes().all(|byte| byte.is_ascii_digit());
        if let Some(rank) = NAMES.iter().position(|known| *known == name)
            && !is_count
            && is_legible(&value)
            && best.as_ref().is_none_or(|(best, _)| rank < *best)
        {
            best = Some((rank, value));
        }
    }
    best.map(|(_, value)| value.into_owned())
}

/// A query in a legacy encoding comes out of the address as replacement characters.
fn is_legible(value: &str) -> bool {
    !value.trim().is_empty() && !value.contains(char::REPLACEMENT_CHARACTER)
}

fn in_search_box<'a>(outline: &Outline<'a>) -> Option<&'a str> {
    outline.all().find_map(|index| {
        let field = &outline[index];
        let value = match field.name {
            "input" => field.attr("value"),
            "textarea" => {
                outline.subtree(index).nth(1).map(|text| outline[text].text).or(field.attr("value"))
            }
            _ => None,
        }?;
        let is_named = field.attr("name").is_some_and(|name| NAMES.contains(&name));
        let is_box = match field.attr("type").unwrap_or("text").to_ascii_lowercase().as_str() {
            "search" => true,
            "text" => is_named || matches!(field.attr("role"), Some("searchbox")),
            _ => false,
        };
        // Older pages put their prompt in the value, and clear it on focus.
        let is_prompt = field.mentions(&["onfocus", "onblur"], "value")
            || field.attr("placeholder") == Some(value);
        (is_box && !is_prompt && is_legible(value)).then_some(value)
    })
}
