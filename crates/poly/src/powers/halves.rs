//! The exact value of a long polynomial, as low + xʰ·high. Horner's rule would multiply a long
//! number by a short one, and reduce a fraction, at every term.

use numtower::{Complex, Int, Num};

use super::Whole;
use super::whole::{fraction, times};
use crate::Storage;
use crate::coefficient::is_rational;
use crate::size::Size;

/// With no more terms than this, Horner's rule is as quick.
const FEW_TERMS: usize = 64;

/// So it is where the powers of x stay this short.
const SHORT_BITS: f64 = 4096.0;

/// A run of terms at x = p/q, which is xˡᵒʷ·numerator/(denominator·qᵗᵒᵖ⁻ˡᵒʷ).
struct Run {
    low: u64,
    top: u64,
    numerator: Complex<Int>,
    denominator: Int,
}

/// The value, if it is exact and long enough to be worth finding by halves.
pub(super) fn value<T: Num>(a: &impl Storage<T>, x: &T) -> Option<T> {
    a.terms().nth(FEW_TERMS)?;
    if Size::of_constant(x).bits * a.top()? as f64 <= SHORT_BITS
        || !a.terms().all(|(_, c)| is_rational(c))
    {
        return None;
    }
    let x = Whole::of([(0, x)].into_iter())?;
    let (p, q) = (&x.terms[0].1, &x.denominator);
    let run = by_halves(&a.terms().collect::<Vec<_>>(), p, q)?;
    let numerator = run.numerator * Num::pow(p, run.low);
    Some(fraction(numerator, &(run.denominator * Num::pow(q, run.top))))
}

fn by_halves<T: Num>(terms: &[(u64, &T)], p: &Complex<Int>, q: &Int) -> Option<Run> {
    if let [term] = terms {
        let Whole { mut terms, denominator } = Whole::of([*term].into_iter())?;
        return Some(Run { low: term.0, top: term.0, numerator: terms.pop()?.1, denominator });
    }
    let (low, high) = terms.split_at(terms.len() / 2);
    let (low, high) = (by_halves(low, p, q)?, by_halves(high, p, q)?);
    let denominator = low.denominator.lcm(&high.denominator);
    let below = denominator.quo(&low.denominator) * Num::pow(q, high.top - low.top);
    let above = times(&Num::pow(p, high.low - low.low), &denominator.quo(&high.denominator));
    let numerator = times(&low.numerator, &below) + high.numerator * above;
    Some(Run { low: low.low, top: high.top, numerator, denominator })
}
