//! The ways to write a date.

use super::calendar::{Calendar, Notation, Year};
use super::clock::time_of_day;
use super::scanner::{Scanner, is_thai};
use super::vocabulary::{Meaning, Unit};

/// Four digits outside this range, beside the name of a month, count something else.
const YEARS: std::ops::RangeInclusive<i64> = 1000..=2999;
const LONGEST_WEEKDAY: usize = 12;

/// What a text says, before anything is assumed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Day {
        year: Year,
        month: Month,
        day: i64,
    },
    /// `3/4/2024`: a day and a month in either order.
    Unordered {
        year: Year,
        first: i64,
        second: i64,
    },
    Yearless {
        month: Month,
        day: i64,
    },
    Month {
        year: Year,
        month: Month,
    },
    Ago(i64, Unit),
    /// "Yesterday".
    DaysBack(i64),
}

/// A month's number, and how it is written.
pub(super) type Month = (i64, Notation);

/// A date, and the seconds after midnight UTC if a time is given.
#[derive(Debug, Clone, Copy)]
pub(super) struct Written {
    pub form: Form,
    pub time: Option<i64>,
    /// The one that its script suggests.
    pub calendar: Option<Calendar>,
}

/// Reads the date at the front of the text. Only a text that is `alone` in its field may use the
/// forms that elsewhere are versions and lengths: `1.2.24`, `5m`.
pub(super) fn date(s: &mut Scanner, alone: bool) -> Option<Written> {
    let text = s.0;
    let form = s.attempt(|s| relative(s, alone)).or_else(|| s.attempt(|s| absolute(s, alone)))?;
    let calendar = Calendar::of_script(&text[..text.len() - s.0.len()]);
    if let Form::Ago(..) = form {
        return Some(Written { form, time: None, calendar });
    }
    s.attempt(aside);
    let time = s.attempt(time_of_day);
    // C and Twitter put the year last: "Thu Mar 14 10:00:00 UTC 2024".
    if let (Form::Yearless { month, day }, Some(_)) = (form, time)
        && let Some(year) = s.attempt(full_year)
    {
        return Some(Written { form: Form::Day { year, month, day }, time, calendar });
    }
    Some(Written { form, time, calendar })
}

fn relative(s: &mut Scanner, alone: bool) -> Option<Form> {
    if let Some(days) = s.word(|m| if let Meaning::DaysBack(days) = m { Some(days) } else { None })
    {
        return Some(Form::DaysBack(days));
    }
    let marked_before = s.skip(Meaning::Since);
    s.skip(Meaning::Joiner);
    let count = s.number(3).map(|number| number.value);
    let terse = alone && count.is_some() && s.is_glued() && s.0.is_ascii();
    let is_one = count.is_none() && s.skip(Meaning::One);
    s.mark("'’");
    let (times, unit) = s.word(|meaning| match meaning {
        Meaning::Unit(unit) => Some((1, unit)),
        Meaning::Two(unit) => Some((2, unit)),
        _ => None,
    })?;
    let counted = count.is_some() || is_one;
    let marked_after = s.attempt(closing_mark).is_some();
    if !counted {
        s.skip(Meaning::One);
    }
    (marked_before || marked_after || terse).then(|| Form::Ago(count.unwrap_or(times), unit))
}

fn closing_mark(s: &mut Scanner) -> Option<()> {
    s.mark(".");
    s.skip(Meaning::Joiner);
    s.skip(Meaning::Ago).then_some(())
}

fn absolute(s: &mut Scanner, alone: bool) -> Option<Form> {
    if s.skip(Meaning::Weekday) {
        s.mark(".");
        s.mark(",،");
    }
    s.skip(Meaning::DayWord);
    s.attempt(east_asian)
        .or_else(|| s.attempt(year_first))
        .or_else(|| s.attempt(|s| numeric(s, alone)))
        .or_else(|| s.attempt(|s| day_first(s, alone)))
        .or_else(|| s.attempt(month_first))
}

/// `2024年3月14日`, `3월 14일`, `令和6年3月14日`.
fn east_asian(s: &mut Scanner) -> Option<Form> {
    let era = era(s);
    let mut part =
        |digits, marks| s.attempt(|s| s.number(digits).filter(|_| s.mark(marks).is_some()));
    let (year, month, day) = (part(4, "年년"), part(2, "月월")?, part(2, "日号號일"));
    let year = year.filter(|year| year.digits == 4 || era.is_some());
    let year = year.map(|year| Year::Full(year.value + era.unwrap_or(0)));
    assemble(year, (month.value, Notation::NamedMonth), day.map(|day| day.value))
}

/// `2024-03-14`, `2024. 3. 14.`, `2024 Mar 14`.
fn year_first(s: &mut Scanner) -> Option<Form> {
    let digits = s.exactly(4)?;
    let (year, separator) = (Year::Full(digits), s.mark("-/."));
    if let Some(month) = month_name(s).filter(|_| YEARS.contains(&digits)) {
        let day = s.attempt(|s| {
            s.mark("-/");
            s.number(2)
        });
        return assemble(Some(year), month, day.map(|day| day.value));
    }
    let month = s.number(2)?.value;
    (s.mark("-/.")? == separator?).then_some(())?;
    let day = s.number(2)?.value;
    if separator == Some('.') {
        s.mark(".");
    }
    let notation = if separator == Some('-') { Notation::Iso } else { Notation::Figures };
    Some(Form::Day { year, month: (month, notation), day })
}

/// `14.03.2024`, `3/14/24`.
fn numeric(s: &mut Scanner, alone: bool) -> Option<Form> {
    let (first, separator, second) = (s.number(2)?.value, s.mark("-/.")?, s.number(2)?.value);
    (s.mark("-/.")? == separator).then_some(())?;
    let year = s.attempt(full_year).or_else(|| alone.then(|| short_year(s))?)?;
    // No locale that writes dots puts the month first.
    Some(if separator == '.' && second <= 12 {
        Form::Day { year, month: (second, Notation::Figures), day: first }
    } else {
        Form::Unordered { year, first, second }
    })
}

/// `14 March 2024`, `14-Mar-24`, `14 de marzo`.
fn day_first(s: &mut Scanner, alone: bool) -> Option<Form> {
    let day = s.number(2)?.value;
    s.mark(".-/");
    let in_thai = s.0.trim_start().starts_with(is_thai);
    s.skip(Meaning::Filler);
    s.skip(Meaning::Filler);
    let month = month_name(s).or_else(|| s.attempt(numbered_month))?;
    // Thai marks a short year by nothing, even within a text: `15 มี.ค. 67`.
    let bare_year = |s: &mut Scanner| {
        short_year(s).filter(|_| in_thai && s.mark(":.").is_none() || alone && s.0.is_empty())
    };
    assemble(s.attempt(closing_year).or_else(|| s.attempt(bare_year)), month, Some(day))
}

/// `March 14th, 2024`, `Feb 8 '12`, `March 2024`.
fn month_first(s: &mut Scanner) -> Option<Form> {
    let month = month_name(s)?;
    let day = s.attempt(|s| {
        s.mark("-");
        s.number(2)
    });
    if day.is_some() && s.is_glued() {
        s.skip(Meaning::Filler);
    }
    assemble(s.attempt(closing_year), month, day.map(|day| day.value))
}

fn assemble(year: Option<Year>, month: Month, day: Option<i64>) -> Option<Form> {
    match (year, day) {
        (Some(year), Some(day)) => Some(Form::Day { year, month, day }),
        (Some(year), None) => Some(Form::Month { year, month }),
        (None, Some(day)) => Some(Form::Yearless { month, day }),
        (None, None) => None,
    }
}

fn month_name(s: &mut Scanner) -> Option<Month> {
    let month = s.word(|meaning| match meaning {
        Meaning::Month(month) => Some((month, Notation::NamedMonth)),
        Meaning::PersianMonth(month) => Some((month, Notation::PersianMonth)),
        _ => None,
    })?;
    s.mark(".");
    s.skip(Meaning::MonthWord);
    Some(month)
}

/// Vietnamese: `tháng 3`.
fn numbered_month(s: &mut Scanner) -> Option<Month> {
    s.skip(Meaning::MonthWord).then_some(())?;
    Some((s.number(2)?.value, Notation::NamedMonth))
}

fn closing_year(s: &mut Scanner) -> Option<Year> {
    let mark = s.mark(",،-/");
    let is_short = s.mark("'’").is_some() || matches!(mark, Some('-' | '/')) && s.is_glued();
    s.skip(Meaning::Filler);
    let year = s.attempt(full_year).or_else(|| is_short.then(|| short_year(s))?)?;
    if s.skip(Meaning::YearWord) {
        s.mark(".");
    }
    Some(year)
}

/// What the name of an era adds to its years.
fn era(s: &mut Scanner) -> Option<i64> {
    s.word(|meaning| if let Meaning::Era(lead) = meaning { Some(lead) } else { None })
}

fn full_year(s: &mut Scanner) -> Option<Year> {
    s.exactly(4).filter(|year| YEARS.contains(year)).map(Year::Full)
}

fn short_year(s: &mut Scanner) -> Option<Year> {
    s.exactly(2).map(Year::Short)
}

/// A weekday in brackets, as in `2013年3月2日 (六) 11:19`.
fn aside(s: &mut Scanner) -> Option<()> {
    s.mark("(（")?;
    let (end, bracket) =
        s.0.char_indices().take(LONGEST_WEEKDAY).find(|(_, c)| !c.is_alphabetic())?;
    s.0 = &s.0[end + bracket.len_utf8()..];
    matches!(bracket, ')' | '）').then_some(())
}
