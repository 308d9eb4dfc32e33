//! What a page calls the part that a record stands in.

use std::cell::Cell;

use crate::serp::outline::{Node, Outline};

const OF_RESULTS: [&str; 3] = ["result", "search", "serp"];
const OF_SUGGESTIONS: [&str; 9] = [
    "footer",
    "sidebar",
    "related",
    "recommend",
    "similar",
    "suggest",
    "popular",
    "trending",
    "carousel",
];
/// With one of these, a name is that of the whole layout: `has-sidebar`, `content-sidebar-wrap`.
const OF_LAYOUTS: [&str; 6] = ["has", "with", "no-", "content", "main", "layout"];
const RESULTS_BONUS: f32 = 1.25;
const SUGGESTIONS_DISCOUNT: f32 = 0.3;

/// Remembers the answer for each element, since many records share their ancestors.
pub(super) struct Settings(Vec<Cell<Option<f32>>>);

impl Settings {
    pub fn new(outline: &Outline) -> Self {
        Self(vec![Cell::new(None); outline.all().len()])
    }

    /// What a record's worth is multiplied by. The nearest element with a telling id or class decides.
    pub fn factor(&self, outline: &Outline, record: usize) -> f64 {
        let known = |node: usize| self.0[node].get().or_else(|| own_factor(&outline[node]));
        let (decider, factor) =
            outline.lineage(record).find_map(|node| Some((node, known(node)?))).unwrap_or((0, 1.0));
        outline
            .lineage(record)
            .take_while(|&node| node >= decider)
            .for_each(|node| self.0[node].set(Some(factor)));
        factor.into()
    }
}

fn own_factor(node: &Node) -> Option<f32> {
    let names = ["id", "class"]
        .map(|name| node.attr(name).unwrap_or_default())
        .join(" ")
        .to_ascii_lowercase();
    let has_any = |name: &str, words: &[&str]| words.iter().any(|word| name.contains(word));
    let is_aside = |name| has_any(name, &OF_SUGGESTIONS) && !has_any(name, &OF_LAYOUTS);
    if node.name == "body" {
        Some(1.0)
    } else if names.split(' ').any(is_aside) {
        Some(SUGGESTIONS_DISCOUNT)
    } else {
        has_any(&names, &OF_RESULTS).then_some(RESULTS_BONUS)
    }
}
