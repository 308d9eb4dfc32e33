//! Finds the page behind a copy that a translation proxy or an AMP cache serves.

use url::{Position, Url};

use crate::address::{is_owned, parameter, parse, remove_parameters};

/// The owner's name, the start of the host, and the parameter that holds the page's address.
const TRANSLATORS: [(&str, &str, &str); 8] = [
    ("google", "translate.", "u"),
    ("googleusercontent", "translate.", "u"),
    ("microsofttranslator", "", "a"),
    ("translatetheweb", "", "a"),
    ("yandex", "translate.", "url"),
    ("baidu", "fanyi.", "query"),
    ("naver", "papago.", "url"),
    ("youdao", "webtrans.", "url"),
];
/// What proxies and caches add to the page's own parameters.
const ADDED: [&str; 6] = ["_x_tr_*", "amp_js_v", "amp_gsa", "amp_r", "aoh", "usqp"];

/// The address of the page itself, if `copy` is a proxy's or a cache's.
pub(super) fn original(copy: &Url) -> Option<Url> {
    let (host, path) = (copy.host_str()?, copy.path());
    let is_of = |owners: &[&str]| owners.iter().any(|owner| is_owned(copy, owner));
    let mut translators = TRANSLATORS.iter();
    if let Some((_, _, name)) =
        translators.find(|(owner, start, _)| host.starts_with(start) && is_owned(copy, owner))
    {
        return web_address(&parameter(copy, name)?);
    }
    let page = if let Some(label) = host.strip_suffix(".translate.goog") {
        translated_in_host(copy, label)
    } else if host == "translated.turbopages.org" {
        // `/proxy_u/LANGUAGES/https/HOST/PATH`
        path.splitn(4, '/').nth(3)?.replacen('/', "://", 1)
    } else if host.ends_with(".turbopages.org") {
        turbo_page(path.strip_prefix('/')?)?
    } else if host.ends_with("cdn.ampproject.org") && is_of(&["ampproject"]) || is_of(&["bing-amp"])
    {
        // The first folder says how the page is served.
        amp_page(path.splitn(3, '/').nth(2)?)
    } else if let Some(rest) = path.strip_prefix("/amp/").filter(|_| is_of(&["google", "bing"])) {
        amp_page(rest)
    } else {
        turbo_page(path.strip_prefix("/turbo/").filter(|_| is_of(&["yandex"]))?)?
    };
    let mut page = web_address(&(page + &copy[Position::AfterPath..Position::AfterQuery]))?;
    remove_parameters(&mut page, &ADDED);
    Some(page)
}

/// `my--site-example` stands for `my-site.example`. The start of a long host is in a parameter.
fn translated_in_host(copy: &Url, label: &str) -> String {
    let label = parameter(copy, "_x_tr_hp").unwrap_or_default() + label;
    let encodings = parameter(copy, "_x_tr_enc").unwrap_or_default();
    let marked = |mark: &str| encodings.contains(&mark[..1]);
    let label = label.strip_prefix("1-").filter(|_| marked("1-")).unwrap_or(&label);
    let (prefix, label) = match label.strip_prefix("0-").filter(|_| marked("0-")) {
        Some(punycode) => ("xn--", punycode),
        None => ("", label),
    };
    let host = label.split("--").map(|part| part.replace('-', ".")).collect::<Vec<_>>().join("-");
    let is_plain = parameter(copy, "_x_tr_sch").is_some_and(|scheme| scheme == "http");
    format!("{}://{prefix}{host}{}", if is_plain { "http" } else { "https" }, copy.path())
}

/// `s/HOST/PATH` for https, and `HOST/PATH` for http.
fn amp_page(path: &str) -> String {
    path.strip_prefix("s/")
        .map_or_else(|| format!("http://{path}"), |rest| format!("https://{rest}"))
}

/// `HOST/s/PATH` for https, and `HOST/h/PATH` for http.
fn turbo_page(path: &str) -> Option<String> {
    let (host, rest) = path.split_once('/')?;
    let (scheme, rest) = rest.split_once('/')?;
    Some(format!("{}://{host}/{rest}", if scheme == "h" { "http" } else { "https" }))
}

/// Translators take an address without its scheme too.
fn web_address(text: &str) -> Option<Url> {
    let url = parse(text, None).or_else(|_| parse(&format!("http://{text}"), None)).ok()?;
    (matches!(url.scheme(), "http" | "https") && url.host_str()?.contains('.')).then_some(url)
}
