//! The portable arithmetic, which the tests of the public calls never reach on a recent processor.

use num_complex::Complex64;
use smallvec::SmallVec;

use super::arithmetic::{Arithmetic, Portable, is_exact_root};
use super::{Interval, List, complex, complex_roots, real, real_roots, rough_exp2, rough_log2};

/// Seeded numbers from −1 to 1 with all 53 bits.
fn numbers() -> impl Iterator<Item = f64> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    core::iter::successors(Some(u64::MAX / 7), next)
        .map(|state| (state as i64 >> 10) as f64 / (1_u64 << 53) as f64)
}

#[test]
fn the_error_of_a_product_is_exact() {
    let whole: Vec<f64> = numbers().take(2000).map(|x| x * (1_u64 << 53) as f64).collect();
    for pair in whole.windows(2) {
        let (a, b) = (pair[0], pair[1]);
        let error = Portable.product_error(a, b, a * b);
        assert_eq!((a * b) as i128 + error as i128, a as i128 * b as i128);
    }
}

#[test]
fn rough_logarithms_keep_their_bounds() {
    for x in numbers().take(2000).map(|x| (x * 700.0).exp()) {
        assert!((-1e-12..0.09).contains(&(x.log2() - rough_log2(x))), "{x}");
        assert!(rough_exp2(x.log2()) > x * (1.0 - 1e-12), "{x}");
    }
}

#[test]
fn a_value_that_rounds_to_zero_is_not_an_exact_root() {
    let is_root = |c: &[f64], x: f64| is_exact_root(c.iter().map(|&c| c.into()), x.into());
    assert!(is_root(&[4.0, 0.0, -9.0], 1.5));
    assert!(!is_root(&[3.0, -1.0], 1.0 / 3.0));
    assert!(!is_root(&[1e-200, 0.0], 1e-200));
}

#[test]
fn both_arithmetics_find_the_same_roots() {
    let mut numbers = numbers();
    let is_near = |a: f64, b: f64| a.to_bits().abs_diff(b.to_bits()) <= 1;
    for degree in (1..25).cycle().take(240) {
        let c: Vec<f64> = numbers.by_ref().take(degree + 1).collect();
        let (mut portable, mut fastest) = (List::new(), List::new());
        real::portable_search(&c, -9.0, 9.0, &mut portable).unwrap();
        real_roots(&c, &Interval { ends: [-9.0, 9.0], is_open: [false; 2] }, &mut fastest).unwrap();
        assert_eq!(portable.len(), fastest.len());
        assert!(portable.iter().zip(fastest).all(|(&a, b)| is_near(a, b)), "{c:?}");

        let c: Vec<Complex64> = c.into_iter().map(Into::into).collect();
        let (mut terms, mut portable) = (SmallVec::new(), Vec::new());
        complex::normalise(&c, &mut terms).unwrap();
        complex::solve(Portable, &terms, &mut portable).unwrap();
        let mut pairs = portable.iter().zip(complex_roots(&c).unwrap());
        assert!(pairs.all(|(a, b)| is_near(a.re, b.re) && is_near(a.im, b.im)), "{c:?}");
    }
}
