use storylines::SearchResult;

use crate::pages::{GOOGLE, UNKNOWN, google_result, read, repeat};

fn result(href: &str, shown: &str) -> Option<SearchResult> {
    read(&google_result(href, shown, "Tracks."), GOOGLE).search.results.pop()
}

#[test]
fn redirects_are_decoded() {
    for href in [
        "/url?q=https://a.example/x%3Fy%3D1&sa=U",
        "https://www.google.co.jp/url?sa=t&q=&url=https%3A%2F%2Fa.example%2Fx%3Fy%3D1",
        "https://www.bing.com/ck/a?!&&u=a1aHR0cHM6Ly9hLmV4YW1wbGUveD95PTE&ntb=1",
        "//duckduckgo.com/l/?uddg=https%3A%2F%2Fa.example%2Fx%3Fy%3D1&rut=0",
        "https://r.search.yahoo.com/_ylt=A/RU=https%3a%2f%2fa.example%2fx%3fy%3d1/RK=2/RS=0",
        "//duckduckgo.com/l/?uddg=https%3A%2F%2Fgoogle.com%2Furl%3Fq%3Dhttps%3A%2F%2Fa.example%2Fx%253Fy%253D1",
    ] {
        let result = result(href, "").unwrap();
        assert_eq!(result.url.as_deref(), Some("https://a.example/x?y=1"), "{href}");
        assert_eq!(result.site.as_deref(), Some("a.example"));
    }
}

#[test]
fn an_opaque_link_keeps_its_displayed_site() {
    let shown = result("/goto?url=CAESabc", "https://www.a.example › news").unwrap();
    assert_eq!(shown.link.as_deref(), Some("https://www.google.com/goto?url=CAESabc"));
    assert_eq!((shown.url, shown.site.as_deref()), (None, Some("a.example")));
    assert_eq!(result("/goto?url=CAESabc", "20+ comments").unwrap().site, None);
}

#[test]
fn a_stranger_cannot_pose_as_a_redirect() {
    let result = result("https://google.evil.example/url?q=https://bank.example/", "").unwrap();
    assert_eq!(result.site.as_deref(), Some("google.evil.example"));
}

#[test]
fn scripts_advertisements_and_further_searches_are_not_results() {
    for href in
        ["javascript:alert(1)", "data:text/html,x", "#top", "/aclk?sa=l", "/search?q=beavers"]
    {
        assert_eq!(result(href, ""), None, "{href}");
    }
    assert_eq!(result("/url?q=javascript:alert(1)", "").unwrap().url, None);
}

#[test]
fn relative_links_start_from_the_base() {
    let list = repeat("<LI><H3><A Href=paper.html>TITLE</A></H3><P>SNIPPET", 4);
    let page =
        read(&format!("<BASE HREF='https://archive.example/2024/'><OL>{list}</OL>"), UNKNOWN);
    assert_eq!(
        page.search.results[3].url.as_deref(),
        Some("https://archive.example/2024/paper.html")
    );
}

#[test]
fn translations_and_cached_copies_lead_to_the_page_itself() {
    for href in [
        "https://translate.google.com/translate?hl=en&sl=de&u=https://my-site.example/x%3Fy%3D1",
        "https://translate.google.co.uk/website?u=https%3A%2F%2Fmy-site.example%2Fx%3Fy%3D1",
        "https://translate.googleusercontent.com/translate_c?u=https://my-site.example/x%3Fy%3D1",
        "https://my--site-example.translate.goog/x?y=1&_x_tr_sl=de&_x_tr_tl=en",
        "https://site-example.translate.goog/x?_x_tr_hp=my--&y=1",
        "https://www.microsofttranslator.com/bv.aspx?from=de&a=https%3A%2F%2Fmy-site.example%2Fx%3Fy%3D1",
        "https://translate.yandex.ru/translate?url=https%3A%2F%2Fmy-site.example%2Fx%3Fy%3D1",
        "https://translated.turbopages.org/proxy_u/de-ru.ru.1/https/my-site.example/x?y=1",
        "https://my--site-example.turbopages.org/my-site.example/s/x?y=1",
        "https://yandex.ru/turbo/my-site.example/s/x?y=1",
        "/amp/s/my-site.example/x?y=1",
        "https://www.bing.com/amp/s/my-site.example/x?y=1",
        "https://my--site-example.cdn.ampproject.org/v/s/my-site.example/x?y=1&amp;amp_js_v=0.1&usqp=a#aoh=1",
        "https://my--site-example.bing-amp.com/c/s/my-site.example/x?y=1",
        "/url?q=https://www.google.com/amp/s/my-site.example/x%3Fy%3D1",
    ] {
        let result = result(href, "").unwrap();
        assert_eq!(result.url.as_deref(), Some("https://my-site.example/x?y=1"), "{href}");
        assert_eq!(result.site.as_deref(), Some("my-site.example"));
    }
    for (href, url) in [
        ("https://www.google.com/amp/a.example/x", "http://a.example/x"),
        ("https://a-example.translate.goog/x?_x_tr_sch=http", "http://a.example/x"),
        (
            "https://0-bcher--kva-example.translate.goog/?_x_tr_enc=0",
            "https://xn--bcher-kva.example/",
        ),
    ] {
        assert_eq!(result(href, "").unwrap().url.as_deref(), Some(url));
    }
}

#[test]
fn a_page_that_only_looks_like_a_copy_keeps_its_address() {
    for href in [
        "https://translate.google.com/",
        "https://translate.google.com/?u=javascript:alert(1)",
        "https://translate.evil.example/translate?u=https://bank.example/",
        "https://gazette.example/amp/s/bank.example/",
    ] {
        assert_eq!(result(href, "").unwrap().url.as_deref(), Some(href));
    }
}

#[test]
fn an_opaque_link_that_shows_only_a_name_has_a_site() {
    let icon =
        "<img data-src='https://icons.example/faviconV2?url=https://www.pond.example&size=32'>";
    for (label, site) in [
        (
            "<div>Reddit · r/otters</div><div><cite>20+ comments · 2 years ago</cite></div>",
            "reddit.com",
        ),
        ("<div><cite>YouTube · River Films</cite></div>", "youtube.com"),
        ("<div>Pond Keepers · Fences</div><div><cite>8 answers</cite></div>", "Pond Keepers"),
        (&format!("{icon}<div>Pond Keepers</div>"), "pond.example"),
    ] {
        let html = google_result("/goto?url=CAESabc", "", "Seen on <b>Facebook</b>.")
            .replace("<cite></cite>", label);
        assert_eq!(read(&html, GOOGLE).search.results[0].site.as_deref(), Some(site));
    }
}
