//! The angles that pages on any subject take, such as reviews, prices or jobs, and the words that are cues to them.

use std::sync::LazyLock;

use super::fold::fold_case;
use super::interner::Interner;
use super::languages::{Language, Languages};

/// Lines of an angle, a language and its cues, of which the first is the angle's name. A cue with a
/// capital would serve as a label, one with `?` often means something else, and one with `#` counts
/// only beside a number. The cues of the language `@` are the names of sites.
const LIST: &str = include_str!("lists/angles.txt");
const SITES: &str = "@";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Angle(u8);

impl Angle {
    /// No angle at all: a home page, an entry in an encyclopaedia.
    pub const GENERAL: Self = Self(0);

    pub fn count() -> usize {
        CUES.angles
    }

    pub fn index(self) -> usize {
        self.0.into()
    }

    /// Its name in `language`, or else in English.
    pub fn name(self, language: Language) -> &'static str {
        let name_in =
            |language| CUES.names.iter().find(|name| (name.0, name.1) == (self, language));
        name_in(language).or_else(|| name_in(Language::ENGLISH)).map_or("", |name| name.2)
    }
}

/// A word or two that tell of an angle.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cue {
    pub angle: Angle,
    /// Empty for a word that is a cue only as a site's name, or only in a pair.
    pub languages: Languages,
    pub label: Option<&'static str>,
    pub is_site: bool,
    pub is_doubtful: bool,
    pub needs_a_number: bool,
    pub starts_a_pair: bool,
    pub ends_a_pair: bool,
}

impl Cue {
    /// Looks up case-folded words.
    pub fn find(words: &str) -> Option<&'static Self> {
        CUES.words.find(words).map(|id| &CUES.cues[id as usize])
    }

    pub(super) fn numbered(number: u16) -> &'static Self {
        &CUES.cues[usize::from(number)]
    }

    /// The case-folded words that are a cue or part of one, and their numbers.
    pub(super) fn words() -> impl Iterator<Item = (&'static str, u16)> {
        let all =
            (0..CUES.words.len() as u16).map(|number| (CUES.words.get(number.into()), number));
        all.filter(|(words, _)| !words.contains(' '))
    }
}

struct Cues {
    words: Interner,
    cues: Vec<Cue>,
    names: Vec<(Angle, Language, &'static str)>,
    angles: usize,
}

static CUES: LazyLock<Cues> = LazyLock::new(Cues::load);

impl Cues {
    fn load() -> Self {
        const ROOM: usize = 1000;
        let mut all = Self {
            words: Interner::with_capacity(ROOM),
            cues: Vec::new(),
            names: Vec::new(),
            angles: 0,
        };
        let mut angles = Interner::with_capacity(0);
        for line in LIST.lines() {
            let mut parts = line.splitn(3, ' ');
            let (Some(id), Some(code), Some(cues)) = (parts.next(), parts.next(), parts.next())
            else {
                continue;
            };
            let angle = Angle(angles.intern(id) as u8);
            for (place, written) in cues.split(", ").enumerate() {
                all.add(angle, code, written, place == 0);
            }
        }
        all.angles = angles.len();
        all
    }

    fn add(&mut self, angle: Angle, code: &str, written: &'static str, is_name: bool) {
        let (words, language) = (written.trim_end_matches(['?', '#']), Language::from_tag(code));
        self.names.extend(language.filter(|_| is_name).map(|language| (angle, language, words)));
        if let Some((first, second)) = words.split_once(' ') {
            self.entry(first).starts_a_pair = true;
            self.entry(second).ends_a_pair = true;
        }
        let cue = self.entry(words);
        cue.angle = angle;
        cue.languages = language.map_or(cue.languages, |language| cue.languages.with(language));
        cue.label = cue
            .label
            .or(Some(words).filter(|words| code == "en" && words.starts_with(char::is_uppercase)));
        cue.is_site |= code == SITES;
        cue.is_doubtful |= written.ends_with('?');
        cue.needs_a_number |= written.ends_with('#');
    }

    fn entry(&mut self, words: &str) -> &mut Cue {
        let id =
            self.words.intern(fold_case(&words.to_ascii_lowercase(), &mut String::new())) as usize;
        self.cues.resize(self.words.len(), Cue::default());
        &mut self.cues[id]
    }
}
