//! Vectors that come with the results are used beside their words.

use fastrand::Rng;
use storylines::{Search, find_storylines};

use crate::fixtures::{MERCURY_STORIES, find, groups, mercury};

/// The outboard motors share no word with the planet, but are given a vector like the planet's.
const SUBJECTS: [usize; 10] = [0, 1, 2, 0, 1, 2, 0, 1, 2, 0];

/// Each vector is a bias that all share, its subject's direction, and some noise.
fn with_vectors(length: usize, scale: f32) -> Search {
    let mut random = Rng::with_seed(1);
    let mut search = mercury();
    for (result, subject) in search.results.iter_mut().zip(SUBJECTS) {
        let number =
            |place: usize| (2.0 + f32::from(place % 3 == subject) + random.f32() / 4.0) * scale;
        result.vector = Some((0..length).map(number).collect());
    }
    search
}

fn refusal(search: &Search) -> String {
    find_storylines(search, &Default::default()).unwrap_err().to_string()
}

#[test]
fn a_vector_places_a_result_whatever_the_models_scale_and_length() {
    for (length, scale) in [(3, 1.0), (30, 1e-30), (385, 1e30), (1536, 127.0)] {
        let found = find(&with_vectors(length, scale));
        assert_eq!(groups(&found)[0], [0, 3, 6, 9], "{length} × {scale}");
        assert!(found.aspects.iter().any(|aspect| aspect.results == [0, 3, 6, 9]));
    }
}

#[test]
fn results_without_a_vector_are_grouped_by_their_words() {
    let mut search = with_vectors(30, 1.0);
    for index in [1, 4, 7] {
        search.results[index].vector = None;
    }
    search.results[2].vector = Some(vec![0.0; 30]);
    assert_eq!(groups(&find(&search)), [vec![0, 3, 6, 9], vec![1, 4, 7], vec![2, 5, 8]]);
}

#[test]
fn vectors_that_say_nothing_change_nothing() {
    for vector in [vec![], vec![0.0; 8], vec![0.3; 8]] {
        let mut search = mercury();
        search.results.iter_mut().for_each(|result| result.vector = Some(vector.clone()));
        assert_eq!(groups(&find(&search)), MERCURY_STORIES);
        assert_eq!(find(&search), find(&mercury()));
    }
}

#[test]
fn a_bad_vector_is_named() {
    let cases = [
        (0, vec![1.0; 5], "search.results[0].vector: has a length of 5, and others of 6"),
        (7, vec![1.0; 7], "search.results[7].vector: has a length of 7, and others of 6"),
        (3, vec![1.0, f32::NAN, 1.0, 1.0, 1.0, 1.0], "search.results[3].vector: number 1 is NaN"),
        (4, vec![f32::INFINITY; 6], "search.results[4].vector: number 0 is infinite"),
        (
            5,
            vec![1.0; 9000],
            "search.results[5].vector: over the limit of 8192 numbers in a vector",
        ),
    ];
    for (index, vector, message) in cases {
        let mut search = with_vectors(6, 1.0);
        search.results[index].vector = Some(vector);
        assert_eq!(refusal(&search), message);
        assert_eq!(search, search.clone());
    }
}
