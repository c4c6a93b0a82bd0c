//! Least squares in floats, by a QR factorisation that takes in one row at a time with Givens
//! rotations. It is backward stable, and it serves degrees at which exact sums would be too long.

use numtower::Context;

use crate::size::Budget;
use crate::{Basis, Error, size};

/// A basis is of no use in floats if less than this share of an element's values is new.
const LEAST_INDEPENDENCE: f64 = 1e-6;

/// The coefficients and then the residual, for rows of x, y and weight. `None` if the elements are
/// nearly dependent on these points, or out of range.
pub(super) fn solve(
    basis: &impl Basis<f64>,
    degree: usize,
    rows: &[[f64; 3]],
    context: &Context,
) -> Result<Option<Vec<f64>>, Error> {
    let count = degree + 1;
    size::check_memory::<f64>((count as f64).powi(2) / 2.0, 0.0, context.limits())?;
    Budget::new(context).spend(rows.len() as f64 * (count as f64).powi(2) / 2.0)?;
    // Row k of R from its diagonal on. A last column is for y, and its corner gathers the residual.
    let mut triangle: Vec<_> = (0..=count).map(|k| vec![0.0; count + 1 - k]).collect();
    for [x, y, weight] in rows {
        let mut row = basis.elements(degree as u64, x)?;
        row.push(*y);
        row.iter_mut().for_each(|entry| *entry *= weight.sqrt());
        triangle.iter_mut().enumerate().for_each(|(k, kept)| rotate(kept, &mut row[k..]));
    }
    let mut values = vec![0.0; count];
    for (k, row) in triangle[..count].iter().enumerate().rev() {
        let length = (0..=k).fold(0.0, |length: f64, i| length.hypot(triangle[i][k - i]));
        let known: f64 = row[1..].iter().zip(&values[k + 1..]).map(|(r, c)| r * c).sum();
        values[k] = (row[count - k] - known) / row[0];
        if !(row[0] > LEAST_INDEPENDENCE * length && values[k].is_finite()) {
            return Ok(None);
        }
    }
    values.push(triangle[count][0].powi(2));
    Ok(Some(values))
}

/// Turns the two rows so that the first entry of `row` becomes zero.
fn rotate(kept: &mut [f64], row: &mut [f64]) {
    if row[0] == 0.0 {
        return;
    }
    let length = kept[0].hypot(row[0]);
    let (cos, sin) = (kept[0] / length, row[0] / length);
    for (a, b) in kept.iter_mut().zip(row) {
        (*a, *b) = (cos * *a + sin * *b, cos * *b - sin * *a);
    }
}
