//! The likeness of results by the vectors that came with them.

use super::lanes::dot;
use super::matrix::Matrix;
use crate::SearchResult;

/// Two vectors, once centred, are opposites whatever they were.
const LEAST_VECTORS: usize = 3;

pub(super) struct Embeddings {
    cosines: Matrix,
    /// The rows that have a vector.
    present: Vec<usize>,
}

impl Embeddings {
    /// `None` unless enough of the `rows` of `results` have a vector with a direction.
    pub fn new(results: &[SearchResult], rows: &[u32]) -> Option<Self> {
        let direction = |(row, &result): (usize, &u32)| {
            let mut vector = results[result as usize].vector.clone()?;
            normalise(&mut vector, 0.0).then_some((row, vector))
        };
        let (present, mut vectors): (Vec<_>, Vec<_>) =
            rows.iter().enumerate().filter_map(direction).unzip();
        if vectors.len() < LEAST_VECTORS {
            return None;
        }
        if !centre(&mut vectors) {
            return None;
        }
        let mut cosines = Matrix::zeros(rows.len());
        for (index, (&row, vector)) in present.iter().zip(&vectors).enumerate() {
            for (&column, other) in present.iter().zip(&vectors).take(index + 1) {
                cosines.row_mut(row)[column] = dot(vector, other);
            }
        }
        cosines.mirror();
        Some(Self { cosines, present })
    }

    /// Moves the similarity of each two results that have vectors toward their cosine, by `share` of the way.
    pub fn mix_into(&self, similarity: &mut Matrix, share: f32) {
        for &row in &self.present {
            let (cells, cosines) = (similarity.row_mut(row), self.cosines.row(row));
            for &column in &self.present {
                cells[column] += share * (cosines[column] - cells[column]);
            }
        }
    }
}

/// Takes out what all vectors share: the query, and the bias of the model. False if nothing is left.
fn centre(vectors: &mut [Vec<f32>]) -> bool {
    /// What is left of a vector that equals the mean is rounding, not a direction.
    const ROUNDING: f64 = 1e-4;
    let mut mean = vec![0.0; vectors[0].len()];
    let share = 1.0 / vectors.len() as f32;
    for vector in vectors.iter() {
        mean.iter_mut().zip(vector).for_each(|(sum, number)| *sum += share * number);
    }
    let mut differ = false;
    for vector in vectors {
        vector.iter_mut().zip(&mean).for_each(|(number, mean)| *number -= mean);
        if normalise(vector, ROUNDING) {
            differ = true;
        } else {
            vector.fill(0.0);
        }
    }
    differ
}

/// Scales a vector to unit length. False if it is no longer than `least`.
fn normalise(vector: &mut [f32], least: f64) -> bool {
    // The squares of very large or small numbers do not fit 32 bits.
    let length =
        vector.iter().map(|&number| f64::from(number) * f64::from(number)).sum::<f64>().sqrt();
    if length > least {
        vector.iter_mut().for_each(|number| *number = (f64::from(*number) / length) as f32);
    }
    length > least
}
