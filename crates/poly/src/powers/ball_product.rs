use numtower::{Complex, Rat, Zero};

use super::product;
use crate::coefficient::Ball;
use crate::storage::Cells;
use crate::{Error, Sparse};

/// The product of polynomials of balls, as three products of exact ones, which are fast.
///
/// Summing the bound on a product of two balls over each coefficient gives the radii
/// |A|·S + R·(|B| + S), where R and S are the polynomials of radii.
pub(crate) fn ball_product(a: &Sparse<Ball>, b: &Sparse<Ball>) -> Result<Sparse<Ball>, Error> {
    let midpoints =
        |p: &Sparse<Ball>| Sparse::new(p.terms().map(|(k, c)| (k, c.midpoint().clone())));
    let bounds = |p: &Sparse<Ball>, bound: fn(&Ball) -> Rat| {
        Sparse::new(p.terms().map(|(k, c)| (k, bound(c))))
    };
    let radius = |c: &Ball| c.radius().clone();
    let left = product(&bounds(a, Ball::size), &bounds(b, radius))?;
    let right = product(&bounds(a, radius), &bounds(b, |c| c.size() + c.radius()))?;
    let off_axis = !a.terms().chain(b.terms()).all(|(_, c)| c.is_real());
    let radii = left
        .into_terms()
        .chain(right.into_terms())
        .map(|(k, r)| (k, Ball::new(Complex::zero(), r, off_axis)));
    let centers =
        product(&midpoints(a), &midpoints(b))?.into_terms().map(|(k, c)| (k, Ball::from(c)));
    Ok(Sparse::new(centers.chain(radii)))
}
