//! Tells the angles of each result from its words and its site.

use crate::subjects::Subjects;
use crate::text::{Angle, Corpus, Cue, Field, Gap, Language, Languages, Role, Rows, Token};

const WORDS_READ: usize = 40;

// The strength of a cue.
const IN_TITLE: f32 = 1.0;
const IN_HOST: f32 = 0.85;
const IN_PATH: f32 = 0.45;
const IN_SNIPPET: f32 = 0.25;
/// A factor, for a cue that often means something else.
const DOUBTFUL: f32 = 0.7;
/// A title of nothing but the query is a cue to the general angle.
const BARE_TITLE: f32 = 0.6;

/// An angle of a result, and how surely the result takes it, up to 1.
#[derive(Clone, Copy, Default)]
pub(super) struct Slant {
    pub angle: Angle,
    pub strength: f32,
    /// The result's own cue, if that would serve as a label.
    pub label: Option<&'static str>,
}

/// The slants of each result.
pub(super) fn slants(subjects: &Subjects) -> Rows<Slant> {
    let corpus = subjects.corpus;
    let languages = Languages::default().with(Language::ENGLISH).with(corpus.language());
    let mut reader = Reader { corpus, languages, slants: Vec::new(), pair: String::new() };
    // What was asked for is no way to narrow the answer.
    reader.read(corpus.query(), IN_TITLE);
    let mut asked: Vec<_> = reader.slants.drain(..).map(|slant| slant.angle).collect();
    asked.retain(|&angle| angle != Angle::GENERAL);

    let mut rows = Rows::with_capacity(subjects.len(), 2 * subjects.len());
    for result in 0..subjects.len() {
        reader.read_title(subjects.tokens(result, Field::Title));
        reader.read(subjects.tokens(result, Field::Snippet), IN_SNIPPET);
        if !subjects.sources.is_site_search() {
            reader.read_host(subjects, result);
        }
        reader.read_path(subjects.path(result));
        let slants = reader.slants.drain(..).filter(|slant| !asked.contains(&slant.angle));
        slants.for_each(|slant| rows.push(slant));
        rows.end_row();
    }
    rows
}

struct Reader<'a> {
    corpus: &'a Corpus<'a>,
    languages: Languages,
    /// Of the result being read.
    slants: Vec<Slant>,
    pair: String,
}

impl Reader<'_> {
    fn read_title(&mut self, title: &[Token]) {
        self.read(title, IN_TITLE);
        let is_telling = |token: &Token| {
            token.role == Role::Content && self.corpus.substance(token.term).stands_alone()
        };
        if self.slants.is_empty() && !title.iter().any(is_telling) {
            self.add(Angle::GENERAL, None, BARE_TITLE);
        }
    }

    /// A site may be of a known kind, or say what it is: `jobs.example.org`.
    fn read_host(&mut self, subjects: &Subjects, result: usize) {
        for name in subjects.sources.host(result).rsplit('.').skip(1) {
            let cue =
                Cue::find(name).filter(|cue| cue.is_site || cue.languages.overlaps(self.languages));
            if let Some(cue) = cue.filter(|_| !subjects.is_asked_for(name)) {
                self.add(cue.angle, cue.label, IN_HOST);
            }
        }
    }

    fn read_path(&mut self, words: &[Token]) {
        for cue in words.iter().filter_map(|word| self.corpus.cue(word)) {
            if cue.languages.overlaps(self.languages) {
                self.add(cue.angle, cue.label, IN_PATH);
            }
        }
    }

    fn read(&mut self, tokens: &[Token], strength: f32) {
        let tokens = &tokens[..tokens.len().min(WORDS_READ)];
        let mut words = tokens.iter().peekable();
        while let Some(word) = words.next() {
            let Some(mut cue) = self.corpus.cue(word) else { continue };
            let may_follow = |next: &&&Token| {
                cue.starts_a_pair
                    && next.gap <= Gap::Space
                    && self.corpus.cue(next).is_some_and(|next| next.ends_a_pair)
            };
            if let Some(next) = words.peek().filter(may_follow) {
                self.pair.clear();
                self.pair.extend([self.corpus.word(word), " ", self.corpus.word(next)]);
                if let Some(longer) = Cue::find(&self.pair) {
                    cue = longer;
                    words.next();
                }
            }
            let opens_a_question = cue.angle == Angle::GENERAL && word.role == Role::Stop;
            if opens_a_question && strength >= IN_TITLE && asks_elsewhere(words.clone()) {
                continue;
            }
            let is_number = |token: &Token| self.corpus.word(token).starts_with(char::is_numeric);
            if cue.languages.overlaps(self.languages)
                && (!cue.needs_a_number || tokens.iter().any(is_number))
            {
                self.add(
                    cue.angle,
                    cue.label,
                    if cue.is_doubtful { DOUBTFUL * strength } else { strength },
                );
            }
        }
    }

    /// Each cue removes its share of the doubt that is left.
    fn add(&mut self, angle: Angle, label: Option<&'static str>, strength: f32) {
        match self.slants.iter_mut().find(|slant| slant.angle == angle) {
            Some(known) => {
                known.strength += strength * (1.0 - known.strength);
                known.label = known.label.or(label);
            }
            None => self.slants.push(Slant { angle, strength, label }),
        }
    }
}

/// Whether the rest of a question is about something other than the query, as in "Who is eligible?".
fn asks_elsewhere<'a>(rest: impl Iterator<Item = &'a Token> + Clone) -> bool {
    let mut roles = rest.take_while(|word| word.gap <= Gap::Space).map(|word| word.role);
    roles.clone().any(|role| role == Role::Content) && roles.all(|role| role != Role::Query)
}
