//! How well a phrase describes a group.

use super::group::{Group, Holders, Members, Purpose};
use super::phrases::Phrase;
use crate::text::{Form, Role, Substance, Token};

/// The worth of a word that turns up with many subjects.
const COMMON_WORTH: f32 = 0.85;
/// "Band" or "river" tells one meaning from another better than any other word.
const KIND_WORTH: f32 = 2.0;
/// A number says little about what it is the number of.
const VERSION_WORTH: f32 = 0.3;
/// A query word gives a label its context: "Bronx Zoo" beats "Zoo".
const WITH_QUERY: f32 = 1.3;

/// About 1 for a telling word that every member has in its title. Zero for a phrase that must not be a label.
/// How it reads is left out.
pub(super) fn merit(group: &Group, phrase: &Phrase) -> f32 {
    let words = phrase.tokens.iter().filter(|token| token.role == Role::Content);
    let meaning: f32 = words.map(|token| worth(group, token)).sum();
    let has_query = phrase.tokens.iter().any(|token| token.role == Role::Query);
    let truth = truth(group, phrase);
    truth * truth * meaning * if has_query { WITH_QUERY } else { 1.0 }
}

/// The members that have every content word of a phrase, together or apart.
pub(super) fn holders_of_all(group: &Group, phrase: &Phrase) -> Holders {
    let words = phrase.tokens.iter().filter(|token| token.role == Role::Content);
    let all = Holders { anywhere: Members::MAX, in_title: Members::MAX };
    words.map(|token| group.holders(token.term)).fold(all, |all, word| Holders {
        anywhere: all.anywhere & word.anywhere,
        in_title: all.in_title & word.in_title,
    })
}

/// How much of the group the phrase is true of, by the mean of five ways to count.
fn truth(group: &Group, phrase: &Phrase) -> f32 {
    let (apart, together) = (holders_of_all(group, phrase), phrase.holders);
    let counts =
        [apart.anywhere, apart.in_title, together.anywhere, together.in_title, phrase.sources];
    counts.into_iter().map(|members| group.share(members)).sum::<f32>() / counts.len() as f32
}

/// High for a word that few results outside the group have.
fn worth(group: &Group, token: &Token) -> f32 {
    let corpus = group.subjects.corpus;
    let worth = match corpus.substance(token.term) {
        Substance::Vague | Substance::Filler => return 0.0,
        _ if (group.purpose == Purpose::Aspect || !group.is_whole())
            && group.is_everywhere(token.term) =>
        {
            return 0.0;
        }
        _ if token.form == Form::Version => VERSION_WORTH,
        _ if group.purpose == Purpose::Story && corpus.is_kind(token) => KIND_WORTH,
        Substance::Common => COMMON_WORTH,
        Substance::Telling => 1.0,
    };
    let precision = group.precision(token.term);
    // Within one site, a word that is all over the results is the site's own jargon.
    worth
        * if group.subjects.sources.is_site_search() { precision } else { precision.sqrt().sqrt() }
}
