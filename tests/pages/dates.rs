use storylines::page::PageOptions;

use crate::support::*;

fn date(head: &str, byline: &str) -> Option<String> {
    read(&format!("{head}<h1>Otters return</h1>{byline}<div>{}</div>", paragraphs(&STORY))).date
}

#[test]
fn reads_what_a_page_declares() {
    for head in [
        "<meta property=article:published_time content=2024-03-09T23:30:00-08:00>",
        "<meta name=article:modified_time content=2025-01-01><meta name=DC.date content=2024/03/09>",
        "<meta name=pubdate content=20240309>",
        "<meta name=date content='Sat, 09 Mar 2024 23:30:00 -0800'>",
        r#"<script type=application/ld+json>{"@graph": [{"datePublished" : "2024-03-09"}]}</script>"#,
        "<meta name=pubdate content=0001-01-01><i itemprop=datePublished content=2024-03-09></i>",
    ] {
        assert_eq!(date(head, "").as_deref(), Some("2024-03-09"), "{head}");
    }
}

#[test]
fn reads_the_byline() {
    for (head, byline) in [
        (
            "",
            "<time class=updated datetime=2025-01-01></time><time datetime=2024-03-09>Saturday</time>",
        ),
        ("", "<div>By our reporter, March 9, 2024 11:30 PM EST</div>"),
        ("<html lang=de>", "<div>Redaktion / 09.03.2024 / 06:15</div>"),
        ("<html lang=fr>", "<div>Publié le 9 mars 2024</div>"),
        ("<html lang=en-US>", "<span class=post-date>3/9/2024</span>"),
        ("", "<div>2024年3月9日</div>"),
    ] {
        assert_eq!(date(head, byline).as_deref(), Some("2024-03-09"), "{byline}");
    }
}

#[test]
fn reads_the_address() {
    let date = |url: &str| {
        storylines::read_page("", &PageOptions { url: url.into(), query: None }).unwrap().date
    };
    assert_eq!(date("https://a.example/2024/03/09/otters").as_deref(), Some("2024-03-09"));
    assert_eq!(date("https://a.example/otters-20240309.html").as_deref(), Some("2024-03-09"));
    assert_eq!(date("https://a.example/item/2024030912"), None);
}

#[test]
fn the_day_shown_corrects_a_declared_time_in_utc() {
    let head = "<meta name=pubdate content=2024-03-10T03:00:00Z>";
    assert_eq!(date(head, "<p>9 March 2024</p>").as_deref(), Some("2024-03-09"));
    assert_eq!(date(head, "<p>Updated 11 March 2024</p>").as_deref(), Some("2024-03-10"));
}

/// The date of a page at `url`, with markup before its headline, under it, and after its text.
fn date_at(url: &str, [before, byline, after]: [&str; 3]) -> Option<String> {
    let text = paragraphs(&[STORY; 3].concat());
    let html = format!(
        "{before}<article><h1>Otters return</h1>{byline}<div>{text}</div></article>{after}"
    );
    storylines::read_page(&html, &PageOptions { url: url.into(), query: None }).unwrap().date
}

fn assert_ninth_of_march(parts: [&str; 3]) {
    let found = date_at("https://gazette.example/otters", parts);
    assert_eq!(found.as_deref(), Some("2024-03-09"), "{parts:?}");
}

#[test]
fn the_dates_of_comments_and_teasers_are_not_the_date_of_the_page() {
    let teaser = "<li><a href=/eels>Eels are back in the lower river too</a> <time datetime=2025-01-01>1 January</time>";
    for other in [
        "<div id=comments><time itemprop=datePublished datetime=2025-01-01></time></div>",
        "<div itemscope itemtype=https://schema.org/Comment><meta itemprop=datePublished content=2025-01-01></div>",
        "<ol class=commentlist><li>Posted on 1 January 2025</ol>",
        "<article><time itemprop=datePublished datetime=2025-01-01></time></article>",
        "<div class=related-posts><span class=date>1 January 2025</span></div>",
        "<blockquote>A walker, 1 January 2025</blockquote>",
        &format!("<ul>{teaser}{teaser}</ul>"),
        r#"<script type=application/ld+json>{"comment": [{"datePublished": "2025-01-01"}]}</script>"#,
        r#"<script type=application/ld+json>{"datePublished": "2025-01-01", "@type": "Comment"}</script>"#,
    ] {
        assert_ninth_of_march(["", "<p>By our reporter, 9 March 2024</p>", other]);
        assert_eq!(date_at("https://gazette.example/", ["", "", other]), None, "{other}");
    }
}

#[test]
fn linked_data_gives_the_date_of_the_article_before_that_of_its_page() {
    let graph = r#"<script type=application/ld+json>{"@graph": [
        {"@type": "WebPage", "name": "A \"}\" sign", "datePublished": "2020-01-01"},
        {"video": {"datePublished": "2021-01-01"}, "datePublished": "2024-03-09", "@type": "NewsArticle"
        </script>"#;
    assert_ninth_of_march([graph, "", ""]);
}

#[test]
fn reads_a_date_that_is_not_right_under_the_headline() {
    let (summary, links) = (paragraphs(&[STORY; 2].concat()), list(&numbered("section", 60)));
    for parts in [
        ["", &format!("{summary}<time datetime=2024-03-09>Saturday</time>"), ""],
        ["", &format!("{links}<div class=date>09.03.24</div>"), ""],
        ["<h2 class=date-header>Saturday, March 9, 2024</h2>", "<p>Open day: 1 May 2024</p>", ""],
        ["", "", &format!("{links}<span class=Date>9 March 2024</span>")],
        ["", "", &format!("{links}<p>Veröffentlicht am 9. März 2024</p>")],
        ["", "", &format!("{links}<p>Last updated: 9 March 2024</p>")],
        ["", &format!("<p>LEEDS, 9 March 2024 – {}</p>", STORY[0]), ""],
        ["", "<span class=date>9 Mar 24</span>", ""],
        ["", "<span class=date>9.3.24</span>", ""],
        [
            "",
            "",
            &format!(
                "<p class=postmetadata>This entry was posted on March 9th, 2024. {}",
                STORY.concat()
            ),
        ],
        [
            "",
            "",
            &format!(
                "<footer>Dieser Beitrag wurde am <time>9.3.24</time> veröffentlicht. {}",
                STORY[0]
            ),
        ],
        ["", "<p><b>Our reporter</b><i>March 9, 2024</i></p>", ""],
    ] {
        assert_ninth_of_march(parts);
    }
}

#[test]
fn the_first_publication_comes_before_a_change() {
    for byline in [
        "<p>Updated 1 May 2024, published 9 March 2024</p>",
        "<p>Aktualisiert: <time>01.05.2024</time></p><p><time>09.03.2024</time></p>",
        "<p>Mis à jour le 1 mai 2024</p><p>9 mars 2024</p>",
        "<time datetime=2024-03-10T03:00Z>9 March 2024</time>",
    ] {
        assert_ninth_of_march(["", byline, ""]);
    }
}

#[test]
fn a_timetable_gives_no_date() {
    let rows = "<ul><li>1 May 2024: walk<li>8 May 2024: talk<li>15 May 2024: count</ul>";
    assert_eq!(date_at("https://gazette.example/", ["", rows, ""]), None);
}

#[test]
fn the_country_or_the_other_dates_settle_the_order_of_day_and_month() {
    let (march, september) = (Some("2024-03-09"), Some("2024-09-03"));
    for (host, start, after, expected) in [
        ("gazette.co.uk", "<html lang=en>", "", march),
        ("gazette.com.au", "<html lang=en-US>", "", march),
        ("parks.gov", "", "", september),
        ("gazette.com", "<meta property=og:locale content=en_GB>", "", march),
        ("gazette.com", "<html lang=en-US>", "<p>Next walk: 25/04/2024", march),
        ("gazette.co.uk", "", "<p>Next walk: 4/25/2024", september),
        ("gazette.com", "", "<p>Walks: 25/04/2024 and 4/26/2024", None),
        ("gazette.io", "<html lang=en>", "", None),
        ("gazette.ca", "<html lang=en>", "", None),
    ] {
        let after = format!("{}{after}", list(&numbered("section", 60)));
        let found = date_at(&format!("https://{host}/"), [start, "<p>09/03/2024</p>", &after]);
        assert_eq!(found.as_deref(), expected, "{host} {start}");
    }
}

#[test]
fn the_month_in_the_address_picks_among_the_dates() {
    let url = "https://blog.example/2024/03/10-ways-to-see-an-otter";
    let parts = ["<meta name=date content=2025-01-01>", "", "<p>9 March 2024</p>"];
    assert_eq!(date_at(url, parts).as_deref(), Some("2024-03-09"));
    assert_eq!(date_at(url, [""; 3]), None);
    assert_eq!(
        date_at("https://a.example/2024/mar/09/otters", [""; 3]).as_deref(),
        Some("2024-03-09")
    );
}

#[test]
fn reads_the_thai_and_the_persian_calendar() {
    for parts in [
        ["", "<p>เผยแพร่เมื่อวันที่ 9 มีนาคม 2567 เวลา 23:30 น.</p>", ""],
        ["<html lang=th><meta name=pubdate content=2567-03-09T10:00:00+07:00>", "", ""],
        ["", "<p>تاریخ انتشار: شنبه ۱۹ اسفند ۱۴۰۲ - ۱۰:۳۰</p>", ""],
        ["<html lang=fa>", "<span class=date>1402/12/19</span>", ""],
    ] {
        assert_ninth_of_march(parts);
    }
}

#[test]
fn a_date_in_a_sentence_is_not_the_date_of_the_page() {
    let sentence = "<p>The last otter was seen on 9 March 1994, in the year the tannery opened its second outfall.</p>";
    assert_eq!(date("", sentence), None);
    let citation = "<p>A study published on 9 March 1994 found that the tannery had driven the last otter away.</p>";
    assert_eq!(date("", citation), None);
}
