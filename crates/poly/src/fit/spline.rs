//! Cubic splines, from the tridiagonal equations for their slopes at the knots.

use std::cmp::Ordering;

use numtower::{Field, Ordered};

use super::differences::{coincidence, points};
use crate::{Error, Poly};

/// The two conditions that a cubic spline needs besides its points.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Ends<T> {
    /// The second derivative is zero at both ends.
    Natural,
    /// The slopes at the least and the greatest x are these.
    Clamped(T, T),
    /// The first two pieces are one cubic, and so are the last two.
    NotAKnot,
}

/// Cubics between neighbouring points, joined with two continuous derivatives.
///
/// ```
/// use numtower::Rat;
/// use poly::fit::{Ends, Spline};
///
/// let spline = Spline::new(&[1, 2, 3].map(Rat::from), &[2, 3, 5].map(Rat::from), Ends::Natural)?;
/// assert_eq!(spline.pieces()[0].to_string(), "(1/4)(x - 1)^3 + (3/4)(x - 1) + 2");
/// assert_eq!(spline.eval(&Rat::new(3, 2)), Rat::new(77, 32));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Spline<T> {
    knots: Vec<T>,
    pieces: Vec<Poly<T>>,
}

impl<T: Field + Ordered> Spline<T> {
    /// The spline through the points (x, y), which may come in any order.
    ///
    /// # Errors
    /// If the lists differ in length, there are fewer than two points, or two x are or may be equal.
    pub fn new(x: &[T], y: &[T], ends: Ends<T>) -> Result<Self, Error> {
        let [x, y] = points(x, y)?;
        if x.len() < 2 || x.iter().any(|x| x.partial_cmp(x).is_none()) {
            return Err(Error::undefined("a spline needs at least two points, at real x"));
        }
        let mut sorted: Vec<(T, T)> = x.into_iter().zip(y).collect();
        sorted.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal));
        let (mut h, mut d) = (Vec::new(), Vec::new());
        for ((a, y), (b, z)) in sorted.iter().zip(&sorted[1..]) {
            let width = b.sub_ref(a);
            if width.may_be_zero() {
                return Err(coincidence(a, b, width.is_zero()));
            }
            d.push(z.sub_ref(y).checked_div(&width)?);
            h.push(width);
        }
        let slopes = slopes(&h, &d, &ends)?;
        let piece = |(i, (x, y)): (usize, &(T, T))| {
            let excess = slopes[i].add_ref(&slopes[i + 1]) - &d[i] - &d[i];
            let bend = match (i, &ends) {
                (0, Ends::Natural) => T::zero(),
                _ => (d[i].sub_ref(&slopes[i]) - &excess).checked_div(&h[i])?,
            };
            let terms = vec![y.clone(), slopes[i].clone(), bend, excess.checked_div(&h[i].pow(2))?];
            Ok(Poly::new(terms).with_center(x.clone()))
        };
        let pieces =
            sorted[..h.len()].iter().enumerate().map(piece).collect::<Result<_, Error>>()?;
        Ok(Self { knots: sorted.into_iter().map(|(x, _)| x).collect(), pieces })
    }

    /// The values of x, rising.
    pub fn knots(&self) -> &[T] {
        &self.knots
    }

    /// The cubic from each knot to the next, in powers of the distance from the first of them.
    pub fn pieces(&self) -> &[Poly<T>] {
        &self.pieces
    }

    /// The value. Outside the knots, the nearest piece goes on.
    pub fn eval(&self, x: &T) -> T {
        let piece =
            &self.pieces[self.knots[1..self.pieces.len()].partition_point(|knot| knot <= x)];
        let offset = x.sub_ref(piece.center());
        piece.coefficients().iter().rev().fold(T::zero(), |sum, c| sum * &offset + c)
    }
}

/// The slopes m at the knots, given the widths h and the divided differences d. At an inner knot,
/// hᵢmᵢ₋₁ + 2(hᵢ₋₁ + hᵢ)mᵢ + hᵢ₋₁mᵢ₊₁ = 3(hᵢdᵢ₋₁ + hᵢ₋₁dᵢ) makes the second derivative continuous.
fn slopes<T: Field>(h: &[T], d: &[T], ends: &Ends<T>) -> Result<Vec<T>, Error> {
    let (n, whole) = (h.len(), T::from_i64);
    // The factors of the slope at an end and of its neighbour, and the right side.
    let end = |outer: usize, inner: usize| -> Result<[T; 3], Error> {
        Ok(match ends {
            Ends::Clamped(first, last) => {
                [T::one(), T::zero(), if inner == 1 && outer == 0 { first } else { last }.clone()]
            }
            Ends::NotAKnot if n == 2 => [T::one(), T::one(), whole(2) * &d[outer]],
            Ends::NotAKnot if n > 2 => {
                let (a, b) = (&h[outer], &h[inner]);
                let right = (whole(3) * a + whole(2) * b) * b * &d[outer] + a.pow(2) * &d[inner];
                [b.clone(), a.add_ref(b), right.checked_div(&a.add_ref(b))?]
            }
            _ => [whole(2), T::one(), whole(3) * &d[outer]],
        })
    };
    // Elimination leaves each row as mᵢ + upper·mᵢ₊₁ = right.
    let mut rows: Vec<[T; 2]> = Vec::new();
    for i in 0..=n {
        let [lower, mut middle, upper, mut right] = match i {
            0 => end(0, 1).map(|[own, next, right]| [T::zero(), own, next, right])?,
            _ if i == n => end(n - 1, n.saturating_sub(2))
                .map(|[own, next, right]| [next, own, T::zero(), right])?,
            _ => {
                let right = (h[i].mul_ref(&d[i - 1]) + h[i - 1].mul_ref(&d[i])) * whole(3);
                [h[i].clone(), h[i - 1].add_ref(&h[i]) * whole(2), h[i - 1].clone(), right]
            }
        };
        if let Some([above_upper, above_right]) = rows.last() {
            middle -= lower.mul_ref(above_upper);
            right -= lower * above_right;
        }
        rows.push([upper.checked_div(&middle)?, right.checked_div(&middle)?]);
    }
    let mut next = T::zero();
    let mut slopes: Vec<T> = rows
        .into_iter()
        .rev()
        .map(|[upper, right]| {
            next = right - upper * &next;
            next.clone()
        })
        .collect();
    slopes.reverse();
    Ok(slopes)
}
