//! The signs of an advertisement that hold on any page.

use super::text::{self, Gap, Piece};

/// Parts of the addresses through which clicks on advertisements are counted.
const COUNTERS: [&str; 8] = [
    "/cbclk",
    "/aclk?",
    "/aclick?",
    "/pagead/",
    "/y.js?",
    "//yabs.yandex.",
    "/baidu.php?",
    "//ad.doubleclick.net/",
];
const LABELS: [&str; 17] = [
    "ad",
    "ads",
    "sponsored",
    "sponsored results",
    "sponsored products",
    "promoted",
    "anzeige",
    "gesponsert",
    "annonce",
    "sponsorisé",
    "anuncio",
    "patrocinado",
    "реклама",
    "广告",
    "sponsorizzato",
    "gesponsord",
    "スポンサー",
];

pub(super) fn is_counter(address: &str) -> bool {
    COUNTERS.iter().any(|part| address.contains(part))
}

/// Whether a line, in lower case, marks what it stands on as paid for.
pub(super) fn is_label(line: &str) -> bool {
    LABELS.contains(&line.split(['·', ':']).next().unwrap_or_default().trim())
}

pub(super) fn is_labelled(record: &[Piece]) -> bool {
    text::split(record, Gap::Line).any(|line| is_label(&text::join(line).to_lowercase()))
}
