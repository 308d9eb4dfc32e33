//! Turns the bytes of a page, or of any other text file, into text.

mod detect;
mod prescan;
mod spelling;

use std::borrow::Cow;

use encoding_rs::{Encoding, REPLACEMENT, UTF_8, UTF_16BE, UTF_16LE};

use crate::{Error, Result, limits};
use detect::Decoder;

const SNIFFED: usize = 512;
/// Text is UTF-16 if one in this many of its characters is ASCII, and as few say otherwise.
const ODDS: usize = 5;

/// Decodes a file as a browser decodes a page: by its byte-order mark, else by `content_type` (the
/// HTTP header it came with, if any), else by its `<meta>` or XML declaration, else by its look.
///
/// A stray byte becomes U+FFFD. A page always gets the likeliest encoding; any other file that
/// reads about as well in several is refused, with their names.
///
/// ```
/// let page = b"<meta charset=windows-1251>\xcc\xe8\xf0";
/// assert!(storylines::html::decode(page, None)?.ends_with("Мир"));
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn decode<'a>(bytes: &'a [u8], content_type: Option<&str>) -> Result<Cow<'a, str>> {
    let decoder: Decoder =
        &|encoding, bytes| Some(encoding.decode_without_bom_handling(bytes).0.into_owned());
    Ok(encoding_of(bytes, content_type, "bytes", decoder)?.decode(bytes).0)
}

/// The encoding that [`decode`] reads `bytes` in; an error names `field`.
pub(crate) fn encoding_of(
    bytes: &[u8],
    content_type: Option<&str>,
    field: &str,
    decoder: Decoder,
) -> Result<&'static Encoding> {
    limits::PAGE_BYTES.check(field, bytes.len())?;
    let refusal = |cause: &str| Error::invalid(field, format!("{cause}; save the file as UTF-8"));
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(refusal("UTF-32 is not supported"));
    }
    let certain = Encoding::for_bom(bytes)
        .map(|(encoding, _)| encoding)
        .or_else(|| in_header(content_type?))
        .or_else(|| unmarked_utf16(bytes));
    let is_markup = bytes.trim_ascii_start().starts_with(b"<")
        || content_type.is_some_and(|header| header.contains("html"));
    let encoding = match certain {
        Some(encoding) => encoding,
        // JSON or CSV may quote a page, but is not one.
        None if !is_markup && !bytes.is_ascii() && str::from_utf8(bytes).is_ok() => UTF_8,
        None => match prescan::declared(bytes) {
            Some(declared) if declared != UTF_8 => declared,
            _ if is_mostly_utf8(bytes) => UTF_8,
            // An editor that saves a page in a code page leaves its `<meta charset=utf-8>` as it was.
            declared => match detect::likeliest(bytes, decoder).as_slice() {
                [only] => only,
                several if is_markup || declared.is_some() => {
                    declared.or(several.first().copied()).unwrap_or(UTF_8)
                }
                [] => return Err(refusal("not text in any known encoding")),
                several => {
                    let names: Vec<&str> = several.iter().map(|known| known.name()).collect();
                    return Err(refusal(&format!("not UTF-8; could be {}", names.join(" or "))));
                }
            },
        },
    };
    if encoding == REPLACEMENT {
        return Err(refusal("browsers no longer read the encoding that is declared"));
    }
    Ok(encoding)
}

fn in_header(content_type: &str) -> Option<&'static Encoding> {
    content_type.split([';', ',']).find_map(|parameter| {
        let (name, value) = parameter.split_once('=')?;
        let label = value.trim().trim_matches(['"', '\'']);
        name.trim()
            .eq_ignore_ascii_case("charset")
            .then(|| Encoding::for_label(label.as_bytes()))?
    })
}

/// In UTF-16, every other byte of ASCII is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(SNIFFED)];
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let is_lopsided = even.max(odd) > (head.len() / 2 / ODDS).max(even.min(odd) * ODDS);
    is_lopsided.then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// A cut-off or stray byte does not make a file something else.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return true;
    }
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    sound > broken * 2
}
