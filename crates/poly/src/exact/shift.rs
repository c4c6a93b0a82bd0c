//! The Taylor shift of an integer polynomial, by additions whose carries wait.
//!
//! Shifting by 1 is Horner's rule in x + 1, which only adds each coefficient to its neighbour. That is
//! linear, so it can be done to each digit of the coefficients apart, in vector instructions. A digit
//! leaves some bits of its word free, and carries move only after that many steps.

use numtower::Int;

use super::dense::height;
use super::kronecker::{deposit, word_at};
use crate::simd::vectorised;

/// The bits of a digit.
const BITS: u64 = 48;

/// The steps between carries. A digit starts below 2^BITS in size, and a step at most doubles it.
const STEPS: usize = 14;

/// Replaces a(x) by a(x + `by`), for a `by` that is not zero: a(by·x) is shifted by 1.
pub(crate) fn taylor_shift(a: &mut [Int], by: &Int) {
    let each_power = |a: &mut [Int], change: fn(&Int, &Int) -> Int| {
        let mut power = Int::ONE;
        for term in a.iter_mut().skip(1).take_while(|_| !by.is_one()) {
            power *= by;
            *term = change(term, &power);
        }
    };
    each_power(a, |term, power| term * power);
    let mut planes = split(a);
    let mut carries = vec![0; a.len()];
    for end in (1..a.len()).rev().step_by(STEPS) {
        let start = end.saturating_sub(STEPS);
        for plane in &mut planes {
            vectorised(
                #[inline(always)]
                || advance(&mut plane[start..], end - start, &mut carries[start..]),
            );
        }
        if carries.iter().any(|&carry| carry != 0) {
            planes.push(std::mem::replace(&mut carries, vec![0; a.len()]));
        }
    }
    for (k, term) in a.iter_mut().enumerate() {
        *term = join(planes.iter().map(|plane| plane[k]));
    }
    each_power(a, Int::quo);
}

/// Takes the first `steps` entries into Horner's rule, last first. Then adds the carries of the digit
/// below, and leaves its own in their place.
#[inline(always)]
fn advance(digits: &mut [i64], steps: usize, carries: &mut [i64]) {
    // The high digits of the short coefficients at both ends are zero.
    if let Some(first) = digits.iter().position(|&digit| digit != 0) {
        let last = digits.iter().rposition(|&digit| digit != 0).unwrap_or(first);
        for start in (0..steps).rev() {
            let row = &mut digits[start.max(first.saturating_sub(steps)).min(last)..=last];
            for k in 1..row.len() {
                row[k - 1] += row[k];
            }
        }
    }
    for (digit, carry) in digits.iter_mut().zip(carries) {
        let sum = *digit + *carry;
        *carry = (sum + (1 << (BITS - 1))) >> BITS;
        *digit = sum - (*carry << BITS);
    }
}

/// For each digit, lowest first, that digit of every coefficient, with the coefficient's sign.
fn split(a: &[Int]) -> Vec<Vec<i64>> {
    let mut planes = vec![vec![0; a.len()]; height(a).div_ceil(BITS) as usize];
    for (k, term) in a.iter().enumerate() {
        let (words, sign) = (term.to_words(), i64::from(term.sign()));
        for (place, plane) in (0..term.bit_length()).step_by(BITS as usize).zip(&mut planes) {
            plane[k] = sign * (word_at(&words, place) & ((1 << BITS) - 1)) as i64;
        }
    }
    planes
}

/// The integer with these signed digits, each below 2^BITS in size, lowest first.
fn join(digits: impl ExactSizeIterator<Item = i64>) -> Int {
    let length = digits.len() * BITS as usize / 64 + 2;
    let mut parts = [vec![0; length], vec![0; length]];
    for (place, digit) in (0..).step_by(BITS as usize).zip(digits) {
        let target = &mut parts[usize::from(digit < 0)][(place / 64) as usize..];
        deposit(target, &[digit.unsigned_abs()], place % 64);
    }
    Int::from_words(false, &parts[0]) - Int::from_words(false, &parts[1])
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::exact::samples::{polynomial, seeded};

    fn by_horner(mut a: Vec<Int>, by: &Int) -> Vec<Int> {
        for start in (1..a.len()).rev() {
            for k in start..a.len() {
                a[k - 1] = &a[k - 1] + &a[k] * by;
            }
        }
        a
    }

    #[test]
    fn the_largest_digits_do_not_overflow() {
        for sign in [1, -1] {
            let mut a = vec![((Int::ONE << 96u64) - 1) * sign; 150];
            let expected = by_horner(a.clone(), &Int::ONE);
            taylor_shift(&mut a, &Int::ONE);
            assert_eq!(a, expected);
        }
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn it_equals_horners_rule(mut a in polynomial(90, 3), by in prop_oneof![Just(1), -9..0i64, 2..i64::MAX]) {
            let expected = by_horner(a.clone(), &by.into());
            taylor_shift(&mut a, &by.into());
            prop_assert_eq!(a, expected);
        }
    }
}
