//! Rounding an exact value into a format.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::{Format, MAX_DECIMAL_EXPONENT, MAX_EXPONENT, Value};
use crate::{Int, Limits, Rat, Result, Rounding, Sci};

impl Format {
    /// `value · base^places`.
    pub(super) fn shifted(&self, value: &Int, places: u64) -> Int {
        match self.base {
            2 => value.clone() << places,
            10 => value.shift10(places as i64),
            base => value * Int::from(base).pow(places),
        }
    }

    /// `mantissa · base^exponent`.
    pub(super) fn scaled(&self, mantissa: &Int, exponent: i64) -> Rat {
        match (self.base, u64::try_from(exponent)) {
            (2, _) => Rat::dyadic(mantissa.clone(), exponent),
            (_, Ok(places)) => self.shifted(mantissa, places).into(),
            _ => Rat::new(mantissa.clone(), self.shifted(&Int::ONE, exponent.unsigned_abs())),
        }
    }

    /// The number of digits in the format's base.
    pub(super) fn length(&self, value: &Int) -> i64 {
        (match self.base {
            _ if value.is_zero() => 0,
            2 => value.bit_length(),
            10 => value.digit_count(),
            base => {
                let guess = (value.log10() / f64::from(base).log10() + 0.5) as u64;
                guess + u64::from(value.abs() >= self.shifted(&Int::ONE, guess))
            }
        }) as i64
    }

    /// The exponent of the last digit of a number whose first digit has the exponent `lead`.
    pub(super) fn last_place(&self, lead: i64) -> i64 {
        self.exponents.map_or(lead, |(least, _)| lead.max(least)) + 1 - self.digits as i64
    }

    /// `above / below · base^exponent`, rounded once. `below` is positive.
    pub(super) fn round(&self, above: &Int, below: &Int, exponent: i64) -> Result<Value> {
        if above.is_zero() {
            return Ok(self.zero(false));
        }
        let aligned = |shift: i64| match u64::try_from(shift) {
            Ok(places) => (self.shifted(above, places), below.clone()),
            Err(_) => (above.clone(), self.shifted(below, shift.unsigned_abs())),
        };
        let gap = self.length(above) - self.length(below);
        let is_short = !below.is_one() && {
            let (above, below) = aligned(-gap);
            above.cmp_magnitude(&below).is_lt()
        };
        let lead = exponent.saturating_add(gap - i64::from(is_short));
        let reach = if self.base == 10 { MAX_DECIMAL_EXPONENT } else { MAX_EXPONENT };
        if self.exponents.is_none() && !(-reach - 1..reach).contains(&lead) {
            return Err(self.range_error());
        }
        let (negative, mut place) = (above.is_negative(), self.last_place(lead));
        // Every value under a quarter of the last place rounds as a quarter does.
        let (above, below) = if lead < place - 2 {
            (above.sign().into(), 4.into())
        } else {
            aligned(exponent - place)
        };
        let mut mantissa = match below.is_one() {
            true => above,
            false => above.quo_rem_with(&below, self.mode).0,
        };
        if self.length(&mantissa) > self.digits as i64 {
            (mantissa, place) = (mantissa.quo(&self.base.into()), place + 1);
        }
        Ok(match self.exponents {
            _ if mantissa.is_zero() => self.zero(negative),
            Some((_, most)) if place > self.last_place(most) => self.overflow(negative, most),
            _ => Value::Finite { mantissa, exponent: place },
        })
    }

    pub(super) fn round_rat(&self, value: &Rat) -> Result<Value> {
        self.round(value.numer(), value.denom(), 0)
    }

    /// The stored value of `x`. One far outside the range is not written out.
    pub(super) fn round_decimal(&self, x: &Sci) -> Result<Value> {
        if self.base == 10 {
            return self.round(x.coefficient(), &Int::ONE, x.exponent());
        }
        let size = x.leading_exponent().unwrap_or(0) as f64;
        match self.beyond_range(x.coefficient().is_negative(), size) {
            Some(value) if !x.coefficient().is_zero() => value,
            _ => {
                Limits::new().check_exact_digits(-(x.exponent() as f64))?;
                let (up, down) = (x.exponent().max(0), (-x.exponent()).max(0));
                self.round(&x.coefficient().shift10(up), &Int::ONE.shift10(down), 0)
            }
        }
    }

    /// What a value of about 10^`size` rounds to, if it is so far outside the range that its digits
    /// do not matter. `size` may be off by 1, and by a thousandth of itself.
    pub(super) fn beyond_range(&self, negative: bool, size: f64) -> Option<Result<Value>> {
        let reach = if self.base == 10 { MAX_DECIMAL_EXPONENT } else { MAX_EXPONENT };
        let (least, most) = self.exponents.unwrap_or((-reach, reach));
        let (least, most) = (least - self.digits as i64 - 3, most + 2);
        let [lead, slack] =
            [size, 2.0 + size.abs().min(1e30) / 500.0].map(|x| x / f64::from(self.base).log10());
        let stand_in = match () {
            _ if lead - slack > most as f64 => most,
            _ if lead + slack < least as f64 => least,
            _ => return None,
        };
        Some(self.round(&Int::ONE.negated_if(negative), &Int::ONE, stand_in))
    }

    /// Infinity, or the largest number where the mode rounds towards zero.
    fn overflow(&self, negative: bool, most: i64) -> Value {
        match self.mode.steps_away(negative, false, || std::cmp::Ordering::Greater) {
            true => Value::Infinite { negative },
            false => self.largest(negative, most),
        }
    }

    pub(super) fn largest(&self, negative: bool, most: i64) -> Value {
        let mantissa = self.shifted(&Int::ONE, self.digits) - Int::ONE;
        Value::Finite { mantissa: mantissa.negated_if(negative), exponent: self.last_place(most) }
    }

    /// Only a format with a range has a negative zero.
    pub(super) fn zero(&self, negative: bool) -> Value {
        Value::Zero { negative: negative && self.exponents.is_some() }
    }

    /// What a sum that cancels exactly gives.
    pub(super) fn cancelled(&self) -> Value {
        self.zero(self.mode == Rounding::Floor)
    }
}
