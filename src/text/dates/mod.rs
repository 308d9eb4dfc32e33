//! Dates as people write them: "14 March 2024", "3/14/2024", "vor 3 Tagen", "2小时前".
//!
//! The grammar says what a text spells out, in any language of the vocabulary. A `DateReader`
//! then supplies what it leaves unsaid: the present, the calendar, and the order of day and month.

mod calendar;
mod clock;
mod grammar;
mod order;
mod reader;
mod scanner;
mod vocabulary;

use serde::Deserialize;

pub(crate) use order::Order;
pub(crate) use reader::DateReader;

use crate::{Result, limits};

/// What a written date may leave unsaid.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct DateOptions {
    /// The time that relative dates count back from, in ISO 8601.
    pub now: Option<String>,
    /// A BCP 47 tag that settles the order of day and month, and the calendar of a date in figures.
    pub locale: Option<String>,
}

/// Reads a text that is one date, and writes it in ISO 8601. `None` if it is none, or ambiguous.
///
/// ```
/// use storylines::text::dates::{DateOptions, read_date};
///
/// let options = DateOptions { now: Some("2024-03-14".into()), locale: None };
/// assert_eq!(read_date("vor 3 Tagen", &options)?.as_deref(), Some("2024-03-11"));
/// assert_eq!(read_date("3/4/2024", &options)?, None);
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn read_date(text: &str, options: &DateOptions) -> Result<Option<String>> {
    limits::TEXT_BYTES.check("text", text.len())?;
    let reader = DateReader::new(options.locale.as_deref()).at(options.now.as_deref())?;
    Ok(reader.read(text))
}
