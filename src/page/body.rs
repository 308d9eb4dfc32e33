//! Finds the elements that hold a page's main text.
//!
//! Each line of prose scores for the element around its paragraph, and scores fade as they rise
//! through the tree, so the winner is the tightest element around most of the prose.

use super::headline::Headline;
use super::outline::{Line, Node, Outline, Part};

/// The first bytes of a line count for little: labels and menu items have no more.
const LABEL_BYTES: f64 = 25.0;
const LABEL_WEIGHT: f64 = 0.2;
/// What a byte of a line of links takes away.
const LINK_PENALTY: f64 = 0.3;
/// The share of its score that an element passes to a parent with other text.
const FADE: f64 = 0.6;
/// The factor for an element that its markup calls the article's body, or that holds the lead.
const BODY_BONUS: f64 = 1.5;
/// The factor for an element inside furniture, or wholly before the headline or lead.
const MISPLACED: f64 = 0.2;
/// This many bytes of prose between there and an element halve its score.
const HALVING_DISTANCE: f64 = 2000.0;
/// How many forks above the winner are searched for the rest of a divided article.
const FORKS_CLIMBED: usize = 3;
/// A box with this share of the winner's score, and paragraphs of the same kind, is part of the text.
const PART_SHARE: f64 = 0.15;

/// The roots of the main text, the likeliest first.
pub(super) fn find_body(outline: &Outline, headline: &Headline) -> Vec<usize> {
    let scores = prose_scores(outline);
    let Some(core) = likeliest(outline, &scores, headline) else { return vec![0] };
    let below_top = |&node: &usize| {
        node > 0
            && headline.node.is_none_or(|headline| !outline.holds(node, headline))
            && !matches!(outline.nodes[node].name(), "article" | "main")
    };
    let forks = outline.lineage(core).take_while(below_top).filter(|&n| !fills_parent(outline, n));
    let style = paragraph_style(outline, core);
    let mut roots = vec![core];
    for (climbed, branch) in forks.take(FORKS_CLIMBED).enumerate() {
        // Paragraphs without a class look alike everywhere, so they count only next to the winner.
        let style = style.filter(|(_, class)| climbed == 0 || class.is_some());
        let siblings = outline.children(outline.nodes[branch].parent);
        let siblings: Vec<usize> =
            siblings.filter(|&n| n == branch || !outline.nodes[n].part.is_apart()).collect();
        let continues = |&node: &usize| {
            node == branch
                || scores[node] > LABEL_BYTES
                    && is_sequel(&outline.nodes[node], &outline.nodes[branch])
                || scores[node] > PART_SHARE * scores[core]
                    && style.is_some()
                    && paragraph_style(outline, node) == style
        };
        // Headings, lists and tables between two parts of the text belong to it.
        let first = siblings.iter().position(continues).unwrap_or(0);
        let last = siblings.iter().rposition(continues).unwrap_or(0);
        roots.extend(siblings[first..=last].iter().filter(|&&node| node != branch));
    }
    roots
}

/// The name and class of the first paragraph in an element.
fn paragraph_style<'a>(outline: &Outline<'a>, node: usize) -> Option<(&'a str, Option<&'a str>)> {
    let first = outline.lines_in(&outline.nodes[node].text).iter().find(|line| line.is_prose())?;
    let block = &outline.nodes[first.block];
    Some((block.name(), block.attribute("class")))
}

fn prose_scores(outline: &Outline) -> Vec<f64> {
    let mut scores = vec![0.0; outline.nodes.len()];
    let in_notice = outline.within(&|node| outline.nodes[node].part == Part::Notice);
    for line in &outline.lines {
        if outline.nodes[line.block].heading_level().is_none() && !in_notice[line.block] {
            scores[line.block] += line_score(line);
        }
    }
    for (index, node) in outline.nodes.iter().enumerate().skip(1).rev() {
        if !node.part.is_apart() {
            let is_whole = is_paragraph(outline, index) || fills_parent(outline, index);
            scores[node.parent] += scores[index] * if is_whole { 1.0 } else { FADE };
        }
    }
    scores
}

fn line_score(line: &Line) -> f64 {
    let bytes = line.unlinked() as f64;
    if line.is_link() {
        -LINK_PENALTY * line.linked as f64
    } else {
        (bytes - LABEL_BYTES).max(bytes * LABEL_WEIGHT)
    }
}

/// Whether the element is a piece of a text rather than the container of one.
fn is_paragraph(outline: &Outline, node: usize) -> bool {
    let text = &outline.nodes[node].text;
    match outline.nodes[node].name() {
        "p" | "pre" | "blockquote" | "ul" | "ol" | "dl" => true,
        _ => outline.line_at(text.start).is_none_or(|line| line.text.end >= text.end),
    }
}

fn fills_parent(outline: &Outline, node: usize) -> bool {
    outline.nodes[node].text.len() == outline.nodes[outline.nodes[node].parent].text.len()
}

fn likeliest(outline: &Outline, scores: &[f64], headline: &Headline) -> Option<usize> {
    let apart = outline.within(&|node| outline.nodes[node].part.is_apart());
    let comments = outline.within(&|node| outline.nodes[node].part == Part::Comments);
    let heading = headline.node.map(|headline| outline.nodes[headline].text.end);
    let start = headline.lead.map(|lead| lead.text.start).or(heading);
    let mut lines = outline.lines.iter().peekable();
    let mut distance = 0.0;
    let mut best = (0.0, None);
    for (index, node) in outline.nodes.iter().enumerate() {
        while let Some(line) = lines.next_if(|line| line.text.end <= node.text.start) {
            if start.is_some_and(|start| line.text.start > start) && !apart[line.block] {
                distance += line_score(line).max(0.0);
            }
        }
        let is_early = start.is_some_and(|start| node.text.end < start);
        let faults = [apart[index], comments[index], is_early].into_iter().filter(|&fault| fault);
        let has_lead = headline.lead.is_some_and(|lead| outline.holds(index, lead.block));
        let bonus = if node.part == Part::Body || has_lead { BODY_BONUS } else { 1.0 };
        let score = faults.fold(scores[index] * bonus, |score, _| score * MISPLACED)
            / (1.0 + distance / HALVING_DISTANCE);
        // Of a wrapper and the element that fills it, the inner one wins.
        if score > 0.0 && score >= best.0 {
            best = (score, Some(index));
        }
    }
    best.1
}

/// Whether `sibling` carries on the text in `branch`: a bare paragraph, or a box of the same kind.
fn is_sequel(sibling: &Node, branch: &Node) -> bool {
    let class = sibling.attribute("class");
    let is_alike = sibling.name() == branch.name() && class == branch.attribute("class");
    sibling.name() == "p" && class.is_none()
        || is_alike && (class.is_some() || sibling.name() == "section")
}
