//! Shrinking a very long pair in less than quadratic time, keeping its gcd.
//!
//! As in Lehmer's method, steps found on the leading bits are applied to the whole; here they are
//! found by recursion. Every matrix has determinant ±1, so the gcd is kept even where the last few
//! steps are not those that Euclid would have taken.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::lehmer::Steps;
use super::{Big, bit_length, is_negative, mul, quo_rem, shr};

/// Lehmer's method finishes a pair of this many bits sooner (benchmark `gcd`).
pub const LEHMER_BITS: u64 = 64 * 6000;

/// Up to here, the steps are found one word at a time.
const DIRECT_BITS: u64 = 64 * 100;

/// A number, and its two coefficients as a combination of the pair that the work started from.
type Row = [Big; 3];

/// For `a, b ≥ 0`, a pair with the same gcd whose second is below `LEHMER_BITS`.
pub fn shrink(a: Big, b: Big) -> (Big, Big) {
    let untracked = |n: Big| [n, Big::ZERO, Big::ZERO];
    let (a, b) = if a >= b { (a, b) } else { (b, a) };
    let [[a, ..], [b, ..]] = reduce([untracked(a), untracked(b)], LEHMER_BITS);
    (a, b)
}

/// The gcd of `a, b ≥ 0`, and the coefficient of `a` in a combination that gives it.
pub fn with_cofactor(a: Big, b: Big) -> (Big, Big) {
    let mut rows = [[a, Big::ONE, Big::ZERO], [b, Big::ZERO, Big::ZERO]];
    rows.sort_by(|a, b| b[0].cmp(&a[0]));
    let [[gcd, cofactor, _], _] = reduce(rows, 0);
    (gcd, cofactor)
}

/// Steps until the second number has at most `target` bits. The first is the larger throughout.
fn reduce(mut rows: [Row; 2], target: u64) -> [Row; 2] {
    let longest = bit_length(&rows[0][0]);
    while bit_length(&rows[1][0]) > target {
        let (a, b) = (&rows[0][0], &rows[1][0]);
        let before = bit_length(a);
        // Leading bits show the way through half their own length.
        let leading = (2 * (before - target)).min(longest / 2).min(before * 2 / 3);
        let matrix = if before - bit_length(b) > leading / 4 || leading < 128 {
            None
        } else if leading <= DIRECT_BITS {
            word_steps(a, b)
        } else {
            let dropped = before - leading;
            let start =
                [[shr(a, dropped), Big::ONE, Big::ZERO], [shr(b, dropped), Big::ZERO, Big::ONE]];
            Some(reduce(start, leading / 2 + 64).map(|[_, s, t]| [s, t]))
        };
        if let Some(matrix) = matrix {
            let next = combine(&matrix, &rows);
            if bit_length(&next[0][0]) < before {
                rows = next;
                continue;
            }
        }
        let (quotient, rest) = quo_rem(&rows[0][0], &rows[1][0]);
        let [[_, s, t], second] = rows;
        let third = [rest, s - mul(&quotient, &second[1]), t - mul(&quotient, &second[2])];
        rows = [second, third];
    }
    rows
}

fn word_steps(a: &Big, b: &Big) -> Option<[[Big; 2]; 2]> {
    let dropped = bit_length(a).checked_sub(128)?;
    let leading = |n: &Big| u128::try_from(shr(n, dropped)).ok();
    let Steps { p, q, r, s } = Steps::from_leading(leading(a)?, leading(b)?)?;
    Some([[p.into(), -Big::from(q)], [-Big::from(r), s.into()]])
}

/// The matrix times the rows, with signs and order put right.
fn combine(matrix: &[[Big; 2]; 2], [first, second]: &[Row; 2]) -> [Row; 2] {
    let mut rows = matrix.each_ref().map(|[s, t]| {
        let row: Row = std::array::from_fn(|k| mul(s, &first[k]) + mul(t, &second[k]));
        if is_negative(&row[0]) { row.map(|entry| -entry) } else { row }
    });
    rows.sort_by(|a, b| b[0].cmp(&a[0]));
    rows
}
