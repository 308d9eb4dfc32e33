//! Tells which site a result is from, even if its link does not.

use super::record::Record;
use super::text::{self, Gap, Piece};
use super::view::View;
use crate::address;

/// The host of the destination, or else of the displayed address.
pub(super) fn of(view: &View, record: &Record) -> Option<String> {
    match &record.target.destination {
        Some(url) => Some(address::site(url).to_owned()),
        None => in_address(view, record, &record.body(view)),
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
