//! Aspects: the finer groups that a person would filter by.

use serde::Serialize;

use super::Storyline;
use super::likeness::{Blend, MOST_COMPARED, Vectors, link, originals, similarity};
use crate::labels::Labeller;
use crate::subjects::Subjects;

const BLEND: Blend = Blend { neighbours: 5, weight: 1.5 };
const LINK_THRESHOLD: f32 = 0.25;
const GENERAL: &str = "General";

/// One way to narrow the results.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Aspect {
    /// What sets the members apart, in four words at most.
    pub label: String,
    /// The words that mark the members, in their natural spelling, the most telling first.
    pub terms: Vec<String>,
    /// The members, as ascending indexes into the input.
    pub results: Vec<usize>,
    /// The index of the storyline that holds most of the members, if one does.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub storyline: Option<usize>,
    /// Whether the members are on the main meaning, with no particular angle.
    pub general: bool,
}

pub(super) fn find(subjects: &Subjects, storylines: &[Storyline]) -> Vec<Aspect> {
    let originals = originals(subjects);
    let vectors = Vectors::new(subjects, &originals);
    let mut similarity = similarity(&vectors, originals.len().min(MOST_COMPARED), BLEND);
    let mut clusters = link(&mut similarity, LINK_THRESHOLD);
    clusters.sort_by_key(|cluster| std::cmp::Reverse(cluster.members.len()));

    let aspect = |label: String, results: Vec<usize>, general: bool| {
        let holds_most = |storyline: &Storyline| {
            let held =
                results.iter().filter(|result| storyline.results.binary_search(result).is_ok());
            2 * held.count() > results.len()
        };
        let terms = if general { Vec::new() } else { vec![label.clone()] };
        Aspect { storyline: storylines.iter().position(holds_most), label, terms, results, general }
    };
    let mut labeller = Labeller::new(subjects);
    let mut aspects = Vec::new();
    let mut rest = storylines.first().map_or(Vec::new(), |main| main.results.clone());
    for cluster in clusters {
        let mut results: Vec<_> =
            cluster.members.iter().map(|&member| originals[member as usize] as usize).collect();
        results.sort_unstable();
        if let Some(label) = labeller.shared_phrase(&results) {
            rest.retain(|result| results.binary_search(result).is_err());
            aspects.push(aspect(label, results, false));
        }
    }
    if rest.len() > 1 {
        aspects.push(aspect(GENERAL.to_owned(), rest, true));
    }
    aspects
}
