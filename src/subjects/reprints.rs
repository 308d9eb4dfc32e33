//! Finds the results that reprint another with small changes.

use rustc_hash::FxHashMap;

use crate::text::{Corpus, Field, Role, Token};

/// Shorter snippets are alike by chance, or by a form that many sites fill in.
const LEAST_WORDS: usize = 12;
const WORDS_READ: usize = 48;
/// The share of their pairs of adjacent words that two reprints have in common.
const SHARED_PERCENT: u32 = 65;
/// Reprints are sought among the results that agree in one of so many minimal hashes.
const PROBES: usize = 4;

/// A bit for each pair of adjacent words.
type Print = [u64; 8];

/// For each result, an earlier one that it reprints, or itself.
pub(super) fn reprinted(corpus: &Corpus) -> Vec<u32> {
    let count = corpus.search.results.len();
    let mut prints: Vec<Print> = vec![Print::default(); count];
    let mut firsts = FxHashMap::default();
    firsts.reserve(PROBES * count);
    let earlier = |result: usize| {
        let words = corpus.tokens(result, Field::Snippet);
        if words.len() < LEAST_WORDS {
            return result as u32;
        }
        let probes = fingerprint(&words[..words.len().min(WORDS_READ)], &mut prints[result]);
        let candidates = probes.map(|probe| *firsts.entry(probe).or_insert(result as u32));
        let is_reprinted = |&other: &u32| {
            let other = other as usize;
            other != result
                && are_alike(&prints[result], &prints[other])
                && have_like_titles(corpus, result, other)
        };
        candidates.into_iter().find(is_reprinted).unwrap_or(result as u32)
    };
    (0..count).map(earlier).collect()
}

/// Fills `print`, and returns the least hash in each of several classes.
fn fingerprint(words: &[Token], print: &mut Print) -> [u64; PROBES] {
    const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;
    let mut least = [u64::MAX; PROBES];
    for pair in words.windows(2) {
        let key = (u64::from(pair[0].term) + 1).wrapping_mul(SPREAD).rotate_left(32)
            ^ u64::from(pair[1].term);
        let hash = key.wrapping_mul(SPREAD) >> 24;
        print[(hash >> 6) as usize % print.len()] |= 1 << (hash % 64);
        let class = &mut least[(hash >> 9) as usize % PROBES];
        *class = hash.min(*class);
    }
    least
}

fn are_alike(one: &Print, other: &Print) -> bool {
    let size = |print: &Print| print.iter().map(|bits| bits.count_ones()).sum::<u32>();
    let shared = size(&std::array::from_fn(|index| one[index] & other[index]));
    200 * shared >= SHARED_PERCENT * (size(one) + size(other))
}

/// Whether the titles share half the words of the shorter. One blurb may stand under different headlines.
fn have_like_titles(corpus: &Corpus, one: usize, other: usize) -> bool {
    let words = |result| {
        corpus
            .tokens(result, Field::Title)
            .iter()
            .take(WORDS_READ)
            .filter(|token| token.role == Role::Content)
    };
    let shared = words(one).filter(|word| words(other).any(|known| known.term == word.term));
    2 * shared.count() >= words(one).count().min(words(other).count())
}
