//! Correctly rounded functions, by Ziv's strategy: the precision is raised until both ends of the
//! result's ball round alike.
//!
//! That never happens for a true value that lies on a boundary of rounding. Such a value is rational,
//! and the rational values of these functions are known, so they are found first, exactly.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use num_traits::{One, Zero};

use super::Value::{self, Finite, Infinite, NaN};
use super::{Float, Format};
use crate::certify::{Decision, Refinement};
use crate::expr::Function;
use crate::{Context, Elementary, Error, ErrorKind, Field, Int, Num, Number, Rat, Result, Sci};

impl Format {
    /// The rounded value of what `ball` computes to a given number of digits.
    fn settle(&self, ball: impl Fn(u64) -> Result<Sci>) -> Result<Float> {
        let digits = self.decimal_digits();
        let context = Context::new().working_at(4 * digits + 20_000);
        let decision =
            Refinement::new(digits, &context).starting_at(digits + 5).until(|working| {
                let (low, high) = ball(working)?.ends()?;
                let stored = self.round_decimal(&low)?;
                let is_decided = stored == self.round_decimal(&high)?;
                Ok::<_, Error>(Decision::new(stored, is_decided))
            })?;
        match decision {
            Decision::Decided(stored) => Ok(self.holding(stored)),
            Decision::Undecided(_) => Err(Error::undecided("the last digit cannot be decided")),
        }
    }

    /// An argument, with as many more digits as it has before the point if it must be rounded.
    fn argument(&self, x: &Value, working: u64) -> Sci {
        self.decimal(x, working + self.size(x).clamp(0.0, 1e6) as u64).with_precision(working)
    }

    /// log10 of the magnitude.
    fn size(&self, x: &Value) -> f64 {
        match x {
            Finite { mantissa, exponent } => {
                mantissa.log10() + *exponent as f64 * f64::from(self.base).log10()
            }
            Value::Zero { .. } => f64::NEG_INFINITY,
            _ => f64::INFINITY,
        }
    }

    /// NaN where the format has one, and otherwise the error.
    fn invalid(&self, error: Error) -> Result<Float> {
        match (self.exponents, error.kind()) {
            (Some(_), ErrorKind::Undefined) => Ok(self.holding(NaN)),
            _ => Err(error),
        }
    }

    /// The value at a pole, at an end of the line, or where it differs from x, 1 or -1 by far less
    /// than the last digit. A ball would need as many digits as that difference has zeros.
    fn limiting_value(&self, function: Function, x: &Value) -> Option<Result<Value>> {
        use Function::*;
        let (negative, size) = (x.is_negative(), self.size(x));
        let (sign, is_ieee) = (if negative { -1 } else { 1 }, self.exponents.is_some());
        let is_tiny = size < -self.worth() - 8.0;
        // Past this size, e^−|x| is far below the last digit of 1.
        let far = (3.0 * self.worth() + 20.0).log10();
        let is_unit =
            || size.abs() < 1.0 && self.holding(x.clone()).to_rat().is_ok_and(|x| x.abs().is_one());
        let whole = |n: i32| Some(self.round(&n.into(), &Int::ONE, 0));
        let special = |value: Value| Some(Ok(value));
        match (function, x) {
            (_, NaN) => special(NaN),
            (Expm1 | Log1p | Erf, Value::Zero { .. })
            | (Expm1 | Log1p | Gamma, Infinite { negative: false }) => special(x.clone()),
            (Expm1 | Erf, Infinite { .. }) => whole(sign),
            (Gamma, Value::Zero { .. }) if is_ieee => special(Infinite { negative }),
            (Gamma, Finite { .. }) => self.gamma(x),
            (Log1p, Finite { .. }) if is_ieee && negative && is_unit() => {
                special(Infinite { negative })
            }
            (Expm1 | Log1p, Finite { mantissa, exponent }) if is_tiny => {
                Some(self.nudged(mantissa, *exponent, if function == Expm1 { 1 } else { -1 }))
            }
            (Expm1, _) if negative && size > far => Some(self.nudged(&sign.into(), 0, 1)),
            (Erf, _) if size > far / 2.0 => Some(self.nudged(&sign.into(), 0, -sign)),
            (Exp | Cos | Cosh, Value::Zero { .. }) => whole(1),
            (Ln | Log10, Value::Zero { .. }) if is_ieee => special(Infinite { negative: true }),
            (Sin | Tan | Asin | Atan | Sinh | Tanh | Asinh | Atanh, Value::Zero { .. })
            | (Sinh | Asinh, Infinite { .. })
            | (Exp | Ln | Log10 | Acosh, Infinite { negative: false }) => special(x.clone()),
            (Exp, Infinite { .. }) => whole(0),
            (Cosh, Infinite { .. }) => special(Infinite { negative: false }),
            (Tanh, Infinite { .. }) => whole(sign),
            (Atan, Infinite { .. }) => None,
            (_, Infinite { .. }) => special(NaN),
            (Atanh, _) if is_ieee && is_unit() => special(Infinite { negative }),
            (Exp, _) if is_tiny => Some(self.nudged(&Int::ONE, 0, sign)),
            (Cos, _) if is_tiny => Some(self.nudged(&Int::ONE, 0, -1)),
            (Cosh, _) if is_tiny => Some(self.nudged(&Int::ONE, 0, 1)),
            (Sin | Atan | Tanh | Asinh, Finite { mantissa, exponent }) if is_tiny => {
                Some(self.nudged(mantissa, *exponent, -sign))
            }
            (Tan | Asin | Sinh | Atanh, Finite { mantissa, exponent }) if is_tiny => {
                Some(self.nudged(mantissa, *exponent, sign))
            }
            (Tanh, _) if size > far => Some(self.nudged(&sign.into(), 0, -sign)),
            (Expm1, _) if negative => None,
            (Exp | Expm1 | Sinh | Cosh, _) => {
                let growth = 10f64.powf(size.min(30.0)) * std::f64::consts::LOG10_E;
                let growth = if function == Exp && negative { -growth } else { growth };
                self.beyond_range(function == Sinh && negative, growth)
            }
            _ => None,
        }
    }

    /// Γ(x) where it is a short factorial, has a pole, or is out of range by Stirling's formula.
    fn gamma(&self, x: &Value) -> Option<Result<Value>> {
        let size = self.size(x).min(30.0);
        let growth = 10f64.powf(size) * (size - std::f64::consts::LOG10_E);
        let exact = self.holding(x.clone()).to_rat().ok()?;
        match exact.is_integer().then(|| exact.numer().to_u64()) {
            Some(_) if x.is_negative() => self.exponents.map(|_| Ok(NaN)),
            Some(Some(n)) if growth < 3.0 * self.worth() + 1000.0 => {
                Some(self.round(&Int::factorial(n - 1), &Int::ONE, 0))
            }
            _ if size < 4.0 => None,
            _ if x.is_negative() => {
                self.beyond_range(exact.floor().is_odd(), self.worth() - growth)
            }
            _ => self.beyond_range(false, growth),
        }
    }
}

impl Float {
    fn function(&self, function: Function) -> Result<Self> {
        let format = self.format_beside(self);
        let x = self.operand(format)?;
        if let Some(value) = format.limiting_value(function, &x) {
            return Ok(format.holding(value?));
        }
        let ball = |working| match *x {
            Infinite { negative } => Ok(Sci::pi(working) / if negative { -2 } else { 2 }),
            _ => function.on_elementary(&format.argument(&x, working)).expect("it is elementary"),
        };
        format.settle(ball).or_else(|error| format.invalid(error))
    }

    /// The power, rounded once. An odd root of a negative number is real.
    pub(crate) fn rational_power(&self, exponent: &Rat) -> Result<Self> {
        let format = self.format_beside(self);
        let x = self.operand(format)?;
        let negative = x.is_negative() && exponent.numer().is_odd();
        let has_no_root = x.is_negative() && exponent.denom().is_even();
        let special = |is_infinite: bool, negative: bool| match is_infinite {
            true if format.exponents.is_none() => Err(Error::division_by_zero()),
            true => Ok(format.holding(Infinite { negative })),
            false => Ok(format.holding(format.zero(negative))),
        };
        let (mantissa, place) = match &*x {
            _ if exponent.is_zero() => return format.store(1),
            NaN => return Ok(format.holding(NaN)),
            Value::Zero { .. } => return special(exponent.is_negative(), negative && !has_no_root),
            Infinite { .. } => return special(!exponent.is_negative(), negative && !has_no_root),
            Finite { .. } if has_no_root => {
                return format
                    .invalid(Error::undefined(format!("this power has no real value at {self}")));
            }
            Finite { mantissa, exponent } => (mantissa.abs(), *exponent),
        };
        let magnitude = Finite { mantissa, exponent: place };
        let signed = |x: Number| if negative { -x } else { x };
        let logarithm = |working: u64| {
            let base = format.argument(&magnitude, working + 20);
            base.ln()?.mul_at(&exponent.to_sci(working + 20), working + 20)
        };
        let size = match format.size(&magnitude) {
            size if size.abs() > 0.01 => size * exponent.to_f64(),
            _ => logarithm(format.decimal_digits())?.to_f64() * std::f64::consts::LOG10_E,
        };
        if let Some(value) = format.beyond_range(negative, size) {
            return Ok(format.holding(value?));
        }
        // A rational power that is much longer than its size and the format's digits explain lies
        // on no boundary.
        let fraction = format.holding(magnitude.clone()).to_rat().ok();
        let root = fraction.and_then(|x| match exponent.denom().to_u64() {
            _ if x.is_one() => Some(x),
            order => x.exact_root(order?),
        });
        let longest = 4.0 * (size.abs() + format.worth()) + 1000.0;
        match (root, exponent.numer().to_i64()) {
            (Some(root), _) if root.is_one() => format.store(signed(1.into())),
            (Some(root), Some(n)) if root.length() * (n as f64).abs() <= longest.min(1e7) => {
                format.store(signed(root.checked_powi(n)?.into()))
            }
            _ => format.settle(|working| {
                let power = logarithm(working)?.exp()?;
                Ok(if negative { -power } else { power })
            }),
        }
    }

    /// The logarithm to any base, rounded once.
    pub(crate) fn logarithm(&self, base: &Self) -> Result<Self> {
        let format = self.format_beside(base);
        let (x, b) = (self.operand(format)?, base.operand(format)?);
        let is_usual = |x: &Value| matches!(x, Finite { mantissa, .. } if mantissa.is_positive());
        if !is_usual(&x) || !is_usual(&b) || self.is_one() || base.is_one() {
            return self.ln()?.checked_div(&base.ln()?);
        }
        let ball = |working| {
            format.argument(&x, working).ln()?.checked_div(&format.argument(&b, working).ln()?)
        };
        // A rational value p/q makes the base a q-th power, so q is no more than its length in bits.
        let rational = || {
            let [x, b] = [&x, &b].map(|x| format.holding((**x).clone()).to_rat().ok());
            let (x, b) = (x?, b?);
            let guess =
                ball(60).ok()?.value().ok()?.best_approximation(4 * b.length() as u64 + 4).ok()?;
            let (root, power) = (b.exact_root(guess.denom().to_u64()?)?, guess.numer().to_i64()?);
            let is_short = root.length() * (power as f64).abs() <= 2.0 * x.length() + 2.0;
            (is_short && root.checked_powi(power).ok()? == x).then_some(guess)
        };
        rational().map_or_else(|| format.settle(ball), |exact| format.store(exact))
    }

    /// The root, from the whole root of the mantissa with its digits extended.
    fn root(&self, order: u64) -> Result<Self> {
        let format = self.format_beside(self);
        let x = self.operand(format)?;
        let is_real = !x.is_negative() || order % 2 == 1;
        let (mantissa, exponent) = match &*x {
            _ if order == 0 => return Err(Error::undefined("there is no zeroth root")),
            Value::Zero { .. } | NaN => return Ok(format.holding(x.into_owned())),
            _ if !is_real => {
                let name = if order == 2 { "sqrt" } else { "an even root" };
                let message = format!("{name} has no real value at {self}");
                return format.invalid(Error::undefined(message));
            }
            Finite { mantissa, exponent }
                if order.saturating_mul(format.digits) <= 100_000 || order <= 3 =>
            {
                (mantissa, *exponent)
            }
            _ => return self.rational_power(&Rat::new(1, order)),
        };
        // With r the whole part of twice the root, the true root lies in [r/2, (r + 1)/2). No
        // boundary of rounding lies inside, so (2r + 1)/4 stands for it unless it is r/2.
        let least = order * (format.digits + 1);
        let places = least + (exponent - least as i64).rem_euclid(order as i64) as u64;
        let (root, rest) = (format.shifted(&mantissa.abs(), places) << order).root_rem(order);
        let quarters = ((root << 1) + i32::from(!rest.is_zero())).negated_if(x.is_negative());
        let exponent = (exponent - places as i64) / order as i64;
        Ok(format.holding(format.round(&quarters, &4.into(), exponent)?))
    }

    /// So much longer than `digits` that it is later rounded as the true value would be, short of a
    /// run of twenty zeros or nines.
    fn constant(digits: u64, value: impl Fn(u64) -> Result<Sci>) -> Result<Self> {
        let format = Format::decimal_rounding(digits.saturating_add(20));
        format.store(value(format.digits)?)
    }
}

macro_rules! functions {
    ($($name:ident $Function:ident)*) => {$(
        fn $name(&self) -> Result<Self> {
            self.function(Function::$Function)
        }
    )*};
}

/// A constant of generic code, which has no format, is taken at 32 digits.
impl Elementary for Float {
    functions!(exp Exp ln Ln sin Sin cos Cos tan Tan asin Asin acos Acos atan Atan);
    functions!(expm1 Expm1 log1p Log1p gamma Gamma erf Erf);
    functions!(sinh Sinh cosh Cosh tanh Tanh asinh Asinh acosh Acosh atanh Atanh);

    fn log10(&self) -> Result<Self> {
        let format = self.format_beside(self);
        let x = self.operand(format)?;
        let nearest = Int::from(format.size(&x).clamp(-1e16, 1e16).round() as i64);
        let power = Sci::exact(1, nearest.to_i64().unwrap_or(0));
        match format.decimal(&x, 1) {
            x if x.is_exact() && x == power => format.store(nearest),
            _ => self.function(Function::Log10),
        }
    }

    fn sqrt(&self) -> Result<Self> {
        self.root(2)
    }

    fn nth_root(&self, n: u64) -> Result<Self> {
        self.root(n)
    }

    fn pi(digits: u64) -> Self {
        Self::constant(digits, |digits| Ok(Sci::pi(digits))).expect("π is within range")
    }

    fn e(digits: u64) -> Result<Self> {
        Self::constant(digits, Sci::e)
    }

    fn power(&self, exponent: &Self) -> Result<Self> {
        let format = self.format_beside(exponent);
        let [x, y] = [self, exponent].map(|x| x.operand(format).map(|x| x.into_owned()));
        let (x, y) = (format.holding(x?), y?);
        let against_one = crate::Ordered::abs(&x).partial_cmp(&Self::one());
        match (&y, against_one) {
            (NaN, _) if x.is_one() => Ok(x),
            (NaN, _) | (Infinite { .. }, None) => Ok(format.holding(NaN)),
            (Infinite { negative }, Some(order)) => {
                format.store(match order.is_gt() != *negative {
                    _ if order.is_eq() => 1.into(),
                    true => Number::Infinity,
                    false => 0.into(),
                })
            }
            _ => match format.holding(y).to_rat()? {
                y if !y.is_integer()
                    && x < Self::zero()
                    && x.to_number().is_some_and(|x| x.is_finite()) =>
                {
                    format.invalid(Error::undefined(format!("this power has no real value at {x}")))
                }
                y => x.rational_power(&y),
            },
        }
    }
}
