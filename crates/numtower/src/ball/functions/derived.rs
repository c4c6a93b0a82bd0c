//! The functions that are formulas in the others, each in a form that does not cancel near zero.

use super::GUARD;
use crate::ball::RealBall;

impl RealBall {
    /// `(1 − x, 1 + x)`.
    fn beside_one(&self, bits: i64) -> (Self, Self) {
        (Self::from(1).sub(self, bits), Self::from(1).add(self, bits))
    }

    /// asin x = 2·atan(x / (1 + √(1 − x²))).
    pub fn asin(&self, bits: i64) -> Option<Self> {
        let bits = bits + GUARD;
        let (below, above) = self.beside_one(bits);
        let cosine = below.mul(&above, bits).sqrt(bits)?;
        Some(self.div(&cosine.add(&1.into(), bits), bits)?.atan(bits)?.shifted(1))
    }

    /// acos x = 2·atan √((1 − x)/(1 + x)), for x > −1.
    pub fn acos(&self, bits: i64) -> Option<Self> {
        let bits = bits + GUARD;
        let (below, above) = self.beside_one(bits);
        Some(below.div(&above, bits)?.sqrt(bits)?.atan(bits)?.shifted(1))
    }

    /// An odd function, from its formula for x ≥ 0. Each formula holds for negative x too.
    fn odd(&self, formula: impl FnOnce(Self) -> Option<Self>) -> Option<Self> {
        Some(formula(self.abs())?.negated_if(self.is_negative()))
    }

    /// With t = eˣ − 1, sinh x = (t + t/(t + 1))/2.
    pub fn sinh(&self, bits: i64) -> Option<Self> {
        let bits = bits + GUARD;
        self.odd(|x| {
            let t = x.expm1(bits)?;
            Some(t.add(&t.div(&t.add(&1.into(), bits), bits)?, bits).shifted(-1))
        })
    }

    /// cosh x = (eˣ + 1/eˣ)/2.
    pub fn cosh(&self, bits: i64) -> Option<Self> {
        let bits = bits + GUARD;
        let rising = self.exp(bits)?;
        Some(rising.add(&Self::from(1).div(&rising, bits)?, bits).shifted(-1))
    }

    /// With t = e²ˣ − 1, tanh x = t/(t + 2).
    pub fn tanh(&self, bits: i64) -> Option<Self> {
        let bits = bits + GUARD;
        self.odd(|x| {
            let t = x.shifted(1).expm1(bits)?;
            t.div(&t.add(&2.into(), bits), bits)
        })
    }

    /// asinh x = ln(1 + x + x²/(1 + √(1 + x²))).
    pub fn asinh(&self, bits: i64) -> Option<Self> {
        let (bits, one) = (bits + GUARD, Self::from(1));
        self.odd(|x| {
            let square = x.mul(&x, bits);
            let root = square.add(&one, bits).sqrt(bits)?;
            x.add(&square.div(&root.add(&one, bits), bits)?, bits).log1p(bits)
        })
    }

    /// With t = x − 1, acosh x = ln(1 + t + √(t·(x + 1))).
    pub fn acosh(&self, bits: i64) -> Option<Self> {
        let bits = bits + GUARD;
        let (below, above) = self.beside_one(bits);
        let t = below.negated_if(true);
        t.add(&t.mul(&above, bits).sqrt(bits)?, bits).log1p(bits)
    }

    /// atanh x = ln(1 + 2x/(1 − x))/2.
    pub fn atanh(&self, bits: i64) -> Option<Self> {
        let bits = bits + GUARD;
        self.odd(|x| Some(x.div(&x.beside_one(bits).0, bits)?.shifted(1).log1p(bits)?.shifted(-1)))
    }
}
