//! Tells an undeclared encoding: a sample is decoded in each, and the least surprising text wins.
//!
//! Firefox's detector, chardetng, would add 168 kB to the gzipped wasm, nearly all of it the
//! tables of decoders that the host has already.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::spelling::*;

/// Decodes bytes, if it knows the encoding.
pub(crate) type Decoder<'a> = &'a dyn Fn(&'static Encoding, &[u8]) -> Option<String>;

const SAMPLE_BYTES: usize = 2000;
/// Of a word with a long run of ASCII, so much is kept before the first other byte.
const LEAD_IN: usize = 2;
/// Another reading within this many bits of the best is about as likely.
const DOUBT: f32 = 2.0;
/// In a picture or an archive, more than one byte in this many is a control code.
const CONTROLS_ONE_IN: usize = 25;
const MOST_NAMED: usize = 4;
/// In UTF-8 that is mostly ASCII, what a stray byte and a character cost.
const STRAY_BYTE: f32 = 14.0;
const WESTERN_CHARACTER: f32 = -14.0;
const OTHER_CHARACTER: f32 = 12.0;

/// Each with how rare it is, in bits, and what is written in it.
static CANDIDATES: [(&Encoding, f32, &[Spelling]); 19] = [
    (WINDOWS_1252, 0.0, WESTERN),
    (encoding_rs::WINDOWS_1251, 2.0, CYRILLIC),
    (encoding_rs::GBK, 2.0, &[SIMPLIFIED_CHINESE, TRADITIONAL_CHINESE]),
    (encoding_rs::SHIFT_JIS, 2.0, &[JAPANESE]),
    (encoding_rs::EUC_KR, 2.0, &[KOREAN]),
    (encoding_rs::BIG5, 3.0, &[TRADITIONAL_CHINESE]),
    (encoding_rs::WINDOWS_1250, 3.0, CENTRAL_EUROPEAN),
    (encoding_rs::WINDOWS_1254, 3.0, &[TURKISH]),
    (encoding_rs::WINDOWS_1256, 4.0, &[ARABIC]),
    (encoding_rs::WINDOWS_874, 4.0, &[THAI]),
    (encoding_rs::WINDOWS_1253, 5.0, &[GREEK]),
    (encoding_rs::WINDOWS_1255, 5.0, &[HEBREW]),
    (encoding_rs::WINDOWS_1257, 6.0, BALTIC),
    (encoding_rs::ISO_8859_2, 6.0, CENTRAL_EUROPEAN),
    (encoding_rs::EUC_JP, 6.0, &[JAPANESE]),
    (encoding_rs::MACINTOSH, 6.0, WESTERN),
    (encoding_rs::KOI8_U, 7.0, CYRILLIC),
    (encoding_rs::IBM866, 7.0, CYRILLIC),
    (UTF_8, 0.0, &[]),
];

/// The encodings that `bytes` may well be in, the likeliest first. None, if they are not text.
pub(super) fn likeliest(bytes: &[u8], decoder: Decoder) -> Vec<&'static Encoding> {
    if is_binary(&bytes[..bytes.len().min(SAMPLE_BYTES)]) {
        return Vec::new();
    }
    let sample = sample(bytes);
    let mut readings: Vec<(f32, &Encoding, String)> = Vec::new();
    for &(encoding, rarity, spellings) in &CANDIDATES {
        let Some(text) = decoder(encoding, &sample) else { continue };
        let costs = spellings.iter().map(|spelling| spelling.surprise(&text));
        let bits = rarity + costs.reduce(f32::min).unwrap_or_else(|| as_damaged_utf8(&text));
        let place = readings.partition_point(|(other, ..)| *other <= bits);
        readings.insert(place, (bits, encoding, text));
    }
    let Some((least, best, text)) = readings.first() else { return Vec::new() };
    let is_rival = |(bits, _, other): &&(f32, _, String)| *bits < least + DOUBT && other != text;
    let rivals = readings.iter().filter(is_rival).map(|(_, encoding, _)| *encoding);
    let likely: Vec<_> = [*best].into_iter().chain(rivals).take(MOST_NAMED).collect();
    // Western text has too few accents to rule out much, so it has the benefit of the doubt.
    match likely.iter().find(|&&encoding| encoding == WINDOWS_1252 || encoding == UTF_8) {
        Some(usual) => vec![usual],
        None => likely,
    }
}

/// Exports pad text with zeros, and terminals colour it with escapes.
fn is_binary(head: &[u8]) -> bool {
    let controls = head.iter().filter(|byte| matches!(byte, 1..=8 | 0x0e..=0x19 | 0x1c..=0x1f));
    controls.count() * CONTROLS_ONE_IN > head.len()
}

/// The first words that are not all ASCII. No byte below `0` is ever part of a longer character.
fn sample(bytes: &[u8]) -> Vec<u8> {
    let mut sample = Vec::new();
    for word in bytes.split(|&byte| byte < b'0') {
        if let Some(first) = word.iter().position(|byte| !byte.is_ascii()) {
            let room = SAMPLE_BYTES.saturating_sub(sample.len());
            sample.extend(word[first.saturating_sub(LEAD_IN)..].iter().take(room).chain(b" "));
        }
        if sample.len() >= SAMPLE_BYTES {
            break;
        }
    }
    sample
}

/// Other encodings seldom form the UTF-8 of an accent or a quotation mark by chance.
fn as_damaged_utf8(text: &str) -> f32 {
    let cost = |character: char| match character {
        char::REPLACEMENT_CHARACTER => STRAY_BYTE,
        _ if character.is_ascii() => ASCII,
        '\u{a0}'..='ÿ' | '‐'..='€' => WESTERN_CHARACTER,
        _ => OTHER_CHARACTER,
    };
    text.chars().map(cost).sum()
}
