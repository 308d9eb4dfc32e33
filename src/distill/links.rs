//! Reduces a page to the paths that end in links.

use scraper::Html;
use url::Url;

use super::commonplace::is_commonplace;
use super::limits::{Allowance, LINK_BYTES, LINKS};
use crate::address::{is_same_site, remove_tracking};
use crate::page::{Metadata, Outline, Part};
use crate::text::clip;
use crate::{Result, html};

/// A longer address carries data; nobody cites it.
const ADDRESS_BYTES: usize = 2000;
const HOST_BYTES: usize = 255;
/// An element with one link and at most this much text is that link's entry in a list.
const ENTRY_BYTES: usize = 400;
/// Only this much of the query is searched for the name of a service.
const NAMING_BYTES: usize = 200;

/// Which of a page's links count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    /// Every link to another host, as in the papers.
    OtherHosts,
    /// The links to other sites that the page's author chose.
    Citations,
    /// The links in the page's content, wherever they lead.
    Content,
}

pub(super) struct LinkedPage<'a> {
    pub url: Url,
    pub title: String,
    pub language: Option<&'a str>,
    pub scope: Scope,
    pub outline: Outline<'a>,
    /// In document order.
    pub links: Vec<Link>,
    /// The links, and the elements where the paths to them fork, each after its parent.
    pub parents: Vec<usize>,
    /// The outline's node for each node of that tree.
    pub elements: Vec<usize>,
}

pub(super) struct Link {
    pub url: Url,
    /// Its node in the outline.
    pub anchor: usize,
    /// The largest small element that holds no other link.
    pub entry: usize,
    /// Its node in the page's link tree.
    pub leaf: usize,
}

impl LinkedPage<'_> {
    /// The scores of the link tree's nodes, given one for each link.
    pub fn leaf_scores(&self, score: &dyn Fn(usize) -> f64) -> Vec<Option<f64>> {
        let mut scores = vec![None; self.parents.len()];
        self.links
            .iter()
            .enumerate()
            .for_each(|(index, link)| scores[link.leaf] = Some(score(index)));
        scores
    }

    /// What a link calls its target: its text, or the description of its picture.
    pub fn anchor_text(&self, link: &Link) -> &str {
        let inside = &self.outline.nodes[link.anchor..self.outline.nodes[link.anchor].end];
        match self.outline.text_of(link.anchor) {
            "" => inside.iter().find_map(|node| node.attribute("alt")).unwrap_or_default(),
            text => text,
        }
    }
}

pub(super) struct LinkReader {
    scope: Scope,
    query: String,
    links: Allowance,
    pub bytes: Allowance,
}

impl LinkReader {
    /// An error for too many links names `field`.
    pub fn new(scope: Scope, query: &str, field: &'static str) -> Self {
        let query = clip(query, NAMING_BYTES).to_lowercase();
        Self {
            scope,
            query,
            links: Allowance::new(LINKS, field),
            bytes: Allowance::new(LINK_BYTES, field),
        }
    }

    pub fn read<'a>(&mut self, document: &'a Html, mut url: Url) -> Result<LinkedPage<'a>> {
        url.set_fragment(None);
        let outline = Outline::new(document);
        let mut links = self.links(&outline, &url, &html::base_url(document, &url))?;
        widen_entries(&outline, &mut links);
        let (parents, elements) = link_tree(&outline, &mut links);
        let Metadata { title, language, .. } = Metadata::new(document);
        Ok(LinkedPage {
            url,
            title,
            language,
            scope: self.scope,
            outline,
            links,
            parents,
            elements,
        })
    }

    fn links(&mut self, outline: &Outline, page: &Url, base: &Url) -> Result<Vec<Link>> {
        let mut links = Vec::new();
        let skips_relative = self.scope != Scope::Content && base.host() == page.host();
        let mut next = 0;
        while let Some(node) = outline.nodes.get(next) {
            let (anchor, is_ignored) = (next, self.ignores(node.part));
            next = if is_ignored || node.href().is_some() { node.end } else { next + 1 };
            let href = node.href().filter(|href| !is_ignored && is_citable(href));
            let Some(href) = href.filter(|href| !skips_relative || href.contains("//")) else {
                continue;
            };
            self.bytes.spend(base.as_str().len() + href.len())?;
            let relations = node.attribute("rel").unwrap_or_default();
            if let Some(url) =
                html::resolve(base, href).and_then(|to| self.target(to, relations, page))
            {
                self.links.spend(1)?;
                links.push(Link { url, anchor, entry: anchor, leaf: 0 });
            }
        }
        Ok(links)
    }

    fn ignores(&self, part: Part) -> bool {
        match self.scope {
            Scope::OtherHosts => false,
            Scope::Citations => part.is_apart(),
            Scope::Content => part.is_apart() && part != Part::Comments,
        }
    }

    /// The address to report for a link that counts.
    fn target(&self, mut url: Url, relations: &str, page: &Url) -> Option<Url> {
        url.set_fragment(None);
        let counts = match self.scope {
            Scope::OtherHosts => return (url.host() != page.host()).then_some(url),
            Scope::Citations => !is_same_site(&url, page),
            Scope::Content => url != *page,
        };
        let is_chosen =
            || is_same_site(&url, page) || !is_commonplace(&url, relations, page, &self.query);
        (counts && is_chosen()).then(|| {
            remove_tracking(&mut url);
            url
        })
    }
}

/// Encoding a host outside ASCII takes time by the square of its length.
fn is_citable(href: &str) -> bool {
    let before_query = href.split(['?', '#']).next().unwrap_or_default();
    let mut scheme_and_host = before_query.split('/').filter(|step| !step.is_empty()).take(2);
    href.len() <= ADDRESS_BYTES && scheme_and_host.all(|step| step.len() <= HOST_BYTES)
}

fn widen_entries(outline: &Outline, links: &mut [Link]) {
    let mut anchors = vec![0; outline.nodes.len()];
    for (index, node) in outline.nodes.iter().enumerate().skip(1).rev() {
        anchors[node.parent] += anchors[index] + usize::from(node.href().is_some());
    }
    let is_entry = |&node: &usize| {
        anchors[node] <= 1
            && outline.nodes[node].text.len() <= ENTRY_BYTES
            && !matches!(outline.nodes[node].name(), "body" | "html")
    };
    for link in links {
        link.entry =
            outline.lineage(link.anchor).take_while(is_entry).last().unwrap_or(link.anchor);
    }
}

/// Leaves out elements with one path through them, which segmentation would always split.
fn link_tree(outline: &Outline, links: &mut [Link]) -> (Vec<usize>, Vec<usize>) {
    let mut paths = vec![0; outline.nodes.len()];
    links.iter().for_each(|link| paths[link.anchor] = 1);
    for (index, node) in outline.nodes.iter().enumerate().skip(1).rev() {
        paths[node.parent] += usize::from(paths[index] > 0);
    }
    let (mut parents, mut elements) = (Vec::new(), Vec::new());
    let mut nearest_kept = vec![0; outline.nodes.len()];
    let mut links = links.iter_mut().peekable();
    for (index, node) in outline.nodes.iter().enumerate() {
        nearest_kept[index] = nearest_kept[node.parent];
        let link = links.next_if(|link| link.anchor == index).map(|link| link.leaf = parents.len());
        if link.is_some() || paths[index] > 1 {
            parents.push(nearest_kept[index]);
            nearest_kept[index] = elements.len();
            elements.push(index);
        }
    }
    (parents, elements)
}
