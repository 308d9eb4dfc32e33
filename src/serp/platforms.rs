//! The sites where people post, which engines name without showing an address.

/// What people post on a platform.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Posts {
    Talk,
    Videos,
}

pub(super) struct Platform {
    name: &'static str,
    pub site: &'static str,
    pub posts: Posts,
}

const fn platform(name: &'static str, site: &'static str, posts: Posts) -> Platform {
    Platform { name, site, posts }
}

const PLATFORMS: [Platform; 19] = [
    platform("Bluesky", "bsky.app", Posts::Talk),
    platform("Dailymotion", "dailymotion.com", Posts::Videos),
    platform("Facebook", "facebook.com", Posts::Talk),
    platform("Hacker News", "news.ycombinator.com", Posts::Talk),
    platform("Instagram", "instagram.com", Posts::Talk),
    platform("LinkedIn", "linkedin.com", Posts::Talk),
    platform("Medium", "medium.com", Posts::Talk),
    platform("Pinterest", "pinterest.com", Posts::Talk),
    platform("Quora", "quora.com", Posts::Talk),
    platform("Reddit", "reddit.com", Posts::Talk),
    platform("Stack Exchange", "stackexchange.com", Posts::Talk),
    platform("Stack Overflow", "stackoverflow.com", Posts::Talk),
    platform("Substack", "substack.com", Posts::Talk),
    platform("Threads", "threads.com", Posts::Talk),
    platform("TikTok", "tiktok.com", Posts::Videos),
    platform("Twitter", "twitter.com", Posts::Talk),
    platform("Vimeo", "vimeo.com", Posts::Videos),
    platform("X", "x.com", Posts::Talk),
    platform("YouTube", "youtube.com", Posts::Videos),
];

pub(super) fn named(name: &str) -> Option<&'static Platform> {
    PLATFORMS.iter().find(|platform| platform.name == name)
}

pub(super) fn at(site: &str) -> Option<&'static Platform> {
    PLATFORMS.iter().find(|platform| crate::address::is_under(site, platform.site))
}
