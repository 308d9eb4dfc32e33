//! The languages that are known by their stop words, and how a text's language is told.

use std::ops::Range;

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

    pub fn is_empty(self) -> bool {
        self.0 == 0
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
    pub fn add(&mut self, stop_word_in: Languages, is_sure: bool) {
        for language in stop_word_in.iter() {
            self.all[language.0] += 1;
            self.sure[language.0] += u32::from(is_sure);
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
