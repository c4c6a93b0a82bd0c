//! Integers and fractions as text in bases 2 to 36.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use core::fmt;

use num_bigint::BigInt;

use crate::{Error, Int, Rat, Result};

fn check_radix(radix: u32) -> Result<()> {
    match radix {
        2..=36 => Ok(()),
        _ => Err(Error::undefined(format!("a radix lies from 2 to 36, and this is {radix}"))),
    }
}

/// `offset` is the place of the text in the whole, for errors.
fn read(text: &str, radix: u32, offset: usize) -> Result<Int> {
    check_radix(radix)?;
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let stray = digits.find(|c: char| !c.is_digit(radix));
    let value = BigInt::parse_bytes(text.as_bytes(), radix).filter(|_| stray.is_none());
    value.map(Int::from).ok_or_else(|| {
        let place = offset + text.len() - digits.len() + stray.unwrap_or(0);
        Error::syntax(format!("expected a digit of radix {radix}"), place)
    })
}

/// # Other radixes
/// `{:b}`, `{:o}`, `{:x}` and `{:X}` work too, with a minus sign for a negative number.
impl Int {
    /// Reads a sign and digits, where letters of either case count from ten.
    ///
    /// ```
    /// # use numtower::Int;
    /// let n = Int::from_str_radix("-ff", 16)?;
    /// assert_eq!(format!("{n} {n:#x} {}", n.to_str_radix(3)?), "-255 -0xff -100110");
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// At a character that is no digit, or if the radix is not from 2 to 36.
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        read(text, radix, 0)
    }

    /// The sign and the digits, in lower case.
    ///
    /// # Errors
    /// If the radix is not from 2 to 36.
    pub fn to_str_radix(&self, radix: u32) -> Result<String> {
        check_radix(radix)?;
        Ok(BigInt::from(self).to_str_radix(radix))
    }
}

/// An integer, or two with `/` between them.
pub(super) fn read_fraction(text: &str, radix: u32) -> Result<Rat> {
    let (numer, denom) = text.split_once('/').unwrap_or((text, "1"));
    Rat::checked_new(read(numer, radix, 0)?, read(denom, radix, numer.len() + 1)?)
}

macro_rules! forms {
    ($($Form:ident)*) => {$(
        impl fmt::$Form for Int {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Form::fmt(&BigInt::from(self), f)
            }
        }

        impl fmt::$Form for Rat {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Form::fmt(&num_rational::BigRational::from(self), f)
            }
        }
    )*};
}

forms!(Binary Octal LowerHex UpperHex);
