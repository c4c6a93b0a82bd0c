//! What factoring needs of polynomials modulo a prime, for a small prime and for one of any size.

use numtower::{Int, One, Zero};

use super::Field;
use super::arithmetic::{accumulate, trim};
use crate::exact::dense::{add, derivative, scale, sub};
use crate::exact::padic::{divide_modulo, from_image, mul_modulo, reduced};
use crate::simd::vectorised;

/// A polynomial is a vector of residues, constant first, whose last entry is not zero. Only a small
/// prime takes a divisor that is not monic.
pub(crate) trait PrimeField {
    type Residue: Clone + Zero + One;

    fn order(&self) -> Int;

    fn image(&self, a: &[Int]) -> Vec<Self::Residue>;

    /// Some polynomial with this image.
    fn lift(&self, a: &[Self::Residue]) -> Vec<Int>;

    fn sub(&self, a: &[Self::Residue], b: &[Self::Residue]) -> Vec<Self::Residue>;

    fn mul(&self, a: &[Self::Residue], b: &[Self::Residue]) -> Vec<Self::Residue>;

    fn quo(&self, a: &[Self::Residue], divisor: &[Self::Residue]) -> Vec<Self::Residue>;

    fn rem(&self, a: Vec<Self::Residue>, divisor: &[Self::Residue]) -> Vec<Self::Residue>;

    /// The monic greatest common divisor.
    fn gcd(&self, a: &[Self::Residue], b: &[Self::Residue]) -> Vec<Self::Residue>;

    fn derivative(&self, a: &[Self::Residue]) -> Vec<Self::Residue> {
        self.image(&derivative(&self.lift(a)))
    }

    /// The sum of the rows, each times its weight. No row is longer than there are rows.
    fn combine(&self, weights: &[Self::Residue], rows: &[Vec<Self::Residue>])
    -> Vec<Self::Residue>;
}

impl PrimeField for Field {
    type Residue = f64;

    fn order(&self) -> Int {
        self.prime().into()
    }

    fn image(&self, a: &[Int]) -> Vec<f64> {
        Field::image(*self, a)
    }

    fn lift(&self, a: &[f64]) -> Vec<Int> {
        from_image(a)
    }

    fn sub(&self, a: &[f64], b: &[f64]) -> Vec<f64> {
        self.add_multiple(a, -1.0, b)
    }

    fn mul(&self, a: &[f64], b: &[f64]) -> Vec<f64> {
        Field::mul(*self, a, b)
    }

    fn quo(&self, a: &[f64], divisor: &[f64]) -> Vec<f64> {
        Field::quo(*self, a, divisor)
    }

    fn rem(&self, a: Vec<f64>, divisor: &[f64]) -> Vec<f64> {
        Field::rem(*self, a, divisor)
    }

    fn gcd(&self, a: &[f64], b: &[f64]) -> Vec<f64> {
        Field::gcd(*self, a, b)
    }

    fn combine(&self, weights: &[f64], rows: &[Vec<f64>]) -> Vec<f64> {
        let capacity = self.capacity();
        let mut sum = vec![0.0; rows.len()];
        vectorised(
            #[inline(always)]
            || {
                for (weights, rows) in weights.chunks(capacity).zip(rows.chunks(capacity)) {
                    for (&weight, row) in weights.iter().zip(rows) {
                        accumulate(&mut sum, weight, row);
                    }
                    self.reduce_all(&mut sum);
                }
            },
        );
        trim(&mut sum);
        sum
    }
}

/// The integers modulo a prime of any size.
pub(crate) struct BigField(pub Int);

impl BigField {
    fn monic(&self, a: &[Int]) -> Vec<Int> {
        let inverse = |leading: &Int| leading.extended_gcd(&self.0).1;
        a.last().map_or_else(Vec::new, |leading| self.image(&scale(a, &inverse(leading))))
    }
}

impl PrimeField for BigField {
    type Residue = Int;

    fn order(&self) -> Int {
        self.0.clone()
    }

    fn image(&self, a: &[Int]) -> Vec<Int> {
        reduced(a, &self.0)
    }

    fn lift(&self, a: &[Int]) -> Vec<Int> {
        a.to_vec()
    }

    fn sub(&self, a: &[Int], b: &[Int]) -> Vec<Int> {
        self.image(&sub(a, b))
    }

    fn mul(&self, a: &[Int], b: &[Int]) -> Vec<Int> {
        mul_modulo(a, b, &self.0)
    }

    fn quo(&self, a: &[Int], divisor: &[Int]) -> Vec<Int> {
        divide_modulo(a, divisor, &self.0).0
    }

    fn rem(&self, a: Vec<Int>, divisor: &[Int]) -> Vec<Int> {
        divide_modulo(&a, divisor, &self.0).1
    }

    fn gcd(&self, a: &[Int], b: &[Int]) -> Vec<Int> {
        let (mut a, mut b) = (self.monic(a), self.monic(b));
        while !b.is_empty() {
            let remainder = self.monic(&self.rem(a, &b));
            a = std::mem::replace(&mut b, remainder);
        }
        a
    }

    fn combine(&self, weights: &[Int], rows: &[Vec<Int>]) -> Vec<Int> {
        let terms = weights.iter().zip(rows).map(|(weight, row)| scale(row, weight));
        self.image(&terms.fold(Vec::new(), |sum, term| add(&sum, &term)))
    }
}
