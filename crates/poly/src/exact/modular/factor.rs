//! Factoring modulo a prime: by degree first, then at random, as Cantor and Zassenhaus do.

use super::arithmetic::{accumulate, trim};
use super::{Field, Image};
use crate::simd::vectorised;

const X: [f64; 2] = [0.0, 1.0];

/// The product of all the irreducible factors of one degree.
pub(crate) struct Block {
    product: Image,
    pub(crate) degree: usize,
}

impl Block {
    pub(crate) fn count(&self) -> usize {
        (self.product.len() - 1) / self.degree
    }
}

/// The map a ↦ a^p modulo a polynomial. It is linear: row k is x^(kp).
struct Frobenius {
    field: Field,
    rows: Vec<Image>,
}

impl Frobenius {
    fn new(field: Field, modulus: &[f64]) -> Self {
        let step = field.power_modulo(&X, field.prime(), modulus);
        let next = |row: &Image| Some(field.rem(field.mul(&step, row), modulus));
        Self {
            field,
            rows: std::iter::successors(Some(vec![1.0]), next).take(modulus.len() - 1).collect(),
        }
    }

    fn apply(&self, a: &[f64]) -> Image {
        let capacity = self.field.capacity();
        let mut sum = vec![0.0; self.rows.len()];
        vectorised(
            #[inline(always)]
            || {
                for (factors, rows) in a.chunks(capacity).zip(self.rows.chunks(capacity)) {
                    for (&factor, row) in factors.iter().zip(rows) {
                        accumulate(&mut sum, factor, row);
                    }
                    self.field.reduce_all(&mut sum);
                }
            },
        );
        trim(&mut sum);
        sum
    }

    /// a + a^p + … in `terms` terms, which is a constant modulo each irreducible factor of that degree.
    fn trace(&self, a: &[f64], terms: usize) -> Image {
        (1..terms).fold(a.to_vec(), |sum, _| self.field.add_multiple(a, 1.0, &self.apply(&sum)))
    }
}

impl Field {
    fn power_modulo(self, base: &[f64], exponent: u64, modulus: &[f64]) -> Image {
        let times = |a: &Image, b: &Image| self.rem(self.mul(a, b), modulus);
        numtower::power(&self.rem(base.to_vec(), modulus), exponent, times).unwrap_or(vec![1.0])
    }

    /// Sorts the factors of a monic square-free polynomial by degree: those whose degree divides d are the
    /// ones that divide x^(p^d) - x.
    pub(crate) fn blocks(self, f: &[f64]) -> Vec<Block> {
        let frobenius = Frobenius::new(self, f);
        let (mut rest, mut power) = (f.to_vec(), X.to_vec());
        let mut blocks = Vec::new();
        let mut degree = 1;
        while rest.len() > 2 * degree {
            power = frobenius.apply(&power);
            let product = self.gcd(&rest, &self.add_multiple(&power, -1.0, &X));
            if product.len() > 1 {
                rest = self.quo(&rest, &product);
                blocks.push(Block { product, degree });
            }
            degree += 1;
        }
        if rest.len() > 1 {
            blocks.push(Block { degree: rest.len() - 1, product: rest });
        }
        blocks
    }

    /// The monic irreducible factors of a block. A random trace is a square modulo about half of them.
    pub(crate) fn split_block(self, block: &Block) -> Vec<Image> {
        let mut pieces = vec![block.product.clone()];
        let needs_map = block.degree > 1 && block.count() > 1;
        let frobenius = needs_map.then(|| Frobenius::new(self, &block.product));
        // A fixed linear congruential sequence: the factors do not depend on it, only the time.
        let mut state = self.prime();
        let mut random = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            self.reduce((state >> 32) as f64)
        };
        while pieces.len() < block.count() {
            let mut probe: Image = (1..block.product.len()).map(|_| random()).collect();
            trim(&mut probe);
            if let Some(frobenius) = &frobenius {
                probe = frobenius.trace(&probe, block.degree);
            }
            for k in 0..pieces.len() {
                let piece = &pieces[k];
                if piece.len() == block.degree + 1 {
                    continue;
                }
                let sign =
                    self.power_modulo(&self.rem(probe.clone(), piece), self.prime() / 2, piece);
                let squares = self.gcd(piece, &self.add_multiple(&sign, -1.0, &[1.0]));
                if (2..piece.len()).contains(&squares.len()) {
                    pieces[k] = self.quo(piece, &squares);
                    pieces.push(squares);
                }
            }
        }
        pieces
    }

    /// The roots of a polynomial of positive degree, unless one of them is repeated.
    pub(crate) fn simple_roots(self, f: &[f64]) -> Option<Vec<f64>> {
        let power = self.power_modulo(&X, self.prime(), f);
        let product = self.gcd(f, &self.add_multiple(&power, -1.0, &X));
        if product.len() == 1 {
            return Some(Vec::new());
        }
        let are_simple = self.are_coprime(self.derivative(f), product.clone());
        let roots =
            || self.split_block(&Block { product, degree: 1 }).iter().map(|g| -g[0]).collect();
        are_simple.then(roots)
    }
}
