//! What makes a storyline, and what must not.

use fastrand::Rng;
use storylines::{Search, SearchResult};

use crate::fixtures::{MERCURY_STORIES, Planting, at, find, groups, mercury, search, word};

const TOUR_SNIPPETS: [&str; 4] = [
    "Guided kayak tours along the coast, with lunch.",
    "Sunset kayak tours for families along the coast.",
    "Book guided kayak tours of the sea caves.",
    "Our kayak tours leave the harbour at dawn.",
];

fn with(more: impl IntoIterator<Item = SearchResult>) -> Search {
    let mut search = mercury();
    search.results.extend(more);
    search
}

fn tours(host: impl Fn(usize) -> String) -> Search {
    let tour = |(index, snippet)| {
        at(&format!("https://{}/{index}", host(index)), "Mercury Bay kayak tours", snippet)
    };
    with(TOUR_SNIPPETS.into_iter().enumerate().map(tour))
}

#[test]
fn ten_results_fall_into_their_stories() {
    let found = find(&mercury());
    assert_eq!(groups(&found), MERCURY_STORIES);
    assert_eq!(found.ungrouped, [9]);
    assert_eq!(found, find(&mercury()));
}

#[test]
fn the_order_of_the_results_does_not_change_the_groups() {
    let mut search = mercury();
    search.results.reverse();
    assert_eq!(groups(&find(&search)), [[1, 4, 7], [2, 5, 8], [3, 6, 9]]);
}

#[test]
fn query_words_stop_words_and_filler_make_no_storyline() {
    let lines = "The red pandas | Official site of the zoo
        A red panda | Welcome to the official website
        Red panda and the fox | Official information
        RED PANDAS | 2024, and all of the rest
        Panda, red | 2024";
    assert_eq!(find(&search("red panda", lines)).storylines, []);
}

#[test]
fn unrelated_results_are_left_ungrouped() {
    let planting = Planting {
        stories: 0,
        results_each: 1,
        terms_each: 1,
        strays: 100,
        noise_words: 20,
        noise_pool: 3000,
    };
    let found = find(&planting.grow(&mut Rng::with_seed(3)).0);
    assert!(found.ungrouped.len() >= 90, "{:?}", groups(&found));
}

#[test]
fn one_site_makes_no_storyline_but_several_do() {
    let editions =
        ["www.paddle.example", "paddle.example", "m.paddle.example", "de.paddle.example"];
    assert_eq!(groups(&find(&tours(|index| editions[index].to_owned()))), MERCURY_STORIES);
    assert!(
        groups(&find(&tours(|index| format!("site{index}.example"))))
            .contains(&vec![10, 11, 12, 13])
    );
}

#[test]
fn a_search_within_one_site_has_storylines() {
    let mut search = mercury();
    for (index, result) in search.results.iter_mut().enumerate() {
        result.url = Some(format!("https://almanac.example/{index}"));
        result.title += " - The Great Almanac";
    }
    assert_eq!(groups(&find(&search)), MERCURY_STORIES);
}

#[test]
fn mirrors_make_no_storyline_but_follow_their_original() {
    let mirror = |index| {
        let title = format!("Mercury Bay kayak tours - {}", word(index));
        at(&format!("https://mirror{index}.example/"), &title, TOUR_SNIPPETS[0])
    };
    assert_eq!(groups(&find(&with((0..5).map(mirror)))), MERCURY_STORIES);
    assert_eq!(groups(&find(&with([mercury().results[3].clone()])))[0], [0, 3, 6, 10]);
}

#[test]
fn the_text_of_the_pages_groups_what_snippets_cannot() {
    let mut search = mercury();
    for (index, result) in search.results.iter_mut().enumerate() {
        *result = SearchResult::new(format!("Mercury {}", word(index)), "");
    }
    assert_eq!(find(&search).storylines, []);
    for (index, (result, page)) in search.results.iter_mut().zip(mercury().results).enumerate() {
        let own: Vec<_> = (1..200).map(|number| word(1000 * index + 100 + number)).collect();
        let (title, snippet) = (page.title, page.snippet.unwrap());
        result.text = Some(format!(
            "Accept our terms to continue reading. {}. {title}. {snippet}",
            own.join(" ")
        ));
    }
    assert_eq!(groups(&find(&search)), MERCURY_STORIES);
}

#[test]
fn words_of_the_address_count() {
    let url = "https://stars.example/solar-system/planet/orbit.html";
    assert_eq!(groups(&find(&with([at(url, "Mercury", "")])))[0], [0, 3, 6, 10]);
}

#[test]
fn a_small_buried_story_is_among_the_first_ten() {
    let planting = Planting {
        stories: 4,
        results_each: 24,
        terms_each: 6,
        strays: 0,
        noise_words: 10,
        noise_pool: 600,
    };
    let (mut search, _) = planting.grow(&mut Rng::with_seed(4));
    search.results.extend(MERCURY_STORIES[1].map(|index| mercury().results[index].clone()));
    assert!(find(&search).storylines.iter().take(10).any(|story| story.results == [96, 97, 98]));
}

#[test]
fn results_too_many_to_compare_in_pairs_join_their_storylines() {
    let planting = Planting {
        stories: 30,
        results_each: 50,
        terms_each: 8,
        strays: 0,
        noise_words: 6,
        noise_pool: 20_000,
    };
    let (search, planted) = planting.grow(&mut Rng::with_seed(5));
    assert_eq!(groups(&find(&search)), planted);
}

#[test]
fn reprints_with_small_changes_are_one_source() {
    let reprints = [
        (
            "Mercury Bay opens kayak harbour",
            "The council opened a harbour for kayaks on Monday, with room for two hundred boats and a slipway.",
        ),
        (
            "Kayak harbour opens at Mercury Bay",
            "The council opened a harbour for kayaks on Tuesday, with room for two hundred boats and a slipway.",
        ),
        (
            "New kayak harbour for Mercury Bay",
            "The town council opened a harbour for kayaks on Monday, with room for 200 boats and a slipway.",
        ),
    ];
    let reprint =
        |(index, (title, snippet))| at(&format!("https://paper{index}.example/"), title, snippet);
    let mut search = with(reprints.into_iter().enumerate().map(reprint));
    assert_eq!(groups(&find(&search)), MERCURY_STORIES);

    search.results.push(at(
        "https://own.example/",
        "Paddlers test the kayak harbour",
        "Our reporter tried the slipway.",
    ));
    assert_eq!(groups(&find(&search))[3], [10, 11, 12, 13]);
}
