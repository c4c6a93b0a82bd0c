//! The four operations on `Number`, under limits.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Neg;

use num_traits::Zero;

use super::{Number, Operator};
use crate::operators::{closed, derived};
use crate::{Complex, Error, Int, Limits, Num, Ordered, Promote, Rat, Result, Sci, Tower};

closed!([] Add::add, AddAssign::add_assign for Number = |a, b| Operator::Add.or_nan(a, b));
closed!([] Sub::sub, SubAssign::sub_assign for Number = |a, b| Operator::Subtract.or_nan(a, b));
closed!([] Mul::mul, MulAssign::mul_assign for Number = |a, b| Operator::Multiply.or_nan(a, b));
closed!([] Div::div, DivAssign::div_assign for Number = |a, b| Operator::Divide.or_nan(a, b));
derived!([] Number);

impl Operator {
    fn or_nan(self, a: &Number, b: &Number) -> Number {
        Number::or_nan(a.apply(self, b, &Limits::new()), self.symbol(), &[a, b])
    }
}

impl Neg for Number {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Int(x) => Self::Int(-x),
            Self::Rat(x) => Self::Rat(-x),
            Self::Sci(x) => Self::Sci(-x),
            Self::Float(x) => Self::Float(-x),
            Self::Complex(z) => Self::Complex(Box::new(-*z)),
            Self::Infinity => Self::NegInfinity,
            Self::NegInfinity => Self::Infinity,
            nan @ Self::NaN(_) => nan,
        }
    }
}

/// The four operations on a real type, without a panic and within limits.
trait Checked: Num {
    fn checked(&self, operator: Operator, other: &Self, limits: &Limits) -> Result<Number>;
}

impl Checked for Int {
    fn checked(&self, operator: Operator, other: &Self, limits: &Limits) -> Result<Number> {
        Ok(match operator {
            Operator::Add => (self + other).into(),
            Operator::Subtract => (self - other).into(),
            Operator::Multiply => {
                check_product(self, other, limits)?;
                (self * other).into()
            }
            Operator::Divide => self.checked_div(other)?.into(),
        })
    }
}

fn check_product(a: &Int, b: &Int, limits: &Limits) -> Result<()> {
    if (a.bit_length() + b.bit_length()) / 3 < limits.exact_digits() {
        return Ok(());
    }
    limits.check_exact_digits(a.log10() + b.log10())
}

impl Checked for Rat {
    fn checked(&self, operator: Operator, other: &Self, limits: &Limits) -> Result<Number> {
        let (a, b, c, d) = (self.numer(), self.denom(), other.numer(), other.denom());
        let products = match operator {
            Operator::Add | Operator::Subtract if b == d => &[][..],
            Operator::Add | Operator::Subtract => &[(a, d), (b, c), (b, d)],
            Operator::Multiply => &[(a, c), (b, d)],
            Operator::Divide => &[(a, d), (b, c)],
        };
        products.iter().try_for_each(|(x, y)| check_product(x, y, limits))?;
        operator.apply(self, other).map(Number::Rat)
    }
}

impl Checked for Sci {
    fn checked(&self, operator: Operator, other: &Self, limits: &Limits) -> Result<Number> {
        if operator == Operator::Multiply && self.precision().or(other.precision()).is_none() {
            check_product(self.coefficient(), other.coefficient(), limits)?;
        }
        // A sum with a long exact term has more digits than its operands. Some more are harmless.
        match operator.apply(self, other)? {
            long if long.precision() > Some(limits.precision().saturating_mul(2)) => {
                limits.check_precision(long.precision().unwrap_or(0) as f64).map(|()| long.into())
            }
            result => Ok(result.into()),
        }
    }
}

impl Checked for f64 {
    fn checked(&self, operator: Operator, other: &Self, _: &Limits) -> Result<Number> {
        match operator.apply(self, other)? {
            result if result.is_nan() => Err(no_value(self, operator, other)),
            result => Ok(result.into()),
        }
    }
}

fn no_value(a: &impl Num, operator: Operator, b: &impl Num) -> Error {
    Error::undefined(format!("{a} {} {b} has no value", operator.symbol()))
}

fn promoted<A, B>(a: &A, operator: Operator, b: &B, limits: &Limits) -> Result<Number>
where
    A: Promote<B, Output: Checked>,
    B: Clone,
{
    let (a, b) = a.clone().promote_pair(b.clone());
    a.checked(operator, &b, limits)
}

impl Number {
    /// One of the four operations under the given limits.
    ///
    /// # Errors
    /// If an operand is a NaN, the operation has no value, or a limit would be passed.
    pub fn apply(&self, operator: Operator, other: &Self, limits: &Limits) -> Result<Self> {
        macro_rules! with_each {
            ($a:expr) => {
                match other {
                    Self::Int(b) => promoted($a, operator, b, limits),
                    Self::Rat(b) => promoted($a, operator, b, limits),
                    Self::Sci(b) => promoted($a, operator, b, limits),
                    Self::Float(b) => promoted($a, operator, b, limits),
                    _ => self.apply_beyond_reals(operator, other, limits),
                }
            };
        }
        match (self, other) {
            (Self::Int(a), Self::Int(b)) => a.checked(operator, b, limits),
            (Self::Rat(a), Self::Rat(b)) => a.checked(operator, b, limits),
            (Self::Sci(a), Self::Sci(b)) => a.checked(operator, b, limits),
            (Self::Int(a), _) => with_each!(a),
            (Self::Rat(a), _) => with_each!(a),
            (Self::Sci(a), _) => with_each!(a),
            (Self::Float(a), _) => with_each!(a),
            _ => self.apply_beyond_reals(operator, other, limits),
        }
    }

    fn apply_beyond_reals(
        &self,
        operator: Operator,
        other: &Self,
        limits: &Limits,
    ) -> Result<Self> {
        if let (Self::NaN(nan), _) | (_, Self::NaN(nan)) = (self, other) {
            return Err(nan.error().clone());
        }
        if !self.is_finite() || !other.is_finite() {
            return self.apply_to_infinity(operator, other);
        }
        let (a, b) = (self.clone().into_parts(), other.clone().into_parts());
        if matches!(a.re, Self::Float(_)) || matches!(b.re, Self::Float(_)) {
            let (a, b) = (a.try_map(f64::from_number)?, b.try_map(f64::from_number)?);
            return Self::from(operator.apply(&a, &b)?).into_result();
        }
        // An exact zero takes no part, so that it does not make a fraction beside it a decimal.
        let part = |x: &Self, operator, y: &Self| match operator {
            Operator::Multiply if x.is_zero() || y.is_zero() => Ok(Self::zero()),
            _ => x.apply(operator, y, limits),
        };
        let product = |a: &Complex<Self>, b: &Complex<Self>| -> Result<Complex<Self>> {
            let times = |x, y| part(x, Operator::Multiply, y);
            Ok(Complex::new(
                part(&times(&a.re, &b.re)?, Operator::Subtract, &times(&a.im, &b.im)?)?,
                part(&times(&a.re, &b.im)?, Operator::Add, &times(&a.im, &b.re)?)?,
            ))
        };
        let Complex { re, im } = match operator {
            Operator::Add | Operator::Subtract => {
                Complex::new(part(&a.re, operator, &b.re)?, part(&a.im, operator, &b.im)?)
            }
            Operator::Multiply => product(&a, &b)?,
            Operator::Divide if b.is_real() => a.try_map(|x| part(&x, operator, &b.re))?,
            Operator::Divide if b.re.is_zero() => {
                Complex::new(a.im, -a.re).try_map(|x| part(&x, operator, &b.im))?
            }
            Operator::Divide => {
                let size = product(&b, &b.conj())?.re;
                product(&a, &b.conj())?.try_map(|x| part(&x, operator, &size))?
            }
        };
        Ok(Self::complex(re, im))
    }

    /// Beside an infinity only the sign of a finite number matters, so floats can stand in.
    fn apply_to_infinity(&self, operator: Operator, other: &Self) -> Result<Self> {
        let additive = matches!(operator, Operator::Add | Operator::Subtract);
        let stand_in = |x: &Self, sign_matters: bool| match x {
            Self::Infinity => Ok(f64::INFINITY),
            Self::NegInfinity => Ok(f64::NEG_INFINITY),
            _ if !x.is_real() => Err(no_value(self, operator, other)),
            _ if !sign_matters => Ok(1.0),
            _ => x.certain_sign().map(f64::from).ok_or_else(|| {
                Error::undecided(
                    "the sign of the number beside an infinity is open: it may be zero",
                )
            }),
        };
        let a = stand_in(self, operator == Operator::Multiply)?;
        match operator.apply(&a, &stand_in(other, !additive)?)? {
            0.0 => Ok(Self::zero()),
            result if result.is_nan() => Err(no_value(self, operator, other)),
            result => Ok(result.into()),
        }
    }
}
