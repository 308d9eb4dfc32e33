//! The boundary with JavaScript: values in, values out, and the services a browser lends the core.
//!
//! What is exported here is in both WebAssembly modules. `wasm/full` exports the rest.
#![allow(missing_docs, reason = "the functions are described in www/lib/operations.ts")]

#[cfg(target_arch = "wasm32")]
pub(crate) mod address;
pub mod graphs;
mod packed;
pub mod pages;
pub mod search;
mod segmenter;
pub mod text;
mod values;
mod wording;

use wasm_bindgen::prelude::*;

pub type Answer = Result<JsValue, JsError>;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
    segmenter::lend();
}
