//! Puts clusters in order, so that the first few cover as many angles as possible.

use super::LINK_THRESHOLD;
use crate::storylines::likeness::{Cluster, Matrix};
use crate::subjects::Sources;

/// How far resemblance to a group already ranked holds another back.
const REDUNDANCY_PENALTY: f32 = 0.4;
/// The least strength of a group, in a very short list and from `LONG_LIST` results on.
/// The longer the list, the more alike two results are by chance.
const LEAST_STRENGTH: [f32; 2] = [0.35, 0.7];
const LONG_LIST: usize = 100;

/// The clusters that chance does not explain, best first. Their members are indexes into `results`.
pub(super) fn rank(
    clusters: Vec<Cluster>,
    similarity: &Matrix,
    results: &[u32],
    sources: &Sources,
) -> Vec<Cluster> {
    let least_strength = least_strength(results.len());
    let candidates = clusters.into_iter().filter_map(|cluster| {
        let strength = strength(&cluster, results, sources);
        (strength >= least_strength).then_some(Candidate { cluster, strength, score: strength })
    });
    diversified(candidates.collect(), similarity)
}

/// Grows with the number of sources that agree, and with how closely they do.
fn strength(cluster: &Cluster, results: &[u32], sources: &Sources) -> f32 {
    let source = |&member: &u32| sources.source(results[member as usize] as usize) as u32;
    let mut witnesses: Vec<_> = cluster.members.iter().map(source).collect();
    witnesses.sort_unstable();
    witnesses.dedup();
    (witnesses.len() - 1) as f32 * cluster.cohesion()
}

fn least_strength(results: usize) -> f32 {
    let [short, long] = LEAST_STRENGTH;
    short + (long - short) * results.min(LONG_LIST) as f32 / LONG_LIST as f32
}

struct Candidate {
    cluster: Cluster,
    strength: f32,
    /// The strength, less the penalty for resembling a cluster already ranked.
    score: f32,
}

/// Picks, again and again, the strongest cluster that is least like those picked before.
fn diversified(mut waiting: Vec<Candidate>, similarity: &Matrix) -> Vec<Cluster> {
    let mut ranked = Vec::with_capacity(waiting.len());
    while let Some(best) =
        (0..waiting.len()).rev().max_by(|&a, &b| waiting[a].score.total_cmp(&waiting[b].score))
    {
        let picked = waiting.remove(best).cluster;
        for Candidate { cluster, strength, score } in &mut waiting {
            let likeness = similarity.row(picked.row())[cluster.row()] / LINK_THRESHOLD;
            *score = score.min(*strength * (1.0 - REDUNDANCY_PENALTY * likeness));
        }
        ranked.push(picked);
    }
    ranked
}
