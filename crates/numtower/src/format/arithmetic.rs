//! The four operations on the values of one format, with the special cases of IEEE 754.

use super::Format;
use crate::{Error, Int, Operator, Result};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value {
    Zero {
        negative: bool,
    },
    /// `mantissa · base^exponent`. The mantissa has all of the format's digits, unless the number is
    /// subnormal, so each number has one form.
    Finite {
        mantissa: Int,
        exponent: i64,
    },
    Infinite {
        negative: bool,
    },
    NaN,
}

use Value::{Finite, Infinite, NaN, Zero};

impl Value {
    pub fn is_negative(&self) -> bool {
        match self {
            Zero { negative } | Infinite { negative } => *negative,
            Finite { mantissa, .. } => mantissa.is_negative(),
            NaN => false,
        }
    }
}

impl Format {
    pub(super) fn negated(&self, value: &Value) -> Value {
        match value {
            Zero { negative } => self.zero(!negative),
            Finite { mantissa, exponent } => Finite { mantissa: -mantissa, exponent: *exponent },
            Infinite { negative } => Infinite { negative: !negative },
            NaN => NaN,
        }
    }

    pub(super) fn operate(&self, a: &Value, operator: Operator, b: &Value) -> Result<Value> {
        use Operator::{Add, Divide, Multiply, Subtract};
        let negative = a.is_negative() != b.is_negative();
        Ok(match (a, operator, b) {
            (NaN, ..) | (.., NaN) => NaN,
            (_, Subtract, _) => return self.operate(a, Add, &self.negated(b)),
            (Finite { mantissa: m, exponent: e }, _, Finite { mantissa: n, exponent: f }) => {
                return match operator {
                    Multiply => self.round(&(m * n), &Int::ONE, e + f),
                    Divide => self.round(&m.abs().negated_if(negative), &n.abs(), e - f),
                    _ => self.sum((m, *e), (n, *f)),
                };
            }
            (Infinite { .. }, Add, Infinite { .. }) if negative => NaN,
            (Zero { .. }, Add, Zero { .. }) if negative => self.cancelled(),
            (Infinite { .. }, Add, _) | (_, Add, Zero { .. }) => a.clone(),
            (_, Add, _) => b.clone(),
            (_, Divide, Zero { .. }) if self.exponents.is_none() => {
                return Err(Error::division_by_zero());
            }
            (Zero { .. }, Multiply, Infinite { .. })
            | (Infinite { .. }, Multiply, Zero { .. })
            | (Zero { .. }, Divide, Zero { .. })
            | (Infinite { .. }, Divide, Infinite { .. }) => NaN,
            (Infinite { .. }, ..) | (_, Multiply, Infinite { .. }) | (_, Divide, Zero { .. }) => {
                Infinite { negative }
            }
            _ => self.zero(negative),
        })
    }

    /// Of a term far below the other's last digit only the sign matters, so a nearer one stands in
    /// for it and no cost depends on the exponents.
    fn sum(&self, a: (&Int, i64), b: (&Int, i64)) -> Result<Value> {
        let (large, small) = if a.1 >= b.1 { (a, b) } else { (b, a) };
        match u64::try_from(large.1 - small.1) {
            Ok(gap) if gap <= self.digits + 4 => match self.shifted(large.0, gap) + small.0 {
                total if total.is_zero() => Ok(self.cancelled()),
                total => self.round(&total, &Int::ONE, small.1),
            },
            _ => self.nudged(large.0, large.1, small.0.sign()),
        }
    }

    /// `mantissa · base^exponent`, which fits the format's digits, plus a value of this sign that
    /// is far below the last of them.
    pub(super) fn nudged(&self, mantissa: &Int, exponent: i64, sign: i32) -> Result<Value> {
        let places = self.digits + 4 - self.length(mantissa) as u64;
        self.round(&(self.shifted(mantissa, places) + sign), &Int::ONE, exponent - places as i64)
    }
}
