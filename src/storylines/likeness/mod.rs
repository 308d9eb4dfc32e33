//! How alike the results are, and the clusters that follow from it.

mod embeddings;
mod features;
mod joining;
mod linkage;
mod matrix;
mod similarity;
mod vectors;

use fastrand::Rng;

use embeddings::Embeddings;
pub(super) use features::Entry;
pub(super) use linkage::{Cluster, link};
pub(super) use matrix::Matrix;
pub(super) use similarity::{Blend, cosines};
use vectors::Vectors;

use crate::subjects::{Subjects, pages_in_sections};

/// Only so many results are compared pair by pair. The others can join a group, but not start one.
const MOST_COMPARED: usize = 1_000;

/// What storylines and aspects both start from. Its rows are the `originals`.
pub(super) struct Likeness {
    pub originals: Vec<u32>,
    vectors: Vectors,
    /// Of the vectors of the rows that are compared.
    pub cosines: Matrix,
    /// The rows of each page that several results are sections of.
    pages: Vec<Vec<usize>>,
    embeddings: Option<Embeddings>,
}

impl Likeness {
    pub fn new(subjects: &Subjects) -> Self {
        let originals = originals(subjects);
        let vectors = Vectors::new(subjects, &originals);
        let size = originals.len().min(MOST_COMPARED);
        let cosines = cosines(&vectors.rows, vectors.feature_count, size);
        let embeddings = Embeddings::new(&subjects.corpus.search.results, &originals[..size]);
        let pages = pages_in_sections(&subjects.corpus.search.results, &originals[..size]);
        Self { originals, vectors, cosines, pages, embeddings }
    }

    pub fn has_embeddings(&self) -> bool {
        self.embeddings.is_some()
    }

    /// The results that are compared pair by pair.
    pub fn compared(&self) -> &[u32] {
        &self.originals[..self.cosines.size()]
    }

    /// The similarities that follow from `cosines`, directly and through neighbours.
    pub fn similarity(&self, mut cosines: Matrix, blend: Blend) -> Matrix {
        similarity::subtract_background(&mut cosines, blend);
        if let Some(embeddings) = &self.embeddings {
            embeddings.mix_into(&mut cosines, blend.embedding_share);
        }
        similarity::blend_with_neighbours(&mut cosines, blend);
        for rows in &self.pages {
            for &row in rows {
                rows.iter().for_each(|&column| cosines.row_mut(row)[column] = 1.0);
            }
        }
        cosines
    }

    /// The ascending results of each cluster of rows, with their copies and those that were not compared.
    pub fn results_of(&self, subjects: &Subjects, mut clusters: Vec<Vec<u32>>) -> Vec<Vec<usize>> {
        if self.originals.len() > MOST_COMPARED {
            joining::join_others(&mut clusters, &self.vectors);
        }
        let mut cluster_of = vec![None; subjects.len()];
        for (cluster, rows) in clusters.iter().enumerate() {
            rows.iter()
                .for_each(|&row| cluster_of[self.originals[row as usize] as usize] = Some(cluster));
        }
        let mut groups = vec![Vec::new(); clusters.len()];
        for result in 0..subjects.len() {
            if let Some(cluster) = cluster_of[subjects.sources.original(result)] {
                groups[cluster].push(result);
            }
        }
        groups
    }
}

/// The results that are no copy of an earlier one. The first `MOST_COMPARED` are a sample of the whole list.
fn originals(subjects: &Subjects) -> Vec<u32> {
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
