//! Lists planted in pages that no rule knows.

use storylines::serp::{PageStatus, ResultsPageOptions, read_results_page};

use crate::pages::{UNKNOWN, options, plain_list, read, repeat, snippet, title, titles};

const LAYOUTS: [(&str, &str); 11] = [
    ("ol", "<li><h3><a href=HREF>TITLE</a></h3><p>SNIPPET</p></li>"),
    (
        "div",
        "<div><a href=HREF>TITLE</a><div>site.example › reports</div><div>SNIPPET</div><button>Save</button></div>",
    ),
    ("div", "<article><a href=HREF><header><h2>TITLE</h2></header><p>SNIPPET</p></a></article>"),
    ("div", "<div><h2>TITLE</h2><p>SNIPPET</p><a href=HREF>Read more</a></div>"),
    ("div", "<a href=HREF><div>TITLE</div><div>SNIPPET</div></a>"),
    ("div", "<div><a href=HREF aria-label=Open></a><h3>TITLE</h3><p>SNIPPET</p></div>"),
    ("table", "<tr><td><a href=/author>Staff</a><td><a href=HREF>TITLE</a><td><p>SNIPPET"),
    ("dl", "<dt><a href=HREF>TITLE</a><dd>SNIPPET"),
    ("table", "<tr><td>1.<td><a href=HREF>TITLE</a><tr><td><td>SNIPPET"),
    ("div", "<a href=HREF>TITLE</a><br>SNIPPET<br>www.site.example/report<br><br>"),
    (
        "ul",
        "<li><h3><a href=HREF>TITLE</a></h3><p>SNIPPET</p><ul><li><a href=/a>Maps</a><li><a href=/b>Contact</a></ul></li>",
    ),
];

fn framed(content: &str) -> String {
    let menu = "<li><a href=/section>A section of the library</a></li>".repeat(15);
    format!(
        "<div><ul>{menu}</ul></div><div>{content}</div><div><p>The library is open on weekdays from nine until five.</p></div>"
    )
}

#[test]
fn planted_lists_are_recovered() {
    for (container, record) in LAYOUTS {
        let page =
            read(&framed(&format!("<{container}>{}</{container}>", repeat(record, 6))), UNKNOWN);
        assert_eq!(titles(&page), (0..6).map(title).collect::<Vec<_>>(), "{record}");
        for (number, result) in page.search.results.iter().enumerate() {
            assert_eq!(result.snippet, Some(snippet(number)), "{record}");
            assert_eq!(result.site, Some(format!("site{number}.example")));
        }
        assert_eq!((page.engine, page.search.query.as_str()), (None, "otters"));
    }
}

#[test]
fn the_list_in_the_region_of_the_query_beats_a_longer_one() {
    let teaser = "<div><h4><a href=/recipe>A fine way to bake bread on a cold day</a></h4>\
        <p>Knead the dough for ten minutes and leave it under a cloth until it doubles.</p></div>";
    let page = read(&framed(&format!("{}<div>{}</div>", plain_list(6), teaser.repeat(7))), UNKNOWN);
    assert_eq!(titles(&page), (0..6).map(title).collect::<Vec<_>>());
}

#[test]
fn a_sidebar_that_is_built_like_the_list_is_left_out() {
    let list = repeat("<li><a href=HREF>TITLE</a><p>SNIPPET</p></li>", 6);
    let page = read(&framed(&format!("<ul>{list}</ul>")), UNKNOWN);
    assert_eq!(titles(&page), (0..6).map(title).collect::<Vec<_>>());
}

#[test]
fn the_button_of_each_record_is_not_its_title() {
    let item = "<li><div><a href=HREF>TITLE, in print</a></div><a href=/cart>Add to basket</a>";
    let page = read(&format!("<ol>{}</ol>", repeat(item, 6)), UNKNOWN);
    assert_eq!(titles(&page), (0..6).map(|n| title(n) + ", in print").collect::<Vec<_>>());
}

#[test]
fn advertisements_and_hidden_records_are_left_out() {
    let extra = "<li><h3><a href=https://shop.example/>Buy otters</a></h3><p>Sponsored</p></li>\
        <li hidden><h3><a href=https://old.example/>Old otters</a></h3></li></ol>";
    assert_eq!(read(&plain_list(5).replace("</ol>", extra), UNKNOWN).search.results.len(), 5);
}

#[test]
fn dates_come_from_time_elements_labels_and_snippets() {
    for dated in [
        "<time datetime=2024-03-11>Monday</time><p>SNIPPET</p>",
        "<div>River Watch · 3 days ago</div><p>SNIPPET</p>",
        "<p>11 March 2024 — SNIPPET</p>",
    ] {
        let page = read(
            &repeat(&format!("<div><h3><a href=HREF>TITLE</a></h3>{dated}</div>"), 4),
            UNKNOWN,
        );
        let result = &page.search.results[1];
        assert_eq!(
            (result.date.as_deref(), &result.snippet),
            (Some("2024-03-11"), &Some(snippet(1))),
            "{dated}"
        );
    }
}

#[test]
fn the_query_comes_from_the_search_box_when_the_address_has_none() {
    let html = format!("<input type=search name=find value=' sea  otters '>{}", plain_list(4));
    assert_eq!(read(&html, "https://library.example/find?p=2").search.query, "sea otters");
}

#[test]
fn an_article_with_links_and_related_stories_is_unrecognized() {
    let paragraph = "<p>The survey began in March, when <a href=/volunteers>forty volunteers</a> walked both banks of the \
        river and noted every track, slide and spraint of otters that they could find between the two weirs.</p>";
    let article = format!(
        "<h1>Otters return</h1>{}{}<div class=g-recaptcha></div>",
        paragraph.repeat(12),
        plain_list(4)
    );
    for url in ["https://paper.example/otters-return", UNKNOWN] {
        let page = read(&framed(&article), url);
        assert_eq!((page.status, page.search.results.len()), (PageStatus::Unrecognized, 0));
    }
}

#[test]
fn a_fragment_that_is_vouched_for_needs_no_query_or_length() {
    let url = "https://www.google.com/docs/";
    for count in 1..=3 {
        for record in
            ["<li><a href=/guide>TITLE</a> SNIPPET</li>", "<li><a href=/guide>TITLE</a></li>"]
        {
            let html = repeat(record, count);
            let page = read_results_page(&html, &ResultsPageOptions { list: true, ..options(url) })
                .unwrap();
            assert_eq!(titles(&page), (0..count).map(title).collect::<Vec<_>>());
            assert_eq!(
                page.search.results[0].snippet,
                record.contains("SNIPPET").then(|| snippet(0))
            );
            assert_eq!(read(&html, "https://docs.example/").status, PageStatus::Unrecognized);
        }
    }
}

#[test]
fn titles_that_look_like_addresses_are_read() {
    let names =
        ["socket.socket", "Socket guide", "os.path", "socket.socketpair", "Node.js", "setup.py"];
    let rows = |names: &[&str]| -> String {
        let row = |name| {
            format!(
                "<li><a href='socket.html#{name}'>{name}</a> (an entry on sockets in the reference manual)"
            )
        };
        names.iter().map(row).collect()
    };
    assert_eq!(titles(&read(&rows(&names), "https://docs.example/search?q=socket")), names);

    let names = ["www.python.org", "Guide › Sockets", "https://pypi.org/", "os.path"];
    let page =
        read_results_page(&rows(&names), &ResultsPageOptions { list: true, ..options(UNKNOWN) });
    assert_eq!(titles(&page.unwrap()), names);
}

#[test]
fn a_linked_address_beside_a_title_is_no_second_row() {
    for row in [
        "<li><p><a href=HREF>TITLE</a><p><a href=HREF>site.example/report</a><p>SNIPPET</li>",
        "<li><p><a href=HREF>site.example</a><p><a href=HREF>TITLE</a><p>SNIPPET</li>",
    ] {
        let page = read_results_page(
            &repeat(row, 4),
            &ResultsPageOptions { list: true, ..options(UNKNOWN) },
        );
        assert_eq!(titles(&page.unwrap()), (0..4).map(title).collect::<Vec<_>>());
    }
}
