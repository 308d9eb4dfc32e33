//! Each language loses its own stop words, and none of another's.

use storylines::page::{PageOptions, read_page};

/// The words of a sentence that are not stop words, in lower case.
fn terms(sentence: &str) -> Vec<String> {
    let options = PageOptions { url: "https://gazette.example/".into(), query: None };
    let page = read_page(&format!("<p>{sentence}</p>"), &options).unwrap();
    page.terms.iter().map(|term| term.to_lowercase()).collect()
}

fn assert_kept(sentence: &str, words: &str) {
    let terms = terms(sentence);
    for word in words.split(' ') {
        assert!(terms.iter().any(|term| term == word), "{word} is not among {terms:?}");
    }
}

#[test]
fn a_language_is_told_from_a_few_lines_and_its_stop_words_are_left_out() {
    // A language and its stop words, then the lines that have them.
    let sections = include_str!("stop-words.txt").split("# ");
    let samples: Vec<_> = sections.filter_map(|section| section.split_once('\n')).collect();
    assert_eq!(samples.len(), 28);
    for (heading, lines) in samples {
        let terms = terms(lines);
        assert!(terms.len() >= 6, "{heading}: {terms:?}");
        for word in heading.split(' ').skip(1) {
            assert!(lines.to_lowercase().contains(word), "{heading}: the sample lacks {word}");
            assert!(!terms.iter().any(|term| term == word), "{heading}: {word}");
        }
    }
}

#[test]
fn english_names_that_look_like_stop_words_do_not_change_the_language() {
    assert_kept("Tablet Pro, Laptop Pro, Phone Pro: ten pod cases", "pro ten pod");
    assert_kept("Omaha NE, Detroit MI, Denver CO, Seattle SE plumbers", "ne mi co se");
    assert_kept("Mint van, Volt van, camper roof racks", "mint van volt");
}

#[test]
fn the_stop_words_of_a_language_in_the_same_script_are_words() {
    assert_kept("علم در باره آب است که این خبر را از امام برای شهر آورد", "علم آب خبر امام");
    assert_kept("Это не только бар, но и код для входа в клуб, как было раньше", "бар код");
}

#[test]
fn content_words_in_the_published_lists_are_words() {
    assert_kept("Design pro email je téma, které se na blogu řeší", "design email téma");
    assert_kept("घर का किराया और बिजली के लिए बैंक से कर्ज", "घर");
    assert_kept("Harga minyak dan ekonomi Malaysia ialah isu untuk bank", "harga minyak ekonomi");
}
