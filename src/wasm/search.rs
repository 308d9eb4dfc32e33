//! The methods that need only a query and its results.

use js_sys::{Array, ArrayBuffer, Float32Array, Function, Object, Reflect, Uint8Array};
use serde::de::{Deserializer, Error as _};
use wasm_bindgen::prelude::*;

use super::Answer;
use super::packed::unpack;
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

/// Takes a search and, if it is plain, its packed texts. Reading it field by field names what is wrong with it.
fn read_search(pair: JsValue) -> crate::Result<Search> {
    let pair: Array = pair.unchecked_into();
    let (search, texts) = (pair.get(0), pair.get(1));
    if search.is_object() {
        let results = property(&search, "results");
        check_length(&results, "search.results", limits::RESULTS)?;
        let count = results.unchecked_ref::<Array>().length() as usize;
        let texts = texts.dyn_ref().map(Uint8Array::to_vec);
        if let Some(search) = texts.and_then(|texts| unpack(&texts, count)) {
            return Ok(search);
        }
    }
    read(search, "search")
}

/// Reads a result's vector in one copy. Serde alone would cross the boundary for each number.
pub fn vector<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Vec<f32>>, D::Error> {
    let limits::Limit { most, unit } = limits::VECTOR_LENGTH;
    let value: JsValue = serde_wasm_bindgen::preserve::deserialize(deserializer)?;
    if value.is_null_or_undefined() {
        Ok(None)
    } else if !Array::is_array(&value) && !ArrayBuffer::is_view(&value) {
        Err(D::Error::custom("expected an array of numbers or a Float32Array"))
    } else if property(&value, "length").as_f64().is_some_and(|length| length > most as f64) {
        Err(D::Error::custom(format_args!("over the limit of {most} {unit}")))
    } else if let Some(numbers) = value.dyn_ref::<Float32Array>() {
        Ok(Some(numbers.to_vec()))
    } else if holds_only_finite_numbers(&value) {
        Ok(Some(Float32Array::new(&value).to_vec()))
    } else {
        // A conversion would take null for zero. This names what is no number, and passes a NaN on.
        serde_wasm_bindgen::from_value(value).map_err(D::Error::custom)
    }
}

fn holds_only_finite_numbers(list: &JsValue) -> bool {
    let is_finite = property(&property(&js_sys::global(), "Number"), "isFinite");
    let every: Function = property(list, "every").unchecked_into();
    every.call1(list, &is_finite).is_ok_and(|answer| answer.is_truthy())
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
