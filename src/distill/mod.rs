//! Topic distillation: authorities, and the sections of hubs that cite them (Chakrabarti, 2001).

mod commonplace;
mod context;
mod focus;
mod graph;
mod iterate;
mod limits;
mod links;
mod options;
mod ranking;
mod relevance;
mod report;
mod sections;
mod types;

use scraper::Html;

use crate::limits::QUERY_BYTES;
use crate::page::PageOptions;
use crate::segment::{Coding, segment};
use crate::{Error, Result, html};
use graph::Graph;
use limits::{Allowance, parsing_steps};
pub use limits::{LINK_BYTES, LINKS, PAGES, TOPIC_BYTES};
use links::{LinkReader, LinkedPage, Scope};
pub use options::{DistillMethod, DistillOptions};
use relevance::{Judge, TELLING};
pub use types::{Authority, Distillation, Hub, Section, SourcePage, Topic};

/// The most sections that [`find_sections`] reports.
const SECTIONS: usize = 100;

/// Finds the authorities and hubs of a topic.
///
/// ```
/// use storylines::distill::{DistillOptions, SourcePage, Topic, distill};
///
/// let page = |url: &str| SourcePage {
///     url: url.into(),
///     html: r#"<p>See <a href="https://atlas.example/">the otter atlas</a>.</p>"#.into(),
/// };
/// let pages = vec![page("https://one.example/"), page("https://two.example/")];
/// let found = distill(&Topic { query: "otters".into(), pages }, &DistillOptions::default())?;
/// assert_eq!(found.authorities[0].url, "https://atlas.example/");
/// assert_eq!(found.authorities[0].cited_by, [0, 1]);
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn distill(topic: &Topic, options: &DistillOptions) -> Result<Distillation> {
    options.check()?;
    let documents = parse_pages(topic)?;
    let is_focused = options.method == DistillMethod::Focused;
    let scope = if is_focused { Scope::Citations } else { Scope::OtherHosts };
    let mut reader = LinkReader::new(scope, &topic.query, "pages");
    let mut pages = Vec::new();
    for (index, (page, document)) in topic.pages.iter().zip(&documents).enumerate() {
        reader.bytes.spend(page.url.len())?;
        let url = html::page_url(&page.url, &format!("pages[{index}].url"))?;
        pages.push(reader.read(document, url)?);
    }
    let mut graph = Graph::new(&pages, options.method);
    let start = if is_focused {
        let mut judge = Judge::new(&topic.query, &pages, &mut reader.bytes);
        let relevance = pages.iter().map(|page| judge.judge(page)).collect::<Result<Vec<_>>>()?;
        focus::focus(&mut graph, &relevance)
    } else {
        weigh_as_published(&mut graph, options)
    };
    let scores = iterate::iterate(&pages, &graph, start, options);
    Ok(report::Report { topic, options, pages: &pages, graph: &graph, scores: &scores }.write())
}

fn parse_pages(topic: &Topic) -> Result<Vec<Html>> {
    QUERY_BYTES.check("query", topic.query.len())?;
    PAGES.check("pages", topic.pages.len())?;
    TOPIC_BYTES.check("pages", topic.pages.iter().map(|page| page.html.len()).sum())?;
    let mut work = Allowance::for_parsing();
    let parse = |(index, page): (usize, &SourcePage)| {
        let document = html::parse(&page.html, &format!("pages[{index}].html"))?;
        work.spend(parsing_steps(&page.html, &document)).map(|()| document)
    };
    topic.pages.iter().enumerate().map(parse).collect()
}

/// Sets the weights of the edges, and returns the authority that each target starts with.
fn weigh_as_published(graph: &mut Graph, options: &DistillOptions) -> Vec<f64> {
    let is_whole = options.method != DistillMethod::FineGrained;
    if is_whole {
        graph.drop_repeats();
    }
    if options.method != DistillMethod::Hits {
        graph.share_votes(|_| 1.0);
    }
    let is_root = |page: usize| options.root_pages.is_none_or(|roots| page < roots);
    graph
        .targets
        .iter()
        .map(|target| f64::from(is_whole || target.page.is_some_and(is_root)))
        .collect()
}

/// Finds the sections of one page of links that are relevant to `options.query`, best first.
///
/// ```
/// use storylines::{find_sections, page::PageOptions};
///
/// let html = r#"<h2>Herons</h2> <ul><li><a href="/grey">Grey</a></ul>
///     <h2 id="otters">Otters</h2> <ul><li><a href="/sea">Sea</a><li><a href="/river">River</a></ul>"#;
/// let options = PageOptions { url: "https://zoo.example/".into(), query: Some("otter".into()) };
/// let sections = find_sections(html, &options)?;
/// assert_eq!(sections[0].links, ["https://zoo.example/sea", "https://zoo.example/river"]);
/// assert_eq!(sections[0].fragment.as_deref(), Some("otters"));
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn find_sections(html: &str, options: &PageOptions) -> Result<Vec<Section>> {
    let url = html::page_url(&options.url, "options.url")?;
    let query = options.checked_query()?;
    if query.trim().is_empty() {
        return Err(Error::invalid("options.query", "expected some words to look for"));
    }
    let document = html::parse(html, "html")?;
    let mut reader = LinkReader::new(Scope::Content, query, "html");
    let page = reader.read(&document, url)?;
    let relevance =
        Judge::new(query, std::slice::from_ref(&page), &mut reader.bytes).judge(&page)?;
    let scores = telling_links(&page, &relevance);
    Ok(sections::sections(&page, &segment(&page.parents, &scores, Coding::wary(&scores)), SECTIONS))
}

/// Scores the links that tell; if none does, those that come nearest.
fn telling_links(page: &LinkedPage, relevance: &relevance::Relevance) -> Vec<Option<f64>> {
    let best = relevance.stated.iter().copied().fold(0.0, f64::max);
    let if_at_least = |least: f64, score: f64| if score >= least { score } else { 0.0 };
    page.leaf_scores(&|link| {
        let stated = if_at_least(TELLING.min(best), relevance.stated[link]);
        stated.max(if_at_least(TELLING, relevance.assumed[link]))
    })
}
