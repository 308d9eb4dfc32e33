//! Bicliques, and clusters of queries.

use js_sys::Uint32Array;
use wasm_bindgen::prelude::*;

use super::Answer;
use super::values::{answer, check_length, read, settings};
use crate::bicliques::{self, Graph, NumberedBiclique, NumberedBicliques};
use crate::limits;

/// Lets JavaScript refuse what is no list, or too long a one, before it numbers their vertices.
pub fn check_edges(edges: JsValue) -> Result<(), JsError> {
    Ok(check_length(&edges, "edges", limits::EDGES)?)
}

pub fn find_bicliques(edges: JsValue, options: JsValue) -> Answer {
    Ok(packed(&read_graph(edges)?.find(&settings(options)?)?))
}

pub fn count_bicliques(edges: JsValue, options: JsValue) -> Answer {
    answer(&read_graph(edges)?.count(&settings(options)?)?)
}

pub fn cover_bicliques(edges: JsValue, options: JsValue) -> Answer {
    Ok(packed(&read_graph(edges)?.cover(&settings(options)?)?))
}

pub fn cluster_queries(clicks: JsValue, options: JsValue) -> Answer {
    check_length(&clicks, "clicks", bicliques::CLICKS)?;
    answer(&crate::cluster_queries(&read::<Vec<_>>(clicks, "clicks")?, &settings(options)?)?)
}

/// Reads the numbered edges of `www/lib/graph.ts`: left, right, left, right.
fn read_graph(edges: JsValue) -> crate::Result<Graph> {
    let numbers = edges.unchecked_into::<Uint32Array>().to_vec();
    Graph::new(numbers.chunks_exact(2).map(|edge| (edge[0], edge[1])))
}

/// Writes whether the list was cut, then for each biclique its two sizes and its two sides.
fn packed(found: &NumberedBicliques) -> JsValue {
    let sizes = found.bicliques.iter().map(|found| 2 + found.left.len() + found.right.len());
    let numbers = Uint32Array::new_with_length(1 + sizes.sum::<usize>() as u32);
    numbers.set_index(0, found.truncated.into());
    let mut start = 1;
    for NumberedBiclique { left, right } in &found.bicliques {
        let row = [&[left.len() as u32, right.len() as u32][..], left, right].concat();
        let end = start + row.len() as u32;
        numbers.subarray(start, end).copy_from(&row);
        start = end;
    }
    numbers.into()
}
