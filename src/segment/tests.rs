use super::*;

struct Tree {
    parents: Vec<usize>,
    scores: Vec<Option<f64>>,
}

impl Tree {
    /// A root with one list for each slice of scores.
    fn of_lists(lists: &[&[f64]]) -> Self {
        let mut tree = Self { parents: vec![0], scores: vec![None] };
        for list in lists {
            let node = tree.parents.len();
            tree.parents.extend([0].into_iter().chain(list.iter().map(|_| node)));
            tree.scores.extend([None].into_iter().chain(list.iter().copied().map(Some)));
        }
        tree
    }

    /// Scores are positive, so that cost alone decides, and drift down the tree as in the paper's model.
    fn random(rng: &mut fastrand::Rng) -> Self {
        let (mut parents, mut means) = (vec![0], vec![1.0]);
        for node in 1..rng.usize(4..20) {
            parents.push(rng.usize(..node.min(6)));
            means.push(means[parents[node]] * [0.2, 1.0, 1.0, 5.0][rng.usize(..4)]);
        }
        let score = |node| (!parents.contains(&node)).then(|| means[node] * (0.5 + rng.f64()));
        Self { scores: (0..parents.len()).map(score).collect(), parents }
    }

    fn frontier(&self, coding: Coding) -> Vec<usize> {
        segment(&self.parents, &self.scores, coding).regions.iter().map(|r| r.node).collect()
    }

    fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        (1..self.parents.len()).filter(move |&child| self.parents[child] == node)
    }

    fn levels(&self, node: usize, coding: Coding) -> Vec<f64> {
        let below = self.children(node).flat_map(|child| self.levels(child, coding));
        self.scores[node].map(|score| coding.level(score)).into_iter().chain(below).collect()
    }

    fn every_frontier(&self, node: usize) -> Vec<Vec<usize>> {
        let mut frontiers = vec![vec![]];
        for child in self.children(node) {
            let below = self.every_frontier(child);
            let extend = |left: &Vec<usize>| -> Vec<_> {
                below.iter().map(|right| [left.as_slice(), right].concat()).collect()
            };
            frontiers = frontiers.iter().flat_map(extend).collect();
        }
        frontiers.retain(|frontier| !frontier.is_empty());
        frontiers.push(vec![node]);
        frontiers
    }

    /// The description length, straight from its definition.
    fn cost(&self, node: usize, frontier: &[usize], coding: Coding) -> f64 {
        let mean = |node| {
            let levels = self.levels(node, coding);
            levels.iter().sum::<f64>() / levels.len() as f64
        };
        let own = mean(node);
        if frontier.contains(&node) {
            let density = |level: &f64| (-level / own).exp() / own;
            let data: f64 = self.levels(node, coding).iter().map(|l| -density(l).ln()).sum();
            return coding.region_cost + data;
        }
        let distance = |child| (mean(child) / own).ln() + own / mean(child) - 1.0;
        self.children(node).map(|child| distance(child) + self.cost(child, frontier, coding)).sum()
    }

    /// The cost of the frontier found, over the least cost of any.
    fn excess(&self, coding: Coding) -> f64 {
        let costs = self.every_frontier(0).into_iter().map(|f| self.cost(0, &f, coding));
        self.cost(0, &self.frontier(coding), coding) / costs.fold(f64::INFINITY, f64::min)
    }
}

fn excesses(coding: fn(&[Option<f64>]) -> Coding) -> Vec<f64> {
    let mut rng = fastrand::Rng::with_seed(1);
    let trees = std::iter::repeat_with(|| Tree::random(&mut rng)).take(300);
    trees.map(|tree| tree.excess(coding(&tree.scores))).collect()
}

#[test]
fn the_exact_frontier_is_the_cheapest_of_all() {
    assert!(excesses(Coding::coarse).iter().all(|excess| (excess - 1.0).abs() < 1e-9));
}

#[test]
fn the_greedy_frontier_is_nearly_the_cheapest_of_all() {
    let excesses = excesses(Coding::published);
    let optimal = excesses.iter().filter(|&&excess| excess < 1.0 + 1e-9).count();
    assert!((270..300).contains(&optimal), "{optimal} of 300");
    assert!(excesses.iter().all(|&excess| excess < 1.1));
}

#[test]
fn hot_lists_are_cut_from_a_cold_one() {
    let tree = Tree::of_lists(&[&[1.0, 0.0, 1.0, 1.0], &[0.0; 12], &[1.0, 1.0, 0.0]]);
    assert_eq!(tree.frontier(Coding::published(&tree.scores)), [1, 6, 19]);
    assert_eq!(tree.frontier(Coding::coarse(&tree.scores)), [1, 6, 19]);
}

#[test]
fn a_lone_scoring_leaf_stands_alone() {
    let tree = Tree::of_lists(&[&[0.0, 1.0, 0.0]]);
    assert_eq!(tree.frontier(Coding::published(&tree.scores)), [2, 3, 4]);
}

#[test]
fn equal_scores_are_split_only_when_regions_are_free() {
    let tree = Tree::of_lists(&[&[1.0; 3]]);
    assert_eq!(tree.frontier(Coding::published(&tree.scores)), [2, 3, 4]);
    assert_eq!(tree.frontier(Coding::coarse(&tree.scores)), [1]);
}

#[test]
fn a_tree_without_scores_has_no_regions() {
    assert!(segment(&[], &[], Coding::coarse(&[])).regions.is_empty());
    assert_eq!(segment(&[0, 0], &[None, None], Coding::coarse(&[])).region_of, [None, None]);
}
