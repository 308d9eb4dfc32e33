//! Tells whether a page has been listed already.

use crate::SearchResult;
use crate::address::{loose_key, parse, remove_parameters, remove_tracking};
use crate::serp::text::letters;

/// A title with this many bytes in its letters is not shared by chance.
const TELLING_TITLE: usize = 20;
const STEPS_PER_COMPARISON: usize = 10;

struct Identity {
    address: Option<String>,
    /// These two have only their letters and digits, in lower case.
    site: String,
    title: String,
}

pub(super) struct Seen(Vec<Identity>);

impl Seen {
    pub fn new(results: &[SearchResult]) -> Self {
        Self(results.iter().map(Identity::of).collect())
    }

    /// False if it was there.
    pub fn insert(&mut self, result: &SearchResult) -> bool {
        let identity = Identity::of(result);
        let is_new = !self.0.iter().any(|other| other.is(&identity));
        self.0.extend(is_new.then_some(identity));
        is_new
    }

    /// The steps that an insertion takes.
    pub fn cost(&self) -> usize {
        self.0.len() * STEPS_PER_COMPARISON
    }
}

impl Identity {
    fn of(result: &SearchResult) -> Self {
        let address = result.url.as_deref().and_then(|url| parse(url, None).ok()).map(|mut url| {
            remove_tracking(&mut url);
            // The language of the menus, and a moment in a video, make no other page.
            let incidental: &[&str] = if url.path() == "/watch" { &["hl", "t"] } else { &["hl"] };
            remove_parameters(&mut url, incidental);
            let key = loose_key(&url).replacen(".m.", ".", 1);
            key.strip_prefix("m.").unwrap_or(&key).to_owned()
        });
        let site = letters(result.site.as_deref().unwrap_or_default());
        Self { address, site, title: letters(&result.title) }
    }

    /// An opaque link differs each time, so there the words decide. Cards cut a title short or add
    /// the site's name to it, and show "NBC News" where a result shows `nbcnews.com`.
    fn is(&self, other: &Self) -> bool {
        if let (Some(own), Some(other)) = (&self.address, &other.address) {
            return own == other;
        }
        let holds = |host: &str, name: &str| !name.is_empty() && host.contains(name);
        let is_one_site = self.site == other.site
            || holds(&self.site, &other.site)
            || holds(&other.site, &self.site);
        let is_one_title =
            self.title.starts_with(&other.title) || other.title.starts_with(&self.title);
        let shortest = self.title.len().min(other.title.len());
        is_one_title && (is_one_site || shortest >= TELLING_TITLE)
    }
}
