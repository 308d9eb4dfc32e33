//! Joins the pages' link trees into one graph, and weighs its edges as the papers do.

use url::Url;

use super::DistillMethod;
use super::links::LinkedPage;
use super::ranking::Numbering;
use crate::address::{loose_key, site};

pub(super) struct Graph {
    /// Every link, by page and then in document order.
    pub edges: Vec<Edge>,
    /// Where each page's edges start; then their total.
    starts: Vec<usize>,
    pub targets: Vec<Target>,
    /// The number of each page's site.
    pub sites: Vec<usize>,
}

pub(super) struct Edge {
    pub page: usize,
    /// Its index in the page's links.
    pub link: usize,
    pub target: usize,
    /// The share of the target's authority that the link earns for its hub.
    pub gain: f64,
    /// The share of the hub's score that the link gives to its target.
    pub vote: f64,
}

#[derive(Default)]
pub(super) struct Target {
    /// Its index among the pages, if it is one.
    pub page: Option<usize>,
    /// The number of its site.
    pub site: usize,
    /// The links to it, ascending.
    pub edges: Vec<usize>,
}

impl Graph {
    /// Every edge starts with full weight.
    pub fn new(pages: &[LinkedPage], method: DistillMethod) -> Self {
        let is_loose = method == DistillMethod::Focused;
        let (mut addresses, mut hosts) = (Numbering::default(), Numbering::default());
        let mut targets: Vec<Target> = Vec::new();
        let mut target_of = |url: &Url, targets: &mut Vec<Target>| {
            let number = addresses.number(if is_loose { loose_key(url) } else { url.to_string() });
            if number == targets.len() {
                let host = if is_loose { site(url) } else { url.host_str().unwrap_or_default() };
                targets.push(Target { site: hosts.number(host.to_owned()), ..Target::default() });
            }
            number
        };
        let (mut edges, mut starts, mut sites) = (Vec::new(), vec![0], Vec::new());
        for (page, linked) in pages.iter().enumerate() {
            let itself = target_of(&linked.url, &mut targets);
            targets[itself].page.get_or_insert(page);
            sites.push(targets[itself].site);
            for (link, url) in linked.links.iter().map(|link| &link.url).enumerate() {
                let target = target_of(url, &mut targets);
                targets[target].edges.push(edges.len());
                edges.push(Edge { page, link, target, gain: 1.0, vote: 1.0 });
            }
            starts.push(edges.len());
        }
        Self { edges, starts, targets, sites }
    }

    pub fn edges_of(&self, page: usize) -> &[Edge] {
        &self.edges[self.starts[page]..self.starts[page + 1]]
    }

    /// The pages that link to a target, ascending.
    pub fn citing(&self, target: usize) -> Vec<usize> {
        let edges = self.targets[target].edges.iter().map(|&edge| &self.edges[edge]);
        let mut pages: Vec<usize> = edges.filter(|e| e.vote > 0.0).map(|e| e.page).collect();
        pages.dedup();
        pages
    }

    /// Between whole pages there is one edge or none.
    pub fn drop_repeats(&mut self) {
        for pair in self.targets.iter().flat_map(|target| target.edges.windows(2)) {
            if self.edges[pair[0]].page == self.edges[pair[1]].page {
                (self.edges[pair[1]].gain, self.edges[pair[1]].vote) = (0.0, 0.0);
            }
        }
    }

    /// Makes a site's links to one target share `votes(pages)`, where `pages` of the site have one.
    pub fn share_votes(&mut self, votes: fn(f64) -> f64) {
        #[derive(Clone, Copy, Default)]
        struct Tally {
            links: f64,
            pages: f64,
            last_page: Option<usize>,
        }
        let mut tallies = vec![Tally::default(); self.targets.len()];
        for target in &self.targets {
            for edge in target.edges.iter().map(|&edge| &self.edges[edge]).filter(|e| e.vote > 0.0)
            {
                let tally = &mut tallies[self.sites[edge.page]];
                tally.links += 1.0;
                tally.pages += f64::from(tally.last_page.replace(edge.page) != Some(edge.page));
            }
            for &edge in &target.edges {
                let tally = tallies[self.sites[self.edges[edge].page]];
                self.edges[edge].vote *= votes(tally.pages) / tally.links.max(1.0);
            }
            for &edge in &target.edges {
                tallies[self.sites[self.edges[edge].page]] = Tally::default();
            }
        }
    }
}
