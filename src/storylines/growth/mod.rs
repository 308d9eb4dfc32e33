//! Gathers the results that resemble each other. A core is sought within each such group, and grows to fill it.

mod ranking;

use super::likeness::{Blend, Likeness, link};
use crate::subjects::Subjects;

const BLEND: Blend =
    Blend { neighbours: 15, weight: 3.0, imagined_pairs: 40.0, embedding_share: 0.35 };
/// The mean similarity that two groups need to become one.
const LINK_THRESHOLD: f32 = 0.27;

/// Disjoint groups of ascending results, each from several sources, best first.
pub(super) fn groups(subjects: &Subjects, likeness: &Likeness) -> Vec<Vec<usize>> {
    let mut similarity = likeness.similarity(likeness.cosines.clone(), BLEND);
    let clusters = link(&mut similarity, LINK_THRESHOLD);
    let ranked = ranking::rank(clusters, &similarity, &likeness.originals, &subjects.sources);
    likeness.results_of(subjects, ranked.into_iter().map(|cluster| cluster.members).collect())
}
