//! Finds the headline: the heading that the page's declared titles repeat.

use super::metadata::Metadata;
use super::outline::{Line, Outline, Part};
use crate::text::clip;

/// A longer heading is a paragraph in disguise.
const HEADLINE_BYTES: usize = 500;
/// How many headings are compared with the titles.
const HEADINGS_TRIED: usize = 200;
/// How much of the page's description is looked for, in how many paragraphs after the headline.
const LEAD_BYTES: usize = 60;
const LEAD_LINES: usize = 8;
/// What stands between a title and the name of its site.
const SEPARATORS: [&str; 8] = [" | ", " - ", " – ", " — ", " :: ", " · ", " » ", "｜"];

pub(super) struct Headline<'a> {
    pub title: String,
    /// Where the page shows it.
    pub node: Option<usize>,
    /// The summary or first paragraph under it, known by the page's description repeating it.
    pub lead: Option<&'a Line>,
}

pub(super) fn find_headline<'a>(outline: &'a Outline, metadata: &Metadata) -> Headline<'a> {
    let site = metadata.tag("og:site_name").unwrap_or_default();
    let declared = [metadata.tag("og:title"), Some(metadata.title.clone())];
    let titles = declared.iter().flatten().map(|title| without_site(title, &site));
    let titles: Vec<&str> = titles.filter(|title| !title.is_empty() && *title != site).collect();
    let keys: Vec<String> = titles.iter().map(|title| letters(title)).collect();

    let in_notice = outline.within(&|node| outline.nodes[node].part == Part::Notice);
    let headings = (0..outline.nodes.len()).filter(|&node| {
        outline.nodes[node].heading_level().is_some()
            && !in_notice[node]
            && (1..HEADLINE_BYTES).contains(&outline.text_of(node).len())
            && outline.text_of(node) != site
    });
    let headings: Vec<usize> = headings.take(HEADINGS_TRIED).collect();
    let repeated = (headings.iter().copied())
        .filter(|&node| repeats(&keys, outline.text_of(node)))
        .min_by_key(|&node| outline.nodes[node].heading_level());
    let shown = repeated.or_else(|| longest_top_heading(outline, &headings));

    let heading = |node| outline.text_of(node).replace('\n', " ");
    let title = (repeated.map(heading))
        .or_else(|| titles.first().map(|&title| title.to_owned()))
        .or_else(|| shown.map(heading));
    let lead = shown.and_then(|node| lead(outline, node, &metadata.description()?));
    Headline { title: title.unwrap_or_else(|| metadata.title.clone()), node: shown, lead }
}

fn lead<'a>(outline: &'a Outline, headline: usize, description: &str) -> Option<&'a Line> {
    let opening = letters(clip(description, LEAD_BYTES));
    let after = outline.lines_in(&(outline.nodes[headline].text.end..outline.text.len()));
    after.iter().filter(|line| line.is_prose()).take(LEAD_LINES).find(|line| {
        !opening.is_empty()
            && letters(clip(outline.line_text(line), 2 * LEAD_BYTES)).contains(&opening)
    })
}

/// Of several `<h1>`, the short ones name the site or a box.
fn longest_top_heading(outline: &Outline, headings: &[usize]) -> Option<usize> {
    let top = headings.iter().copied().filter(|&node| outline.nodes[node].name() == "h1");
    top.take(2).max_by_key(|&node| outline.text_of(node).len())
}

/// Whether one of the two is most of the other.
fn repeats(titles: &[String], heading: &str) -> bool {
    let heading = letters(heading);
    let is_most_of = |part: &str, whole: &str| 2 * part.len() > whole.len() && whole.contains(part);
    titles.iter().any(|title| is_most_of(&heading, title) || is_most_of(title, &heading))
}

/// The text without what differs between copies of it: case, spaces and kinds of quote.
fn letters(text: &str) -> String {
    text.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect()
}

/// Drops the site's name if it is known, or else the shorter end.
fn without_site<'a>(title: &'a str, site: &str) -> &'a str {
    let shortened = SEPARATORS.iter().find_map(|&separator| {
        let (first, rest) = title.split_once(separator)?;
        let (start, last) = title.rsplit_once(separator)?;
        if first == site {
            Some(rest)
        } else {
            (last == site || last.len() < start.len()).then_some(start)
        }
    });
    shortened.unwrap_or(title)
}
