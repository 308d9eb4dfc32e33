//! The host's parser of addresses, which keeps the Unicode tables for host names out of the module.

use url::Url;

/// The work of encoding a name grows with the square of its length.
const LONGEST: usize = 4_096;

pub(crate) fn with_international_host(text: &str, base: Option<&Url>) -> Option<Url> {
    if text.len() > LONGEST {
        return None;
    }
    let parsed = match base {
        Some(base) => web_sys::Url::new_with_base(text, base.as_str()),
        None => web_sys::Url::new(text),
    };
    Url::options().parse(&parsed.ok()?.href()).ok()
}
