//! `f64` as the top of the tower.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::LN_2;

use crate::{Complex, Elementary, Error, Field, Int, Num, Number, Ordered, Rat, Result, Sci};

/// The float nearest `(mantissa + f) · 2^exponent`, ties to even, where `f` lies strictly between
/// 0 and 1 if `inexact` and is 0 otherwise. The mantissa has at least 55 bits.
pub(crate) fn nearest(mantissa: u64, inexact: bool, exponent: i64) -> f64 {
    let length = i64::from(64 - mantissa.leading_zeros());
    let last_place = (exponent + length - 53).max(-1074);
    let dropped = last_place - exponent;
    if last_place > 971 {
        return f64::INFINITY;
    }
    if dropped > 64 {
        return 0.0;
    }
    let wide = u128::from(mantissa | u64::from(inexact));
    let (kept, rest, half) = ((wide >> dropped) as u64, wide % (1 << dropped), 1 << (dropped - 1));
    let rounded = kept + u64::from(rest > half || rest == half && kept % 2 == 1);
    // The hidden bit adds one to the exponent field, and a carry out of the mantissa one more.
    f64::from_bits((((last_place + 1074) as u64) << 52) + rounded)
}

/// The shortest text that reads back as the same float, with `E` when the point lies far off.
pub(crate) fn to_text(value: f64) -> String {
    if value == 0.0 || (1e-6..1e16).contains(&value.abs()) {
        let plain = value.to_string();
        if plain.contains('.') { plain } else { plain + ".0" }
    } else {
        let text = format!("{value:E}");
        if text.contains('.') { text } else { text.replace('E', ".0E") }
    }
}

impl Num for f64 {
    fn from_int(value: &Int) -> Self {
        value.to_f64()
    }

    #[inline]
    fn from_i64(value: i64) -> Self {
        value as f64
    }

    fn to_number(&self) -> Option<Number> {
        Some((*self).into())
    }

    fn holding(number: Number) -> Option<Result<Self>> {
        Some(crate::Tower::from_number(number))
    }
}

impl Field for f64 {
    fn complex_quotient(a: &Complex<Self>, b: &Complex<Self>) -> Option<Complex<Self>> {
        Some(crate::complex::float_quotient(*a, *b))
    }

    #[inline]
    fn checked_div(&self, divisor: &Self) -> Result<Self> {
        if *divisor == 0.0 { Err(Error::division_by_zero()) } else { Ok(self / divisor) }
    }

    fn from_rat(value: &Rat) -> Self {
        value.to_f64()
    }

    fn checked_powi(&self, exponent: i64) -> Result<Self> {
        if *self == 0.0 && exponent < 0 {
            return Err(Error::division_by_zero());
        }
        let magnitude = f64::abs(*self).powf(exponent as f64);
        Ok(if exponent % 2 == 0 { magnitude } else { magnitude.copysign(*self) })
    }
}

impl Ordered for f64 {
    #[inline]
    fn abs(&self) -> Self {
        f64::abs(*self)
    }
}

/// Past this, the square of a float may overflow, and 1 is nothing beside it.
const SQUARABLE: f64 = 1e150;

/// The standard library's inverse hyperbolic functions overflow for large arguments, or lose
/// digits at the ends of their domains.
pub(crate) fn asinh(x: f64) -> f64 {
    if x.abs() > SQUARABLE { (x.abs().ln() + LN_2).copysign(x) } else { x.asinh() }
}

fn acosh(x: f64) -> f64 {
    let excess = x - 1.0;
    if x > SQUARABLE { asinh(x) } else { (excess + (excess * (x + 1.0)).sqrt()).ln_1p() }
}

fn atanh(x: f64) -> f64 {
    x.abs().atanh().copysign(x)
}

/// The standard library has neither Γ nor erf. Thirty digits of them settle the nearest float, unless
/// they lie within 10⁻¹³ of a unit from a tie.
fn through_decimals(x: f64, function: fn(&Sci) -> Result<Sci>) -> f64 {
    let value = Sci::try_from(x).and_then(|x| function(&x.with_precision(30)));
    value.map_or(f64::NAN, |value| value.to_f64())
}

fn gamma(x: f64) -> f64 {
    if x > 172.0 { f64::INFINITY } else { through_decimals(x, Elementary::gamma) }
}

fn erf(x: f64) -> f64 {
    through_decimals(x.clamp(-10.0, 10.0), Elementary::erf)
}

fn within_domain(name: &str, argument: f64, inside: bool, value: f64) -> Result<f64> {
    if inside && !value.is_nan() {
        return Ok(value);
    }
    Err(Error::undefined(format!("{name} has no real value at {}", to_text(argument))))
}

macro_rules! functions {
    ($($name:ident = $function:expr, where $inside:expr;)*) => {$(
        fn $name(&self) -> Result<Self> {
            let inside: fn(f64) -> bool = $inside;
            within_domain(stringify!($name), *self, inside(*self), $function(*self))
        }
    )*};
}

/// An error stands where the standard library would give a NaN or hit a pole.
impl Elementary for f64 {
    functions! {
        sqrt = num_traits::Float::sqrt, where |_| true;
        exp = num_traits::Float::exp, where |_| true;
        expm1 = num_traits::Float::exp_m1, where |_| true;
        log1p = num_traits::Float::ln_1p, where |x| x > -1.0;
        gamma = gamma, where |x| x > 0.0 || x.fract() < 0.0;
        erf = erf, where |_| true;
        ln = num_traits::Float::ln, where |x| x > 0.0;
        log10 = num_traits::Float::log10, where |x| x > 0.0;
        sin = num_traits::Float::sin, where |_| true;
        cos = num_traits::Float::cos, where |_| true;
        tan = num_traits::Float::tan, where |_| true;
        asin = num_traits::Float::asin, where |_| true;
        acos = num_traits::Float::acos, where |_| true;
        atan = num_traits::Float::atan, where |_| true;
        sinh = num_traits::Float::sinh, where |_| true;
        cosh = num_traits::Float::cosh, where |_| true;
        tanh = num_traits::Float::tanh, where |_| true;
        asinh = asinh, where |_| true;
        acosh = acosh, where |x| x >= 1.0;
        atanh = atanh, where |x| x.abs() < 1.0;
    }

    fn pi(_digits: u64) -> Self {
        std::f64::consts::PI
    }

    fn nth_root(&self, n: u64) -> Result<Self> {
        let x = *self;
        let root = match n {
            2 => x.sqrt(),
            3 => x.cbrt(),
            _ => x.abs().powf(1.0 / n as f64).copysign(x),
        };
        within_domain("this root", x, n % 2 == 1 || n > 0 && x >= 0.0, root)
    }

    fn power(&self, exponent: &Self) -> Result<Self> {
        if *self == 0.0 && *exponent < 0.0 {
            return Err(Error::division_by_zero());
        }
        within_domain("this power", *self, true, self.powf(*exponent))
    }
}
