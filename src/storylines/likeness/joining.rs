//! Places the results that were too many to compare pair by pair.

use super::features::Entry;
use super::vectors::Vectors;
use crate::text::Rows;

/// The fit with a cluster that a row needs to join it.
const JOIN_THRESHOLD: f32 = 0.06;
/// A feature counts for so many clusters, which keeps the work linear.
const MOST_CLUSTERS: usize = 40;

/// Adds each row from `first_other` on to the cluster that it fits best, if it fits any.
pub(super) fn join_others(clusters: &mut [Vec<u32>], vectors: &Vectors, first_other: usize) {
    let centres = centres(clusters, vectors).transposed(
        vectors.feature_count,
        |entry| entry.index,
        |index, entry| Entry { index, ..entry },
    );
    let mut fits = vec![0.0; clusters.len()];
    for (row, features) in (0..).zip(vectors.rows.iter()).skip(first_other) {
        let mut best = (JOIN_THRESHOLD, None);
        fits.fill(0.0);
        for feature in features {
            for centre in centres[feature.index as usize].iter().take(MOST_CLUSTERS) {
                let fit = &mut fits[centre.index as usize];
                *fit += feature.weight * centre.weight;
                if *fit > best.0 {
                    best = (*fit, Some(centre.index));
                }
            }
        }
        if let Some(cluster) = best.1 {
            clusters[cluster as usize].push(row);
        }
    }
}

/// The mean vector of each cluster, lengthened for a large one: many like members say more than a few.
fn centres(clusters: &[Vec<u32>], vectors: &Vectors) -> Rows<Entry> {
    let mut centres = Rows::with_capacity(clusters.len(), 0);
    let mut sums = vec![0.0; vectors.feature_count];
    for members in clusters {
        let entries = || members.iter().flat_map(|&member| &vectors.rows[member as usize]);
        entries().for_each(|entry| sums[entry.index as usize] += entry.weight);
        let scale = (members.len() as f32).sqrt().sqrt() / members.len() as f32;
        for &Entry { index, .. } in entries() {
            let weight = scale * std::mem::take(&mut sums[index as usize]);
            if weight > 0.0 {
                centres.push(Entry { index, weight });
            }
        }
        centres.end_row();
    }
    centres
}
