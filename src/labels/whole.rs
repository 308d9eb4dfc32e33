//! The name of a group that is simply what was searched for.

use super::group::Group;
use super::phrases::best_spelling;
use super::spans::is_short;
use crate::text::{Field, Gap, Role, Token};

/// The longest run of query words that is common in the group, in its best spelling.
pub(super) fn query_as_written<'a>(group: &Group<'a>) -> Option<&'a str> {
    let corpus = group.subjects.corpus;
    let mut runs = Vec::new();
    for &member in &group.members {
        for field in [Field::Title, Field::Snippet] {
            let text = corpus.text(member, field);
            let is_asked = |token: &Token| corpus.is_in_query(token.term);
            let joined = corpus
                .tokens(member, field)
                .chunk_by(|one, next| is_asked(one) && is_asked(next) && next.gap <= Gap::Space);
            let spelled = joined.filter_map(|run| {
                let first = run.iter().position(|token| token.role == Role::Query)?;
                let last = run.iter().rposition(|token| token.role == Role::Query)?;
                let spelling = &text[run[first].place().start..run[last].place().end];
                is_short(spelling, run.len()).then_some(spelling)
            });
            runs.extend(spelled.rev().max_by_key(|spelling| spelling.len()));
        }
    }
    let alike =
        |run: &'a str| runs.iter().copied().filter(move |other| other.eq_ignore_ascii_case(run));
    let best = runs
        .iter()
        .rev()
        .max_by_key(|run| alike(run).count() * run.split_whitespace().count().pow(2))?;
    Some(best_spelling(&alike(best).collect::<Vec<_>>()))
}
