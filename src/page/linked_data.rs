//! Reads a page's JSON-LD by its tokens, since it is often broken.

use serde::Deserialize;

const DEEPEST: usize = 32;
/// What stands under these keys, or has one of these types, is not the page's own.
const OTHER_KEYS: [&str; 7] = [
    "comment",
    "review",
    "itemListElement",
    "citation",
    "suggestedAnswer",
    "itemReviewed",
    "image",
];
const OTHER_TYPES: [&str; 4] = ["Comment", "UserComments", "ImageObject", "WebSite"];

#[derive(Default)]
struct Object {
    /// The key that was read last.
    key: String,
    kind: String,
    value: Option<String>,
}

/// The string under `key`: an article's if there is one, and else the outermost.
pub(super) fn own_value(scripts: &[&str], key: &str) -> Option<String> {
    let mut best: Option<((bool, usize), String)> = None;
    for script in scripts.iter().filter(|script| script.contains(key)) {
        visit_objects(script, key, &mut |object, around| {
            let is_other = OTHER_TYPES.contains(&object.kind.as_str())
                || around.iter().any(|outer| OTHER_KEYS.contains(&outer.key.as_str()));
            let is_article = object.kind.ends_with("Article") || object.kind.ends_with("Posting");
            let rank = (!is_article, around.len());
            if !is_other && best.as_ref().is_none_or(|(other, _)| rank < *other) {
                best = object.value.map(|value| (rank, value)).or(best.take());
            }
        });
    }
    best.map(|(_, value)| value)
}

/// Calls `visit` with each object as it ends, and with those around it.
fn visit_objects(mut rest: &str, key: &str, visit: &mut dyn FnMut(Object, &[Object])) {
    let mut open: Vec<Object> = Vec::new();
    while let Some(at) = rest.find(['{', '}', '"']).filter(|_| open.len() < DEEPEST) {
        let token = &rest
            [at..at + if rest[at..].starts_with('"') { string_length(&rest[at..]) } else { 1 }];
        rest = &rest[at + token.len()..];
        match (token, open.last_mut()) {
            ("{", _) => open.push(Object::default()),
            ("}", _) => open.pop().into_iter().for_each(|object| visit(object, &open)),
            (_, Some(object)) if rest.trim_start().starts_with(':') => {
                token.trim_matches('"').clone_into(&mut object.key);
            }
            (_, Some(object)) if object.key == "@type" => {
                token.trim_matches('"').clone_into(&mut object.kind);
            }
            (_, Some(object)) if object.key == key && object.value.is_none() => {
                let value = String::deserialize(&mut serde_json::Deserializer::from_str(token));
                object.value = value.ok().filter(|value| !value.is_empty());
            }
            _ => {}
        }
    }
    while let Some(object) = open.pop() {
        visit(object, &open);
    }
}

/// Up to the closing quotation mark, or to the end of the line if it lacks one.
fn string_length(text: &str) -> usize {
    let mut is_escaped = false;
    let end = text.bytes().skip(1).position(|byte| {
        let ends = !is_escaped && matches!(byte, b'"' | b'\n');
        is_escaped = !is_escaped && byte == b'\\';
        ends
    });
    end.map_or(text.len(), |end| end + 2)
}
