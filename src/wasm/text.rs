//! Text from bytes and documents, and dates from text.

use encoding_rs::Encoding;
use js_sys::{JsString, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{TextDecodeOptions, TextDecoder};

use super::Answer;
use super::values::{answer, property, read, settings};
use crate::{Error, html, limits, text};

pub fn read_date(text: JsValue, options: JsValue) -> Answer {
    answer(&text::dates::read_date(&read::<String>(text, "text")?, &settings(options)?)?)
}

pub fn decode_bytes(bytes: JsValue, content_type: JsValue) -> Answer {
    let bytes = bytes.dyn_ref().ok_or_else(|| Error::invalid("bytes", "expected a Uint8Array"))?;
    let content_type: Option<String> = read(content_type, "contentType")?;
    answer(&decode(bytes, content_type.as_deref(), "bytes")?)
}

/// The HTML of a string, of bytes or of a live document.
pub(super) fn markup(page: &JsValue, field: &str) -> crate::Result<String> {
    // Not `instanceof`: it fails for a document of another frame, and where `Document` is undefined.
    const DOCUMENT_NODE: f64 = 9.0;
    if let Some(text) = page.dyn_ref::<JsString>() {
        limits::PAGE_BYTES.check(field, text.length() as usize)?;
        Ok(text.into())
    } else if let Some(bytes) = page.dyn_ref() {
        decode(bytes, None, field)
    } else if property(page, "nodeType").as_f64() == Some(DOCUMENT_NODE) {
        let root = page.unchecked_ref::<web_sys::Document>().document_element();
        Ok(root.map(|root| root.outer_html()).unwrap_or_default())
    } else {
        Err(Error::invalid(field, "expected a string, a Uint8Array or a Document"))
    }
}

/// The core picks the encoding and the host decodes it, which keeps 130 kB of tables out of the module.
fn decode(bytes: &Uint8Array, content_type: Option<&str>, field: &str) -> crate::Result<String> {
    limits::PAGE_BYTES.check(field, bytes.length() as usize)?;
    let bytes = bytes.to_vec();
    let encoding = html::encoding_of(&bytes, content_type, field, &decoded_by_host)?;
    let cause = || format!("this JavaScript engine cannot decode {}", encoding.name());
    decoded_by_host(encoding, &bytes).ok_or_else(|| Error::invalid(field, cause()))
}

fn decoded_by_host(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    let decoder = TextDecoder::new_with_label(encoding.name()).ok()?;
    // Unless it streams, Node takes windows-1252 for Latin-1.
    let streaming = TextDecodeOptions::new();
    streaming.set_stream(true);
    Some(
        decoder.decode_with_u8_array_and_options(bytes, &streaming).ok()?
            + &decoder.decode().ok()?,
    )
}
