//! The improper, mixed and repeating forms of a fraction.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;

use super::Rat;
use crate::sci::with_point;
use crate::{Error, Int, Limits, Result};

/// A fraction as a decimal whose last digits repeat for ever. It prints as `-0.1_6`.
///
/// One that was cut short prints its digits and then `...`, which does not parse back.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Repeating {
    negative: bool,
    whole: String,
    prefix: String,
    period: String,
    cut: bool,
}

impl Repeating {
    /// Whether the fraction is below zero.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The digits before the point.
    pub fn whole(&self) -> &str {
        &self.whole
    }

    /// The digits after the point that do not repeat.
    pub fn prefix(&self) -> &str {
        &self.prefix
    }

    /// The digits that repeat, or their start if they were cut. Empty if the decimal ends.
    pub fn period(&self) -> &str {
        &self.period
    }

    /// Whether the period is longer than the digits given.
    pub fn is_cut(&self) -> bool {
        self.cut
    }
}

/// A decimal that ends is written with the period 0, as `0.25_0`, so that it reads back as exact.
/// The alternate form, `{:#}`, leaves that out.
impl fmt::Display for Repeating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { whole, prefix, period, .. } = self;
        let text = match (prefix.is_empty(), period.is_empty()) {
            _ if self.cut => format!("{whole}.{prefix}_{period}..."),
            (true, true) => whole.clone(),
            (false, true) if f.alternate() => format!("{whole}.{prefix}"),
            (false, true) => format!("{whole}.{prefix}_0"),
            (_, false) => format!("{whole}.{prefix}_{period}"),
        };
        f.pad_integral(!self.negative, "", &text)
    }
}

impl Rat {
    /// The whole part and a proper fraction, as `-1_3/4`.
    pub fn to_mixed(&self) -> String {
        let (whole, rest) = self.numer.quo_rem(&self.denom);
        if whole.is_zero() || rest.is_zero() {
            return self.to_string();
        }
        format!("{whole}_{}/{}", rest.abs(), self.denom)
    }

    /// The repeating decimal.
    ///
    /// ```
    /// use numtower::{Limits, Rat};
    ///
    /// assert_eq!(Rat::new(-1, 6).to_repeating(&Limits::new())?.to_string(), "-0.1_6");
    /// assert_eq!(Rat::new(1, 7).to_repeating_cut(4).to_string(), "0._1428...");
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the period is longer than the limit on precision.
    pub fn to_repeating(&self, limits: &Limits) -> Result<Repeating> {
        let (twos, fives, rest) = self.split_denom();
        let most = limits.precision();
        let period = period_length(&rest, most).ok_or_else(|| {
            Error::limit(format!("the period is longer than the limit of {most} digits"))
        })?;
        Ok(self.expand(twos.max(fives), period, false))
    }

    /// The repeating decimal, with a period of more than `digits` digits cut there and marked.
    pub fn to_repeating_cut(&self, digits: u64) -> Repeating {
        let (twos, fives, rest) = self.split_denom();
        let period = period_length(&rest, digits);
        self.expand(twos.max(fives), period.unwrap_or(digits), period.is_none())
    }

    fn expand(&self, prefix: u64, period: u64, cut: bool) -> Repeating {
        let (whole, rest) = self.numer.abs().quo_rem(&self.denom);
        let mut decimals = decimals(&rest, &self.denom, prefix + period);
        let period = decimals.split_off(prefix as usize);
        let (negative, whole) = (self.is_negative(), whole.to_digits());
        Repeating { negative, whole, prefix: decimals, period, cut }
    }
}

/// The order of 10 modulo a number prime to it, if that is at most `most`; 0 for the modulus 1.
///
/// If the modulus m has n digits, any n decimals in a row of 1/m fix the remainder they came from.
/// So the period ends where the first n decimals come again.
fn period_length(modulus: &Int, most: u64) -> Option<u64> {
    if modulus.is_one() {
        return Some(0);
    }
    // The modulus divides 10^order − 1, so the order is at least n.
    let n = modulus.digit_count();
    let tries =
        std::iter::successors(Some(most), |tried| Some(tried / 16)).take_while(|&tried| tried >= n);
    tries.collect::<Vec<u64>>().into_iter().rev().find_map(|tried| {
        let decimals = decimals(&Int::ONE, modulus, tried + n);
        decimals[1..].find(&decimals[..n as usize]).map(|index| index as u64 + 1)
    })
}

/// The first `count` decimals of a proper fraction, by long division in blocks as long as the
/// denominator, so that the time grows only linearly with the count.
fn decimals(numer: &Int, denom: &Int, count: u64) -> String {
    const SHORTEST_BLOCK: u64 = 150;
    let block = denom.digit_count().max(SHORTEST_BLOCK);
    let (mut decimals, mut rest) = (String::new(), numer.clone());
    while let length @ 1.. = block.min(count - decimals.len() as u64) {
        let (quotient, remainder) = rest.shift10(length as i64).quo_rem(denom);
        let digits = quotient.to_digits();
        decimals.extend(["0".repeat(length as usize - digits.len()), digits]);
        rest = remainder;
    }
    decimals
}

/// `-7/4`. A precision, as in `{:.2}`, gives that many decimals instead, ties away from zero.
/// What rounds to zero has no minus sign.
impl fmt::Display for Rat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match f.precision() {
            Some(decimals) => {
                let scaled = self.numer.shift10(decimals as i64);
                let rounded = scaled.quo_rem_with(&self.denom, Default::default()).0;
                let text = with_point(rounded.to_digits(), decimals);
                return f.pad_integral(!rounded.is_negative(), "", &text);
            }
            None if self.is_integer() => self.numer.to_digits(),
            None => self.numer.to_digits() + "/" + &self.denom.to_digits(),
        };
        f.pad_integral(!self.is_negative(), "", &text)
    }
}

impl fmt::Debug for Rat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
