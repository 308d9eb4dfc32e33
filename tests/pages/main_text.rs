use crate::support::*;

const REMARK: &str =
    "I walked along that bank every day of last summer and never saw so much as a whisker.";

#[test]
fn leaves_out_what_surrounds_and_interrupts_the_article() {
    let html = format!(
        "<nav>{menu}</nav><div class='cookieBanner'>{REMARK}</div>
         <article><h1>Otters return</h1><div class='byline'>By our reporter</div><div>
           {start}<figure><img src=a.jpg><span>An otter, last week</span></figure>
           <div>Advertisement</div><div><b>Read more</b>{menu}</div><script>track()</script>
           <p style='display: none'>{REMARK}</p>{end}<h2>More from us</h2>{menu}
         </div></article>
         <div id='comments'>{remarks}</div><footer>{REMARK}</footer>",
        menu = list(&["home", "sport", "weather"]),
        start = paragraphs(&STORY[..2]),
        end = paragraphs(&STORY[2..]),
        remarks = paragraphs(&[REMARK; 30]),
    );
    assert_eq!(read(&html).text, STORY.join("\n"));
}

#[test]
fn finds_the_article_without_any_hint_from_the_markup() {
    let teaser = format!("<div><a href='/other'>Another story altogether</a><p>{REMARK}</p></div>");
    let html = format!(
        "<TABLE><TR><TD>{}<TD>{}<TD>{teaser}</TABLE>",
        list(&numbered("menu", 20)),
        STORY.join("<BR><BR>")
    );
    assert_eq!(read(&html).text, STORY.join("\n"));
}

#[test]
fn joins_an_article_that_is_split_between_boxes() {
    let (start, end) = (paragraphs(&[STORY; 3].concat()), paragraphs(&STORY[2..]));
    let html = format!("<div class=part>{start}</div><h2>Why now</h2><div class=part>{end}</div>");
    assert!(read(&html).text.ends_with(&format!("Why now\n{}", STORY[2])));
}

#[test]
fn looks_inside_a_wrapper_with_an_unlucky_name() {
    let html = format!("<form><div class=sidebar-layout>{}</div></form>", paragraphs(&STORY));
    assert_eq!(read(&html).text, STORY.join("\n"));
}

#[test]
fn reads_a_slide_show() {
    let slides = STORY.map(|text| format!("<div class=gallery-item><p>{text}</p></div>")).concat();
    assert_eq!(read(&format!("<div class=post-content>{slides}</div>")).text, STORY.join("\n"));
}

#[test]
fn keeps_links_and_dates_inside_sentences() {
    let html = "<p>The <a href='/t'>trust</a> said on <time>Monday</time> that wa<b>ter</b> in the \
                lower river is cleaner than it has been for decades.</p>";
    assert!(read(html).text.starts_with("The trust said on Monday that water in the"));
}

#[test]
fn starts_with_the_lead_that_the_description_repeats() {
    let html = format!(
        "<meta name=description content='{REMARK}'><header><h1>Otters return</h1><p>{REMARK}</p></header><div>{}</div>",
        paragraphs(&STORY)
    );
    assert_eq!(read(&html).text, format!("{REMARK}\n{}", STORY.join("\n")));
}

#[test]
fn reads_a_script_without_spaces() {
    let story = [
        "四十年ぶりにカワウソが川の下流に戻ってきたと、保護団体が発表した。",
        "三つの橋の下で足跡が見つかり、親子の姿もカメラに写っていた。",
    ];
    let html = format!(
        "<div><a href=/>ホーム</a></div><div>{}</div><div>無断転載禁止</div>",
        paragraphs(&story)
    );
    assert_eq!(read(&html).text, story.join("\n"));
}

#[test]
fn falls_back_on_what_an_unrendered_page_declares() {
    let json = format!(r#"{{"articleBody": "{}", broken"#, STORY[0]);
    let html = format!("<script type='application/ld+json'>{json}</script><div>Loading</div>");
    assert_eq!(read(&html).text, STORY[0]);
}

#[test]
fn keeps_the_comments_in_code() {
    for code in [
        "<pre><span class=comment>// wait</span> <span class=hljs-meta>twice</span></pre>",
        "<div class=line><code class='js comments'>// wait</code> <code>twice</code></div>",
        "<div><span class='token comment'>// wait</span> <span class=cm-comment>twice</span></div>",
    ] {
        let html = format!("<div>{}{code}<p class=comment>{REMARK}</p></div>", paragraphs(&STORY));
        assert_eq!(read(&html).text, format!("{}\n// wait twice", STORY.join("\n")), "{code}");
    }
}

#[test]
fn reads_a_formula_once() {
    let math = "<math><semantics><mi>xy</mi><annotation>xy</annotation><annotation-xml>xy</annotation-xml></semantics></math>";
    for formula in [
        math.to_owned(),
        format!(
            "<span class=katex-mathml>{math}</span><span class=katex-html aria-hidden=true>xy</span>"
        ),
        format!(
            "<mjx-math aria-hidden=true>xy</mjx-math><mjx-assistive-mml>{math}</mjx-assistive-mml>"
        ),
        format!(
            "<span class=MathJax_Preview>xy</span><span><nobr aria-hidden=true>xy</nobr><span>{math}</span></span>"
        ),
        format!("<span style='display: none'>{math}</span><img aria-hidden=true alt=xy>"),
        format!("<span aria-hidden=true>xy</span><span class=sr-only>{math}</span>"),
        "<span class=MathJax_Preview>xy</span><script type=math/tex>xy</script>".to_owned(),
    ] {
        let text = read(&format!("<p>{} So {formula} holds.</p>", STORY[0])).text;
        assert!(text.ends_with("So xy holds."), "{formula}: {text}");
    }
}

const CONSENT: &str =
    "We and our partners use cookies to measure traffic and to remember the choices that you make.";

#[test]
fn a_consent_notice_is_not_the_text_of_a_short_page() {
    let (story, asking) = (
        format!("<div><h1>Otters return</h1><p>{}</p></div>", STORY[0]),
        paragraphs(&[CONSENT; 12]),
    );
    for notice in [
        format!("<div id=CybotCookiebotDialog>{asking}</div>"),
        format!("<div id=onetrust-pc-sdk><h1>We value your privacy</h1>{asking}</div>"),
        format!("<div role=alertdialog>{asking}</div>"),
        format!("<div class=x7Kq><div>{asking}</div><div><button>Accept all</button></div></div>"),
    ] {
        for html in [format!("{notice}{story}"), format!("{story}{notice}")] {
            let page = read(&html);
            assert_eq!((&*page.title, &*page.text), ("Otters return", STORY[0]), "{html}");
        }
    }
}

#[test]
fn a_page_about_cookies_keeps_its_text() {
    let text = paragraphs(&[CONSENT; 3]);
    for html in [
        format!(
            "<h1>Cookie policy</h1><div class=cookie-policy>{text}<button>Accept</button></div>"
        ),
        format!("<div class=privacy><h1>Your data</h1>{text}</div>"),
    ] {
        assert_eq!(read(&html).text, [CONSENT; 3].join("\n"), "{html}");
    }
}

#[test]
fn the_title_is_the_headline_without_the_site() {
    for html in [
        "<title>Otters return at last | Gazette</title>",
        "<title>Gazette: Otters return at last</title><h1>Gazette</h1><h2>Otters return at last</h2>",
        "<meta property=og:site_name content=Gazette><title>Gazette - Otters return at last</title>",
        "<svg><title>Logo</title></svg><h1>Otters return<br>at last</h1>",
    ] {
        assert_eq!(read(html).title, "Otters return at last", "{html}");
    }
}

#[test]
fn an_empty_page_has_nothing() {
    let page = read("");
    assert_eq!(
        (page.title, page.date, page.text, page.terms),
        (String::new(), None, String::new(), vec![])
    );
}
