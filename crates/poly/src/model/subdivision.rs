//! Taylor models on pieces, and the bisection that always divides the worst piece.
//!
//! If f is smooth on a piece X and c is in X, then f(x) = Σ_{j<k} aⱼ(x − c)ʲ + R, where the aⱼ are the
//! Taylor coefficients at c, and |R| ≤ |Aₖ|·|x − c|ᵏ for the coefficient Aₖ enclosed over X.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use numtower::{ErrorKind, Num, Sci, Stage, Zero};

use super::piece::{brief, shortest_between};
use super::{Expander, Piece, at_digits, log_size, magnitude};
use crate::Error;

/// A piece that has no bound at this share of the whole, as a power of ten, holds a singularity.
const NARROWEST: f64 = -40.0;

/// A ball cannot show that the argument of a root touches the end of its domain without crossing it.
/// That is assumed only on a piece this narrow, at whose ends and middle it does not cross.
const WIDEST_CLIPPED: f64 = -12.0;

/// The most pieces with no bound. Wide balls hide some singularities among many such pieces.
const MOST_UNBOUNDED: usize = 5_000;

/// The least digits for enclosing over a piece, whose width matters far more than rounding.
const RANGE_DIGITS: u64 = 24;

/// A function whose Taylor coefficients can be enclosed.
pub(crate) trait Series {
    fn expander(&self) -> &Expander<'_>;

    /// `order + 1` coefficients at each site. The sites are a point, a ball, or a point and a ball
    /// that holds it.
    fn expand(&self, sites: &[Sci], order: usize, digits: u64) -> Result<Vec<Vec<Sci>>, Error>;

    /// The formula's argument at a point, for messages.
    fn argument(&self, point: &Sci) -> Sci {
        point.clone()
    }
}

/// On its piece, the function is within `remainder` of the polynomial of [`Model::terms`].
pub(crate) struct Model {
    pub center: Sci,
    /// The greatest distance from the center.
    pub reach: Sci,
    pub remainder: Sci,
    /// Where the Taylor coefficients are to be taken, and how many of them.
    sites: Vec<Sci>,
    count: usize,
    /// The polynomial, if it has no Taylor coefficient.
    constant: Sci,
    digits: u64,
}

impl Model {
    /// A model of at most this order. Where the function may not be smooth, it is a constant.
    pub fn new(
        series: &dyn Series,
        piece: &Piece,
        order: usize,
        digits: u64,
    ) -> Result<Self, Error> {
        let (middle, ball, shared) = (piece.middle(), piece.ball(), piece.shared_digits());
        let (rough, digits) = (shared + digits.min(RANGE_DIGITS + digits / 8), shared + digits);
        let over = |order: usize| {
            let first = series.expand(std::slice::from_ref(&ball), order, rough);
            let mut found = first.map(|mut all| (middle.clone(), all.swap_remove(0)));
            // An end or the middle may be a point at which a quotient cancels.
            for center in [&piece.low, &piece.high, &middle] {
                if found.as_ref().is_err_and(is_open)
                    && let Ok(mut both) =
                        series.expand(&[center.clone(), ball.clone()], order, digits)
                {
                    found = Ok((center.clone(), both.swap_remove(1)));
                }
            }
            found
        };
        let (center, range) = match over(order) {
            Err(error) if order > 0 && is_open(&error) => over(0)?,
            outcome => outcome?,
        };
        let reach = if center == middle { piece.width() / 2 } else { piece.width() };
        let size = |k: usize| match k {
            0 => log_size(&range[0].radius()),
            _ => log_size(&magnitude(&range[k])) + k as f64 * log_size(&reach),
        };
        let count = (0..range.len()).min_by(|&j, &k| size(j).total_cmp(&size(k))).unwrap_or(0);
        let remainder = match count {
            0 => range[0].radius(),
            _ => magnitude(&(reach.clone().with_precision(12).pow(count as u64) * &range[count])),
        };
        // At an end there may be a corner, of which only the ball tells the side.
        let sites =
            if center == middle { vec![center.clone()] } else { vec![center.clone(), ball] };
        Ok(Self { center, reach, remainder, sites, count, constant: range[0].midpoint(), digits })
    }

    /// The coefficients of the powers of x − center.
    pub fn terms(&self, series: &dyn Series) -> Result<Vec<Sci>, Error> {
        match self.count {
            0 => Ok(vec![at_digits(&self.constant, self.digits)]),
            count => Ok(series.expand(&self.sites, count - 1, self.digits)?.swap_remove(0)),
        }
    }

    /// The function's value at the center.
    pub fn value(&self, series: &dyn Series) -> Result<Sci, Error> {
        Ok(series.expand(&self.sites[..1], 0, self.digits)?.swap_remove(0).swap_remove(0))
    }
}

/// Whether a narrower piece may do better.
fn is_open(error: &Error) -> bool {
    error.kind() == ErrorKind::Undecided
}

/// How good a piece is. Both sizes are logarithms.
pub(crate) struct Assessment<T> {
    /// What the piece contributes to the bound.
    pub size: f64,
    /// A size that this piece shows to be small enough for every piece.
    pub enough: f64,
    pub found: T,
}

struct Entry<T> {
    size: f64,
    piece: Piece,
    is_fine: bool,
    /// `None` if the function has no bound there yet.
    found: Option<T>,
}

/// Of pieces with no bound the narrowest comes first, so that a singularity is soon reached.
impl<T> Ord for Entry<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.size.total_cmp(&other.size).then_with(|| other.piece.width().cmp(&self.piece.width()))
    }
}

impl<T> PartialOrd for Entry<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> PartialEq for Entry<T> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T> Eq for Entry<T> {}

/// Divides `whole` until every piece is small enough, and gives what was found on each, and on each
/// of the `slivers`, which come first and are not divided.
///
/// `assess` gets a piece, and whether to spend a high order on it.
/// A piece is first assessed cheaply, so a singularity is found before any costly work.
pub(crate) fn subdivide<T>(
    series: &dyn Series,
    whole: &Piece,
    slivers: &[Piece],
    mut assess: impl FnMut(&Piece, bool) -> Result<Assessment<T>, Error>,
) -> Result<Vec<(Piece, T)>, Error> {
    let (mut heap, mut enough, mut unbounded) = (BinaryHeap::new(), f64::NEG_INFINITY, 0);
    let mut done = Vec::new();
    for sliver in slivers {
        let outcome = assess(sliver, false);
        done.push((
            sliver.clone(),
            outcome.map_err(|error| singular(series, sliver, error))?.found,
        ));
    }
    let mut waiting = vec![(whole.clone(), false)];
    loop {
        for (piece, is_fine) in waiting.drain(..) {
            series.expander().context.report(Stage::Evaluating, heap.len(), heap.len() + 1)?;
            series.expander().spend(100, 0)?;
            let share = log_size(&piece.width()) - log_size(&whole.width());
            series.expander().has_clipped.set(false);
            let mut outcome = assess(&piece, is_fine);
            if series.expander().has_clipped.get() {
                check_points(series, &piece)?;
                if share > WIDEST_CLIPPED {
                    outcome = Err(Error::undecided("the formula may have no real value"));
                }
            }
            match outcome {
                Ok(Assessment { size, enough: level, found }) => {
                    enough = enough.max(level);
                    heap.push(Entry { size, piece, is_fine, found: Some(found) });
                }
                Err(error)
                    if matches!(error.kind(), ErrorKind::Cancelled | ErrorKind::Limit)
                        && error.position().is_none() =>
                {
                    return Err(error);
                }
                Err(error) => {
                    check_points(series, &piece)?;
                    unbounded += 1;
                    if unbounded > MOST_UNBOUNDED || share < NARROWEST {
                        return Err(singular(series, &piece, error));
                    }
                    heap.push(Entry { size: f64::INFINITY, piece, is_fine: true, found: None });
                }
            }
        }
        match heap
            .peek_mut()
            .filter(|worst| worst.size > enough)
            .map(std::collections::binary_heap::PeekMut::pop)
        {
            Some(worst) if worst.is_fine => {
                waiting.extend(worst.piece.split().map(|part| (part, false)))
            }
            Some(worst) => waiting.push((worst.piece, true)),
            None => break,
        }
    }
    done.extend(heap.into_iter().filter_map(|entry| Some((entry.piece, entry.found?))));
    Ok(done)
}

fn check_points(series: &dyn Series, piece: &Piece) -> Result<(), Error> {
    let digits = piece.shared_digits() + RANGE_DIGITS;
    [&piece.low, &piece.high, &piece.middle()]
        .into_iter()
        .try_for_each(|point| check_point(series, point, digits))
}

/// The error, if the function certainly has no value at a point.
fn check_point(series: &dyn Series, point: &Sci, digits: u64) -> Result<(), Error> {
    match series.expand(std::slice::from_ref(point), 0, digits) {
        Err(error) if !is_open(&error) => {
            let error = match error.kind() {
                ErrorKind::DivisionByZero => {
                    let singular =
                        Error::new(error.kind(), "the formula is singular: it divides by zero");
                    error.position().into_iter().fold(singular, Error::at)
                }
                _ => error,
            };
            Err(series.expander().function.at(&series.argument(point).into(), error))
        }
        _ => Ok(()),
    }
}

fn singular(series: &dyn Series, piece: &Piece, cause: Error) -> Error {
    if cause.kind() == ErrorKind::Cancelled {
        return cause;
    }
    let point = series.argument(&shortest_between(&piece.low, &piece.high));
    let point = if point.may_be_zero() || point.is_zero() { "0".to_owned() } else { brief(&point) };
    let variable = series.expander().function.variable();
    let error = Error::undefined(format!(
        "the formula seems singular near {variable} = {point}: it has no bound there"
    ));
    cause.position().into_iter().fold(error, Error::at)
}
