//! What a run must know about its number type.

use numtower::digits::Digits;
use numtower::{Complex, Field, Num, Number, Rat, Result, Rounding, Sci, Tower, Zero};

use super::function::Mapping;
use super::magnitude::{size, size_of};

/// The digits that every `f64` holds.
const FLOAT_DIGITS: u64 = 16;

/// A type that the methods run on: `Rat`, `f64`, `Sci`, [`Digits`], `Complex` of each, and `Number`.
///
/// The trait is sealed, and serves only as a bound.
///
/// ```
/// use numtower::Rat;
/// use poly::iterate::{Function, Iterand, Method};
///
/// fn second_iterate<T: Iterand>(start: T) -> Option<T> {
///     let f = Function::new(|x| Ok(&x * &x - 2));
///     f.run(Method::newton(start)).nth(1).map(|step| step.x().clone())
/// }
///
/// assert_eq!(second_iterate(Rat::from(1)), Some(Rat::new(17, 12)));
/// assert_eq!(second_iterate(1.0), Some(17.0 / 12.0));
/// ```
pub trait Iterand: Field + Working {}

impl Iterand for Rat {}
impl Iterand for f64 {}
impl Iterand for Sci {}
impl Iterand for Digits {}
impl Iterand for Number {}
impl<T: Iterand> Iterand for Complex<T> where Self: Field {}

/// How a type rounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arithmetic {
    Exact,
    /// To as many digits as the run chooses, with a radius that says what was lost.
    Adjustable,
    /// To so many digits, silently.
    Fixed(u64),
}

/// The private side of [`Iterand`].
pub trait Working: Sized {
    fn arithmetic(&self) -> Arithmetic;

    /// The value as a plain floating-point number of `digits` digits, if the type can adjust.
    /// A method corrects its own errors, so a radius carried along would only grow.
    fn to_working(&self, digits: u64) -> Self;

    /// A constant that is to meet `self` in a calculation of `digits` digits.
    fn constant(&self, value: &Number, digits: u64) -> Result<Self>;

    /// A function on this type as one on intervals, if that is what the type is.
    fn on_intervals(_: &Mapping<Self>) -> Option<Mapping<Sci>> {
        None
    }

    /// Likewise for rectangles.
    fn on_rectangles(_: &Mapping<Self>) -> Option<Mapping<Complex<Sci>>> {
        None
    }

    /// Likewise for a function on the complex numbers over this type.
    fn complex_on_rectangles(_: &Mapping<Complex<Self>>) -> Option<Mapping<Complex<Sci>>> {
        None
    }
}

impl Working for Rat {
    fn arithmetic(&self) -> Arithmetic {
        Arithmetic::Exact
    }

    fn to_working(&self, _: u64) -> Self {
        self.clone()
    }

    fn constant(&self, value: &Number, _: u64) -> Result<Self> {
        Self::from_number(value.clone())
    }
}

impl Working for f64 {
    fn arithmetic(&self) -> Arithmetic {
        Arithmetic::Fixed(FLOAT_DIGITS)
    }

    fn to_working(&self, _: u64) -> Self {
        *self
    }

    fn constant(&self, value: &Number, _: u64) -> Result<Self> {
        value.to_f64()
    }
}

/// A zero is kept exact, since a zero with a last place would cut off the small terms added to it.
impl Working for Sci {
    fn on_intervals(function: &Mapping<Self>) -> Option<Mapping<Sci>> {
        Some(function.clone())
    }

    fn complex_on_rectangles(function: &Mapping<Complex<Self>>) -> Option<Mapping<Complex<Sci>>> {
        Some(function.clone())
    }

    fn arithmetic(&self) -> Arithmetic {
        Arithmetic::Adjustable
    }

    fn to_working(&self, digits: u64) -> Self {
        if self.coefficient().is_zero() {
            return Self::ZERO;
        }
        self.to_exact().round_to(digits, Rounding::HalfEven).midpoint()
    }

    fn constant(&self, value: &Number, digits: u64) -> Result<Self> {
        if value.is_zero() {
            return Ok(Self::ZERO);
        }
        Ok(value.to_sci(digits)?.with_precision(digits))
    }
}

impl Working for Digits {
    fn arithmetic(&self) -> Arithmetic {
        self.machine()
            .map_or(Arithmetic::Exact, |machine| Arithmetic::Fixed(machine.decimal_digits()))
    }

    fn to_working(&self, _: u64) -> Self {
        self.clone()
    }

    fn constant(&self, value: &Number, _: u64) -> Result<Self> {
        match self.machine() {
            Some(machine) => machine.store(value.clone()),
            None => Ok(Self::from_rat(&Rat::from_number(value.clone())?)),
        }
    }
}

impl<T: Num + Working> Working for Complex<T> {
    fn on_rectangles(function: &Mapping<Self>) -> Option<Mapping<Complex<Sci>>> {
        T::complex_on_rectangles(function)
    }

    fn arithmetic(&self) -> Arithmetic {
        match self.re.arithmetic() {
            Arithmetic::Exact => self.im.arithmetic(),
            arithmetic => arithmetic,
        }
    }

    /// A part below the other's last digit is dropped.
    fn to_working(&self, digits: u64) -> Self {
        let floor = match self.arithmetic() {
            Arithmetic::Adjustable => size(self) - digits as f64,
            _ => f64::NEG_INFINITY,
        };
        self.as_ref().map(|x| if size(x) < floor { T::zero() } else { x.to_working(digits) })
    }

    fn constant(&self, value: &Number, digits: u64) -> Result<Self> {
        let like = if self.re.arithmetic() == Arithmetic::Exact { &self.im } else { &self.re };
        value.clone().into_parts().try_map(|part| like.constant(&part, digits))
    }
}

/// An exact `Number` stays exact until a function makes it irrational.
impl Working for Number {
    fn arithmetic(&self) -> Arithmetic {
        match self {
            Self::Sci(x) => x.arithmetic(),
            Self::Float(x) => x.arithmetic(),
            Self::Complex(z) => z.arithmetic(),
            _ => Arithmetic::Exact,
        }
    }

    fn to_working(&self, digits: u64) -> Self {
        match self {
            Self::Sci(x) => x.to_working(digits).into(),
            Self::Complex(z) if size_of(self).is_finite() => z.to_working(digits).into(),
            other => other.clone().simplify(),
        }
    }

    fn constant(&self, value: &Number, digits: u64) -> Result<Self> {
        match (value, self.arithmetic()) {
            (Self::Complex(z), _) => {
                Ok((**z).as_ref().try_map(|x| self.constant(x, digits))?.into())
            }
            (Self::Sci(_), _) | (_, Arithmetic::Adjustable) => {
                Ok(Sci::ZERO.constant(value, digits)?.into())
            }
            _ => Ok(value.clone()),
        }
    }
}
