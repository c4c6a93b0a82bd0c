//! Division with a remainder.

use super::{Int, Large, Small, backend};
use crate::error::or_panic;
use crate::operators::{binary, closed};
use crate::{Error, Rat, Result, Rounding};

binary!([] Div::div(Int, Int) -> Rat = |a, b| or_panic(a.checked_div(b)));
closed!([] Rem::rem, RemAssign::rem_assign for Int = |a, b| a.quo_rem(b).1);

/// Every method here panics on a zero divisor, unless it returns a `Result`.
impl Int {
    /// The exact quotient.
    ///
    /// # Errors
    /// If the divisor is zero.
    pub fn checked_div(&self, divisor: &Self) -> Result<Rat> {
        Rat::checked_new(self.clone(), divisor.clone())
    }

    /// The exact reciprocal.
    ///
    /// # Errors
    /// If this is zero.
    pub fn inv(&self) -> Result<Rat> {
        Self::ONE.checked_div(self)
    }

    /// [`Int::quo_rem`], without its panic.
    ///
    /// # Errors
    /// If the divisor is zero.
    #[inline]
    pub fn checked_quo_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        Ok(match (&self.0, &divisor.0) {
            (_, Small(0)) => return Err(Error::division_by_zero()),
            (_, Small(1)) => (self.clone(), Self::ZERO),
            (_, Small(-1)) => (-self, Self::ZERO),
            (Small(a), Small(b)) => (Self(Small(a / b)), Self(Small(a % b))),
            _ => {
                let (quotient, remainder) = backend::quo_rem(&self.big(), &divisor.big());
                (Self::from_big(quotient), Self::from_big(remainder))
            }
        })
    }

    /// The quotient chopped towards zero, and the remainder, which has the sign of `self`.
    ///
    /// ```
    /// use numtower::Int;
    ///
    /// let (a, b) = (Int::from(-7), Int::from(2));
    /// assert_eq!(a.quo_rem(&b), (Int::from(-3), Int::from(-1)));
    /// assert_eq!(a.quo_rem_floor(&b), (Int::from(-4), Int::from(1)));
    /// ```
    #[inline]
    #[track_caller]
    pub fn quo_rem(&self, divisor: &Self) -> (Self, Self) {
        or_panic(self.checked_quo_rem(divisor))
    }

    /// The quotient chopped towards zero.
    #[must_use]
    #[track_caller]
    pub fn quo(&self, divisor: &Self) -> Self {
        self.quo_rem(divisor).0
    }

    /// The remainder with the sign of `self`, as `%` gives.
    #[must_use]
    #[track_caller]
    pub fn rem(&self, divisor: &Self) -> Self {
        self.quo_rem(divisor).1
    }

    /// The quotient rounded as `mode` says, and the remainder that goes with it.
    #[track_caller]
    pub fn quo_rem_with(&self, divisor: &Self, mode: Rounding) -> (Self, Self) {
        let (quotient, remainder) = self.quo_rem(divisor);
        let negative = self.is_negative() != divisor.is_negative();
        let against_half = || (&remainder << 1).cmp_magnitude(divisor);
        if remainder.is_zero() || !mode.steps_away(negative, quotient.is_odd(), against_half) {
            (quotient, remainder)
        } else if negative {
            (quotient - Self::ONE, remainder + divisor)
        } else {
            (quotient + Self::ONE, remainder - divisor)
        }
    }

    /// The quotient rounded down, and the remainder, which has the sign of the divisor.
    #[track_caller]
    pub fn quo_rem_floor(&self, divisor: &Self) -> (Self, Self) {
        self.quo_rem_with(divisor, Rounding::Floor)
    }

    /// The quotient rounded down.
    #[must_use]
    #[track_caller]
    pub fn quo_floor(&self, divisor: &Self) -> Self {
        self.quo_rem_floor(divisor).0
    }

    /// The remainder with the sign of the divisor.
    #[must_use]
    #[track_caller]
    pub fn rem_floor(&self, divisor: &Self) -> Self {
        self.quo_rem_floor(divisor).1
    }

    /// The quotient and the remainder that is never negative.
    #[track_caller]
    pub fn quo_rem_euclid(&self, divisor: &Self) -> (Self, Self) {
        let mode = if divisor.is_negative() { Rounding::Ceil } else { Rounding::Floor };
        self.quo_rem_with(divisor, mode)
    }

    /// The quotient whose remainder is never negative.
    #[must_use]
    #[track_caller]
    pub fn quo_euclid(&self, divisor: &Self) -> Self {
        self.quo_rem_euclid(divisor).0
    }

    /// The remainder that is never negative.
    #[must_use]
    #[track_caller]
    pub fn rem_euclid(&self, divisor: &Self) -> Self {
        self.quo_rem_euclid(divisor).1
    }

    /// The least non-negative residue modulo a word, without allocating.
    #[inline]
    pub fn rem_u64(&self, modulus: u64) -> u64 {
        let residue = match &self.0 {
            Small(small) => small.unsigned_abs() % modulus,
            Large(big) => backend::words(big).rev().fold(0, |high, word| {
                ((u128::from(high) << 64 | u128::from(word)) % u128::from(modulus)) as u64
            }),
        };
        if residue != 0 && self.is_negative() { modulus - residue } else { residue }
    }

    /// Divides a non-zero value by 5 as often as it can, up to `most` times, and counts.
    pub(crate) fn remove_fives(self, most: u64) -> (Int, u64) {
        let mut value = self;
        if value.rem_u64(5) != 0 {
            return (value, 0);
        }
        // The powers 5^(2^k) are tried upwards while they divide, then downwards.
        let (mut powers, mut count) = (vec![Int::from(5)], 0);
        let mut remove = |power: &Int, times: u64| {
            if times > most - count {
                return false;
            }
            let (quotient, rest) = value.quo_rem(power);
            if rest.is_zero() {
                (value, count) = (quotient, count + times);
            }
            rest.is_zero()
        };
        while remove(&powers[powers.len() - 1], 1 << (powers.len() - 1)) {
            powers.push(powers[powers.len() - 1].pow(2));
        }
        for (k, power) in powers.iter().enumerate().rev().skip(1) {
            remove(power, 1 << k);
        }
        (value, count)
    }
}
