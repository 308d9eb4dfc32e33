//! Words, sentences, stems, stop words and dates.

mod angles;
mod clean;
mod clip;
mod corpus;
pub mod dates;
mod english;
mod fold;
mod forms;
mod interner;
mod korean;
mod languages;
mod lexicon;
mod listing;
mod rows;
mod stem;
mod symbols;
mod token;
mod unspaced;
mod versions;
mod vocabulary;
mod words;

pub(crate) use angles::{Angle, Cue};
pub(crate) use clip::clip;
pub(crate) use corpus::{Corpus, Field};
pub(crate) use forms::Form;
pub(crate) use interner::Interner;
pub(crate) use korean::{is_korean_clause, without_particle};
pub(crate) use languages::{Language, Languages};
pub(crate) use lexicon::Lexicon;
pub(crate) use listing::Substance;
pub(crate) use rows::Rows;
pub(crate) use token::{Role, TermId, Token};
pub use unspaced::{Segmenter, set_segmenter};
pub(crate) use words::{Gap, sentences};
