//! Labels are phrases that a person would say.

use std::collections::BTreeSet;

use fastrand::Rng;
use storylines::Search;

use crate::fixtures::{Planting, at, find, mercury, search};

/// The label of the one storyline of `lines`, which are set among unrelated results.
fn label(query: &str, lines: &str) -> String {
    only_label(search(query, lines))
}

fn only_label(mut search: Search) -> String {
    search.results.extend(
        self::search("", "Granite worktops\nViolin lessons\nTax returns\nAlpine huts").results,
    );
    let found = find(&search);
    assert_eq!(found.storylines.len(), 1, "{found:?}");
    found.storylines[0].label.clone()
}

#[test]
fn a_query_word_gives_context_but_never_stands_alone() {
    let labels: BTreeSet<_> =
        find(&mercury()).storylines.into_iter().map(|story| story.label).collect();
    assert_eq!(Vec::from_iter(labels), ["Freddie Mercury", "Mercury poisoning", "planet Mercury"]);
}

#[test]
fn the_spelling_is_the_commonest_and_is_not_shouted() {
    let lines = "RUNNING SHOES SOLD HERE\nRunning shoes on trial\nLight running shoes\nA running shoe dissected";
    assert_eq!(label("marathon", lines), "Running shoes");
}

#[test]
fn names_stay_whole() {
    assert_eq!(
        label("tour", "New York by night\nWalking in New York\nNew York, cheaply"),
        "New York"
    );
    assert_eq!(
        label(
            "rates",
            "Bank of England holds\nInside the Bank of England\nBank of England: a warning"
        ),
        "Bank of England"
    );
    assert_eq!(
        label("stories", "Edna O'Brien at ninety\nReading Edna O'Brien\nEdna O'Brien's Ireland"),
        "Edna O'Brien"
    );
    assert_eq!(label("server", "Node.js streams\nDebugging Node.js\nWhy Node.js?"), "Node.js");
}

#[test]
fn a_name_is_not_cut_at_a_small_word() {
    let lines = "Escape from Alcatraz reviewed\nFilming Escape from Alcatraz\nEscape from Alcatraz at forty";
    assert_eq!(label("alcatraz", lines), "Escape from Alcatraz");
}

#[test]
fn the_verbs_of_headlines_make_no_storyline_and_no_label() {
    let headlines = "Mayor Urges Patience\nMayor Urges Thrift\nMayor Urges Voters
        Mayor Rejects Tram Depot\nMayor Rejects Tram Depot, Again\nA Tram Depot for the Mayor";
    assert_eq!(label("mayor", headlines), "Tram Depot");
}

#[test]
fn a_noun_that_looks_like_a_form_of_a_verb_is_a_label() {
    for noun in ["Seed", "Saws", "Mets"] {
        assert_eq!(label("news", &format!("{noun} tonight\nAbout {noun}\n{noun}: a primer")), noun);
    }
}

#[test]
fn a_query_of_several_words_is_not_cut() {
    let lines = "Isle of Wight Hotel\nIsle of Wight Hotel: rooms\nAt the Isle of Wight Hotel";
    assert_eq!(label("isle of wight", lines), "Isle of Wight Hotel");
}

#[test]
fn filler_and_numbers_are_no_labels() {
    let lines = "Official Site | 2024. Espresso machines for offices.
        Official Site 2024 | We repair espresso machines.
        The Official Site | In 2024, espresso machines got quieter.";
    assert_eq!(label("nova", lines).to_lowercase(), "espresso machines");
}

#[test]
fn the_name_of_a_site_is_no_label() {
    let results = [
        at("https://dailybugle.example/1", "Glaciers retreat - The Daily Bugle", "Melting ice."),
        at(
            "https://dailybugle.example/2",
            "Measuring glaciers - The Daily Bugle",
            "Drills and radar.",
        ),
        at(
            "https://dailybugle.example/3",
            "Under the glaciers - The Daily Bugle",
            "A hidden lake.",
        ),
        at("https://other.example/", "Glaciers in peril", "As told to the Daily Bugle."),
    ];
    assert_eq!(only_label(Search::new("iceland", results)), "Glaciers");
}

#[test]
fn every_label_occurs_in_a_member_and_differs_from_its_siblings() {
    let planting = Planting {
        stories: 8,
        results_each: 4,
        terms_each: 4,
        strays: 20,
        noise_words: 6,
        noise_pool: 120,
    };
    for seed in 0..20 {
        let (search, _) = planting.grow(&mut Rng::with_seed(seed));
        let stories = find(&search).storylines;
        assert!(stories.len() > 1);
        assert_eq!(
            BTreeSet::from_iter(stories.iter().map(|story| &story.label)).len(),
            stories.len()
        );
        for story in stories {
            let mut texts = story
                .results
                .iter()
                .map(|&index| &search.results[index])
                .flat_map(|result| [&result.title, result.snippet.as_ref().unwrap()]);
            assert!(texts.any(|text| text.contains(&story.label)));
        }
    }
}

#[test]
fn a_storyline_of_most_results_is_named_for_the_whole() {
    let lines = "Zolvex side effects | Dizziness from the tablet, by dose.
        Side effects of Zolvex | A cough and dizziness at any dose.
        Zolvex side effects list | Each tablet may bring a cough.
        Zolvex dose | One tablet for the kidneys.
        Zolvex and the kidneys | A low dose protects the kidneys.
        Zolvex in pregnancy | Dizziness and the kidneys.
        Zolvex and potassium | A cough, and potassium in the kidneys.";
    assert_eq!(label("zolvex", lines), "Zolvex");
}

#[test]
fn a_label_has_four_words_at_most() {
    let lines = "Grand Northern Steam Railway Museum tickets\nThe Grand Northern Steam Railway Museum\nAt Grand Northern Steam Railway Museum";
    assert!(label("york", lines).split(' ').count() <= 4);
}

#[test]
fn an_adjective_or_a_house_number_does_not_make_a_label() {
    let lines = "Basic knots for sailors\nBasic camping knots\nKnots: basic and advanced";
    assert_eq!(label("rope", lines).to_lowercase(), "knots");
    let lines = "Visit 600 Harbour Pier\nParking at 600 Harbour Pier\n600 Harbour Pier by bus";
    assert_eq!(label("aquarium", lines), "Harbour Pier");
}

#[test]
fn a_headline_beats_the_sentence_that_reprints_share() {
    let lines = "Ferry strike begins | Officials at the port authority told reporters on the quay so.
        Islanders hit by ferry strike | On Monday, officials at the port authority told reporters on the quay.
        Ferry strike, day two | Talks failed, officials at the port authority told reporters on the quay.";
    assert_eq!(label("island", lines).to_lowercase(), "ferry strike");
}

#[test]
fn a_korean_label_has_no_particle() {
    let lines = "수송기가 도착했다\n백신 실은 수송기가 떴다\n공군 수송기가 출발 | 수송기 한 대";
    assert_eq!(label("백신", lines), "수송기");
}

#[test]
fn the_tag_that_opens_a_sites_snippets_is_no_label() {
    let rows = [
        ("Lock", "mutex"),
        ("Unlock", "mutex"),
        ("Wait", "mutex"),
        ("Bind", "socket"),
        ("Listen", "socket"),
        ("Accept", "socket"),
    ];
    let results = rows.map(|(title, module)| {
        at(
            &format!("https://docs.example/{title}"),
            title,
            &format!("(Library method, in {module})"),
        )
    });
    let labels: BTreeSet<_> = find(&Search::new("call", results))
        .storylines
        .into_iter()
        .map(|story| story.label)
        .collect();
    assert_eq!(labels, ["mutex", "socket"].map(String::from).into());
}
