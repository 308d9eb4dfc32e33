//! A light English stemmer. Snowball's took a third of the time of a search, and grouped no better.

use std::borrow::Cow;

const SHORTEST_STEM: usize = 3;
/// A suffix that makes a new word comes off only if this much remains.
const SHORTEST_ROOT: usize = 5;

/// The stem of a lower-case word.
pub(super) fn stem(word: &str) -> Cow<'_, str> {
    if word.len() <= SHORTEST_STEM || word == "news" {
        return word.into();
    }
    let word = singular(word);
    if let Some(root) = word.strip_suffix("ie").or_else(|| word.strip_suffix("ied")) {
        return stem_with(root, 'y');
    }
    match without_verb_ending(word) {
        Some(root) if is_short_syllable(root) => stem_with(root, 'e'),
        Some(root) => without_derivation(undoubled(root)).into(),
        None => without_derivation(without_silent_e(word)).into(),
    }
}

fn stem_with(root: &str, ending: char) -> Cow<'static, str> {
    let mut word = root.to_owned();
    word.push(ending);
    word.truncate(without_derivation(&word).len());
    word.into()
}

fn singular(word: &str) -> &str {
    match word.as_bytes() {
        [.., b's' | b'u' | b'i', b's'] => word,
        _ => word.strip_suffix('s').unwrap_or(word),
    }
}

fn without_verb_ending(word: &str) -> Option<&str> {
    let root = word
        .strip_suffix("ing")
        .or_else(|| word.strip_suffix("ed").filter(|root| !root.ends_with('e')))?;
    (root.len() >= SHORTEST_STEM && root.bytes().any(is_vowel)).then_some(root)
}

/// "runn" is "run", but "fall" and "add" stay.
fn undoubled(root: &str) -> &str {
    match root.as_bytes() {
        [_, _, .., before, last] if before == last && b"bdgmnprt".contains(last) => {
            &root[..root.len() - 1]
        }
        _ => root,
    }
}

/// Keeps the e that tells "plane" from "plan".
fn without_silent_e(word: &str) -> &str {
    word.strip_suffix('e')
        .filter(|root| root.len() >= SHORTEST_STEM && !is_short_syllable(root))
        .unwrap_or(word)
}

/// Takes a word that has lost its inflection and its silent e.
fn without_derivation(word: &str) -> &str {
    let length = match word.as_bytes() {
        [.., b'a', b't', b'i', b'o', b'n'] => 5,
        [.., b'i', b'c', b'a', b'l'] if word.len() < SHORTEST_ROOT + 4 => 2,
        [.., b'm', b'e', b'n', b't']
        | [.., b'n', b'e', b's', b's']
        | [.., b'i', b'c', b'a', b'l']
        | [.., b'a', b't', b'o', b'r'] => 4,
        [.., b'i', b'o', b'n'] | [.., b'i', b't', b'y'] | [.., b'f', b'u', b'l'] => 3,
        [.., b'a', b't' | b'l'] | [.., b'i', b'c' | b'v'] | [.., b'l', b'y'] | [.., b'e', b'r'] => {
            2
        }
        [.., b'y'] => 1,
        _ => 0,
    };
    if word.len() >= SHORTEST_ROOT + length { &word[..word.len() - length] } else { word }
}

/// One vowel, then one consonant that ends the word.
fn is_short_syllable(root: &str) -> bool {
    let [start @ .., vowel, last] = root.as_bytes() else { return false };
    is_vowel(*vowel)
        && !is_vowel(*last)
        && !matches!(last, b'w' | b'x')
        && !start.iter().copied().any(is_vowel)
}

fn is_vowel(letter: u8) -> bool {
    matches!(letter, b'a' | b'e' | b'i' | b'o' | b'u' | b'y')
}

#[cfg(test)]
mod tests {
    use super::stem;

    #[test]
    fn forms_of_a_word_share_a_stem() {
        let families = "run runs running, hope hoped hoping hopes, city cities, movie movies, study studies studied studying, \
            box boxes, class classes, dance dancing danced, vaccine vaccines vaccination vaccinated, connect connected connection, \
            history histories historical historic, develop developer development, music musical, elect elections, virus viruses";
        for family in families.split(", ") {
            let stems: Vec<_> = family.split(' ').map(stem).collect();
            assert!(stems.iter().all(|other| *other == stems[0]), "{stems:?}");
        }
    }

    #[test]
    fn different_words_do_not() {
        for (one, other) in [
            ("plane", "plan"),
            ("news", "new"),
            ("party", "part"),
            ("ring", "red"),
            ("hopping", "hoping"),
        ] {
            assert_ne!(stem(one), stem(other));
        }
    }
}
