//! The standard formatting traits for a `Sci`, and `{:e}` for the exact types.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;

use super::{Notation, Sci};
use crate::{Field, Int, Rat};

fn pad(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    f.pad_integral(!text.starts_with('-'), "", text.trim_start_matches('-'))
}

/// The significant digits. A precision, as in `{:.2}`, gives that many decimals instead,
/// but never pads a value that has a radius with digits that are not known. `{:#}` shows all that is
/// stored, and reads back whole.
impl fmt::Display for Sci {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match f.precision() {
            None if f.alternate() => self.to_text(Notation::Full),
            None => self.to_text(Notation::General),
            Some(decimals) => self.fixed_with(decimals),
        };
        pad(f, &text)
    }
}

impl fmt::UpperExp for Sci {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &self.scientific_with(f.precision()))
    }
}

impl fmt::LowerExp for Sci {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &self.scientific_with(f.precision()).replace('E', "e"))
    }
}

/// Everything that is stored, as [`Notation::Full`] prints it.
impl fmt::Debug for Sci {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(Notation::Full))
    }
}

/// The significant digits of an exact value in `{:e}` are those asked for, or else 32 if the decimal
/// does not end.
fn for_exponent_form(value: &Rat, decimals: Option<usize>) -> Sci {
    decimals.map_or_else(|| Sci::from_rat(value), |decimals| value.to_sci(decimals as u64 + 1))
}

macro_rules! exponent_forms {
    ($($Form:ident for $T:ty),*) => {$(
        /// As the same value prints in a [`Sci`].
        impl fmt::$Form for $T {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Form::fmt(&for_exponent_form(&self.into(), f.precision()), f)
            }
        }
    )*};
}

exponent_forms!(LowerExp for Int, UpperExp for Int, LowerExp for Rat, UpperExp for Rat);
