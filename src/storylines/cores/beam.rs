//! The paper's second algorithm: the cheapest partial storylines, extended term by term.

use super::draft::Draft;
use super::graph::{Side, Sides};
use crate::order::best_first;
use crate::storylines::StorylineOptions;

/// The paper's S: how many partial storylines are kept.
const WIDTH: usize = 48;
/// Falling short of k × l must cost more than the sparsity that a further term brings.
const SHORTFALL_WEIGHT: f64 = 2.0;
/// What building and sorting a partial storyline costs, in edges visited.
const STEPS_PER_PARTIAL: usize = 50;

#[derive(Clone)]
struct Partial {
    members: Sides<Vec<u32>>,
    cost: f64,
}

/// One pass over `terms`. Returns the beam, cheapest first.
pub(super) fn cheapest(
    draft: &mut Draft,
    terms: &[u32],
    options: &StorylineOptions,
) -> Vec<Sides<Vec<u32>>> {
    let mut beam: Vec<Partial> = Vec::new();
    let mut is_holder = vec![false; draft.graph.count(Side::Results)];
    for &term in terms {
        if draft.is_exhausted() {
            break;
        }
        let holders = draft.graph.neighbours(Side::Terms, term);
        holders.iter().for_each(|&result| is_holder[result as usize] = true);
        let mut extended = vec![extend(draft, &[], term, options)];
        for Partial { members, .. } in &beam {
            draft.spend(members.results.len());
            // A term that misses the results would only make a sparser storyline.
            let held = members.results.iter().filter(|&&result| is_holder[result as usize]).count();
            if held as f64 > options.alpha * members.results.len() as f64 {
                extended.push(extend(draft, &members.terms, term, options));
            }
        }
        holders.iter().for_each(|&result| is_holder[result as usize] = false);
        beam.append(&mut extended);
        beam = pruned(draft, beam);
    }
    beam.into_iter().map(|partial| partial.members).collect()
}

/// The storyline of `terms` and `term`, with the results that hold enough of them.
fn extend(draft: &mut Draft, terms: &[u32], term: u32, options: &StorylineOptions) -> Partial {
    draft.clear();
    terms.iter().chain([&term]).for_each(|&term| draft.add(Side::Terms, term));
    draft.take_in(Side::Results, options.beta);
    let mut members = draft.snapshot();
    members.results.sort_unstable();
    Partial { members, cost: cost(draft, options) }
}

/// A penalty for being small, plus sparsity inside, plus density outside.
fn cost(draft: &Draft, options: &StorylineOptions) -> f64 {
    if draft.size(Side::Results) < 2 {
        return f64::INFINITY;
    }
    let reached = |side, wanted: usize| draft.size(side).min(wanted) as f64 / wanted as f64;
    let shortfall = 1.0 - reached(Side::Results, options.k) * reached(Side::Terms, options.l);
    let smallness = SHORTFALL_WEIGHT * shortfall + 1.0 / (1.0 + draft.worth()).sqrt();
    let quality = draft.quality();
    smallness + (1.0 - quality.q1) + quality.q3
}

/// The cheapest, without two that have the same results.
fn pruned(draft: &Draft, mut partials: Vec<Partial>) -> Vec<Partial> {
    draft.spend(partials.len() * STEPS_PER_PARTIAL);
    partials.retain(|partial| partial.cost.is_finite());
    let mut kept: Vec<Partial> = Vec::with_capacity(2 * WIDTH + 1);
    for index in best_first(partials.iter().map(|partial| -partial.cost as f32)) {
        let Partial { members, cost } = &mut partials[index];
        if kept.len() < WIDTH && kept.iter().all(|other| other.members.results != members.results) {
            kept.push(Partial { members: std::mem::take(members), cost: *cost });
        }
    }
    kept
}
