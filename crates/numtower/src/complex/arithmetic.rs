//! The four operations on complex numbers.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Neg;

use super::Complex;
use crate::error::or_panic;
use crate::operators::{binary, closed, derived};
use crate::{Error, Field, Int, Num, Rat, Result};

closed!([T: Num] Add::add, AddAssign::add_assign for Complex<T> =
    |a, b| Complex::new(a.re.add_ref(&b.re), a.im.add_ref(&b.im)));
closed!([T: Num] Sub::sub, SubAssign::sub_assign for Complex<T> =
    |a, b| Complex::new(a.re.sub_ref(&b.re), a.im.sub_ref(&b.im)));
closed!([T: Num] Mul::mul, MulAssign::mul_assign for Complex<T> = product);
closed!([T: Field] Div::div, DivAssign::div_assign for Complex<T> = quotient);
binary!([] Div::div(Complex<Int>, Complex<Int>) -> Complex<Rat> =
    |a, b| a.clone().map(Rat::from) / b.clone().map(Rat::from));
derived!([T: Num] Complex<T>);

impl<T: Num> Neg for Complex<T> {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(|part| -part)
    }
}

#[inline]
fn product<T: Num>(a: &Complex<T>, b: &Complex<T>) -> Complex<T> {
    Complex::new(
        a.re.mul_ref(&b.re) - a.im.mul_ref(&b.im),
        a.re.mul_ref(&b.im) + a.im.mul_ref(&b.re),
    )
}

/// A real divisor goes to the parts' own `/`, so that floats and `Number` do not panic on zero.
fn quotient<T: Field>(a: &Complex<T>, b: &Complex<T>) -> Complex<T> {
    if b.is_real() { a.clone().map(|part| part / &b.re) } else { or_panic(a.checked_div(b)) }
}

impl<T: Field> Field for Complex<T> {
    fn checked_div(&self, divisor: &Self) -> Result<Self> {
        if divisor.is_real() {
            return self.as_ref().try_map(|part| part.checked_div(&divisor.re));
        }
        if divisor.re.is_zero() {
            let turned = Self::new(self.im.clone(), -self.re.clone());
            return turned.try_map(|part| part.checked_div(&divisor.im));
        }
        if let Some(quotient) = T::complex_quotient(self, divisor) {
            return Ok(quotient);
        }
        if divisor.may_be_zero() {
            return Err(Error::undecided("the divisor may be zero: its radius reaches it"));
        }
        let square = |part: &T| part.checked_mul(part);
        let size = square(&divisor.re)?.checked_add(&square(&divisor.im)?)?;
        self.checked_mul(&divisor.conj())?.try_map(|part| part.checked_div(&size))
    }

    fn checked_powi(&self, exponent: i64) -> Result<Self> {
        if exponent == 0 {
            return Ok(T::one().into());
        }
        let power = crate::try_power(self, &[exponent.unsigned_abs()], Self::checked_mul)?;
        if exponent < 0 { power.inv() } else { Ok(power) }
    }

    fn from_rat(value: &Rat) -> Self {
        T::from_rat(value).into()
    }

    fn mul_rat(&self, factor: &Rat) -> Self {
        self.as_ref().map(|part| part.mul_rat(factor))
    }

    fn add_rat(&self, term: &Rat) -> Self {
        Self::new(self.re.add_rat(term), self.im.clone())
    }
}

/// The school formula where no product can overflow or underflow, and exact fractions elsewhere.
pub(crate) fn float_quotient(a: Complex<f64>, b: Complex<f64>) -> Complex<f64> {
    let moderate = |x: f64| x == 0.0 || (1e-150..1e150).contains(&x.abs());
    if ![a.re, a.im, b.re, b.im].into_iter().all(moderate) {
        match (a.try_map(Rat::try_from), b.try_map(Rat::try_from)) {
            (Ok(a), Ok(b)) => return (a / b).map(|part| part.to_f64()),
            (Ok(_), Err(_)) if !b.re.is_nan() && !b.im.is_nan() => return Complex::new(0.0, 0.0),
            _ => {}
        }
    }
    let size = b.re * b.re + b.im * b.im;
    (a * b.conj()).map(|part| part / size)
}
