//! Points on a graph, each computed to as many digits as its cancellation takes.

use numtower::certify::{Decision, Refinement};
use numtower::{Context, ErrorKind, Num, Sci, Stage, Zero};
use poly::Error;

use super::axis::{gap, part};

/// About one for each pixel.
const SAMPLES: u32 = 720;

/// The digits of a value that a picture can show.
const VISIBLE_DIGITS: i64 = 4;

/// The precision of one point is raised to at most this many times the first.
const MOST_GROWTH: u64 = 256;

/// A function at a point, with so many working digits.
pub type Curve<'a> = &'a dyn Fn(&Sci, u64) -> Result<Sci, Error>;

/// The graph from `low` to `high`, through the `landmarks` between them too, so that no peak is
/// missed. A point has no height where the function fails. If all do, that is the error.
pub fn partial_graph(
    function: Curve,
    [low, high]: &[Sci; 2],
    landmarks: Vec<Sci>,
    context: &Context,
) -> Result<Vec<(Sci, Option<Sci>)>, Error> {
    let span = gap(high, low);
    let even = (0..SAMPLES).map(|k| low + part(&span, f64::from(k) / f64::from(SAMPLES)));
    let inside = landmarks.into_iter().filter(|x| low < x && x < high);
    let mut abscissas: Vec<Sci> =
        even.chain(inside).chain([high.clone()]).map(|x| x.to_exact()).collect();
    abscissas.sort();

    // The leading digits that the ends share tell no two points apart.
    let shared = low.leading_exponent().zip(span.leading_exponent());
    let first = 24 + shared.map_or(0, |(end, span)| end.saturating_sub(span).max(0) as u64);
    let (mut digits, mut neighbour, mut failure) = (first, None, None);
    // Progress is of points, not of the digits of each.
    let (count, quiet) = (abscissas.len(), Context::new().with_limits(*context.limits()));
    let mut points = Vec::new();
    for x in abscissas {
        context.report(Stage::Evaluating, points.len(), count)?;
        let (mut before, start) = (None, digits);
        // A pole is never decided, so a failure is tried again only briefly.
        let outcome = Refinement::new(1, &quiet)
            .starting_at(start)
            .up_to(first * MOST_GROWTH)
            .until(|working| {
                let y = match function(
                    &if x.is_zero() { Sci::ZERO } else { x.clone().with_precision(working) },
                    working,
                ) {
                    Err(error) if working > 2 * start => return Ok(Decision::Decided(Err(error))),
                    y => y?,
                };
                // Beside a root, the error need only be small against the neighbouring value.
                let scale = y.leading_exponent().max(neighbour);
                let is_sharp =
                    y.is_exact() || y.certain_place().map(|place| place + VISIBLE_DIGITS) <= scale;
                // Measured coefficients leave a radius that no precision shrinks, and a zero has no digits.
                let is_stuck = before.is_some() && y.certain_place() >= before
                    || y.may_be_zero() && neighbour.is_none() && points.len() > 2;
                before = y.certain_place();
                digits = if is_sharp { working } else { digits };
                Ok::<_, Error>(Decision::new(Ok(y), is_sharp || is_stuck))
            });
        let y = match outcome.and_then(Decision::into_value) {
            Err(error) if error.kind() == ErrorKind::Cancelled => return Err(error),
            y => y.map_err(|error| failure = Some(error)).ok(),
        };
        let y = y.map(|y| {
            if y.may_be_zero() && neighbour.is_none() {
                Sci::ZERO
            } else {
                y.round_to(digits, Default::default()).to_exact()
            }
        });
        neighbour = y.as_ref().and_then(Sci::leading_exponent);
        points.push((x, y));
    }
    match failure {
        Some(error) if points.iter().all(|(_, y)| y.is_none()) => Err(error),
        _ => Ok(points),
    }
}

/// The points that have a height.
pub fn graph(
    function: Curve,
    ends: &[Sci; 2],
    landmarks: Vec<Sci>,
    context: &Context,
) -> Result<Vec<(Sci, Sci)>, Error> {
    Ok(partial_graph(function, ends, landmarks, context)?
        .into_iter()
        .filter_map(|(x, y)| Some((x, y?)))
        .collect())
}
