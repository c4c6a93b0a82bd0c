//! Big integers from dashu, with a faster gcd on top for very long ones.

mod half_gcd;
mod lehmer;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

use dashu_int::ops::{DivRem, Gcd, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig, Word};

pub type Big = IBig;

/// A limb of dashu's is a word or half of one.
const LIMBS_PER_WORD: usize = 8 / size_of::<Word>();

#[inline]
fn limbs(a: &Big) -> &[Word] {
    a.as_sign_words().1
}

#[inline]
pub fn to_i64(a: &Big) -> Option<i64> {
    i64::try_from(a).ok()
}

#[inline]
pub fn is_negative(a: &Big) -> bool {
    a.sign() == Sign::Negative
}

#[inline]
pub fn bit_length(a: &Big) -> u64 {
    let (limbs, width) = (limbs(a), u64::from(Word::BITS));
    limbs.last().map_or(0, |top| limbs.len() as u64 * width - u64::from(top.leading_zeros()))
}

pub fn trailing_zeros(a: &Big) -> Option<u64> {
    a.trailing_zeros().map(|zeros| zeros as u64)
}

/// The magnitude's words, lowest first.
#[allow(clippy::useless_conversion)]
#[inline]
pub fn words(a: &Big) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator {
    let limbs = limbs(a);
    (0..limbs.len().div_ceil(LIMBS_PER_WORD)).map(move |index| {
        let high = limbs.get(2 * index + 1).filter(|_| LIMBS_PER_WORD == 2);
        u64::from(limbs[LIMBS_PER_WORD * index]) | high.map_or(0, |&high| u64::from(high) << 32)
    })
}

/// Only the slice's own type can be handed over without a copy, so the choice is by type.
trait Limb: Sized {
    fn with_limbs(words: &[u64], build: impl FnOnce(&[Self]) -> UBig) -> UBig;
}

impl Limb for u64 {
    fn with_limbs(words: &[u64], build: impl FnOnce(&[Self]) -> UBig) -> UBig {
        build(words)
    }
}

impl Limb for u32 {
    fn with_limbs(words: &[u64], build: impl FnOnce(&[Self]) -> UBig) -> UBig {
        build(&words.iter().flat_map(|&w| [w as u32, (w >> 32) as u32]).collect::<Vec<_>>())
    }
}

pub fn from_words(words: &[u64]) -> Big {
    Word::with_limbs(words, UBig::from_words).into()
}

pub fn cmp_abs(a: &Big, b: &Big) -> Ordering {
    let (a, b) = (limbs(a), limbs(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

#[inline]
pub fn add(a: &Big, b: &Big) -> Big {
    a + b
}

#[inline]
pub fn sub(a: &Big, b: &Big) -> Big {
    a - b
}

#[inline]
pub fn mul(a: &Big, b: &Big) -> Big {
    a * b
}

/// The quotient chopped towards zero, and its remainder.
pub fn quo_rem(a: &Big, b: &Big) -> (Big, Big) {
    a.div_rem(b)
}

pub fn shl(a: &Big, bits: u64) -> Big {
    a << usize::try_from(bits).expect("the shifted integer fits in memory")
}

/// Rounds down.
pub fn shr(a: &Big, bits: u64) -> Big {
    a >> usize::try_from(bits.min(bit_length(a))).expect("dashu counts bits in a usize")
}

pub fn pow(a: &Big, exponent: u64) -> Big {
    a.pow(usize::try_from(exponent).expect("the power fits in memory"))
}

/// For two numbers that are not zero.
pub fn gcd(a: &Big, b: &Big) -> Big {
    if bit_length(a).min(bit_length(b)) <= half_gcd::LEHMER_BITS {
        return a.gcd(b).into();
    }
    let (a, b) = half_gcd::shrink(a.unsigned_abs().into(), b.unsigned_abs().into());
    a.gcd(b).into()
}

/// For `a, b ≥ 0`, the gcd `g` and any `s` with `s·a ≡ g` modulo `b`.
pub fn gcd_with_cofactor(a: &Big, b: &Big) -> (Big, Big) {
    half_gcd::with_cofactor(a.clone(), b.clone())
}

/// The value of a run of ASCII digits.
pub fn from_decimal(digits: &[u8]) -> Big {
    let parsed = str::from_utf8(digits).ok().and_then(|text| text.parse().ok());
    parsed.expect("the caller passes only digits")
}

/// The magnitude's decimal digits.
pub fn to_decimal(a: &Big) -> String {
    a.unsigned_abs().to_string()
}

/// `None` where the library has nothing faster than `Int`'s own method.
pub fn root_rem(a: &Big, n: u64) -> Option<(Big, Big)> {
    (n == 2).then(|| a.unsigned_abs().sqrt_rem()).map(|(root, rest)| (root.into(), rest.into()))
}

/// `None` where the library has nothing faster than `Int`'s own method.
pub fn factorial(_n: u64) -> Option<Big> {
    None
}
