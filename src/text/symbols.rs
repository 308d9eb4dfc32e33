//! The symbols that are part of a name: C++, C#, .NET, AT&T.

/// In "AT&T" and "S&P"; longer words beside an ampersand are words of their own.
const LONGEST_INITIALS: usize = 3;

/// Whether the word at `start` owns the dot before it.
#[inline(always)]
pub(super) fn has_leading_dot(text: &[u8], start: usize) -> bool {
    matches!(text[..start], [b'.'] | [.., b' ' | b'(' | b'\n', b'.'])
        && text[start].is_ascii_alphabetic()
}

/// How many bytes of `rest` belong to the `word` before it.
#[inline(always)]
pub(super) fn tail_length(word: &[u8], rest: &[u8]) -> usize {
    if !matches!(rest.first(), Some(b'+' | b'#' | b'&'))
        || !word.iter().all(u8::is_ascii_alphabetic)
    {
        return 0;
    }
    let ends_at = |at: usize| rest.get(at).is_none_or(|next| !next.is_ascii_alphanumeric());
    match rest {
        [b'+', b'+', ..] => 2,
        [b'+', ..] if ends_at(1) => 1,
        [b'#', ..] if word.len() == 1 && ends_at(1) => 1,
        [b'&', second @ ..] if word.len() <= LONGEST_INITIALS => {
            let letters = second.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
            let is_whole = ends_at(1 + letters) && second.get(letters) != Some(&b'=');
            if (1..=LONGEST_INITIALS).contains(&letters) && is_whole { 1 + letters } else { 0 }
        }
        _ => 0,
    }
}
