//! The rule files are well formed, and the manual lists them.

use scraper::Selector;
use serde_json::Value;

use crate::pages::{engines, file};

const SELECTORS: [&str; 6] = ["markup", "skip", "omit", "empty", "next", "more"];
const SETTINGS: [&str; 14] = [
    "name",
    "access",
    "confirmed",
    "hosts",
    "paths",
    "when",
    "otherTabs",
    "siteSearch",
    "scripted",
    "query",
    "layouts",
    "featured",
    "extras",
    "paging",
];
const LAYOUT_SELECTORS: [&str; 5] = ["title", "box", "link", "snippet", "date"];
const LAYOUT_SETTINGS: [&str; 2] = ["siblings", "destination"];

fn check_keys(id: &str, object: &Value, selectors: &[&str], settings: &[&str]) {
    for (key, value) in object.as_object().unwrap() {
        if selectors.contains(&key.as_str()) {
            let selector = value.as_str().unwrap();
            assert!(Selector::parse(selector).is_ok(), "{id}: {key} is not a selector");
            // These look at descendants or siblings, which the work budget does not count.
            assert!(
                ![":has(", ":nth-", "~ "].iter().any(|slow| selector.contains(slow)),
                "{id}: {key}"
            );
        } else {
            assert!(settings.contains(&key.as_str()), "{id}: unknown key {key}");
        }
    }
}

fn texts(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|text| text.as_str().unwrap()).collect()
}

#[test]
fn keys_are_known_and_selectors_compile() {
    for engine in engines() {
        check_keys(&engine.id, &engine.rule, &SELECTORS, &SETTINGS);
        for layout in
            engine.rule["layouts"].as_array().unwrap().iter().chain(engine.rule.get("featured"))
        {
            check_keys(&engine.id, layout, &LAYOUT_SELECTORS, &LAYOUT_SETTINGS);
        }
        if let Some(extras) = engine.rule.get("extras") {
            check_keys(&engine.id, extras, &["skip"], &["links"]);
            for links in extras["links"].as_array().unwrap() {
                check_keys(&engine.id, links, &["link"], &["kind", "folded", "destination"]);
            }
        }
    }
}

#[test]
fn hosts_and_paths_make_match_patterns() {
    for engine in engines() {
        let (id, hosts, paths) =
            (&engine.id, texts(&engine.rule["hosts"]), texts(&engine.rule["paths"]));
        assert_eq!(hosts.is_empty(), engine.rule["markup"].is_string(), "{id}");
        for host in hosts {
            let name = host.strip_prefix("*.").unwrap_or(host);
            assert!(
                name.bytes().all(|b| b.is_ascii_lowercase() || b.is_ascii_digit() || b == b'.'),
                "{id}: {host}"
            );
        }
        assert!(!paths.is_empty() && paths.iter().all(|path| path.starts_with('/')), "{id}");
    }
}

#[test]
fn only_the_three_main_engines_are_asked_for_at_install() {
    for engine in engines() {
        let is_main =
            ["google", "bing", "duckduckgo"].iter().any(|main| engine.id.starts_with(main));
        assert_eq!(
            engine.rule["access"],
            if is_main { "install" } else { "optional" },
            "{}",
            engine.id
        );
    }
}

#[test]
fn the_manual_marks_the_rules_that_no_saved_page_confirms() {
    let manual = file("docs/engines.md");
    for engine in engines() {
        let row = manual.lines().find(|line| line.contains(&format!("| `{}` ", engine.id)));
        let is_marked = row.is_some_and(|row| row.contains("**unconfirmed**"));
        assert_eq!(is_marked, !engine.rule["confirmed"].as_bool().unwrap(), "{}", engine.id);
        assert!(
            row.is_none_or(|row| row.contains(engine.rule["name"].as_str().unwrap())),
            "{}",
            engine.id
        );
    }
}
