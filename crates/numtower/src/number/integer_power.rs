//! Powers of a `Number` with an integer exponent, under limits.

use num_traits::{One, Zero};

use super::{Number, Operator};
use crate::{Error, Field, Int, Limits, Num, Result};

/// A rounded base is squared once for each bit of the exponent, which may have one bit for this
/// many digits of the limit on precision.
const DIGITS_PER_BIT: u64 = 100;

fn check_squarings(exponent: &Int, limits: &Limits) -> Result<()> {
    let (bits, most) = (exponent.bit_length(), (limits.precision() / DIGITS_PER_BIT).max(64));
    if bits <= most {
        return Ok(());
    }
    Err(Error::limit(format!("an exponent of {bits} bits is past the limit of {most} bits")))
}

impl Number {
    /// The power with an integer exponent, under the given limits. `0^0` is 1.
    pub(crate) fn integer_power(&self, exponent: &Int, limits: &Limits) -> Result<Self> {
        let count = exponent.abs();
        match self {
            Self::NaN(nan) => Err(nan.error().clone()),
            Self::Float(x) => {
                let magnitude = crate::Elementary::power(&x.abs(), &exponent.to_f64())?;
                Ok(if count.is_odd() { magnitude.copysign(*x) } else { magnitude }.into())
            }
            _ if exponent.is_zero() => Ok(Self::one()),
            // Every power of zero, an infinity or a root of unity is one of its first four.
            _ if count > 4 && self.has_short_cycle() => {
                let short = Int::from((count.rem_u64(4) + 3) % 4 + 1);
                self.integer_power(&short.negated_if(exponent.is_negative()), limits)
            }
            Self::Sci(x) if x.precision().is_some() => {
                check_squarings(exponent, limits)?;
                x.checked_pow(exponent).map(Self::Sci)
            }
            _ => {
                self.check_length_of_power(exponent, limits)?;
                match (self, count.to_u64()) {
                    (Self::Int(x), Some(n)) if exponent.is_positive() => Ok(x.pow(n).into()),
                    (Self::Int(x), Some(n)) => x.pow(n).inv().map(Self::Rat),
                    (Self::Rat(x), Some(n)) if exponent.is_positive() => Ok(x.pow(n).into()),
                    (Self::Rat(x), Some(n)) => x.pow(n).inv().map(Self::Rat),
                    _ if exponent.is_positive() => self.by_squaring(&count, limits),
                    _ => Self::one()
                        .apply(Operator::Divide, self, limits)?
                        .by_squaring(&count, limits),
                }
            }
        }
    }

    /// Refuses a power of an exact value that would be too long.
    pub(crate) fn check_length_of_power(&self, exponent: &Int, limits: &Limits) -> Result<()> {
        limits.check_exact_digits(self.growth() * exponent.to_f64().abs().min(f64::MAX))
    }

    fn has_short_cycle(&self) -> bool {
        let i = Self::i();
        let cycles = [Self::zero(), Self::one(), -Self::one(), -&i, i];
        !self.is_finite() || self.is_exact() && cycles.contains(self)
    }

    /// About how many digits an exact value's power gains for each unit of the exponent.
    fn growth(&self) -> f64 {
        match self {
            Self::Int(x) => x.log10().max(0.0),
            Self::Rat(x) => x.length(),
            Self::Sci(x) if x.precision().is_none() => x.coefficient().log10().max(0.0),
            Self::Complex(z) => match (&z.re, &z.im) {
                (Self::Int(re), Self::Int(im)) => (re * re + im * im).log10().max(0.0) / 2.0,
                (Self::Int(_) | Self::Rat(_), Self::Int(_) | Self::Rat(_)) => {
                    z.re.growth() + z.im.growth() + 0.16
                }
                (Self::Sci(re), Self::Sci(im)) if re.precision().or(im.precision()).is_none() => {
                    z.re.growth().max(z.im.growth())
                }
                _ => 0.0,
            },
            _ => 0.0,
        }
    }

    fn by_squaring(&self, count: &Int, limits: &Limits) -> Result<Self> {
        check_squarings(count, limits)?;
        crate::try_power(self, &count.to_words(), |a, b| a.apply(Operator::Multiply, b, limits))
    }
}
