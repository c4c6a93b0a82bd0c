use numtower::{Complex, Domain, ErrorKind, Num, Number, Tower};

use super::LeastSquares;
use super::column::Kind;
use super::differences::{newton, points};
use crate::{Basis, Error, Poly, Power};

/// The polynomial of least degree through the points (x, y), in powers of x.
///
/// # Errors
/// As for [`interpolate_in`].
pub fn interpolate<T: Domain>(x: &[T], y: &[T]) -> Result<Poly<T::Fraction>, Error> {
    interpolate_in(Power::default(), x, y)
}

/// The polynomial of least degree through the points (x, y), in `basis`.
///
/// It works in any field. Floats at real x get the accuracy of [`LeastSquares`], whatever their
/// order. To see the working, use [`divided_differences`](super::divided_differences).
///
/// ```
/// use poly::basis::Chebyshev;
///
/// let p = poly::fit::interpolate_in(Chebyshev, &[-1.0, 0.0, 1.0], &[1.0, 0.0, 1.0])?;
/// assert_eq!(p.coefficients(), [0.5, 0.0, 0.5]);
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Errors
/// If the lists are empty or differ in length, a value is not finite, two x are or may be equal, or
/// the work is estimated to be past the default [`Limits`](numtower::Limits).
pub fn interpolate_in<T: Domain, B: Basis<T::Fraction>>(
    basis: B,
    x: &[T],
    y: &[T],
) -> Result<Poly<T::Fraction, B>, Error> {
    let [mut nodes, mut values] = points(x, y)?;
    let numbers = |values: &[T]| values.iter().map(Num::to_number).collect::<Option<Vec<_>>>();
    if let Some((x, y)) = numbers(x).zip(numbers(y))
        && x.iter().chain(&y).any(|number| Kind::of(number) != Kind::Exact)
    {
        if x.iter().all(Number::is_real) && T::Fraction::holding(0.into()).is_some() {
            let convert =
                |number| Ok(T::Fraction::holding(number).expect("the type is of the tower")?);
            match LeastSquares::new(&x, &y, x.len() as u64 - 1).solve(basis.clone(), None, convert)
            {
                Ok(fit) => return Ok(fit.into_poly()),
                Err(limit) if limit.kind() == ErrorKind::Limit => return Err(limit),
                // The differences name the points that coincide, and take complex centers and
                // wider radii.
                Err(_) => {}
            }
        }
        let order = leja_order(&x)?;
        [nodes, values] =
            [nodes, values].map(|list| order.iter().map(|&i| list[i].clone()).collect());
    }
    newton(nodes, values)?.convert(basis)
}

/// Each next point has the largest product of distances to those before it. In that order rounding
/// errors grow slowly in Newton's form, where in a natural order they can grow exponentially.
fn leja_order(points: &[Number]) -> Result<Vec<usize>, Error> {
    crate::size::Budget::new(&Default::default()).spend(20.0 * (points.len() as f64).powi(2))?;
    let place = |number: &Number| Complex::<f64>::from_number(number.clone());
    let places = points.iter().map(place).collect::<Result<Vec<_>, _>>()?;
    let mut waiting: Vec<(usize, f64)> = (0..points.len()).map(|index| (index, 0.0)).collect();
    let mut order = Vec::new();
    while let Some(best) =
        (0..waiting.len()).rev().max_by(|&a, &b| waiting[a].1.total_cmp(&waiting[b].1))
    {
        let (chosen, _) = waiting.swap_remove(best);
        for (index, score) in &mut waiting {
            let gap = places[*index].sub_ref(&places[chosen]);
            *score += gap.re.hypot(gap.im).ln();
        }
        order.push(chosen);
    }
    Ok(order)
}
