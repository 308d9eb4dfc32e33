//! What the word lists say about a word.

use std::sync::LazyLock;

use fixedbitset::FixedBitSet;

use super::angles::Cue;
use super::clean::clean;
use super::fold::fold_case;
use super::interner::Interner;
use super::languages::{Language, Languages};

/// Lines of a language code and words: published lists and `lists/stop-words.txt`, joined by `build.rs`.
const STOP_WORDS: &str = include_str!(concat!(env!("OUT_DIR"), "/stop-words.txt"));
const WEAK_WORDS: [(Substance, &str); 3] = [
    (Substance::Common, include_str!("lists/common.txt")),
    (Substance::Vague, include_str!("lists/vague.txt")),
    (Substance::Filler, include_str!("lists/filler.txt")),
];

/// Stop words of other languages that are also words or names in English, such as "pro" and "van".
const LOOK_ALIKES: &str = include_str!("lists/look-alikes.txt");
/// The stop words that may stand inside a name, such as "of".
const CONNECTORS: &str = include_str!("lists/connectors.txt");
/// English verbs that tell that something happened, but not to what. Each form is listed:
/// inflecting by rule makes "seed" of "see".
const VERBS: &str = include_str!("lists/verbs.txt");
/// English adjectives, which need a noun after them to name anything.
const MODIFIERS: &str = include_str!("lists/modifiers.txt");
/// English nouns that say what kind of thing a name stands for.
const KINDS: &str = include_str!("lists/kinds.txt");

/// How much a word says about the subject of a page.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Substance {
    #[default]
    Telling,
    /// Turns up with many subjects, as "review" and "history" do.
    Common,
    /// Means little alone, but may be part of a name, as "new" and "time" are.
    Vague,
    /// What pages on any subject say about themselves, such as "official" and "website".
    Filler,
}

impl Substance {
    /// Whether the word can be a label or a signature on its own.
    pub fn stands_alone(self) -> bool {
        matches!(self, Self::Telling | Self::Common)
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Listing {
    pub stop_word_in: Languages,
    /// Whether an English text may well have it too, so that it is no sure sign of a language.
    is_look_alike: bool,
    pub substance: Substance,
    pub is_connector: bool,
    pub is_verb: bool,
    pub is_modifier: bool,
    pub is_kind: bool,
    /// The number of its cue, if it tells of an angle alone or with the next word.
    pub cue: Option<u16>,
}

impl Listing {
    /// Whether it is a stop word that English texts do not have.
    pub fn is_sure_sign(&self) -> bool {
        // Without a branch, which every other word would take.
        !self.stop_word_in.is_empty() & !self.is_look_alike
    }
}

/// Looks up a case-folded word.
pub(super) fn listing(word: &str) -> Listing {
    // Most searches need only the first.
    static LATIN: LazyLock<WordLists> = LazyLock::new(|| WordLists::load(true));
    static OTHERS: LazyLock<WordLists> = LazyLock::new(|| WordLists::load(false));
    let lists = if is_latin(word) { &*LATIN } else { &*OTHERS };
    let find = |word: &str| lists.find(word);
    let verb = || {
        let root = word.strip_suffix("ing").or_else(|| word.strip_suffix("ed"))?;
        let listing = find(root).filter(|listing| listing.substance == Substance::Vague)?;
        // "Meeting" and "warning" are nouns.
        Some(Listing { is_verb: false, is_modifier: false, cue: None, ..listing })
    };
    // "Starting" is as vague as "start".
    find(word).or_else(verb).unwrap_or_default()
}

fn is_latin(word: &str) -> bool {
    word.chars()
        .next()
        .is_none_or(|first| first < '\u{370}' || ('\u{1e00}'..'\u{1f00}').contains(&first))
}

/// The words in Latin script, or those in all others.
struct WordLists {
    is_latin: bool,
    words: Interner,
    listings: Vec<Listing>,
    /// A bit for each word's hash. It fits the cache, which `words` does not, and most words are in no list.
    filter: FixedBitSet,
    folded: String,
}

impl WordLists {
    const FILTER_BITS: usize = 1 << 16;

    fn load(is_latin: bool) -> Self {
        const ROOM: usize = 4000;
        let mut lists = Self {
            is_latin,
            words: Interner::with_capacity(ROOM),
            listings: Vec::new(),
            filter: FixedBitSet::with_capacity(Self::FILTER_BITS),
            folded: String::new(),
        };
        for (code, list) in STOP_WORDS.lines().filter_map(|line| line.split_once(' ')) {
            lists.add_stop_words(code, list);
        }
        lists.mark(LOOK_ALIKES, &|listing| listing.is_look_alike = true);
        for (substance, list) in WEAK_WORDS {
            lists.mark(list, &|listing| listing.substance = substance);
        }
        lists.mark(VERBS, &|listing| {
            (listing.is_verb, listing.substance) = (true, Substance::Vague)
        });
        lists.mark(MODIFIERS, &|listing| listing.is_modifier = true);
        lists.mark(KINDS, &|listing| listing.is_kind = true);
        // Vague, for the texts that are too short to show their language.
        lists.mark(CONNECTORS, &|listing| {
            (listing.is_connector, listing.substance) = (true, Substance::Vague)
        });
        for (word, cue) in Cue::words() {
            lists.change(word, &|listing| listing.cue = Some(cue));
        }
        lists
    }

    fn find(&self, word: &str) -> Option<Listing> {
        let id = self.filter.contains(Self::bit(word)).then(|| self.words.find(word))??;
        Some(self.listings[id as usize])
    }

    fn bit(word: &str) -> usize {
        Interner::hash(word) % Self::FILTER_BITS
    }

    fn add_stop_words(&mut self, code: &str, list: &str) {
        let Some(language) = Language::from_tag(code) else { return };
        if !list.split(' ').any(|word| is_latin(word) == self.is_latin) {
            return;
        }
        let mut list = clean(list).into_owned();
        if code == "fa" {
            // Persian is often typed with the Arabic forms of two letters.
            list = format!("{list} {}", list.replace('ی', "ي").replace('ک', "ك"));
        }
        for word in list.split_ascii_whitespace() {
            self.change(word, &|listing| {
                listing.stop_word_in = listing.stop_word_in.with(language);
                // Any two letters are the initials of something.
                listing.is_look_alike |= code == "en" || word.len() == 2 && word.is_ascii();
            });
        }
    }

    /// Changes each word of a list, in all its languages.
    fn mark(&mut self, list: &str, change: &dyn Fn(&mut Listing)) {
        list.lines()
            .flat_map(|line| line.split(' ').skip(1))
            .for_each(|word| self.change(word, change));
    }

    fn change(&mut self, word: &str, change: &dyn Fn(&mut Listing)) {
        if is_latin(word) == self.is_latin {
            let word = fold_case(word, &mut self.folded);
            let id = self.words.intern(word);
            self.filter.insert(Self::bit(word));
            self.listings.resize(self.words.len(), Listing::default());
            change(&mut self.listings[id as usize]);
        }
    }
}
