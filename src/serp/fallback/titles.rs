//! The part of a link, or of its record, that names a result.

use std::ops::Range;

use crate::serp::outline::{Node, Outline};
use crate::serp::site::is_address;
use crate::serp::text::{self, Gap, Piece};

/// The bytes of a line in a link past which it is more than a site's name, and more than a title.
const LONGEST_SITE_NAME: usize = 20;
const LONGEST_TITLE: usize = 140;

/// The text of a title, less any displayed address in it.
pub(super) fn pieces<'a>(outline: &Outline<'a>, title: usize) -> Vec<Piece<'a>> {
    text::pieces(outline, outline.subtree(title), &|node| outline[node].name == "cite")
}

/// Whether an element shows only an address, or nothing.
pub(super) fn shows_address(outline: &Outline, title: usize) -> bool {
    let title = pieces(outline, title);
    title.is_empty() || is_address(&title)
}

/// Whether the markup calls an element a title: `<h3>`, `product-title`, `itemprop="name"`.
pub(super) fn is_marked(node: &Node) -> bool {
    let is_title = |class: &str| {
        let class = class.to_ascii_lowercase();
        class.ends_with("title") && !class.ends_with("subtitle") && !class.ends_with("-sub-title")
    };
    node.is_heading()
        || node.attrs().any(|attribute| match attribute {
            ("class", classes) => classes.split_ascii_whitespace().any(is_title),
            ("itemprop", property) => matches!(property, "name" | "headline"),
            _ => false,
        })
}

/// What a link without text is called: by its own attributes, or by its picture's.
pub(super) fn label<'a>(outline: &Outline<'a>, link: usize) -> Option<&'a str> {
    let own = ["title", "aria-label"].into_iter().filter_map(|name| outline[link].attr(name));
    let pictures =
        outline.named(outline.subtree(link), "img").filter_map(|image| outline[image].attr("alt"));
    pictures.chain(own).map(str::trim).find(|label| !label.is_empty())
}

/// The element of a link that holds its title. A link may wrap the site's name, its address, a
/// price and the snippet too, or be only the address, and so no title.
pub(super) fn in_link(outline: &Outline, link: usize) -> Option<usize> {
    let pieces = pieces(outline, link);
    let lines = || text::split(&pieces, Gap::Line).filter(|line| !is_address(line));
    let likeliest = lines().reduce(|best, line| {
        let (before, length) = (text::length(best), text::length(line));
        let is_sentence = line.last().is_some_and(|last| last.text.ends_with(['.', '。']));
        let is_snippet = length > LONGEST_TITLE || is_sentence && before > LONGEST_SITE_NAME;
        if length >= before && !is_snippet { line } else { best }
    })?;
    if likeliest.len() == pieces.len() {
        return Some(link);
    }
    let label = label(outline, link);
    let line = lines()
        .find(|line| label.is_some_and(|label| text::join(line) == label && label.contains(' ')));
    let line = line.unwrap_or(likeliest);
    Some(outline.around(line[0].node, line[line.len() - 1].node))
}

/// The first element of a range that has text and is more plainly marked as a title than `link` is.
pub(super) fn marked_in(outline: &Outline, range: Range<usize>, link: usize) -> Option<usize> {
    let is_plain = |node: &Node| {
        node.is_heading()
            || node
                .attr("class")
                .is_some_and(|classes| classes.split(' ').any(|class| class == "title"))
    };
    let is_outranked_by = if is_marked_link(outline, link) { is_plain } else { is_marked };
    outline.afford(range).find(|&node| {
        is_outranked_by(&outline[node])
            && !outline.subtree(node).contains(&link)
            && !shows_address(outline, node)
    })
}

/// Whether a link, or the element around it, is marked as a title.
pub(super) fn is_marked_link(outline: &Outline, link: usize) -> bool {
    outline.lineage(link).take(2).any(|node| is_marked(&outline[node]))
}

/// `os.path` looks like an address, but is not that of its link.
pub(super) fn is_dotted_name(outline: &Outline, link: usize, href: &str) -> bool {
    let name = text::join(&pieces(outline, link));
    let host = href.split("//").nth(1).and_then(|rest| rest.split('/').next()).unwrap_or_default();
    !name.is_empty()
        && !name.contains(['/', '›'])
        && !name.starts_with("www.")
        && !host.contains(&name)
}
