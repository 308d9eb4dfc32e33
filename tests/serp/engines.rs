//! Each rule against its fixture.

use serde_json::{Value, json};
use storylines::serp::PageStatus;

use crate::pages::{GOOGLE, engine, engines, google_result, read, text_at, titles};

#[test]
fn every_fixture_gives_its_expected_answer() {
    for engine in engines() {
        let page = read(&engine.html, engine.url());
        assert_eq!((page.engine.as_ref(), page.status), (Some(&engine.id), PageStatus::Results));
        let mut results = json!(page.search.results);
        for result in results.as_array_mut().unwrap() {
            assert!(result.as_object_mut().unwrap().remove("link").is_some());
        }
        let more = page.more.map(|selector| text_at(&engine.html, &selector));
        let found: [(&str, Value); 5] = [
            ("results", results),
            ("query", json!(page.search.query)),
            ("offset", json!(page.offset)),
            ("next", json!(page.next)),
            ("more", json!(more)),
        ];
        for (key, value) in found {
            assert_eq!(value, engine.expected[key], "{key} of {}", engine.id);
        }
    }
}

/// Without this, the fallback could hide a rule that matches nothing.
#[test]
fn every_fixture_has_the_titles_that_its_rule_names() {
    for engine in engines() {
        let mut layouts = engine.rule["layouts"].as_array().unwrap().iter();
        let title = engine.expected["results"][0]["title"].as_str().unwrap();
        let names_title = |layout: &Value| {
            text_at(&engine.html, layout["title"].as_str().unwrap()).contains(title)
        };
        assert!(layouts.any(names_title), "{}", engine.id);
    }
}

#[test]
fn each_box_holds_its_own_result_and_no_other() {
    for engine in engines() {
        let page = read(&engine.html, engine.url());
        assert_eq!(page.boxes.len(), page.search.results.len());
        for (owner, selector) in page.boxes.iter().enumerate() {
            let text = text_at(&engine.html, selector);
            for (index, result) in page.search.results.iter().enumerate() {
                assert_eq!(text.contains(&result.title), index == owner, "{}", engine.id);
                assert_eq!(
                    text.contains(result.snippet.as_ref().unwrap()),
                    index == owner,
                    "{}",
                    engine.id
                );
            }
        }
    }
}

#[test]
fn boxes_of_a_numbered_copy_name_the_numbers() {
    let html = google_result("https://a.example/", "", "")
        .replace("class=Ww4FFb", "class=Ww4FFb data-storylines-node=7");
    assert_eq!(read(&html, GOOGLE).boxes, [r#"[data-storylines-node="7"]"#]);
}

#[test]
fn renamed_classes_keep_the_results() {
    for id in [
        "google",
        "googlenews",
        "bing",
        "duckduckgo",
        "duckduckgohtml",
        "brave",
        "startpage",
        "yahoo",
    ] {
        let engine = engine(id);
        let intact = read(&engine.html, engine.url());
        let renamed = read(
            &engine.html.replace(" class=\"", " class=\"x").replace(" result--", " x"),
            engine.url(),
        );
        for result in &intact.search.results {
            let same = renamed.search.results.iter().find(|other| other.url == result.url);
            let snippet = same.and_then(|same| same.snippet.as_ref()).expect(id);
            assert!(snippet.contains(result.snippet.as_ref().unwrap()), "{id}: {snippet}");
        }
        assert_eq!(renamed.next, intact.next, "{id}");
    }
}

#[test]
fn googles_mobile_and_basic_layouts_are_read() {
    let mobile = "<div class='Ww4FFb xpd'><a href=https://a.example/><div role=heading aria-level=3>Otters</div></a></div>";
    let basic = "<div id=main><div><div class=Gx5Zad><a href='/url?q=https://a.example/&sa=U'><h3>Otters</h3></a></div></div></div>";
    for html in [mobile, basic] {
        assert_eq!(titles(&read(html, GOOGLE)), ["Otters"]);
    }
}

#[test]
fn a_date_that_opens_a_sentence_stays_in_the_snippet() {
    for snippet in
        ["14 March 2024 was a wet day.", "<b>March 2024</b> was wet.", "5 May-flies hatched."]
    {
        let page = read(&google_result("https://a.example/", "", snippet), GOOGLE);
        let result = &page.search.results[0];
        assert_eq!(result.snippet, Some(snippet.replace("<b>", "").replace("</b>", "")));
        assert_eq!(result.date, None);
    }
}

#[test]
fn an_ambiguous_date_follows_the_page_or_is_dropped() {
    for (language, date) in
        [("en-US", Some("2024-03-04")), ("fr", Some("2024-04-03")), ("en", None)]
    {
        let html = format!(
            "<html lang={language}>{}",
            google_result("https://a.example/", "", "3/4/2024 — Tracks.")
        );
        let page = read(&html, GOOGLE);
        assert_eq!(page.search.language.as_deref(), Some(language));
        assert_eq!(page.search.results[0].date.as_deref(), date);
        assert_eq!(page.search.results[0].snippet.as_deref(), Some("Tracks."));
    }
}

#[test]
fn a_snippet_loses_the_dash_after_its_date() {
    for lead in [
        "Mar 4, 2024 — ",
        "<span>Mar 4, 2024 — </span>",
        "<span>Mar 4, 2024</span><span> ― </span>",
        "Mar 4, 2024 — - ",
        "Mar 4, 2024 · – ",
        "\u{200f}Mar 4, 2024\u{200f} — \u{200e}",
        "2024年3月4日 － ",
        "4 мар. 2024 г. — ",
        "4 มี.ค. 2567 — ",
        "۱۴ اسفند ۱۴۰۲ — ",
    ] {
        let page =
            read(&google_result("https://a.example/", "", &format!("{lead}Tracks.")), GOOGLE);
        let result = &page.search.results[0];
        assert_eq!(
            (result.date.as_deref(), result.snippet.as_deref()),
            (Some("2024-03-04"), Some("Tracks.")),
            "{lead}"
        );
    }
    for (shown, snippet) in
        [("— Tracks.", "Tracks."), ("Mar 4, 2024 — -5 °C", "-5 °C"), ("--help", "--help")]
    {
        let page = read(&google_result("https://a.example/", "", shown), GOOGLE);
        assert_eq!(page.search.results[0].snippet.as_deref(), Some(snippet));
    }
}
