//! The methods that need only a query and its results.

use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

use super::Answer;
use super::values::{answer, check_length, property, read, settings};
use crate::{Error, Search, limits};

#[wasm_bindgen(js_name = findStorylines)]
pub fn find_storylines(search: JsValue, options: JsValue) -> Answer {
    answer(&crate::find_storylines(&read_search(search)?, &settings(with_drawn_seed(options)?)?)?)
}

#[wasm_bindgen(js_name = findThreads)]
pub fn find_threads(search: JsValue, options: JsValue) -> Answer {
    answer(&crate::find_threads(&read_search(search)?, &settings(options)?)?)
}

#[wasm_bindgen(js_name = findBuzz)]
pub fn find_buzz(search: JsValue, options: JsValue) -> Answer {
    answer(&crate::find_buzz(&read_search(search)?, &settings(options)?)?)
}

fn read_search(search: JsValue) -> crate::Result<Search> {
    if search.is_object() {
        check_length(&property(&search, "results"), "search.results", limits::RESULTS)?;
    }
    read(search, "search")
}

/// Replaces `seed: "random"` by a number, so that the core stays deterministic.
fn with_drawn_seed(options: JsValue) -> crate::Result<JsValue> {
    if !options.is_object() || property(&options, "seed") != "random" {
        return Ok(options);
    }
    let seed =
        getrandom::u32().map_err(|_| Error::invalid("options.seed", "no source of randomness"))?;
    let copy = Object::assign(&Object::new(), options.unchecked_ref());
    Reflect::set(&copy, &"seed".into(), &seed.into()).ok();
    Ok(copy.into())
}
