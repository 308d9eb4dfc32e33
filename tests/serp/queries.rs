//! The query of a site that no rule knows.

use crate::pages::read;

fn query(address: &str, html: &str) -> String {
    read(html, &format!("https://shop.example{address}")).search.query
}

#[test]
fn it_is_found_in_any_parameter_or_in_the_path() {
    let field = "<input name=place value=10><input name=was value='sea otters'>";
    let title = "<title>12 hits for Sea Otters | The Shop</title>";
    for (address, html) in [
        ("/w?SearchText=sea+otters", ""),
        ("/w?search%5Bquery%5D=sea+otters", ""),
        ("/w?field-keywords=sea+otters&p=2", ""),
        ("/#/search?q=sea%20otters", ""),
        ("/w?place=10&was=sea+otters", field),
        ("/rs/s0/sea+otters/all.html", field),
        ("/w/wholesale-sea-otters.html", field),
        ("/w?s=price_up&was=sea+otters", "<input id=quick-search name=was value='sea otters'>"),
        ("/search/sea-otters/page/2", title),
        ("/suche.php?sort=relevance&was=sea+otters", title),
        (
            "/search.php?s=0123456789abcdef0123456789abcdef",
            "<input name=keywords value='sea otters'>",
        ),
    ] {
        assert_eq!(query(address, html), "sea otters", "{address}");
    }
}

#[test]
fn a_legacy_encoding_is_read_off_the_page() {
    for (address, html, expected) in [
        ("/rs/K%E4se+Sp%E4tzle/all.html", "<title>41 Käse Spätzle Rezepte</title>", "Käse Spätzle"),
        ("/s?w=%CA%D6%BB%FA", "<title>手机 - 商品搜索</title>", "手机"),
        (
            "/s?w=%F0%E5%F7%ED%E0%FF+%E2%FB%E4%F0%E0",
            "<title>Поиск: речная выдра</title>",
            "речная выдра",
        ),
        ("/s?w=%E2%FB%E4%F0%E0", "<title>Поиск: выдра</title><input name=x value=выдра>", "выдра"),
        ("/s?w=%E2%FB%E4%F0%E0", "<title>Поиск: выдра</title>", ""),
    ] {
        assert_eq!(query(address, html), expected, "{html}");
    }
}

#[test]
fn slugs_prompts_and_other_fields_are_no_query() {
    for (address, html) in [
        ("/news/sea-otters", "<title>Sea otters</title>"),
        ("/research/sea-otters", "<title>Sea otters</title>"),
        ("/the-search-for-otters/part-one", "<title>Part one</title>"),
        ("/news", "<input name=q value='Search the site...'>"),
        ("/news", "<input id=searchbox value=Search>"),
        ("/news", "<input name=email value='Your address'>"),
    ] {
        assert_eq!(query(address, html), "", "{address} {html}");
    }
}
