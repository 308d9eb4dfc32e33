//! Buzzing stories: terms that suddenly occur together.
//!
//! After Bonchi, Bordino, Gullo and Stilo (2016). [`find_buzz`] reads dated results;
//! [`TemporalGraph`] runs the paper's algorithms on a graph that the caller has built.

mod cores;
mod desk;
mod graph;
mod options;
mod published;
mod reports;
mod screened;
mod significance;
mod snapshot;
mod story;
mod trends;
mod window;

use serde::Serialize;

pub use cores::{Core, WORK};
pub use graph::{STEPS, TemporalGraph};
pub use options::{BuzzMethod, BuzzOptions, STORIES, TERMS};
pub use reports::TERM_PAIRS;

use crate::labels::label_groups;
use crate::text::Corpus;
use crate::time::{Chronology, HOUR};
use crate::{Result, Search};
use story::{Story, held};
use window::Window;

/// One story that flared up in the window.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BuzzStory {
    /// A phrase from its results.
    pub label: String,
    /// Its terms in their natural spelling, the commonest first. No term is in two stories.
    pub terms: Vec<String>,
    /// The results in the window that support it, as ascending indexes into the input.
    pub results: Vec<usize>,
    /// The least degree of a term in its core, over the steps of the window.
    pub cohesion: f64,
}

/// The answer of `findBuzz`. It has no window if none was given and the dates are too few to choose.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Buzz {
    /// The most cohesive first.
    pub stories: Vec<BuzzStory>,
    /// The first day or instant of the window that was used.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<String>,
    /// Its last day or instant, inclusive.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
    /// The length of its steps.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step_hours: Option<u32>,
    /// The results left out for want of a date.
    pub undated: Vec<usize>,
}

/// Finds the stories that flare up in a window of time; by default the latest that has any.
///
/// ```
/// use storylines::{Search, SearchResult, find_buzz};
///
/// let earlier = ["Regatta dates set", "New lighthouse keeper", "Fish prices fall", "Pier reopens"];
/// let today = ["Ferry strike begins", "Ferry strike strands tourists", "Talks on ferry strike"];
/// let dated = |title, day| SearchResult {
///     date: Some(format!("2024-03-0{day}")),
///     ..SearchResult::new(title, "")
/// };
/// let results = earlier.into_iter().zip(1..).chain(today.map(|title| (title, 9)));
/// let search = Search::new("harbour", results.map(|(title, day)| dated(title, day)));
///
/// let buzz = find_buzz(&search, &Default::default())?;
/// assert_eq!(buzz.from.as_deref(), Some("2024-03-09"));
/// assert_eq!(buzz.stories[0].results, [4, 5, 6]);
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn find_buzz(search: &Search, options: &BuzzOptions) -> Result<Buzz> {
    options.validate()?;
    search.check_limits()?;
    let Chronology { dated, undated } = Chronology::new(search)?;
    let windows = Window::candidates(&dated, options)?;
    let Some(&shortest) = windows.first() else { return Ok(Buzz { undated, ..Buzz::default() }) };

    let corpus = Corpus::new(search);
    let find = match options.method {
        BuzzMethod::Screened => screened::stories,
        BuzzMethod::Published => published::stories,
    };
    for window in windows {
        let stories = find(&corpus, &dated, window, options)?;
        if !stories.is_empty() {
            return Ok(Buzz::new(
                describe(&stories, &corpus, options.max_stories),
                window,
                undated,
            ));
        }
    }
    Ok(Buzz::new(Vec::new(), shortest, undated))
}

impl Buzz {
    fn new(stories: Vec<BuzzStory>, window: Window, undated: Vec<usize>) -> Self {
        let (from, to) = window.bounds();
        let step_hours = Some((window.step / HOUR) as u32);
        Self {
            stories,
            from: Some(from.to_string()),
            to: Some(to.to_string()),
            step_hours,
            undated,
        }
    }
}

fn describe(stories: &[Story], corpus: &Corpus, most: usize) -> Vec<BuzzStory> {
    let largest: Vec<_> = descending(stories, |story| story.results.len() as i64).collect();
    // Positive numbers sort as their bits do.
    let best: Vec<_> =
        descending(&largest, |story| story.cohesion.to_bits() as i64).take(most).collect();
    let mut groups: Vec<_> = best.iter().map(|story| story.results.clone()).collect();
    groups.iter_mut().for_each(|results| results.sort_unstable());
    let labels = label_groups(corpus, &groups);
    (best.into_iter().zip(groups).zip(labels))
        .map(|((story, results), label)| {
            let uses =
                |&term: &_| results.iter().map(|&r| held(corpus, r, &[term]).count() as i64).sum();
            let terms = descending(&story.terms, uses).map(|&t| corpus.spelling(t).to_owned());
            BuzzStory { label, terms: terms.collect(), results, cohesion: story.cohesion }
        })
        .collect()
}

/// Equal items keep their order.
fn descending<T>(items: &[T], key: impl Fn(&T) -> i64) -> impl Iterator<Item = &T> {
    let mut order: Vec<(i64, usize)> = items.iter().map(|item| -key(item)).zip(0..).collect();
    order.sort_unstable();
    order.into_iter().map(|(_, index)| &items[index])
}
