use numtower::{Int, Num};

use crate::coefficient::precision;

/// Logarithms to base 2 of the magnitude and the denominator of an exact number.
#[derive(Clone, Copy)]
pub(super) struct Length {
    pub size: f64,
    pub denominator: f64,
}

impl Length {
    pub const ZERO: Self = Self { size: f64::NEG_INFINITY, denominator: 0.0 };

    pub fn of<T: Num>(c: &T) -> Self {
        let mut total = Self::ZERO;
        c.visit_fractions(&mut |numerator, denominator| {
            let denominator = if denominator.is_one() { 0.0 } else { log2(denominator) };
            total = total.plus(Self { size: log2(numerator) - denominator, denominator });
        });
        total
    }

    /// Of the numerator and the denominator together.
    pub fn bits(self) -> f64 {
        (self.size + 2.0 * self.denominator).max(self.denominator)
    }

    pub fn plus(self, other: Self) -> Self {
        let (low, high) = (self.size.min(other.size), self.size.max(other.size));
        let size = if low.is_finite() { high + (1.0 + (low - high).exp2()).log2() } else { high };
        Self { size, denominator: self.denominator.max(other.denominator) }
    }
}

fn log2(x: &Int) -> f64 {
    x.to_i64().map_or_else(|| x.bit_length() as f64, |word| (word.unsigned_abs() as f64).log2())
}

/// About how much memory a coefficient takes.
pub(crate) fn bytes_of<T: Num>(c: &T) -> f64 {
    super::refusal::bytes::<T>(1.0, Length::of(c).bits() + rounded_bits(c))
}

/// The length of a rounded coefficient, which does not grow.
pub(super) fn rounded_bits<T: Num>(c: &T) -> f64 {
    let digits =
        if c.is_exact() { 0 } else { c.to_number().map_or(0, |number| precision(&number)) };
    digits as f64 * std::f64::consts::LOG2_10
}
