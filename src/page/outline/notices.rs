//! Finds the notices that ask for consent to cookies. On a short page they outweigh the article.

use super::{Line, Node, Outline, Part};
use crate::text::clip;

/// What notices speak of, less the first letter, which may be a capital.
#[rustfmt::skip]
const SUBJECTS: [&str; 11] = [
    "ookie", "onsent", "inwilligung", "ersonal data", "ersonenbezogene", "onnées personnelles", "iasteczk",
    "erezler", "クッキー", "쿠키", "คุกกี้",
];
/// In the classes and ids of notices, and of the services that supply them.
#[rustfmt::skip]
const NAMES: [&str; 16] = [
    "cookie", "consent", "gdpr", "privacy", "dialog", "modal", "overlay", "cmp", "onetrust", "didomi",
    "usercentrics", "truste", "osano", "iubenda", "borlabs", "sp_message",
];
#[rustfmt::skip]
const ACCEPT: [&str; 14] = [
    "accept", "agree", "allow", "got it", "akzeptier", "zustimm", "einverstanden", "acept", "aceit",
    "accett", "akkoord", "akceptuj", "принять", "同意",
];
const HEADING_BYTES: usize = 500;
const BUTTON_BYTES: usize = 40;
const BUTTON_DEPTH: usize = 8;
/// At least one part in this many of a notice's prose is in lines about consent.
const ONE_IN: usize = 3;

pub(super) fn mark_notices(outline: &mut Outline, prose: &[usize]) {
    let speaks = |text: &str| SUBJECTS.iter().any(|subject| text.contains(subject));
    let on_subject = |line: &Line| line.is_prose() && speaks(outline.line_text(line));
    let about = outline.totals(&|line| if on_subject(line) { line.text.len() } else { 0 });
    if about[0] == 0 {
        return;
    }
    let nodes = 0..outline.nodes.len();
    let headings: Vec<usize> = nodes.clone().filter(|&n| outline.nodes[n].name() == "h1").collect();
    // A recipe for cookies, or the policy itself: only a dialog is a notice there.
    let is_subject_of_page =
        headings.iter().all(|&h| speaks(clip(outline.text_of(h), HEADING_BYTES)))
            && !headings.is_empty();
    let mut holds_article = vec![false; nodes.len()];
    for (index, node) in outline.nodes.iter().enumerate().rev() {
        holds_article[index] |= matches!(node.name(), "main" | "article" | "body")
            || node.part == Part::Body
            || headings == [index];
        holds_article[node.parent] |= holds_article[index];
    }
    let suspects = nodes.filter_map(|index| match &outline.nodes[index] {
        node if is_dialog(node) => Some(index),
        _ if is_subject_of_page => None,
        node if about[index] > 0 && is_named(node) => Some(index),
        _ if accepts(outline, index) => {
            outline.lineage(index).take(BUTTON_DEPTH).find(|&around| prose[around] > 0)
        }
        _ => None,
    });
    let is_notice = |&n: &usize| about[n] > 0 && ONE_IN * about[n] >= prose[n] && !holds_article[n];
    for notice in suspects.filter(is_notice).collect::<Vec<_>>() {
        outline.nodes[notice].part = Part::Notice;
    }
}

fn is_dialog(node: &Node) -> bool {
    node.name() == "dialog"
        || node.attribute("role").is_some_and(|role| role.ends_with("dialog"))
        || node.attribute("aria-modal").is_some()
}

fn is_named(node: &Node) -> bool {
    let names = ["class", "id"].into_iter().filter_map(|key| node.attribute(key));
    names.map(str::to_ascii_lowercase).any(|name| NAMES.iter().any(|known| name.contains(known)))
}

fn accepts(outline: &Outline, index: usize) -> bool {
    let node = &outline.nodes[index];
    matches!(node.name(), "button" | "a") && node.text.len() <= BUTTON_BYTES && {
        let label = outline.text_of(index).to_lowercase();
        ACCEPT.iter().any(|word| label.contains(word))
    }
}
