//! The calendars that dates are written in beside the Gregorian: Thailand's and Iran's.

use std::ops::RangeInclusive;

use super::scanner::is_thai;
use crate::time::{DAY, Timestamp};

/// Two-digit years from here up are in the 1900s, as in POSIX.
const CENTURY_PIVOT: i64 = 69;
const BUDDHIST_LEAD: i64 = 543;
/// From 1941, when the Thai year first began in January, to 2099.
const BUDDHIST_YEARS: RangeInclusive<i64> = 2484..=2642;
/// A lower two-digit year in Thai is likelier a Western one than a Buddhist one before 2000.
const FIRST_SHORT_BUDDHIST: i64 = 43;
/// Recent years of the Persian or of the Islamic calendar, both counted from the Hijra.
const HIJRI_YEARS: RangeInclusive<i64> = 1300..=1500;
/// The Islamic calendar passed this year in 2000, and the Persian will in 2041.
const LAST_PERSIAN_IN_FIGURES: i64 = 1420;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Year {
    Full(i64),
    /// Its last two digits.
    Short(i64),
}

/// How the month is written, which bears on the calendar.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    /// `2024-03-14`.
    Iso,
    Figures,
    NamedMonth,
    PersianMonth,
}

/// A calendar that the script of a date, or its locale, suggests.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Calendar {
    Buddhist,
    Persian,
}

impl Calendar {
    pub fn of_language(language: &str) -> Option<Self> {
        match language {
            "th" => Some(Self::Buddhist),
            "fa" | "ps" => Some(Self::Persian),
            _ => None,
        }
    }

    pub fn of_script(text: &str) -> Option<Self> {
        text.chars().find_map(|character| match character {
            _ if is_thai(character) => Some(Self::Buddhist),
            '۰'..='۹' => Some(Self::Persian),
            _ => None,
        })
    }
}

/// The day that a date stands for, unless it does not exist or its calendar cannot be told.
pub(super) fn day(
    (year, month, day): (Year, i64, i64),
    notation: Notation,
    suggested: Option<Calendar>,
) -> Option<Timestamp> {
    let is_persian = suggested == Some(Calendar::Persian);
    match (year, notation) {
        (Year::Full(year), Notation::PersianMonth) => persian_day(year, month, day),
        (Year::Short(_), Notation::PersianMonth) => None,
        (Year::Short(_), Notation::Figures) if is_persian => None,
        (Year::Full(year), Notation::Figures | Notation::Iso)
            if HIJRI_YEARS.contains(&year) && (is_persian || notation == Notation::Figures) =>
        {
            persian_day(year, month, day).filter(|_| is_persian && year <= LAST_PERSIAN_IN_FIGURES)
        }
        _ => Timestamp::from_day(gregorian_year(year, notation, suggested)?, month, day),
    }
}

/// The year of a date whose months are the Gregorian ones.
pub(super) fn gregorian_year(
    year: Year,
    notation: Notation,
    suggested: Option<Calendar>,
) -> Option<i64> {
    let is_buddhist = suggested == Some(Calendar::Buddhist);
    Some(match year {
        _ if notation == Notation::PersianMonth => return None,
        // In ISO 8601, 2500-01-01 is likelier a stand-in for "never".
        Year::Full(year)
            if BUDDHIST_YEARS.contains(&year) && (is_buddhist || notation != Notation::Iso) =>
        {
            year - BUDDHIST_LEAD
        }
        Year::Full(year) => year,
        Year::Short(year) if is_buddhist && year >= FIRST_SHORT_BUDDHIST => {
            2500 + year - BUDDHIST_LEAD
        }
        Year::Short(year) => year + if year < CENTURY_PIVOT { 2000 } else { 1900 },
    })
}

/// By the cycle of 33 years, which agrees with the observed equinox throughout [`HIJRI_YEARS`].
fn persian_day(year: i64, month: i64, day: i64) -> Option<Timestamp> {
    /// The days from the start of the calendar to 1970-01-01.
    const UNIX_EPOCH: i64 = 492_268;
    let new_year = |year: i64| 365 * (year - 1) + (8 * year + 21) / 33;
    // Six months of 31 days are followed by months of 30, and the last takes what is left.
    let start = |month: i64| new_year(year) + 30 * (month - 1) + (month - 1).min(6);
    let end = start(month + 1).min(new_year(year + 1));
    let exists = HIJRI_YEARS.contains(&year)
        && (1..=12).contains(&month)
        && (1..=end - start(month)).contains(&day);
    exists.then(|| Timestamp((start(month) + day - 1 - UNIX_EPOCH) * DAY))
}
