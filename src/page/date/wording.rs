//! What the words around a date say of it.

use super::mentions;
use super::written::BYLINE_BYTES;
use crate::text::clip;

/// A byline may end with one of these.
const ABBREVIATIONS: [&str; 3] = [".m.", " г.", " น."];
const LONGEST_CUE: usize = 30;

/// Starts of the words that introduce a date, in lower case.
#[rustfmt::skip]
const PUBLISHED: [&str; 24] = [
    "publish", "posted", "written", "created", "date:", "veröffentlich", "erstellt", "geschrieben",
    "verfasst", "gepostet", "erschienen", "datum:", "publié", "publica", "pubblica", "gepubliceerd",
    "geplaatst", "publicerad", "opublikowan", "опубликован", "发布", "公開", "投稿", "입력",
];
#[rustfmt::skip]
const CHANGED: [&str; 22] = [
    "update", "modifi", "edited", "revised", "reviewed", "aktualis", "geändert", "änderung", "bearbeitet",
    "stand:", "mis à jour", "mise à jour", "actualiza", "atualiza", "aggiorna", "bijgewerkt", "uppdaterad",
    "aktualizac", "обновлен", "güncelle", "更新", "수정",
];

/// What the words before a date call it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Called {
    Nothing,
    Published,
    Changed,
}

/// Where a lower-case text has words that introduce a date, in order.
pub(super) fn cues(text: &str) -> Vec<(usize, Called)> {
    let lists = [(Called::Published, &PUBLISHED[..]), (Called::Changed, &CHANGED[..])];
    let cue_at = |at: usize| {
        let opens = |words: &[&str]| words.iter().any(|word| text[at..].starts_with(word));
        lists.iter().find(|(_, words)| opens(words)).map(|&(called, _)| (at, called))
    };
    text.char_indices().filter_map(|(at, _)| cue_at(at)).collect()
}

/// Many words and a full stop: a date in it is the date of something else.
pub(super) fn is_sentence(text: &str) -> bool {
    text.len() > BYLINE_BYTES / 2
        && text.ends_with(['.', '。'])
        && !ABBREVIATIONS.iter().any(|short| text.ends_with(short))
        && !matches!(
            cues(&clip(text, LONGEST_CUE).to_lowercase())[..],
            [(0, Called::Published), ..]
        )
}

pub(super) fn speaks_of_publishing(text: &str) -> bool {
    mentions(&text.to_lowercase(), &PUBLISHED)
}
