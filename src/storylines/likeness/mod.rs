//! How alike the results are, and the clusters that follow from it.

mod features;
mod linkage;
mod matrix;
mod similarity;
mod vectors;

use fastrand::Rng;

pub(super) use linkage::{Cluster, link};
pub(super) use matrix::Matrix;
pub(super) use similarity::{Blend, similarity};
pub(super) use vectors::Vectors;

use crate::subjects::Subjects;

/// Only so many results are compared pair by pair. The others can join a group, but not start one.
pub(super) const MOST_COMPARED: usize = 1_000;

/// The results that are no copy of an earlier one. The first `MOST_COMPARED` are a sample of the whole list.
pub(super) fn originals(subjects: &Subjects) -> Vec<u32> {
    let is_original = |&result: &usize| subjects.sources.original(result) == result;
    let originals: Vec<_> = (0..subjects.len()).filter(is_original).collect();
    let (mut compared, mut others) = (Vec::new(), Vec::new());
    // Not every n-th result: a list may well take its subjects in turn.
    let mut random = Rng::with_seed(0);
    for (index, &result) in originals.iter().enumerate() {
        let is_due = (random.u32(..(originals.len() - index) as u32) as usize)
            < MOST_COMPARED - compared.len();
        if is_due { &mut compared } else { &mut others }.push(result as u32);
    }
    [compared, others].concat()
}
