//! Whether `3/4/2024` has the day or the month first.

use super::grammar::{self, Form};
use super::scanner::Scanner;

/// How many numbers with a slash or a hyphen are looked at for other dates.
const MOST_TRIED: usize = 500;
/// Countries whose domains are mostly sold abroad, and those that write the year first or use both orders.
#[rustfmt::skip]
const UNTELLING_DOMAINS: [&str; 28] = [
    "ac", "ag", "ai", "am", "ca", "cc", "cn", "co", "fm", "gg", "hu", "im", "io", "ir", "jp", "kr",
    "la", "lt", "ly", "me", "mn", "nu", "sh", "so", "to", "tv", "tw", "ws",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    DayFirst,
    MonthFirst,
}

impl Order {
    /// Plain `en` settles nothing: engines send it to London and to New York alike.
    pub fn of_locale(locale: &str) -> Option<Self> {
        let locale = locale.trim().to_ascii_lowercase();
        let mut subtags = locale.split(['-', '_']);
        let language = subtags.next().filter(|language| matches!(language.len(), 2 | 3))?;
        match (language, subtags.find(|subtag| subtag.len() == 2)) {
            ("en", Some("us" | "ph")) | ("fil", _) => Some(Self::MonthFirst),
            ("en", None | Some("ca")) | ("es", Some("us")) => None,
            ("zh" | "ja" | "ko" | "hu" | "lt" | "mn" | "fa" | "und", _) => None,
            _ => Some(Self::DayFirst),
        }
    }

    /// That of the country that a host name ends in.
    pub fn of_host(host: &str) -> Option<Self> {
        match host.trim_end_matches('.').rsplit_once('.')?.1 {
            "us" | "ph" | "gov" | "edu" | "mil" => Some(Self::MonthFirst),
            domain if UNTELLING_DOMAINS.contains(&domain) => None,
            domain => matches!(domain.as_bytes(), [b'a'..=b'z', _]).then_some(Self::DayFirst),
        }
    }

    /// The one that dates such as `14/03/2024` show, unless others in the text contradict them.
    pub fn shown_in(text: &str) -> Option<Self> {
        let words = text.split(|next: char| !next.is_ascii_digit() && !matches!(next, '/' | '-'));
        let figures =
            words.filter(|word| word.len() >= "1/1/24".len() && word.contains(['/', '-']));
        let mut orders = figures.take(MOST_TRIED).filter_map(|word| {
            let mut scanner = Scanner(word);
            // A telephone number may look like a date with hyphens and a short year.
            match grammar::date(&mut scanner, word.contains('/'))?.form {
                _ if !scanner.0.is_empty() => None,
                Form::Unordered { first: 13..=31, second: 1..=12, .. } => Some(Self::DayFirst),
                Form::Unordered { first: 1..=12, second: 13..=31, .. } => Some(Self::MonthFirst),
                _ => None,
            }
        });
        orders.next().filter(|&first| orders.all(|order| order == first))
    }
}
