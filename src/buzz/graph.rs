//! The paper's method on a ready temporal graph.

use std::ops::Range;

use super::cores::{Core, Cores};
use super::snapshot::Snapshot;
use crate::limits::{EDGES, Limit, at_least};
use crate::{Error, Result};

/// The steps of a temporal graph or of a window, and the lag.
pub const STEPS: Limit = Limit::new(10_000, "time steps");
/// Keeps every sum of weights finite.
const HEAVIEST: f64 = 1e100;

/// An undirected graph on numbered vertices, whose weighted edges change from step to step.
///
/// ```
/// use storylines::buzz::TemporalGraph;
///
/// let quiet = vec![(0, 1, 9.0), (2, 3, 1.0)];
/// let busy = vec![(0, 1, 9.0), (2, 3, 20.0), (3, 4, 20.0), (2, 4, 20.0)];
/// let graph = TemporalGraph::new([quiet.clone(), quiet, busy.clone(), busy])?;
/// let stories = graph.anomalies(2)?.stories(2..4, 10, 5)?;
/// assert_eq!(stories.len(), 1);
/// assert_eq!(stories[0].vertices, [2, 3, 4]);
/// # Ok::<(), storylines::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct TemporalGraph {
    pub(super) steps: Vec<Snapshot>,
}

impl TemporalGraph {
    /// Takes the edges of each step, oldest first, as two vertices and a weight. The weights of a
    /// repeated edge add up.
    pub fn new(steps: impl IntoIterator<Item = Vec<(u32, u32, f64)>>) -> Result<Self> {
        let (mut snapshots, mut edge_count) = (Vec::new(), 0);
        for (step, edges) in steps.into_iter().enumerate() {
            edge_count += edges.len();
            STEPS.check("steps", step + 1)?;
            EDGES.check("steps", edge_count)?;
            let checked = edges.into_iter().enumerate().map(|(index, (a, b, weight))| {
                let invalid = |cause| Err(Error::invalid(format!("steps[{step}][{index}]"), cause));
                if a == b {
                    invalid("joins a vertex to itself")
                } else if !(0.0..=HEAVIEST).contains(&weight) {
                    invalid("the weight must be from 0 to 1e100")
                } else {
                    Ok(((a.min(b), a.max(b)), weight))
                }
            });
            snapshots.push(Snapshot::new(checked.collect::<Result<_>>()?));
        }
        Ok(Self { steps: snapshots })
    }

    /// The weight of an edge in a step; zero if it is absent.
    ///
    /// ```
    /// let graph = storylines::buzz::TemporalGraph::new([vec![(0, 1, 2.0), (1, 0, 0.5)]])?;
    /// assert_eq!(graph.weight(0, 1, 0), 2.5);
    /// # Ok::<(), storylines::Error>(())
    /// ```
    pub fn weight(&self, step: usize, a: u32, b: u32) -> f64 {
        self.steps.get(step).map_or(0.0, |edges| edges.weight((a.min(b), a.max(b))))
    }

    /// Algorithm 1: weighs each edge by the rise of its mass percentile since `lag` steps before.
    /// The first `lag` steps have no reference, and come out empty.
    ///
    /// ```
    /// let steps = [vec![(0, 1, 1.0), (1, 2, 3.0)], vec![(0, 1, 5.0)]];
    /// let anomalies = storylines::buzz::TemporalGraph::new(steps)?.anomalies(1)?;
    /// assert_eq!(anomalies.weight(1, 0, 1), 1.0 - 0.25);
    /// # Ok::<(), storylines::Error>(())
    /// ```
    pub fn anomalies(&self, lag: usize) -> Result<Self> {
        at_least("lag", lag, 1)?;
        let percentiles: Vec<_> = self.steps.iter().map(Snapshot::percentiles).collect();
        let rise = |(step, now): (usize, &Snapshot)| {
            step.checked_sub(lag).map(|then| now.rise_over(&percentiles[then])).unwrap_or_default()
        };
        Ok(Self { steps: percentiles.iter().enumerate().map(rise).collect() })
    }

    /// Algorithm 2: the largest of the subgraphs whose least degree over `window` is greatest.
    /// `None` if that degree is zero.
    ///
    /// ```
    /// let steps = [vec![(0, 1, 3.0), (1, 2, 9.0)], vec![(0, 1, 2.0)]];
    /// let core = storylines::buzz::TemporalGraph::new(steps)?.densest_core(0..2)?.unwrap();
    /// assert_eq!((core.vertices, core.cohesion), (vec![0, 1], 2.0));
    /// # Ok::<(), storylines::Error>(())
    /// ```
    pub fn densest_core(&self, window: Range<usize>) -> Result<Option<Core>> {
        Cores::new(self.window(window)?, "steps").densest()
    }

    /// Algorithm 3: up to `max_stories` disjoint, connected cores of at most `max_vertices` each,
    /// in the order found. The example on [`TemporalGraph`] uses it.
    pub fn stories(
        &self,
        window: Range<usize>,
        max_stories: usize,
        max_vertices: usize,
    ) -> Result<Vec<Core>> {
        at_least("max_vertices", max_vertices, 2)?;
        Cores::new(self.window(window)?, "steps").take_several(max_stories, max_vertices)
    }

    fn window(&self, window: Range<usize>) -> Result<&[Snapshot]> {
        let steps = self.steps.get(window).filter(|steps| !steps.is_empty());
        steps.ok_or_else(|| Error::invalid("window", "must be one or more of the graph's steps"))
    }
}
