//! What reading a results page yields.

use serde::{Deserialize, Serialize};

use crate::{Search, SearchResult};

/// What a page turned out to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PageStatus {
    /// A list of results.
    Results,
    /// The engine found nothing.
    NoResults,
    /// A captcha, a sign-in wall, or a page that only a script would fill.
    Blocked,
    /// Not a results page, as far as can be told.
    Unrecognized,
}

/// What stands in the place of the results on a blocked page.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Obstacle {
    /// A captcha or other bot check.
    Captcha,
    /// A shell that a script would fill.
    ScriptOnly,
    /// A demand to sign in.
    SignIn,
}

/// An HTTP method.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "UPPERCASE")]
pub enum Method {
    /// A link, or a form sent in the address.
    Get,
    /// A form sent in the body.
    Post,
}

/// The request for the following page of results.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NextPage {
    /// An absolute http(s) address.
    pub url: String,
    /// How to ask for it.
    pub method: Method,
    /// The form of a POST, URL-encoded.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub body: Option<String>,
}

/// The part of a results page that an [`Extra`] is from.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ExtraKind {
    /// Top stories.
    News,
    /// Videos.
    Video,
    /// Forums and social posts.
    Discussion,
    /// The sources of a generated answer.
    Cited,
    /// Any other block of titled links.
    #[default]
    Other,
}

/// A titled link beside the organic results. It is no advertisement, and repeats no result.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Extra {
    /// Its title and address, and any snippet and date.
    #[serde(flatten)]
    pub result: SearchResult,
    /// The part of the page that it is from.
    pub kind: ExtraKind,
}

/// The answer of [`read_results_page`](crate::read_results_page).
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ResultsPage {
    /// The query and the organic results.
    #[serde(flatten)]
    pub search: Search,
    /// What the page turned out to be.
    pub status: PageStatus,
    /// Why the status is `blocked`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub obstacle: Option<Obstacle>,
    /// The id of the engine whose results page this is, if it is known. Its image or map tab has none.
    #[cfg_attr(feature = "wasm", tsify(type = "string | null"))]
    pub engine: Option<String>,
    /// The request for the following page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub next: Option<NextPage>,
    /// A CSS selector for a button that appends more results.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub more: Option<String>,
    /// How many results come before this page, as far as the page tells.
    pub offset: usize,
    /// For each result, a CSS selector for the elements that show it.
    pub boxes: Vec<String>,
    /// The news, videos, discussions and cited sources that the engine shows beside the results.
    pub extras: Vec<Extra>,
    /// For each extra, a CSS selector for the elements that show it.
    pub extra_boxes: Vec<String>,
}
