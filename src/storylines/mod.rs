//! Storylines: groups of results that share a signature of terms.

mod aspects;
mod cores;
mod growth;
mod likeness;
mod naming;
mod options;

use serde::Serialize;

pub use aspects::Aspect;
pub use cores::Quality;
use cores::{Core, Graph, Miner};
use likeness::Likeness;
pub use options::{Seed, StorylineAlgorithm, StorylineOptions};

use crate::limits::Limit;
use crate::order;
use crate::subjects::Subjects;
use crate::text::Corpus;
use crate::{Result, Search};

/// The results of one call of [`find_storylines`].
pub const RESULTS: Limit = Limit::new(10_000, "results");

/// One story in the results.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Storyline {
    /// A phrase from the members, of four words at most.
    pub label: String,
    /// The signature terms, in their natural spelling, the most telling first.
    pub terms: Vec<String>,
    /// The members, as ascending indexes into the input.
    pub results: Vec<usize>,
    /// The members that, with `terms`, meet the paper's conditions.
    pub core: Vec<usize>,
    /// How well the terms set the core apart.
    pub quality: Quality,
}

/// The answer of [`find_storylines`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Storylines {
    /// Best first. No result is in two.
    pub storylines: Vec<Storyline>,
    /// The results in no storyline.
    pub ungrouped: Vec<usize>,
    /// The finer groups that a person would filter by. Best first; no result is in two.
    pub aspects: Vec<Aspect>,
    /// Present, and true, if the work budget ran out, so that storylines may be missing.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub truncated: bool,
}

/// Finds the distinct stories in a search. The same input gives the same answer.
///
/// ```
/// use storylines::{Search, SearchResult, find_storylines};
///
/// let results = [
///     SearchResult::new("Jaguar sports cars", "Test drives of the new coupé."),
///     SearchResult::new("The jaguar, a big cat", "It hunts in the rainforest."),
///     SearchResult::new("Used Jaguar sports cars", "Book a test drive today."),
///     SearchResult::new("Big cats: jaguar", "The rainforest's largest hunter."),
/// ];
/// let found = find_storylines(&Search::new("jaguar", results), &Default::default())?;
/// let mut groups: Vec<_> = found.storylines.iter().map(|story| &story.results[..]).collect();
/// groups.sort();
/// assert_eq!(groups, [[0, 2], [1, 3]]);
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn find_storylines(search: &Search, options: &StorylineOptions) -> Result<Storylines> {
    RESULTS.check("search.results", search.results.len())?;
    search.check_limits()?;
    search.check_vectors()?;
    options.check()?;

    let corpus = Corpus::new(search);
    let subjects = Subjects::new(&corpus);
    let likeness = Likeness::new(&subjects);
    let graph = Graph::new(&subjects);
    let mut miner = Miner::new(&graph, &subjects.sources, options);
    let found = if options.grow {
        grown_cores(&mut miner, &subjects, &likeness)
    } else {
        bare_cores(&mut miner, subjects.len())
    };

    let groups: Vec<_> = found.iter().map(|(_, results)| &results[..]).collect();
    // The paper's cores need no vouching for, and vectors vouch for a group that words do not.
    let names = naming::name(&subjects, &groups, !options.grow || likeness.has_embeddings());
    let main = names.by_query.map(|index| names.labels[..index].iter().flatten().count());
    let describe = |((core, results), label): ((Core, Vec<usize>), Option<String>)| {
        Some(Storyline {
            label: label?,
            terms: core.terms.iter().map(|&term| corpus.spelling(term).to_owned()).collect(),
            results,
            core: indexes(&core.results),
            quality: core.quality,
        })
    };
    let storylines: Vec<_> = found.into_iter().zip(names.labels).filter_map(describe).collect();
    let ungrouped = ungrouped(&storylines, subjects.len());
    let aspects = aspects::find(&subjects, &likeness, &storylines, main);
    Ok(Storylines { storylines, ungrouped, aspects, truncated: miner.is_exhausted() })
}

/// Each group of like results that has a core, with that core.
fn grown_cores(
    miner: &mut Miner,
    subjects: &Subjects,
    likeness: &Likeness,
) -> Vec<(Core, Vec<usize>)> {
    let groups = growth::groups(subjects, likeness).into_iter();
    groups
        .filter_map(|group| {
            let members: Vec<_> = group.iter().map(|&result| result as u32).collect();
            Some((miner.best_core(&members)?, group))
        })
        .collect()
}

/// As published: takes cores out of all the results until none is left, and ranks them by q1 − q3.
fn bare_cores(miner: &mut Miner, count: usize) -> Vec<(Core, Vec<usize>)> {
    let all: Vec<_> = (0..count as u32).collect();
    let cores: Vec<_> = std::iter::from_fn(|| miner.best_core(&all)).collect();
    let gaps = cores.iter().map(|core| (core.quality.q1 - core.quality.q3) as f32);
    order::best_first(gaps)
        .into_iter()
        .map(|index| (cores[index].clone(), indexes(&cores[index].results)))
        .collect()
}

fn indexes(results: &[u32]) -> Vec<usize> {
    results.iter().map(|&result| result as usize).collect()
}

fn ungrouped(storylines: &[Storyline], count: usize) -> Vec<usize> {
    let mut is_grouped = vec![false; count];
    for &result in storylines.iter().flat_map(|storyline| &storyline.results) {
        is_grouped[result] = true;
    }
    (0..count).filter(|&result| !is_grouped[result]).collect()
}
