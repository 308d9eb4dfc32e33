//! The text fields of a page that hold something.

use super::address::{is_legible, names_search, rank_of};
use crate::serp::outline::{Node, Outline};

const MOST_FIELDS: usize = 16;
const LONGEST_VALUE: usize = 1_000;
const NAMING_ATTRIBUTES: [&str; 6] = ["name", "id", "class", "role", "enterkeyhint", "aria-label"];

pub(super) struct Field<'a> {
    pub value: &'a str,
    pub is_search_box: bool,
}

pub(super) fn filled<'a>(outline: &Outline<'a>) -> Vec<Field<'a>> {
    let field = |index| {
        let node = &outline[index];
        let value = match node.name {
            "input" => node.attr("value"),
            "textarea" => {
                outline.subtree(index).nth(1).map(|text| outline[text].text).or(node.attr("value"))
            }
            _ => None,
        }?;
        let kind = node.attr("type").unwrap_or("text").to_ascii_lowercase();
        if !matches!(&*kind, "text" | "search")
            || value.len() > LONGEST_VALUE
            || !is_legible(value)
            || is_prompt(node, value)
        {
            return None;
        }
        let is_named = node.attr("name").and_then(rank_of).is_some()
            || NAMING_ATTRIBUTES.iter().any(|name| node.attr(name).is_some_and(names_search));
        Some(Field { value, is_search_box: kind == "search" || is_named })
    };
    // A shop's filters are named for its search too, so fields with words come first.
    let fields = outline.all().filter_map(field).take(MOST_FIELDS);
    let (mut worded, numbers): (Vec<Field>, Vec<Field>) =
        fields.partition(|field| field.value.contains(char::is_alphabetic));
    worded.extend(numbers);
    worded
}

/// Older pages put their prompt in the value, and clear it on focus.
fn is_prompt(field: &Node, value: &str) -> bool {
    let first_word = value.split_whitespace().next().unwrap_or_default();
    let is_repeated = ["placeholder", "title"].iter().any(|name| field.attr(name) == Some(value));
    field.mentions(&["onfocus", "onblur"], "value")
        || is_repeated
        || value.ends_with("...")
        || value.ends_with('…')
        || first_word == value && names_search(value) && value.starts_with(char::is_uppercase)
}
