//! Places the results that were too many to compare pair by pair.

use super::MOST_COMPARED;
use super::vectors::Vectors;

/// The mean cosine with a cluster that a result needs to join it.
const JOIN_THRESHOLD: f32 = 0.08;

/// Each feature votes for the cluster in which its mean weight is highest, which takes linear time.
pub(super) fn join_others(clusters: &mut [Vec<u32>], vectors: &Vectors) {
    let mut homes = vec![(0, 0.0); vectors.feature_count];
    let mut sums = vec![0.0; vectors.feature_count];
    for (index, members) in clusters.iter().enumerate() {
        let entries = || members.iter().flat_map(|&member| &vectors.rows[member as usize]);
        entries().for_each(|entry| sums[entry.index as usize] += entry.weight);
        for feature in entries().map(|entry| entry.index as usize) {
            let mean = std::mem::take(&mut sums[feature]) / members.len() as f32;
            if mean > homes[feature].1 {
                homes[feature] = (index, mean);
            }
        }
    }
    let mut votes = vec![0.0; clusters.len().max(1)];
    for (result, row) in (0..).zip(vectors.rows.iter()).skip(MOST_COMPARED) {
        let mut best = (JOIN_THRESHOLD, None);
        votes.fill(0.0);
        for entry in row {
            let (cluster, mean) = homes[entry.index as usize];
            votes[cluster] += entry.weight * mean;
            if votes[cluster] > best.0 {
                best = (votes[cluster], Some(cluster));
            }
        }
        if let Some(cluster) = best.1 {
            clusters[cluster].push(result);
        }
    }
}
