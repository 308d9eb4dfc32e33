//! What the crate itself exports, and the functions that would make the light module heavy.

use storylines::wasm::{Answer, graphs, pages, text};
use wasm_bindgen::prelude::*;

macro_rules! export {
    ($($name:ident = $module:ident::$function:ident,)*) => {$(
        #[wasm_bindgen(js_name = $name)]
        pub fn $function(input: JsValue, options: JsValue) -> Answer {
            $module::$function(input, options)
        }
    )*};
}

export! {
    readResultsPage = pages::read_results_page,
    readPage = pages::read_page,
    distill = pages::distill,
    findSections = pages::find_sections,
    findBicliques = graphs::find_bicliques,
    countBicliques = graphs::count_bicliques,
    coverBicliques = graphs::cover_bicliques,
    clusterQueries = graphs::cluster_queries,
    readDate = text::read_date,
    // The generated glue has a `decodeText` of its own.
    decodeBytes = text::decode_bytes,
}

#[wasm_bindgen(js_name = checkEdges)]
pub fn check_edges(edges: JsValue) -> Result<(), JsError> {
    graphs::check_edges(edges)
}
