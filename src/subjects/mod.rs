//! Separates what a result says about its subject from what its site says about itself.

mod paths;
mod reprints;
mod sections;
mod sources;

use std::cell::OnceCell;
use std::ops::Range;

pub(crate) use sections::pages_in_sections;
pub(crate) use sources::{Sources, split_address, write_terms};

use crate::text::{Corpus, Field, Gap, Interner, Role, Rows, TermId, Token};

/// A shorter word is found in a host name by chance.
const SHORTEST_NAME: usize = 3;
const MOST_QUERY_WORDS: usize = 8;

/// The words of each result, less the site's name in its title.
pub(crate) struct Subjects<'a> {
    pub corpus: &'a Corpus<'a>,
    pub sources: Sources,
    /// For each result, the tokens of its title that are left.
    titles: Vec<Range<usize>>,
    /// For each result, how many tokens open its snippet on other pages of its site too.
    openings: Vec<usize>,
    paths: OnceCell<Rows<Token>>,
}

impl<'a> Subjects<'a> {
    pub fn new(corpus: &'a Corpus<'a>) -> Self {
        let sources = Sources::new(corpus);
        let titles = repeated_endings(corpus, &sources).into_iter().enumerate();
        let titles = titles.map(|(result, is_repeated)| {
            subject(corpus, result, sources.host(result), is_repeated)
        });
        Self {
            corpus,
            titles: titles.collect(),
            openings: stock_openings(corpus, &sources),
            paths: OnceCell::new(),
            sources,
        }
    }

    pub fn len(&self) -> usize {
        self.titles.len()
    }

    /// The term that is the whole name of a result's site, such as "youtube".
    pub fn site_name(&self, result: usize) -> Option<TermId> {
        let mut names = self.sources.host(result).rsplit('.').skip(1);
        self.corpus.find(names.find(|name| name.len() >= SHORTEST_NAME && *name != "com")?)
    }

    #[inline(always)]
    pub fn tokens(&self, result: usize, field: Field) -> &'a [Token] {
        let tokens = self.corpus.tokens(result, field);
        match field {
            Field::Title => &tokens[self.titles[result].clone()],
            Field::Snippet => &tokens[self.openings[result]..],
            Field::Text => tokens,
        }
    }

    /// The words of a result's path that some result has in its text.
    pub fn path(&self, result: usize) -> &[Token] {
        &self.paths.get_or_init(|| paths::path_words(self.corpus))[result]
    }

    /// Whether a host, or a part of one, has a word of the query, as the subject's own site does.
    pub fn is_asked_for(&self, host: &str) -> bool {
        let mut words =
            self.corpus.query().iter().take(MOST_QUERY_WORDS).map(|token| self.corpus.word(token));
        words.any(|word| word.len() >= SHORTEST_NAME && contains_ignoring_case(host, word))
    }
}

/// A site's template often opens each snippet with a short tag, such as "Method," or "Blog post:".
fn stock_openings(corpus: &Corpus, sources: &Sources) -> Vec<usize> {
    const LONGEST_TAG: usize = 3;
    const LEAST_USES: u32 = 3;
    let count = corpus.search.results.len();
    let mut tags = Interner::with_capacity(0);
    let mut uses = vec![0; count];
    let mut key = String::new();
    let tag_of = |result| {
        let words = corpus.tokens(result, Field::Snippet);
        let length =
            1 + words.iter().skip(1).take(LONGEST_TAG).position(|word| word.gap >= Gap::Pause)?;
        key.clear();
        key.push_str(Some(sources.host(result)).filter(|host| !host.is_empty())?);
        write_terms(&mut key, &words[..length]);
        let id = tags.intern(&key) as usize;
        uses[id] += 1;
        Some((id, length))
    };
    let tags: Vec<_> = (0..count).map(tag_of).collect();
    tags.iter()
        .map(|tag| tag.filter(|&(id, _)| uses[id] >= LEAST_USES).map_or(0, |(_, length)| length))
        .collect()
}

fn parts(title: &[Token]) -> impl DoubleEndedIterator<Item = &[Token]> {
    title.chunk_by(|_, next| next.gap != Gap::Divider)
}

/// For each result, whether another page of its site ends its title with the same part.
fn repeated_endings(corpus: &Corpus, sources: &Sources) -> Vec<bool> {
    let count = corpus.search.results.len();
    let mut endings = Interner::with_capacity(count);
    let mut uses = vec![0; count];
    let mut key = String::new();
    let ending_of = |result| {
        let mut parts = parts(corpus.tokens(result, Field::Title));
        let ending = parts.next_back().filter(|_| parts.next().is_some())?;
        key.clear();
        key.push_str(sources.host(result));
        write_terms(&mut key, ending);
        let id = endings.intern(&key) as usize;
        uses[id] += u32::from(sources.original(result) == result);
        Some(id)
    };
    let ids: Vec<_> = (0..count).map(ending_of).collect();
    ids.iter().map(|id| id.is_some_and(|id| uses[id] > 1)).collect()
}

/// A title without a first or last part that names the site. A part with a query word stays: there the site is the subject.
fn subject(corpus: &Corpus, result: usize, host: &str, ending_is_repeated: bool) -> Range<usize> {
    let title = corpus.tokens(result, Field::Title);
    let text = corpus.text(result, Field::Title);
    let in_host = |token: &Token| contains_ignoring_case(host, &text[token.place()]);
    let is_name = |token: &Token| {
        token.role == Role::Content && token.place().len() >= SHORTEST_NAME && in_host(token)
    };
    let spells_host = |part: &[Token]| {
        part.iter().all(in_host)
            && part.iter().map(|token| token.place().len()).sum::<usize>() >= SHORTEST_NAME
    };
    let is_aside = |part: &[Token]| part.iter().all(|token| token.role != Role::Query);

    let mut kept = 0..title.len();
    let mut parts = parts(title);
    let (Some(first), Some(last)) = (parts.next(), parts.next_back()) else { return kept };
    if is_aside(last) && (ending_is_repeated || last.iter().any(is_name) || spells_host(last)) {
        kept.end -= last.len();
    }
    if is_aside(first) && spells_host(first) && first.len() < kept.end {
        kept.start = first.len();
    }
    kept
}

fn contains_ignoring_case(host: &str, word: &str) -> bool {
    host.as_bytes().windows(word.len()).any(|part| part.eq_ignore_ascii_case(word.as_bytes()))
}
