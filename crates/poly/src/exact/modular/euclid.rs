//! Greatest common divisors.

use super::arithmetic::trim;
use super::{Field, Image};
use crate::simd::vectorised;

impl Field {
    /// The monic greatest common divisor.
    pub(crate) fn gcd(self, a: &[f64], b: &[f64]) -> Image {
        self.monic(&self.last_remainder(a.to_vec(), b.to_vec()))
    }

    pub(crate) fn are_coprime(self, a: Image, b: Image) -> bool {
        self.last_remainder(a, b).len() == 1
    }

    /// Whether Euclid's algorithm ends within so many products of residues. No degree tells that
    /// beforehand: it is quick on a sparse polynomial and on a high power.
    pub(crate) fn is_gcd_within(self, mut a: Image, mut b: Image, mut products: f64) -> bool {
        vectorised(
            #[inline(always)]
            || {
                while let Some(&leading) = b.last() {
                    let inverse = self.inverse(leading);
                    while let Some(shift) = a.len().checked_sub(b.len()) {
                        products -= b.len() as f64;
                        if products < 0.0 {
                            return false;
                        }
                        let factor = self.times(a[a.len() - 1], inverse);
                        for (target, term) in a[shift..].iter_mut().zip(&b) {
                            *target = self.reduce(*target - factor * term);
                        }
                        trim(&mut a);
                    }
                    std::mem::swap(&mut a, &mut b);
                }
                true
            },
        )
    }

    fn last_remainder(self, a: Image, b: Image) -> Image {
        vectorised(
            #[inline(always)]
            || self.euclid(a, b),
        )
    }

    /// For coprime `a` and `b` of positive degree, the least `s` and `t` with `s·a + t·b = 1`.
    pub(crate) fn bezout(self, a: &[f64], b: &[f64]) -> (Image, Image) {
        let (mut previous, mut current) = ((a.to_vec(), vec![1.0]), (b.to_vec(), Vec::new()));
        while current.0.len() > 1 {
            let quotient = self.divide_in_place(&mut previous.0, &current.0);
            previous.1 = self.add_multiple(&previous.1, -1.0, &self.mul(&quotient, &current.1));
            std::mem::swap(&mut previous, &mut current);
        }
        let s = self.scale(&current.1, self.inverse(current.0[0]));
        let t = self.quo(&self.add_multiple(&[1.0], -1.0, &self.mul(&s, a)), b);
        (s, t)
    }

    /// The last remainder that is not zero, up to a constant.
    #[inline(always)]
    fn euclid(self, mut a: Image, mut b: Image) -> Image {
        while b.len() > 1 {
            if a.len() == b.len() + 1 {
                self.eliminate(&mut a, &b);
            } else {
                self.divide_in_place(&mut a, &b);
            }
            std::mem::swap(&mut a, &mut b);
        }
        if b.is_empty() { a } else { b }
    }

    /// Euclid's usual step, where the degrees differ by one: `a` becomes `l²·a - (high·x + low)·b`, with
    /// `l` the leading coefficient of `b`. That takes one pass and no inverse.
    #[inline(always)]
    fn eliminate(self, a: &mut Image, b: &[f64]) {
        let n = b.len() - 1;
        let scale = self.times(b[n], b[n]);
        let high = self.times(a[n + 1], b[n]);
        let low = self.reduce(a[n] * b[n] - a[n + 1] * b[n - 1]);
        a.truncate(n);
        a[0] = self.reduce(scale * a[0] - low * b[0]);
        for ((target, same), below) in a[1..].iter_mut().zip(&b[1..]).zip(b) {
            *target = self.reduce(scale * *target - low * same - high * below);
        }
        trim(a);
    }
}
