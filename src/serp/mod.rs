//! Reads the results out of a search-results page.
//!
//! A known engine is read by its rule, a file in `engines/`. Any other page, and an engine whose
//! rule no longer matches, is read by its structure. Either way yields records: the parts of the
//! page that show one result each.

mod ads;
mod answer;
mod by_rule;
mod date;
mod extras;
mod fallback;
mod links;
mod obstacle;
mod outline;
mod paging;
mod platforms;
mod prices;
mod proxies;
mod query;
mod record;
mod result;
mod rule;
mod site;
mod snippet;
mod text;
mod view;

use serde::Deserialize;

pub use answer::{Extra, ExtraKind, Method, NextPage, Obstacle, PageStatus, ResultsPage};
use query::Query;
use record::Record;
use view::View;

use crate::{Result, Search, html, limits};

/// A rule that finds no more results than this may be matching only the remains of its markup.
const FEW: usize = 2;

/// Where and when a results page was seen.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ResultsPageOptions {
    /// The address of the page.
    pub url: String,
    /// The time that relative dates count back from, in ISO 8601. Without it they give no date.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub now: Option<String>,
    /// The markup is known to be a list of results, however short, and needs no query to prove it.
    #[serde(default)]
    pub list: bool,
}

/// Reads the query, the organic results and the extras of a page, and the way to its next page.
///
/// ```
/// use storylines::serp::{ResultsPageOptions, read_results_page};
///
/// let html = r#"<ol id="b_results"><li class="b_algo">
///   <h2><a href="https://www.example.org/otters">Otters return</a></h2>
///   <div class="b_caption"><p>Mar 14, 2024 · Tracks were seen by the weir.</p></div>
/// </li></ol>"#;
/// let url = "https://www.bing.com/search?q=otters".to_owned();
/// let page = read_results_page(html, &ResultsPageOptions { url, ..Default::default() })?;
///
/// let result = &page.search.results[0];
/// assert_eq!(result.site.as_deref(), Some("example.org"));
/// assert_eq!(result.date.as_deref(), Some("2024-03-14"));
/// assert_eq!(result.snippet.as_deref(), Some("Tracks were seen by the weir."));
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn read_results_page(html: &str, options: &ResultsPageOptions) -> Result<ResultsPage> {
    let document = html::parse(html, "html")?;
    let view = View::new(&document, options)?;
    let query = query::find(&view);
    limits::QUERY_BYTES.check("query", query.words.len())?;
    let mut records = find_records(&view, &query, options.list);
    by_rule::add_featured(&view, &mut records);
    view.outline.check_budget()?;
    let (mut results, boxes) = result::read_all(&view, &records);
    if view.rule.is_none() && !options.list {
        result::drop_boilerplate(&mut results);
    }
    let (extras, extra_boxes) = extras::read_all(&view, &records, &results);

    let (status, obstacle) = if records.is_empty() {
        obstacle::explain(&view, &query)
    } else {
        (PageStatus::Results, None)
    };
    let is_no_search = view.is_other_tab && status == PageStatus::Unrecognized;
    let paging = paging::find(&view, &records);
    view.outline.check_budget()?;
    Ok(ResultsPage {
        search: Search { query: query.words, results, language: view.language.map(str::to_owned) },
        status,
        obstacle,
        engine: view.engine.filter(|_| !is_no_search).map(str::to_owned),
        next: paging.next,
        more: paging.more,
        offset: paging.offset,
        boxes,
        extras,
        extra_boxes,
    })
}

fn find_records(view: &View, query: &Query, is_list: bool) -> Vec<Record> {
    match view.rule {
        Some(rule) => {
            let records = by_rule::records(view, rule);
            if records.len() > FEW || records.is_empty() && obstacle::engine_found_nothing(view) {
                return records;
            }
            let listed = fallback::records(view, query, false);
            let is_listed = |record: &Record| {
                listed.iter().any(|other| other.target.link == record.target.link)
            };
            if listed.len() > records.len() * 2 && records.iter().all(is_listed) {
                listed
            } else {
                records
            }
        }
        None if view.is_other_tab => Vec::new(),
        None => fallback::records(view, query, is_list),
    }
}
