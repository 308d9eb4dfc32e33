//! How alike the results are, and the clusters that follow from it.

mod embeddings;
mod features;
mod joining;
mod lanes;
mod linkage;
mod matrix;
mod sample;
mod similarity;
mod vectors;

use embeddings::Embeddings;
pub(super) use features::Entry;
pub(super) use linkage::{Cluster, link};
pub(super) use matrix::Matrix;
pub(super) use similarity::{Blend, cosines};
use vectors::Vectors;

use crate::subjects::{Subjects, pages_in_sections};

/// What storylines and aspects both start from. Its rows are the `originals`.
pub(super) struct Likeness {
    /// The results that are no copy of an earlier one. Those that are compared come first.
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
        let results = &subjects.corpus.search.results;
        let is_original =
            |&result: &u32| subjects.sources.original(result as usize) == result as usize;
        let mut originals: Vec<_> = (0..results.len() as u32).filter(is_original).collect();
        let mut vectors = Vectors::new(subjects, &originals);
        // Embeddings are of no use to a result that is not compared.
        let size = if results.iter().any(|result| result.vector.is_some()) {
            originals.len().min(sample::MOST_COMPARED)
        } else {
            sample::sample_size(originals.len())
        };
        if size < originals.len() {
            let lots = originals.iter().map(|&result| sample::lot(&results[result as usize]));
            let order = sample::sample_first(&vectors, lots, size);
            originals = order.iter().map(|&row| originals[row]).collect();
            vectors.reorder(&order);
        }
        let cosines = cosines(&vectors.rows, vectors.feature_count, size);
        let embeddings = Embeddings::new(results, &originals[..size]);
        let pages = pages_in_sections(results, &originals);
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
            let rows = &rows[..rows.partition_point(|&row| row < cosines.size())];
            for &row in rows {
                rows.iter().for_each(|&column| cosines.row_mut(row)[column] = 1.0);
            }
        }
        cosines
    }

    /// The ascending results of each cluster of rows, with their copies and those that were not compared.
    pub fn results_of(&self, subjects: &Subjects, mut clusters: Vec<Vec<u32>>) -> Vec<Vec<usize>> {
        let compared = self.cosines.size();
        if self.originals.len() > compared {
            joining::join_others(&mut clusters, &self.vectors, compared);
        }
        let mut cluster_of = vec![None; subjects.len()];
        for (cluster, rows) in clusters.iter().enumerate() {
            rows.iter()
                .for_each(|&row| cluster_of[self.originals[row as usize] as usize] = Some(cluster));
        }
        for rows in self.pages.iter().filter(|rows| rows[0] < compared) {
            let cluster = cluster_of[self.originals[rows[0]] as usize];
            rows.iter().for_each(|&row| cluster_of[self.originals[row] as usize] = cluster);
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
