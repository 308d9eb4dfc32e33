//! Sees through the redirects that engines wrap around their links.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use percent_encoding::percent_decode_str;
use url::Url;

use super::query::query_in;
use super::view::View;
use super::{ads, proxies};
use crate::address::{is_owned, parameter};

/// A wrapper may hold another, as when an engine's redirect leads to a translation.
const MOST_WRAPPERS: usize = 3;

/// Where a wrapper keeps the destination.
enum Cargo {
    Parameter(&'static [&'static str]),
    /// `u=a1…`, in base64url.
    Base64,
    /// `/RU=…/RK=…`, percent-encoded.
    Path,
    /// Only the engine's server knows.
    Opaque,
}

/// The owner's name, the start of the path, and the cargo. They hold on the page's own host too,
/// which covers proxies and mirrors of an engine.
const WRAPPERS: [(&str, &str, Cargo); 10] = [
    ("google", "/url?", Cargo::Parameter(&["q", "url"])),
    ("google", "/goto?", Cargo::Parameter(&["url"])),
    ("google", "/scholar_url?", Cargo::Parameter(&["url"])),
    ("bing", "/ck/a?", Cargo::Base64),
    ("bing", "/news/apiclick.aspx?", Cargo::Parameter(&["url"])),
    ("duckduckgo", "/l/?", Cargo::Parameter(&["uddg"])),
    ("yahoo", "/_ylt=", Cargo::Path),
    ("yahoo", "/RU=", Cargo::Path),
    ("baidu", "/link?url=", Cargo::Opaque),
    ("yandex", "/clck/", Cargo::Opaque),
];

/// A link to a result.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Target {
    pub link: Url,
    /// `None` behind an opaque redirect.
    pub destination: Option<Url>,
}

impl Target {
    /// `None` unless `href` could lead to a result: not for scripts, advertisements, places on this
    /// page or further searches.
    pub fn new(view: &View, href: &str) -> Option<Self> {
        let href = Some(href.trim()).filter(|href| !href.is_empty() && !href.starts_with('#'))?;
        let target = Self::anywhere(view, href)?;
        let last = target.destination.as_ref().unwrap_or(&target.link);
        let is_search = last.host() == view.url.host()
            && last.path() == view.url.path()
            && query_in(last).is_some();
        (!is_search).then_some(target)
    }

    /// The same for a link that is known to be a result's, which may then stay on this page.
    pub fn anywhere(view: &View, href: &str) -> Option<Self> {
        let link = view.resolve(href)?;
        let mut destination = Some(link.clone());
        for _ in 0..MOST_WRAPPERS {
            let Some(url) = &destination else { break };
            destination = match cargo_of(url, &view.url) {
                Some(cargo) => {
                    unwrap(url, cargo).and_then(|address| crate::html::resolve(url, &address))
                }
                None => match proxies::original(url) {
                    None => break,
                    original => original,
                },
            };
        }
        let is_ad = ads::is_counter(destination.as_ref().unwrap_or(&link).as_str());
        (!is_ad).then_some(Self { link, destination })
    }
}

fn cargo_of(link: &Url, page: &Url) -> Option<&'static Cargo> {
    let path = &link[url::Position::BeforePath..];
    let is_local = link.host() == page.host();
    let mut wrappers = WRAPPERS.iter();
    let wrapper = wrappers
        .find(|(owner, start, _)| path.starts_with(start) && (is_local || is_owned(link, owner)));
    wrapper.map(|(_, _, cargo)| cargo)
}

fn unwrap(wrapper: &Url, cargo: &Cargo) -> Option<String> {
    match cargo {
        Cargo::Parameter(names) => {
            let mut values = names.iter().filter_map(|name| parameter(wrapper, name));
            values.find(|value| {
                value.starts_with("http://")
                    || value.starts_with("https://")
                    || value.starts_with("/search?")
            })
        }
        Cargo::Base64 => {
            let encoded = parameter(wrapper, "u")?;
            String::from_utf8(
                URL_SAFE_NO_PAD.decode(encoded.strip_prefix("a1")?.trim_end_matches('=')).ok()?,
            )
            .ok()
        }
        Cargo::Path => {
            let encoded =
                wrapper.path().split('/').find_map(|segment| segment.strip_prefix("RU="))?;
            Some(percent_decode_str(encoded).decode_utf8().ok()?.into_owned())
        }
        Cargo::Opaque => None,
    }
}
