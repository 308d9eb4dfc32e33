//! Limits on input that several operations share. A method's own limits stand beside it.

use std::fmt::Display;

use crate::{Error, Result};

/// The most of something that an operation accepts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limit {
    /// The largest accepted amount.
    pub most: usize,
    /// What is counted.
    pub unit: &'static str,
}

impl Limit {
    /// A limit of `most` times `unit`.
    pub const fn new(most: usize, unit: &'static str) -> Self {
        Self { most, unit }
    }

    /// Refuses an `amount` past the limit, naming `field`.
    pub fn check(self, field: impl Display, amount: usize) -> Result<()> {
        if amount <= self.most { Ok(()) } else { Err(self.exceeded(field)) }
    }

    /// The error for a `field` that is past the limit.
    pub fn exceeded(self, field: impl Display) -> Error {
        Error::Limit { field: field.to_string(), limit: self.most, unit: self.unit }
    }
}

/// Refuses a `value` below `least`, naming `field`.
pub(crate) fn at_least(field: &str, value: usize, least: usize) -> Result<()> {
    if value < least {
        return Err(Error::invalid(field, format!("must be at least {least}")));
    }
    Ok(())
}

/// One HTML page or other file.
pub const PAGE_BYTES: Limit = Limit::new(16_000_000, "bytes in a page");
/// The results of one search.
pub const RESULTS: Limit = Limit::new(50_000, "results");
/// A query.
pub const QUERY_BYTES: Limit = Limit::new(10_000, "bytes in a query");
/// A title, snippet or text.
pub const TEXT_BYTES: Limit = Limit::new(1_000_000, "bytes in a text");
/// All the titles, snippets and texts of one search.
pub const SEARCH_BYTES: Limit = Limit::new(20_000_000, "bytes of text in a search");
/// The vector of a result.
pub const VECTOR_LENGTH: Limit = Limit::new(8_192, "numbers in a vector");
/// The edges of a bipartite graph.
pub const EDGES: Limit = Limit::new(1_000_000, "edges");
