//! The encoding that a page declares, by the HTML standard's
//! [prescan](https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding).

use encoding_rs::{Encoding, WINDOWS_1252, X_USER_DEFINED};
use memchr::memmem;

/// The standard's prescan reads this far.
const PRESCANNED: usize = 1024;
/// A browser's parser then starts over at any later `<meta>`, unless that is text in a script.
const PARSED: usize = 65_536;

pub(super) fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = bytes[..bytes.len().min(PARSED)].to_ascii_lowercase();
    let encoding = in_meta(&head).or_else(|| in_xml_declaration(&head))?;
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    Some(match encoding {
        _ if encoding == X_USER_DEFINED => WINDOWS_1252,
        _ if encoding.name().starts_with("UTF") => encoding.output_encoding(),
        _ => encoding,
    })
}

fn in_meta(head: &[u8]) -> Option<&'static Encoding> {
    let mut cursor = Cursor(head);
    let mut script_end = 0;
    loop {
        cursor.until(|byte| byte == b'<')?;
        let at = head.len() - cursor.0.len();
        match cursor.0[1..] {
            _ if (PRESCANNED..script_end).contains(&at) => cursor.0 = &head[script_end..],
            // The dashes that open a comment may also close it.
            [b'!', b'-', b'-', ..] => cursor.0 = &cursor.0[memmem::find(cursor.0, b"-->")?..],
            [b'm', b'e', b't', b'a', next, ..] if next == b'/' || is_space(next) => {
                cursor.0 = &cursor.0["<meta".len()..];
                if let Some(encoding) = cursor.meta() {
                    return Some(encoding);
                }
            }
            [b'a'..=b'z', ..] | [b'/', b'a'..=b'z', ..] => {
                if cursor.until(ends_bare_value)? == b"<script" && at >= script_end {
                    let length = memmem::find(&head[at..], b"</script");
                    script_end = length.map_or(head.len(), |length| at + length);
                }
                while cursor.attribute().is_some() {}
            }
            [b'!' | b'/' | b'?', ..] => _ = cursor.until(|byte| byte == b'>')?,
            _ => cursor.0 = &cursor.0[1..],
        }
    }
}

fn in_xml_declaration(head: &[u8]) -> Option<&'static Encoding> {
    let declaration = Cursor(head.strip_prefix(b"<?xml")?).until(|byte| byte == b'>')?;
    after_key(declaration, b"encoding")
}

/// The encoding named after `key=`, as in `text/html; charset=gbk`.
fn after_key(text: &[u8], key: &[u8]) -> Option<&'static Encoding> {
    let value = memmem::find_iter(text, key)
        .find_map(|at| text[at + key.len()..].trim_ascii_start().strip_prefix(b"="))?;
    Encoding::for_label(match value.trim_ascii_start() {
        [quote @ (b'"' | b'\''), rest @ ..] => Cursor(rest).until(|byte| byte == *quote)?,
        bare => bare.split(|&byte| byte == b';' || is_space(byte)).next()?,
    })
}

/// The bytes still to be read, in lower case. A read that meets their end uses them up and fails.
struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    /// Reads the attributes of a `<meta>`. Of two with one name, the first counts.
    fn meta(&mut self) -> Option<&'static Encoding> {
        let (mut charset, mut content, mut pragma) = (None, None, None);
        while let Some((name, value)) = self.attribute() {
            match name {
                b"charset" => charset = charset.or(Some(value)),
                b"content" => content = content.or(Some(value)),
                b"http-equiv" => pragma = pragma.or(Some(value)),
                _ => {}
            }
        }
        match charset {
            _ if self.0.is_empty() => None,
            Some(label) => Encoding::for_label(label),
            None => after_key(content.filter(|_| pragma == Some(b"content-type"))?, b"charset"),
        }
    }

    /// The next name and value in a tag.
    fn attribute(&mut self) -> Option<(&'a [u8], &'a [u8])> {
        self.until(|byte| byte != b'/' && !is_space(byte))?;
        let start = self.0;
        // A name may begin with an equals sign.
        self.0 = start.split_first().filter(|(first, _)| **first != b'>')?.1;
        let name =
            &start[..=self.until(|byte| b"=/".contains(&byte) || ends_bare_value(byte))?.len()];
        self.until(|byte| !is_space(byte))?;
        let Some(rest) = self.0.strip_prefix(b"=") else { return Some((name, b"")) };
        self.0 = rest.trim_ascii_start();
        let [quote @ (b'"' | b'\''), rest @ ..] = self.0 else {
            return Some((name, self.until(ends_bare_value)?));
        };
        self.0 = rest;
        let value = self.until(|byte| byte == *quote)?;
        self.0 = &self.0[1..];
        Some((name, value))
    }

    /// Takes what comes before the first byte that `ends` it.
    fn until(&mut self, ends: impl Fn(u8) -> bool) -> Option<&'a [u8]> {
        let end = self.0.iter().position(|&byte| ends(byte));
        let taken;
        (taken, self.0) = self.0.split_at(end.unwrap_or(self.0.len()));
        end.map(|_| taken)
    }
}

fn is_space(byte: u8) -> bool {
    byte.is_ascii_whitespace()
}

fn ends_bare_value(byte: u8) -> bool {
    byte == b'>' || is_space(byte)
}
