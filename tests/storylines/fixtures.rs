//! Searches with a known answer.

use fastrand::Rng;
use storylines::storylines::{StorylineAlgorithm, StorylineOptions, Storylines};
use storylines::{Search, SearchResult, find_storylines};

pub const ALGORITHMS: [StorylineAlgorithm; 2] =
    [StorylineAlgorithm::LocalSearch, StorylineAlgorithm::Beam];

/// Three stories of three results each, interleaved, and one result apart.
const MERCURY: &str = "\
Mercury, the smallest planet | Its orbit is the closest to the Sun in the solar system.
Freddie Mercury biography | The Queen singer was born in Zanzibar.
Mercury poisoning symptoms | Toxic exposure harms the kidneys and nerves.
Facts about the planet Mercury | A solar day there outlasts one orbit of the Sun.
Freddie Mercury at the café | How the singer of Queen wrote his songs.
Mercury poisoning from fish | Limit your exposure to this toxic metal.
A probe reaches planet Mercury | It entered orbit after years of falling toward the Sun.
Remembering Freddie Mercury | Queen fans honour the singer in a Zanzibar café.
Treating mercury poisoning | Doctors measure toxic exposure in the blood.
Mercury outboard motors | Spare propellers for your boat.";
pub const MERCURY_STORIES: [[usize; 3]; 3] = [[0, 3, 6], [1, 4, 7], [2, 5, 8]];

pub fn mercury() -> Search {
    search("mercury", MERCURY)
}

/// From lines of `title | snippet`.
pub fn search(query: &str, lines: &str) -> Search {
    let result = |line: &str| {
        let (title, snippet) = line.trim().rsplit_once(" | ").unwrap_or((line.trim(), ""));
        SearchResult::new(title, snippet)
    };
    Search::new(query, lines.lines().map(result))
}

/// As `search`, with each result on a site of its own.
pub fn on_sites(query: &str, lines: &str) -> Search {
    let mut search = search(query, lines);
    for (index, result) in search.results.iter_mut().enumerate() {
        result.url = Some(format!("https://site{index}.example/{index}"));
    }
    search
}

pub fn at(url: &str, title: &str, snippet: &str) -> SearchResult {
    SearchResult { url: Some(url.to_owned()), ..SearchResult::new(title, snippet) }
}

pub fn find(search: &Search) -> Storylines {
    find_storylines(search, &StorylineOptions::default()).unwrap()
}

/// The members of each storyline, whatever their rank.
pub fn groups(found: &Storylines) -> Vec<Vec<usize>> {
    let mut groups: Vec<_> = found.storylines.iter().map(|story| story.results.clone()).collect();
    groups.sort();
    groups
}

/// A made-up word that is its own stem.
pub fn word(number: usize) -> String {
    format!("w{number}x")
}

/// The shape of a search with planted storylines.
pub struct Planting {
    pub stories: usize,
    pub results_each: usize,
    pub terms_each: usize,
    /// Results that are in no story.
    pub strays: usize,
    /// Each result also has this many words, drawn from a common pool.
    pub noise_words: usize,
    pub noise_pool: usize,
}

impl Planting {
    /// The search, and the members of its stories. Each member lacks one term of its story.
    pub fn grow(&self, random: &mut Rng) -> (Search, Vec<Vec<usize>>) {
        let planted = self.stories * self.results_each;
        let mut places: Vec<_> = (0..planted + self.strays).collect();
        random.shuffle(&mut places);
        let mut results = vec![SearchResult::default(); places.len()];
        for (index, &place) in places.iter().enumerate() {
            let mut words: Vec<_> =
                (0..self.noise_words).map(|_| word(random.usize(..self.noise_pool))).collect();
            let first_term = self.noise_pool + index / self.results_each * self.terms_each;
            let held = (0..self.terms_each)
                .filter(|&term| index < planted && term != index % self.terms_each);
            words.extend(held.map(|term| word(first_term + term)));
            random.shuffle(&mut words);
            let (title, snippet) = words.split_at(words.len() / 4);
            results[place] = SearchResult::new(title.join(" "), snippet.join(" "));
        }
        let mut stories: Vec<_> =
            places[..planted].chunks(self.results_each).map(<[_]>::to_vec).collect();
        stories.iter_mut().for_each(|story| story.sort());
        stories.sort();
        (Search::new("query", results), stories)
    }
}
