//! Points on a graph, each computed to as many digits as its cancellation takes.

use numtower::{Num, Sci, Zero};
use poly::iterate::Function;

use super::axis::{gap, part};
use crate::failure::Outcome;

/// About one for each pixel.
const SAMPLES: u32 = 720;

/// The digits of a value that a picture can show.
const VISIBLE_DIGITS: i64 = 4;

/// The precision is doubled at most this often for one point.
const MOST_DOUBLINGS: u32 = 8;

/// The graph from `low` to `high`, through the `landmarks` between them too, so that no peak is
/// missed.
pub fn graph(
    function: &Function<Sci>,
    [low, high]: &[Sci; 2],
    landmarks: impl IntoIterator<Item = Sci>,
) -> Outcome<Vec<(Sci, Sci)>> {
    let span = gap(high, low);
    let even = (0..=SAMPLES).map(|k| low + part(&span, f64::from(k) / f64::from(SAMPLES)));
    let mut abscissas: Vec<Sci> =
        even.chain(landmarks.into_iter().filter(|x| low < x && x < high)).collect();
    abscissas.sort();

    // The leading digits that the ends share tell no two points apart.
    let shared = low.leading_exponent().zip(span.leading_exponent());
    let shared = shared.map_or(0, |(end, span)| end.saturating_sub(span).max(0) as u64);
    let (mut digits, mut points) = (24 + shared, Vec::<(Sci, Sci)>::new());
    for x in abscissas {
        let at = |digits: u64| {
            let x = x.to_exact();
            function.eval(&if x.is_zero() { x } else { x.with_precision(digits) }, digits)
        };
        // Beside a root, the error need only be small against the neighbouring value.
        let neighbour = points.last().and_then(|(_, y)| y.leading_exponent());
        let is_sharp = |y: &Sci| {
            let scale = y.leading_exponent().max(neighbour);
            y.is_exact() || y.certain_place().map(|place| place + VISIBLE_DIGITS) <= scale
        };
        let mut y = at(digits)?;
        for doublings in 1..=MOST_DOUBLINGS {
            if is_sharp(&y) {
                digits <<= doublings - 1;
                break;
            }
            let finer = at(digits << doublings)?;
            // Measured coefficients leave a radius that no precision shrinks.
            let is_better = finer.certain_place() < y.certain_place();
            y = finer;
            if !is_better {
                break;
            }
        }
        points.push((x.to_exact(), y.round_to(digits, Default::default()).to_exact()));
    }
    Ok(points)
}
