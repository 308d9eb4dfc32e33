//! What each result announces: the words of its title, its angles, and where it is.

use super::slants::Slant;
use crate::storylines::likeness::{Entry, Matrix, cosines};
use crate::subjects::{Subjects, split_address};
use crate::text::{Angle, Field, Role, Rows, Substance, Token};

const WORDS_READ: usize = 60;

// Weights are relative to the first word of a title.
const ANGLE_WEIGHT: f32 = 1.2;
const PATH_WEIGHT: f32 = 0.6;
const SITE_WEIGHT: f32 = 0.48;
const VAGUE_WEIGHT: f32 = 0.5;
const SNIPPET_WEIGHT: f32 = 0.32;
/// What each further word of a title adds to the divisor of its weight.
const DECAY: f32 = 0.08;
/// A feature that no other result has only makes its result less like them all.
const UNSHARED_RARITY: f32 = 0.7;
/// How fast the weight of a feature falls as more results have it.
const RARITY_SLOPE: f32 = 0.9;
/// Rarity is judged as if a short list were this much longer.
const IMAGINED_RESULTS: f32 = 6.0;
/// Keeps a title of one word from matching another wholly.
const LEAST_SQUARED_LENGTH: f32 = 0.3;

pub(super) struct Headings {
    rows: Rows<Entry>,
    holders: Vec<u32>,
    /// For each row, the words and angles that could name a group, and how plainly it has them.
    markers: Rows<Entry>,
    marker_totals: Vec<f32>,
    /// Zero between calls.
    sums: Vec<f32>,
}

impl Headings {
    pub fn new(subjects: &Subjects, slants: &Rows<Slant>, results: &[u32]) -> Self {
        let corpus = subjects.corpus;
        // Terms keep their numbers, and the other features follow.
        let first_angle = corpus.term_count();
        let first_site = first_angle + Angle::count();
        let [home_page, own_site, count] =
            [0, 1, 2].map(|index| first_site + subjects.len() + index);
        let mut features = RowWriter::new(count, results.len());
        let mut markers = RowWriter::new(first_site, results.len());
        let words = |result, field| {
            let tokens = subjects.tokens(result, field).iter().take(WORDS_READ);
            tokens.filter(|token: &&Token| {
                token.role == Role::Content && corpus.substance(token.term) != Substance::Filler
            })
        };
        for result in results.iter().map(|&result| result as usize) {
            for (place, token) in words(result, Field::Title).enumerate() {
                let stands_alone = corpus.substance(token.term).stands_alone();
                let weight = if stands_alone { 1.0 } else { VAGUE_WEIGHT };
                features.add(token.term as usize, weight / (1.0 + DECAY * place as f32));
                if stands_alone && !corpus.is_modifier(token) {
                    markers.add(token.term as usize, 1.0);
                }
            }
            words(result, Field::Snippet)
                .for_each(|token| features.add(token.term as usize, SNIPPET_WEIGHT));
            let path = subjects
                .path(result)
                .iter()
                .filter(|word| corpus.substance(word.term).stands_alone());
            path.for_each(|word| features.add(word.term as usize, PATH_WEIGHT));
            for &Slant { angle, strength, .. } in &slants[result] {
                features.add(first_angle + angle.index(), ANGLE_WEIGHT * strength);
                if angle != Angle::GENERAL {
                    markers.add(first_angle + angle.index(), strength);
                }
            }
            if let Some(site) = subjects.sources.site(result) {
                let url = corpus.search.results[result].url.as_deref();
                let places = [
                    (first_site + site as usize, true),
                    (home_page, url.is_some_and(|url| split_address(url).1.len() <= 1)),
                    (own_site, subjects.is_asked_for(subjects.sources.host(result))),
                ];
                places
                    .iter()
                    .filter(|place| place.1)
                    .for_each(|place| features.add(place.0, SITE_WEIGHT));
            }
            features.end_row();
            markers.end_row();
        }

        let mut holders = vec![0; count];
        features.rows.items().iter().for_each(|entry| holders[entry.index as usize] += 1);
        let mut marker_totals = vec![0.0; first_site];
        markers
            .rows
            .items()
            .iter()
            .for_each(|entry| marker_totals[entry.index as usize] += entry.weight);
        Self {
            rows: features.rows,
            holders,
            markers: markers.rows,
            marker_totals,
            sums: markers.weights,
        }
    }

    pub fn cosines(&self) -> Matrix {
        let size = self.rows.len();
        let holders = |entry: &Entry| self.holders[entry.index as usize] as usize;
        let weight = |entry: &Entry| entry.weight * rarity(holders(entry), size);
        let mut vectors = Rows::with_capacity(size, self.rows.items().len());
        for row in self.rows.iter() {
            let squares: f32 = row.iter().map(weight).map(|weight| weight * weight).sum();
            let length = (squares + LEAST_SQUARED_LENGTH).sqrt();
            for entry in row.iter().filter(|entry| holders(entry) > 1) {
                vectors.push(Entry { weight: weight(entry) / length, ..*entry });
            }
            vectors.end_row();
        }
        cosines(&vectors, self.holders.len(), size)
    }

    /// How well one word or angle picks out just these rows: its F1 score.
    pub fn clarity(&mut self, rows: &[u32]) -> f32 {
        let entries = || rows.iter().flat_map(|&row| &self.markers[row as usize]);
        entries().for_each(|entry| self.sums[entry.index as usize] += entry.weight);
        let score = |entry: &Entry| {
            let inside = std::mem::take(&mut self.sums[entry.index as usize]);
            let is_shared = inside > 1.0;
            if is_shared {
                2.0 * inside / (rows.len() as f32 + self.marker_totals[entry.index as usize])
            } else {
                0.0
            }
        };
        entries().map(score).fold(0.0, f32::max)
    }
}

fn rarity(holders: usize, results: usize) -> f32 {
    if holders == 1 {
        return UNSHARED_RARITY;
    }
    let share = holders as f32 / results as f32;
    let damped_share = (holders - 2) as f32 / (results as f32 + IMAGINED_RESULTS);
    (1.0 - RARITY_SLOPE * damped_share.sqrt()).max(0.0) * (1.0 - share * share * share * share)
}

/// Writes rows in which each feature has its greatest weight.
struct RowWriter {
    rows: Rows<Entry>,
    weights: Vec<f32>,
    held: Vec<usize>,
}

impl RowWriter {
    fn new(features: usize, rows: usize) -> Self {
        const TYPICAL_FEATURES: usize = 24;
        Self {
            rows: Rows::with_capacity(rows, TYPICAL_FEATURES * rows),
            weights: vec![0.0; features],
            held: Vec::new(),
        }
    }

    #[inline(always)]
    fn add(&mut self, feature: usize, weight: f32) {
        if self.weights[feature] == 0.0 {
            self.held.push(feature);
        }
        self.weights[feature] = self.weights[feature].max(weight);
    }

    fn end_row(&mut self) {
        for feature in self.held.drain(..) {
            self.rows.push(Entry {
                index: feature as u32,
                weight: std::mem::take(&mut self.weights[feature]),
            });
        }
        self.rows.end_row();
    }
}
