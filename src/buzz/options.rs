//! The settings of buzz finding.

use serde::Deserialize;

use super::graph::STEPS;
use crate::limits::{Limit, at_least};
use crate::{Error, Result};

/// The `maxStories` option.
pub const STORIES: Limit = Limit::new(100, "stories");
/// The `maxTerms` option.
pub const TERMS: Limit = Limit::new(100, "terms in a story");

/// Which form of the method runs.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BuzzMethod {
    /// Compares the window with all that came before, and reports only what chance cannot explain.
    #[default]
    Screened,
    /// The paper's, made for billions of queries: compares each step with the one `lag` before it.
    Published,
}

/// Settings of `findBuzz`.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct BuzzOptions {
    /// The first day or instant of the window, in ISO 8601. Default: chosen from the dates.
    pub from: Option<String>,
    /// The last day or instant of the window, inclusive. Default: that of the latest result.
    pub to: Option<String>,
    /// The length of a time step. A story must buzz in every step. Default: the whole window.
    pub step_hours: Option<u32>,
    /// The most stories (the paper's K). Default 10.
    pub max_stories: usize,
    /// The most terms in a story (the paper's N). Default 8.
    pub max_terms: usize,
    /// Default `screened`.
    pub method: BuzzMethod,
    /// With `screened`, the fewest different headlines behind a story. Default 3.
    pub min_support: usize,
    /// With `screened`, the share of flaring terms that may be owed to chance. Default 0.05.
    pub significance: f64,
    /// With `published`, how many steps back the reference lies (the paper's r). Default 7.
    pub lag: usize,
}

impl Default for BuzzOptions {
    fn default() -> Self {
        Self {
            from: None,
            to: None,
            step_hours: None,
            max_stories: 10,
            max_terms: 8,
            method: BuzzMethod::default(),
            min_support: 3,
            significance: 0.05,
            lag: 7,
        }
    }
}

impl BuzzOptions {
    pub(super) fn validate(&self) -> Result<()> {
        at_least("options.stepHours", self.step_hours.unwrap_or(1) as usize, 1)?;
        at_least("options.maxStories", self.max_stories, 1)?;
        at_least("options.maxTerms", self.max_terms, 2)?;
        at_least("options.minSupport", self.min_support, 1)?;
        at_least("options.lag", self.lag, 1)?;
        STORIES.check("options.maxStories", self.max_stories)?;
        TERMS.check("options.maxTerms", self.max_terms)?;
        STEPS.check("options.lag", self.lag)?;
        if !(self.significance > 0.0 && self.significance <= 1.0) {
            return Err(Error::invalid("options.significance", "must be above 0 and at most 1"));
        }
        Ok(())
    }
}
