//! A dense square matrix, with loops that stay within the cache.

use super::features::Entry;
use super::lanes::{add_four, splat, update};

/// The side of the squares in which the matrix is transposed: one cache line.
const TILE: usize = 16;

#[derive(Clone)]
pub(in crate::storylines) struct Matrix {
    size: usize,
    cells: Vec<f32>,
}

impl Matrix {
    pub fn zeros(size: usize) -> Self {
        Self { size, cells: vec![0.0; size * size] }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    #[inline(always)]
    pub fn row(&self, index: usize) -> &[f32] {
        &self.cells[index * self.size..][..self.size]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, index: usize) -> &mut [f32] {
        &mut self.cells[index * self.size..][..self.size]
    }

    /// Adds a weighted sum of rows to `sum`, which may be shorter than a row.
    pub fn add_rows(&self, weights: &[Entry], sum: &mut [f32]) {
        let (fours, rest) = weights.as_chunks::<4>();
        let row = |entry: &Entry| (self.row(entry.index as usize), entry.weight);
        for [a, b, c, d] in fours {
            add_four(sum, [row(a), row(b), row(c), row(d)]);
        }
        for (cells, weight) in rest.iter().map(row) {
            update(sum, cells, |sum, cells| sum + cells * splat(weight));
        }
    }

    pub fn subtract(&mut self, amount: f32) {
        let amounts = vec![amount; self.size];
        (0..self.size).for_each(|index| {
            update(self.row_mut(index), &amounts, |cells, amounts| cells - amounts)
        });
    }

    /// Moves each cell toward that of `other`, by `share` of the way.
    pub fn mix_with(&mut self, other: &Self, share: f32) {
        update(&mut self.cells, &other.cells, |cells, other| {
            cells + (other - cells) * splat(share)
        });
    }

    pub fn transpose(&mut self) {
        self.visit_pairs(std::mem::swap);
    }

    /// Copies the lower triangle to the upper.
    pub fn mirror(&mut self) {
        self.visit_pairs(|lower, upper| *upper = *lower);
    }

    /// Moves row and column `kept` toward those of `other`, by `share` of the way, at the places `among`.
    pub fn mix(&mut self, kept: usize, other: usize, share: f32, among: &[usize]) {
        for &index in among {
            let own = self.cells[kept * self.size + index];
            let mixed = own + share * (self.cells[other * self.size + index] - own);
            self.cells[kept * self.size + index] = mixed;
            self.cells[index * self.size + kept] = mixed;
        }
    }

    /// Visits each cell below the diagonal, with its mirror image.
    #[inline(always)]
    fn visit_pairs(&mut self, visit: impl Fn(&mut f32, &mut f32)) {
        let size = self.size;
        for first in (0..size).step_by(TILE) {
            for row in first + 1..size {
                let (above, below) = self.cells.split_at_mut(row * size);
                let mut upper = first * size + row;
                for lower in &mut below[first..row.min(first + TILE)] {
                    visit(lower, &mut above[upper]);
                    upper += size;
                }
            }
        }
    }
}
