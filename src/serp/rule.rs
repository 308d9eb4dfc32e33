//! The rule files of `engines/`, and which of them an address calls for. `docs/engines.md`
//! describes the format.

use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

use scraper::Selector;
use serde::Deserialize;
use url::{Position, Url};

use super::ExtraKind;

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/engines.rs"));

/// How to read one engine. Keys that only people and the extension's build need are left out.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Rule {
    #[serde(skip)]
    pub id: &'static str,
    hosts: Vec<String>,
    paths: Vec<String>,
    /// Subdomains of the hosts that serve images, videos and the like.
    other_tabs: Vec<String>,
    /// Alternatives, each giving the values that some parameters may have; `""` is absence.
    when: Vec<BTreeMap<String, Vec<String>>>,
    /// Recognises an engine that runs on any host.
    pub markup: Css,
    /// The host is a site with a search, whose other pages may hold lists too.
    pub site_search: bool,
    /// A script adds the results after the page has loaded.
    pub scripted: bool,
    pub query: Vec<String>,
    pub layouts: Vec<Layout>,
    /// The result that the engine quotes above the others.
    pub featured: Option<Layout>,
    pub extras: Extras,
    pub skip: Css,
    pub omit: Css,
    pub empty: Css,
    pub next: Css,
    pub more: Css,
    pub paging: Option<Counter>,
}

/// One of the markups that an engine serves.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Layout {
    pub title: Css,
    #[serde(rename = "box")]
    pub container: Css,
    /// How many siblings after the box may belong to it.
    pub siblings: usize,
    pub link: Css,
    /// An attribute of the box that holds the destination of an opaque link.
    pub destination: Option<String>,
    pub snippet: Css,
    pub date: Css,
}

/// Where the titled links beside the organic results are.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Extras {
    /// The first that matches a link decides.
    pub links: Vec<ExtraLinks>,
    pub skip: Css,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct ExtraLinks {
    pub kind: ExtraKind,
    pub link: Css,
    /// Hidden links count too, since a button shows them.
    pub folded: bool,
    /// An attribute in the card that holds the destination of a link to the engine's own player.
    pub destination: Option<String>,
}

/// The parameter that says how far into the results a page is.
#[derive(Deserialize)]
pub(super) struct Counter {
    pub parameter: String,
    /// Its value on the first page.
    pub first: usize,
    /// The results that one step of it passes.
    pub step: usize,
}

/// A CSS selector, compiled when it is first used. An absent one matches nothing.
#[derive(Default, Deserialize)]
#[serde(transparent)]
pub(super) struct Css {
    source: String,
    #[serde(skip)]
    compiled: OnceLock<Option<Selector>>,
}

impl Css {
    pub fn selector(&self) -> Option<&Selector> {
        self.compiled.get_or_init(|| Selector::parse(&self.source).ok()).as_ref()
    }
}

/// Every rule, in the order of their ids. A test makes sure that none fails to load.
pub(super) fn rules() -> &'static [Rule] {
    static RULES: LazyLock<Vec<Rule>> = LazyLock::new(|| {
        let load = |&(id, json)| Some(Rule { id, ..serde_json::from_str(json).ok()? });
        FILES.iter().filter_map(load).collect()
    });
    &RULES
}

impl Rule {
    pub fn serves_host(&self, url: &Url) -> bool {
        let host = url.host_str().unwrap_or_default();
        self.hosts.iter().any(|pattern| match pattern.strip_prefix("*.") {
            Some(domain) => {
                host.strip_suffix(domain).is_some_and(|sub| sub.is_empty() || sub.ends_with('.'))
            }
            None => host == pattern,
        })
    }

    /// `parameter` gives the value that the page was asked for with.
    pub fn serves_page(&self, url: &Url, parameter: &dyn Fn(&str) -> Option<String>) -> bool {
        let is_other_tab = |label: &str| self.other_tabs.iter().any(|tab| tab == label);
        let path = &url[Position::BeforePath..Position::AfterQuery];
        let holds = |(name, values): (&String, &Vec<String>)| {
            values.contains(&parameter(name).unwrap_or_default())
        };
        self.paths.iter().any(|pattern| fits(pattern, path))
            && !url.host_str().unwrap_or_default().split('.').any(is_other_tab)
            && (self.when.is_empty()
                || self.when.iter().any(|conditions| conditions.iter().all(holds)))
    }
}

/// Whether `text` fits a pattern in which `*` stands for anything.
fn fits(pattern: &str, text: &str) -> bool {
    let Some((head, tail)) = pattern.split_once('*') else { return pattern == text };
    let (middle, end) = tail.rsplit_once('*').unwrap_or(("", tail));
    let between = text.strip_prefix(head).and_then(|rest| rest.strip_suffix(end));
    let pass = |rest: &str, part: &str| rest.find(part).map(|start| start + part.len());
    between.is_some_and(|between| {
        middle.split('*').try_fold(between, |rest, part| Some(&rest[pass(rest, part)?..])).is_some()
    })
}
