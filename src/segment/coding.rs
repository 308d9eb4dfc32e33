//! What it costs, in nats, to write down scores and the distributions they follow.

/// The relative precision to which scores are written.
const PRECISION: f64 = 0.05;
/// In the paper all but the lowest fifth of the positive scores keep that precision.
const IMPRECISE_ONE_IN: usize = 5;
/// Keeps levels finite when some scores have all but died out.
const FINEST_STEP: f64 = 1e-12;
/// What [`Coding::coarse`] charges for one more region.
const REGION_COST: f64 = 1.0;

/// How scores are discretised, and how the frontier is chosen.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Coding {
    /// Scores are written as multiples of this.
    pub step: f64,
    /// The charge for each region beyond the first.
    pub region_cost: f64,
    /// Whether a split is judged by the best frontier below it, or greedily by its children alone.
    pub exact: bool,
    /// Whether to split, at any cost, a node with mostly unscored leaves or an unscored branch.
    pub wary: bool,
}

impl Coding {
    /// As in the paper: fine steps, free regions and a greedy search. Siblings that score alike
    /// tie, and so are split.
    pub fn published(scores: &[Option<f64>]) -> Self {
        let mut positive: Vec<u64> =
            scores.iter().flatten().filter(|&&s| s > 0.0).map(|s| s.to_bits()).collect();
        // Positive floats are ordered as their bits are.
        positive.sort_unstable();
        let least_precise = positive.get(positive.len() / IMPRECISE_ONE_IN).copied();
        let step = PRECISION * least_precise.map_or(1.0, f64::from_bits);
        Self {
            step: step.max(FINEST_STEP * highest(scores)),
            region_cost: 0.0,
            exact: false,
            wary: false,
        }
    }

    /// Twenty steps up to the highest score, a charge for each region and an exact search. Siblings
    /// that score alike stay together, and a run of a few low scores is cut off.
    pub fn coarse(scores: &[Option<f64>]) -> Self {
        Self {
            step: PRECISION * highest(scores),
            region_cost: REGION_COST,
            exact: true,
            wary: false,
        }
    }

    /// Like [`Coding::coarse`], but no region that scores is mostly leaves that do not.
    pub fn wary(scores: &[Option<f64>]) -> Self {
        Self { wary: true, ..Self::coarse(scores) }
    }

    /// Levels start at one, since an exponential distribution cannot have a mean of zero.
    pub(super) fn level(self, score: f64) -> f64 {
        1.0 + (score / self.step.max(f64::MIN_POSITIVE) + 0.5).floor()
    }
}

fn highest(scores: &[Option<f64>]) -> f64 {
    scores.iter().flatten().copied().fold(0.0, f64::max)
}

/// An exponential distribution of levels.
#[derive(Clone, Copy)]
pub(super) struct Model {
    mean: f64,
    log_mean: f64,
}

impl Model {
    /// The likeliest distribution of `count` levels that add up to `sum`.
    pub fn fit(sum: f64, count: usize) -> Self {
        let mean = sum / count.max(1) as f64;
        Self { mean, log_mean: if mean > 1.0 { mean.ln() } else { 0.0 } }
    }

    /// The cost of the `count` levels it was fitted to.
    pub fn data_cost(self, count: usize) -> f64 {
        count as f64 * (self.log_mean + 1.0)
    }

    /// The Kullback-Leibler distance to the distribution of a child.
    pub fn distance(self, child: Self) -> f64 {
        child.log_mean - self.log_mean + self.mean / child.mean - 1.0
    }
}
