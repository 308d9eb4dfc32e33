//! Finds the distinct stories in a list of search results, the buried ones included.
//!
//! ```
//! use storylines::{Search, SearchResult, find_storylines};
//!
//! let results = [
//!     ("Jaguar sports car review", "A coupe with a supercharged engine."),
//!     ("The jaguar, a wild cat", "A predator of the rainforest."),
//!     ("Used sports car prices", "What a Jaguar coupe and its engine cost."),
//!     ("Saving the wild cat", "The rainforest predator is losing its range."),
//! ];
//! let search = Search::new("jaguar", results.map(|(title, text)| SearchResult::new(title, text)));
//! let found = find_storylines(&search, &Default::default())?;
//!
//! let mut groups: Vec<_> = found.storylines.iter().map(|story| story.results.clone()).collect();
//! groups.sort();
//! assert_eq!(groups, [[0, 2], [1, 3]]);
//! # Ok::<(), storylines::Error>(())
//! ```
//!
//! | From | To | By |
//! | --- | --- | --- |
//! | a results page | a [`Search`] | [`read_results_page`] |
//! | a search | storylines, dated threads, buzzing stories | [`find_storylines`], [`find_threads`], [`find_buzz`] |
//! | a web page | its main text, date and terms; its relevant sections | [`read_page`], [`find_sections`] |
//! | the pages of a topic | authorities and hubs | [`distill()`] |
//! | a bipartite graph | maximal bicliques | [`find_bicliques`], [`count_bicliques`], [`cover_bicliques`] |
//! | a click log | clusters of queries | [`cluster_queries`] |
//!
//! Every operation is a pure function: it reads no clock, file or network, and the same input gives
//! the same answer. Bad input, or input past one of the stated [`limits`], gives an [`Error`] that
//! names the field and the cause.
//!
//! Options and inputs may gain fields, so build them with `..Default::default()`. The `wasm`
//! feature adds the bindings of the npm package; without it nothing here depends on JavaScript.

mod address;
pub mod bicliques;
pub mod buzz;
pub mod distill;
mod error;
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
mod heap;
pub mod html;
mod labels;
pub mod limits;
mod order;
pub mod page;
mod search;
mod segment;
pub mod serp;
pub mod storylines;
mod subjects;
pub mod text;
pub mod threads;
pub mod time;
#[cfg(feature = "wasm")]
#[doc(hidden)]
pub mod wasm;

pub use bicliques::{cluster_queries, count_bicliques, cover_bicliques, find_bicliques};
pub use buzz::find_buzz;
pub use distill::{distill, find_sections};
pub use error::{Error, Result};
pub use page::read_page;
pub use search::{Search, SearchResult};
pub use serp::read_results_page;
pub use storylines::find_storylines;
pub use threads::find_threads;
