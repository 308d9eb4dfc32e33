//! When two addresses are of one site, or of one page.

use std::sync::LazyLock;

use url::{ParseError, Url};

/// Query parameters that say where a visitor came from, not what they asked for. A final `*`
/// stands for any ending. The TypeScript reads the same file.
static TRACKING: LazyLock<Vec<&str>> =
    LazyLock::new(|| serde_json::from_str(include_str!("tracking.json")).unwrap_or_default());

/// Reads an address, which may be relative to `base`.
pub(crate) fn parse(text: &str, base: Option<&Url>) -> Result<Url, ParseError> {
    let parsed = Url::options().base_url(base).parse(text);
    #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
    if parsed == Err(ParseError::IdnaError) {
        return crate::wasm::address::with_international_host(text, base).map_or(parsed, Ok);
    }
    parsed
}

/// The value of a parameter in the query string.
pub(crate) fn parameter(url: &Url, name: &str) -> Option<String> {
    url.query_pairs().find_map(|(key, value)| (key == name).then(|| value.into_owned()))
}

/// The host without `www.`.
pub(crate) fn site(url: &Url) -> &str {
    let host = url.host_str().unwrap_or_default();
    host.strip_prefix("www.").unwrap_or(host)
}

/// Whether `site` is `domain` or a subdomain of it.
pub(crate) fn is_under(site: &str, domain: &str) -> bool {
    site.strip_suffix(domain).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
}

/// Two subdomains of one domain stay apart: on a blog host they have different authors.
pub(crate) fn is_same_site(a: &Url, b: &Url) -> bool {
    is_under(site(a), site(b)) || is_under(site(b), site(a))
}

/// Whether an address is one of `owner`'s: `www.google.co.uk` is Google's, `google.example.org` is not.
pub(crate) fn is_owned(url: &Url, owner: &str) -> bool {
    let mut labels = url.host_str().unwrap_or_default().rsplit('.').skip(1);
    labels.find(|label| !matches!(*label, "co" | "com")) == Some(owner)
}

pub(crate) fn remove_tracking(url: &mut Url) {
    remove_parameters(url, &TRACKING);
}

/// Removes the parameters with these names, in which a final `*` stands for any ending.
pub(crate) fn remove_parameters(url: &mut Url, names: &[&str]) {
    let Some(query) = url.query() else { return };
    let is_asked = |pair: &&str| {
        let key = pair.split('=').next().unwrap_or_default();
        !names
            .iter()
            .any(|name| name.strip_suffix('*').map_or(key == *name, |start| key.starts_with(start)))
    };
    let kept = query.split('&').filter(is_asked).collect::<Vec<_>>().join("&");
    url.set_query(Some(kept.as_str()).filter(|kept| !kept.is_empty()));
}

/// The same for the usual spellings of one address: either scheme, with or without `www.`, a final
/// slash or `index.html`.
pub(crate) fn loose_key(url: &Url) -> String {
    let path = url.path().trim_end_matches("index.html").trim_end_matches('/');
    let port = url.port().unwrap_or_default();
    format!("{}:{port}{path}?{}", site(url), url.query().unwrap_or_default())
}
