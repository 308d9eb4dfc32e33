//! Names a cluster: by a phrase of its members, by the angle they take, or not at all.

use super::slants::Slant;
use crate::labels::{Labeller, Name, Purpose};
use crate::subjects::Subjects;
use crate::text::{Angle, Rows};

/// Two results often have a word of their snippets in common by chance.
const LEAST_MEMBERS_BY_SNIPPETS: usize = 3;
/// The share of the titles that one plain word must be in to be a label.
const LONE_WORD_IN_TITLES: f32 = 0.3;
/// A phrase that reads worse than this is no label at all.
const LEAST_WORDING: f32 = 0.1;
/// The least mean strength, and the least in all, of an angle in a cluster that it names.
const LEAST_SLANT: f32 = 0.35;
const LEAST_SLANT_SUM: f32 = 1.2;
/// How much better an angle must fit to be chosen over a phrase of several words, which says more.
const LONG_PHRASE_LEAD: f32 = 1.3;
/// A cue that most members have is among their first few.
const CUES_TRIED: usize = 12;

pub(super) struct Naming {
    label: String,
    /// How true the label is of the members, and of them alone, up to 1.
    pub fit: f32,
    phrase: Option<Name>,
}

pub(super) struct Namer<'a> {
    subjects: &'a Subjects<'a>,
    slants: &'a Rows<Slant>,
    labeller: Labeller<'a>,
    /// For each angle, its strength in all results together.
    totals: Vec<f32>,
}

impl<'a> Namer<'a> {
    pub fn new(subjects: &'a Subjects<'a>, slants: &'a Rows<Slant>) -> Self {
        let totals = sums(slants.items().iter());
        Self { subjects, slants, labeller: Labeller::new(subjects, Purpose::Aspect), totals }
    }

    /// The best name for `results`. A phrase is offered only until it is claimed; an angle, always.
    pub fn name(&mut self, results: &[usize]) -> Option<Naming> {
        match (self.by_phrase(results), self.by_angle(results)) {
            (Some(phrase), Some(angle)) => {
                let lead = if phrase.label.contains(' ') { LONG_PHRASE_LEAD } else { 1.0 };
                Some(if angle.fit > lead * phrase.fit { angle } else { phrase })
            }
            (phrase, angle) => phrase.or(angle),
        }
    }

    pub fn claim(&mut self, naming: Naming, has_one_meaning: bool) -> String {
        naming
            .phrase
            .map_or(naming.label, |phrase| self.labeller.claim_briefly(phrase, has_one_meaning))
    }

    /// The words that mark the cluster that was last named.
    pub fn terms(&self, most: usize) -> Vec<String> {
        self.labeller.terms(most)
    }

    /// How far `results` take no angle at all, up to 1.
    pub fn plainness(&self, results: &[usize]) -> f32 {
        // Within one site, a bare title is the very page that was sought.
        if self.subjects.sources.is_site_search() {
            return 0.0;
        }
        sums(self.slants_of(results))[Angle::GENERAL.index()] / results.len() as f32
    }

    fn by_phrase(&mut self, results: &[usize]) -> Option<Naming> {
        self.labeller.read(results);
        let name = self.labeller.shared_phrase()?;
        let is_fit = name.coverage >= 0.5
            && !name.is_boilerplate
            && name.wording >= LEAST_WORDING
            && (name.title_coverage > 0.0 || results.len() >= LEAST_MEMBERS_BY_SNIPPETS)
            && (name.title_coverage >= LONE_WORD_IN_TITLES
                || !is_lone_small_word(&name.text)
                || self.subjects.sources.is_site_search())
            && results.len() < self.subjects.len();
        let fit =
            (name.coverage + name.title_coverage) / 2.0 * (name.precision * name.wording).sqrt();
        is_fit.then(|| Naming { label: name.text.clone(), fit, phrase: Some(name) })
    }

    fn by_angle(&self, results: &[usize]) -> Option<Naming> {
        let (sums, size) = (sums(self.slants_of(results)), results.len() as f32);
        let mut best = (0.0, None);
        for angle in self.slants_of(results).map(|slant| slant.angle) {
            let sum = sums[angle.index()];
            let fit = sum / size * (sum / self.totals[angle.index()]).sqrt();
            if angle != Angle::GENERAL
                && sum > LEAST_SLANT_SUM
                && sum >= LEAST_SLANT * size
                && fit > best.0
            {
                best = (fit, Some(angle));
            }
        }
        let angle = best.1.filter(|_| results.len() < self.subjects.len())?;
        let label = self.commonest_cue(results, angle);
        let label = label.unwrap_or_else(|| angle.name(self.subjects.corpus.language()));
        Some(Naming { label: label.to_owned(), fit: best.0, phrase: None })
    }

    /// "Coupons" is closer than "Deals" when most members say so.
    fn commonest_cue(&self, results: &[usize], angle: Angle) -> Option<&'static str> {
        let slants = self.slants_of(results).filter(|slant| slant.angle == angle);
        let labels: Vec<_> = slants.filter_map(|slant| slant.label).collect();
        let is_most = |label: &&str| {
            2 * labels.iter().filter(|other| *other == label).count() > results.len()
        };
        labels.iter().copied().take(CUES_TRIED).find(is_most)
    }

    fn slants_of(&self, results: &[usize]) -> impl Iterator<Item = &Slant> + Clone {
        results.iter().flat_map(|&result| &self.slants[result])
    }
}

/// One word that is not written as a name.
fn is_lone_small_word(label: &str) -> bool {
    label.chars().all(char::is_lowercase)
}

/// The strength of each angle in all of `slants`.
fn sums<'a>(slants: impl Iterator<Item = &'a Slant>) -> Vec<f32> {
    let mut sums = vec![0.0; Angle::count()];
    slants.for_each(|slant| sums[slant.angle.index()] += slant.strength);
    sums
}
