//! Words are read as people write them.

use crate::fixtures::{find, on_sites};

/// The labels of the storylines of two groups of titles, which are dealt out in turn.
fn labels(query: &str, groups: [[&str; 3]; 2]) -> Vec<String> {
    let lines: Vec<_> = (0..6).map(|index| groups[index % 2][index / 2]).collect();
    let mut storylines = find(&on_sites(query, &lines.join("\n"))).storylines;
    storylines.sort_by_key(|story| story.results.clone());
    let members: Vec<_> = storylines.iter().map(|story| &story.results[..]).collect();
    assert_eq!(members, [[0, 2, 4], [1, 3, 5]], "{storylines:#?}");
    storylines.into_iter().map(|story| story.label).collect()
}

#[test]
fn names_keep_their_symbols_capitals_and_versions() {
    let pairs = [
        ["C++", "C#"],
        ["F#", "Notepad++"],
        [".NET", "Disney+"],
        ["S&P", "AT&T"],
        ["R&D", "H&M"],
        ["WHO", "IT"],
        ["Windows 10", "Windows 11"],
        ["Python 3.11", "Python 3.12"],
        ["Office 2019", "Office 2021"],
    ];
    for names in pairs {
        let [one, other] = names;
        let titles = [
            [
                format!("Pointers on {one}"),
                format!("Why {one}, they wonder"),
                format!("A week with {one}."),
            ],
            [
                format!("Farewell, {other}"),
                format!("{other}: a primer"),
                format!("A tour ({other})"),
            ],
        ];
        let query = one.split_once(' ').map_or("notes", |(name, _)| name);
        assert_eq!(
            labels(query, titles.each_ref().map(|group| group.each_ref().map(String::as_str))),
            names
        );
    }
}

#[test]
fn a_stop_word_stays_one_in_small_letters_and_in_a_shouted_text() {
    for lines in ["Who won\nWho paid\nWho sang", "LOOK WHO WON\nGUESS WHO PAID\nHEAR WHO SANG"] {
        assert_eq!(
            find(&on_sites("quiz", &format!("{lines}\nGranite\nViolins\nHuts"))).storylines,
            []
        );
    }
}

#[test]
fn an_acronym_in_the_query_is_a_query_word() {
    let lines = "The WHO at work\nWHO in figures\nFunding the WHO\nGranite\nViolins\nHuts";
    assert_eq!(find(&on_sites("who", lines)).storylines, []);
}

#[test]
fn a_word_that_the_snippet_cut_is_in_no_label() {
    let groups = [
        [
            "A script for kites | ...ython script",
            "Boats | ...ython script, with oars",
            "Maps | …ython script for the road",
        ],
        [
            "Locks | Hold the mutex descripto...",
            "Queues | A fair mutex descripto...",
            "Races | Drop each mutex descripto…",
        ],
    ];
    assert_eq!(labels("thread", groups), ["script", "mutex"]);
}

#[test]
fn a_label_has_single_spaces() {
    let groups = [
        [
            "Otters of North   America",
            "North \t America and its otters",
            "Otter range in North   America",
        ],
        ["Otter toy sale", "A plush otter toy", "Wooden otter toy"],
    ];
    assert_eq!(labels("otter", groups)[0], "North America");
}
