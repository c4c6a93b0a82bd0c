//! Shrinking a very long pair in less than quadratic time, keeping its gcd.
//!
//! As in Lehmer's method, steps found on the leading bits are applied to the whole; here they are
//! found by recursion. Every matrix has determinant ±1, so the gcd is kept even where the last few
//! steps are not those that Euclid would have taken.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

use super::lehmer::Steps;
use super::{mul, quo_rem};

/// Lehmer's method finishes a pair of this many bits sooner (benchmark `gcd`).
pub const LEHMER_BITS: u64 = 64 * 6000;

/// Up to here, the steps are found one word at a time.
const DIRECT_BITS: u64 = 64 * 100;

/// A number, and its two coefficients as a combination of the pair that the work started from.
type Row = [BigInt; 3];

/// A pair with the same gcd whose second is below `LEHMER_BITS`.
pub fn shrink(a: BigUint, b: BigUint) -> (BigUint, BigUint) {
    let untracked = |n: BigUint| [n.into(), BigInt::zero(), BigInt::zero()];
    let [[a, ..], [b, ..]] = reduce([untracked(a), untracked(b)], LEHMER_BITS);
    (a.into_parts().1, b.into_parts().1)
}

/// The gcd of `a, b ≥ 0`, and the coefficient of `a` in a combination that gives it.
pub fn with_cofactor(a: BigInt, b: BigInt) -> (BigInt, BigInt) {
    let mut rows = [[a, BigInt::one(), BigInt::zero()], [b, BigInt::zero(), BigInt::zero()]];
    rows.sort_by(|a, b| b[0].cmp(&a[0]));
    let [[gcd, cofactor, _], _] = reduce(rows, 0);
    (gcd, cofactor)
}

/// Steps until the second number has at most `target` bits. The first is the larger throughout.
fn reduce(mut rows: [Row; 2], target: u64) -> [Row; 2] {
    let longest = rows[0][0].bits();
    while rows[1][0].bits() > target {
        let (a, b) = (&rows[0][0], &rows[1][0]);
        let before = a.bits();
        // Leading bits show the way through half their own length.
        let leading = (2 * (before - target)).min(longest / 2).min(before * 2 / 3);
        let matrix = if before - b.bits() > leading / 4 || leading < 128 {
            None
        } else if leading <= DIRECT_BITS {
            word_steps(a, b)
        } else {
            let (one, zero, dropped) = (BigInt::one, BigInt::zero, before - leading);
            let start = [[a >> dropped, one(), zero()], [b >> dropped, zero(), one()]];
            Some(reduce(start, leading / 2 + 64).map(|[_, s, t]| [s, t]))
        };
        if let Some(matrix) = matrix {
            let next = combine(&matrix, &rows);
            if next[0][0].bits() < before {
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

fn word_steps(a: &BigInt, b: &BigInt) -> Option<[[BigInt; 2]; 2]> {
    let dropped = a.bits().checked_sub(128)?;
    let leading = |n: &BigInt| u128::try_from(n >> dropped).ok();
    let Steps { p, q, r, s } = Steps::from_leading(leading(a)?, leading(b)?)?;
    Some([[p.into(), -BigInt::from(q)], [-BigInt::from(r), s.into()]])
}

/// The matrix times the rows, with signs and order put right.
fn combine(matrix: &[[BigInt; 2]; 2], [first, second]: &[Row; 2]) -> [Row; 2] {
    let mut rows = matrix.each_ref().map(|[s, t]| {
        let row: Row = std::array::from_fn(|k| mul(s, &first[k]) + mul(t, &second[k]));
        if row[0].is_negative() { row.map(|entry| -entry) } else { row }
    });
    rows.sort_by(|a, b| b[0].cmp(&a[0]));
    rows
}
