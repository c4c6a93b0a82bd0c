use crate::expr::Decimals;
use crate::{Num, Number, Result};

/// The types that convert to and from a [`Number`]: `Int`, `Rat`, `Sci`, `f64` and `Complex` of each. Also
/// `BigInt` and `BigRational`, and with their features `f32` and `Complex64`. These do not promote.
///
/// It is sealed: a type of your own implements [`Num`] instead.
///
/// ```
/// use numtower::{Int, Number, Rat, Tower};
///
/// assert_eq!(Int::from_number(Number::from(Rat::new(6, 3)))?, 2);
/// assert!(Int::from_number(Number::from(Rat::new(1, 3))).is_err());
/// # Ok::<(), numtower::Error>(())
/// ```
///
/// | from | up the tower | down the tower |
/// |---|---|---|
/// | `Int` | `Rat::from`, `Sci::from` (exact), `to_sci(digits)`, `to_f64()` | `i64::try_from` and the other integers |
/// | `Rat` | `to_sci(digits)`, `to_f64()` | `Int::try_from`, `floor()`, `ceil()`, `round()`, `trunc()` |
/// | `Sci` | `to_f64()` | `value()`, `Int::try_from`, `floor()`, `ceil()`, `round()` |
/// | `f64` | | `Sci::try_from`, `Rat::try_from`, `Int::try_from`: the binary number that it is |
/// | any | `Complex::from`, `Number::from` | `T::try_from(number)`; for a `Complex`, `map` and `try_map` |
pub trait Tower: Num + Into<Number> + Sealed {
    /// How the type reads a plain decimal: as a measurement if it can carry a radius.
    const DECIMALS: Decimals;

    /// Converts up the tower as promotion does, and down it by the stored value.
    ///
    /// # Errors
    /// If the type cannot hold the value (a fraction in an `Int`, an imaginary part in a real
    /// type), or if an exact value would pass the default [`Limits`](crate::Limits).
    fn from_number(number: Number) -> Result<Self>;
}

pub trait Sealed {}
