//! How the storylines divide a search: whether it has a main meaning, and where a group belongs.

use crate::order::best_first;
use crate::storylines::Storyline;

/// The main storyline has at least this share of the results, and so many times those of the next.
const MAIN_SHARE: f32 = 0.35;
const MAIN_LEAD: f32 = 1.5;

pub(super) struct Meanings {
    /// The storyline of each result.
    homes: Vec<Option<usize>>,
    pub main: Option<usize>,
    /// Whether no storylines compete for the search, so that "general" can mean only one thing.
    pub is_settled: bool,
}

impl Meanings {
    pub fn new(storylines: &[Storyline], results: usize, main: Option<usize>) -> Self {
        let mut homes = vec![None; results];
        for (index, storyline) in storylines.iter().enumerate() {
            storyline.results.iter().for_each(|&result| homes[result] = Some(index));
        }
        let share = |storyline: &Storyline| storyline.results.len() as f32 / results as f32;
        let largest = best_first(storylines.iter().map(share));
        let [first, second] =
            [0, 1].map(|rank| largest.get(rank).map_or(0.0, |&index| share(&storylines[index])));
        let main = main.or(largest
            .first()
            .copied()
            .filter(|_| first >= MAIN_SHARE && first >= MAIN_LEAD * second));
        Self { homes, main, is_settled: main.is_some() || storylines.len() < 2 }
    }

    /// The storyline that holds most of `results`.
    pub fn holder(&self, results: &[usize]) -> Option<usize> {
        let mut homes: Vec<_> = results
            .iter()
            .map(|&result| self.homes[result].map_or(u32::MAX, |home| home as u32))
            .collect();
        homes.sort_unstable();
        let middle = *homes.get(homes.len() / 2).filter(|&&home| home != u32::MAX)?;
        (2 * homes.iter().filter(|&&home| home == middle).count() > homes.len())
            .then_some(middle as usize)
    }
}
