//! Where a page stands among the results, and the way to more of them.

mod labels;
mod request;

use url::form_urlencoded;

use super::record::Record;
use super::view::View;
use super::{Method, NextPage};
use crate::address::parameter;
use request::request;

/// No engine pages this far; a larger number is something else.
const FURTHEST: usize = 1_000_000;

#[derive(Default)]
pub(super) struct Paging {
    pub next: Option<NextPage>,
    pub more: Option<String>,
    pub offset: usize,
}

/// A parameter that counts results or pages.
#[derive(Clone, Copy)]
struct Count<'a> {
    parameter: &'a str,
    first: usize,
    step: usize,
}

pub(super) fn find(view: &View, records: &[Record]) -> Paging {
    let Some(last) = records.last() else { return Paging::default() };
    let outline = &view.outline;
    let counts = counts(view, records.len());
    // Controls follow the results, and searching only there is much quicker.
    let below = outline[last.title_node].end..outline.all().end;
    let mut more = view.rule.and_then(|rule| outline.select(below.clone(), &rule.more).next());
    let mut next = view.rule.and_then(|rule| {
        outline.select(below.clone(), &rule.next).find_map(|node| request(view, node))
    });
    if next.is_none() && more.is_none() {
        next = labels::next_controls(outline, below.start).find_map(|node| request(view, node));
        next = next.or_else(|| counts.iter().find_map(|&count| following_link(view, count)));
        more = next.is_none().then(|| labels::more_button(outline, last.extent.end)).flatten();
    }
    let offset = counts.iter().find_map(|&count| offset(view, count, next.as_ref(), records.len()));
    Paging { next, more: more.and_then(|node| outline.selector(node)), offset: offset.unwrap_or(0) }
}

/// The rule's count, or those that sites commonly use.
fn counts(view: &View, results: usize) -> Vec<Count<'static>> {
    let count = |(parameter, first, step)| Count { parameter, first, step };
    match view.rule {
        Some(rule) => {
            rule.paging.iter().map(|own| count((&own.parameter, own.first, own.step))).collect()
        }
        None => {
            let of_results = [("start", 0, 1), ("offset", 0, 1), ("first", 1, 1)];
            let of_pages = ["page", "pageno", "paged", "pg"].map(|name| (name, 1, results));
            of_results.into_iter().chain(of_pages).map(count).collect()
        }
    }
}

fn number(text: &str) -> Option<usize> {
    text.parse().ok().filter(|&number| number <= FURTHEST)
}

/// The link to this same page with the next higher count, whatever language labels it.
fn following_link(view: &View, count: Count) -> Option<NextPage> {
    let outline = &view.outline;
    let current = parameter(&view.url, count.parameter)
        .and_then(|value| number(&value))
        .unwrap_or(count.first);
    let key = format!("{}=", count.parameter);
    let later = outline.named(outline.all(), "a").filter_map(|node| {
        let url = view.resolve(outline[node].href().filter(|href| href.contains(&key))?)?;
        let value = number(&parameter(&url, count.parameter)?)?;
        (value > current && url.path() == view.url.path()).then_some((value, node))
    });
    request(view, later.min()?.1)
}

/// A page that was posted has no count in its address, but its form tells where the next starts.
fn offset(view: &View, count: Count, next: Option<&NextPage>, results: usize) -> Option<usize> {
    let passed = |value: &str| {
        Some(number(value)?.saturating_sub(count.first).saturating_mul(count.step).min(FURTHEST))
    };
    if let Some(value) = parameter(&view.url, count.parameter) {
        return passed(&value);
    }
    let body = next.filter(|next| next.method == Method::Post)?.body.as_ref()?;
    let (_, value) =
        form_urlencoded::parse(body.as_bytes()).find(|(name, _)| name == count.parameter)?;
    Some(passed(&value)?.saturating_sub(if count.step > 1 { count.step } else { results }))
}
