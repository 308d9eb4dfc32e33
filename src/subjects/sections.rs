//! Finds the results that are sections of one page.

use crate::SearchResult;
use crate::text::Interner;

/// When one page has this share of the results, the search was within that page.
const PAGE_SEARCH_PERCENT: usize = 80;

/// For each page that several of the `rows` of `results` are sections of, their places in `rows`.
pub(crate) fn pages_in_sections(results: &[SearchResult], rows: &[u32]) -> Vec<Vec<usize>> {
    let addresses =
        || rows.iter().map(|&row| results[row as usize].url.as_deref().unwrap_or_default());
    let mut keys = Interner::with_capacity(0);
    for page in addresses().filter_map(page_of_section) {
        keys.intern(page);
    }
    let mut pages = vec![Vec::new(); keys.len()];
    for (place, address) in addresses().enumerate().filter(|_| keys.len() > 0) {
        if let Some(page) = keys.find(page_of_section(address).unwrap_or(address)) {
            pages[page as usize].push(place);
        }
    }
    pages
        .retain(|places| places.len() > 1 && 100 * places.len() < PAGE_SEARCH_PERCENT * rows.len());
    pages
}

fn page_of_section(address: &str) -> Option<&str> {
    let (page, fragment) = address.split_once('#')?;
    // An application in a single page keeps its own paths there.
    let is_route = fragment.starts_with(['/', '!']);
    (!page.is_empty() && !is_route).then_some(page)
}
