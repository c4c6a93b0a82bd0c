//! Products of integer polynomials.

use numtower::{Int, Zero};

use super::dense::{carry_bits, height, trimmed};
use super::kronecker::{pack, unpack};

/// The product, without trailing zeros.
pub(crate) fn mul(a: &[Int], b: &[Int]) -> Vec<Int> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let width = height(a) + height(b) + carry_bits(a.len().min(b.len())) + 1;
    if width <= 128
        && a.len().min(b.len()) <= WORD_LENGTH
        && let (Some(a), Some(b)) = (words(a), words(b))
    {
        return in_words(&a, &b);
    }
    if kronecker_cost(a.len(), b.len(), width) < schoolbook_cost(a, b) {
        kronecker(a, b, width)
    } else {
        schoolbook(a, b)
    }
}

/// Up to this length, machine arithmetic beat packing when both were timed on 8 and 50 bits.
const WORD_LENGTH: usize = 48;

/// What an operation on long integers costs beyond its products of words, counted in such products.
/// It gives the timed crossings: Kronecker wins from 6 terms at 100 bits, and from 12 to 24 at 2,000.
pub(super) const OVERHEAD: f64 = 40.0;

/// Roughly how many products of words a product of integers of these many words takes. The longest
/// go through a transform, whose factor puts the crossing where `Int` has it, near 1,500 words.
pub(super) fn integer_cost(a: f64, b: f64) -> f64 {
    splitting_cost(a, b).min(12.0 * (a + b) * (a + b + 1.0).log2() + 100.0 * OVERHEAD)
}

/// The cost of splitting the factors as Karatsuba does.
fn splitting_cost(a: f64, b: f64) -> f64 {
    let (short, long) = (a.min(b), a.max(b));
    long * short.min(4.0 * short.powf(0.585))
}

fn kronecker_cost(a: usize, b: usize, width: u64) -> f64 {
    let words = |length: usize| length as f64 * width as f64 / 64.0;
    integer_cost(words(a), words(b)) + OVERHEAD * (a + b + 8) as f64
}

fn schoolbook_cost(a: &[Int], b: &[Int]) -> f64 {
    let ((a_terms, a_words), (b_terms, b_words)) = (weight(a), weight(b));
    a_terms * b_terms * (OVERHEAD + integer_cost(a_words, b_words))
}

/// The number of terms that are not zero, and their mean length in words.
pub(super) fn weight(a: &[Int]) -> (f64, f64) {
    let terms = a.iter().filter(|c| !c.is_zero()).count() as f64;
    let words: u64 = a.iter().map(|c| c.bit_length().div_ceil(64)).sum();
    (terms, words as f64 / terms.max(1.0))
}

fn words(a: &[Int]) -> Option<Vec<i64>> {
    a.iter().map(Int::to_i64).collect()
}

fn in_words(a: &[i64], b: &[i64]) -> Vec<Int> {
    let coefficient = |k: usize| {
        let (low, high) = (k.saturating_sub(b.len() - 1), k.min(a.len() - 1));
        let pairs = a[low..=high].iter().zip(b[k - high..=k - low].iter().rev());
        Int::from(pairs.map(|(&x, &y)| i128::from(x) * i128::from(y)).sum::<i128>())
    };
    trimmed((0..a.len() + b.len() - 1).map(coefficient).collect())
}

fn kronecker(a: &[Int], b: &[Int], width: u64) -> Vec<Int> {
    let packed = pack(a, width);
    // `Int` squares more quickly when it sees one number on both sides.
    let product = if std::ptr::eq(a, b) { &packed * &packed } else { packed * pack(b, width) };
    unpack(&product, width)
}

fn schoolbook(a: &[Int], b: &[Int]) -> Vec<Int> {
    let mut product = vec![Int::zero(); a.len() + b.len() - 1];
    let terms: Vec<_> = b.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
    for (i, x) in a.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        for &(j, y) in &terms {
            product[i + j] += x * y;
        }
    }
    trimmed(product)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::exact::samples::{ints, polynomial, seeded};

    #[test]
    fn coefficients_that_fill_their_slots_survive() {
        for bits in [1u64, 29, 30, 61, 62, 63, 64, 128] {
            let largest = (Int::from(1) << bits) - Int::from(1);
            let (a, b) = (vec![largest.clone(); 8], vec![-largest; 8]);
            assert_eq!(kronecker(&a, &b, 2 * bits + 4), schoolbook(&a, &b));
            assert_eq!(mul(&a, &a), schoolbook(&b, &b));
        }
    }

    #[test]
    fn a_difference_of_squares() {
        assert_eq!(mul(&ints(&[1, 1]), &ints(&[-1, 1])), ints(&[-1, 0, 1]));
        assert_eq!(mul(&ints(&[1, 1]), &ints(&[0])), ints(&[]));
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn every_path_equals_the_schoolbook(a in polynomial(70, 4), b in polynomial(70, 4)) {
            let expected = schoolbook(&a, &b);
            let width = height(&a).max(height(&b)).max(height(&expected)) + 1;
            prop_assert_eq!(&kronecker(&a, &b, width), &expected);
            prop_assert_eq!(&mul(&a, &b), &expected);
        }
    }
}
