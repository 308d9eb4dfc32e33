//! The readers of HTML, and distillation.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::Answer;
use super::text::markup;
use super::values::{answer, check_length, property, read, settings};
use crate::distill::Topic;

pub fn read_results_page(page: JsValue, options: JsValue) -> Answer {
    answer(&crate::read_results_page(&markup(&page, "html")?, &read(options, "options")?)?)
}

pub fn read_page(page: JsValue, options: JsValue) -> Answer {
    answer(&crate::read_page(&markup(&page, "html")?, &read(options, "options")?)?)
}

pub fn distill(topic: JsValue, options: JsValue) -> Answer {
    answer(&crate::distill(&read_topic(&topic)?, &settings(options)?)?)
}

pub fn find_sections(page: JsValue, options: JsValue) -> Answer {
    answer(&crate::find_sections(&markup(&page, "html")?, &read(options, "options")?)?)
}

fn read_topic(topic: &JsValue) -> crate::Result<Topic> {
    let query = read(property(topic, "query"), "query")?;
    let pages: Array = property(topic, "pages").unchecked_into();
    check_length(&pages, "pages", crate::distill::PAGES)?;
    let mut bytes = 0;
    let pages = pages.iter().enumerate().map(|(index, page)| {
        let url = read(property(&page, "url"), &format!("pages[{index}].url"))?;
        let html = markup(&property(&page, "html"), &format!("pages[{index}].html"))?;
        bytes += html.len();
        crate::distill::TOPIC_BYTES.check("pages", bytes)?;
        Ok(crate::distill::SourcePage { url, html })
    });
    Ok(Topic { query, pages: pages.collect::<crate::Result<_>>()? })
}
