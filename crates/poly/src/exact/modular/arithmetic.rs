//! Sums, products and division with remainder.

use numtower::Int;

use super::{Field, Image};
use crate::exact::dense::height;
use crate::simd::vectorised;

/// From so many coefficients of so many words, a table of powers saves more divisions than it takes.
const MANY_TERMS: usize = 4;
const LONG_WORDS: usize = 8;

pub(super) fn trim(a: &mut Image) {
    while a.last() == Some(&0.0) {
        a.pop();
    }
}

/// Adds `factor·source` to the start of `target`, without reducing.
#[inline(always)]
pub(super) fn accumulate(target: &mut [f64], factor: f64, source: &[f64]) {
    for (sum, term) in target.iter_mut().zip(source) {
        *sum += factor * term;
    }
}

impl Field {
    pub(crate) fn image(self, a: &[Int]) -> Image {
        let longest = height(a).div_ceil(64) as usize;
        let mut image: Image = if longest < LONG_WORDS || a.len() < MANY_TERMS {
            a.iter().map(|c| self.residue(c)).collect()
        } else {
            self.long_residues(a, longest)
        };
        trim(&mut image);
        image
    }

    /// With the residue of each power of 2^64 at hand, a word takes a product and no division. A
    /// product is below 2^90, so their sum fits for any length that memory can hold.
    fn long_residues(self, a: &[Int], longest: usize) -> Image {
        let prime = self.prime();
        let base = (u64::MAX % prime + 1) % prime;
        let powers = std::iter::successors(Some(1), |power| Some(power * base % prime));
        let powers: Vec<u64> = powers.take(longest).collect();
        let residue = |c: &Int| {
            let products = c.to_words().into_iter().zip(&powers);
            let sum: u128 =
                products.map(|(word, &power)| u128::from(word) * u128::from(power)).sum();
            self.reduce((sum % u128::from(prime)) as f64 * f64::from(c.sign()))
        };
        a.iter().map(residue).collect()
    }

    #[inline(always)]
    pub(super) fn reduce_all(self, sums: &mut [f64]) {
        for sum in sums {
            *sum = self.reduce(*sum);
        }
    }

    /// `a + factor·b`.
    pub(crate) fn add_multiple(self, a: &[f64], factor: f64, b: &[f64]) -> Image {
        let mut sum = a.to_vec();
        sum.resize(a.len().max(b.len()), 0.0);
        accumulate(&mut sum, factor, b);
        self.reduce_all(&mut sum);
        trim(&mut sum);
        sum
    }

    pub(crate) fn scale(self, a: &[f64], factor: f64) -> Image {
        self.add_multiple(&[], factor, a)
    }

    pub(crate) fn monic(self, a: &[f64]) -> Image {
        a.last().map_or_else(Vec::new, |&leading| self.scale(a, self.inverse(leading)))
    }

    pub(crate) fn derivative(self, a: &[f64]) -> Image {
        let terms = a.iter().enumerate().skip(1);
        let mut derivative = terms.map(|(k, &c)| self.times(self.reduce(k as f64), c)).collect();
        trim(&mut derivative);
        derivative
    }

    pub(crate) fn mul(self, a: &[f64], b: &[f64]) -> Image {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if short.is_empty() {
            return Vec::new();
        }
        let mut product = vec![0.0; a.len() + b.len() - 1];
        let capacity = self.capacity();
        vectorised(
            #[inline(always)]
            || {
                for (block, factors) in short.chunks(capacity).enumerate() {
                    let window = &mut product[block * capacity..][..factors.len() + long.len() - 1];
                    for (shift, &factor) in factors.iter().enumerate().filter(|(_, c)| **c != 0.0) {
                        accumulate(&mut window[shift..], factor, long);
                    }
                    self.reduce_all(window);
                }
            },
        );
        product
    }

    /// Replaces `a` by its remainder, and returns the quotient. The divisor is not zero.
    #[inline(always)]
    pub(super) fn divide_in_place(self, a: &mut Image, divisor: &[f64]) -> Image {
        let (&leading, rest) = divisor.split_last().expect("the divisor is not zero");
        let degree = rest.len();
        if a.len() <= degree {
            return Vec::new();
        }
        let (inverse, capacity) = (self.inverse(leading), self.capacity());
        let mut quotient = vec![0.0; a.len() - degree];
        let mut pending = 0;
        for shift in (0..quotient.len()).rev() {
            let factor = self.times(self.reduce(a[shift + degree]), inverse);
            if factor == 0.0 {
                continue;
            }
            quotient[shift] = factor;
            let window = &mut a[shift..shift + degree];
            accumulate(window, -factor, rest);
            pending += 1;
            if pending == capacity {
                self.reduce_all(window);
                pending = 0;
            }
        }
        a.truncate(degree);
        self.reduce_all(a);
        trim(a);
        quotient
    }

    pub(crate) fn quo(self, a: &[f64], divisor: &[f64]) -> Image {
        vectorised(
            #[inline(always)]
            || self.divide_in_place(&mut a.to_vec(), divisor),
        )
    }

    pub(crate) fn rem(self, mut a: Image, divisor: &[f64]) -> Image {
        vectorised(
            #[inline(always)]
            || self.divide_in_place(&mut a, divisor),
        );
        a
    }
}
