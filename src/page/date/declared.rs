//! The days that a page states for machines: in `<meta>` tags, JSON-LD and microdata.

use super::others::Article;
use super::written::Reader;
use super::{LATER, TRIES, mentions};
use crate::page::metadata::Metadata;
use crate::time::Timestamp;

pub(super) struct Declared<'a> {
    pub article: &'a Article<'a>,
    pub metadata: &'a Metadata<'a>,
    pub reader: Reader,
}

impl Declared<'_> {
    pub fn published(&self) -> Option<Timestamp> {
        (self.first_in_tags(&["publish", "pubdate", "pub-date", "pub_date", "publication"]))
            .or_else(|| self.in_linked_data("datePublished"))
            .or_else(|| self.in_microdata("datePublished"))
    }

    /// A date that is not said to be that of publication.
    pub fn dated(&self) -> Option<Timestamp> {
        (self.first_in_tags(&["creat", "issued"]))
            .or_else(|| self.first_in_tags(&["date"]))
            .or_else(|| self.in_linked_data("dateCreated"))
            .or_else(|| self.in_microdata("dateCreated"))
            .or_else(|| self.in_linked_data("uploadDate"))
    }

    pub fn last_changed(&self) -> Option<Timestamp> {
        (self.in_tags(&|name| mentions(name, &["modified", "updated"])))
            .or_else(|| self.in_linked_data("dateModified"))
            .or_else(|| self.in_microdata("dateModified"))
    }

    fn first_in_tags(&self, stems: &[&str]) -> Option<Timestamp> {
        self.in_tags(&|name| {
            mentions(name, stems) && !mentions(name, &LATER) && !name.ends_with("publisher")
        })
    }

    fn in_tags(&self, is_wanted: &dyn Fn(&str) -> bool) -> Option<Timestamp> {
        let tags = self.metadata.tags.iter().filter(|(name, _)| is_wanted(name));
        tags.take(TRIES).find_map(|(_, content)| self.reader.in_value(content))
    }

    fn in_linked_data(&self, key: &str) -> Option<Timestamp> {
        self.reader.in_value(&self.metadata.linked(key)?)
    }

    fn in_microdata(&self, property: &str) -> Option<Timestamp> {
        let outline = self.article.outline;
        let has_property = |&node: &usize| {
            let names = outline.nodes[node].attribute("itemprop");
            names.is_some_and(|names| names.contains(property))
        };
        let found = (0..outline.nodes.len()).filter(has_property).take(TRIES);
        found.filter(|&node| !self.article.disowns(node)).find_map(|node| {
            let in_text = || self.reader.in_text(outline.text_of(node));
            self.reader.in_attributes(&outline.nodes[node]).or_else(in_text)
        })
    }
}
