//! Roots and general powers, exact where the result is.

use super::Functions;
use crate::{Complex, Elementary, Error, Num, Number, One, Ordered, Rat, Result, Zero};

/// A fractional power is a root raised to the numerator, while that loses only a few guard digits.
const HIGHEST_NUMERATOR: i64 = 1000;

impl Functions<'_> {
    /// The real root where there is one, and otherwise the principal one.
    pub(super) fn root(self, x: &Number, n: u64) -> Result<Number> {
        match x {
            _ if n == 0 => Err(Error::undefined("there is no zeroth root")),
            Number::NegInfinity if n.is_multiple_of(2) => {
                Err(Error::undefined("-inf has no root of even order"))
            }
            _ if n == 1 || !x.is_finite() => Ok(x.clone()),
            _ => match self.exact_root(x, n) {
                Some(root) => Ok(root),
                None => {
                    self.in_static_types([x], |[z]| rounded_root(&z, n), |[z]| rounded_root(&z, n))
                }
            },
        }
    }

    fn exact_root(self, x: &Number, n: u64) -> Option<Number> {
        let Complex { re, im } = x.is_rational().then(|| x.to_complex_rat(self.limits))?.ok()?;
        if im.is_zero() && (n % 2 == 1 || !re.is_negative()) {
            return re.exact_root(n).map(Number::from);
        }
        if n != 2 {
            return None;
        }
        // √z = √((|z| + re)/2) ± i·√((|z| − re)/2).
        let size = (re.pow(2) + im.pow(2)).exact_root(2)?;
        let part = |twice_square: Rat| (twice_square / 2).exact_root(2);
        let (along, across) = (part(&size + &re)?, part(size - re)?);
        Some(Number::complex(along, if im.is_negative() { -across } else { across }))
    }

    pub(super) fn power(self, base: &Number, exponent: &Number) -> Result<Number> {
        match exponent {
            Number::Int(whole) => return base.integer_power(whole, self.limits),
            _ if base.is_rational() && base.is_one() && exponent.is_finite() => {
                return Ok(base.clone());
            }
            Number::Rat(fraction) if !base.is_float() || base.is_real() => {
                if let Some(power) = self.fractional_power(base, fraction)? {
                    return Ok(power);
                }
            }
            _ => {}
        }
        self.in_static_types(
            [base, exponent],
            |[a, b]| rounded_power(&a, &b),
            |[a, b]| rounded_power(&a, &b),
        )
    }

    fn fractional_power(self, base: &Number, exponent: &Rat) -> Result<Option<Number>> {
        let (numer, denom) = (exponent.numer(), exponent.denom());
        if base.is_real() && base.certain_sign() == Some(-1) && denom.is_odd() {
            let power = self.power(&-base, &exponent.clone().into())?;
            return Ok(Some(if numer.is_odd() { -power } else { power }));
        }
        let Some(order) = denom.to_u64() else { return Ok(None) };
        let root = match self.exact_root(base, order) {
            Some(root) => root.simplify(),
            None if base.is_float() && !numer.is_one() => return Ok(None),
            None if numer.abs() > HIGHEST_NUMERATOR => return Ok(None),
            None => self.root(base, order)?.simplify(),
        };
        root.integer_power(numer, self.limits).map(Some)
    }
}

fn rounded_root<T: Elementary + Ordered>(z: &Complex<T>, n: u64) -> Result<Complex<T>>
where
    Complex<T>: Elementary,
{
    if z.is_real() && (n % 2 == 1 || z.re.certain_sign() >= Some(0)) {
        return z.re.nth_root(n).map(Complex::from);
    }
    z.nth_root(n)
}

fn rounded_power<T: Elementary + Ordered>(
    base: &Complex<T>,
    exponent: &Complex<T>,
) -> Result<Complex<T>>
where
    Complex<T>: Elementary,
{
    if base.is_real() && exponent.is_real() && base.re.certain_sign() != Some(-1) {
        return base.re.power(&exponent.re).map(Complex::from);
    }
    if base.is_zero() && exponent.re.certain_sign() != Some(1) {
        return Err(Error::undefined("zero has no power whose real part may be zero or negative"));
    }
    base.power(exponent)
}
