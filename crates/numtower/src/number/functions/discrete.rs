//! The functions of whole numbers, and those that jump.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::Functions;
use crate::expr::Function;
use crate::sci::{Bound, Keep, Size};
use crate::{Error, Int, Number, Operator, Ordered, Result, Rounding, Sci, Tower};

pub fn needs(function: Function, what: &str) -> Error {
    Error::undefined(format!("`{function}` needs {what}"))
}

fn integer(function: Function, x: &Number) -> Result<Int> {
    match x {
        Number::Int(x) => Ok(x.clone()),
        _ => Err(needs(function, "exact whole numbers")),
    }
}

/// A count that is not negative. One past every limit comes out as the largest `u64`.
fn natural(function: Function, x: &Number) -> Result<u64> {
    match integer(function, x)? {
        n if n.is_negative() => Err(needs(function, "a whole number that is not negative")),
        n => Ok(n.to_u64().unwrap_or(u64::MAX)),
    }
}

/// A second argument that counts something.
pub fn count(function: Function, x: &Number, what: &str) -> Result<u64> {
    let count = integer(function, x).ok().and_then(|n| n.to_u64()).filter(|&n| n > 0);
    count.ok_or_else(|| {
        needs(function, &format!("{what} that is a whole number from 1 to the limit of 2^64 - 1"))
    })
}

/// `middle` if it is the only candidate, and otherwise a `Sci` that reaches both others.
fn among(low: Int, middle: Int, high: Int) -> Result<Number> {
    if low == high {
        return Ok(middle.into());
    }
    let radius = Size::of(&(&high - &middle).max(&middle - low), 0).upper;
    Ok(Sci::assemble(middle, 0, radius, Keep::Place(radius.lead()))?.into())
}

pub fn sign(x: &Number) -> Result<Number> {
    match x {
        Number::Complex(_) => Err(needs(Function::Sign, "a real number")),
        Number::Sci(x) => {
            let (low, high) = x.ends()?;
            among(low.sign().into(), x.sign().into(), high.sign().into())
        }
        _ => Ok(x.sign().into()),
    }
}

/// Where the radii leave the order open, the extreme is within the larger radius of the stored one.
pub fn extreme(function: Function, a: Number, b: &Number) -> Result<Number> {
    if !a.is_real() || !b.is_real() {
        return Err(needs(function, "real numbers"));
    }
    let is_certain = a.certain_cmp(b).is_some();
    let (chosen, other) = if (*b > a) == (function == Function::Max) { (b, &a) } else { (&a, b) };
    match (chosen, other) {
        (Number::Float(_), _) => Ok(chosen.clone()),
        (_, Number::Sci(other)) if !is_certain => {
            let decimal = chosen.to_sci(other.precision().unwrap_or(0).max(1))?;
            let [own, others] = [&decimal, other].map(|x| x.radius().greatest_magnitude());
            // The radius of a rounded fraction is a shift of the stored value, so it adds.
            let reach = if chosen.is_rational() { own.plus(others) } else { own.max(others) };
            Ok(decimal.with_bound(reach)?.into())
        }
        _ => Ok(chosen.clone()),
    }
}

impl Functions<'_> {
    pub(super) fn whole(self, x: &Number, mode: Rounding) -> Result<Number> {
        x.map_parts(|part| match part {
            Number::Int(_) | Number::Infinity | Number::NegInfinity => Ok(part.clone()),
            // No rounding moves a value by a whole unit, and the ends could be very long.
            Number::Sci(x) if x.radius() > 1_000_000 => Ok(x.clone().grown(Bound::ONE)?.into()),
            Number::Sci(x) => {
                let (low, high) = x.integer_range(mode, self.limits)?;
                among(low, x.to_exact().integer_range(mode, self.limits)?.0, high)
            }
            _ => Ok(part.to_rat(self.limits)?.round_with(mode).into()),
        })
    }

    /// The rounded quotient and its remainder.
    pub(super) fn divide(self, a: &Number, b: &Number, mode: Rounding) -> Result<(Number, Number)> {
        match (a, b) {
            (Number::Int(a), Number::Int(b)) if !b.is_zero() => {
                let (quotient, remainder) = a.quo_rem_with(b, mode);
                Ok((quotient.into(), remainder.into()))
            }
            (Number::Float(_), _) | (_, Number::Float(_)) if a.is_real() && b.is_real() => {
                let exact =
                    |x: &Number| Number::from(x.to_f64()?).to_rat(self.limits).map(Number::Rat);
                let (quotient, remainder) = self.divide(&exact(a)?, &exact(b)?, mode)?;
                Ok((quotient, f64::from_number(remainder)?.into()))
            }
            _ => {
                let quotient = self.whole(&a.apply(Operator::Divide, b, self.limits)?, mode)?;
                let multiple = quotient.apply(Operator::Multiply, b, self.limits)?;
                Ok((quotient, a.apply(Operator::Subtract, &multiple, self.limits)?))
            }
        }
    }

    pub(super) fn common(self, function: Function, arguments: &[Number]) -> Result<Number> {
        let start = if function == Function::Gcd { Int::ZERO } else { Int::ONE };
        let common = arguments.iter().try_fold(start, |common, x| match integer(function, x)? {
            x if function == Function::Gcd => Ok(common.gcd(&x)),
            x => {
                self.limits.check_exact_digits(common.log10() + x.log10()).map(|()| common.lcm(&x))
            }
        });
        common.map(Number::Int)
    }

    /// By Stirling's formula, n! is about (n/e)ⁿ·√(2πn).
    pub(super) fn factorial(self, x: &Number) -> Result<Number> {
        let n = natural(Function::Factorial, x)?;
        let size = x.to_f64()?.max(1.0);
        let digits = size * (size / std::f64::consts::E).log10() + (6.3 * size).log10() / 2.0;
        self.limits.check_exact_digits(digits)?;
        Ok(Int::factorial(n).into())
    }

    /// n choose k is at most (e·n/k)^k, and at most 2ⁿ.
    pub(super) fn binomial(self, n: &Number, k: &Number) -> Result<Number> {
        let (n, k) = (integer(Function::Binomial, n)?, integer(Function::Binomial, k)?);
        let top = if n.is_negative() { &k - &n - 1 } else { n.clone() };
        let shorter = (&top - &k).min(k.clone());
        if k.is_negative() || shorter.is_negative() {
            return Ok(Int::ZERO.into());
        }
        let digits = shorter.to_f64() * (top.log10() - shorter.log10() + 0.435);
        if !shorter.is_zero() {
            self.limits.check_exact_digits(digits.min(top.to_f64() * 0.302))?;
        }
        let value = top.binomial(natural(Function::Binomial, &shorter.into())?);
        Ok(value.negated_if(n.is_negative() && k.is_odd()).into())
    }
}
