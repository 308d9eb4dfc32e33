//! Chooses the results of a long list that are compared pair by pair.

use super::features::Entry;
use super::vectors::Vectors;
use crate::SearchResult;
use crate::order::best_first;

/// So many rows are all compared. Of the rest, one in `THINNING` is.
const ALL_COMPARED: usize = 320;
const THINNING: usize = 8;
pub(super) const MOST_COMPARED: usize = 1_000;
/// The share of the sample that is drawn by lot.
const DRAWN_PERCENT: usize = 60;
/// A feature of more rows than this is well represented in any sample.
const MOST_HOLDERS: usize = 24;

pub(super) fn sample_size(rows: usize) -> usize {
    rows.min(ALL_COMPARED + rows.saturating_sub(ALL_COMPARED) / THINNING).min(MOST_COMPARED)
}

/// The rows of `vectors`, a sample of `size` first. Lots stand for the large stories, and the rest of
/// the room goes to the rows whose closest neighbours drew none, so that small stories are seen too.
pub(super) fn sample_first(
    vectors: &Vectors,
    lots: impl Iterator<Item = f32>,
    size: usize,
) -> Vec<usize> {
    let mut is_drawn = vec![false; vectors.rows.len()];
    best_first(lots)
        .into_iter()
        .take(size * DRAWN_PERCENT / 100)
        .for_each(|row| is_drawn[row] = true);

    let holders = vectors.rows.transposed(
        vectors.feature_count,
        |entry| entry.index,
        |index, entry| Entry { index, ..entry },
    );
    let mut cosines = vec![0.0; is_drawn.len()];
    let need = |(row, features): (usize, &[Entry])| {
        if is_drawn[row] {
            return f32::INFINITY;
        }
        let rare = || {
            features
                .iter()
                .map(|feature| (feature.weight, &holders[feature.index as usize]))
                .filter(|(_, holders)| holders.len() <= MOST_HOLDERS)
        };
        for (weight, holders) in rare() {
            holders
                .iter()
                .for_each(|holder| cosines[holder.index as usize] += weight * holder.weight);
        }
        cosines[row] = 0.0;
        let (mut closest, mut closest_drawn) = (TwoClosest::default(), TwoClosest::default());
        for holder in rare().flat_map(|(_, holders)| holders) {
            let cosine = std::mem::take(&mut cosines[holder.index as usize]);
            closest.offer(cosine);
            if is_drawn[holder.index as usize] {
                closest_drawn.offer(cosine);
            }
        }
        closest.second - closest_drawn.second
    };
    let mut is_chosen = vec![false; is_drawn.len()];
    best_first(vectors.rows.iter().enumerate().map(need))
        .into_iter()
        .take(size)
        .for_each(|row| is_chosen[row] = true);
    let (sample, others): (Vec<_>, _) = (0..is_chosen.len()).partition(|&row| is_chosen[row]);
    [sample, others].concat()
}

/// A number that is as good as random, but does not depend on the result's place in the list.
pub(super) fn lot(result: &SearchResult) -> f32 {
    const LOT_BYTES: usize = 64;
    const SPREAD: u32 = 0x9e37_79b9;
    const FNV_PRIME: u32 = 0x0100_0193;
    let bytes = result
        .title
        .bytes()
        .take(LOT_BYTES)
        .chain(result.snippet.iter().flat_map(|snippet| snippet.bytes().take(LOT_BYTES)));
    bytes
        .fold(1, |hash: u32, byte| {
            (hash ^ u32::from(byte.to_ascii_lowercase())).wrapping_mul(FNV_PRIME)
        })
        .wrapping_mul(SPREAD) as f32
}

/// It takes two compared neighbours to start a cluster that a row can join.
#[derive(Default)]
struct TwoClosest {
    first: f32,
    second: f32,
}

impl TwoClosest {
    fn offer(&mut self, cosine: f32) {
        if cosine > self.first {
            (self.first, self.second) = (cosine, self.first);
        } else if cosine > self.second {
            self.second = cosine;
        }
    }
}
