//! Greatest common divisors and least common multiples.

use super::{Int, Small, backend};

impl Int {
    /// The greatest common divisor, never negative. `gcd(0, 0)` is 0.
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => word_gcd(a.unsigned_abs(), b.unsigned_abs()).into(),
            (Small(0), _) => other.abs(),
            (Small(1 | -1), _) => Self::ONE,
            (Small(a), _) => word_gcd(a.unsigned_abs(), other.rem_u64(a.unsigned_abs())).into(),
            (_, Small(_)) => other.gcd(self),
            _ => Self::from_big(backend::gcd(&self.big(), &other.big())),
        }
    }

    /// The least common multiple, never negative.
    #[must_use]
    pub fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::ZERO;
        }
        if self.exact_log2().is_some() && other.exact_log2().is_some() {
            return self.max(other).clone();
        }
        (other.quo(&self.gcd(other)) * self).abs()
    }

    /// `(g, s, t)` with `g = gcd(self, other) = s·self + t·other`, as Euclid's algorithm gives them.
    ///
    /// ```
    /// use numtower::Int;
    ///
    /// let (g, s, t) = Int::from(240).extended_gcd(&Int::from(46));
    /// assert_eq!([g, s, t], [2, -9, 47]);
    /// ```
    pub fn extended_gcd(&self, other: &Self) -> (Self, Self, Self) {
        if other.is_zero() {
            return (self.abs(), self.sign().into(), Self::ZERO);
        }
        let (gcd, s) = backend::gcd_with_cofactor(&self.abs().big(), &other.abs().big());
        let gcd = Self::from_big(gcd);
        // The cofactors that work differ by multiples of other/gcd. Euclid's is the smallest.
        let step = other.abs().quo(&gcd);
        let s = Self::from_big(s).rem_euclid(&step);
        let s = if &s << 1 > step { s - step } else { s } * self.sign();
        let t = (&gcd - &s * self).quo(other);
        (gcd, s, t)
    }
}

/// Stein's binary algorithm.
fn word_gcd(mut a: u64, mut b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    if a == 1 || b == 1 {
        return 1;
    }
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    while b != 0 {
        b >>= b.trailing_zeros();
        (a, b) = (a.min(b), a.abs_diff(b));
    }
    a << twos
}
