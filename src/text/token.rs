//! One word of a text, and what is known about it.

use super::forms::Form;
use super::words::Gap;

pub(super) type WordId = u32;
/// Terms are numbered from zero, in order of first appearance.
pub(crate) type TermId = u32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Content,
    Stop,
    Number,
    Query,
}

/// One word of a text.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Token {
    pub term: TermId,
    pub role: Role,
    pub gap: Gap,
    pub form: Form,
    pub(super) word: WordId,
    pub(super) start: u32,
    pub(super) length: u8,
}

impl Token {
    /// Where the word stands in its text, once that is cleaned of markup.
    pub fn place(&self) -> std::ops::Range<usize> {
        self.start as usize..self.start as usize + usize::from(self.length)
    }
}
