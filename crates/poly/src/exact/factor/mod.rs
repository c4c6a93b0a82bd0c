//! Factoring over the integers: factor modulo a prime, lift to a power of it, recombine.

mod cyclotomic;
mod effort;
mod finite;
mod hensel;
mod knapsack;
mod lattice;
mod local;
mod logarithmic;
mod subsets;

use numtower::{Int, Zero};

pub(crate) use effort::{Effort, Exhausted};
pub(crate) use finite::factors_modulo;
use local::Local;
use subsets::Recombination;

use super::Gaussian;
use super::dense::{carry_bits, content, height, leading, primitive};
use super::modular::{FIRST_PRIME, Field};
use super::padic::Ladder;

/// Up to this many lifted factors, trying every subset is quicker than reducing a lattice. The `algebra`
/// benchmark's factorings take about the same time for any value from 10 to 14.
const FEW: usize = 10;

/// Finding the repeated factors is free up to so many operations, or up to this share of the effort.
/// What takes more has parts of far too high a degree, so the refusal need not wait for them.
const FREE_SPLITTING: f64 = 5e8;
const SPLITTING_SHARE: f64 = 1.0 / 60.0;

/// The irreducible factors of a polynomial that is not zero, primitive and in no order, each with
/// its multiplicity.
pub(crate) fn factors(f: Vec<Int>, effort: &mut Effort) -> Result<Vec<(Vec<Int>, u64)>, Exhausted> {
    let (degree, allowance) =
        (f.len() - 1, FREE_SPLITTING.max(SPLITTING_SHARE * effort.remaining()));
    if (degree as f64).powi(2) > allowance {
        let (whole, field) = (primitive(&f), Field::new(FIRST_PRIME));
        if is_eisenstein(&whole) {
            return Ok(vec![(whole, 1)]);
        }
        let image = field.image(&whole);
        let slope = field.derivative(&image);
        if !field.is_gcd_within(image, slope, allowance) {
            return Err(Exhausted::Modular { degree });
        }
    }
    let mut parts = Gaussian::real(f).square_free();
    // The part that is likeliest to be refused goes first.
    parts.sort_by_key(|(part, _)| std::cmp::Reverse(part.len()));
    let mut factors = Vec::new();
    for (part, multiplicity) in parts {
        let found = irreducibles(&part.re, effort)?;
        factors.extend(found.into_iter().map(|factor| (factor, multiplicity as u64)));
    }
    Ok(factors)
}

/// The irreducible factors of a square-free polynomial of positive degree, primitive and in no order.
pub(crate) fn irreducibles(f: &[Int], effort: &mut Effort) -> Result<Vec<Vec<Int>>, Exhausted> {
    let f = primitive(f);
    if f.len() == 2 || is_eisenstein(&f) {
        return Ok(vec![f]);
    }
    if f[0].is_zero() {
        let mut factors = irreducibles(&f[1..], effort)?;
        factors.push(vec![Int::zero(), Int::from(1)]);
        return Ok(factors);
    }
    if let Some(factors) = cyclotomic::binomial_factors(&f) {
        return Ok(factors);
    }
    match Local::choose(&f, effort)? {
        Some(local) => recombine(f, local, FEW, effort),
        None => Ok(vec![f]),
    }
}

/// Eisenstein's criterion at the primes below 100, which settles x^n - 2 at any degree.
fn is_eisenstein(f: &[Int]) -> bool {
    if f[0].is_zero() {
        return false;
    }
    let common = content(&f[..f.len() - 1]);
    let mut primes = (2..100u64).filter(|&n| common.rem_u64(n) == 0 && (2..n).all(|d| n % d != 0));
    primes.any(|p| leading(f).rem_u64(p) != 0 && f[0].rem_u64(p * p) != 0)
}

fn recombine(
    f: Vec<Int>,
    local: Local,
    few: usize,
    effort: &mut Effort,
) -> Result<Vec<Vec<Int>>, Exhausted> {
    // Mignotte: a factor of degree d, scaled to f's leading coefficient, is at most 2^d·‖f‖₂. Only the
    // smaller side of any split is multiplied out.
    let mut bits = (f.len() / 2) as u64 + height(&f) + carry_bits(f.len()) + 2;
    let Local { field, mut factors, degrees } = local;
    let mut search = Recombination::new(f, degrees);
    loop {
        let ladder = Ladder::new(field, bits);
        search.resume(hensel::lift(search.rest(), &factors, &ladder, effort)?, ladder.top());
        loop {
            search.remove_subsets(1);
            if search.lifted().len() <= few {
                return Ok(search.finish());
            }
            let classes =
                knapsack::classes(search.rest(), search.lifted(), ladder.top(), few, effort)?;
            if classes.len() == search.lifted().len() {
                break;
            }
            search.merge(&classes);
        }
        factors = search.lifted().iter().map(|g| field.image(g)).collect();
        bits *= 2;
    }
}

#[cfg(test)]
mod tests;
