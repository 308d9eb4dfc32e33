//! The input that the methods share: a query and its results.

use serde::{Deserialize, Serialize};

use crate::{Error, Result, limits};

/// One result of a search.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SearchResult {
    /// The headline.
    pub title: String,
    /// The excerpt shown under the title.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub snippet: Option<String>,
    /// When it was published, in ISO 8601.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
    /// The main text of the page itself, when it has been read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// The destination, when it can be known.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub url: Option<String>,
    /// What the results page links to, perhaps an opaque redirect.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub link: Option<String>,
    /// The site as a person would name it, such as `example.org`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub site: Option<String>,
    /// An embedding by any model, used beside the words for storylines and aspects. All in a search have one length.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "number[] | Float32Array"))]
    #[cfg_attr(
        all(feature = "wasm", target_arch = "wasm32"),
        serde(deserialize_with = "crate::wasm::search::vector")
    )]
    pub vector: Option<Vec<f32>>,
}

/// Vectors are compared bit by bit, so that every result equals itself.
impl PartialEq for SearchResult {
    fn eq(&self, other: &Self) -> bool {
        let Self { title, snippet, date, text, url, link, site, vector } = self;
        let bits = |vector: &Vec<f32>| vector.iter().map(|x| x.to_bits()).collect::<Vec<_>>();
        (title, snippet, date, text) == (&other.title, &other.snippet, &other.date, &other.text)
            && (url, link, site) == (&other.url, &other.link, &other.site)
            && vector.as_ref().map(bits) == other.vector.as_ref().map(bits)
    }
}

impl Eq for SearchResult {}

/// A query and its results, in rank order.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Search {
    /// What was searched for. Its words never make a storyline.
    pub query: String,
    /// The results, best first.
    pub results: Vec<SearchResult>,
    /// A BCP 47 tag such as `de`. Only a hint: the results' own words decide.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
}

impl SearchResult {
    /// A result with a title and a snippet.
    pub fn new(title: impl Into<String>, snippet: impl Into<String>) -> Self {
        Self { title: title.into(), snippet: Some(snippet.into()), ..Self::default() }
    }
}

impl Search {
    /// A search whose language is left to be detected.
    pub fn new(query: impl Into<String>, results: impl IntoIterator<Item = SearchResult>) -> Self {
        Self { query: query.into(), results: results.into_iter().collect(), language: None }
    }

    pub(crate) fn check_limits(&self) -> Result<()> {
        limits::QUERY_BYTES.check("search.query", self.query.len())?;
        limits::RESULTS.check("search.results", self.results.len())?;
        let mut total = 0;
        for (index, result) in self.results.iter().enumerate() {
            let fields = [
                ("title", Some(&result.title)),
                ("snippet", result.snippet.as_ref()),
                ("text", result.text.as_ref()),
                ("url", result.url.as_ref()),
            ];
            for (name, value) in fields {
                let bytes = value.map_or(0, String::len);
                limits::TEXT_BYTES.check(format_args!("search.results[{index}].{name}"), bytes)?;
                total += bytes;
            }
        }
        limits::SEARCH_BYTES.check("search.results", total)
    }

    pub(crate) fn check_vectors(&self) -> Result<()> {
        let vectors = || {
            let numbered = self.results.iter().enumerate();
            numbered.filter_map(|(index, result)| Some((index, result.vector.as_ref()?)))
        };
        // The odd one out is named, even when it comes first.
        let mut lengths: Vec<_> = vectors().map(|(_, vector)| vector.len()).collect();
        lengths.sort_unstable();
        let Some(&usual) = lengths.get(lengths.len() / 2) else { return Ok(()) };
        for (index, vector) in vectors() {
            let field = || format!("search.results[{index}].vector");
            if vector.len() > limits::VECTOR_LENGTH.most {
                return Err(limits::VECTOR_LENGTH.exceeded(field()));
            }
            if vector.len() != usual {
                let cause = format!("has a length of {}, and others of {usual}", vector.len());
                return Err(Error::invalid(field(), cause));
            }
            if let Some(place) = vector.iter().position(|number| !number.is_finite()) {
                let found = if vector[place].is_nan() { "NaN" } else { "infinite" };
                return Err(Error::invalid(field(), format!("number {place} is {found}")));
            }
        }
        Ok(())
    }
}
