//! The host's dictionary of words, for scripts that are written without spaces.

use js_sys::{Array, Intl};

use super::values::property;

/// Firefox before 125 has no segmenter; the core's own fallback serves there.
pub(super) fn lend() {
    if property(&property(&js_sys::global(), "Intl"), "Segmenter").is_function() {
        crate::text::set_segmenter(word_ends);
    }
}

fn word_ends(run: &str) -> Vec<usize> {
    thread_local! {
        static WORDS: Intl::Segmenter = {
            let options = Intl::SegmenterOptions::new();
            options.set_granularity(Intl::SegmenterGranularity::Word);
            // A fixed locale keeps the answer independent of the browser's language.
            Intl::Segmenter::new(&Array::of1(&"en".into()), &options)
        };
    }
    let segments = Array::from(&WORDS.with(|words| words.segment(run)));
    let lengths = segments.iter().filter_map(|segment| property(&segment, "segment").as_string());
    lengths
        .scan(0, |end, word| {
            *end += word.len();
            Some(*end)
        })
        .collect()
}
