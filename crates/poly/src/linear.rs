//! Gauss–Jordan elimination, for the small dense systems of Padé approximants and regressions.

use numtower::{Context, Field, Num, Number, Zero};

use crate::Error;
use crate::model::log_size;

/// Reduces the leading columns of `rows` to those of the identity, and returns how many. It stops at
/// the first of `columns` that depends on those before it, or may.
pub(crate) fn reduce(
    rows: &mut [Vec<Number>],
    columns: usize,
    context: &Context,
) -> Result<usize, Error> {
    let size = |x: &Number| x.to_sci(3).map_or(f64::NEG_INFINITY, |x| log_size(&x));
    for column in 0..columns {
        let candidates = (column..rows.len()).filter(|&row| !rows[row][column].may_be_zero());
        let Some(pivot) =
            candidates.max_by(|&a, &b| size(&rows[a][column]).total_cmp(&size(&rows[b][column])))
        else {
            return Ok(column);
        };
        rows.swap(column, pivot);
        let scaled =
            rows[column][column + 1..].iter().map(|x| x.checked_div(&rows[column][column]));
        let scaled = scaled.collect::<Result<Vec<_>, _>>()?;
        for (index, row) in rows.iter_mut().enumerate() {
            context.check()?;
            let factor = std::mem::replace(&mut row[column], u8::from(index == column).into());
            for (entry, unit) in row[column + 1..].iter_mut().zip(&scaled) {
                if index == column {
                    entry.clone_from(unit);
                } else if !factor.is_zero() {
                    *entry = entry.checked_sub(&factor.checked_mul(unit)?)?;
                }
            }
        }
    }
    Ok(columns)
}
