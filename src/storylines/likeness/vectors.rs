//! Results as weighted vectors of unit length.

use super::features::{Entry, features};
use crate::subjects::Subjects;
use crate::text::Rows;

/// Keeps a title of two words from matching another on one.
const LEAST_SQUARED_LENGTH: f32 = 1.0;
/// How fast the weight of a feature falls as more results have it.
const RARITY_SLOPE: f32 = 0.7;
/// Rarity is judged as if a short list were this much longer: three of ten is not common.
const IMAGINED_RESULTS: f32 = 30.0;

pub(in crate::storylines) struct Vectors {
    /// The features of each result that another result has too.
    pub rows: Rows<Entry>,
    pub feature_count: usize,
}

impl Vectors {
    pub fn new(subjects: &Subjects, results: &[u32]) -> Self {
        let (features, feature_count) = features(subjects, results);
        let holders = features.transposed(
            feature_count,
            |entry| entry.index,
            |row, _| Entry { index: row, weight: 0.0 },
        );
        let mut last_seen = vec![usize::MAX; subjects.len()];
        let weigh = |(feature, holders): (usize, &[Entry])| {
            if holders.len() < 2 {
                return 1.0;
            }
            let sources = holders
                .iter()
                .map(|holder| subjects.sources.source(results[holder.index as usize] as usize));
            let sources = sources
                .filter(|&source| std::mem::replace(&mut last_seen[source], feature) != feature);
            // What one site repeats on its pages is mostly its own template.
            let independence = sources.count() as f32 / holders.len() as f32;
            independence * rarity(holders.len(), results.len())
        };
        let weights: Vec<_> = holders.iter().enumerate().map(weigh).collect();

        let mut rows = Rows::with_capacity(results.len(), features.items().len() / 2);
        for row in features.iter() {
            let weight = |entry: &Entry| entry.weight * weights[entry.index as usize];
            let squares: f32 = row.iter().map(weight).map(|weight| weight * weight).sum();
            let length = (squares + LEAST_SQUARED_LENGTH).sqrt();
            for entry in row.iter().filter(|entry| holders[entry.index as usize].len() > 1) {
                rows.push(Entry { index: entry.index, weight: weight(entry) / length });
            }
            rows.end_row();
        }
        Self { rows, feature_count }
    }

    /// Makes the row `order[i]` the row `i`.
    pub fn reorder(&mut self, order: &[usize]) {
        let mut rows = Rows::with_capacity(order.len(), self.rows.items().len());
        for &row in order {
            self.rows[row].iter().for_each(|&entry| rows.push(entry));
            rows.end_row();
        }
        self.rows = rows;
    }
}

/// Falls more gently than the usual logarithm, since the terms of a large story are common; but to zero for a feature of all.
fn rarity(holders: usize, results: usize) -> f32 {
    let share = (holders - 2) as f32 / (results as f32 + IMAGINED_RESULTS);
    let squared_share = (holders as f32 / results as f32) * (holders as f32 / results as f32);
    (1.0 - RARITY_SLOPE * share.sqrt()) * (1.0 - squared_share * squared_share)
}
