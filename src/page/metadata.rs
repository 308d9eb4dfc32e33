//! What a page declares about itself: its `<title>`, `<meta>` tags and JSON-LD.

use scraper::{ElementRef, Html};

use super::linked_data;
use crate::text::clip;

/// Declared values are read this far.
const VALUE_BYTES: usize = 1000;

#[derive(Default)]
pub(crate) struct Metadata<'a> {
    pub title: String,
    pub language: Option<&'a str>,
    /// Each `<meta>` as its name, in lower case, and its content.
    pub tags: Vec<(String, &'a str)>,
    linked_data: Vec<&'a str>,
}

impl<'a> Metadata<'a> {
    pub fn new(document: &'a Html) -> Self {
        let mut found = Self { language: document.root_element().attr("lang"), ..Self::default() };
        for element in document.tree.nodes().filter_map(ElementRef::wrap) {
            let text = || element.text().next().unwrap_or_default();
            match element.value().name() {
                "title" if found.title.is_empty() && !is_drawn(element) => {
                    found.title = tidy(text());
                }
                "meta" => found.tags.extend(named_content(element)),
                "script" if element.attr("type") == Some("application/ld+json") => {
                    found.linked_data.push(text());
                }
                _ => {}
            }
        }
        found
    }

    /// The content of the `<meta>` of this name.
    pub fn tag(&self, name: &str) -> Option<String> {
        self.tags.iter().find(|(key, _)| key == name).map(|(_, content)| tidy(content))
    }

    pub fn description(&self) -> Option<String> {
        self.tag("og:description").or_else(|| self.tag("description"))
    }

    /// The string that JSON-LD has under this key for the page itself.
    pub fn linked(&self, key: &str) -> Option<String> {
        linked_data::own_value(&self.linked_data, key)
    }
}

fn is_drawn(element: ElementRef) -> bool {
    element.value().name.ns == html5ever::ns!(svg)
}

fn named_content(meta: ElementRef<'_>) -> Option<(String, &str)> {
    // Microdata in the body belongs to the item around it, which may be a comment.
    let is_in_head =
        || meta.parent().and_then(ElementRef::wrap).is_some_and(|p| p.value().name() == "head");
    let property = || meta.attr("itemprop").filter(|_| is_in_head());
    let name = meta.attr("property").or(meta.attr("name")).or_else(property)?;
    let content = meta.attr("content").filter(|content| !content.trim().is_empty())?;
    Some((clip(name, VALUE_BYTES).to_ascii_lowercase(), content))
}

fn tidy(text: &str) -> String {
    clip(text.trim(), VALUE_BYTES).split_whitespace().collect::<Vec<_>>().join(" ")
}
