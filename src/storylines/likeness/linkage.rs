//! Average-link clustering, by the nearest-neighbour chain.

use super::matrix::Matrix;

pub(in crate::storylines) struct Cluster {
    /// The first member's row of the matrix stands for the whole cluster.
    pub members: Vec<u32>,
    /// Between each member and the next, the similarity at which the two came together.
    pub joins: Vec<f32>,
    /// The sum of the similarities of all pairs of members.
    inner_sum: f32,
}

impl Cluster {
    pub fn row(&self) -> usize {
        self.members[0] as usize
    }

    /// The mean similarity of two members.
    pub fn cohesion(&self) -> f32 {
        let size = self.members.len() as f32;
        2.0 * self.inner_sum / (size * (size - 1.0))
    }
}

/// Merges clusters while their mean similarity exceeds `threshold`, and returns those of two or more.
/// Leaves the mean similarities between them in the matrix.
pub(in crate::storylines) fn link(similarity: &mut Matrix, threshold: f32) -> Vec<Cluster> {
    let size = similarity.size();
    let mut clusters: Vec<_> = (0..size as u32)
        .map(|index| Cluster { members: vec![index], joins: Vec::new(), inner_sum: 0.0 })
        .collect();
    // The rows that stay up to date, and those of them that may still merge.
    let mut kept_up: Vec<_> = (0..size).collect();
    let mut active = kept_up.clone();
    let mut chain = Vec::new();
    while let Some(&last) = chain.last().or(active.first()) {
        chain.pop();
        let previous = chain.last().copied();
        match nearest(similarity.row(last), last, previous, &active, threshold) {
            // Averages never exceed their parts, so no later cluster will be close enough either.
            None => {
                remove(&mut active, last);
                if clusters[last].members.len() == 1 {
                    remove(&mut kept_up, last);
                }
            }
            Some(other) if Some(other) == previous => {
                chain.pop();
                let (kept, gone) = (last.min(other), last.max(other));
                remove(&mut active, gone);
                remove(&mut kept_up, gone);
                let share = merge(&mut clusters, kept, gone, similarity.row(kept)[gone]);
                similarity.mix(kept, gone, share, &kept_up);
            }
            Some(other) => chain.extend([last, other]),
        }
    }
    clusters.retain(|cluster| cluster.members.len() > 1);
    clusters
}

/// On a tie the `previous` link of the chain wins, which keeps the chain from cycling.
fn nearest(
    row: &[f32],
    own: usize,
    previous: Option<usize>,
    active: &[usize],
    threshold: f32,
) -> Option<usize> {
    let mut best = (previous.map_or(threshold, |previous| row[previous]), previous);
    for &other in active {
        if row[other] > best.0 && other != own {
            best = (row[other], Some(other));
        }
    }
    best.1
}

/// Returns the share of the merged cluster that came from `gone`.
fn merge(clusters: &mut [Cluster], kept: usize, gone: usize, similarity: f32) -> f32 {
    let (members, inner_sum) =
        (std::mem::take(&mut clusters[gone].members), clusters[gone].inner_sum);
    let joins = std::mem::take(&mut clusters[gone].joins);
    let kept = &mut clusters[kept];
    kept.joins.push(similarity);
    kept.joins.extend(joins);
    kept.inner_sum += inner_sum + similarity * (kept.members.len() * members.len()) as f32;
    kept.members.extend(&members);
    members.len() as f32 / kept.members.len() as f32
}

fn remove(ascending: &mut Vec<usize>, item: usize) {
    if let Ok(index) = ascending.binary_search(&item) {
        ascending.remove(index);
    }
}
