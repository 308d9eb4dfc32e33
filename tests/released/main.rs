//! A program written against the crate as released in 0.1.0. If it stops compiling, so do other
//! people's: mend the crate, never this file. A later release adds a program of its own.

use std::borrow::Cow;
use std::hash::Hash;

use serde::Serialize;
use serde::de::DeserializeOwned;
use storylines::bicliques::{
    Biclique, BicliqueMethod, BicliqueOptions, Bicliques, Click, ClusterOptions, CoverOptions,
    CoverTarget, Graph, NumberedBiclique, NumberedBicliques, QueryCluster, QueryClusters,
};
use storylines::buzz::{Buzz, BuzzMethod, BuzzOptions, BuzzStory, Core, TemporalGraph};
use storylines::distill::{
    Authority, DistillMethod, DistillOptions, Distillation, Hub, Section, SourcePage, Topic,
};
use storylines::limits::Limit;
use storylines::page::{Page, PageOptions};
use storylines::serp::{Method, NextPage, Obstacle, PageStatus, ResultsPage, ResultsPageOptions};
use storylines::storylines::{
    Quality, Seed, Storyline, StorylineAlgorithm, StorylineOptions, Storylines,
};
use storylines::text::dates::{DateOptions, read_date};
use storylines::text::{Segmenter, set_segmenter};
use storylines::threads::{
    Thread, ThreadOptions, ThreadSolver, ThreadTies, ThreadWeights, Threads,
};
use storylines::time::{DAY, HOUR, Timestamp};
use storylines::{Error, Result, Search, SearchResult};
use storylines::{bicliques, buzz, distill, html, limits, page, serp, threads, time};

/// Compiles only while the type has these public fields, of these types.
macro_rules! fields {
    ($($name:ty { $($field:ident: $kind:ty),+ $(,)? })+) => {
        $(const _: fn($name) = |value| { $(let _: $kind = value.$field;)+ };)+
    };
}

fields! {
    Search { query: String, results: Vec<SearchResult>, language: Option<String> }
    SearchResult {
        title: String, snippet: Option<String>, date: Option<String>, text: Option<String>,
        url: Option<String>, link: Option<String>, site: Option<String>,
    }
    ResultsPageOptions { url: String, now: Option<String>, list: bool }
    ResultsPage {
        search: Search, status: PageStatus, obstacle: Option<Obstacle>, engine: Option<String>,
        next: Option<NextPage>, more: Option<String>, offset: usize, boxes: Vec<String>,
    }
    NextPage { url: String, method: Method, body: Option<String> }
    StorylineOptions {
        algorithm: StorylineAlgorithm, k: usize, l: usize, alpha: f64, beta: f64, grow: bool,
        seed: Seed,
    }
    Storylines { storylines: Vec<Storyline>, ungrouped: Vec<usize>, truncated: bool }
    Storyline {
        label: String, terms: Vec<String>, results: Vec<usize>, core: Vec<usize>, quality: Quality,
    }
    Quality { q1: f64, q2: f64, q3: f64, q4: f64 }
    ThreadOptions {
        solver: ThreadSolver, weights: ThreadWeights, window: usize, threshold: Option<f64>,
        ties: ThreadTies, join: bool, min_length: Option<usize>, max_threads: Option<usize>,
        cover: Option<usize>,
    }
    Threads { threads: Vec<Thread>, undated: Vec<usize> }
    Thread { label: String, results: Vec<usize>, start: String, end: String }
    BuzzOptions {
        from: Option<String>, to: Option<String>, step_hours: Option<u32>, max_stories: usize,
        max_terms: usize, method: BuzzMethod, min_support: usize, significance: f64, lag: usize,
    }
    Buzz {
        stories: Vec<BuzzStory>, from: Option<String>, to: Option<String>, step_hours: Option<u32>,
        undated: Vec<usize>,
    }
    BuzzStory { label: String, terms: Vec<String>, results: Vec<usize>, cohesion: f64 }
    Core { vertices: Vec<u32>, cohesion: f64 }
    PageOptions { url: String, query: Option<String> }
    Page { title: String, date: Option<String>, text: String, terms: Vec<String> }
    DateOptions { now: Option<String>, locale: Option<String> }
    Topic { query: String, pages: Vec<SourcePage> }
    SourcePage { url: String, html: String }
    DistillOptions {
        method: DistillMethod, root_pages: Option<usize>, max_authorities: usize, max_hubs: usize,
        max_rounds: usize, tolerance: f64,
    }
    Distillation { authorities: Vec<Authority>, hubs: Vec<Hub>, rounds: usize, converged: bool }
    Authority { url: String, score: f64, title: String, cited_by: Vec<usize>, page: Option<usize> }
    Hub { url: String, score: f64, page: usize, sections: Vec<Section> }
    Section { selector: String, text: String, links: Vec<String>, fragment: Option<String> }
    BicliqueOptions { min_left: usize, min_right: usize, budget: usize, method: BicliqueMethod }
    CoverOptions { of: CoverTarget, min_left: usize, min_right: usize, budget: usize }
    Bicliques<'static> { bicliques: Vec<Biclique<'static>>, truncated: bool }
    Biclique<'static> { left: Vec<&str>, right: Vec<&str> }
    NumberedBicliques { bicliques: Vec<NumberedBiclique>, truncated: bool }
    NumberedBiclique { left: Vec<u32>, right: Vec<u32> }
    Click { query: String, url: String, count: Option<f64> }
    ClusterOptions {
        min_clicks: f64, max_queries_per_url: usize, max_urls_per_query: usize, min_queries: usize,
        min_urls: usize, budget: usize,
    }
    QueryClusters { clusters: Vec<QueryCluster>, truncated: bool }
    QueryCluster { queries: Vec<String>, urls: Vec<String> }
    Limit { most: usize, unit: &str }
}

// The traits that the types have.
const _: fn() = || {
    fn input<T: Clone + Default + PartialEq + DeserializeOwned + Send + Sync>() {}
    fn output<T: Clone + PartialEq + Serialize + Send + Sync>() {}
    fn exact<T: Eq>() {}
    fn instant<T: Copy + Ord + Hash>() {}
    fn error<T: std::error::Error + Clone + Send + Sync>() {}
    input::<(Search, ResultsPageOptions, StorylineOptions, ThreadOptions, BuzzOptions)>();
    input::<(PageOptions, DateOptions, Topic, DistillOptions)>();
    input::<(BicliqueOptions, CoverOptions, Click, ClusterOptions)>();
    output::<(Search, ResultsPage, Storylines, Threads, Buzz, Page, Distillation)>();
    output::<(Bicliques, QueryClusters)>();
    exact::<(Search, Error, Limit, BicliqueOptions, CoverOptions, Bicliques, QueryClusters)>();
    instant::<Timestamp>();
    error::<Error>();
};

// Enums that a program may match with no wildcard, and the variants of the others.
const _: fn(PageStatus, Method, CoverTarget) = |status, method, target| {
    use PageStatus::{Blocked, NoResults, Results, Unrecognized};
    let (Results | NoResults | Blocked | Unrecognized) = status;
    let (Method::Get | Method::Post) = method;
    let (CoverTarget::Edges | CoverTarget::Vertices) = target;
    let _ = [Obstacle::Captcha, Obstacle::ScriptOnly];
    let _ = [StorylineAlgorithm::LocalSearch, StorylineAlgorithm::Beam];
    let _ = [ThreadSolver::Flow, ThreadSolver::Matching, ThreadSolver::Stream];
    let _ = [ThreadWeights::Binary, ThreadWeights::TfIdf];
    let _ = [ThreadTies::Ordered, ThreadTies::Unlinked];
    let _ = [BuzzMethod::Screened, BuzzMethod::Published];
    let _ = [DistillMethod::Focused, DistillMethod::FineGrained];
    let _ = [DistillMethod::BharatHenzinger, DistillMethod::Hits];
    let _ = [BicliqueMethod::CloseByOne, BicliqueMethod::Queue];
};

const _: fn(Segmenter) = set_segmenter;
const _: Segmenter = |text: &str| vec![text.len()];

const _: &[Limit] = &[
    limits::PAGE_BYTES,
    limits::RESULTS,
    limits::QUERY_BYTES,
    limits::TEXT_BYTES,
    limits::SEARCH_BYTES,
    limits::EDGES,
    storylines::storylines::RESULTS,
    threads::WINDOW,
    threads::WORK,
    buzz::WORK,
    buzz::STEPS,
    buzz::STORIES,
    buzz::TERMS,
    buzz::TERM_PAIRS,
    time::DATE_SPAN,
    distill::LINK_BYTES,
    distill::LINKS,
    distill::PAGES,
    distill::TOPIC_BYTES,
    bicliques::STEPS,
    bicliques::CLICK_BYTES,
    bicliques::CLICKS,
];

fn jaguar() -> Search {
    let results = [
        ("Jaguar sports car review", "A coupe with a supercharged engine."),
        ("The jaguar, a wild cat", "A predator of the rainforest."),
        ("Used sports car prices", "What a Jaguar coupe and its engine cost."),
        ("Saving the wild cat", "The rainforest predator is losing its range."),
    ];
    Search::new("jaguar", results.map(|(title, snippet)| SearchResult::new(title, snippet)))
}

#[test]
fn finds_storylines() -> Result<()> {
    let options = StorylineOptions { seed: Seed(7), ..Default::default() };
    let found = storylines::find_storylines(&jaguar(), &options)?;
    let mut groups: Vec<_> = found.storylines.iter().map(|story| story.results.clone()).collect();
    groups.sort();
    assert_eq!(groups, [[0, 2], [1, 3]]);
    assert_eq!(storylines::storylines::find_storylines(&jaguar(), &options)?, found);
    assert!(!StorylineOptions::published().grow);
    Ok(())
}

#[test]
fn follows_stories_in_time() -> Result<()> {
    let search = jaguar();
    let found = storylines::find_threads(&search, &Default::default())?;
    assert_eq!(found.undated, [0, 1, 2, 3]);
    assert_eq!(threads::find_threads(&search, &Default::default())?, found);
    let found = storylines::find_buzz(&search, &Default::default())?;
    assert_eq!(found.undated, [0, 1, 2, 3]);
    assert_eq!(buzz::find_buzz(&search, &Default::default())?, found);

    let graph = TemporalGraph::new([vec![(0, 1, 2.0)], vec![(0, 1, 3.0)]])?;
    assert_eq!(graph.weight(1, 1, 0), 3.0);
    assert_eq!(graph.anomalies(1)?.weight(0, 0, 1), 0.0);
    assert_eq!(graph.densest_core(0..2)?.map(|core| core.vertices), Some(vec![0, 1]));
    assert_eq!(graph.stories(0..2, 1, 2)?.len(), 1);
    Ok(())
}

#[test]
fn reads_dates_and_bytes() -> Result<()> {
    assert_eq!(read_date("3 March 2024", &Default::default())?.as_deref(), Some("2024-03-03"));
    assert_eq!(Timestamp::parse("1970-01-02T01:00:00Z"), Some(Timestamp(DAY + HOUR)));
    assert_eq!(Timestamp::from_day(2024, 3, 3).map(Timestamp::day), Some((2024, 3, 3)));
    assert!(Timestamp(0).to_string().starts_with("1970-01-01"));
    let text: Cow<str> = html::decode(b"\xcc\xe8\xf0", Some("text/html; charset=windows-1251"))?;
    assert_eq!(text, "Мир");
    Ok(())
}

#[test]
fn reads_pages() -> Result<()> {
    let html = r#"<title>Otters</title><ul><li>
        <a href="https://atlas.example/otters">The atlas of otters</a> maps where otters live.</ul>"#;
    let url = "https://river.example/".to_owned();

    let options = ResultsPageOptions { url: url.clone(), list: true, ..Default::default() };
    let listed = storylines::read_results_page(html, &options)?;
    assert_eq!(listed.search.results[0].title, "The atlas of otters");
    assert_eq!(serp::read_results_page(html, &options)?, listed);

    let mut options = PageOptions { url, ..Default::default() };
    assert_eq!(storylines::read_page(html, &options)?.title, "Otters");
    assert_eq!(page::read_page(html, &options)?.title, "Otters");

    options.query = Some("otters".to_owned());
    let sections = storylines::find_sections(html, &options)?;
    assert_eq!(sections[0].links, ["https://atlas.example/otters"]);
    assert_eq!(distill::find_sections(html, &options)?, sections);

    let pages = ["river", "lake"]
        .map(|site| serde_json::json!({ "url": format!("https://{site}.example/"), "html": html }));
    let topic = serde_json::json!({ "query": "otters", "pages": pages });
    let topic: Topic = serde_json::from_value(topic).unwrap();
    let cited = storylines::distill(&topic, &Default::default())?;
    assert_eq!(cited.authorities[0].url, "https://atlas.example/otters");
    assert_eq!(distill::distill(&topic, &Default::default())?, cited);
    Ok(())
}

#[test]
fn finds_bicliques() -> Result<()> {
    let edges = [("ann", "tea"), ("ann", "jam"), ("bob", "tea")];
    let (all, cover) = (BicliqueOptions::default(), CoverOptions::default());
    assert_eq!(storylines::count_bicliques(&edges, &all)?, 2);
    assert_eq!(bicliques::count_bicliques(&edges, &all)?, 2);
    assert_eq!(storylines::find_bicliques(&edges, &all)?.bicliques.len(), 2);
    assert_eq!(bicliques::find_bicliques(&edges, &all)?.bicliques.len(), 2);
    assert_eq!(storylines::cover_bicliques(&edges, &cover)?.bicliques.len(), 2);
    assert_eq!(bicliques::cover_bicliques(&edges, &cover)?.bicliques.len(), 2);

    let graph = Graph::new([(0, 0), (0, 1), (1, 0)])?;
    assert_eq!(graph.count(&all)?, 2);
    assert_eq!(graph.find(&all)?.bicliques.len(), 2);
    assert_eq!(graph.cover(&cover)?.bicliques.len(), 2);

    assert_eq!(storylines::cluster_queries(&[], &Default::default())?.clusters, []);
    assert_eq!(bicliques::cluster_queries(&[], &Default::default())?.clusters, []);
    Ok(())
}

#[test]
fn names_the_cause_of_an_error() {
    let options = StorylineOptions { alpha: 2.0, ..Default::default() };
    let invalid = storylines::find_storylines(&jaguar(), &options);
    assert!(matches!(invalid, Err(Error::Invalid { field, cause: _ }) if field.contains("alpha")));

    let limit = Limit::new(2, "otters");
    let exceeded = Error::Limit { field: "river".to_owned(), limit: 2, unit: "otters" };
    assert_eq!(limit.exceeded("river"), exceeded);
    assert_eq!(limit.check("river", 3), Err(exceeded));
}
