//! Factoring modulo a prime: by degree first, then at random, as Cantor and Zassenhaus do.

use std::convert::Infallible;

use numtower::{Int, One, Zero};

use super::{Field, PrimeField};

type Image<F> = Vec<<F as PrimeField>::Residue>;

fn x<R: Zero + One>() -> [R; 2] {
    [R::zero(), R::one()]
}

/// The product of all the irreducible factors of one degree.
pub(crate) struct Block<R = f64> {
    product: Vec<R>,
    pub(crate) degree: usize,
}

impl<R> Block<R> {
    pub(crate) fn count(&self) -> usize {
        (self.product.len() - 1) / self.degree
    }
}

/// The map a ↦ a^p modulo a polynomial. It is linear: row k is x^(kp).
struct Frobenius<'a, F: PrimeField> {
    field: &'a F,
    rows: Vec<Image<F>>,
}

impl<'a, F: PrimeField> Frobenius<'a, F> {
    fn new(field: &'a F, modulus: &[F::Residue]) -> Self {
        let step = power_modulo(field, &x(), &field.order(), modulus);
        let next = |row: &Image<F>| Some(field.rem(field.mul(&step, row), modulus));
        let rows = std::iter::successors(Some(vec![One::one()]), next);
        Self { field, rows: rows.take(modulus.len() - 1).collect() }
    }

    fn apply(&self, a: &[F::Residue]) -> Image<F> {
        self.field.combine(a, &self.rows)
    }

    /// a + a^p + … in `terms` terms, which is a constant modulo each irreducible factor of that degree.
    fn trace(&self, a: &[F::Residue], terms: usize) -> Image<F> {
        let negated = self.field.sub(&[], a);
        (1..terms).fold(a.to_vec(), |sum, _| self.field.sub(&self.apply(&sum), &negated))
    }
}

/// The exponent is positive.
fn power_modulo<F: PrimeField>(
    field: &F,
    base: &[F::Residue],
    exponent: &Int,
    modulus: &[F::Residue],
) -> Image<F> {
    let times = |a: &Image<F>, b: &Image<F>| Ok(field.rem(field.mul(a, b), modulus));
    let base = field.rem(base.to_vec(), modulus);
    let Ok(power) = numtower::try_power::<_, Infallible>(&base, &exponent.to_words(), times);
    power
}

/// Sorts the factors of a monic square-free polynomial by degree: those whose degree divides d are the
/// ones that divide x^(p^d) - x.
pub(crate) fn blocks<F: PrimeField>(field: &F, f: &[F::Residue]) -> Vec<Block<F::Residue>> {
    let frobenius = Frobenius::new(field, f);
    let (mut rest, mut power) = (f.to_vec(), x().to_vec());
    let mut blocks = Vec::new();
    let mut degree = 1;
    while rest.len() > 2 * degree {
        power = frobenius.apply(&power);
        let product = field.gcd(&rest, &field.sub(&power, &x()));
        if product.len() > 1 {
            rest = field.quo(&rest, &product);
            blocks.push(Block { product, degree });
        }
        degree += 1;
    }
    if rest.len() > 1 {
        blocks.push(Block { degree: rest.len() - 1, product: rest });
    }
    blocks
}

/// The monic irreducible factors of a block. A random trace is a square modulo about half of them. For
/// p = 2 the power that tests this is the trace itself, which is 1 as often.
pub(crate) fn split_block<F: PrimeField>(field: &F, block: &Block<F::Residue>) -> Vec<Image<F>> {
    let mut pieces = vec![block.product.clone()];
    let needs_map = block.degree > 1 && block.count() > 1;
    let frobenius = needs_map.then(|| Frobenius::new(field, &block.product));
    let half = field.order() >> 1u64;
    // A fixed linear congruential sequence: the factors do not depend on it, only the time.
    let mut state = field.order().to_words()[0];
    let mut random = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        Int::from(state >> 32)
    };
    while pieces.len() < block.count() {
        let mut probe = field.image(&Vec::from_iter((1..block.product.len()).map(|_| random())));
        if let Some(frobenius) = &frobenius {
            probe = frobenius.trace(&probe, block.degree);
        }
        for k in 0..pieces.len() {
            let piece = &pieces[k];
            if piece.len() == block.degree + 1 {
                continue;
            }
            let sign = power_modulo(field, &probe, &half, piece);
            let squares = field.gcd(piece, &field.sub(&sign, &[One::one()]));
            if (2..piece.len()).contains(&squares.len()) {
                pieces[k] = field.quo(piece, &squares);
                pieces.push(squares);
            }
        }
    }
    pieces
}

impl Field {
    /// The roots of a polynomial of positive degree, unless one of them is repeated.
    pub(crate) fn simple_roots(self, f: &[f64]) -> Option<Vec<f64>> {
        let power = power_modulo(&self, &x(), &self.order(), f);
        let product = self.gcd(f, &self.sub(&power, &x()));
        if product.len() == 1 {
            return Some(Vec::new());
        }
        let are_simple = self.are_coprime(self.derivative(f), product.clone());
        let roots =
            || split_block(&self, &Block { product, degree: 1 }).iter().map(|g| -g[0]).collect();
        are_simple.then(roots)
    }
}
