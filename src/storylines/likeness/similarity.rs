//! How alike any two results are, directly and through their neighbours.

use super::features::Entry;
use super::lanes::{splat, sum_below, update};
use super::matrix::Matrix;
use crate::text::Rows;

#[derive(Clone, Copy)]
pub(in crate::storylines) struct Blend {
    /// How many of its closest results a result is blended with.
    pub neighbours: usize,
    /// The most that all neighbours together weigh, against 1 for the result itself.
    pub weight: f32,
    /// A short list has too few pairs to show its background, so this many unlike pairs are imagined.
    pub imagined_pairs: f32,
    /// The say of the vectors that came with the results, against that of their words.
    pub embedding_share: f32,
}

const MOST_NEIGHBOURS: usize = 15;
/// Pairs that are less alike than this make up the background.
const BACKGROUND_CEILING: f32 = 0.2;
/// The background is measured among this many results.
const BACKGROUND_RESULTS: usize = 200;

/// Blending would pile up what unrelated results share by chance.
pub(super) fn subtract_background(cosines: &mut Matrix, how: Blend) {
    cosines.subtract(background(cosines, how.imagined_pairs));
}

/// Two snippets on one subject often share no word, but resemble the same third ones.
pub(super) fn blend_with_neighbours(matrix: &mut Matrix, how: Blend) {
    let size = matrix.size();
    let mut blends = Rows::with_capacity(size, size * (how.neighbours + 1));
    for index in 0..size {
        push_blend(&mut blends, matrix.row(index), index, how);
    }
    blend(matrix, &blends);
}

/// The cosines of the first `size` of some vectors of unit length.
pub(in crate::storylines) fn cosines(
    vectors: &Rows<Entry>,
    feature_count: usize,
    size: usize,
) -> Matrix {
    let holders = vectors.transposed(
        feature_count,
        |entry| entry.index,
        |index, entry| Entry { index, ..entry },
    );
    let mut cosines = Matrix::zeros(size);
    for index in 0..size {
        let row = cosines.row_mut(index);
        for feature in &vectors[index] {
            let earlier = holders[feature.index as usize]
                .iter()
                .take_while(|holder| (holder.index as usize) < index);
            earlier.for_each(|holder| row[holder.index as usize] += feature.weight * holder.weight);
        }
        row[index] = 1.0;
    }
    cosines.mirror();
    cosines
}

/// The mean cosine of the pairs that are not clearly alike.
fn background(cosines: &Matrix, imagined_pairs: f32) -> f32 {
    let (mut sum, mut pairs) = (0.0, imagined_pairs);
    for index in 1..cosines.size().min(BACKGROUND_RESULTS) {
        let (row_sum, row_pairs) = sum_below(&cosines.row(index)[..index], BACKGROUND_CEILING);
        sum += row_sum;
        pairs += row_pairs;
    }
    sum / pairs
}

/// Adds the weights of result `own` and of its closest neighbours.
fn push_blend(blends: &mut Rows<Entry>, row: &[f32], own: usize, how: Blend) {
    // Closest first. Most cells fail the comparison with the last, and cost no more than that.
    let mut closest = [Entry::default(); MOST_NEIGHBOURS];
    let closest = &mut closest[..how.neighbours];
    let mut least = 0.0;
    for (index, &weight) in row.iter().enumerate() {
        if weight > least && index != own {
            let mut place = how.neighbours - 1;
            while place > 0 && weight > closest[place - 1].weight {
                closest[place] = closest[place - 1];
                place -= 1;
            }
            closest[place] = Entry { index: index as u32, weight };
            least = closest[how.neighbours - 1].weight;
        }
    }
    let total: f32 = closest.iter().map(|neighbour| neighbour.weight).sum();
    let scale = how.weight / (1.0 + total);
    for neighbour in closest.iter().copied().filter(|neighbour| neighbour.weight > 0.0) {
        blends.push(Entry { weight: neighbour.weight * scale, ..neighbour });
    }
    blends.push(Entry { index: own as u32, weight: 1.0 });
    blends.end_row();
}

/// Replaces S by B·S·Bᵀ, scaled to a unit diagonal: the cosines of the blended vectors.
fn blend(matrix: &mut Matrix, blends: &Rows<Entry>) {
    let mut half = Matrix::zeros(matrix.size());
    for (index, blend) in blends.iter().enumerate() {
        matrix.add_rows(blend, half.row_mut(index));
    }
    half.transpose();
    let mut scales = Vec::with_capacity(matrix.size());
    for (index, blend) in blends.iter().enumerate() {
        let row = &mut matrix.row_mut(index)[..=index];
        row.fill(0.0);
        half.add_rows(blend, row);
        let scale = 1.0 / row[index].max(f32::EPSILON).sqrt();
        scales.push(scale);
        update(row, &scales, |cells, others| cells * (others * splat(scale)));
    }
    matrix.mirror();
}
