//! A formula is often marked up twice: as MathML for screen readers, and drawn for the eye.
//! The MathML is the one that is read.

use scraper::ElementRef;

/// How far into a wrapper its `<math>` is looked for, in nodes.
const WRAPPER_NODES: usize = 4;
/// How many nodes may stand between the two forms.
const NODES_APART: usize = 3;

/// Whether the element is `<math>`, or just a wrapper of it.
pub(super) fn is_formula(element: ElementRef) -> bool {
    let inside = element.descendants().take(WRAPPER_NODES).map(|node| node.value());
    let mut before_text =
        inside.take_while(|node| node.as_text().is_none_or(|text| text.trim().is_empty()));
    before_text.any(|node| node.as_element().is_some_and(|element| element.name() == "math"))
}

/// Whether the element draws, or stands in for, a formula beside it.
pub(super) fn is_second_form(element: ElementRef) -> bool {
    let after = || element.next_siblings().take(NODES_APART).filter_map(ElementRef::wrap);
    let before = || element.prev_siblings().take(NODES_APART).filter_map(ElementRef::wrap);
    element.value().attrs().any(|attribute| match attribute {
        ("aria-hidden", "true") | ("class", "katex-html") => {
            !is_formula(element)
                && before().next().into_iter().chain(after().next()).any(is_formula)
        }
        // MathJax 2 leaves the source before what it makes of it.
        ("class", "MathJax_Preview") => {
            after().next().is_some_and(|next| next.value().name() != "script")
        }
        _ => false,
    })
}
