//! The hub and authority iteration, with segmentation between its two halves.

use super::graph::Graph;
use super::links::LinkedPage;
use super::{DistillMethod, DistillOptions};
use crate::segment::{Coding, Region, Segmentation, segment};

/// The share of authority that the focused method hands back to its seeds in each round.
const RESTART: f64 = 0.6;
/// After this many rounds the frontiers stay where they are. One that flips between two cuts of
/// nearly equal cost would keep the scores from ever settling.
const CUTTING_ROUNDS: usize = 8;
/// The iteration stops, unsettled, after this many visits to a link or page.
const VISITS: usize = 12_000_000;

pub(super) struct Scores {
    /// For each target; they add up to one, or are all zero.
    pub authorities: Vec<f64>,
    /// For each page, its regions with their hub scores.
    pub hubs: Vec<Segmentation>,
    pub rounds: usize,
    pub converged: bool,
}

pub(super) fn iterate(
    pages: &[LinkedPage],
    graph: &Graph,
    mut start: Vec<f64>,
    options: &DistillOptions,
) -> Scores {
    normalise(&mut start);
    let most_rounds = options.max_rounds.min(VISITS / (graph.edges.len() + pages.len()).max(1));
    let mut scores = Scores {
        authorities: start.clone(),
        hubs: vec![Segmentation::default(); pages.len()],
        rounds: 0,
        converged: false,
    };
    while !scores.converged && scores.rounds < most_rounds {
        for (index, (page, hub)) in pages.iter().zip(&mut scores.hubs).enumerate() {
            let edges = graph.edges_of(index);
            let earned = |link: usize| edges[link].gain * scores.authorities[edges[link].target];
            let leaves = page.leaf_scores(&earned);
            if scores.rounds < CUTTING_ROUNDS {
                *hub = cut(page, &leaves, options.method);
            }
            hub.rescore(&leaves);
        }
        let mut next = endorse(pages, graph, &scores.hubs, options.method);
        if options.method == DistillMethod::Focused {
            next.iter_mut()
                .zip(&start)
                .for_each(|(score, seed)| *score += RESTART * (seed - *score));
        }
        let moved: f64 = next.iter().zip(&scores.authorities).map(|(a, b)| (a - b).abs()).sum();
        scores.authorities = next;
        scores.rounds += 1;
        scores.converged = moved / 2.0 <= options.tolerance;
    }
    scores
}

fn cut(page: &LinkedPage, scores: &[Option<f64>], method: DistillMethod) -> Segmentation {
    match method {
        DistillMethod::Focused => segment(&page.parents, scores, Coding::wary(scores)),
        DistillMethod::FineGrained => segment(&page.parents, scores, Coding::published(scores)),
        DistillMethod::BharatHenzinger | DistillMethod::Hits => {
            let whole = Region { node: 0, leaves: page.links.len(), score: 0.0 };
            Segmentation { regions: vec![whole], region_of: vec![Some(0); scores.len()] }
        }
    }
}

/// Each link gives its target the score of its whole region.
fn endorse(
    pages: &[LinkedPage],
    graph: &Graph,
    hubs: &[Segmentation],
    method: DistillMethod,
) -> Vec<f64> {
    let mut authorities = vec![0.0; graph.targets.len()];
    for edge in &graph.edges {
        let (hub, leaf) = (&hubs[edge.page], pages[edge.page].links[edge.link].leaf);
        if let Some(region) = hub.region_of[leaf].map(|region| hub.regions[region]) {
            // Among a few pages, one long list would otherwise outvote all the rest by its length.
            let shares = if method == DistillMethod::Focused { region.leaves as f64 } else { 1.0 };
            authorities[edge.target] += edge.vote * region.score / shares;
        }
    }
    normalise(&mut authorities);
    authorities
}

fn normalise(scores: &mut [f64]) {
    let sum: f64 = scores.iter().sum();
    if sum > 0.0 {
        scores.iter_mut().for_each(|score| *score /= sum);
    }
}
