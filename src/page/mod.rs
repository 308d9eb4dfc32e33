//! Reads one web page: its title, date, main text and terms.

mod body;
mod date;
mod headline;
mod linked_data;
mod main_text;
mod metadata;
mod outline;
mod terms;

use serde::{Deserialize, Serialize};

use crate::text::clip;
use crate::{Result, html, limits};
pub(crate) use metadata::Metadata;
pub(crate) use outline::{Line, Outline, Part};

/// Where a page is from, and why it is read.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct PageOptions {
    /// The address of the page.
    pub url: String,
    /// The search that led to it; the walk for terms starts from its words.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub query: Option<String>,
}

impl PageOptions {
    /// The query, or an empty one.
    pub(crate) fn checked_query(&self) -> Result<&str> {
        let query = self.query.as_deref().unwrap_or_default();
        limits::QUERY_BYTES.check("options.query", query.len())?;
        Ok(query)
    }
}

/// The answer of [`read_page`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Page {
    /// The headline.
    pub title: String,
    /// The day it was published, in ISO 8601 and in the publisher's time zone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
    /// The main text, without menus and banners: one line for each paragraph.
    pub text: String,
    /// The terms nearest to the query, in their natural spelling.
    pub terms: Vec<String>,
}

/// Reads the title, date, main text and terms of a page.
///
/// ```
/// use storylines::page::{PageOptions, read_page};
///
/// let html = r#"<title>Otters return | The Gazette</title>
///     <nav><a href="/">Home</a></nav>
///     <h1>Otters return</h1> <time datetime="2024-03-09">Saturday</time>
///     <p>Otters are breeding on the river again.</p>"#;
/// let page = read_page(html, &PageOptions { url: "https://gazette.example/".into(), query: None })?;
/// assert_eq!(page.title, "Otters return");
/// assert_eq!(page.date.as_deref(), Some("2024-03-09"));
/// assert_eq!(page.text, "Otters are breeding on the river again.");
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn read_page(html: &str, options: &PageOptions) -> Result<Page> {
    let url = html::page_url(&options.url, "options.url")?;
    let query = options.checked_query()?;
    let document = html::parse(html, "html")?;
    let (outline, metadata) = (Outline::new(&document), Metadata::new(&document));
    let headline = headline::find_headline(&outline, &metadata);
    let body = body::find_body(&outline, &headline);
    let text = main_text::main_text(&outline, &metadata, &headline, &body);
    // Any text that is read here is short enough for a search result.
    let text = clip(&text, limits::TEXT_BYTES.most).to_owned();
    let date = date::publication_day(&outline, &metadata, &url, headline.node, body[0]);
    let terms = terms::page_terms(&headline.title, &text, query, metadata.language);
    Ok(Page { title: headline.title, date: date.map(|day| day.to_string()), text, terms })
}
