//! Cuts a tree with scored leaves into regions of like scores, by minimum description length
//! (Chakrabarti, 2001). It knows nothing of HTML.
//!
//! Number the nodes so that each comes after its parent, as document order does; node 0 is the
//! root. Give each leaf that counts a score of zero or more, and every other node `None`:
//!
//! ```text
//! let parents = [0, 0, 1, 1, 0, 4, 4];
//! let scores = [None, None, Some(0.9), Some(1.0), None, Some(0.0), Some(0.0)];
//! let cut = segment(&parents, &scores, Coding::coarse(&scores));
//! // cut.regions: node 1 with 2 leaves and a score of 1.9, node 4 with 2 leaves and a score of 0
//! ```
//!
//! To find the list in a page, use [`Coding::coarse`] and take the region of highest score.

mod coding;
#[cfg(test)]
mod tests;

pub(crate) use coding::Coding;
use coding::Model;

/// Costs this close, in nats, are a tie, whatever the platform's logarithm rounds to.
const TIE: f64 = 1e-9;
/// This many unscored leaves under one node are a branch on another subject.
const BRANCH_LEAVES: usize = 3;

/// A subtree that is kept whole.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Region {
    /// Its root.
    pub node: usize,
    /// How many scored leaves it has; at least one.
    pub leaves: usize,
    /// The sum of their scores.
    pub score: f64,
}

/// A frontier across a tree.
#[derive(Debug, Clone, Default)]
pub(crate) struct Segmentation {
    /// In the order of their nodes. Every scored leaf is in exactly one.
    pub regions: Vec<Region>,
    /// For each node, the index of the region that holds it.
    pub region_of: Vec<Option<usize>>,
}

impl Segmentation {
    /// Adds up new scores for the same leaves within the same regions.
    pub fn rescore(&mut self, scores: &[Option<f64>]) {
        self.regions.iter_mut().for_each(|region| region.score = 0.0);
        for (region, score) in self.region_of.iter().zip(scores).filter_map(|(r, s)| r.zip(*s)) {
            self.regions[region].score += score;
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Subtree {
    leaves: usize,
    score: f64,
    /// The sum of the discretised scores.
    levels: f64,
    scoring_leaves: usize,
    scoring_children: usize,
    has_cold_branch: bool,
}

impl Subtree {
    /// Whether to split at any cost, lest a score spread to strangers.
    fn is_mixed(&self, coding: Coding) -> bool {
        self.scoring_children == 1
            || coding.wary && (self.has_cold_branch || 2 * self.scoring_leaves < self.leaves)
    }
}

/// Finds the frontier, in linear time. `parents[0]` is ignored.
pub(crate) fn segment(parents: &[usize], scores: &[Option<f64>], coding: Coding) -> Segmentation {
    let subtrees = add_up(parents, scores, coding);
    let cheaper_split = compare_costs(parents, &subtrees, coding);
    let mut cut = Segmentation::default();
    for (node, subtree) in subtrees.iter().enumerate() {
        let inherited = if node == 0 { None } else { cut.region_of[parents[node]] };
        let splits = scores[node].is_none()
            && subtree.score > 0.0
            && (subtree.is_mixed(coding) || cheaper_split[node]);
        let starts_region = inherited.is_none() && subtree.leaves > 0 && !splits;
        cut.region_of.push(inherited.or(starts_region.then_some(cut.regions.len())));
        if starts_region {
            cut.regions.push(Region { node, leaves: subtree.leaves, score: subtree.score });
        }
    }
    cut
}

fn add_up(parents: &[usize], scores: &[Option<f64>], coding: Coding) -> Vec<Subtree> {
    let mut subtrees = vec![Subtree::default(); parents.len()];
    for node in (0..parents.len()).rev() {
        if let Some(score) = scores[node] {
            subtrees[node].leaves += 1;
            subtrees[node].score += score;
            subtrees[node].scoring_leaves += usize::from(score > 0.0);
            subtrees[node].levels += coding.level(score);
        }
        if node > 0 {
            let child = subtrees[node];
            let parent = &mut subtrees[parents[node]];
            parent.leaves += child.leaves;
            parent.score += child.score;
            parent.levels += child.levels;
            parent.scoring_children += usize::from(child.score > 0.0);
            parent.scoring_leaves += child.scoring_leaves;
            parent.has_cold_branch |=
                child.has_cold_branch || child.score == 0.0 && child.leaves >= BRANCH_LEAVES;
        }
    }
    subtrees
}

/// For each node, whether describing its children apart costs no more than describing it whole.
fn compare_costs(parents: &[usize], subtrees: &[Subtree], coding: Coding) -> Vec<bool> {
    let models: Vec<Model> = subtrees.iter().map(|s| Model::fit(s.levels, s.leaves)).collect();
    // The first child takes its parent's place; only the others add a region.
    let mut split_costs = vec![-coding.region_cost; parents.len()];
    let mut cheaper_split = vec![false; parents.len()];
    let mut has_children = vec![false; parents.len()];
    for node in (0..parents.len()).rev().filter(|&node| subtrees[node].leaves > 0) {
        let whole = models[node].data_cost(subtrees[node].leaves);
        cheaper_split[node] = has_children[node] && split_costs[node] <= whole + TIE;
        if node > 0 {
            let parent = parents[node];
            let own = if coding.exact && cheaper_split[node] { split_costs[node] } else { whole };
            split_costs[parent] += coding.region_cost + models[parent].distance(models[node]) + own;
            has_children[parent] = true;
        }
    }
    cheaper_split
}
