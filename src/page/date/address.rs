//! The day or the month in the path of a page.

use std::ops::Range;

use super::TRIES;
use super::written::{Reader, leading_day, plausible};
use crate::time::Timestamp;

/// A day at the start of a folder or file name, or after a hyphen or underscore in one.
pub(super) fn day(path: &str) -> Option<Timestamp> {
    let starts = path.match_indices(['/', '-', '_']).map(|(at, _)| &path[at + 1..]);
    let mut in_figures = starts.take(TRIES).filter(|rest| !is_numbered_title(rest));
    in_figures.find_map(leading_day).or_else(|| with_named_month(path))
}

/// As in `2024/03/10-ways-to-see-an-otter`.
fn is_numbered_title(rest: &str) -> bool {
    let is_number = |folder: &str| folder.bytes().all(|byte| byte.is_ascii_digit());
    let mut folders = rest.split('/');
    folders.by_ref().take(2).all(is_number)
        && rest.find('/') == Some("2024".len())
        && folders.next().is_some_and(|name| name.contains(['-', '_']))
}

/// As in `/2024/mar/09/`.
fn with_named_month(path: &str) -> Option<Timestamp> {
    let folders: Vec<&str> = path.split('/').take(TRIES).collect();
    let mut dates = folders.windows(3).filter(|date| date[0].len() == 4 && date[2].len() <= 2);
    dates.find_map(|date| Reader::without_locale().in_text(&date.join("/")))
}

/// The month of `/2024/03/`, as blogs file their posts.
pub(super) fn month(path: &str) -> Option<Range<Timestamp>> {
    let folders: Vec<&str> = path.split('/').take(TRIES).collect();
    folders.windows(2).filter(|pair| pair[1].len() == 2).find_map(|pair| {
        let (year, month) = (pair[0].parse().ok()?, pair[1].parse().ok()?);
        let start = Timestamp::from_day(year, month, 1).filter(plausible)?;
        Some(start..Timestamp::from_day(year + month / 12, month % 12 + 1, 1)?)
    })
}
