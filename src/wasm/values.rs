//! Turns JavaScript's values into Rust's, and back.

use js_sys::{Array, JSON, Reflect};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

use super::Answer;
use super::wording::in_javascript_terms;
use crate::Error;
use crate::limits::Limit;

/// As one JSON text: each call across the boundary costs more than parsing the value would.
pub(super) fn answer(value: &impl Serialize) -> Answer {
    JSON::parse(&serde_json::to_string(value)?).map_err(|_| JsError::new("the answer is too large"))
}

pub(super) fn read<T: DeserializeOwned>(value: JsValue, name: &str) -> crate::Result<T> {
    serde_path_to_error::deserialize(serde_wasm_bindgen::Deserializer::from(value)).map_err(
        |error| {
            let field = match error.path().to_string() {
                path if path == "." => name.to_owned(),
                path if path.starts_with('[') => format!("{name}{path}"),
                path => format!("{name}.{path}"),
            };
            Error::invalid(field, in_javascript_terms(&error.inner().to_string()))
        },
    )
}

pub(super) fn settings<T: DeserializeOwned + Default>(options: JsValue) -> crate::Result<T> {
    Ok(read::<Option<T>>(options, "options")?.unwrap_or_default())
}

pub(super) fn property(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

/// Refuses before copying, since a module's memory never shrinks.
pub(super) fn check_length(list: &JsValue, field: &str, limit: Limit) -> crate::Result<()> {
    let list: &Array = list.dyn_ref().ok_or_else(|| Error::invalid(field, "expected an array"))?;
    limit.check(field, list.length() as usize)
}
