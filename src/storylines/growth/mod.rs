//! Gathers the results that resemble each other. A core is sought within each such group, and grows to fill it.

mod ranking;

use super::likeness::{Blend, Cluster, MOST_COMPARED, Vectors, link, originals, similarity};
use crate::subjects::Subjects;

const BLEND: Blend = Blend { neighbours: 15, weight: 3.0 };
/// The mean similarity that two groups need to become one.
const LINK_THRESHOLD: f32 = 0.27;
/// The mean cosine with a group that a result that was not compared needs to join it.
const JOIN_THRESHOLD: f32 = 0.08;

/// Disjoint groups of ascending results, each from several sources, best first.
pub(super) fn groups(subjects: &Subjects) -> Vec<Vec<u32>> {
    let sources = &subjects.sources;
    let originals = originals(subjects);
    if originals.len() < 2 {
        return Vec::new();
    }
    let vectors = Vectors::new(subjects, &originals);
    let mut similarity = similarity(&vectors, originals.len().min(MOST_COMPARED), BLEND);
    let clusters = link(&mut similarity, LINK_THRESHOLD);
    let mut clusters = ranking::rank(clusters, &similarity, &originals, sources);
    if originals.len() > MOST_COMPARED {
        join_others(&mut clusters, &vectors);
    }

    let mut group_of = vec![None; subjects.len()];
    for (group, cluster) in clusters.iter().enumerate() {
        for &member in &cluster.members {
            group_of[originals[member as usize] as usize] = Some(group);
        }
    }
    let mut groups = vec![Vec::new(); clusters.len()];
    for result in 0..subjects.len() {
        if let Some(group) = group_of[sources.original(result)] {
            groups[group].push(result as u32);
        }
    }
    groups
}

/// Each feature votes for the cluster in which its mean weight is highest, which takes linear time.
fn join_others(clusters: &mut [Cluster], vectors: &Vectors) {
    let mut homes = vec![(0, 0.0); vectors.feature_count];
    let mut sums = vec![0.0; vectors.feature_count];
    for (index, Cluster { members, .. }) in clusters.iter().enumerate() {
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
            clusters[cluster].members.push(result);
        }
    }
}
