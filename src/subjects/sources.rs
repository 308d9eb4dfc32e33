//! Tells which results are independent witnesses: not from one site, and not copies of one page.

use super::reprints::reprinted;
use crate::SearchResult;
use crate::text::{Corpus, Field, Gap, Interner, Token};

/// When one site has this share of the results, the search was within that site.
const SITE_SEARCH_PERCENT: usize = 80;
/// Engines cut a snippet at different lengths, so copies are told by its first words.
const COMPARED_WORDS: usize = 12;

pub(crate) struct Sources {
    hosts: Interner,
    /// For each result, its number in `hosts`; an unknown host is the empty string.
    host_of: Vec<u32>,
    source_of: Vec<u32>,
    original_of: Vec<u32>,
    is_site_search: bool,
}

impl Sources {
    pub fn new(corpus: &Corpus) -> Self {
        let results = &corpus.search.results;
        let mut hosts = Interner::with_capacity(results.len());
        let host_of: Vec<_> = results.iter().map(|result| hosts.intern(&host(result))).collect();
        let original_of = originals(corpus);

        let mut sizes = vec![0; hosts.len()];
        let mut first_on_host = vec![None; hosts.len()];
        for &host in &host_of {
            sizes[host as usize] += 1;
        }
        let reprinted = reprinted(corpus);
        let mut source_of = Vec::with_capacity(results.len());
        for (result, (&host, &original)) in (0..).zip(host_of.iter().zip(&original_of)) {
            let is_searched = 100 * sizes[host as usize] >= SITE_SEARCH_PERCENT * results.len()
                && !hosts.get(host).is_empty();
            source_of.push(if original != result {
                source_of[original as usize]
            } else if reprinted[result as usize] != result && !is_searched {
                source_of[reprinted[result as usize] as usize]
            } else if is_searched || hosts.get(host).is_empty() {
                result
            } else {
                *first_on_host[host as usize].get_or_insert(result)
            });
        }
        let is_site_search = (0..).zip(&sizes).any(|(host, &size)| {
            100 * size >= SITE_SEARCH_PERCENT * results.len() && !hosts.get(host).is_empty()
        });
        Self { hosts, host_of, source_of, original_of, is_site_search }
    }

    /// Whether nearly all results are from one site.
    pub fn is_site_search(&self) -> bool {
        self.is_site_search
    }

    /// A number for the site of `result`, below the number of results; `None` if it is unknown.
    pub fn site(&self, result: usize) -> Option<u32> {
        (!self.host(result).is_empty()).then(|| self.host_of[result])
    }

    /// The first result from the same site as `result`, or of which it is a copy.
    pub fn source(&self, result: usize) -> usize {
        self.source_of[result] as usize
    }

    /// The first result that reads the same as `result`; often itself.
    pub fn original(&self, result: usize) -> usize {
        self.original_of[result] as usize
    }

    /// Whether `results` come from two sources or more.
    pub fn are_several(&self, results: &[u32]) -> bool {
        results
            .windows(2)
            .any(|pair| self.source(pair[0] as usize) != self.source(pair[1] as usize))
    }

    /// In lower case; empty if unknown.
    pub fn host(&self, result: usize) -> &str {
        self.hosts.get(self.host_of[result])
    }
}

/// The host of an address, and what follows it.
pub(crate) fn split_address(address: &str) -> (&str, &str) {
    let rest =
        address.split_once(':').and_then(|(_, rest)| rest.strip_prefix("//")).unwrap_or(address);
    let end = rest.bytes().position(|byte| matches!(byte, b'/' | b'?' | b'#'));
    rest.split_at(end.unwrap_or(rest.len()))
}

/// The host without a prefix that only names an edition, such as `www.`, `m.` or `de.`.
fn host(result: &SearchResult) -> String {
    const LONGEST_HOST: usize = 253;
    let address = result.url.as_deref().or(result.site.as_deref()).unwrap_or("");
    let mut host =
        Some(split_address(address).0).filter(|host| host.len() <= LONGEST_HOST).unwrap_or("");
    while let Some((prefix, rest)) = host.split_once('.') {
        let is_language =
            prefix.len() == 2 && prefix.bytes().all(|byte| byte.is_ascii_alphabetic());
        let has_name = rest.split_once('.').is_some_and(|(name, _)| name.len() > "com".len());
        if !(prefix.starts_with("www") || (is_language || prefix == "m") && has_name) {
            break;
        }
        host = rest;
    }
    host.to_ascii_lowercase()
}

/// Copies share the start of their snippet, and their title up to where a site adds its name.
fn originals(corpus: &Corpus) -> Vec<u32> {
    let count = corpus.search.results.len();
    let mut wordings = Interner::with_capacity(count);
    let mut firsts = Vec::new();
    let mut wording = String::new();
    let original = |result| {
        let [title, snippet, text] = Field::ALL.map(|field| corpus.tokens(result, field));
        let body = if snippet.is_empty() { text } else { snippet };
        let mut parts = title.chunk_by(|_, next| next.gap != Gap::Divider);
        let is_telling = body.len() >= COMPARED_WORDS / 2;
        let heading = if is_telling { parts.next().unwrap_or_default() } else { title };
        wording.clear();
        write_terms(&mut wording, heading);
        write_terms(&mut wording, &body[..body.len().min(COMPARED_WORDS)]);
        let id = wordings.intern(&wording) as usize;
        if id == firsts.len() {
            firsts.push(result as u32);
        }
        firsts[id]
    };
    (0..count).map(original).collect()
}

/// Appends a key that is equal for equal sequences of terms.
pub(crate) fn write_terms(key: &mut String, tokens: &[Token]) {
    const PAST_SURROGATES: u32 = 0xe000;
    key.extend(tokens.iter().filter_map(|token| char::from_u32(PAST_SURROGATES + token.term)));
}
