//! Names the storylines, and leaves out those that nothing but a stray word would name.

use crate::labels::{Labeller, Purpose};
use crate::subjects::Subjects;

/// The merit of a label, times the members that it names, for a list of one result.
const LEAST_EVIDENCE: f32 = 0.05;
/// A storyline of this share of the largest is its rival.
const RIVAL_SHARE: f32 = 1.0 / 3.0;

pub(super) struct Names {
    /// For each group; `None` if it has no name.
    pub labels: Vec<Option<String>>,
    /// The group that is simply what was searched for.
    pub by_query: Option<usize>,
}

/// With `keep_all`, any shared phrase will do.
pub(super) fn name(subjects: &Subjects, groups: &[&[usize]], keep_all: bool) -> Names {
    let mut sizes: Vec<_> = groups.iter().map(|group| group.len()).collect();
    sizes.sort_unstable();
    let (largest, runner_up) = (sizes.pop().unwrap_or(0), sizes.pop().unwrap_or(0));
    let has_rival = runner_up as f32 >= RIVAL_SHARE * largest as f32;
    // The longer the list, the more small groups share a word by chance.
    let least_evidence =
        if keep_all { 0.0 } else { LEAST_EVIDENCE * (subjects.len() as f32).sqrt() };

    let mut labeller = Labeller::new(subjects, Purpose::Story);
    let mut by_query = None;
    let label = |(index, group): (usize, &&[usize])| {
        labeller.read(group);
        let is_whole = 2 * group.len() > subjects.len();
        let of_all = if is_whole { labeller.phrase_of_all(has_rival) } else { None };
        let is_fitting = of_all.is_some();
        let name = of_all.or_else(|| labeller.shared_phrase())?;
        // Beside a rival meaning the query says little, but more than a site's template does.
        let needs_query =
            is_whole && !is_fitting && !has_rival || group.len() == largest && name.is_boilerplate;
        if let Some(query) = (needs_query && by_query.is_none()).then(|| labeller.query()).flatten()
        {
            by_query = Some(index);
            return Some(query);
        }
        (is_whole || name.merit * group.len() as f32 >= least_evidence)
            .then(|| labeller.claim(name))
    };
    Names { labels: groups.iter().enumerate().map(label).collect(), by_query }
}
