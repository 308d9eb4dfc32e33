//! The languages that are known by their stop words, and how a text's language is told.

use std::ops::Range;
use std::sync::LazyLock;

use super::angles::Cue;
use super::clean::clean;
use super::fold::fold_case;
use super::interner::Interner;

/// In order of preference when the evidence is even.
#[rustfmt::skip]
const LANGUAGES: [&str; 51] = [
    // In Latin script.
    "en", "es", "de", "fr", "pt", "it", "nl", "tr", "pl", "sv", "da", "no", "fi", "ro", "id", "vi",
    "cs", "sk", "hu", "hr", "tl", "sw", "ha", "ca", "az", "uz",
    // Each the commonest in its script.
    "ru", "ar", "el", "he", "zh", "ja", "ko", "th", "hi", "bn", "gu", "pa", "ta", "te", "kn", "ml",
    // In the script of one of those.
    "fa", "ur", "uk", "bg", "sr", "be", "kk", "mr", "ne",
];
/// The stop words of these are stop words in any text.
const COMMONEST_IN_SCRIPT: Range<usize> = Language::of("ru").0..Language::of("fa").0;
/// Other codes, and languages that are served by the list of a close relative.
const ALIASES: [(&str, &str); 5] =
    [("nb", "no"), ("nn", "no"), ("ms", "id"), ("bs", "hr"), ("fil", "tl")];
/// A language needs one sure sign of it for so many votes.
const VOTES_PER_SIGN: u32 = 4;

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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Language(usize);

impl Language {
    pub const ENGLISH: Self = Self::of("en");
    pub const TURKISH: Self = Self::of("tr");

    /// For constants, where an unknown code stops the compiler.
    const fn of(code: &str) -> Self {
        let mut index = 0;
        while LANGUAGES[index].as_bytes()[0] != code.as_bytes()[0]
            || LANGUAGES[index].as_bytes()[1] != code.as_bytes()[1]
        {
            index += 1;
        }
        Self(index)
    }

    /// The language of a BCP 47 tag.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let code = tag.split(['-', '_']).next()?;
        let alias = ALIASES.iter().find(|(alias, _)| alias.eq_ignore_ascii_case(code));
        let code = alias.map_or(code, |(_, known)| known);
        LANGUAGES.iter().position(|known| known.eq_ignore_ascii_case(code)).map(Self)
    }

    /// The language whose stemmer serves for the words that texts in this one have in Latin script.
    pub fn latin_code(self) -> &'static str {
        LANGUAGES[if self.0 < COMMONEST_IN_SCRIPT.start { self.0 } else { Self::ENGLISH.0 }]
    }
}

/// A set of languages.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Languages(u64);

impl Languages {
    /// Those whose stop words are stop words in a text in `language`, among texts mostly in `main`.
    pub fn expected_in(main: Language, language: Language) -> Self {
        const ARABIC: Language = Language::of("ar");
        const IN_ARABIC_SCRIPT: [Language; 2] = [Language::of("fa"), Language::of("ur")];
        let commonest = Self((1 << COMMONEST_IN_SCRIPT.end) - (1 << COMMONEST_IN_SCRIPT.start));
        // English turns up in texts of every language.
        let all = commonest.with(Language::ENGLISH).with(main).with(language);
        // Arabic's list has the Persian for "water", "science" and "news".
        if IN_ARABIC_SCRIPT.contains(&language) { Self(all.0 & !(1 << ARABIC.0)) } else { all }
    }

    pub fn with(self, language: Language) -> Self {
        Self(self.0 | 1 << language.0)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn iter(mut self) -> impl Iterator<Item = Language> {
        std::iter::from_fn(move || {
            let first = (self.0 != 0).then(|| Language(self.0.trailing_zeros() as usize))?;
            self.0 &= self.0 - 1;
            Some(first)
        })
    }
}

/// What the word lists say about a word.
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
        self.stop_word_in.0 != 0 && !self.is_look_alike
    }
}

/// Looks up a case-folded word.
pub(super) fn listing(word: &str) -> Listing {
    static LISTS: LazyLock<WordLists> = LazyLock::new(WordLists::load);
    let find = |word: &str| LISTS.words.find(word).map(|id| LISTS.listings[id as usize]);
    let verb = || {
        let root = word.strip_suffix("ing").or_else(|| word.strip_suffix("ed"))?;
        let listing = find(root).filter(|listing| listing.substance == Substance::Vague)?;
        // "Meeting" and "warning" are nouns.
        Some(Listing { is_verb: false, is_modifier: false, cue: None, ..listing })
    };
    // "Starting" is as vague as "start".
    find(word).or_else(verb).unwrap_or_default()
}

struct WordLists {
    words: Interner,
    listings: Vec<Listing>,
}

impl WordLists {
    fn load() -> Self {
        const ROOM: usize = 8000;
        let mut lists = Self { words: Interner::with_capacity(ROOM), listings: Vec::new() };
        let mut folded = String::new();
        for (code, list) in STOP_WORDS.lines().filter_map(|line| line.split_once(' ')) {
            let Some(language) = Language::from_tag(code) else { continue };
            let mut list = clean(list).into_owned();
            if code == "fa" {
                // Persian is often typed with the Arabic forms of two letters.
                list = format!("{list} {}", list.replace('ی', "ي").replace('ک', "ك"));
            }
            for word in list.split_ascii_whitespace() {
                let listing = lists.entry(word, &mut folded);
                listing.stop_word_in = listing.stop_word_in.with(language);
                // Any two letters are the initials of something.
                listing.is_look_alike |= code == "en" || word.len() == 2 && word.is_ascii();
            }
        }
        words(LOOK_ALIKES).for_each(|word| lists.entry(word, &mut folded).is_look_alike = true);
        for (substance, list) in WEAK_WORDS {
            words(list).for_each(|word| lists.entry(word, &mut folded).substance = substance);
        }
        for word in words(VERBS) {
            let listing = lists.entry(word, &mut folded);
            (listing.is_verb, listing.substance) = (true, Substance::Vague);
        }
        words(MODIFIERS).for_each(|word| lists.entry(word, &mut folded).is_modifier = true);
        words(KINDS).for_each(|word| lists.entry(word, &mut folded).is_kind = true);
        Cue::words().for_each(|(word, cue)| lists.entry(word, &mut folded).cue = Some(cue));
        for word in words(CONNECTORS) {
            let listing = lists.entry(word, &mut folded);
            // Vague, for the texts that are too short to show their language.
            (listing.is_connector, listing.substance) = (true, Substance::Vague);
        }
        lists
    }

    fn entry(&mut self, word: &str, folded: &mut String) -> &mut Listing {
        let id = self.words.intern(fold_case(word, folded));
        self.listings.resize(self.words.len(), Listing::default());
        &mut self.listings[id as usize]
    }
}

/// The words of a list in all languages.
fn words(list: &str) -> impl Iterator<Item = &str> {
    list.lines().flat_map(|line| line.split(' ').skip(1))
}

/// Counts, for each language, the stop words seen.
pub(super) struct Votes {
    all: [u32; LANGUAGES.len()],
    sure: [u32; LANGUAGES.len()],
}

impl Default for Votes {
    fn default() -> Self {
        Self { all: [0; LANGUAGES.len()], sure: [0; LANGUAGES.len()] }
    }
}

impl Votes {
    pub fn add(&mut self, word: Listing) {
        for language in word.stop_word_in.iter() {
            self.all[language.0] += 1;
            self.sure[language.0] += u32::from(!word.is_look_alike);
        }
    }

    /// The language with the most votes, if it leads `expected` by `margin` or more; else `expected`.
    pub fn winner(&self, expected: Language, margin: u32) -> Language {
        let mut best = (expected, self.all[expected.0] + margin - 1);
        for (index, (&all, &sure)) in self.all.iter().zip(&self.sure).enumerate() {
            let is_english = index == Language::ENGLISH.0;
            let votes = if is_english { all } else { all.min(sure * VOTES_PER_SIGN) };
            if votes > best.1 {
                best = (Language(index), votes);
            }
        }
        best.0
    }
}
