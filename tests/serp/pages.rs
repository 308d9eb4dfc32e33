//! The fixtures, and builders of small pages.

use std::fs;
use std::path::Path;

use scraper::{Html, Selector};
use serde_json::Value;
use storylines::serp::{ResultsPage, ResultsPageOptions, read_results_page};

pub const NOW: &str = "2024-03-14T12:00:00Z";
pub const GOOGLE: &str = "https://www.google.com/search?q=otters";
pub const UNKNOWN: &str = "https://library.example/find?q=otters";

pub struct Engine {
    pub id: String,
    pub rule: Value,
    pub html: String,
    pub expected: Value,
}

impl Engine {
    pub fn url(&self) -> &str {
        self.expected["url"].as_str().unwrap()
    }
}

pub fn file(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path))
        .unwrap_or_else(|cause| panic!("{path}: {cause}"))
}

/// Every rule file with its fixture, which must exist.
pub fn engines() -> Vec<Engine> {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/serp/engines")).unwrap();
    let mut ids: Vec<String> = files
        .map(|file| file.unwrap().path().file_stem().unwrap().to_str().unwrap().into())
        .collect();
    ids.sort();
    ids.iter().map(|id| engine(id)).collect()
}

pub fn engine(id: &str) -> Engine {
    let json = |path: String| {
        serde_json::from_str(&file(&path)).unwrap_or_else(|cause| panic!("{path}: {cause}"))
    };
    Engine {
        id: id.to_owned(),
        rule: json(format!("src/serp/engines/{id}.json")),
        html: file(&format!("tests/fixtures/engines/{id}.html")),
        expected: json(format!("tests/fixtures/engines/{id}.expected.json")),
    }
}

pub fn options(url: &str) -> ResultsPageOptions {
    ResultsPageOptions { url: url.to_owned(), now: Some(NOW.to_owned()), list: false }
}

pub fn read(html: &str, url: &str) -> ResultsPage {
    read_results_page(html, &options(url)).unwrap()
}

pub fn titles(page: &ResultsPage) -> Vec<&str> {
    page.search.results.iter().map(|result| result.title.as_str()).collect()
}

pub fn text_at(html: &str, selector: &str) -> String {
    Html::parse_document(html)
        .select(&Selector::parse(selector).unwrap())
        .flat_map(|element| element.text())
        .collect()
}

pub fn title(number: usize) -> String {
    format!("Survey {number} of otters on the lower river")
}

pub fn snippet(number: usize) -> String {
    format!("Volunteers counted the tracks of otters at {number} bridges during the spring.")
}

/// `count` copies of a template, with `TITLE`, `SNIPPET` and `HREF` filled in.
pub fn repeat(template: &str, count: usize) -> String {
    let fill = |number| {
        let href = format!("https://site{number}.example/report");
        template
            .replace("TITLE", &title(number))
            .replace("SNIPPET", &snippet(number))
            .replace("HREF", &href)
    };
    (0..count).map(fill).collect()
}

pub fn plain_list(count: usize) -> String {
    format!("<ol>{}</ol>", repeat("<li><h3><a href=HREF>TITLE</a></h3><p>SNIPPET</p></li>", count))
}

/// One Google result.
pub fn google_result(href: &str, shown: &str, snippet: &str) -> String {
    format!(
        "<div class=Ww4FFb><div class=yuRUbf><a href='{href}'><h3>Otters</h3><cite>{shown}</cite></a></div>\
         <div class=VwiC3b>{snippet}</div></div>"
    )
}
