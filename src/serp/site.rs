//! Tells which site a result is from, even if its link does not.

use super::platforms;
use super::record::Record;
use super::text::{self, Gap, Piece};
use super::view::View;
use crate::address;

/// A longer line is no label of the site.
const LONGEST_LABEL: usize = 80;
const LONGEST_NAME: usize = 40;

/// The host of the destination, or else any host that the record shows, or else the site's name.
pub(super) fn of(view: &View, record: &Record) -> Option<String> {
    match &record.target.destination {
        Some(url) => Some(address::site(url).to_owned()),
        None => {
            let body = record.body(view);
            in_address(view, record, &body)
                .or_else(|| in_icon(view, record))
                .or_else(|| by_name(view, record, &body))
        }
    }
}

/// Engines show the address in a `<cite>`, or on a short line of its own.
fn in_address(view: &View, record: &Record, body: &[Piece]) -> Option<String> {
    let outline = &view.outline;
    let mut cites = outline.named(record.extent.clone(), "cite");
    cites.find_map(|cite| displayed_site(&text::text_of(outline, cite))).or_else(|| {
        let mut lines = text::split(body, Gap::Line).filter(|line| is_address(line));
        lines.find_map(|line| displayed_site(&text::join(line)))
    })
}

/// A site's icon is fetched from a service that is told the site.
fn in_icon(view: &View, record: &Record) -> Option<String> {
    let images = view.outline.named(record.extent.clone(), "img");
    let sources =
        images.flat_map(|image| ["src", "data-src"].map(|name| view.outline[image].attr(name)));
    sources.flatten().filter(|source| source.contains("/favicon")).find_map(|source| {
        let icon = view.resolve(source)?;
        ["url", "domain"]
            .into_iter()
            .find_map(|name| displayed_site(&address::parameter(&icon, name)?))
    })
}

/// A platform that a label names, as in "Reddit · r/otters"; or else the name beside the site's icon
/// or before the `<cite>`.
fn by_name(view: &View, record: &Record, body: &[Piece]) -> Option<String> {
    let outline = &view.outline;
    let labels = || text::split(body, Gap::Line).filter(|line| text::length(line) <= LONGEST_LABEL);
    let mut names = labels().flat_map(|line| line[0].text.split('·'));
    if let Some(platform) = names.find_map(|name| platforms::named(name.trim())) {
        return Some(platform.site.to_owned());
    }
    let before_cite = outline
        .named(record.extent.clone(), "cite")
        .next()
        .and_then(|cite| labels().take_while(|line| line[0].node < cite).last());
    let beside_icon = || {
        let icon = outline.named(record.extent.clone(), "img").last()?;
        labels()
            .find(|line| line[0].node > icon)
            .filter(|line| !(icon..line[0].node).contains(&record.title_node))
    };
    let name = before_cite.or_else(beside_icon)?[0].text.split('·').next()?.trim();
    let is_name = name.len() <= LONGEST_NAME
        && name.starts_with(char::is_alphabetic)
        && view.dates.split(name).is_none();
    is_name.then(|| name.to_owned())
}

/// Whether a line is a displayed address or a trail of breadcrumbs.
pub(super) fn is_address(pieces: &[Piece]) -> bool {
    if !pieces.iter().any(|piece| piece.text.contains('.') || piece.text.contains('›')) {
        return false;
    }
    let line = text::join(pieces);
    let (first, rest) = line.split_once(' ').unwrap_or((&line, ""));
    // "Node.js 22 is out" starts as an address does.
    let is_path = rest.is_empty()
        || rest.starts_with(['>', '·', '/'])
        || first.contains('/') && !rest.contains(' ');
    line.contains('›')
        || is_path && displayed_site(first).is_some_and(|site| !site.ends_with(".js"))
}

/// The site of a displayed address, such as `www.example.org › news`.
pub(super) fn displayed_site(text: &str) -> Option<String> {
    let address = text
        .split_once("://")
        .filter(|(scheme, _)| scheme.starts_with("http"))
        .map_or(text, |(_, rest)| rest);
    let host = address.split(['/', ' ', '›', '>', ':']).next()?.trim_end_matches(['.', '…']);
    let (name, ending) = host.rsplit_once('.')?;
    let is_host = !name.is_empty()
        && name.chars().all(|c| c.is_alphanumeric() || c == '.' || c == '-')
        && ending.len() >= 2
        && ending.chars().all(char::is_lowercase);
    is_host.then(|| host.to_lowercase().trim_start_matches("www.").to_owned())
}
