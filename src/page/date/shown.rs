//! The days that a page shows its readers.

use std::ops::Range;

use super::others::Article;
use super::wording::{Called, cues, is_sentence, speaks_of_publishing};
use super::written::{BYLINE_BYTES, Reader};
use super::{LATER, TRIES, mentions};
use crate::page::outline::{Line, Node};
use crate::text::clip;
use crate::time::{DAY, Timestamp};

/// How far a byline may be after the first paragraph, or either side of the end of the text.
const REACH: usize = 300;
const REACH_ABOVE_HEADLINE: usize = 100;
/// The place and day that open a report end within this many bytes.
const DATELINE_BYTES: usize = 70;
const DATELINE_ENDS: [&str; 6] = [" - ", "–", "—", ") ", ": ", " | "];
/// How many lines with figures are read in a search of the whole page.
const MOST_LINES: usize = 400;
const SIGNATURE_BYTES: usize = 600;
const SIGNATURE_DEPTH: usize = 2;
const FEWEST_DIGITS: usize = 3;
const SHORTEST_LIST: usize = 3;
const DATE_CLASSES: [&str; 7] = ["date", "datum", "fecha", "publish", "posted", "created", "time"];

#[derive(Clone, Copy, PartialEq)]
struct Sighting {
    day: Timestamp,
    called: Called,
}

pub(super) struct Shown<'a> {
    pub article: &'a Article<'a>,
    pub reader: Reader,
}

impl Shown<'_> {
    /// The date nearest to the headline. One that the markup calls a date comes before plain text.
    pub fn in_byline(&self) -> Option<Timestamp> {
        let spans = self.beside_headline();
        (spans.iter().find_map(|span| first(self.in_elements(span))))
            .or_else(|| spans.iter().find_map(|span| first(self.unless_listed(span))))
    }

    pub fn marked_in_text(&self) -> Option<Timestamp> {
        first(self.in_elements(&(self.article.headline.end..self.article.end + REACH)))
    }

    /// A date at the end of the text, where blogs sign their posts.
    pub fn at_end(&self) -> Option<Timestamp> {
        let end = self.article.end;
        self.unless_listed(&(end.saturating_sub(REACH)..end + REACH)).next().map(|seen| seen.day)
    }

    pub fn called_published(&self) -> Option<Timestamp> {
        called(Called::Published, self.in_span(&self.whole_page()))
    }

    /// As in "LEEDS, 9 March 2024 – Otters have returned".
    pub fn in_dateline(&self) -> Option<Timestamp> {
        let Article { outline, headline, first_paragraph, .. } = self.article;
        // The lead may stand apart from the text.
        let lines = outline.lines_in(&(headline.end..first_paragraph.end)).iter().rev();
        lines.filter(|line| line.is_prose()).take(2).find_map(|line| {
            let opening = clip(outline.line_text(line), DATELINE_BYTES);
            let end = DATELINE_ENDS.iter().filter_map(|mark| opening.rfind(mark)).max()?;
            self.reader.in_text(&opening[..end]).filter(|_| !self.article.disowns(line.block))
        })
    }

    /// The day of every marked date on the page, if they agree.
    pub fn only_marked(&self) -> Option<Timestamp> {
        let sightings = self.in_elements(&(self.article.headline.end..self.whole_page().end));
        let mut days = sightings.filter(|seen| seen.called != Called::Changed).map(|seen| seen.day);
        days.next().filter(|&day| days.all(|other| other == day))
    }

    pub fn last_changed_in_byline(&self) -> Option<Timestamp> {
        self.beside_headline().iter().find_map(|span| called(Called::Changed, self.in_span(span)))
    }

    pub fn last_changed(&self) -> Option<Timestamp> {
        called(Called::Changed, self.in_span(&self.whole_page()))
    }

    pub fn anywhere(&self) -> impl Iterator<Item = Timestamp> {
        self.in_span(&self.whole_page()).map(|seen| seen.day)
    }

    fn beside_headline(&self) -> [Range<usize>; 2] {
        let Article { headline, first_paragraph, .. } = self.article;
        let above = headline.start.saturating_sub(REACH_ABOVE_HEADLINE)..headline.start;
        [headline.end..first_paragraph.end + REACH, above]
    }

    fn whole_page(&self) -> Range<usize> {
        0..self.article.outline.text.len() + 1
    }

    fn in_span(&self, span: &Range<usize>) -> Sightings<'_> {
        Box::new(self.in_elements(span).chain(self.in_lines(span)))
    }

    fn in_elements(&self, span: &Range<usize>) -> Sightings<'_> {
        let nodes = &self.article.outline.nodes;
        let before = |offset| nodes.partition_point(|node| node.text.start < offset);
        let marked = (before(span.start)..before(span.end)).filter(|&node| is_marked(&nodes[node]));
        let own = marked.take(MOST_LINES).filter(|&node| !self.article.disowns(node));
        Box::new(own.take(TRIES).filter_map(|node| self.in_element(node)))
    }

    fn in_element(&self, index: usize) -> Option<Sighting> {
        let outline = self.article.outline;
        let (node, text) = (&outline.nodes[index], outline.text_of(index));
        let line =
            outline.line_at(node.text.start).filter(|line| line.text.start <= node.text.start);
        if line.is_some_and(|line| self.is_running_text(line) && !text.is_empty()) {
            return None;
        }
        let before = line.map_or("", |line| &outline.text[line.text.start..node.text.start]);
        let written = self.in_text(text);
        let class = node.attribute("class").unwrap_or_default().to_ascii_lowercase();
        let called = match written.map(|seen| seen.called) {
            Some(called) if called != Called::Nothing => called,
            _ if mentions(&class, &LATER) && !class.contains("publish") => Called::Changed,
            _ => cues(&clip(before, BYLINE_BYTES).to_lowercase())
                .last()
                .map_or(Called::Nothing, |cue| cue.1),
        };
        let (stated, written) = (self.reader.in_attributes(node), written.map(|seen| seen.day));
        // The attribute is often in UTC, and the text in the publisher's zone.
        let is_near = |day: &Timestamp| stated.is_none_or(|stated| (day.0 - stated.0).abs() <= DAY);
        let day = written.filter(is_near).or(stated).or_else(|| self.reader.in_field(text))?;
        Some(Sighting { day, called })
    }

    fn in_lines(&self, span: &Range<usize>) -> Sightings<'_> {
        let outline = self.article.outline;
        let is_byline = |line: &&Line| {
            let text = clip(outline.line_text(line), BYLINE_BYTES);
            text.matches(char::is_numeric).count() >= FEWEST_DIGITS
                && (line.text.len() <= BYLINE_BYTES && !is_sentence(text)
                    || self.is_signature(line))
        };
        let bylines = outline.lines_in(span).iter().filter(is_byline).take(MOST_LINES);
        Box::new(bylines.filter_map(|line| self.in_line(line)))
    }

    /// The dates in lines, less the plain ones if they are a timetable or a list of news.
    fn unless_listed(&self, span: &Range<usize>) -> Sightings<'_> {
        let mut sightings: Vec<Sighting> = self.in_lines(span).collect();
        sightings.dedup();
        if sightings.iter().filter(|seen| seen.called == Called::Nothing).count() >= SHORTEST_LIST {
            sightings.retain(|seen| seen.called != Called::Nothing);
        }
        Box::new(sightings.into_iter())
    }

    fn is_running_text(&self, line: &Line) -> bool {
        is_sentence(self.article.outline.line_text(line)) && !self.is_signature(line)
    }

    /// As in "This entry was posted on 9 March 2024 and is filed under Rivers.", set apart from the text.
    fn is_signature(&self, line: &Line) -> bool {
        let outline = self.article.outline;
        let mut around = outline.lineage(line.block).take(SIGNATURE_DEPTH);
        line.text.len() <= SIGNATURE_BYTES
            && around.any(|node| outline.nodes[node].part.is_apart())
            && speaks_of_publishing(outline.line_text(line))
    }

    fn in_line(&self, line: &Line) -> Option<Sighting> {
        let outline = self.article.outline;
        let runs =
            &outline.runs[outline.runs.partition_point(|run| run.text.end <= line.text.start)..];
        let runs = runs.iter().take_while(|run| run.text.start < line.text.end);
        let pieces: Vec<_> = runs.map(|run| (run.node, &outline.text[run.text.clone()])).collect();
        let (holder, _) = pieces.iter().find(|(_, text)| text.contains(char::is_numeric))?;
        if self.article.disowns(*holder) {
            return None;
        }
        // A style sheet may be all that parts a date from the name before it.
        let spaced = || pieces.iter().map(|(_, text)| *text).collect::<Vec<_>>().join(" ");
        self.in_text(outline.line_text(line)).or_else(|| self.in_text(&spaced()))
    }

    /// The first date that is not called a change; else the first.
    fn in_text(&self, text: &str) -> Option<Sighting> {
        // Most lines have no date, and need no search for cues.
        self.reader.in_text(text)?;
        let text = text.to_lowercase();
        let mut cues = cues(&text);
        cues.insert(0, (0, Called::Nothing));
        let ends = cues.iter().skip(1).map(|cue| cue.0).chain([text.len()]);
        let sightings = cues.iter().zip(ends).filter_map(|(&(start, called), end)| {
            Some(Sighting { day: self.reader.in_text(&text[start..end])?, called })
        });
        sightings.min_by_key(|seen| seen.called == Called::Changed)
    }
}

type Sightings<'a> = Box<dyn Iterator<Item = Sighting> + 'a>;

fn first(mut sightings: Sightings) -> Option<Timestamp> {
    sightings.find(|seen| seen.called != Called::Changed).map(|seen| seen.day)
}

fn called(name: Called, mut sightings: Sightings) -> Option<Timestamp> {
    sightings.find(|seen| seen.called == name).map(|seen| seen.day)
}

fn is_marked(node: &Node) -> bool {
    let names = ["class", "id"].into_iter().filter_map(|name| node.attribute(name));
    let is_named =
        || names.into_iter().any(|name| mentions(&name.to_ascii_lowercase(), &DATE_CLASSES));
    node.text.len() <= BYLINE_BYTES && (node.name().ends_with("time") || is_named())
}
