//! The links that could be titles of results, and how each is built.

use std::ops::Range;

use super::region::Survey;
use super::titles;
use crate::serp::outline::Outline;
use crate::serp::text::{self, Gap};

/// How many levels above a link its heading can be, and its tags are compared.
const LEVELS: usize = 4;
const CLASS_LEVELS: usize = 2;
const LONGEST_NAME: usize = 64;
/// After more bytes of its line than this, a link is part of a sentence.
const LONGEST_LEAD_IN: usize = 12;
const MOST_BUTTON_WORDS: usize = 2;
/// A link with fewer is a price or a count.
const FEWEST_LETTERS: usize = 4;
/// How many children of a card or of a table row are looked at.
const MOST_CHILDREN: usize = 12;

#[derive(Clone, Copy)]
pub(super) struct Anchor {
    pub link: usize,
    /// The part of the link that names the result, or all of it.
    pub title: usize,
    /// The heading in the link or around it.
    pub heading: Option<usize>,
    /// It shows a picture, and no text.
    pub is_picture: bool,
}

/// The links with text. A title opens its line, give or take a rank or a tag such as "[PDF]", unless
/// the markup of a card calls it one.
pub(super) fn find(outline: &Outline, survey: &Survey, is_list: bool) -> Vec<Anchor> {
    let mut anchors = Vec::new();
    let mut latest = None;
    for line in text::split(&survey.pieces, Gap::Line) {
        if let Some(first) = line.first().filter(|first| first.link.is_none()) {
            anchors.extend(Anchor::covering(outline, first.node));
        }
        let mut lead_in = 0;
        for piece in line {
            if let Some(link) = piece.link.filter(|&link| latest != Some(link))
                && (lead_in <= LONGEST_LEAD_IN
                    || survey.may_have_cards && titles::is_marked_link(outline, link))
                && could_be_result(outline, link)
            {
                latest = Some(link);
                anchors.extend(Anchor::new(outline, link, is_list));
            }
            lead_in += piece.text.len();
        }
    }
    anchors.dedup_by_key(|anchor| anchor.link);
    // Beside another link to the same page, an address is only that.
    anchors.dedup_by(|later, earlier| {
        let is_one_page = outline[later.link].href() == outline[earlier.link].href();
        if is_one_page && titles::shows_address(outline, earlier.title) {
            std::mem::swap(earlier, later);
        }
        is_one_page && titles::shows_address(outline, later.title)
    });
    anchors
}

/// The links that are only a picture. In some grids a card has no other.
pub(super) fn pictures(outline: &Outline, survey: &Survey) -> Vec<Anchor> {
    let link_of = |&picture: &usize| {
        outline.lineage(picture).take(LEVELS + 1).find(|&node| outline[node].name == "a")
    };
    let mut links: Vec<usize> = survey.pictures.iter().filter_map(link_of).collect();
    links.dedup();
    links.retain(|&link| {
        survey.of(outline.subtree(link)).bytes == 0 && could_be_result(outline, link)
    });
    links
        .into_iter()
        .map(|link| Anchor { link, title: link, heading: None, is_picture: true })
        .collect()
}

fn could_be_result(outline: &Outline, link: usize) -> bool {
    // A link to a passage backs up a quoted answer.
    outline[link].href().is_some_and(|href| !href.starts_with('#') && !href.contains("#:~:text="))
        && !outline[link].mentions(&["rel"], "sponsored")
}

impl Anchor {
    pub fn new(outline: &Outline, link: usize, is_list: bool) -> Option<Self> {
        let href = outline[link].href()?;
        let inner = outline.afford(outline.subtree(link)).find(|&node| outline[node].is_heading());
        let heading = inner.or_else(|| {
            outline.lineage(link).take(LEVELS).find(|&node| outline[node].is_heading())
        });
        let is_whole_title =
            || heading.is_some() || is_list || titles::is_dotted_name(outline, link, href);
        let title = inner
            .or_else(|| titles::in_link(outline, link))
            .or_else(|| is_whole_title().then_some(link))?;
        Some(Self { link, title, heading, is_picture: false })
    }

    /// The empty link that is laid over the card of which `text` is the heading.
    fn covering(outline: &Outline, text: usize) -> Option<Self> {
        let heading = outline.lineage(text).take(3).find(|&node| outline[node].is_heading())?;
        let cards = outline.lineage(heading).skip(1).take(2);
        let link = cards.flat_map(|card| children(outline, card)).find(|&node| {
            outline[node].end == node + 1
                && outline[node].href().is_some_and(|href| !href.starts_with('#'))
        })?;
        Some(Self { link, title: heading, heading: Some(heading), is_picture: false })
    }

    /// Links that are built alike share one of these: their tags, or their classes.
    pub fn builds(&self, outline: &Outline) -> [String; 2] {
        [(LEVELS, false), (CLASS_LEVELS, true)].map(|(levels, with_classes)| {
            let mut build = String::with_capacity(LONGEST_NAME);
            build.extend(self.is_picture.then_some("img "));
            for node in self.heading.into_iter().chain(outline.lineage(self.link).take(levels)) {
                build.extend([first_word(outline[node].name), " "]);
                if outline[node].name == "td" {
                    let cells = children(outline, outline[node].parent);
                    build.extend(cells.take_while(|&cell| cell < node).map(|_| '|'));
                }
                if with_classes {
                    // Later classes tend to mark a state, such as "visited" or "first".
                    build.extend([
                        ".",
                        first_word(outline[node].attr("class").unwrap_or_default()),
                        " ",
                    ]);
                }
            }
            build
        })
    }

    /// The link of a record that leads to the same page and has the most to say.
    fn wordiest_twin(&self, outline: &Outline, record: Range<usize>) -> Option<usize> {
        let twins = outline
            .named(record, "a")
            .filter(|&link| outline[link].href() == outline[self.link].href());
        let letters = |link| text::text_of(outline, link).matches(char::is_alphabetic).count();
        let (letters, link) = twins.map(|link| (letters(link), link)).max()?;
        (letters >= FEWEST_LETTERS).then_some(link)
    }

    /// The anchor with the title of its record. A link that is in no heading may say "Read more",
    /// name a seller or wrap several lines, while the record marks its title as such. If that title
    /// has a link of its own, it is the result's.
    pub fn named_in(self, outline: &Outline, record: Range<usize>) -> Self {
        if self.heading.is_some() {
            return self;
        }
        if self.is_picture
            && let Some(link) = self.wordiest_twin(outline, record.clone())
        {
            return Self::new(outline, link, true)
                .map_or(self, |twin| twin.named_in(outline, record));
        }
        let is_terse = text::text_of(outline, self.link).split(' ').count() <= MOST_BUTTON_WORDS;
        let within = if is_terse { record.clone() } else { outline.subtree(self.link) };
        let Some(title) = titles::marked_in(outline, within, self.link) else { return self };
        let around = outline.lineage(title).take_while(|node| record.contains(node));
        let mut near = outline.afford(outline.subtree(title)).chain(around);
        let link = near.find(|&node| could_be_result(outline, node)).unwrap_or(self.link);
        Self { link, title, ..self }
    }
}

/// The first few elements directly in `node`.
fn children(outline: &Outline, node: usize) -> impl Iterator<Item = usize> {
    let nodes = outline.siblings_from(node + 1).take(MOST_CHILDREN);
    nodes.filter(|&child| !outline[child].name.is_empty())
}

fn first_word(text: &str) -> &str {
    let end =
        text.char_indices().take(LONGEST_NAME).take_while(|&(_, letter)| letter != ' ').last();
    &text[..end.map_or(0, |(start, letter)| start + letter.len_utf8())]
}
