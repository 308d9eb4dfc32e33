//! Names groups of results with a phrase that their members use. Storylines, aspects, threads and buzz share it.

mod brief;
mod group;
mod merit;
mod phrases;
mod spans;
mod whole;
mod wording;

use group::Group;
pub(crate) use group::Purpose;
use phrases::{Phrase, Phrases};

use crate::order::best_first;
use crate::subjects::Subjects;
use crate::text::{Corpus, Field, Role, Substance, TermId, Token, without_particle};

/// The most words in a label.
const MOST_WORDS: usize = 4;

/// A word is a candidate if it has this share of the holders of the commonest.
const RIVAL_SHARE: f32 = 0.5;
/// What a phrase needs to stand for a group that is most of the results.
const NEARLY_ALL: f32 = 0.8;
const MOST: f32 = 0.6;
const LEAST_WORDING_OF_ALL: f32 = 0.2;

/// One readable label for each group, different from its siblings' unless the groups have no other words.
pub(crate) fn label_groups(corpus: &Corpus, groups: &[Vec<usize>]) -> Vec<String> {
    let subjects = Subjects::new(corpus);
    let mut labeller = Labeller::new(&subjects, Purpose::Story);
    let label = |group: &Vec<usize>| {
        labeller.read(group);
        let name = labeller.shared_phrase().or_else(|| labeller.phrase(1));
        name.map(|name| labeller.claim(name)).unwrap_or_else(|| {
            let title = group.first().map_or("", |&first| corpus.text(first, Field::Title));
            title
                .split_whitespace()
                .take(MOST_WORDS)
                .collect::<Vec<_>>()
                .join(" ")
                .chars()
                .take(spans::MOST_CHARACTERS)
                .collect()
        })
    };
    groups.iter().map(label).collect()
}

/// A phrase that could name a group.
pub(crate) struct Name {
    pub text: String,
    tokens: Vec<Token>,
    /// Its words that say something, ascending. No two labels have the same.
    pub terms: Vec<TermId>,
    /// The share of the members that have all those words, anywhere and in their titles.
    pub coverage: f32,
    pub title_coverage: f32,
    /// The share of the results with its most telling word that are members.
    pub precision: f32,
    /// How much it reads like a heading, up to 1.
    pub wording: f32,
    /// About 1 for a telling word that every member has in its title.
    pub merit: f32,
    /// Whether the members have it only from a sentence that they all repeat.
    pub is_boilerplate: bool,
}

/// Labels one group after another, never twice alike.
pub(crate) struct Labeller<'a> {
    group: Group<'a>,
    phrases: Phrases<'a>,
    /// The `terms` of each label so far.
    claimed: Vec<Vec<TermId>>,
}

impl<'a> Labeller<'a> {
    pub fn new(subjects: &'a Subjects<'a>, purpose: Purpose) -> Self {
        Self {
            group: Group::new(subjects, purpose),
            phrases: Phrases::default(),
            claimed: Vec::new(),
        }
    }

    /// Turns to another group.
    pub fn read(&mut self, results: &[usize]) {
        self.group.read(results);
    }

    /// The best unclaimed phrase of words that several members have.
    pub fn shared_phrase(&mut self) -> Option<Name> {
        let common = ((self.group.most_holders() as f32 * RIVAL_SHARE).ceil() as u32).max(2);
        self.phrase(common).or_else(|| if common > 2 { self.phrase(2) } else { None })
    }

    /// The best unclaimed phrase that is true of nearly all members, or with `is_needed` of most.
    pub fn phrase_of_all(&mut self, is_needed: bool) -> Option<Name> {
        let coverage = if is_needed { MOST } else { NEARLY_ALL };
        let holders = (coverage * self.group.members.len() as f32).ceil() as u32;
        let name = self.phrase(holders.max(2))?;
        // One word of what all results are about, such as "blood" for a drug, is no name for it.
        let corpus = self.group.subjects.corpus;
        let is_kind = || {
            corpus.token(&name.text.to_ascii_lowercase()).is_some_and(|word| corpus.is_kind(&word))
        };
        let says_enough =
            is_needed || !name.text.is_ascii() || name.text.contains(' ') || is_kind();
        (name.coverage >= coverage && name.wording >= LEAST_WORDING_OF_ALL && says_enough)
            .then_some(name)
    }

    /// The query, as the members write it.
    pub fn query(&self) -> Option<String> {
        whole::query_as_written(&self.group).map(single_spaced)
    }

    /// The words that mark the group, in their natural spelling, the most telling first.
    pub fn terms(&self, most: usize) -> Vec<String> {
        let terms = self.group.telling_terms(most).into_iter();
        terms.map(|term| self.group.subjects.corpus.spelling(term).to_owned()).collect()
    }

    /// Keeps later groups from having this name.
    pub fn claim(&mut self, name: Name) -> String {
        self.claimed.push(name.terms);
        name.text
    }

    /// As `claim`, but leaves out a query that the rest of the name can do without.
    pub fn claim_briefly(&mut self, mut name: Name, has_one_meaning: bool) -> String {
        if let Some(rest) = brief::after_query(self.group.subjects.corpus, &name, has_one_meaning) {
            name.text = rest.to_owned();
        }
        self.claim(name)
    }

    /// The best unclaimed phrase whose words are each in `least_holders` members.
    fn phrase(&mut self, least_holders: u32) -> Option<Name> {
        let group = &self.group;
        let corpus = group.subjects.corpus;
        self.phrases.collect(group, |term| {
            group.holders(term).anywhere.count_ones() >= least_holders
                && corpus.substance(term) != Substance::Filler
        });
        let phrases = self.phrases.all();
        let merits: Vec<_> = phrases.iter().map(|phrase| merit::merit(group, phrase)).collect();
        let mut winner = None;
        let mut merit = 0.0;
        // Wording only lowers a merit, so most phrases need not be read at all.
        for index in best_first(merits.iter().copied()) {
            if merits[index] <= merit {
                break;
            }
            let wording = wording::wording(group, &phrases[index]);
            if merits[index] * wording > merit
                && !self.claimed.contains(&key_terms(corpus, &phrases[index]))
            {
                (winner, merit) = (Some((index, wording)), merits[index] * wording);
            }
        }
        let (best, wording) = winner?;

        let terms = key_terms(corpus, &phrases[best]);
        let holders = merit::holders_of_all(group, &phrases[best]);
        Some(Name {
            text: single_spaced(without_particle(self.phrases.spelling(best), |word| {
                corpus.find(word).is_some()
            })),
            tokens: phrases[best].tokens.to_vec(),
            coverage: group.share(holders.anywhere),
            title_coverage: group.share(holders.in_title),
            precision: terms.iter().map(|&term| group.precision(term)).fold(0.0, f32::max),
            wording,
            merit,
            is_boilerplate: phrases[best].independence() < 0.5
                && !group.subjects.sources.is_site_search(),
            terms,
        })
    }
}

fn single_spaced(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn key_terms(corpus: &Corpus, phrase: &Phrase) -> Vec<TermId> {
    let words = phrase.tokens.iter().filter(|token| token.role == Role::Content);
    let mut terms: Vec<_> = words
        .map(|token| token.term)
        .filter(|&term| corpus.substance(term).stands_alone())
        .collect();
    terms.sort_unstable();
    terms
}
