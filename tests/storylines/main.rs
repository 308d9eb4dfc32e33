//! Tests of `find_storylines` and of the text layer beneath it.

mod aspects;
mod cores;
mod fixtures;
mod grouping;
mod labels;
mod languages;
mod limits;
mod stop_words;
mod vectors;
mod words;
