//! Addresses: only http and https count.

use scraper::Html;
use url::Url;

use crate::{Error, Result, address};

/// The address that a caller gave for a page; an error names `field`.
pub(crate) fn page_url(url: &str, field: &str) -> Result<Url> {
    address::parse(url, None)
        .map_err(|cause| Error::invalid(field, format!("not an absolute address ({cause})")))
}

/// What the page's relative links start from: its `<base>`, or its own address.
pub(crate) fn base_url(document: &Html, url: &Url) -> Url {
    let mut bases =
        document.tree.values().filter_map(|node| node.as_element()).filter(|e| e.name() == "base");
    bases.find_map(|base| resolve(url, base.attr("href")?)).unwrap_or_else(|| url.clone())
}

pub(crate) fn resolve(base: &Url, href: &str) -> Option<Url> {
    address::parse(href, Some(base)).ok().filter(|url| matches!(url.scheme(), "http" | "https"))
}
