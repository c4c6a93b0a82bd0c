//! Padé approximants, from the linear equations for the denominator.

use numtower::{Field, Num, Number, Zero};

use crate::model::Expander;
use crate::{Error, linear};

/// What is still within its radius of zero at this precision is taken to be zero.
const ZERO_DIGITS: u64 = 300;

/// p and q such that fq − p vanishes through the last Taylor coefficient of f given, with p of degree
/// `above`. Of several solutions q has the least degree; a common power of x is then cancelled.
pub(super) fn quotient(
    taylor: &[Number],
    above: usize,
    working: u64,
    expander: &Expander,
) -> Result<[Vec<Number>; 2], Error> {
    let below = taylor.len() - 1 - above;
    expander.spend(below.pow(3) * (1 + below / 4), working)?;
    let term =
        |k: usize, j: usize| k.checked_sub(j).map_or_else(Number::zero, |i| taylor[i].clone());
    let mut rows: Vec<Vec<Number>> =
        (above + 1..taylor.len()).map(|k| (0..=below).map(|j| term(k, j)).collect()).collect();
    let free = linear::reduce(&mut rows, below + 1, expander.context)?;
    let q: Vec<Number> = rows[..free].iter().map(|row| -&row[free]).chain([1.into()]).collect();
    let shift = q.iter().position(|c| !c.may_be_zero()).unwrap_or(free);
    let mut doubtful = rows[free..].iter().map(|row| &row[free]).chain(&q[..shift]);
    if working < ZERO_DIGITS + 4 * below as u64 && doubtful.any(|x| !x.is_zero()) {
        return Err(Error::undecided("the Padé approximant may have a lower degree"));
    }
    let p: Vec<Number> =
        (shift..=above).map(|k| q.iter().enumerate().map(|(j, c)| c * term(k, j)).sum()).collect();
    let scaled = |terms: &[Number]| -> Result<Vec<Number>, Error> {
        terms.iter().map(|c| Ok(c.checked_div(&q[shift])?.simplify())).collect()
    };
    Ok([scaled(&p)?, [vec![1.into()], scaled(&q[shift + 1..])?].concat()])
}
