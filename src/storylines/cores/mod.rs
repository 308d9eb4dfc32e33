//! Finds cores: sets of results and of terms that pinpoint each other, as the paper defines them.

mod beam;
mod conditions;
mod draft;
mod graph;
mod local_search;

use fastrand::Rng;

pub use conditions::Quality;
use draft::{Draft, Status};
pub(super) use graph::Graph;
use graph::{Side, Sides};

use super::{StorylineAlgorithm, StorylineOptions};
use crate::order::best_first;
use crate::subjects::Sources;

/// The starts of local search for one core.
const GREEDY_STARTS: usize = 3;
const RANDOM_STARTS: usize = 1;
/// Bounds on the results of a start, which are half of those searched. A few results share so
/// much by chance that a small start never grows.
const FEWEST_STARTING: usize = 3;
const MOST_STARTING: usize = 8;

#[derive(Clone)]
pub(super) struct Core {
    /// Ascending.
    pub results: Vec<u32>,
    /// The most telling first.
    pub terms: Vec<u32>,
    pub quality: Quality,
}

/// Finds cores one after another, each meeting the conditions toward all before it.
pub(super) struct Miner<'a> {
    draft: Draft<'a>,
    sources: &'a Sources,
    options: &'a StorylineOptions,
    random: Rng,
}

impl<'a> Miner<'a> {
    pub fn new(graph: &'a Graph, sources: &'a Sources, options: &'a StorylineOptions) -> Self {
        Self {
            draft: Draft::new(graph),
            sources,
            options,
            random: Rng::with_seed(options.seed.0.into()),
        }
    }

    /// Whether the work budget ran out, so that cores may have been missed.
    pub fn is_exhausted(&self) -> bool {
        self.draft.is_exhausted()
    }

    /// The best core among `results`. It tries a few starts, and more only while none has led to a core.
    pub fn best_core(&mut self, results: &[u32]) -> Option<Core> {
        if self.is_exhausted() {
            return None;
        }
        let mut open = self.open(results);
        let mut best = Best::default();
        match self.options.algorithm {
            StorylineAlgorithm::LocalSearch => self.search_locally(&mut open, &mut best),
            StorylineAlgorithm::Beam => {
                for members in beam::cheapest(&mut self.draft, &open.terms, self.options) {
                    self.draft.load(&members);
                    self.offer(&mut best);
                }
            }
        }
        let core = best.members.map(|members| self.accept(&members));
        self.close(&open);
        core
    }

    fn search_locally(&mut self, open: &mut Sides<Vec<u32>>, best: &mut Best) {
        let StorylineOptions { k, l, grow, .. } = *self.options;
        let half = open.results.len().div_ceil(2).clamp(FEWEST_STARTING, MOST_STARTING);
        let size = Sides { results: k.max(if grow { half } else { FEWEST_STARTING }), terms: l };
        for (tried, &term) in open.terms.iter().enumerate() {
            if self.is_exhausted() || tried >= GREEDY_STARTS && best.members.is_some() {
                break;
            }
            local_search::start_greedily(&mut self.draft, term, &size);
            local_search::improve(&mut self.draft, self.options);
            self.offer(best);
        }
        for _ in 0..RANDOM_STARTS {
            local_search::start_randomly(&mut self.draft, open, &size, &mut self.random);
            local_search::improve(&mut self.draft, self.options);
            self.offer(best);
        }
    }

    /// Keeps the draft as `best` if it can be made a core, and a better one.
    fn offer(&mut self, best: &mut Best) {
        let draft = &mut self.draft;
        draft.shed_foreign_terms(self.options);
        if draft.conform(self.options)
            && self.sources.are_several(draft.members(Side::Results))
            && draft.worth() > best.worth
        {
            *best = Best { worth: draft.worth(), members: Some(draft.snapshot()) };
        }
    }

    /// Opens the free ones of `results`, and the free terms they share, the most promising first.
    fn open(&mut self, results: &[u32]) -> Sides<Vec<u32>> {
        let draft = &mut self.draft;
        for &result in results {
            if draft.status(Side::Results, result) == Status::Closed {
                draft.add(Side::Results, result);
            }
        }
        let results = draft.members(Side::Results).to_vec();
        let fewest_holders = (self.options.beta * self.options.k as f64).floor().max(2.0) as usize;
        let mut terms = Vec::new();
        for &result in &results {
            for &term in draft.graph.neighbours(Side::Results, result) {
                if draft.status(Side::Terms, term) == Status::Closed
                    && draft.hits(Side::Terms, term) >= fewest_holders
                {
                    draft.set_status(Side::Terms, term, Status::Open);
                    terms.push(term);
                }
            }
        }
        let terms = self.most_telling_first(&terms);
        self.draft.clear();
        Sides { results, terms }
    }

    fn close(&mut self, open: &Sides<Vec<u32>>) {
        self.draft.clear();
        for side in Side::BOTH {
            for &vertex in &open[side] {
                if self.draft.status(side, vertex) == Status::Open {
                    self.draft.set_status(side, vertex, Status::Closed);
                }
            }
        }
    }

    fn accept(&mut self, members: &Sides<Vec<u32>>) -> Core {
        self.draft.load(members);
        let mut results = members.results.clone();
        results.sort_unstable();
        let core = Core {
            results,
            terms: self.most_telling_first(&members.terms),
            quality: self.draft.quality(),
        };
        self.draft.accept(self.options.alpha);
        core
    }

    fn most_telling_first(&self, terms: &[u32]) -> Vec<u32> {
        let worths = terms.iter().map(|&term| self.draft.term_worth(term) as f32);
        best_first(worths).into_iter().map(|index| terms[index]).collect()
    }
}

#[derive(Default)]
struct Best {
    worth: f64,
    members: Option<Sides<Vec<u32>>>,
}
