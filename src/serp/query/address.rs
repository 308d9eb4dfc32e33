//! What an address says about a search.

use percent_encoding::percent_decode_str;
use url::{Url, form_urlencoded};

use crate::serp::text::letters;

/// What sites call their query, the least ambiguous first.
const NAMES: [&str; 22] = [
    "q",
    "query",
    "search",
    "keywords",
    "keyword",
    "term",
    "terms",
    "text",
    "string",
    "phrase",
    "wd",
    "word",
    "words",
    "kw",
    "qt",
    "nkw",
    "keys",
    "suche",
    "suchbegriff",
    "k",
    "s",
    "p",
];
/// One of these may stand before a name, as in `SearchText`.
const PREFIXES: [&str; 3] = ["search", "query", "field"];
/// How sites name their search in a path, a form or a field.
const SEARCH_WORDS: [&str; 16] = [
    "search",
    "find",
    "result",
    "suche",
    "recherche",
    "busca",
    "busqueda",
    "cerca",
    "pesquisa",
    "zoek",
    "szukaj",
    "poisk",
    "hledat",
    "arama",
    "sousuo",
    "kensaku",
];
/// As many hexadecimal digits are a session's id.
const SHORTEST_ID: usize = 24;
/// Fewer bytes are in a path by chance.
const SHORTEST_IN_PATH: usize = 3;
const MOST_PARAMETERS: usize = 100;
const MOST_GUESSES: usize = 16;

/// The value of the parameter that is most surely a query, on any site.
pub(in crate::serp) fn query_in(url: &Url) -> Option<String> {
    let queries = parameters(url).filter_map(|(name, value)| {
        // `p=2` and `s=10` count pages and results.
        let is_count =
            name != "q" && name.len() == 1 && value.bytes().all(|byte| byte.is_ascii_digit());
        let is_id =
            value.len() >= SHORTEST_ID && value.bytes().all(|byte| byte.is_ascii_hexdigit());
        Some((rank_of(&name).filter(|_| !is_count && !is_id && is_legible(&value))?, value))
    });
    queries.min_by_key(|&(rank, _)| rank).map(|(_, value)| value)
}

/// `None` unless sites give this name to their query.
pub(super) fn rank_of(name: &str) -> Option<usize> {
    // Frameworks nest names: `search[query]`.
    let name = letters(name);
    let bare = PREFIXES
        .iter()
        .find_map(|prefix| name.strip_prefix(prefix))
        .filter(|bare| !bare.is_empty());
    NAMES.iter().position(|known| *known == bare.unwrap_or(&name))
}

/// A query in a legacy encoding comes out of the address as replacement characters.
pub(super) fn is_legible(value: &str) -> bool {
    !value.trim().is_empty() && !value.contains(char::REPLACEMENT_CHARACTER)
}

/// Whether a name, such as `searchForm` or `quick-search`, speaks of searching.
pub(super) fn names_search(name: &str) -> bool {
    let name = name.to_lowercase().replace("research", "");
    SEARCH_WORDS.iter().any(|word| name.contains(word))
}

/// Whether a short folder or file of the path, or the subdomain, is named for a search. A long one
/// is the slug of an article.
pub(super) fn is_of_search(url: &Url) -> bool {
    let subdomain = url.host_str().and_then(|host| host.split('.').next());
    let is_named = |part: &str| {
        let part = part.split('.').next().unwrap_or_default().to_lowercase();
        let mut words = part.split(['-', '_']);
        // "Results" and "findings" alone are as often those of a match or a study.
        part == "find"
            || words.clone().count() <= 2
                && words.any(|word| {
                    names_search(word) && !word.contains("find") && !word.contains("result")
                })
    };
    url.path().split('/').chain(subdomain).any(is_named)
}

/// Whether a parameter or the path has these words, however it spells and joins them.
pub(super) fn repeats(url: &Url, words: &str) -> bool {
    let ascii = |text: &str| letters(text).replace(|letter: char| !letter.is_ascii(), "");
    let own = letters(words);
    if !own.contains(char::is_alphabetic) {
        return false;
    }
    let is_same = |value: &str| {
        if is_legible(value) {
            letters(value) == own
        } else {
            !words.is_ascii() && !value.is_ascii() && ascii(value) == ascii(words)
        }
    };
    parameters(url).any(|(_, value)| is_same(&value))
        || folders(url).any(|folder| {
            is_same(&folder) || own.len() >= SHORTEST_IN_PATH && letters(&folder).contains(&own)
        })
}

/// What could be the query of a search that names it in no usual way.
pub(super) fn guesses(url: &Url) -> impl Iterator<Item = String> {
    let folders =
        folders(url).map(|folder| folder.trim_end_matches(".html").replace(['+', '-', '_'], " "));
    let guesses = parameters(url).map(|(_, value)| value).chain(folders).take(MOST_GUESSES);
    guesses.filter(|words| {
        letters(words).len() >= SHORTEST_IN_PATH
            && words.contains(char::is_alphabetic)
            && !names_search(words)
    })
}

/// Those of the query string, and those that a script keeps in the fragment.
fn parameters(url: &Url) -> impl Iterator<Item = (String, String)> {
    let fragment =
        url.fragment().and_then(|fragment| fragment.rsplit('?').next()).unwrap_or_default();
    url.query_pairs()
        .chain(form_urlencoded::parse(fragment.as_bytes()))
        .take(MOST_PARAMETERS)
        .map(|(name, value)| (name.into_owned(), value.into_owned()))
}

fn folders(url: &Url) -> impl Iterator<Item = String> {
    url.path()
        .split('/')
        .take(MOST_PARAMETERS)
        .map(|folder| percent_decode_str(folder).decode_utf8_lossy().into_owned())
}
