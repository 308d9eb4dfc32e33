//! Takes the query off the front of a label. Under a search for "heat pump", "noise" says all that "Heat pump noise" does.

use super::Name;
use crate::text::{Corpus, Gap, Role, Token};

/// More words after the query are likely a clause.
const MOST_LEFT: usize = 2;

/// What follows the whole query in a phrase, unless the two may be one name, as "La Plata County" and "crane fly" are.
pub(super) fn after_query<'a>(
    corpus: &Corpus,
    Name { text, tokens, .. }: &'a Name,
    has_one_meaning: bool,
) -> Option<&'a str> {
    let (query, rest) = tokens.split_at_checked(corpus.query().len())?;
    let is_asked = |token: &Token| corpus.is_in_query(token.term);
    let is_telling = |token: &Token| {
        token.role == Role::Content
            && token.gap == Gap::Space
            && corpus.substance(token.term).stands_alone()
    };
    if rest.len() > MOST_LEFT || !query.iter().all(is_asked) || !rest.iter().all(is_telling) {
        return None;
    }
    let (space, _) = text.rmatch_indices(' ').nth(rest.len().checked_sub(1)?)?;
    let words = &text[space + 1..];
    let is_angle = |token: &Token| corpus.cue(token).is_some_and(|cue| cue.label.is_some());
    let is_no_name = query.len() > 1 && words.starts_with(char::is_lowercase)
        || has_one_meaning && rest.iter().all(is_angle);
    is_no_name.then_some(words)
}
