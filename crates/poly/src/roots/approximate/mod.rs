//! Finds one good approximation for each root of a square-free polynomial.
//!
//! Nothing here is trusted. The proof takes the approximations as hints, and hands back those that
//! it cannot use.

mod cluster;
mod doubles;
mod frame;
mod large;
mod linkage;
mod node;
mod secular;
mod symmetry;

use std::collections::HashMap;

use numtower::{Complex, Int};

pub(super) use self::node::Node;
use super::Stage;
use super::evaluate::Evaluator;
use super::kernel::BLOCK;
use super::work::Work;
use crate::Error;

/// Rounds in a row that may bring nothing before the nodes are shaken, and before we give up.
const STALE_ROUNDS: (usize, usize) = (6, 120);

/// A square-free polynomial of degree at least 2 that does not vanish at 0.
pub(super) struct Problem<'a> {
    pub coefficients: &'a [Complex<Int>],
    pub evaluator: &'a Evaluator,
    pub work: &'a Work<'a>,
}

/// The first approximations. Doubles settle all the roots of a well-conditioned polynomial.
pub(super) fn start(problem: &Problem<'_>) -> Result<Vec<Node>, Error> {
    let points = problem.evaluator.polygon().starting_points();
    let nodes = doubles::iterate(problem, &points)?;
    Ok(nodes.unwrap_or_else(|| points.into_iter().map(Node::at).collect()))
}

/// Runs rounds of the secular iteration until every node is settled.
pub(super) fn settle(problem: &Problem<'_>, nodes: &mut [Node]) -> Result<(), Error> {
    if nodes.iter().all(|node| node.is_settled) {
        return Ok(());
    }
    let mut restarts = cluster::Restarts::default();
    let (mut records, mut stale) = (HashMap::new(), 0);
    loop {
        node::survey(nodes, problem.work)?;
        let moving = nodes.iter().filter(|node| !node.is_settled).count();
        if moving == 0 {
            return Ok(());
        }
        problem.work.report(Stage::Approximating, nodes.len() - moving, nodes.len())?;
        let mut frames = frame::partition(nodes);
        if restarts.run(problem, &frames, nodes)? {
            node::survey(nodes, problem.work)?;
            frames = frame::partition(nodes);
        }
        let residual = secular::round(problem, &frames, nodes)?;

        stale += 1;
        let record = records.entry(moving).or_insert(f64::INFINITY);
        if residual < *record - 1.0 {
            (*record, stale) = (residual, 0);
        } else if stale >= STALE_ROUNDS.1 {
            return Err(Error::undecided(format!("{moving} of the roots did not converge")));
        } else if stale % STALE_ROUNDS.0 == 0 {
            let moving = nodes.iter_mut().enumerate().filter(|(_, node)| !node.is_settled);
            moving.for_each(|(index, node)| node.shake(index + stale));
        }
    }
}

/// How many of `count` approximations step together. The next ones see their new places, which
/// speeds convergence, while a wave is what threads share. It must not depend on the threads.
fn wave(count: usize) -> usize {
    if count < 16 * BLOCK { BLOCK } else { (count / 8).max(256).next_multiple_of(2 * BLOCK) }
}
