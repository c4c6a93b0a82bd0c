//! The four operations and integer powers, each with the argument for its radius.
//!
//! Throughout, the operands are a + α and b + β with |α| ≤ r and |β| ≤ s.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Neg;

use num_traits::Zero;

use super::raw::{GUARD, Raw, exponent_error};
use super::{Bound, Keep, Sci, Significance};
use crate::error::or_panic;
use crate::operators::{closed, derived};
use crate::{Error, Field, Int, Rat, Result};

/// An exact term this many places above the whole of the other is rounded rather than written out
/// down to it, so that no cost depends on an exponent.
pub(super) const WIDEST_GAP: i128 = 100_000;

closed!([] Add::add, AddAssign::add_assign for Sci = |a, b| or_panic(a.checked_add(b)));
closed!([] Sub::sub, SubAssign::sub_assign for Sci = |a, b| or_panic(a.checked_sub(b)));
closed!([] Mul::mul, MulAssign::mul_assign for Sci = |a, b| or_panic(a.checked_mul(b)));
closed!([] Div::div, DivAssign::div_assign for Sci = |a, b| or_panic(a.checked_div(b)));
closed!([] Rem::rem, RemAssign::rem_assign for Sci = |a, b| or_panic(a.checked_rem(b)));
derived!([] Sci);

impl Neg for Sci {
    type Output = Sci;

    fn neg(self) -> Sci {
        Sci { coefficient: -self.coefficient, ..self }
    }
}

impl Sci {
    /// The sum.
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        sum(self.clone(), other.clone())
    }

    /// The difference.
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        sum(self.clone(), -other)
    }

    /// The product.
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::ZERO);
        }
        // A factor with no significant digit is zero at a place, which the other factor moves.
        let keep = match (self.significance, other.significance) {
            (Some(Significance { digits: 0, place }), _) => Keep::Place(other.top() + wide(place)),
            (_, Some(Significance { digits: 0, place })) => Keep::Place(self.top() + wide(place)),
            _ => self.fewest_digits(other).map_or(Keep::All, Keep::Digits),
        };
        self.product(other).finish(keep)
    }

    /// `self − q·divisor` for the quotient `q` chopped towards zero.
    ///
    /// # Errors
    /// If the divisor may be zero, the radii leave `q` open, or `q` is longer than the default
    /// limit on precision.
    pub fn checked_rem(&self, divisor: &Self) -> Result<Self> {
        let whole_digits = (self.top() - divisor.top() + 2).max(1);
        crate::Limits::new().check_precision(whole_digits as f64)?;
        // A ratio that is not whole misses every whole number but zero by at least the reciprocal
        // of the longer coefficient.
        let length = self.coefficient.digit_count().max(divisor.coefficient.digit_count());
        let ratio = self.div_at(divisor, whole_digits as u64 + length)?;
        let quotient = ratio.certain_integer(crate::Rounding::TowardZero, &Default::default())?;
        self.checked_sub(&divisor.checked_mul(&quotient.into())?)
    }

    /// The sum to `digits` digits, whatever the operands' precisions.
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18.
    pub fn add_at(&self, other: &Self, digits: u64) -> Result<Self> {
        let floor = match (self.leading_exponent(), other.leading_exponent()) {
            // Leading digits two places apart cannot cancel by more than one place.
            (Some(a), Some(b)) if a.abs_diff(b) > 1 => {
                Some(wide(a.max(b)) - i128::from(digits) - i128::from(GUARD))
            }
            _ => None,
        };
        aligned_sum(self.clone(), other.clone(), floor).finish(Keep::Digits(digits))
    }

    /// The difference to `digits` digits, whatever the operands' precisions.
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18.
    pub fn sub_at(&self, other: &Self, digits: u64) -> Result<Self> {
        self.add_at(&-other, digits)
    }

    /// The product to `digits` digits, whatever the operands' precisions.
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18.
    pub fn mul_at(&self, other: &Self, digits: u64) -> Result<Self> {
        self.product(other).finish(Keep::Digits(digits))
    }

    /// The quotient to `digits` digits, whatever the operands' precisions.
    ///
    /// ```
    /// use numtower::Sci;
    ///
    /// assert_eq!(Sci::from(2).div_at(&Sci::from(3), 5)?.to_string(), "0.66667");
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the divisor may be zero, or an exponent leaves ±9.2E18.
    pub fn div_at(&self, divisor: &Self, digits: u64) -> Result<Self> {
        self.quotient(divisor, Some(digits))
    }

    /// Moves the decimal point: `self · 10^places`, with the radius and the last place moved too.
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18.
    pub fn checked_shift10(&self, places: i64) -> Result<Self> {
        let keep =
            self.last_place().map_or(Keep::All, |last| Keep::Place(wide(last) + wide(places)));
        let radius = self.radius.times(Bound::power_of_ten(places.into()));
        Self::assemble(self.coefficient.clone(), wide(self.exponent) + wide(places), radius, keep)
    }

    /// The power with an integer exponent, which keeps the digits of the base. `0^0` is 1.
    ///
    /// # Errors
    /// If the base may be zero and the exponent is negative, or an exponent leaves ±9.2E18.
    pub fn checked_pow(&self, exponent: &Int) -> Result<Self> {
        if exponent.is_zero() {
            return Ok(Self::ONE);
        }
        // A power that is far out of range is refused before the squarings would show it.
        let size = (self.coefficient.log10() + self.exponent as f64).abs() - 1e-6;
        if size.is_finite() && size * exponent.to_f64().abs() > 1e19 {
            return Err(exponent_error());
        }
        // A squaring doubles the relative error so far, which the exponent's digits make up for.
        let digits = self.precision().filter(|&digits| digits > 0);
        let working = digits.map(|digits| digits + exponent.digit_count());
        let times = |a: &Self, b: &Self| match working {
            Some(digits) => a.mul_at(b, digits),
            None => a.checked_mul(b),
        };
        // The reciprocal comes first: a power's radius can reach zero though no power does.
        let base = match working {
            _ if !exponent.is_negative() => self.clone(),
            Some(digits) => Self::ONE.div_at(self, digits)?,
            None => return self.checked_pow(&-exponent)?.inv(),
        };
        let power = crate::try_power(&base, &exponent.to_words(), times)?;
        match digits {
            Some(digits) => power.into_raw().finish(Keep::Digits(digits)),
            None => Ok(power),
        }
    }

    /// (a + α)(b + β) − ab = aβ + bα + αβ, which is at most |a|s + (|b| + s)r.
    #[inline]
    fn product(&self, other: &Self) -> Raw {
        let mut radius = Bound::ZERO;
        if !other.radius.is_zero() {
            radius = self.size().upper.times(other.radius);
        }
        if !self.radius.is_zero() {
            radius = radius.plus(other.greatest_magnitude().times(self.radius));
        }
        let exponent = wide(self.exponent) + wide(other.exponent);
        Raw { coefficient: &self.coefficient * &other.coefficient, exponent, radius }
    }

    /// (a + α)/(b + β) − a/b = (α − (a/b)β)/(b + β), which is at most (r + |a/b|s)/(|b| − s).
    /// Chopping the quotient costs less than one unit in its last stored place.
    pub(super) fn quotient(&self, divisor: &Self, digits: Option<u64>) -> Result<Self> {
        let (above, below) = (self.size(), divisor.size());
        let least = divisor.least_magnitude_from(&below);
        if least.is_zero() {
            return Err(if divisor.is_zero() {
                Error::division_by_zero()
            } else {
                Error::undecided("the divisor may be zero: its radius reaches it")
            });
        }
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        let exponent = wide(self.exponent) - wide(divisor.exponent);
        let (digits, keep) = match (digits.or(self.fewest_digits(divisor)), self.significance) {
            (Some(0), Some(Significance { digits: 0, place })) => {
                (1, Keep::Place(wide(place) - divisor.top()))
            }
            (Some(digits), _) => (digits, Keep::Digits(digits)),
            (None, _) => {
                let ratio = Rat::new(self.coefficient.clone(), divisor.coefficient.clone());
                if let Some((coefficient, places)) = ratio.to_terminating() {
                    let exponent = exponent - i128::from(places);
                    return Self::assemble(coefficient, exponent, Bound::ZERO, Keep::All);
                }
                let digits = Self::DEFAULT_DIGITS.max(above.digits).max(below.digits);
                (digits, Keep::Digits(digits))
            }
        };
        let shift = digits.saturating_add(GUARD + below.digits).saturating_sub(above.digits);
        let shift = i64::try_from(shift).map_err(|_| exponent_error())?;
        let (coefficient, rest) = self.coefficient.shift10(shift).quo_rem(&divisor.coefficient);
        let exponent = exponent - wide(shift);
        let moved = above.upper.times(divisor.radius).over(below.lower);
        let mut radius = self.radius.plus(moved).over(least);
        if !rest.is_zero() {
            radius = radius.plus(Bound::power_of_ten(exponent));
        }
        Raw { coefficient, exponent, radius }.finish(keep)
    }

    pub(super) fn fewest_digits(&self, other: &Self) -> Option<u64> {
        self.precision().into_iter().chain(other.precision()).min()
    }

    /// The highest place that the value speaks of: its first digit or its last significant place.
    pub(super) fn top(&self) -> i128 {
        wide(self.leading_exponent().max(self.last_place()).unwrap_or(0))
    }
}

fn wide(place: i64) -> i128 {
    place.into()
}

fn sum(a: Sci, b: Sci) -> Result<Sci> {
    let is_nothing = |term: &Sci| term.significance.is_none() && term.coefficient.is_zero();
    if is_nothing(&a) {
        return Ok(b);
    }
    if is_nothing(&b) {
        return Ok(a);
    }
    let last_place = |term: &Sci, other: &Sci| match term.last_place() {
        None if wide(term.exponent) - other.top() > WIDEST_GAP => {
            Some(wide(term.exponent).min(term.top() + 1 - i128::from(Sci::DEFAULT_DIGITS)))
        }
        place => place.map(wide),
    };
    let place = last_place(&a, &b).max(last_place(&b, &a));
    let floor = place.map(|place| place - i128::from(GUARD));
    aligned_sum(a, b, floor).finish(place.map_or(Keep::All, Keep::Place))
}

/// (a + α) + (b + β) − (a + b) is at most r + s. Digits below `floor` go into the radii first.
fn aligned_sum(a: Sci, b: Sci, floor: Option<i128>) -> Raw {
    let chopped = |term: Sci| match floor {
        Some(floor) if wide(term.exponent) < floor - 2 => {
            let (size, mut raw) = (term.size(), term.into_raw());
            raw.chop(floor, &size);
            raw
        }
        _ => term.into_raw(),
    };
    let (a, b) = (chopped(a), chopped(b));
    let radius = a.radius.plus(b.radius);
    let (high, mut low) = if a.exponent >= b.exponent { (a, b) } else { (b, a) };
    if low.coefficient.is_zero() {
        return Raw { radius, ..high };
    }
    if !high.coefficient.is_zero() {
        low.coefficient += match (high.exponent - low.exponent) as i64 {
            0 => high.coefficient,
            gap => high.coefficient.shift10(gap),
        };
    }
    Raw { radius, ..low }
}
