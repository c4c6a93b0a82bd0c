//! Choosing how to multiply.

use num_bigint::BigUint;

use super::magnitude_from_words;
use super::ntt::convolve;

/// From a shorter operand of this many bits, transforms mostly beat num-bigint (benchmark `multiply`).
pub const TRANSFORM_BITS: u64 = 64 * 1500;

pub fn product(a: &BigUint, b: &BigUint) -> BigUint {
    if a.bits().min(b.bits()) < TRANSFORM_BITS {
        return a * b;
    }
    let (first, second) = (a.to_u64_digits(), (!std::ptr::eq(a, b)).then(|| b.to_u64_digits()));
    let mut carry = 0u128;
    let words = convolve(&first, second.as_ref().unwrap_or(&first)).map(|(low, high)| {
        let (word, overflowed) = low.overflowing_add(carry as u64);
        carry = (carry >> 64) + high + u128::from(overflowed);
        word
    });
    let mut words: Vec<u64> = words.collect();
    words.push(carry as u64);
    magnitude_from_words(&words)
}

pub fn power(base: &BigUint, exponent: u64) -> BigUint {
    crate::power(base, exponent, product).unwrap_or_else(|| 1u8.into())
}
