//! Resultants, from their images modulo primes: of two polynomials, and the one whose roots are the
//! critical values of another.

use numtower::Int;

use super::dense::{carry_bits, derivative, height, leading};
use super::modular::{Field, large_primes};
use super::reconstruction::Residues;

/// Hadamard's bound on Sylvester's determinant, ‖a‖₂^deg(b)·‖b‖₂^deg(a), in bits.
pub(crate) fn resultant_bits(a: &[Int], b: &[Int]) -> u64 {
    let norm = |p: &[Int]| height(p) + carry_bits(p.len()).div_ceil(2);
    (b.len() as u64 - 1) * norm(a) + (a.len() as u64 - 1) * norm(b)
}

/// The resultant of two polynomials that are not zero, unless it is longer than the product of all
/// the primes. Those that divide a leading coefficient would change the matrix, and are passed over.
pub(crate) fn resultant(a: &[Int], b: &[Int]) -> Option<Int> {
    let (bits, mut known) = (resultant_bits(a, b) + 2, Residues::new(1));
    for field in large_primes() {
        let (left, right) = (field.image(a), field.image(b));
        if left.len() == a.len() && right.len() == b.len() {
            known.include(field, &[resultant_image(field, left, right)]);
        }
        if known.modulus.bit_length() > bits {
            return known.values.pop();
        }
    }
    None
}

/// With r the remainder of a by b, Res(a, b) = (−1)^(deg a·deg b)·lc(b)^(deg a − deg r)·Res(b, r).
fn resultant_image(field: Field, mut a: Vec<f64>, mut b: Vec<f64>) -> f64 {
    let mut product = 1.0;
    while let Some(&top) = b.last() {
        let (m, n) = (a.len() - 1, b.len() - 1);
        if n == 0 {
            return field.times(product, field.power(top, m as u64));
        }
        let remainder = field.rem(a, &b);
        let scale = field.power(top, (m + 1 - remainder.len()) as u64);
        product = field.times(product, if m & n & 1 == 1 { -scale } else { scale });
        a = std::mem::replace(&mut b, remainder);
    }
    0.0
}

/// The resultant of f'(x) and y - f(x), unless it would take more than `effort` operations. The degree n
/// of `f` is at least 2.
///
/// It is L^n·Π(y - f(α)) over the n - 1 roots α of f', whose leading coefficient is L. Since |f(α)| is at
/// most ‖f‖₁·max(1, |α|)^n, its Mahler measure is at most ‖f‖₁^(n-1)·‖f'‖₁^n, and no coefficient is more
/// than 2^(n-1) times that.
pub(crate) fn critical_values(f: &[Int], effort: f64) -> Option<Vec<Int>> {
    let (slope, n) = (derivative(f), f.len() as u64 - 1);
    let bits = n * (height(f) + height(&slope) + 2 * carry_bits(f.len()) + 1) + 2;
    let each_prime = 2.0 * (n as f64).powi(3) + n as f64 * bits as f64;
    if bits as f64 / 25.0 * each_prime > effort {
        return None;
    }
    let mut known = Residues::new(slope.len());
    for field in large_primes().filter(|field| field.residue(leading(&slope)) != 0.0) {
        let scale = field.power(field.residue(leading(&slope)), n);
        let monic = characteristic(field, &field.image(f), &field.monic(&field.image(&slope)));
        known.include(field, &field.scale(&monic, scale));
        if known.modulus.bit_length() > bits {
            return Some(known.values);
        }
    }
    None
}

/// Π(y - f(α)) over the d roots α of the monic g, from its power sums by Newton's identities. The sum of
/// h(α) is the coefficient of x^(d-1) in h·g' modulo g.
fn characteristic(field: Field, f: &[f64], g: &[f64]) -> Vec<f64> {
    let (degree, f) = (g.len() - 1, field.rem(f.to_vec(), g));
    let mut weighted = field.derivative(g);
    let (mut sums, mut coefficients) = (Vec::new(), vec![1.0]);
    for k in 1..=degree {
        weighted = field.rem(field.mul(&weighted, &f), g);
        sums.push(weighted.get(degree - 1).copied().unwrap_or(0.0));
        let products = sums.iter().zip(coefficients.iter().rev());
        let total = products.fold(0.0, |total, (sum, c)| field.reduce(total - sum * c));
        coefficients.push(field.times(total, field.inverse(field.reduce(k as f64))));
    }
    coefficients.reverse();
    coefficients
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::dense::scale;
    use crate::exact::mul;
    use crate::exact::samples::ints;

    #[test]
    fn known_critical_values() {
        // x³ - 6x takes ±4√2, and x⁴ - 2cx² takes 0 once and -c² twice.
        assert_eq!(critical_values(&ints(&[0, -6, 0, 1]), 1e9), Some(ints(&[-27 * 32, 0, 27])));
        let c = 1i64 << 61;
        let root = [Int::from(c) * c, Int::from(1)];
        let expected = scale(&mul(&mul(&root, &root), &ints(&[0, 1])), &Int::from(256));
        assert_eq!(critical_values(&ints(&[0, 0, -2 * c, 0, 1]), 1e9), Some(expected));
        assert_eq!(critical_values(&ints(&[0, -6, 0, 1]), 1.0), None);
    }
}
