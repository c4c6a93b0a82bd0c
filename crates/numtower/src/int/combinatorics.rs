//! Factorials and binomial coefficients.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::{Int, backend};

impl Int {
    /// `n!`.
    ///
    /// ```
    /// use numtower::Int;
    ///
    /// assert_eq!(Int::factorial(20), 2_432_902_008_176_640_000_u64);
    /// assert_eq!(Int::from(50).binomial(25), 126_410_606_437_752_u64);
    /// ```
    pub fn factorial(n: u64) -> Self {
        if n <= 20 {
            return (1..=n).product::<u64>().into();
        }
        if let Some(product) = backend::factorial(n) {
            return Self::from_big(product);
        }
        // With each prime's exponent written in binary, the product is a chain of squarings, and
        // the factors between them are short.
        let powers: Vec<(u64, u64)> = odd_primes(n).map(|p| (p, multiplicity(n, p))).collect();
        let odd_part = (0..=powers[0].1.ilog2()).rev().fold(Self::ONE, |power, bit| {
            let chosen = powers.iter().filter(|(_, exponent)| exponent >> bit & 1 == 1);
            &power * &power * word_product(chosen.map(|&(prime, _)| prime))
        });
        odd_part << multiplicity(n, 2)
    }

    /// `self` choose `k`. For negative `self` it is the coefficient of `x^k` in `(1 + x)^self`.
    #[must_use]
    pub fn binomial(&self, k: u64) -> Self {
        if self.is_negative() {
            return (Self::from(k) - self - 1).binomial(k).negated_if(k % 2 == 1);
        }
        let k = match self.to_u64() {
            Some(n) if k > n => return Self::ZERO,
            Some(n) => k.min(n - k),
            None => k,
        };
        match self.to_u64() {
            Some(n) if k > 32 && n / 64 <= k => {
                // Each prime power in a binomial coefficient is at most n.
                let exponent = |p| multiplicity(n, p) - multiplicity(k, p) - multiplicity(n - k, p);
                word_product(odd_primes(n).map(|p| p.pow(exponent(p) as u32))) << exponent(2)
            }
            _ => balanced_product((0..k).map(|i| self - i).collect()).quo(&Self::factorial(k)),
        }
    }
}

/// How many times a prime divides `n!`, by Legendre's formula.
fn multiplicity(n: u64, prime: u64) -> u64 {
    std::iter::successors(Some(n / prime), |&q| (q >= prime).then(|| q / prime)).sum()
}

fn odd_primes(limit: u64) -> impl Iterator<Item = u64> {
    // Entry i stands for 2i + 1.
    let mut composite = vec![false; limit.div_ceil(2) as usize];
    for i in 1..(limit.isqrt() as usize).div_ceil(2) {
        if !composite[i] {
            composite[2 * i * (i + 1)..].iter_mut().step_by(2 * i + 1).for_each(|c| *c = true);
        }
    }
    composite.into_iter().zip((1..).step_by(2)).skip(1).filter(|(c, _)| !c).map(|(_, p)| p)
}

fn word_product(factors: impl Iterator<Item = u64>) -> Int {
    let mut packed = Vec::new();
    let last = factors.fold(1u64, |word, factor| {
        word.checked_mul(factor).unwrap_or_else(|| {
            packed.push(Int::from(word));
            factor
        })
    });
    packed.push(last.into());
    balanced_product(packed)
}

/// Multiplies neighbours in rounds, so that long products have operands of like size.
fn balanced_product(mut factors: Vec<Int>) -> Int {
    while factors.len() > 1 {
        let pairs = factors.chunks(2);
        factors = pairs.map(|pair| pair.get(1).unwrap_or(&Int::ONE) * &pair[0]).collect();
    }
    factors.pop().unwrap_or(Int::ONE)
}
