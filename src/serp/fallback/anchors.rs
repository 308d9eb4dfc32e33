//! The links that could be titles of results, and how each is built.

use std::ops::Range;

use crate::serp::outline::Outline;
use crate::serp::site::is_address;
use crate::serp::text::{self, Gap, Piece};

/// How many levels above a link its heading can be, and its tags are compared.
const LEVELS: usize = 4;
const CLASS_LEVELS: usize = 2;
const LONGEST_NAME: usize = 64;
/// After more bytes of its line than this, a link is part of a sentence.
const LONGEST_LEAD_IN: usize = 12;
const MOST_BUTTON_WORDS: usize = 2;
/// The bytes of a line in a link past which it is more than a site's name, and more than a title.
const LONGEST_SITE_NAME: usize = 20;
const LONGEST_TITLE: usize = 140;
/// How many children of a card or of a table row are looked at.
const MOST_CHILDREN: usize = 12;

#[derive(Clone, Copy)]
pub(super) struct Anchor {
    pub link: usize,
    /// The part of the link that names the result, or all of it.
    pub title: usize,
    /// The heading in the link or around it.
    pub heading: Option<usize>,
}

/// A title opens its line, give or take a rank or a tag such as "[PDF]".
pub(super) fn find(outline: &Outline, pieces: &[Piece], is_list: bool) -> Vec<Anchor> {
    let mut anchors = Vec::new();
    let mut latest = None;
    for line in text::split(pieces, Gap::Line) {
        if let Some(first) = line.first().filter(|first| first.link.is_none()) {
            anchors.extend(Anchor::covering(outline, first.node));
        }
        let mut lead_in = 0;
        for piece in line {
            if lead_in > LONGEST_LEAD_IN {
                break;
            }
            lead_in += piece.text.len();
            if let Some(link) = piece.link.filter(|&link| latest != Some(link)) {
                latest = Some(link);
                anchors.extend(Anchor::new(outline, link, is_list));
            }
        }
    }
    anchors.dedup_by_key(|anchor| anchor.link);
    // Beside another link to the same page, an address is only that.
    anchors.dedup_by(|later, earlier| {
        let shows_address = |anchor: &Anchor| {
            let title = title_pieces(outline, anchor.title);
            title.is_empty() || is_address(&title)
        };
        let is_one_page = outline[later.link].href() == outline[earlier.link].href();
        if is_one_page && shows_address(earlier) {
            std::mem::swap(earlier, later);
        }
        is_one_page && shows_address(later)
    });
    anchors
}

impl Anchor {
    fn new(outline: &Outline, link: usize, is_list: bool) -> Option<Self> {
        let href = outline[link].href()?;
        // A link to a passage backs up a quoted answer.
        if href.starts_with('#')
            || href.contains("#:~:text=")
            || outline[link].mentions(&["rel"], "sponsored")
        {
            return None;
        }
        let inner = outline.afford(outline.subtree(link)).find(|&node| outline[node].is_heading());
        let heading = inner.or_else(|| {
            outline.lineage(link).take(LEVELS).find(|&node| outline[node].is_heading())
        });
        let is_whole_title = || heading.is_some() || is_list || is_dotted_name(outline, link, href);
        let title = inner
            .or_else(|| title_line(outline, link))
            .or_else(|| is_whole_title().then_some(link))?;
        Some(Self { link, title, heading })
    }

    /// The empty link that is laid over the card of which `text` is the heading.
    fn covering(outline: &Outline, text: usize) -> Option<Self> {
        let heading = outline.lineage(text).take(3).find(|&node| outline[node].is_heading())?;
        let cards = outline.lineage(heading).skip(1).take(2);
        let link = cards.flat_map(|card| children(outline, card)).find(|&node| {
            outline[node].end == node + 1
                && outline[node].href().is_some_and(|href| !href.starts_with('#'))
        })?;
        Some(Self { link, title: heading, heading: Some(heading) })
    }

    /// Links that are built alike share one of these: their tags, or their classes.
    pub fn builds(&self, outline: &Outline) -> [String; 2] {
        [(LEVELS, false), (CLASS_LEVELS, true)].map(|(levels, with_classes)| {
            let mut build = String::with_capacity(LONGEST_NAME);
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

    /// The title of its record. A link that is in no heading may say "Read more", give a number or
    /// wrap several lines, while the record marks its title as such.
    pub fn title_within(&self, outline: &Outline, record: Range<usize>) -> usize {
        if self.heading.is_some() {
            return self.title;
        }
        let is_terse = text::text_of(outline, self.link).split(' ').count() <= MOST_BUTTON_WORDS;
        let is_title = |&node: &usize| {
            let mut classes = outline[node].attr("class").unwrap_or_default().split(' ');
            (outline[node].is_heading() || classes.any(|class| class == "title"))
                && !outline.subtree(node).contains(&self.link)
        };
        let mut within = outline.afford(if is_terse { record } else { outline.subtree(self.link) });
        within.find(is_title).unwrap_or(self.title)
    }
}

/// The text of a title, less any displayed address in it.
pub(super) fn title_pieces<'a>(outline: &Outline<'a>, title: usize) -> Vec<Piece<'a>> {
    text::pieces(outline, outline.subtree(title), &|node| outline[node].name == "cite")
}

/// The first few elements directly in `node`.
fn children(outline: &Outline, node: usize) -> impl Iterator<Item = usize> {
    let nodes = outline.siblings_from(node + 1).take(MOST_CHILDREN);
    nodes.filter(|&child| !outline[child].name.is_empty())
}

/// The element of a link that holds its title. A link may wrap the site's name, its address and
/// the snippet too, or be only the address, and so no title.
fn title_line(outline: &Outline, link: usize) -> Option<usize> {
    let pieces = title_pieces(outline, link);
    let lines = text::split(&pieces, Gap::Line).filter(|line| !is_address(line));
    let line = lines.reduce(|best, line| {
        let (before, length) = (text::length(best), text::length(line));
        let is_sentence = line.last().is_some_and(|last| last.text.ends_with(['.', '。']));
        let is_snippet = length > LONGEST_TITLE || is_sentence && before > LONGEST_SITE_NAME;
        if length >= before && !is_snippet { line } else { best }
    })?;
    if line.len() == pieces.len() {
        return Some(link);
    }
    Some(outline.around(line[0].node, line[line.len() - 1].node))
}

/// `os.path` looks like an address, but is not that of its link.
fn is_dotted_name(outline: &Outline, link: usize, href: &str) -> bool {
    let name = text::join(&title_pieces(outline, link));
    let host = href.split("//").nth(1).and_then(|rest| rest.split('/').next()).unwrap_or_default();
    !name.is_empty()
        && !name.contains(['/', '›'])
        && !name.starts_with("www.")
        && !host.contains(&name)
}

fn first_word(text: &str) -> &str {
    let end =
        text.char_indices().take(LONGEST_NAME).take_while(|&(_, letter)| letter != ' ').last();
    &text[..end.map_or(0, |(start, letter)| start + letter.len_utf8())]
}
