//! Floating-point arithmetic in any format: IEEE 754, bfloat16, toy systems and k decimal digits.
//!
//! Every operation and function gives its true result, rounded once.
//!
//! ```
//! use numtower::format::Format;
//! use numtower::{Elementary, Rat, Rounding};
//!
//! let tenth = Format::BINARY16.store(Rat::new(1, 10))?;
//! assert_eq!(tenth.to_bits(), Some(0x2E66));
//! assert_eq!(tenth.to_rat()?, Rat::new(819, 8192));
//!
//! let toy = "2,3,-1,2".parse::<Format>()?.with_mode(Rounding::Ceil);
//! assert_eq!(toy.store(2)?.sqrt()?.to_string(), "1.5");
//! assert_eq!(toy.store(8)?.to_string(), "inf");
//! # Ok::<(), numtower::Error>(())
//! ```

mod arithmetic;
mod encoding;
mod float;
mod functions;
mod rounding;
#[cfg(test)]
mod tests;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::{Error, ErrorKind, Limits, Number, Rat, Result, Rounding};
use arithmetic::Value;
pub use float::{Class, Float};

/// The exponents of decimal numbers stay far inside the range of a `Sci`, so that no product of two
/// leaves that.
const MAX_DECIMAL_EXPONENT: i64 = 1_000_000_000_000_000;

/// In another base, or near the end of a range, a number is written out to be converted.
const MAX_EXPONENT: i64 = 300_000;

/// A floating-point system: its base, its number of digits, its exponents and how it rounds.
///
/// The numbers are ±d.dd…d × baseᵉ. With a range for e, the format follows IEEE 754: it has
/// subnormal numbers, two zeros, infinities and NaN. Without one, nothing overflows, and an operation
/// that has no value is an error.
///
/// It parses from a name such as `binary32`, or from `BASE,DIGITS` or `BASE,DIGITS,EMIN,EMAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Format {
    base: u32,
    digits: u64,
    exponents: Option<(i64, i64)>,
    mode: Rounding,
}

const NAMES: [(&str, &str, Format); 5] = [
    ("binary16", "half", Format::BINARY16),
    ("bfloat16", "bf16", Format::BFLOAT16),
    ("binary32", "single", Format::BINARY32),
    ("binary64", "double", Format::BINARY64),
    ("binary128", "quad", Format::BINARY128),
];

impl Format {
    /// IEEE half precision.
    pub const BINARY16: Self = Self::ieee(11, 15);
    /// The upper half of a `binary32`.
    pub const BFLOAT16: Self = Self::ieee(8, 127);
    /// IEEE single precision, as `f32`.
    pub const BINARY32: Self = Self::ieee(24, 127);
    /// IEEE double precision, as `f64`.
    pub const BINARY64: Self = Self::ieee(53, 1023);
    /// IEEE quadruple precision.
    pub const BINARY128: Self = Self::ieee(113, 16383);

    const fn ieee(digits: u64, most: i64) -> Self {
        Self { base: 2, digits, exponents: Some((1 - most, most)), mode: Rounding::HalfEven }
    }

    /// So many decimal digits, with no range of exponents.
    ///
    /// # Errors
    /// If `digits` is zero, or more than the default [`Limits`] allow.
    pub fn new(digits: u64, mode: Rounding) -> Result<Self> {
        if digits == 0 {
            return Err(Error::undefined("k-digit arithmetic needs at least one digit"));
        }
        Limits::new().check_precision(digits as f64)?;
        Ok(Self { base: 10, digits, exponents: None, mode })
    }

    /// So many decimal digits, and what follows the last is dropped.
    ///
    /// # Errors
    /// As for [`Format::new`].
    pub fn chopping(digits: u64) -> Result<Self> {
        Self::new(digits, Rounding::TowardZero)
    }

    /// So many decimal digits, rounded to the nearest, and a tie away from zero.
    ///
    /// # Errors
    /// As for [`Format::new`].
    pub fn rounding(digits: u64) -> Result<Self> {
        Self::new(digits, Rounding::HalfAway)
    }

    /// So many digits in any base, with no range of exponents. A tie rounds to even.
    ///
    /// # Errors
    /// If the base is not from 2 to 36, or as for [`Format::new`].
    pub fn in_base(base: u32, digits: u64) -> Result<Self> {
        if !(2..=36).contains(&base) {
            return Err(Error::undefined("the base must be from 2 to 36"));
        }
        Ok(Self { base, ..Self::new(digits, Rounding::HalfEven)? })
    }

    /// Sets the exponents of normal numbers, which are -1022 to 1023 for `binary64`.
    ///
    /// # Errors
    /// If the range is empty, or reaches past ±300,000.
    pub fn with_exponents(self, exponents: RangeInclusive<i64>) -> Result<Self> {
        let (least, most) = exponents.into_inner();
        if least > most {
            return Err(Error::undefined("the least exponent is above the greatest"));
        }
        if least < -MAX_EXPONENT || most > MAX_EXPONENT {
            return Err(Error::limit(format!("an exponent is past the limit of ±{MAX_EXPONENT}")));
        }
        Ok(Self { exponents: Some((least, most)), ..self })
    }

    /// Sets how results are rounded.
    #[must_use]
    pub const fn with_mode(self, mode: Rounding) -> Self {
        Self { mode, ..self }
    }

    /// The base.
    pub fn base(&self) -> u32 {
        self.base
    }

    /// The number of significant digits, in the format's base.
    pub fn digits(&self) -> u64 {
        self.digits
    }

    /// The exponents of normal numbers, if they have a range.
    pub fn exponents(&self) -> Option<RangeInclusive<i64>> {
        self.exponents.map(|(least, most)| least..=most)
    }

    /// What becomes of the digits past the last.
    pub fn mode(&self) -> Rounding {
        self.mode
    }

    /// The decimal digits that tell all of its numbers apart: 17 for `binary64`.
    pub fn decimal_digits(&self) -> u64 {
        if self.base == 10 { self.digits } else { self.worth().ceil() as u64 + 1 }
    }

    /// The gap between 1 and the next number, base^(1 − digits).
    pub fn epsilon(&self) -> Rat {
        self.scaled(&1.into(), 1 - self.digits as i64)
    }

    /// A real number rounded into the format: the fl(x) of textbooks. A radius is ignored.
    ///
    /// # Errors
    /// If the number is complex. Without a range of exponents, also if it is not finite, or its
    /// exponent is past ±1E15 in base ten and ±300,000 in another.
    pub fn store(&self, value: impl Into<Number>) -> Result<Float> {
        let is_ieee = self.exponents.is_some();
        Ok(self.holding(match value.into() {
            Number::Sci(x) => self.round_decimal(&x)?,
            Number::Int(x) => self.round(&x, &1.into(), 0)?,
            Number::Float(x) if x == 0.0 => self.zero(x.is_sign_negative()),
            Number::Infinity if is_ieee => Value::Infinite { negative: false },
            Number::NegInfinity if is_ieee => Value::Infinite { negative: true },
            Number::NaN(_) if is_ieee => Value::NaN,
            other => self.round_rat(&other.to_rat(&Limits::new())?)?,
        }))
    }

    /// The digits, counted in base ten.
    fn worth(&self) -> f64 {
        self.digits as f64 * f64::from(self.base).log10()
    }

    fn range_error(&self) -> Error {
        Error::limit(match self.base {
            10 => "the exponent is past the limit of ±1E15 in k-digit arithmetic".to_owned(),
            base => format!("the exponent is past the limit of ±{MAX_EXPONENT} in base {base}"),
        })
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let is_named = |name: &str| name.eq_ignore_ascii_case(text.trim());
        if let Some((.., format)) = NAMES.iter().find(|(a, b, _)| is_named(a) || is_named(b)) {
            return Ok(*format);
        }
        let numbers: Option<Vec<i64>> =
            text.split(',').map(|number| number.trim().parse().ok()).collect();
        let in_base = |base: i64, digits: i64| {
            Self::in_base(base.try_into().unwrap_or(0), digits.try_into().unwrap_or(0))
        };
        match numbers.as_deref() {
            Some(&[base, digits]) => in_base(base, digits),
            Some(&[base, digits, least, most]) => {
                in_base(base, digits)?.with_exponents(least..=most)
            }
            _ => Err(Error::new(
                ErrorKind::Syntax,
                "a format is binary16, bfloat16, binary32, binary64, binary128, BASE,DIGITS or \
                 BASE,DIGITS,EMIN,EMAX",
            )),
        }
    }
}

/// The text that it parses from. The mode is not shown.
impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { base, digits, .. } = self;
        match (NAMES.iter().find(|named| named.2.with_mode(self.mode) == *self), self.exponents) {
            (Some((name, ..)), _) => f.pad(name),
            (None, Some((least, most))) => f.pad(&format!("{base},{digits},{least},{most}")),
            (None, None) => f.pad(&format!("{base},{digits}")),
        }
    }
}
