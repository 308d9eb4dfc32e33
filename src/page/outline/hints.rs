//! What an element's name, role and classes say about it. Authors write these in English whatever
//! the language of the page.

use scraper::ElementRef;

use super::formulas::is_formula;
use crate::text::clip;

/// Class lists are read this far.
const CLASS_BYTES: usize = 400;
/// How far into a `<figure>` its picture is looked for, in nodes.
const FIGURE_NODES: usize = 20;

/// What an element is for. When hints disagree, the later variant wins.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Part {
    Unknown,
    /// The body of an article.
    Body,
    /// A sidebar, caption, byline or other matter beside the text.
    Aside,
    /// A menu, banner, advertisement or control.
    Furniture,
    /// What readers wrote.
    Comments,
    /// A request for consent to cookies, which is never the text, however much it says.
    Notice,
}

impl Part {
    pub fn is_apart(self) -> bool {
        self >= Self::Aside
    }
}

/// `in_code`, a class such as "comment" or "meta" only gives a colour.
pub(super) fn part_of(element: ElementRef, in_code: bool) -> Part {
    let name = element.value().name();
    let by_name = match name {
        "html" | "body" | "main" => return Part::Unknown,
        "aside" | "figcaption" | "header" | "time" => Part::Aside,
        "figure" if has_picture(element) => Part::Aside,
        "button" | "dialog" | "footer" | "form" | "label" | "nav" => Part::Furniture,
        _ => Part::Unknown,
    };
    // The id of a heading, or of a section under it, is often just the words of that heading.
    let is_titled =
        matches!(name, "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "section" | "a" | "span");
    let by_attribute = element.value().attrs().map(|(key, value)| match key {
        "class" | "id" if in_code => Part::Unknown,
        "class" if name == "span" && is_highlighted(value) => Part::Unknown,
        "class" => by_classes(value),
        "id" if !is_titled || value == "comments" => by_classes(value),
        "role" => by_role(value),
        "itemprop" if value == "articleBody" => Part::Body,
        "hidden" if value != "until-found" => Part::Furniture,
        "style" if value.contains("display:none") || value.contains("display: none") => {
            Part::Furniture
        }
        _ => Part::Unknown,
    });
    match by_attribute.fold(by_name, Part::max) {
        // The classes of a post name its author and format.
        Part::Aside if name == "article" => Part::Unknown,
        // It is hidden only because a picture of it is shown.
        Part::Furniture if name == "span" && is_formula(element) => Part::Unknown,
        part => part,
    }
}

/// Highlighters that build their lines of code from `<div>`s are known by their classes.
fn is_highlighted(classes: &str) -> bool {
    const PREFIXES: [&str; 7] = ["hljs-", "token ", "cm-", "ace_", "code-", "syntax-", "crayon-"];
    PREFIXES.iter().any(|prefix| classes.starts_with(prefix))
}

fn has_picture(figure: ElementRef) -> bool {
    let mut inside = figure.descendants().take(FIGURE_NODES).filter_map(ElementRef::wrap);
    inside.any(|element| matches!(element.value().name(), "img" | "picture" | "video"))
}

fn by_role(role: &str) -> Part {
    match role {
        "complementary" => Part::Aside,
        "alertdialog" | "banner" | "contentinfo" | "dialog" | "menu" | "menubar" | "navigation"
        | "search" | "toolbar" | "tooltip" => Part::Furniture,
        _ => Part::Unknown,
    }
}

/// A class that names the body of an article outweighs the others beside it.
fn by_classes(classes: &str) -> Part {
    let parts = clip(classes, CLASS_BYTES).split_ascii_whitespace().map(by_class);
    parts.max_by_key(|&part| (part == Part::Body, part)).unwrap_or(Part::Unknown)
}

fn by_class(class: &str) -> Part {
    match class {
        "hidden" | "sr-only" | "screen-reader-text" | "visually-hidden" => return Part::Furniture,
        "widget" => return Part::Aside,
        // Utility classes with a condition or a value, such as `md:pt-[var(--header)]`.
        _ if class.contains([':', '[']) => return Part::Unknown,
        _ => {}
    }
    let words = lower_case_words(class);
    let (mut part, mut previous) = (Part::Unknown, "");
    for word in words.split(' ').filter(|word| !word.is_empty()) {
        part = part.max(match (previous, word) {
            // What follows describes the element, as in `has-sidebar` or `tag-social-media`.
            (_, "has" | "with" | "without" | "no" | "and") | ("", "tag" | "category") => break,
            ("article" | "entry" | "post" | "story", "body" | "content" | "text") => Part::Body,
            _ => by_word(word),
        });
        previous = word;
    }
    part
}

/// `articleBody__text` becomes `article body  text`.
fn lower_case_words(class: &str) -> String {
    let mut words = String::with_capacity(class.len() + 4);
    let mut after_lower_case = false;
    for byte in class.bytes() {
        if after_lower_case && byte.is_ascii_uppercase() {
            words.push(' ');
        }
        after_lower_case = byte.is_ascii_lowercase();
        words.push(if byte.is_ascii_alphabetic() { byte.to_ascii_lowercase().into() } else { ' ' });
    }
    words
}

#[rustfmt::skip]
fn by_word(word: &str) -> Part {
    match word {
        "comment" | "commentlist" | "comments" | "disqus" | "replies" | "respond" => Part::Comments,
        "ad" | "ads" | "adsbygoogle" | "advert" | "advertisement" | "advertising" | "banner"
        | "breadcrumb" | "breadcrumbs" | "consent" | "cookie" | "cookies" | "copyright" | "cta"
        | "editsection" | "follow" | "footer" | "gdpr" | "login" | "masthead" | "menu" | "modal"
        | "nav" | "navbar" | "navbox" | "navigation" | "newsletter" | "noprint" | "outbrain"
        | "pager" | "pagination" | "popup" | "promo" | "share" | "sharedaddy" | "sharing"
        | "signup" | "social" | "sponsor" | "sponsored" | "subscribe" | "subscription" | "taboola"
        | "toc" | "toolbar" => Part::Furniture,
        "aside" | "author" | "bio" | "byline" | "caption" | "credit" | "credits" | "date"
        | "dateline" | "disclaimer" | "gallery" | "meta" | "metadata" | "popular" | "postmeta"
        | "postmetadata" | "recirc" | "recommended" | "related" | "relatedposts" | "sidebar"
        | "slideshow" | "tags" | "timestamp" | "trending" => Part::Aside,
        _ => Part::Unknown,
    }
}
