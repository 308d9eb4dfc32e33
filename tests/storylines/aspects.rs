//! Aspects are the groups that a person would filter by.

use std::collections::BTreeSet;

use fastrand::Rng;
use storylines::storylines::{Aspect, StorylineOptions};
use storylines::{Search, SearchResult, find_storylines};

use crate::fixtures::{MERCURY_STORIES, Planting, at, find, mercury, on_sites, search};

/// One meaning, with three angles and three pages that take none.
const ZOLVEX: &str = "\
Zolvex | Zolvex is a medicine that lowers blood pressure.
Zolvex side effects | Dizziness and a dry cough are side effects of this blood pressure medicine.
Zolvex dosage | The usual dose for blood pressure is one tablet a day.
Zolvex prices | Compare what the blood pressure tablets cost at each pharmacy.
What is Zolvex? | A medicine for high blood pressure, taken by mouth.
Common side effects of Zolvex | Patients on the blood pressure medicine report dizziness.
Zolvex dosage for adults | Start with a low dose and check your blood pressure.
How much does Zolvex cost? | The pharmacy price of a month of blood pressure tablets.
Zolvex: an overview | How the medicine brings blood pressure down.
Zolvex side effects in older people | Dizziness comes when blood pressure falls too far.
Zolvex dosage chart | Each dose, by age, weight and blood pressure.
Zolvex price list | The pharmacy with the lowest cost for blood pressure tablets.";

fn members(aspects: &[Aspect]) -> BTreeSet<Vec<usize>> {
    aspects.iter().map(|aspect| aspect.results.clone()).collect()
}

fn named<'a>(aspects: &'a [Aspect], label: &str) -> &'a Aspect {
    let is_named = |aspect: &&Aspect| aspect.label.to_lowercase().contains(label);
    aspects.iter().find(is_named).unwrap_or_else(|| panic!("no {label} in {aspects:#?}"))
}

#[test]
fn one_meaning_falls_into_its_angles_and_a_general_aspect() {
    let aspects = find(&on_sites("zolvex", ZOLVEX)).aspects;
    assert_eq!(named(&aspects, "side effects").results, [1, 5, 9]);
    assert_eq!(named(&aspects, "dosage").results, [2, 6, 10]);
    assert_eq!(named(&aspects, "prices").results, [3, 7, 11]);
    assert_eq!(named(&aspects, "general").results, [0, 4, 8]);
    let general: Vec<_> = aspects.iter().filter(|aspect| aspect.general).collect();
    assert_eq!(general, [named(&aspects, "general")]);
    assert!(named(&aspects, "dosage").terms.contains(&"dosage".to_owned()));
}

#[test]
fn an_aspect_repeats_the_query_only_as_part_of_a_name() {
    let rows = "\
Wood stove soot explained | Damp logs leave soot on the glass.
Cleaning off wood stove soot | Wipe the soot from the glass with ash.
Wood stove soot and what causes it | Soot on the glass comes from damp logs.
Wood Stove Tavern | A lakeside tavern with a supper menu.
Supper at Wood Stove Tavern | The lakeside tavern has a new menu.
Wood Stove Tavern reopens | Its lakeside terrace serves supper again.";
    let aspects = find(&on_sites("wood stove", rows)).aspects;
    assert_eq!(named(&aspects, "soot").label, "soot");
    assert_eq!(named(&aspects, "tavern").label, "Wood Stove Tavern");
}

#[test]
fn a_question_about_a_detail_does_not_draw_in_the_overview() {
    let search = serde_json::from_str(include_str!("../../scripts/store/heat-pump.json")).unwrap();
    // The first result is an overview, and the ninth asks "who is eligible?".
    assert_eq!(named(&find(&search).aspects, "grants").results, [4, 8, 15, 24]);
}

#[test]
fn a_storyline_that_does_not_divide_is_one_aspect() {
    let found = find(&mercury());
    assert_eq!(members(&found.aspects), BTreeSet::from(MERCURY_STORIES.map(Vec::from)));
    for aspect in &found.aspects {
        assert_eq!(found.storylines[aspect.storyline.unwrap()].results, aspect.results);
        assert!(!aspect.general);
    }
}

#[test]
fn ten_results_on_one_thing_are_one_aspect() {
    let loaves = "\
        Best Banana Bread Recipe | Mash ripe bananas, stir in butter, sugar, egg and flour, and bake for an hour.
        Easy Banana Bread | A simple loaf with ripe bananas, flour, sugar and butter. No mixer needed.
        Classic Banana Bread Recipe | This loaf uses three ripe bananas, brown sugar and melted butter.
        Moist Banana Bread | The secret to a moist loaf is very ripe bananas. Bake it for 60 minutes.
        Banana Bread Recipe | Combine flour, soda and salt, then add mashed bananas and eggs. Bake in a loaf pan.
        The Best Banana Bread | Our favourite loaf: soft, sweet and full of ripe bananas.
        Simple Banana Bread Recipe | One bowl and overripe bananas make this tender loaf.
        Grandma's Banana Bread | Butter, eggs, sugar and mashed bananas, baked until golden.
        Homemade Banana Bread | Use up brown bananas in this easy loaf with flour, eggs and vanilla.
        Perfect Banana Bread Recipe | Cream the butter and sugar, fold in bananas and flour, and bake in a loaf pan.";
    let aspects = find(&on_sites("banana bread recipe", loaves)).aspects;
    assert_eq!(members(&aspects), BTreeSet::from([Vec::from_iter(0..10)]));
    assert!(aspects[0].general);
}

#[test]
fn unrelated_results_have_no_aspect() {
    let lines = "Granite worktops\nViolin lessons\nTax returns\nAlpine huts\nPond pumps";
    assert_eq!(find(&search("miscellany", lines)).aspects, []);
}

#[test]
fn one_site_can_supply_an_aspect() {
    let mut search = mercury();
    let tours = ["at dawn", "for families", "to the sea caves"];
    search.results.extend(tours.map(|tour| {
        at(
            &format!("https://paddle.example/{tour}"),
            &format!("Mercury Bay kayak tours {tour}"),
            "",
        )
    }));
    let found = find(&search);
    let kayaks = named(&found.aspects, "kayak");
    assert_eq!((&kayaks.results[..], kayaks.storyline), (&[10, 11, 12][..], None));
}

#[test]
fn an_angle_joins_results_that_share_no_word() {
    let mut search = on_sites("zolvex", ZOLVEX);
    search.results.extend([
        at("https://one.example/a", "Careers at Zolvex", "Join our laboratory."),
        at("https://two.example/b", "Zolvex is hiring", "Apply by Friday."),
        at("https://jobs.three.example/c", "Zolvex vacancies", "Chemists wanted."),
    ]);
    assert_eq!(named(&find(&search).aspects, "jobs").results, [12, 13, 14]);
}

#[test]
fn an_angle_is_named_in_the_language_of_the_results() {
    let lines = "\
        Zolvex Preis | Was das Mittel in der Apotheke kostet.
        Zolvex Erfahrungen | Wie es den Patienten mit dem Mittel geht.
        Kosten von Zolvex | Die Kasse zahlt nur einen Teil.
        Zolvex im Testbericht | Das Urteil der Prüfer ist gut.
        Zolvex: Preisvergleich | Wo die Packung am wenigsten ist.
        Bewertungen zu Zolvex | Was die Leser von ihm halten.";
    let aspects = find(&on_sites("zolvex", lines)).aspects;
    assert_eq!(named(&aspects, "preise").results, [0, 2, 4]);
    assert_eq!(named(&aspects, "tests").results, [1, 3, 5]);
}

#[test]
fn the_angle_that_was_asked_for_is_no_aspect() {
    let aspects = find(&on_sites("zolvex price", ZOLVEX)).aspects;
    assert!(aspects.iter().all(|aspect| aspect.label != "Prices"), "{aspects:#?}");
}

#[test]
fn the_sections_of_one_page_belong_together() {
    let pages = [
        ("lenses", ["Focal length", "Chromatic fringes", "Cleaning the glass"]),
        ("tripods", ["Ball heads", "Carbon legs", "Spiked feet"]),
    ];
    let results = pages.iter().flat_map(|(page, sections)| {
        sections.map(|title| {
            at(
                &format!("https://manual.example/{page}#{title}"),
                title,
                &format!("(section, in {page} and their care)"),
            )
        })
    });
    let aspects = find(&Search::new("camera", results)).aspects;
    assert_eq!(named(&aspects, "lenses").results, [0, 1, 2]);
    assert_eq!(named(&aspects, "tripods").results, [3, 4, 5]);
}

#[test]
fn the_order_of_the_results_does_not_change_the_aspects() {
    let search = on_sites("zolvex", ZOLVEX);
    let titles = |search: &Search| -> BTreeSet<BTreeSet<String>> {
        let title = |&result: &usize| search.results[result].title.clone();
        find(search)
            .aspects
            .iter()
            .map(|aspect| aspect.results.iter().map(title).collect())
            .collect()
    };
    for seed in 0..20 {
        let mut shuffled = search.clone();
        Rng::with_seed(seed).shuffle(&mut shuffled.results);
        assert_eq!(titles(&shuffled), titles(&search));
    }
}

#[test]
fn planted_groups_are_found_in_short_and_long_lists() {
    for (stories, results_each) in [(3, 4), (8, 6), (4, 30), (30, 50)] {
        let planting = Planting {
            stories,
            results_each,
            terms_each: 6,
            strays: 0,
            noise_words: 6,
            noise_pool: 20_000,
        };
        let (search, planted) = planting.grow(&mut Rng::with_seed(8));
        let aspects = find(&search).aspects;
        let is_within = |aspect: &Aspect, story: &Vec<usize>| {
            aspect.results.iter().all(|result| story.contains(result))
        };
        assert!(aspects.iter().all(|aspect| planted.iter().any(|story| is_within(aspect, story))));
        let placed: usize = aspects.iter().map(|aspect| aspect.results.len()).sum();
        assert!(
            100 * placed >= 95 * search.results.len(),
            "{placed} of {stories} × {results_each}"
        );
    }
}

#[test]
fn aspects_are_disjoint_and_the_first_cover_the_storylines() {
    let planting = Planting {
        stories: 5,
        results_each: 8,
        terms_each: 5,
        strays: 15,
        noise_words: 8,
        noise_pool: 150,
    };
    for seed in 0..20 {
        let (search, _) = planting.grow(&mut Rng::with_seed(seed));
        let options = StorylineOptions { grow: seed % 4 > 0, ..Default::default() };
        let found = find_storylines(&search, &options).unwrap();
        let all: Vec<_> = found.aspects.iter().flat_map(|aspect| &aspect.results).collect();
        assert_eq!(BTreeSet::from_iter(&all).len(), all.len());
        assert_eq!(
            BTreeSet::from_iter(found.aspects.iter().map(|aspect| &aspect.label)).len(),
            found.aspects.len()
        );
        for aspect in &found.aspects {
            assert!(aspect.results.len() > 1 && aspect.results.is_sorted());
            assert!((1..=4).contains(&aspect.label.split(' ').count()));
            let holds_most = |members: &[usize]| {
                2 * aspect.results.iter().filter(|result| members.contains(result)).count()
                    > aspect.results.len()
            };
            assert_eq!(
                aspect.storyline,
                found.storylines.iter().position(|story| holds_most(&story.results))
            );
        }
        if options.grow {
            let shown = BTreeSet::from_iter(
                found.aspects.iter().take(7).filter_map(|aspect| aspect.storyline),
            );
            assert!(shown.len() >= 5, "seed {seed}: {found:#?}");
        }
    }
}

#[test]
fn no_result_is_in_two_aspects_of_any_short_list() {
    let lines: Vec<_> = ZOLVEX.lines().collect();
    let mut random = Rng::with_seed(1);
    for _ in 0..300 {
        let chosen: Vec<_> = lines.iter().copied().filter(|_| random.bool()).collect();
        let found = find(&on_sites("zolvex", &chosen.join("\n")));
        let all: Vec<_> = found.aspects.iter().flat_map(|aspect| &aspect.results).collect();
        assert_eq!(BTreeSet::from_iter(&all).len(), all.len(), "{chosen:#?}");
    }
}

#[test]
fn empty_and_identical_results_give_no_error() {
    for count in [0, 1, 3] {
        assert_eq!(find(&Search::new("", vec![SearchResult::default(); count])).aspects, []);
    }
    assert!(
        find(&Search::new("mercury", vec![mercury().results.remove(0); 50])).aspects.len() <= 1
    );
}
