//! Serde words its complaints in the types of Rust; a JavaScript programmer needs them in theirs.

const EXPECTED: &str = ", expected ";

/// Rewords `got, expected type`. The value that it quotes is the caller's, and stays as it is.
pub(super) fn in_javascript_terms(message: &str) -> String {
    let message = message.trim_start_matches("Error: ");
    // From the end, since the value may hold these words too.
    let Some((found, wanted)) = message.rsplit_once(EXPECTED) else { return message.to_owned() };
    let value = ["invalid type: ", "invalid value: "].iter().find_map(|it| found.strip_prefix(it));
    let found = value.map_or_else(|| found.to_owned(), |value| format!("got {}", value_of(value)));
    format!("{found}{EXPECTED}{}", type_of(wanted))
}

fn value_of(value: &str) -> String {
    let within = |opening| value.strip_prefix(opening)?.strip_suffix(')');
    if value == "unit value" {
        "nothing".to_owned()
    } else if let Some(number) = value.strip_prefix("floating point `") {
        let number = number.trim_end_matches('`');
        format!("the number `{}`", number.strip_suffix(".0").unwrap_or(number))
    } else if let Some(number) = value.strip_prefix("integer ") {
        format!("the number {number}")
    } else if let Some(object) = within("JsValue(Object(").and_then(|it| it.strip_suffix(')')) {
        object.to_owned()
    } else {
        within("JsValue(").unwrap_or(value).to_owned()
    }
}

fn type_of(name: &str) -> String {
    match (name, name.split_once(' ')) {
        ("usize" | "u8" | "u16" | "u32" | "u64", _) => "a whole number, zero or more".to_owned(),
        ("f32" | "f64", _) => "a number".to_owned(),
        ("a sequence", _) => "an array".to_owned(),
        (_, Some(("struct", name))) => format!("an object of type {name}"),
        (_, Some(("enum", name))) => format!("a string of type {name}"),
        _ => name.to_owned(),
    }
}
