use storylines::serp::{Obstacle, PageStatus, ResultsPageOptions, read_results_page};

use crate::pages::{GOOGLE, UNKNOWN, engine, options, plain_list, read};

#[test]
fn captchas_and_shells_are_blocked() {
    let cases = [
        (
            "<form id=captcha-form></form>",
            "https://www.google.com/sorry/index?continue=x",
            Obstacle::Captcha,
        ),
        (
            "<form id=challenge-form>Pick the ducks</form>",
            "https://lite.duckduckgo.com/lite/",
            Obstacle::Captcha,
        ),
        ("<input type=hidden name=cf-turnstile-response>", UNKNOWN, Obstacle::Captcha),
        ("<noscript>Turn on JavaScript</noscript>", GOOGLE, Obstacle::ScriptOnly),
        ("<div id=react-layout></div>", "https://duckduckgo.com/?q=otters", Obstacle::ScriptOnly),
        (
            "<noscript>Turn on JavaScript</noscript><div id=app></div>",
            UNKNOWN,
            Obstacle::ScriptOnly,
        ),
    ];
    for (html, url, obstacle) in cases {
        let page = read(html, url);
        assert_eq!((page.status, page.obstacle), (PageStatus::Blocked, Some(obstacle)), "{html}");
    }
}

#[test]
fn an_empty_search_has_no_results_whatever_it_suggests() {
    let suggestions = format!("<li class=b_no>Nichts</li>{}", plain_list(5));
    for (html, url) in [
        (&*suggestions, "https://www.bing.com/search?q=otters"),
        ("<p>No results for otters.", UNKNOWN),
    ] {
        let page = read(html, url);
        assert_eq!((page.status, page.search.results.len()), (PageStatus::NoResults, 0));
    }
}

#[test]
fn other_tabs_of_an_engine_are_not_read() {
    for url in [
        "https://www.google.com/search?q=otters&udm=2",
        "https://www.google.com/search?q=otters&tbm=shop",
        "https://www.google.com/maps/search/otters?q=otters",
        "https://www.bing.com/videos/search?q=otters",
        "https://duckduckgo.com/?q=otters&iax=images&ia=images",
        "https://duckduckgo.com/?q=otters&iaxm=maps",
        "https://video.search.yahoo.com/search?p=otters",
    ] {
        let page = read(&plain_list(8), url);
        assert_eq!((page.status, page.engine), (PageStatus::Unrecognized, None), "{url}");
    }
    let posted = engine("startpage");
    assert_eq!(
        read(&posted.html.replace("\"web\"", "\"video\""), posted.url()).status,
        PageStatus::Unrecognized
    );
}

#[test]
fn the_plain_web_tab_and_a_sites_other_lists_are_read() {
    for url in [
        "https://www.google.com/search?q=otters&udm=14",
        "https://github.com/example/river/issues?q=otters",
    ] {
        assert_eq!(read(&plain_list(8), url).search.results.len(), 8, "{url}");
    }
}

#[test]
fn bad_options_are_named() {
    let refusal =
        |options: ResultsPageOptions| read_results_page("", &options).unwrap_err().to_string();
    assert!(refusal(options("/search")).starts_with("options.url: "));
    assert!(
        refusal(ResultsPageOptions { now: Some("noon".into()), ..options(GOOGLE) })
            .starts_with("options.now: ")
    );
}

#[test]
fn a_sign_in_wall_is_blocked() {
    let languages = "<li><a href=/locale>Another language</a>".repeat(80);
    let form = format!(
        "<form><input name=email><input type=password><div class=captcha></div></form><ul>{languages}</ul>"
    );
    for (html, url) in [
        (&*form, UNKNOWN),
        (&form, "https://social.example/search/top/otters"),
        (&form, "https://social.example/login.php?next=%2Fsearch"),
        ("<form><input type=email></form>", "https://login.shop.example/"),
        ("<p>You must be logged in to search.", "https://board.example/search.php?keywords=otters"),
        ("<h1>Sign in to search code</h1>", "https://github.com/search?q=otters&type=code"),
    ] {
        let page = read(html, url);
        assert_eq!(
            (page.status, page.obstacle),
            (PageStatus::Blocked, Some(Obstacle::SignIn)),
            "{url}"
        );
    }
}

#[test]
fn a_form_to_sign_in_beside_other_content_is_no_wall() {
    let form = "<form><input type=password></form>";
    let article =
        "<p>The survey began in March, when forty volunteers walked both banks of the river."
            .repeat(20);
    for (html, url, status) in [
        (form.to_owned() + &plain_list(5), UNKNOWN, PageStatus::Results),
        (form.to_owned() + "<p>No results for otters.", UNKNOWN, PageStatus::NoResults),
        (form.to_owned() + &article, UNKNOWN, PageStatus::Unrecognized),
        (
            form.to_owned() + "<p>Opening hours",
            "https://library.example/hours",
            PageStatus::Unrecognized,
        ),
    ] {
        assert_eq!(read(&html, url).status, status, "{html}");
    }
}
