//! Decides what each cluster becomes: a named aspect, part of the general one, or nothing.

use super::meanings::Meanings;
use super::naming::Namer;
use super::{Aspect, GENERAL};
use crate::storylines::Storyline;
use crate::subjects::Subjects;
use crate::text::{Field, Role};

const MOST_TERMS: usize = 5;
/// Stands for the fit of a label that was not measured.
const USUAL_FIT: f32 = 0.5;
/// A cluster of the main storyline whose name fits worse than this is general.
const WEAK_FIT: f32 = 0.2;
/// How much more fit a name needs when its members take no angle.
const PLAINNESS_WEIGHT: f32 = 0.4;
/// The fit that a name needs, of which each member supplies a little.
const LEAST_FIT: f32 = 0.22;
const FIT_PER_MEMBER: f32 = 0.03;

pub(super) struct Draft {
    pub aspect: Aspect,
    /// How true the label is of the members, and of them alone, up to 1.
    pub fit: f32,
}

pub(super) struct Drafts<'a> {
    subjects: &'a Subjects<'a>,
    storylines: &'a [Storyline],
    meanings: Meanings,
    namer: Namer<'a>,
    named: Vec<Draft>,
    general: Vec<usize>,
    is_placed: Vec<bool>,
}

impl<'a> Drafts<'a> {
    pub fn new(
        subjects: &'a Subjects<'a>,
        storylines: &'a [Storyline],
        meanings: Meanings,
        namer: Namer<'a>,
    ) -> Self {
        Self {
            subjects,
            storylines,
            meanings,
            namer,
            named: Vec::new(),
            general: Vec::new(),
            is_placed: vec![false; subjects.len()],
        }
    }

    /// Earlier clusters have the first choice of names.
    pub fn add_cluster(&mut self, results: &[usize]) {
        let holder = self.meanings.holder(results);
        let naming = self.namer.name(results);
        let fit = naming.as_ref().map_or(0.0, |naming| naming.fit);
        let plainness = self.namer.plainness(results);
        let is_general = match holder {
            Some(_) => {
                holder == self.meanings.main && fit < WEAK_FIT + PLAINNESS_WEIGHT * plainness
            }
            None => self.meanings.is_settled && fit < PLAINNESS_WEIGHT * plainness,
        };
        if is_general {
            self.add_general(results);
        } else if let Some(naming) =
            naming.filter(|_| fit + FIT_PER_MEMBER * results.len() as f32 > LEAST_FIT)
        {
            let terms = self.namer.terms(MOST_TERMS);
            let label = self.namer.claim(naming, self.meanings.is_settled);
            self.add_named(label, terms, results, fit);
        }
    }

    /// Places what the clusters left over, and returns the aspects in no order.
    pub fn finish(mut self) -> Vec<Draft> {
        (0..self.storylines.len()).for_each(|index| self.add_rest_of(index));
        if self.named.len() < 2 && self.meanings.is_settled {
            self.add_general(&self.unplaced_on_subject());
        }
        if self.general.len() > 1 {
            let mut general = draft(GENERAL.to_owned(), Vec::new(), self.general, 0.0);
            general.aspect.general = true;
            self.named.push(general);
        }
        for Draft { aspect, .. } in &mut self.named {
            aspect.results.sort_unstable();
            aspect.storyline = self.meanings.holder(&aspect.results);
        }
        self.named
    }

    fn add_rest_of(&mut self, index: usize) {
        let Storyline { label, terms, results, .. } = &self.storylines[index];
        let rest: Vec<_> =
            results.iter().copied().filter(|&result| !self.is_placed[result]).collect();
        let mut parts = self.named.iter_mut().filter(|draft| draft.aspect.storyline == Some(index));
        let only_part = parts.next().filter(|_| parts.next().is_none());
        let is_main = self.meanings.main == Some(index);
        match only_part.filter(|part| {
            part.aspect.results.len() >= 2 * rest.len() && (!is_main || self.general.is_empty())
        }) {
            // The storyline does not divide.
            Some(part) => {
                rest.iter().for_each(|&result| self.is_placed[result] = true);
                part.aspect.results.extend(rest);
            }
            None if is_main => self.add_general(&rest),
            None if rest.len() > 1 && 2 * rest.len() >= results.len() => {
                self.add_named(
                    label.clone(),
                    terms.iter().take(MOST_TERMS).cloned().collect(),
                    &rest,
                    USUAL_FIT,
                );
            }
            None => {}
        }
    }

    /// The results in no aspect whose titles have a word of the query.
    fn unplaced_on_subject(&self) -> Vec<usize> {
        let is_on_subject = |&result: &usize| {
            let mut title = self.subjects.tokens(result, Field::Title).iter();
            !self.is_placed[result] && title.any(|token| token.role == Role::Query)
        };
        (0..self.subjects.len()).filter(is_on_subject).collect()
    }

    /// Two clusters with one name are one aspect.
    fn add_named(&mut self, label: String, terms: Vec<String>, results: &[usize], fit: f32) {
        results.iter().for_each(|&result| self.is_placed[result] = true);
        match self.named.iter_mut().find(|draft| draft.aspect.label.eq_ignore_ascii_case(&label)) {
            Some(twin) => twin.aspect.results.extend(results),
            None => {
                let mut draft = draft(label, terms, results.to_vec(), fit);
                draft.aspect.storyline = self.meanings.holder(results);
                self.named.push(draft);
            }
        }
    }

    fn add_general(&mut self, results: &[usize]) {
        results.iter().for_each(|&result| self.is_placed[result] = true);
        self.general.extend(results);
    }
}

fn draft(label: String, terms: Vec<String>, results: Vec<usize>, fit: f32) -> Draft {
    Draft { aspect: Aspect { label, terms, results, storyline: None, general: false }, fit }
}
