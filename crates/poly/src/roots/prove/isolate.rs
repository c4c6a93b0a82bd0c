//! The proof that n approximations stand for the n roots of a square-free polynomial.
//!
//! From p′/p = Σ 1/(z − root), some root lies within n·|p(z)/p′(z)| of any z. If n such discs are
//! disjoint, each holds exactly one root. For a real polynomial the discs are laid out in mirror
//! symmetry, so the root in a disc centered on the real axis is its own conjugate: it is real.

use num_traits::Zero;
use numtower::Int;

use super::newton::Guess;
use crate::Error;
use crate::roots::approximate::Node;
use crate::roots::binary::{Point, Wide};
use crate::roots::multipole::{LANES, Tree};
use crate::roots::work::Work;
use crate::roots::{cost, nearest};

/// A first point has this many bits, which fill one limb, where that is enough to isolate it.
const SHORT_BITS: i64 = 46;

/// A root is isolated when its disc is this many times smaller than the distance to the next.
pub(super) const MARGIN: f64 = 8.0;

/// One guess for each real root and each conjugate pair, or for each root if `is_real` is false.
/// Their gaps hold provided that every disc passes the [`MARGIN`]: the disc of another root then
/// reaches at most an eighth of the way from its center to this one.
///
/// If the nodes lack the symmetry, the guesses stand for too few roots or too many.
pub(super) fn guesses(nodes: &[Node], is_real: bool, work: &Work<'_>) -> Result<Vec<Guess>, Error> {
    let spare = i64::from(nodes.len().ilog2()) + 10;
    // Models pay the same for any double, and each bit counts twice after the step.
    let bits = if nodes.len() < cost::LARGE_DEGREE { SHORT_BITS } else { 52 };
    let mut guesses = Vec::with_capacity(nodes.len());
    for (index, node) in nodes.iter().enumerate() {
        let (Point { re, im, exponent }, distance) = (node.point(), node.nearest);
        let height = Wide::two_to(exponent + im.bit_length() as i64);
        // A real root's height is about the error, and any other's at least half the distance.
        let is_on_axis = is_real && (im.is_zero() || height * height < node.error * distance);
        if is_real && !is_on_axis && im.is_negative() {
            continue;
        }
        let im = if is_on_axis { Int::zero() } else { im.clone() };
        let short = node.approximation().exponent() - bits;
        let point = Point { re: re.clone(), im, exponent: *exponent };
        let point = point.cut(short.min(distance.exponent() - spare));
        let is_mirrored = is_real && !is_on_axis;
        // The node is at best as good as its last bit.
        let error = Wide::two_to(point.exponent + 1).min(distance);
        guesses.push(Guess {
            point,
            is_mirrored,
            node: index,
            slope: node.slope,
            error,
            gap: distance,
        });
    }
    let points: Vec<_> = guesses.iter().map(|guess| (&guess.point, guess.is_mirrored)).collect();
    let distances = nearest::distances(&points, work)?;
    for (guess, distance) in guesses.iter_mut().zip(distances) {
        guess.gap = (distance * (1.0 - 1.0 / MARGIN)).down();
    }
    Ok(guesses)
}

/// For each guess, a number of roots at its gap that would pull on it as hard as all the others do:
/// a bound on gap·Σ 1/|z − root|. It holds when the gaps do, since each root is then at least seven
/// eighths as far away as its guess. It holds as z moves too, if the gap shrinks by as much.
pub(super) fn crowds(guesses: &[Guess], others: f64, work: &Work<'_>) -> Result<Vec<f64>, Error> {
    let mut crowds = vec![others; guesses.len()];
    let unit = guesses.first().map_or(0, |guess| guess.point.top());
    if others < cost::LARGE_DEGREE as f64
        || guesses.iter().any(|guess| (guess.point.top() - unit).abs() > 140)
    {
        return Ok(crowds);
    }
    let tree = Tree::of_discs(guesses.iter().map(|guess| (&guess.point, guess.is_mirrored)), unit);
    let (places, indices) = tree.originals();
    let blocks: Vec<_> = places.chunks(LANES).collect();
    let sums = work.map(&blocks, cost::TREE_BLOCK, |block| Ok(tree.inverse_distances(block)))?;
    for (index, sum) in indices.into_iter().zip(sums.as_flattened()) {
        let Guess { point, gap, .. } = &guesses[index];
        if gap.exponent() > point.top() - 38 {
            crowds[index] = others.min(1.2 * sum * gap.in_units(unit));
        }
    }
    Ok(crowds)
}
