//! Big integers from GMP, through rug. The functions mean what those of `pure` mean.

use std::cmp::Ordering;

use rug::integer::Order;
use rug::ops::Pow;
use rug::{Complete, Integer};

pub type Big = Integer;

pub fn to_i64(a: &Big) -> Option<i64> {
    a.to_i64()
}

pub fn is_negative(a: &Big) -> bool {
    a.is_negative()
}

pub fn bit_length(a: &Big) -> u64 {
    a.significant_digits::<bool>() as u64
}

pub fn trailing_zeros(a: &Big) -> Option<u64> {
    let (index, word) = words(a).enumerate().find(|(_, word)| *word != 0)?;
    Some(index as u64 * 64 + u64::from(word.trailing_zeros()))
}

/// A limb is a word or half of one.
#[allow(clippy::useless_conversion)]
pub fn words(a: &Big) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator {
    a.as_limbs()
        .chunks(8 / size_of_val(a.as_limbs().first().unwrap_or(&0)))
        .map(|limbs| limbs.iter().rev().fold(0, |word: u64, &limb| word << 32 | u64::from(limb)))
}

pub fn from_words(words: &[u64]) -> Big {
    Integer::from_digits(words, Order::Lsf)
}

pub fn cmp_abs(a: &Big, b: &Big) -> Ordering {
    a.cmp_abs(b)
}

pub fn add(a: &Big, b: &Big) -> Big {
    (a + b).complete()
}

pub fn sub(a: &Big, b: &Big) -> Big {
    (a - b).complete()
}

pub fn mul(a: &Big, b: &Big) -> Big {
    (a * b).complete()
}

pub fn quo_rem(a: &Big, b: &Big) -> (Big, Big) {
    a.div_rem_ref(b).complete()
}

pub fn shl(a: &Big, bits: u64) -> Big {
    (a << usize::try_from(bits).expect("the shifted integer fits in memory")).complete()
}

pub fn shr(a: &Big, bits: u64) -> Big {
    (a >> bits.min(bit_length(a)) as usize).complete()
}

pub fn pow(a: &Big, exponent: u64) -> Big {
    a.pow(u32::try_from(exponent).expect("the power fits in memory")).complete()
}

pub fn gcd(a: &Big, b: &Big) -> Big {
    a.gcd_ref(b).complete()
}

pub fn gcd_with_cofactor(a: &Big, b: &Big) -> (Big, Big) {
    <(Big, Big)>::from(a.extended_gcd_ref(b))
}

pub fn from_decimal(digits: &[u8]) -> Big {
    Integer::parse(digits).expect("the caller passes only digits").complete()
}

pub fn to_decimal(a: &Big) -> String {
    a.as_abs().to_string_radix(10)
}

pub fn root_rem(a: &Big, n: u64) -> Option<(Big, Big)> {
    Some(if n == 2 {
        a.sqrt_rem_ref().complete()
    } else {
        a.root_rem_ref(n.try_into().ok()?).complete()
    })
}

pub fn factorial(n: u64) -> Option<Big> {
    Some(Integer::factorial(n.try_into().ok()?).complete())
}
