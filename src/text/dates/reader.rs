//! Finds written dates in text and settles what they leave unsaid.

use super::calendar::{self, Calendar, Notation, Year};
use super::grammar::{self, Form, Month, Written};
use super::order::Order;
use super::scanner::{Scanner, digit, is_space, is_spaced_letter};
use super::vocabulary::Unit;
use crate::time::{DAY, Timestamp};
use crate::{Error, Result};

/// How far into a text [`DateReader::find`] looks, in characters.
const SEARCHED: usize = 1000;
/// The 29th of February comes round within this many years.
const LEAP_CYCLE: i64 = 8;
/// The Persian year that begins in March of a Gregorian one is behind it by this much.
const PERSIAN_LAG: i64 = 621;

/// Reads dates into ISO 8601, as precisely as they are written: `2024`, `2024-03`, `2024-03-14`
/// or `2024-03-14T09:30:00Z`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct DateReader {
    now: Option<Timestamp>,
    order: Option<Order>,
    calendar: Option<Calendar>,
}

impl DateReader {
    /// A reader for a BCP 47 locale. Until told the time, it gives no date for "yesterday".
    pub fn new(locale: Option<&str>) -> Self {
        let language = locale.and_then(|locale| locale.trim().split(['-', '_']).next());
        let calendar = language.and_then(|code| Calendar::of_language(&code.to_ascii_lowercase()));
        Self { now: None, order: locale.and_then(Order::of_locale), calendar }
    }

    /// Takes another order of day and month than the locale's.
    pub fn in_order(self, order: Option<Order>) -> Self {
        Self { order, ..self }
    }

    /// Counts relative dates back from the caller's `options.now`.
    pub fn at(self, now: Option<&str>) -> Result<Self> {
        let invalid =
            || Error::invalid("options.now", "not an ISO 8601 date, such as 2024-03-14T09:30:00Z");
        let now = now.map(|now| Timestamp::parse(now).ok_or_else(invalid)).transpose()?;
        Ok(Self { now, ..self })
    }

    /// Reads a text that is one date and nothing else.
    pub fn read(&self, text: &str) -> Option<String> {
        let text = text.trim_matches(is_space);
        if matches!(text.len(), 4 | 7) && Timestamp::parse(text).is_some() {
            return Some(text.to_owned());
        }
        let mut scanner = Scanner(text);
        if let (8, Some(packed)) = (text.len(), scanner.exactly(8)) {
            let date = (Year::Full(packed / 10_000), packed / 100 % 100, packed % 100);
            return Some(calendar::day(date, Notation::Iso, self.calendar)?.to_string());
        }
        let written = grammar::date(&mut scanner, true)?;
        let rest = scanner.0.trim_start_matches(['.', ' ']);
        // JavaScript and mail add the name of the zone in brackets.
        let is_whole = rest.is_empty()
            || written.time.is_some() && rest.starts_with('(') && rest.ends_with(')');
        is_whole.then(|| self.settle(written))?
    }

    /// Takes a date off the front of a text: the date, if it can be settled, and the rest.
    pub fn split<'a>(&self, text: &'a str) -> Option<(Option<String>, &'a str)> {
        let mut scanner = Scanner(text);
        let written = grammar::date(&mut scanner, false)?;
        Some((self.settle(written), scanner.0))
    }

    /// The first date in a short text such as a byline. Forms that prose is full of ("May 5",
    /// "today", "March 2024") do not count.
    pub fn find(&self, text: &str) -> Option<String> {
        starts(text).find_map(|rest| {
            let written = grammar::date(&mut Scanner(rest), false)?;
            let is_firm =
                matches!(written.form, Form::Day { .. } | Form::Unordered { .. } | Form::Ago(..));
            is_firm.then(|| self.settle(written))?
        })
    }

    /// The first day in a byline, as it is written, whatever time and zone follow.
    pub fn find_day(&self, text: &str) -> Option<Timestamp> {
        starts(text).find_map(|rest| {
            let written = grammar::date(&mut Scanner(rest), has_short_year(rest))?;
            let is_firm = matches!(written.form, Form::Day { .. } | Form::Unordered { .. });
            is_firm.then(|| self.start(written))?
        })
    }

    fn settle(&self, written: Written) -> Option<String> {
        if let Form::Month { year, month: (month, notation) } = written.form {
            let year = calendar::gregorian_year(year, notation, written.calendar)?;
            return Timestamp::from_day(year, month, 1).map(|_| format!("{year:04}-{month:02}"));
        }
        let instant = Timestamp(self.start(written)?.0 + written.time.unwrap_or(0));
        (0..=9999).contains(&instant.day().0).then(|| instant.to_string())
    }

    /// The instant of a date, less its time of day.
    fn start(&self, written: Written) -> Option<Timestamp> {
        let suggested = written.calendar.or(self.calendar);
        match written.form {
            Form::Day { year, month: (month, notation), day } => {
                calendar::day((year, month, day), notation, suggested)
            }
            Form::Unordered { year, first, second } => self.ordered(year, first, second, suggested),
            Form::Yearless { month, day } => self.latest(month, day),
            Form::Ago(count, unit) => self.before_now(count, unit),
            Form::DaysBack(days) => self.before_now(days, Unit::Days(1)),
            Form::Month { .. } => None,
        }
    }

    fn ordered(
        &self,
        year: Year,
        first: i64,
        second: i64,
        suggested: Option<Calendar>,
    ) -> Option<Timestamp> {
        let [day_first, month_first] = [(year, second, first), (year, first, second)]
            .map(|date| calendar::day(date, Notation::Figures, suggested));
        if day_first.is_none() || month_first.is_none() || first == second {
            return day_first.or(month_first);
        }
        if self.order? == Order::DayFirst { day_first } else { month_first }
    }

    /// The last such day that has begun somewhere on Earth.
    fn latest(&self, (month, notation): Month, day: i64) -> Option<Timestamp> {
        let tomorrow = Timestamp(self.now?.0 + DAY);
        let year =
            tomorrow.day().0 - if notation == Notation::PersianMonth { PERSIAN_LAG } else { 0 };
        let mut days = (0..=LEAP_CYCLE).filter_map(|back| {
            calendar::day((Year::Full(year - back), month, day), notation, None)
        });
        days.find(|&day| day <= tomorrow)
    }

    fn before_now(&self, count: i64, unit: Unit) -> Option<Timestamp> {
        let now = self.now?;
        match unit {
            Unit::Seconds(seconds) => Some(Timestamp(now.0 - count * seconds)),
            Unit::Days(days) => Some(Timestamp((now.0.div_euclid(DAY) - count * days) * DAY)),
            Unit::Months(months) => {
                let (year, month, day) = now.day();
                let index = year * 12 + month - 1 - count * months;
                let (year, month) = (index.div_euclid(12), index.rem_euclid(12) + 1);
                (1..=day).rev().find_map(|day| Timestamp::from_day(year, month, day))
            }
        }
    }
}

/// The text from the start of each word or number on.
fn starts(text: &str) -> impl Iterator<Item = &str> {
    let mut previous = ' ';
    text.char_indices().take(SEARCHED).filter_map(move |(start, letter)| {
        let is_inside = is_spaced_letter(previous) || digit(previous).is_some();
        previous = letter;
        (!is_inside && letter.is_alphanumeric()).then(|| &text[start..])
    })
}

/// `09.03.24` and `3/9/24` are dates even in a line of text, where `9.3.24` may be a version.
fn has_short_year(text: &str) -> bool {
    let length = text.bytes().take_while(|byte| byte.is_ascii_digit() || b"./".contains(byte));
    let figures = text[..length.count()].trim_end_matches('.');
    figures.matches('/').count() == 2 || figures.split('.').map(str::len).eq([2, 2, 2])
}
