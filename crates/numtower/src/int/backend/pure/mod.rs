//! Big integers from num-bigint, with faster algorithms on top where it has quadratic ones.

mod half_gcd;
mod lehmer;
mod ntt;
mod parsing;
mod printing;
mod product;
mod quotient;

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::ToPrimitive;

pub type Big = BigInt;

pub fn to_i64(a: &Big) -> Option<i64> {
    a.to_i64()
}

pub fn is_negative(a: &Big) -> bool {
    a.sign() == Sign::Minus
}

pub fn bit_length(a: &Big) -> u64 {
    a.bits()
}

pub fn trailing_zeros(a: &Big) -> Option<u64> {
    a.trailing_zeros()
}

/// The magnitude's words, lowest first.
pub fn words(a: &Big) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator {
    a.iter_u64_digits()
}

fn magnitude_from_words(words: &[u64]) -> BigUint {
    let halves: Vec<[u32; 2]> = words.iter().map(|&w| [w as u32, (w >> 32) as u32]).collect();
    BigUint::from_slice(halves.as_flattened())
}

pub fn from_words(words: &[u64]) -> Big {
    magnitude_from_words(words).into()
}

pub fn cmp_abs(a: &Big, b: &Big) -> Ordering {
    a.magnitude().cmp(b.magnitude())
}

pub fn add(a: &Big, b: &Big) -> Big {
    a + b
}

pub fn sub(a: &Big, b: &Big) -> Big {
    a - b
}

pub fn mul(a: &Big, b: &Big) -> Big {
    if a.bits() < product::TRANSFORM_BITS {
        return a * b;
    }
    Big::from_biguint(a.sign() * b.sign(), product::product(a.magnitude(), b.magnitude()))
}

/// The quotient chopped towards zero, and its remainder.
pub fn quo_rem(a: &Big, b: &Big) -> (Big, Big) {
    let (quotient, rest) = quotient::quo_rem(a.magnitude(), b.magnitude());
    (Big::from_biguint(a.sign() * b.sign(), quotient), Big::from_biguint(a.sign(), rest))
}

pub fn shl(a: &Big, bits: u64) -> Big {
    a << bits
}

/// Rounds down.
pub fn shr(a: &Big, bits: u64) -> Big {
    a >> bits
}

pub fn pow(a: &Big, exponent: u64) -> Big {
    let sign = if exponent.is_multiple_of(2) { Sign::Plus } else { a.sign() };
    Big::from_biguint(sign, product::power(a.magnitude(), exponent))
}

pub fn gcd(a: &Big, b: &Big) -> Big {
    lehmer::gcd(a.magnitude(), b.magnitude()).into()
}

/// For `a, b ≥ 0`, the gcd `g` and any `s` with `s·a ≡ g` modulo `b`.
pub fn gcd_with_cofactor(a: &Big, b: &Big) -> (Big, Big) {
    half_gcd::with_cofactor(a.clone(), b.clone())
}

/// The value of a run of ASCII digits.
pub fn from_decimal(digits: &[u8]) -> Big {
    parsing::parse(digits).into()
}

/// The magnitude's decimal digits.
pub fn to_decimal(a: &Big) -> String {
    printing::to_decimal(&a.magnitude().to_u64_digits())
}

/// `None` where the library has nothing faster than `Int`'s own method.
pub fn root_rem(_: &Big, _n: u64) -> Option<(Big, Big)> {
    None
}

/// `None` where the library has nothing faster than `Int`'s own method.
pub fn factorial(_n: u64) -> Option<Big> {
    None
}
