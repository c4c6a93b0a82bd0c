//! Arithmetic on single residues.

use numtower::Int;

/// Every modulus is below this.
pub(crate) const PRIME_CEILING: u64 = 1 << 26;

/// Adding and then subtracting 1.5·2^52 rounds anything below 2^51 to an integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The integers modulo a prime below [`PRIME_CEILING`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    modulus: f64,
    reciprocal: f64,
}

impl Field {
    pub(crate) fn new(prime: u64) -> Self {
        debug_assert!((2..PRIME_CEILING).contains(&prime));
        Self { modulus: prime as f64, reciprocal: 1.0 / prime as f64 }
    }

    pub(crate) fn prime(self) -> u64 {
        self.modulus as u64
    }

    /// The residue of an integer with |x| + p ≤ 2^53.
    ///
    /// The estimate of x/p is off by at most 2^-52·|x|/p ≤ 2/p, which bounds the result by p/2 + 2. That
    /// is below p, so zero has one form. For p = 2 the estimate is exact, and for p = 3 a multiple's is
    /// off by less than 1/2 while |x| ≤ 2^52. The product and the difference are integers below 2^53: exact.
    #[inline(always)]
    pub(crate) fn reduce(self, x: f64) -> f64 {
        let quotient = (x * self.reciprocal + ROUNDER) - ROUNDER;
        x - quotient * self.modulus
    }

    /// How many products may be added to a residue before it must be reduced.
    pub(super) fn capacity(self) -> usize {
        let largest = self.modulus / 2.0 + 2.0;
        (((1u64 << 53) as f64 / (largest * largest)).min(1e9) as usize) - 1
    }

    pub(crate) fn residue(self, n: &Int) -> f64 {
        match n.to_i64() {
            Some(small) if small.unsigned_abs() < 1 << 52 => self.reduce(small as f64),
            _ => self.reduce(n.rem_u64(self.prime()) as f64),
        }
    }

    #[inline(always)]
    pub(crate) fn times(self, a: f64, b: f64) -> f64 {
        self.reduce(a * b)
    }

    /// The inverse of a residue that is not zero.
    pub(crate) fn inverse(self, a: f64) -> f64 {
        debug_assert!(a != 0.0);
        let (mut previous, mut current) = (self.modulus as i32, a.abs() as i32);
        let (mut previous_factor, mut factor) = (0, 1);
        while current > 1 {
            let quotient = previous / current;
            (previous, current) = (current, previous - quotient * current);
            (previous_factor, factor) = (factor, previous_factor - quotient * factor);
        }
        self.reduce(f64::from(factor) * a.signum())
    }

    pub(crate) fn power(self, base: f64, exponent: u64) -> f64 {
        numtower::power(&self.reduce(base), exponent, |a, b| self.times(*a, *b)).unwrap_or(1.0)
    }

    /// A square root of -1, for a prime that is 1 modulo 4: the (p-1)/4-th power of any non-square.
    pub(crate) fn imaginary_unit(self) -> f64 {
        (2..self.prime())
            .map(|base| self.power(self.reduce(base as f64), self.prime() / 4))
            .find(|&unit| self.reduce(unit * unit + 1.0) == 0.0)
            .expect("-1 is a square modulo a prime that is 1 modulo 4")
    }
}
