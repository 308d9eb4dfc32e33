//! Knows a price tag, which marks a shop's card and is no snippet.

use super::text::{self, Piece};

const LONGEST_TAG: usize = 40;
const SIGNS: [char; 13] = ['$', '€', '£', '¥', '￥', '₹', '₽', '₩', '₺', '₫', '฿', '円', '元'];
const WORDS: [&str; 10] = ["eur", "usd", "gbp", "chf", "kr", "zł", "kč", "руб", "rp", "원"];

pub(super) fn is_price(line: &[Piece]) -> bool {
    let has = |test: &dyn Fn(&str) -> bool| line.iter().any(|piece| test(piece.text));
    let names_currency = |text: &str| {
        let mut words = text.split(|letter: char| !letter.is_alphabetic());
        text.contains(SIGNS)
            || words.any(|word| WORDS.iter().any(|known| word.eq_ignore_ascii_case(known)))
    };
    text::length(line) < LONGEST_TAG
        && has(&|text| text.bytes().any(|byte| byte.is_ascii_digit()))
        && has(&names_currency)
}
