//! The titled links beside the organic results, and featured snippets.

use storylines::serp::{ExtraKind, ResultsPage};

use crate::pages::{GOOGLE, google_result, read, text_at, titles};

const OVERVIEW: &str = "<div data-mcpr><p>Otters eat <a href='/search?q=eels'>eels of the lower river</a>.</p>
  <div role=dialog style='display: none'><ul>
    <li><a aria-label='What otters eat. Opens in new tab.' href='https://zoo.example/diet'></a><div>What otters eat</div>
    <li><a aria-label='Holts. Opens in new tab.' href='https://trust.example/holts#:~:text=roots'></a>
      <div><div>Holts</div><span>Mar 2, 2023 — Otters dig their holts among the roots of trees that lean over water.</span></div>
    <li><a aria-label='Otters' href='https://www.first.example/otters/?srsltid=1#:~:text=fish'></a><div>Otters</div>
  </ul></div>
  <ul><li><a aria-label='What otters eat. Opens in new tab.' href='https://zoo.example/diet'></a>
    <div>What otters eat</div><div>In view</div></ul></div>";
const STORIES: &str = "<g-section-with-header><div role=heading>Top stories</div>
  <div data-news-doc-id=1><a href='https://gazette.example/weir'><div><img><span>The Gazette</span></div>
    <div role=heading>Otter seen at the weir</div><div><span>3 hours ago</span></div></a></div>
  <div data-news-doc-id=2><a href='https://www.reddit.com/r/otters/1'><div role=heading>My first otter</div>
    <div><span>20+ टिप्पणियां</span> · <span data-ts=1710000000>कुछ समय पहले</span></div><div>Reddit</div></a></div>
  <div data-news-doc-id=3><a href='https://photos.example/3'><div><span>5K+ likes · 1 day ago</span></div><div>otterfan</div></a></div>
  <a href='/search?q=otters&tbm=nws'>More news about otters</a></g-section-with-header>";
const VIDEOS: &str = "<div data-vid=a><div>
  <a href='#' role=button>2:20</a>
  <a href='https://www.youtube.com/watch?v=a'><div role=heading><div>Otters juggling</div>
    <div><cite>YouTube</cite> · River Films<div>Dec 8, 2023</div></div></div></a></div>
  <a href='https://www.youtube.com/watch?v=a&t=35'>The otter drops its stone</a>
  <div style='display:none'><a href='https://player.example/a'><h1>A player that is not open</h1></a></div></div>";
const OTHERS: &str =
    "<div><a href='https://anglers.example/forum/7'><div>Otters in my pond again</div></a></div>
  <div role=listitem><a href='https://guide.example/best' aria-label='Where to watch'></a>
    <div role=heading><a href='https://guide.example/best'>Where to watch</a></div></div>
  <div><a href='https://cafe.example/'>Website</a></div>";

fn google(above: &str, among: &str) -> String {
    let result = |site| google_result(&format!("https://{site}.example/otters"), "", "Tracks.");
    format!(
        "{above}<div id=rso>{}{among}{}{}</div>",
        result("first"),
        result("second"),
        result("third")
    )
}

fn listed(page: &ResultsPage) -> Vec<(ExtraKind, &str, Option<&str>)> {
    page.extras
        .iter()
        .map(|extra| (extra.kind, &*extra.result.title, extra.result.date.as_deref()))
        .collect()
}

#[test]
fn googles_blocks_give_extras_and_leave_the_results_alone() {
    let page = read(&google(OVERVIEW, &[STORIES, VIDEOS, OTHERS].concat()), GOOGLE);
    assert_eq!(
        listed(&page),
        [
            (ExtraKind::Cited, "Holts", Some("2023-03-02")),
            (ExtraKind::Cited, "What otters eat", None),
            (ExtraKind::News, "Otter seen at the weir", Some("2024-03-14T09:00:00Z")),
            (ExtraKind::Discussion, "My first otter", Some("2024-03-09T16:00:00Z")),
            (ExtraKind::Video, "Otters juggling", Some("2023-12-08")),
            (ExtraKind::Discussion, "Otters in my pond again", None),
            (ExtraKind::Other, "Where to watch", None),
        ]
    );
    assert!(page.extras[0].result.snippet.as_ref().unwrap().starts_with("Otters dig"));
    assert_eq!(page.search, read(&google("", ""), GOOGLE).search);
}

#[test]
fn each_box_holds_its_own_extra_and_is_in_view_if_any_is() {
    let html = google(OVERVIEW, &[STORIES, VIDEOS, OTHERS].concat());
    let page = read(&html, GOOGLE);
    assert_eq!(page.extra_boxes.len(), page.extras.len());
    for (owner, selector) in page.extra_boxes.iter().enumerate() {
        let text = text_at(&html, selector);
        for (index, extra) in page.extras.iter().enumerate() {
            assert_eq!(text.contains(&extra.result.title), index == owner, "{text}");
        }
    }
    assert!(text_at(&html, &page.extra_boxes[1]).contains("In view"));
}

#[test]
fn advertisements_questions_and_pictures_are_no_extras() {
    let card = "<div data-news-doc-id=1><a href=https://shop.example/><div role=heading>Otter toys for sale</div></a></div>";
    assert_eq!(read(&google("", card), GOOGLE).extras.len(), 1);
    for (above, among) in [
        (format!("<div id=tads>{card}</div>"), String::new()),
        (String::new(), format!("<div data-text-ad=1>{card}</div>")),
        (String::new(), format!("<div data-initq=otters>{card}</div>")),
        (String::new(), format!("<div id=iur>{card}</div>")),
        (String::new(), card.replace("</a>", "</a><div>Sponsored</div>")),
        (
            String::new(),
            format!(
                "<div><h2>Sponsored</h2><div>{card}{}</div></div>",
                card.replace("shop.", "mall.")
            ),
        ),
        (
            String::new(),
            card.replace("data-news-doc-id=1", "").replace("</a>", "</a><div>$12.99</div>"),
        ),
        (String::new(), card.replace("https://shop.example/", "/aclk?sa=l")),
        (String::new(), card.replace("shop.example/", "maps.google.de/place")),
    ] {
        assert_eq!(listed(&read(&google(&above, &among), GOOGLE)), [], "{above}{among}");
    }
}

#[test]
fn behind_opaque_links_the_words_tell_a_duplicate() {
    let card = |token, site, title| {
        format!(
            "<div data-news-doc-id=1><a href=/goto?url={token}><div><img>{site}</div><div role=heading>{title}</div></a></div>"
        )
    };
    let html = format!(
        "<div id=rso>{}{}{}</div>",
        google_result("/goto?url=A", "https://www.rivernews.example", "Tracks."),
        card("B", "River News", "Otters"),
        card("C", "The Gazette", "Otters"),
    );
    let page = read(&html, GOOGLE);
    let found: Vec<_> =
        page.extras.iter().map(|extra| (&extra.result.url, extra.result.site.as_deref())).collect();
    assert_eq!(found, [(&None, Some("The Gazette"))]);
}

#[test]
fn a_long_post_is_split_into_a_title_and_a_snippet() {
    let post = "The otter came back today. ".repeat(20);
    let card = format!(
        "<div data-news-doc-id=1><a href=https://x.com/a/1><div role=heading>{post}</div></a></div>"
    );
    let result = read(&google("", &card), GOOGLE).extras.remove(0).result;
    assert!(result.title.len() < 210);
    assert_eq!(result.title.replace('…', &result.snippet.unwrap()), post.trim());
}

#[test]
fn bing_and_duckduckgo_give_extras() {
    let bing = "<ol id=b_results><li class=b_algo><h2><a href=https://first.example/>Otters</a></h2></li>
      <li class='b_ans b_nwsAns'><h2><a href='/news/search?q=otters'>News about otters today</a></h2>
        <div class=na_card_wrp><a href=https://gazette.example/weir><div>Otter seen at the weir</div><div><span>2d</span></div></a></div>
      <li class='b_ans b_vidAns'><div class=mc_vtvc><a href='/videos/riverview/relatedvideo?q=otters&mid=1'>
        <div ourl='https://films.example/1'><div>Otters juggling with stones</div></div></a></div>
      <li class=b_ad><div class=b_ans><a href=https://shop.example/>Otter toys for sale</a></div></ol>";
    let duckduckgo = "<ol><li data-layout=organic><article><a data-testid=result-title-a href=https://first.example/>Otters</a></article>
      <li data-layout=news><div><div><a href=https://gazette.example/weir>Otter seen at the weir</a></div><div><span>2d</span></div></div>
        <a href='/?q=otters&iar=news'>More news for otters</a>
      <li data-layout=videos><ol><li><a href=https://films.example/1><h2>Otters juggling with stones</h2></a></ol>
      <li data-layout=ad><a href=https://shop.example/>Otter toys for sale</a></ol>";
    for (html, url) in [
        (bing, "https://www.bing.com/search?q=otters"),
        (duckduckgo, "https://duckduckgo.com/?q=otters"),
    ] {
        let page = read(html, url);
        let news = (ExtraKind::News, "Otter seen at the weir", Some("2024-03-12"));
        assert_eq!(
            listed(&page),
            [news, (ExtraKind::Video, "Otters juggling with stones", None)],
            "{url}"
        );
        assert_eq!(page.extras[1].result.url.as_deref(), Some("https://films.example/1"));
    }
}

#[test]
fn a_featured_snippet_is_the_first_result_unless_the_list_repeats_it() {
    let featured = "<block-component><div data-attrid=wa:/description>Otters live for ten years.</div>
      <div class=g><div class=yuRUbf><a href='https://zoo.example/otters#:~:text=ten'><h3>Life span</h3></a></div></div></block-component>";
    let page = read(&google(featured, ""), GOOGLE);
    assert_eq!(titles(&page), ["Life span", "Otters", "Otters", "Otters"]);
    assert_eq!(page.search.results[0].snippet.as_deref(), Some("Otters live for ten years."));
    assert_eq!(
        titles(&read(&google(&featured.replace("zoo", "second"), ""), GOOGLE)),
        ["Otters"; 3]
    );

    let bing = "<ol id=b_results><li class='b_ans b_top'><div class=rwrl>Ten years.</div>
      <div class=b_algo><h2><a href=https://zoo.example/>Life span</a></h2></div>
      <li class=b_algo><h2><a href=https://first.example/>Otters</a></h2></ol>";
    assert_eq!(
        titles(&read(bing, "https://www.bing.com/search?q=otters")),
        ["Life span", "Otters"]
    );
}
