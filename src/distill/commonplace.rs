//! Links that any site carries, whatever it is about: they endorse nothing.

use url::Url;

use crate::address::{is_under, site};

/// Places to follow, share, install, pay or opt out.
#[rustfmt::skip]
const SERVICES: &[&str] = &[
    "addthis.com", "addtoany.com", "bsky.app", "discord.gg", "facebook.com", "fb.com", "fb.me",
    "feedburner.com", "flipboard.com", "getpocket.com", "instagram.com", "line.me", "linkedin.com",
    "ok.ru", "pinterest.com", "snapchat.com", "t.co", "t.me", "telegram.me", "threads.com",
    "threads.net", "tiktok.com", "twitter.com", "vk.com", "wa.me", "weibo.com", "whatsapp.com",
    "x.com", "xing.com",
    "apps.apple.com", "itunes.apple.com", "podcasts.apple.com", "apps.microsoft.com",
    "news.google.com", "play.google.com", "plus.google.com", "policies.google.com",
    "buymeacoffee.com", "ko-fi.com", "patreon.com", "paypal.me",
    "aboutads.info", "akismet.com", "allaboutcookies.org", "cookiebot.com", "cookiedatabase.org",
    "cookiepedia.co.uk", "disqus.com", "doubleclick.net", "gravatar.com", "iubenda.com",
    "list-manage.com", "networkadvertising.org", "onetrust.com", "outbrain.com", "taboola.com",
    "validator.w3.org", "jigsaw.w3.org", "youronlinechoices.com",
];

/// Their home pages are credited by every site they power.
#[rustfmt::skip]
const PLATFORMS: &[&str] = &[
    "blogger.com", "cloudflare.com", "discourse.org", "drupal.org", "ghost.org", "gohugo.io",
    "jekyllrb.com", "joomla.org", "mediawiki.org", "phpbb.com", "readthedocs.org", "shopify.com",
    "sphinx-doc.org", "squarespace.com", "substack.com", "wix.com", "wordpress.com", "wordpress.org",
];

/// Sites that also have pages worth citing, and the paths that are not.
#[rustfmt::skip]
const CORNERS: &[(&str, &[&str])] = &[
    ("creativecommons.org", &["/licenses", "/publicdomain"]),
    ("gnu.org", &["/licenses", "/copyleft"]),
    ("opensource.org", &["/license"]),
    ("paypal.com", &["/donate", "/cgi-bin"]),
    ("youtube.com", &["/@", "/c/", "/channel/", "/user/", "/subscription"]),
];

/// Folder and file names of small print and of controls.
#[rustfmt::skip]
const CHORES: &[&str] = &[
    "cookie-policy", "datenschutz", "impressum", "intent", "login", "privacy", "privacy-policy",
    "share", "sharer", "signin", "signup", "submit", "subscribe", "terms", "terms-of-service",
    "terms-of-use", "tos",
];

const PICTURES: [&str; 5] = [".gif", ".jpeg", ".jpg", ".png", ".webp"];
const RELATIONS: [&str; 6] =
    ["author", "generator", "license", "me", "privacy-policy", "sponsored"];

/// Whether a link from `page` to `url`, with these `rel` values, says nothing about `query`, which
/// is in lower case. A service or platform counts when the query names it.
pub(super) fn is_commonplace(url: &Url, relations: &str, page: &Url, query: &str) -> bool {
    let (host, path) = (site(url), url.path().to_ascii_lowercase());
    let is_unasked = |domain: &&str| {
        is_under(host, domain) && !query.split_whitespace().any(|word| is_named(domain, word))
    };
    let is_corner = |(domain, paths): &(&str, &[&str])| {
        is_under(host, domain) && paths.iter().any(|start| path.starts_with(start))
    };
    // A share button hands on the address of the page it is on.
    let shares_page = host != site(page)
        && url.query().is_some_and(|query| query.contains("http") && query.contains(site(page)));
    shares_page
        || SERVICES.iter().any(is_unasked)
        || path == "/" && PLATFORMS.iter().filter(|&&domain| domain == host).any(is_unasked)
        || CORNERS.iter().any(is_corner)
        || path.split('/').filter_map(|step| step.split('.').next()).any(|s| CHORES.contains(&s))
        || PICTURES.iter().any(|ending| path.ends_with(ending))
        || relations.split_ascii_whitespace().any(|relation| RELATIONS.contains(&relation))
}

fn is_named(domain: &str, word: &str) -> bool {
    domain == word || domain.split('.').next() == Some(word)
}
