//! Aspects: the finer groups that a person would filter by.

mod clusters;
mod drafts;
mod headings;
mod meanings;
mod naming;
mod slants;

use serde::Serialize;

use drafts::{Draft, Drafts};
use headings::Headings;
use meanings::Meanings;
use naming::Namer;

use super::Storyline;
use super::likeness::Likeness;
use crate::order::best_first;
use crate::subjects::Subjects;

/// The label of the general aspect.
const GENERAL: &str = "General";
const TIGHT_SIGNATURE: usize = 4;
/// Holds back an aspect that shows no further storyline.
const REPEAT_FACTOR: f32 = 0.55;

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

/// Disjoint aspects, best first. `main` is a storyline that is known to be the main meaning.
pub(super) fn find(
    subjects: &Subjects,
    likeness: &Likeness,
    storylines: &[Storyline],
    main: Option<usize>,
) -> Vec<Aspect> {
    let slants = slants::slants(subjects);
    let mut headings = Headings::new(subjects, &slants, likeness.compared());
    let clusters = clusters::clusters(likeness, &mut headings, &tight_cores(storylines, likeness));
    let groups = likeness.results_of(subjects, clusters);

    let meanings = Meanings::new(storylines, subjects.len(), main);
    let mut drafts = Drafts::new(subjects, storylines, meanings, Namer::new(subjects, &slants));
    for index in best_first(groups.iter().map(|results| results.len() as f32)) {
        drafts.add_cluster(&groups[index]);
    }
    ranked(drafts.finish(), storylines.len())
}

/// The rows of each core that shares many terms and is nearly all of its storyline.
fn tight_cores(storylines: &[Storyline], likeness: &Likeness) -> Vec<Vec<usize>> {
    let row = |&result: &usize| likeness.compared().binary_search(&(result as u32)).ok();
    let tight = storylines.iter().filter(|storyline| {
        storyline.terms.len() >= TIGHT_SIGNATURE
            && 4 * storyline.core.len() >= 3 * storyline.results.len()
    });
    tight.map(|storyline| storyline.core.iter().filter_map(row).collect()).collect()
}

/// Large and well-named aspects come first, and the best of each storyline before its others.
fn ranked(drafts: Vec<Draft>, storylines: usize) -> Vec<Aspect> {
    let score =
        |Draft { aspect, fit }: &Draft| (aspect.results.len() - 1) as f32 * (1.0 + 2.0 * fit);
    let mut scores: Vec<_> = drafts.iter().map(score).collect();
    let mut is_shown = vec![false; storylines];
    for index in best_first(scores.iter().copied()) {
        match drafts[index].aspect.storyline {
            Some(storyline) if !std::mem::replace(&mut is_shown[storyline], true) => {}
            _ => scores[index] *= REPEAT_FACTOR,
        }
    }
    best_first(scores.into_iter()).into_iter().map(|index| drafts[index].aspect.clone()).collect()
}
