//! Cuts the results into clusters that are finer than storylines.

use super::headings::Headings;
use crate::storylines::likeness::{Blend, Entry, Likeness, Matrix, link};

const BLEND: Blend =
    Blend { neighbours: 5, weight: 2.0, imagined_pairs: 10.0, embedding_share: 0.27 };
/// The say of the likeness that storylines go by, against that of the headings.
const STORY_SHARE: f32 = 0.33;
/// The mean similarity that two clusters need to become one.
const LINK_THRESHOLD: f32 = 0.215;
/// How far a merge that costs clarity raises that threshold.
const CLARITY_WEIGHT: f32 = 0.4;
/// What two rows of a tight core gain in similarity.
const CORE_BOND: f32 = 0.15;
/// Smaller clusters are never split.
const LEAST_SPLIT: usize = 6;
/// The mean similarity that a row needs to join a cluster.
const JOIN_THRESHOLD: f32 = 0.12;
/// By how much another cluster must fit a row better than its own.
const LOYALTY: f32 = 0.1;

/// Disjoint clusters of two rows of `likeness` or more. `cores` are rows that are known to be close.
pub(super) fn clusters(
    likeness: &Likeness,
    headings: &mut Headings,
    cores: &[Vec<usize>],
) -> Vec<Vec<u32>> {
    let mut cosines = headings.cosines();
    cosines.mix_with(&likeness.cosines, STORY_SHARE);
    let mut similarity = likeness.similarity(cosines, BLEND);
    for rows in cores {
        for &row in rows {
            rows.iter().for_each(|&column| similarity.row_mut(row)[column] += CORE_BOND);
        }
    }
    let mut clusters = Vec::new();
    for cluster in link(&mut similarity.clone(), LINK_THRESHOLD) {
        split(&cluster.members, &cluster.joins, headings, &mut clusters);
    }
    reassigned(&clusters, &similarity)
}

/// Undoes the last merge of a cluster, and so on, while the parts are the more easily named for it.
fn split(rows: &[u32], joins: &[f32], headings: &mut Headings, clusters: &mut Vec<Vec<u32>>) {
    let mut waiting = vec![(rows, joins)];
    while let Some((rows, joins)) = waiting.pop() {
        let loosest = (0..joins.len()).min_by(|&one, &other| joins[one].total_cmp(&joins[other]));
        let Some(loosest) = loosest else { continue };
        let (first, second) = rows.split_at(loosest + 1);
        let mut clear_rows = |rows: &[u32]| headings.clarity(rows) * rows.len() as f32;
        let mut gain =
            || (clear_rows(first) + clear_rows(second) - clear_rows(rows)) / rows.len() as f32;
        if rows.len() >= LEAST_SPLIT && joins[loosest] < LINK_THRESHOLD + CLARITY_WEIGHT * gain() {
            waiting.extend([(first, &joins[..loosest]), (second, &joins[loosest + 1..])]);
        } else {
            clusters.push(rows.to_vec());
        }
    }
}

/// Gives each row to the cluster that it fits best, if it fits any.
fn reassigned(clusters: &[Vec<u32>], similarity: &Matrix) -> Vec<Vec<u32>> {
    let mut best = vec![(0.0, None); similarity.size()];
    let mut fits = vec![0.0; similarity.size()];
    for (cluster, rows) in clusters.iter().enumerate() {
        fits.fill(0.0);
        let members: Vec<_> = rows.iter().map(|&index| Entry { index, weight: 1.0 }).collect();
        similarity.add_rows(&members, &mut fits);
        // Many like members say more than a few.
        let fit = |sum: f32, others: f32| (sum / others - JOIN_THRESHOLD) * others.sqrt().sqrt();
        let size = rows.len() as f32;
        let own = |&row: &u32| {
            fit(fits[row as usize] - similarity.row(row as usize)[row as usize], size - 1.0)
                + LOYALTY
        };
        let own: Vec<_> = rows.iter().map(own).collect();
        fits.iter_mut().for_each(|sum| *sum = fit(*sum, size));
        rows.iter().zip(own).for_each(|(&row, fit)| fits[row as usize] = fit);
        for (best, &fit) in best.iter_mut().zip(&fits).filter(|(best, fit)| **fit > best.0) {
            *best = (fit, Some(cluster));
        }
    }
    let mut clusters = vec![Vec::new(); clusters.len()];
    for (row, (_, cluster)) in (0..).zip(best) {
        if let Some(cluster) = cluster {
            clusters[cluster].push(row);
        }
    }
    clusters.retain(|rows| rows.len() > 1);
    clusters
}
