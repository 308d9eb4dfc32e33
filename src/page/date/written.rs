//! Reads the day out of a value, an element or a line of one page.

use std::ops::Range;

use url::Url;

use crate::page::metadata::Metadata;
use crate::page::outline::{Node, Outline};
use crate::text::clip;
use crate::text::dates::{DateReader, Order};
use crate::time::{DAY, Timestamp};

/// Days outside these years are placeholders, or not dates at all.
const YEARS: Range<i64> = 1991..2100;
/// A longer line is a sentence that mentions a date, not a byline.
pub(super) const BYLINE_BYTES: usize = 160;
const VALUE_ATTRIBUTES: [&str; 6] =
    ["datetime", "content", "title", "data-date", "data-datetime", "data-timestamp"];

#[derive(Clone, Copy)]
pub(super) struct Reader(DateReader);

impl Reader {
    /// The page's other dates settle the order of day and month; else its language or its country.
    pub fn new(outline: &Outline, metadata: &Metadata, url: &Url) -> Self {
        let tagged = metadata.tag("og:locale");
        let locale = metadata.language.filter(|tag| !tag.is_empty()).or(tagged.as_deref());
        let by_locale = locale.and_then(Order::of_locale);
        let by_country = url.domain().and_then(Order::of_host);
        // Templates say `en-US` wherever they are used.
        let by_habit =
            by_locale.filter(|&order| order == Order::DayFirst).or(by_country).or(by_locale);
        Self(DateReader::new(locale).in_order(Order::shown_in(&outline.text).or(by_habit)))
    }

    pub fn without_locale() -> Self {
        Self(DateReader::new(None))
    }

    pub fn in_attributes(self, node: &Node) -> Option<Timestamp> {
        let mut values = VALUE_ATTRIBUTES.into_iter().filter_map(|name| node.attribute(name));
        values.find_map(|value| self.in_value(value))
    }

    /// A value meant for machines. The day is taken as written, whatever zone follows it.
    pub fn in_value(self, value: &str) -> Option<Timestamp> {
        let value = value.trim();
        leading_day(value).or_else(|| in_long_number(value)).or_else(|| self.in_text(value))
    }

    /// A text that is a date and nothing else, which may be written more tersely.
    pub fn in_field(self, text: &str) -> Option<Timestamp> {
        self.0.read(text).and_then(|date| leading_day(&date))
    }

    pub fn in_text(self, text: &str) -> Option<Timestamp> {
        self.0.find_day(clip(text, BYLINE_BYTES)).filter(plausible)
    }
}

pub(super) fn plausible(day: &Timestamp) -> bool {
    YEARS.contains(&day.day().0)
}

/// Reads `2024-03-09`, `2024/3/9` or `20240309`, when no digit follows.
pub(super) fn leading_day(text: &str) -> Option<Timestamp> {
    let mut numbers = text.split(|c: char| !c.is_ascii_digit());
    let fields = match numbers.next()? {
        packed if packed.len() == 8 => [&packed[..4], &packed[4..6], &packed[6..]],
        year => [year, numbers.next()?, numbers.next()?],
    };
    let [year, month, day] = fields.map(|field| field.parse().ok());
    Timestamp::from_day(year?, month?, day?).filter(plausible)
}

/// Reads `20240309143000`, or the seconds or milliseconds since 1970.
fn in_long_number(value: &str) -> Option<Timestamp> {
    match (value.len(), value.as_bytes().first()?) {
        _ if !value.bytes().all(|byte| byte.is_ascii_digit()) => None,
        (12 | 14, _) => leading_day(&value[..8]),
        (10 | 13, b'1') => {
            value[..10].parse().ok().map(|seconds: i64| Timestamp(seconds / DAY * DAY))
        }
        _ => None,
    }
}
