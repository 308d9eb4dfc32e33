//! Threads: chains of dated results that follow one story through time.
//!
//! After Guha, Kumar, Sivakumar and Sundaram (2005). Results become the nodes of a relevance graph,
//! numbered in order of time; a solver cuts it into disjoint paths; paths of one story are joined.

mod flow;
mod graph;
mod join;
mod matching;
mod options;
mod relevance;
mod sets;
mod stream;
mod vectors;

use serde::Serialize;

pub use options::{ThreadOptions, ThreadSolver, ThreadTies, ThreadWeights, WINDOW};

use crate::labels::label_groups;
use crate::limits::Limit;
use crate::text::Corpus;
use crate::time::{Chronology, Dated};
use crate::{Result, Search};
use graph::{Graph, Path};
use relevance::Relevance;
use vectors::Vectors;

/// The work of one call.
pub const WORK: Limit = Limit::new(60_000_000, "steps of work on threads");

/// One story through time.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Thread {
    /// A phrase from the members.
    pub label: String,
    /// The members, oldest first, as indexes into the input.
    pub results: Vec<usize>,
    /// The date of the first member.
    pub start: String,
    /// The date of the last member.
    pub end: String,
}

/// The answer of `findThreads`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Threads {
    /// Longest first. No result is in two.
    pub threads: Vec<Thread>,
    /// The results left out for want of a date.
    pub undated: Vec<usize>,
}

/// Finds the threads in a search.
///
/// ```
/// use storylines::{Search, SearchResult, find_threads};
///
/// let news = [
///     ("2024-03-09", "Ferry strike ends after pay deal"),
///     ("2024-03-04", "Museum buys a rare violin"),
///     ("2024-03-01", "Ferry strike begins over pay"),
/// ];
/// let results = news
///     .map(|(date, title)| SearchResult { date: Some(date.into()), ..SearchResult::new(title, "") });
/// let found = find_threads(&Search::new("harbour", results), &Default::default())?;
/// assert_eq!(found.threads[0].results, [2, 0]);
/// assert_eq!(found.threads[0].start, "2024-03-01");
/// # Ok::<(), storylines::Error>(())
/// ```
pub fn find_threads(search: &Search, options: &ThreadOptions) -> Result<Threads> {
    options.validate()?;
    search.check_limits()?;
    let Chronology { dated, undated } = Chronology::new(search)?;
    let corpus = Corpus::new(search);
    let work = &mut Work::default();

    let vectors = Vectors::new(&corpus, &dated, options.weights);
    let Relevance { graph, neighbours } = Relevance::new(&vectors, options, work)?;
    let mut paths = solve(&graph, options, work)?;
    if options.join && options.cover.is_none() {
        let vectors = match options.weights {
            ThreadWeights::TfIdf => vectors,
            ThreadWeights::Binary => Vectors::new(&corpus, &dated, ThreadWeights::TfIdf),
        };
        paths = join::join(&paths, &neighbours, &vectors, work)?;
    }
    Ok(Threads { threads: describe(&longest(&paths, options), &dated, &corpus), undated })
}

fn solve(graph: &Graph, options: &ThreadOptions, work: &mut Work) -> Result<Vec<Path>> {
    match options.solver {
        ThreadSolver::Flow => flow::paths(graph, options, work),
        ThreadSolver::Matching => matching::paths(graph, work),
        ThreadSolver::Stream => Ok(stream::paths(graph)),
    }
}

fn longest<'a>(paths: &'a [Path], options: &ThreadOptions) -> Vec<&'a Path> {
    let mut order: Vec<_> = paths.iter().map(|path| -(path.len() as i64)).zip(0..).collect();
    order.sort_unstable();
    (order.into_iter().map(|(_, index): (_, usize)| &paths[index]))
        .take_while(|path| path.len() >= options.min_length())
        .take(options.max_threads.unwrap_or(usize::MAX))
        .collect()
}

fn describe(paths: &[&Path], dated: &[Dated], corpus: &Corpus) -> Vec<Thread> {
    let members = |path: &&Path| path.iter().map(|&node| dated[node].result).collect();
    let groups: Vec<Vec<usize>> = paths.iter().map(members).collect();
    let labels = label_groups(corpus, &groups);
    (paths.iter().zip(groups).zip(labels))
        .map(|((path, results), label)| Thread {
            label,
            results,
            start: dated[path[0]].time.to_string(),
            end: dated[path[path.len() - 1]].time.to_string(),
        })
        .collect()
}

/// The steps taken so far.
#[derive(Default)]
struct Work(usize);

impl Work {
    fn spend(&mut self, steps: usize) -> Result<()> {
        self.0 = self.0.saturating_add(steps);
        WORK.check("search.results", self.0)
    }
}
