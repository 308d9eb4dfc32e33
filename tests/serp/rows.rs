//! Lists that the caller vouches for give one result for each row.

use storylines::serp::{ResultsPage, ResultsPageOptions, read_results_page};

use crate::pages::{UNKNOWN, options, repeat, snippet, text_at, title, titles};

fn read(html: &str) -> ResultsPage {
    read_results_page(html, &ResultsPageOptions { list: true, ..options(UNKNOWN) }).unwrap()
}

#[test]
fn each_row_is_one_result_whatever_it_holds_and_wherever_it_leads() {
    let section = "<div><p class=hit-title><a href=HREF#part>A section with a longer heading than its page has, by far</a></p><p>More.</p></div>";
    for row in [
        &format!(
            "<li><p class=hit-title><a href=HREF>TITLE</a></p><p>SNIPPET</p>{section}{section}</li>"
        ),
        "<li><a href=HREF>TITLE</a><p>SNIPPET</p><ul><li><a href=/a>Maps</a><li><a href=/b>Contact</a></ul></li>",
        "<li><a href=/staff>Staff</a><p><a href=HREF>TITLE</a><p>SNIPPET</li>",
        "<li><a href=#part>TITLE</a><p>SNIPPET</li>",
        "<li><a href=/find?q=otters>TITLE</a><p>SNIPPET</li>",
        "<li><span>Reference manual, chapter</span> <a href=/same>TITLE</a><p>SNIPPET</li>",
    ] {
        for count in [1, 2, 7] {
            let html = format!(
                "<h2>Results</h2><ol>{}</ol><ul><li><a href=?p=2>2</a></ul>",
                repeat(row, count)
            );
            let page = read(&html);
            assert_eq!(titles(&page), (0..count).map(title).collect::<Vec<_>>(), "{row}");
            for (number, selector) in page.boxes.iter().enumerate() {
                assert!(selector.ends_with(&format!("> li:nth-of-type({})", number + 1)));
                assert!(text_at(&html, selector).contains(&snippet(number)));
                assert_eq!(page.search.results[number].snippet, Some(snippet(number)), "{row}");
            }
        }
    }
}

#[test]
fn rows_that_only_group_others_are_not_results() {
    let rows = repeat("<li><a href=HREF>TITLE</a><p>SNIPPET</li>", 3);
    assert_eq!(
        read(&format!("<ul>{}</ul>", format!("<li>Guides<ul>{rows}</ul></li>").repeat(2)))
            .search
            .results
            .len(),
        6
    );
    let rows = repeat("<div><a href=HREF>TITLE</a><p>SNIPPET</div>", 3);
    assert_eq!(read(&format!("<article>{rows}</article>")).search.results.len(), 3);
}
