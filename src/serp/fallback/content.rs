//! What a page shows within its frame of menus and margins.

use crate::serp::outline::Node;
use crate::serp::text::{self, Piece};
use crate::serp::view::View;

/// An image that says it is no wider than this is an icon.
const WIDEST_ICON: u32 = 32;
const FOOTER_PLACES: [&str; 6] = ["", "site", "page", "main", "global", "nav"];

pub(super) struct Content<'a> {
    pub pieces: Vec<Piece<'a>>,
    pub pictures: Vec<usize>,
}

impl<'a> Content<'a> {
    /// A list that the caller vouches for has no frame.
    pub fn of(view: &View<'a>, is_list: bool) -> Self {
        let outline = &view.outline;
        let pictures = std::cell::RefCell::new(Vec::new());
        // Reading the text asks about each visible element once.
        let is_left_out = |node: usize| {
            if is_picture(&outline[node]) {
                pictures.borrow_mut().push(node);
            }
            !is_list && is_frame(&outline[node])
                || view.rule.is_some_and(|rule| outline.matches(node, &rule.skip))
        };
        let pieces = text::pieces(outline, outline.all(), &is_left_out);
        Self { pieces, pictures: pictures.into_inner() }
    }
}

fn is_picture(node: &Node) -> bool {
    node.name == "img"
        && node
            .attr("width")
            .and_then(|width| width.parse::<u32>().ok())
            .is_none_or(|width| width > WIDEST_ICON)
}

/// A `<header>` is not among the parts of the frame, since each result may have one.
fn is_frame(node: &Node) -> bool {
    // Any other name may be that of the wrapper that keeps the footer down.
    let is_footer = |name: &str| {
        let place = name.strip_suffix("footer").or_else(|| name.strip_suffix("Footer"));
        place.is_some_and(|place| FOOTER_PLACES.contains(&place.trim_end_matches(['-', '_'])))
    };
    let is_marked = |attribute| match attribute {
        ("role", role) => matches!(role, "navigation" | "banner" | "contentinfo" | "complementary"),
        ("id" | "class", names) => {
            node.name != "body" && str::split_ascii_whitespace(names).any(is_footer)
        }
        _ => false,
    };
    matches!(node.name, "nav" | "aside" | "footer") || node.attrs().any(is_marked)
}
