//! Balls against exact fractions and plain Taylor series, at precisions so low that every error
//! term matters. The `peers` package also holds the functions to MPFR.

mod complex;
mod functions;
mod mag;
mod real;
mod series;

use super::{Mag, RealBall};
use crate::{Int, Rat};

/// Seeded samples, from Marsaglia's xorshift.
struct Samples(u64);

impl Samples {
    fn new() -> Self {
        Self(0x9e37_79b9_7f4a_7c15)
    }

    fn word(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    fn within(&mut self, range: std::ops::Range<i64>) -> i64 {
        range.start + (self.word() >> 1) as i64 % (range.end - range.start)
    }

    /// Up to `words` words, often all ones or all zeros, which is where carries go wrong.
    fn integer(&mut self, words: i64) -> Int {
        let word = |_| match self.within(0..6) {
            0 => 0,
            1 => u64::MAX,
            _ => self.word(),
        };
        let all: Vec<u64> = (0..words).map(word).collect();
        let length = self.within(0..words + 1) as usize;
        Int::from_words(self.within(0..2) == 1, &all[..length]) >> self.within(0..64)
    }

    /// An exact ball of about 2^top, or zero.
    fn point(&mut self, words: i64, top: std::ops::Range<i64>) -> RealBall {
        let whole = self.integer(words);
        RealBall::from(&whole).shifted(self.within(top) - whole.bit_length() as i64)
    }

    /// A point, two times in three with a radius up to 2^-depth of its size.
    fn ball(&mut self, words: i64, top: std::ops::Range<i64>, depth: i64) -> RealBall {
        let x = self.point(words, top.clone());
        let top = if x.is_zero() { top.start } else { x.top() };
        let radius = match self.within(0..3) {
            0 => return x,
            1 => Mag::new(self.within(8..16) as f64, top - 4 - depth - self.within(0..4)),
            _ => Mag::two_to(top - depth - self.within(0..150)),
        };
        x.widened(radius)
    }
}

fn rational(size: Mag) -> Rat {
    if size.is_zero() {
        return Rat::ZERO;
    }
    Rat::dyadic(Int::from((size.mantissa() * (1u64 << 52) as f64) as i64), size.exponent() - 52)
}

fn middle(x: &RealBall) -> Rat {
    let (limbs, exponent, _) = x.limbs_from(i64::MIN / 2);
    Rat::dyadic(Int::from_words(x.is_negative(), limbs), 64 * exponent)
}

fn ends(x: &RealBall) -> [Rat; 2] {
    let (middle, radius) = (middle(x), rational(x.radius()));
    [&middle - &radius, middle + radius]
}

fn holds(x: &RealBall, value: &Rat) -> bool {
    let [low, high] = ends(x);
    low <= *value && *value <= high
}
