//! Korean writes particles and verb endings onto the word before them.

/// Endings that hardly ever belong to a noun. Longer ones come first.
const PARTICLES: &str = "했습니다 합니다 입니다 됩니다 에서는 에서도 으로는 했다 한다 하는 하고 하여 하기 된다 \
    되는 이다 이란 에서 에게 으로 부터 까지 보다 처럼 에는 에도 은 는 을 를 에";
/// Particles that are also the last syllable of many nouns.
const DOUBTFUL_PARTICLES: &str = "의 이 가 와 과 로 도 만 들";
/// Shorter remains are more often half a noun than a whole one.
const LEAST_SYLLABLES: usize = 2;

pub(super) fn is_hangul(character: char) -> bool {
    matches!(character, '가'..='힣')
}

/// The word without any ending. A noun may lose its last syllable, but does so in all its forms.
pub(super) fn stem(mut word: &str) -> &str {
    const MOST_ENDINGS: usize = 3;
    for _ in 0..MOST_ENDINGS {
        let Some(rest) = strip(word, PARTICLES).or_else(|| strip(word, DOUBTFUL_PARTICLES)) else {
            break;
        };
        word = rest;
    }
    word
}

/// A phrase without the particle at its end: one that surely is one, or one without which the last word `is_known`.
pub(crate) fn without_particle(phrase: &str, is_known: impl Fn(&str) -> bool) -> &str {
    if !phrase.ends_with(is_hangul) {
        return phrase;
    }
    let doubtful = || {
        strip(phrase, DOUBTFUL_PARTICLES)
            .filter(|rest| rest.rsplit(' ').next().is_some_and(&is_known))
    };
    strip(phrase, PARTICLES).or_else(doubtful).unwrap_or(phrase)
}

/// Whether a phrase is a piece of a sentence: a word within it has a particle, or it ends in a verb.
pub(crate) fn is_korean_clause(phrase: &str) -> bool {
    const VERB_ENDINGS: [char; 6] = ['다', '요', '까', '며', '져', '께'];
    let mut inner = phrase.rsplit(' ').skip(1).filter(|word| word.ends_with(is_hangul));
    inner.any(|word| strip(word, PARTICLES).or_else(|| strip(word, "이 가 와 과")).is_some())
        || phrase.ends_with(VERB_ENDINGS)
}

fn strip<'a>(word: &'a str, endings: &str) -> Option<&'a str> {
    let syllables = |rest: &str| rest.chars().rev().take_while(|&last| is_hangul(last)).count();
    let mut remains = endings.split(' ').filter_map(|ending| word.strip_suffix(ending));
    remains.find(|rest| syllables(rest) >= LEAST_SYLLABLES)
}
