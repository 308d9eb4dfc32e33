//! Measures the text of a page, and finds the region where it is most like that of results.

use std::ops::Range;

use super::content::Content;
use super::setting::Settings;
use crate::segment::{Coding, segment};
use crate::serp::ads;
use crate::serp::prices::is_price;
use crate::serp::query::Query;
use crate::serp::text::{self, Gap, Piece};
use crate::serp::view::View;

/// A line of this many bytes is as much like a title or a snippet as any.
const FULL_LINE: usize = 80;
/// A shorter line outside a link is a label, not running text.
const SHORTEST_PROSE: usize = 40;
const SHORTEST_PARAGRAPH: usize = 150;
/// The score of a full line with no word of the query, against 1 with one.
const OFF_TOPIC: f64 = 0.15;
const MOST_QUERY_WORDS: usize = 8;
/// Words are compared by their first characters, which serves as stemming in any language.
const STEM_LENGTH: usize = 5;

/// Running totals over the nodes of the page, so that any range is measured at once.
#[derive(Clone, Copy, Default)]
pub(super) struct Measure {
    pub bytes: usize,
    /// The bytes of running text.
    pub prose: usize,
    /// The lines with a word of the query.
    pub on_topic: usize,
    pub ad_labels: usize,
    /// The bytes of lines as long as an article's paragraphs.
    pub paragraphs: usize,
    pub pictures: usize,
    /// The lines that give a price.
    pub prices: usize,
    lines: usize,
    /// The sum, over lines, of the mean score of the line's region.
    likeness: f64,
}

pub(super) struct Survey<'a> {
    /// The visible text outside the page's frame.
    pub pieces: Vec<Piece<'a>>,
    /// The visible images outside the frame, less icons.
    pub pictures: Vec<usize>,
    /// Only a search, or a list that is vouched for, is read as cards: every home page has some.
    pub may_have_cards: bool,
    pub settings: Settings,
    before: Vec<Measure>,
}

impl<'a> Survey<'a> {
    pub fn new(view: &View<'a>, query: &Query, is_list: bool) -> Self {
        let outline = &view.outline;
        let Content { pieces, pictures } = Content::of(view, is_list);
        let stems = stems(&query.words);
        let mut own = vec![Measure::default(); outline.all().len()];
        let mut scores = vec![None; own.len()];
        for &picture in &pictures {
            own[picture].pictures = 1;
        }
        for line in text::split(&pieces, Gap::Line) {
            let (first, length) = (line[0].node, text::length(line));
            let words = text::join(line).to_lowercase();
            let on_topic = stems.iter().any(|stem| words.contains(stem));
            for piece in line {
                own[piece.node].bytes = piece.text.len();
                own[piece.node].prose = if length >= SHORTEST_PROSE { piece.text.len() } else { 0 };
            }
            own[first].lines = 1;
            own[first].paragraphs = if length >= SHORTEST_PARAGRAPH { length } else { 0 };
            own[first].prices = usize::from(is_price(line));
            own[first].on_topic = usize::from(on_topic);
            own[first].ad_labels = usize::from(ads::is_label(&words) && !on_topic);
            scores[first] = Some(
                length.min(FULL_LINE) as f64 / FULL_LINE as f64
                    * if on_topic { 1.0 } else { OFF_TOPIC },
            );
        }

        let parents: Vec<usize> = outline.all().map(|node| outline[node].parent).collect();
        let cut = segment(&parents, &scores, Coding::coarse(&scores));
        let mut before = vec![Measure::default()];
        for (node, mut measure) in own.into_iter().enumerate() {
            if let Some(region) = cut.region_of[node].filter(|_| measure.lines > 0) {
                measure.likeness = cut.regions[region].score / cut.regions[region].leaves as f64;
            }
            before.push(before[node].plus(measure));
        }
        let may_have_cards = is_list || query.is_confirmed || !query.words.is_empty();
        Self { pieces, pictures, may_have_cards, settings: Settings::new(outline), before }
    }

    pub fn of(&self, range: Range<usize>) -> Measure {
        let (start, end) = (self.before[range.start], self.before[range.end]);
        Measure {
            bytes: end.bytes - start.bytes,
            prose: end.prose - start.prose,
            on_topic: end.on_topic - start.on_topic,
            ad_labels: end.ad_labels - start.ad_labels,
            paragraphs: end.paragraphs - start.paragraphs,
            pictures: end.pictures - start.pictures,
            prices: end.prices - start.prices,
            lines: end.lines - start.lines,
            likeness: end.likeness - start.likeness,
        }
    }

    pub fn whole(&self) -> Measure {
        self.of(0..self.before.len() - 1)
    }
}

impl Measure {
    /// From 0 to 1: how much the regions that these lines are in look like results.
    pub fn likeness(self) -> f64 {
        self.likeness / self.lines.max(1) as f64
    }

    fn plus(self, other: Self) -> Self {
        Self {
            bytes: self.bytes + other.bytes,
            prose: self.prose + other.prose,
            on_topic: self.on_topic + other.on_topic,
            ad_labels: self.ad_labels + other.ad_labels,
            paragraphs: self.paragraphs + other.paragraphs,
            pictures: self.pictures + other.pictures,
            prices: self.prices + other.prices,
            lines: self.lines + other.lines,
            likeness: self.likeness + other.likeness,
        }
    }
}

fn stems(query: &str) -> Vec<String> {
    let query = query.to_lowercase();
    let words: Vec<&str> =
        query.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    // The shortest words are mostly "the" and "of", unless there are no others.
    let shortest = words.iter().map(|word| word.len()).max().unwrap_or(0).min(4);
    let telling = words.into_iter().filter(|word| word.len() >= shortest).take(MOST_QUERY_WORDS);
    telling.map(|word| word.chars().take(STEM_LENGTH).collect()).collect()
}
