//! Decimal digits without long division.
//!
//! The halves of a binary number are converted apart, and joined as high·2^k + low by a product
//! in base 10^19.

use super::ntt::convolve;

const BASE: u64 = 10u64.pow(19);

/// 63 binary words make just under 64 decimal ones, so products fill their transforms.
const LEAF_WORDS: usize = 63;

/// From a shorter operand of this many words, transforms beat columns (benchmark `print`).
const TRANSFORM_WORDS: usize = 300;

pub fn to_decimal(words: &[u64]) -> String {
    // Entry k is 2^64 to the power LEAF_WORDS·2^k.
    let mut powers: Vec<Vec<u64>> = Vec::new();
    while 3 * (LEAF_WORDS << powers.len()) < 2 * words.len() {
        powers.push(match powers.last() {
            Some(last) => multiply_add(last, last, &[]),
            None => by_division([&[0; LEAF_WORDS][..], &[1]].concat()),
        });
    }
    let converted = by_halves(words, &powers);
    let mut text = vec![b'0'; 19 * converted.len().max(1)];
    for (digits, mut word) in text.rchunks_exact_mut(19).zip(converted) {
        for digit in digits.iter_mut().rev() {
            (*digit, word) = (b'0' + (word % 10) as u8, word / 10);
        }
    }
    text.drain(..text.iter().take_while(|&&digit| digit == b'0').count().min(text.len() - 1));
    String::from_utf8(text).expect("digits are ASCII")
}

fn by_halves(words: &[u64], powers: &[Vec<u64>]) -> Vec<u64> {
    let Some((power, smaller)) = powers.split_last() else { return by_division(words.to_vec()) };
    let mut parts =
        words.chunks(LEAF_WORDS << smaller.len()).rev().map(|part| by_halves(part, smaller));
    let highest = parts.next().unwrap_or_default();
    parts.fold(highest, |high, low| multiply_add(&high, power, &low))
}

fn by_division(mut words: Vec<u64>) -> Vec<u64> {
    let mut converted = Vec::with_capacity(words.len() + 2);
    while let Some(top) = words.iter().rposition(|&word| word != 0) {
        let mut rest = 0;
        words.truncate(top + 1);
        words.iter_mut().rev().for_each(|word| (*word, rest) = divide(rest, *word));
        converted.push(rest);
    }
    converted
}

/// The quotient and remainder of high·2^64 + low by the base, for high below it. The base fills a
/// word, so a product with its reciprocal is at most one off either way (Möller and Granlund).
#[inline(always)]
fn divide(high: u64, low: u64) -> (u64, u64) {
    const RECIPROCAL: u64 = (u128::MAX / BASE as u128) as u64;
    let estimate =
        u128::from(high) * u128::from(RECIPROCAL) + (u128::from(high) << 64 | u128::from(low));
    let quotient = ((estimate >> 64) as u64).wrapping_add(1);
    let rest = low.wrapping_sub(quotient.wrapping_mul(BASE));
    let over = u64::from(rest > estimate as u64);
    let (quotient, rest) =
        (quotient.wrapping_sub(over), rest.wrapping_add(BASE & over.wrapping_neg()));
    if rest >= BASE { (quotient + 1, rest - BASE) } else { (quotient, rest) }
}

/// a·b + c in base 10^19, for c no longer than b.
fn multiply_add(a: &[u64], b: &[u64], c: &[u64]) -> Vec<u64> {
    match a.len().min(b.len()) {
        0 => c.to_vec(),
        1..TRANSFORM_WORDS => carried((0..a.len() + b.len() - 1).map(|k| column(a, b, k)), c),
        _ => carried(convolve(a, b), c),
    }
}

/// Σ a[i]·b[k − i], as its low word and the rest.
fn column(a: &[u64], b: &[u64], k: usize) -> (u64, u128) {
    let pairs =
        a[(k + 1).saturating_sub(b.len())..].iter().zip(b[..b.len().min(k + 1)].iter().rev());
    let (sum, overflows) = pairs.fold((0u128, 0u64), |(sum, overflows), (&x, &y)| {
        let (sum, overflowed) = sum.overflowing_add(u128::from(x) * u128::from(y));
        (sum, overflows + u64::from(overflowed))
    });
    (sum as u64, u128::from(overflows) << 64 | sum >> 64)
}

fn carried(columns: impl Iterator<Item = (u64, u128)>, addend: &[u64]) -> Vec<u64> {
    let mut carry = 0u128;
    let addend = addend.iter().copied().chain(std::iter::repeat(0));
    let words = columns.chain([(0, 0); 2]).zip(addend).map(|((low, high), extra)| {
        let low = u128::from(low) + u128::from(extra) + u128::from(carry as u64);
        let high = high + (carry >> 64) + (low >> 64);
        let (upper, rest) = divide((high >> 64) as u64, high as u64);
        let (lower, word) = divide(rest, low as u64);
        carry = u128::from(upper) << 64 | u128::from(lower);
        word
    });
    let mut words: Vec<u64> = words.collect();
    words.truncate(words.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1));
    words
}
