//! Bringing exact results to k digits.

use num_traits::Zero;

use super::{Digits, State, range_error};
use crate::{Error, Int, Limits, Number, Operator, Result, Rounding, Sci};

/// Far inside the range of [`Sci`], so that no product of two stored numbers leaves that.
const MAX_EXPONENT: u64 = 1_000_000_000_000_000;

/// A decimal computer: how many significant digits it keeps, and what it does with the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Machine {
    digits: u64,
    mode: Rounding,
}

impl Machine {
    /// A machine with any mode.
    ///
    /// # Errors
    /// If `digits` is zero, or more than the default [`Limits`] allow.
    pub fn new(digits: u64, mode: Rounding) -> Result<Self> {
        if digits == 0 {
            return Err(Error::undefined("k-digit arithmetic needs at least one digit"));
        }
        Limits::new().check_precision(digits as f64)?;
        Ok(Self { digits, mode })
    }

    /// A machine that drops what follows the last digit.
    ///
    /// # Errors
    /// If `digits` is zero, or more than the default [`Limits`] allow.
    pub fn chopping(digits: u64) -> Result<Self> {
        Self::new(digits, Rounding::TowardZero)
    }

    /// A machine that rounds to the nearest, a tie away from zero.
    ///
    /// # Errors
    /// If `digits` is zero, or more than the default [`Limits`] allow.
    pub fn rounding(digits: u64) -> Result<Self> {
        Self::new(digits, Rounding::HalfAway)
    }

    /// The number of digits, k.
    pub fn digits(&self) -> u64 {
        self.digits
    }

    /// What becomes of the digits past the k-th.
    pub fn mode(&self) -> Rounding {
        self.mode
    }

    /// A real number brought to k digits: the fl(x) of textbooks. A radius is ignored.
    ///
    /// # Errors
    /// If the number is not real and finite, or its exponent is outside ±1E15.
    pub fn store(&self, value: impl Into<Number>) -> Result<Digits> {
        let stored = match value.into() {
            Number::Sci(x) => self.shorten(x.coefficient(), x.exponent())?,
            other => {
                let x = other.to_rat(&Limits::new())?;
                self.quotient(x.numer(), x.denom(), 0)?
            }
        };
        Ok(self.holding(stored))
    }

    /// A machine so much longer than `digits` that what it holds is later shortened as the true
    /// value would be, short of a run of twenty zeros or nines.
    pub(super) fn for_constant(digits: u64) -> Self {
        Self { digits: digits.saturating_add(20), mode: Rounding::HalfAway }
    }

    pub(super) fn holding(self, value: Sci) -> Digits {
        Digits(State::Stored(value, self))
    }

    /// `coefficient · 10^exponent` at k digits.
    pub(super) fn shorten(&self, coefficient: &Int, exponent: i64) -> Result<Sci> {
        let length = coefficient.digit_count();
        if length == 0 {
            return Ok(Sci::ZERO);
        }
        if exponent.saturating_add_unsigned(length).unsigned_abs() > MAX_EXPONENT {
            return Err(range_error());
        }
        let dropped = length.saturating_sub(self.digits);
        let (kept, _) = coefficient.quo_rem_with(&Int::ten_to(dropped), self.mode);
        Ok(Sci::exact(kept, exponent + dropped as i64))
    }

    /// `above / below · 10^exponent` at k digits. A last digit of 1 stands for any remainder: it
    /// lies below the digit that decides, so it rounds in every mode as the remainder would.
    pub(super) fn quotient(&self, above: &Int, below: &Int, exponent: i64) -> Result<Sci> {
        let shift = (self.digits + 2 + below.digit_count()).saturating_sub(above.digit_count());
        let (whole, rest) = above.shift10(shift as i64).checked_quo_rem(below)?;
        self.shorten(&(whole.shift10(1) + rest.sign() * below.sign()), exponent - shift as i64 - 1)
    }

    pub(super) fn operate(&self, a: &Sci, operator: Operator, b: &Sci) -> Result<Sci> {
        let (left, right) = (a.coefficient(), b.coefficient());
        match operator {
            Operator::Add => self.sum(a, b),
            Operator::Subtract => self.sum(a, &-b),
            Operator::Multiply => self.shorten(&(left * right), a.exponent() + b.exponent()),
            Operator::Divide => self.quotient(left, right, a.exponent() - b.exponent()),
        }
    }

    /// Of a term far below the other's last digit only the sign matters, so a nearer one stands
    /// in for it and no cost depends on the exponents.
    fn sum(&self, a: &Sci, b: &Sci) -> Result<Sci> {
        let (large, small) = if a.abs() >= b.abs() { (a, b) } else { (b, a) };
        if small.is_zero() {
            return Ok(large.clone());
        }
        let floor = large.leading_exponent().unwrap_or(0) - self.digits as i64 - 3;
        let (coefficient, exponent) = match small.leading_exponent() < Some(floor) {
            true => (small.coefficient().sign().into(), floor),
            false => (small.coefficient().clone(), small.exponent()),
        };
        let last = exponent.min(large.exponent());
        let total = large.coefficient().shift10(large.exponent() - last)
            + coefficient.shift10(exponent - last);
        self.shorten(&total, last)
    }
}
