//! The k-digit arithmetic of textbooks, which chops or rounds every operand and every result.
//!
//! ```
//! use numtower::Rat;
//! use numtower::digits::Machine;
//!
//! let machine = Machine::chopping(5)?;
//! let (x, y) = (machine.store(Rat::new(5, 7))?, machine.store(Rat::new(1, 3))?);
//! assert_eq!(x.to_string(), "0.71428");
//! assert_eq!((&x + &y).to_string(), "1.0476");
//! assert_eq!((&x / &y).to_string(), "2.1428");
//! # Ok::<(), numtower::Error>(())
//! ```

mod functions;
mod machine;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;
use std::fmt;
use std::ops::Neg;

use num_traits::{One, Zero};

use crate::error::or_panic;
use crate::operators::{by_reference, closed, derived};
use crate::{Error, Field, Int, Num, Number, Operator, Ordered, Rat, Result, Sci};
pub use machine::Machine;

/// A number in a k-digit [`Machine`]. It has no guard digits and no radius: the point is to watch
/// rounding errors do their harm.
///
/// Generic code makes its constants with `one`, `from_int` or `from_rat`, which know no machine.
/// Such a constant stays exact until it meets a stored number, and is then stored in that one's
/// machine. Where two machines meet, the one with fewer digits does the work.
///
/// A result whose exponent passes ±10^15 is out of range. Like a NaN it spreads, and
/// [`Digits::value`] reports it. `/` panics on a zero divisor. The `checked_` methods of [`Num`]
/// and [`Field`] give an error for both.
#[derive(Clone, Debug)]
pub struct Digits(State);

#[derive(Clone, Debug)]
enum State {
    Constant(Rat),
    /// An exact decimal of at most as many digits as the machine has.
    Stored(Sci, Machine),
    OutOfRange,
}

fn range_error() -> Error {
    Error::limit("the exponent is past the limit of ±1E15 in k-digit arithmetic")
}

impl Digits {
    /// The machine that holds this number. A constant of generic code has none.
    pub fn machine(&self) -> Option<Machine> {
        match self.0 {
            State::Stored(_, machine) => Some(machine),
            _ => None,
        }
    }

    /// The value: a [`Sci`] of k digits with no radius, or the fraction that a constant is.
    ///
    /// # Errors
    /// If this is out of range.
    pub fn value(&self) -> Result<Number> {
        match &self.0 {
            State::Constant(x) => Ok(Number::Rat(x.clone()).simplify()),
            State::Stored(x, _) if x.is_zero() => Ok(Sci::ZERO.into()),
            State::Stored(x, machine) => Ok(x.clone().with_precision(machine.digits()).into()),
            State::OutOfRange => Err(range_error()),
        }
    }

    /// One of the four operations, with an error for a zero divisor or a result out of range.
    fn apply(&self, operator: Operator, other: &Self) -> Result<Self> {
        if let (State::Constant(a), State::Constant(b)) = (&self.0, &other.0) {
            return Ok(Self(State::Constant(operator.apply(a, b)?)));
        }
        let machine = self.machine_beside(other).ok_or_else(range_error)?;
        let (a, b) = (self.operand(machine)?, other.operand(machine)?);
        Ok(machine.holding(machine.operate(&a, operator, &b)?))
    }

    fn machine_beside(&self, other: &Self) -> Option<Machine> {
        self.machine().into_iter().chain(other.machine()).min_by_key(Machine::digits)
    }

    fn operand(&self, machine: Machine) -> Result<Sci> {
        match &self.0 {
            State::Constant(x) => machine.quotient(x.numer(), x.denom(), 0),
            State::Stored(x, _) => machine.shorten(x.coefficient(), x.exponent()),
            State::OutOfRange => Err(range_error()),
        }
    }

    fn or_out_of_range(&self, operator: Operator, other: &Self) -> Self {
        match self.apply(operator, other) {
            Err(error) if error == range_error() => Self(State::OutOfRange),
            result => or_panic(result),
        }
    }
}

closed!([] Add::add, AddAssign::add_assign for Digits = |a, b| a.or_out_of_range(Operator::Add, b));
closed!([] Sub::sub, SubAssign::sub_assign for Digits =
    |a, b| a.or_out_of_range(Operator::Subtract, b));
closed!([] Mul::mul, MulAssign::mul_assign for Digits =
    |a, b| a.or_out_of_range(Operator::Multiply, b));
closed!([] Div::div, DivAssign::div_assign for Digits =
    |a, b| a.or_out_of_range(Operator::Divide, b));
derived!([] Digits);

impl Neg for Digits {
    type Output = Self;

    fn neg(self) -> Self {
        Self(match self.0 {
            State::Constant(x) => State::Constant(-x),
            State::Stored(x, machine) => State::Stored(-x, machine),
            State::OutOfRange => State::OutOfRange,
        })
    }
}

impl Zero for Digits {
    fn zero() -> Self {
        Self::from_rat(&Rat::ZERO)
    }

    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }
}

impl One for Digits {
    fn one() -> Self {
        Self::from_rat(&Rat::ONE)
    }
}

impl Num for Digits {
    by_reference!();

    fn from_int(value: &Int) -> Self {
        Self(State::Constant(value.clone().into()))
    }

    fn checked_add(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Add, other)
    }

    fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Subtract, other)
    }

    fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Multiply, other)
    }

    fn to_number(&self) -> Option<Number> {
        Some(self.value().unwrap_or_else(|_| f64::NAN.into()))
    }
}

impl Field for Digits {
    fn checked_div(&self, divisor: &Self) -> Result<Self> {
        self.apply(Operator::Divide, divisor)
    }

    fn from_rat(value: &Rat) -> Self {
        Self(State::Constant(value.clone()))
    }
}

impl Ordered for Digits {}

impl PartialEq for Digits {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Digits {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (&self.0, &other.0) {
            (State::OutOfRange, _) | (_, State::OutOfRange) => None,
            (State::Constant(a), State::Constant(b)) => Some(a.cmp(b)),
            (State::Stored(a, _), State::Stored(b, _)) => Some(a.cmp(b)),
            (State::Stored(a, _), State::Constant(b)) => Some(a.cmp_rat(b)),
            (State::Constant(a), State::Stored(b, _)) => Some(b.cmp_rat(a).reverse()),
        }
    }
}

/// All k digits, as a [`Sci`] prints them.
impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value() {
            Ok(value) => value.fmt(f),
            Err(_) => f.pad("out of range"),
        }
    }
}

#[cfg(test)]
mod tests;
