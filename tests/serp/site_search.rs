//! The searches of shops, boards and recipe sites: short titles, no snippets, and much else around.

use storylines::serp::{PageStatus, ResultsPage};

use crate::pages::{read, titles};

const ADDRESS: &str = "https://www.market.example/catalogue/lutra/all.html";
/// Few have the word that was searched for.
const NAMES: [&str; 6] = [
    "Plush otter, large",
    "River mug",
    "Lutra field guide",
    "Enamel pin with a pup",
    "Wall calendar",
    "Pebble soap dish",
];

/// The element around the records, and one record.
const LAYOUTS: [(&str, &str); 12] = [
    (
        "ul",
        "<li><a href=ITEM><img alt='NAME'></a><div><a href=ITEM>NAME</a></div><div><a href=SELLER>Riverside Gifts and Crafts Limited</a></div><div>$N.50</div>",
    ),
    (
        "ul",
        "<li><div class=title><a href=ITEM>NAME</a></div><div class=maker><a href=SELLER>TheVeryLongNameOfAShopThatSellsN</a></div><div>N,50 €</div>",
    ),
    (
        "div",
        "<div><a href=ITEM><img></a><div><a href=ITEM>NAME</a></div><div><a href=ITEM>N reviews</a></div><div><a href=ITEM>£N.00</a></div></div>",
    ),
    (
        "div",
        "<a href=ITEM><img alt='NAME'><div>NAME</div><div>Ready in N minutes, and easy enough for anyone</div></a>",
    ),
    (
        "div",
        "<a href=ITEM><img><div class=card__title>NAME</div><div class=card__subtitle>Ready in N minutes, and easy for anyone</div></a>",
    ),
    (
        "div",
        "<div><a href=ITEM><img></a><div class=productTitle>NAME</div><div>¥N00</div><button>Add to basket</button></div>",
    ),
    ("div", "<div><a href=ITEM><img alt='NAME'></a><div>N kr</div></div>"),
    (
        "div",
        "<div><h5>Riverside</h5><h2><a href=ITEM>NAME</a></h2><div><a href=ITEM#reviews>N</a></div><div>Free delivery by N May on your first order</div></div>",
    ),
    (
        "div",
        "<div><span>Posted in the wildlife corner</span> <a class=topic-title href=ITEM>NAME</a><div>N replies, 40 views</div></div>",
    ),
    (
        "table",
        "<tr><td><img width=16><td><a href=ITEM>NAME</a><div>by <a href=SELLER>riverwalker</a></div><td>N<td><a href=/board/7>Wildlife and conservation</a>",
    ),
    ("table", "<tr><td><a href=ITEM><img></a><td><a href=ITEM>NAME</a> (200N)"),
    (
        "table",
        "<tr><td><a href=/board/7>General discussion</a><td><a href=ITEM>NAME</a><td>N replies<td><a href=ITEM?last>Go to last post</a>",
    ),
];

fn records(template: &str, names: &[&str]) -> String {
    let fill = |(number, name): (usize, &&str)| {
        let template = template
            .replace("ITEM", "/item/N")
            .replace("SELLER", "/seller/N")
            .replace("NAME", "\0");
        template.replace('N', &number.to_string()).replace('\0', name)
    };
    names.iter().enumerate().map(fill).collect()
}

fn site(content: &str) -> String {
    let links = |count, label: &str| -> String {
        (0..count)
            .map(|number| {
                format!("<li><a href=/page/{}/{number}>{label} {number}</a>", label.len())
            })
            .collect()
    };
    let teasers: String = (0..5)
        .map(|number| format!("<div><a href=/magazine/{number}>From our magazine, part {number}</a><p>How we choose what we sell, and who makes it for us.</div>"))
        .collect();
    format!(
        "<title>Market</title><body class=has-footer><form><input name=what value=lutra></form><div><ul>{}</ul></div>
         <div class=with-sidebar><div><ul>{}</ul></div><div>{content}</div><div id=sidebar>{teasers}</div></div>
         <div class=site-footer><ul>{}</ul>{teasers}</div>",
        links(30, "Department"),
        links(20, "Only those with delivery in days:"),
        links(25, "Terms of sale, returns and other small print, page"),
    )
}

fn paths(page: &ResultsPage) -> Vec<&str> {
    page.search
        .results
        .iter()
        .map(|result| result.url.as_ref().unwrap().trim_start_matches("https://www.market.example"))
        .collect()
}

#[test]
fn grids_and_tables_give_each_items_name_and_link() {
    for (container, record) in LAYOUTS {
        let page = read(
            &site(&format!("<{container}>{}</{container}>", records(record, &NAMES))),
            ADDRESS,
        );
        assert_eq!(titles(&page), NAMES, "{record}");
        assert_eq!(
            paths(&page),
            (0..6).map(|number| format!("/item/{number}")).collect::<Vec<_>>(),
            "{record}"
        );
        assert!(page.search.results.iter().all(|result| result.snippet.is_none()), "{record}");
    }
}

#[test]
fn a_grid_in_several_rows_is_read_whole_though_its_names_repeat() {
    let row = |start: usize| {
        format!(
            "<div>{}</div>",
            records(LAYOUTS[7].1, &["T-shirt"; 3]).replace("/item/", &format!("/item/{start}"))
        )
    };
    assert_eq!(read(&site(&(row(1) + &row(2) + &row(3))), ADDRESS).search.results.len(), 9);
}

#[test]
fn suggestions_yield_to_fewer_results() {
    let suggestions = records(LAYOUTS[2].1, &["Garden chair with a cushion"; 8])
        .replace("/item/", "/other/")
        .replace("<div><a", "<div><b><a");
    let html = format!(
        "<ul>{}</ul><div class=recommended>{suggestions}</div>",
        records(LAYOUTS[0].1, &NAMES[..4])
    );
    assert_eq!(titles(&read(&site(&html), ADDRESS)), NAMES[..4]);
}

#[test]
fn menus_footers_and_suggestions_are_not_read_for_want_of_results() {
    assert_eq!(read(&site(""), ADDRESS).status, PageStatus::Unrecognized);
    let popular = format!("<p>No results for lutra.</p><ul>{}</ul>", records(LAYOUTS[0].1, &NAMES));
    assert_eq!(read(&site(&popular), ADDRESS).status, PageStatus::NoResults);
}

#[test]
fn cards_are_no_results_on_a_page_that_is_no_search_or_is_an_article() {
    let cards = format!("<ul>{}</ul>", records(LAYOUTS[0].1, &NAMES));
    let home = site(&cards).replace("value=lutra", "");
    assert_eq!(read(&home, "https://www.market.example/").status, PageStatus::Unrecognized);
    let paragraph = "<p>The survey of Lutra lutra began in March, when forty volunteers walked both banks of the river \
        and noted every track, slide and spraint that they could find between the two weirs.</p>";
    assert_eq!(
        read(&site(&(paragraph.repeat(20) + &cards)), ADDRESS).status,
        PageStatus::Unrecognized
    );
}

#[test]
fn a_board_that_keeps_its_query_to_itself_is_read() {
    let html = format!("<table>{}</table>", records(LAYOUTS[9].1, &NAMES));
    assert_eq!(titles(&read(&html, "https://board.example/search.php?searchid=7")), NAMES);
}

#[test]
fn a_label_that_every_card_carries_marks_no_advertisement() {
    let cards = records(&format!("{}<div>Sponsored</div>", LAYOUTS[0].1), &NAMES.repeat(4));
    let count =
        |cards: &str| read(&site(&format!("<ul>{cards}</ul>")), ADDRESS).search.results.len();
    assert_eq!(count(&cards), 24);
    assert_eq!(count(&cards.replacen("Sponsored", "New", 20)), 20);
}
