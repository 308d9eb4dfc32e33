//! Clears the hints that the page's own shape refutes.

use super::{Outline, Part};

/// Furniture with more than this share of a page's text is a wrapper with an unlucky name.
const WRAPPER_SHARE: f64 = 0.7;
/// So is furniture with this share, if the headline or the article is inside it.
const ARTICLE_WRAPPER_SHARE: f64 = 0.2;
/// The body of an article with this much prose is no teaser.
const ARTICLE_BYTES: usize = 1000;
/// An article with less than one part in this many of its prose outside asides is made of them.
const HOLLOW: usize = 5;

/// `prose` has the bytes of prose in each node.
pub(super) fn pardon(outline: &mut Outline, prose: &[usize]) {
    pardon_wrappers(outline, prose);
    pardon_slides(outline, prose);
}

/// Such as `<div class="sidebar-layout">` or a `<form>` around the whole page.
fn pardon_wrappers(outline: &mut Outline, prose: &[usize]) {
    let mut holds_article = vec![false; outline.nodes.len()];
    for (index, node) in outline.nodes.iter_mut().enumerate().rev() {
        let share = node.text.len() as f64 / outline.text.len() as f64;
        let is_wrapper = holds_article[index] && share > ARTICLE_WRAPPER_SHARE
            || node.part != Part::Comments && share > WRAPPER_SHARE;
        if is_wrapper && node.part.is_apart() {
            node.part = Part::Unknown;
        }
        let is_article = matches!(node.name(), "h1" | "main")
            || node.part == Part::Body && prose[index] >= ARTICLE_BYTES;
        holds_article[node.parent] |= holds_article[index] || is_article;
    }
}

/// In a slide show the captions are the article.
fn pardon_slides(outline: &mut Outline, prose: &[usize]) {
    let mut in_asides = vec![0; outline.nodes.len()];
    for (index, node) in outline.nodes.iter().enumerate().skip(1).rev() {
        in_asides[node.parent] +=
            if node.part == Part::Aside { prose[index] } else { in_asides[index] };
    }
    let in_hollow_body = outline.within(&|node| {
        outline.nodes[node].part == Part::Body
            && HOLLOW * (prose[node] - in_asides[node]) < prose[node]
    });
    for (node, is_slide) in outline.nodes.iter_mut().zip(in_hollow_body) {
        if is_slide && node.part == Part::Aside {
            node.part = Part::Unknown;
        }
    }
}
