//! Kronecker substitution: a polynomial as its value at 2^width, and back.
//!
//! Evaluation respects sums and products, and it is one-to-one on polynomials whose coefficients are
//! below 2^(width-1) in size. One product or quotient of long integers then does the work of all the
//! products of coefficients.

use numtower::Int;

/// The value at 2^width. Every coefficient is below 2^width in size.
pub(super) fn pack(a: &[Int], width: u64) -> Int {
    let length = (a.len() as u64 * width / 64) as usize + 2;
    let mut parts = [vec![0u64; length], vec![0u64; length]];
    for (k, coefficient) in (0u64..).zip(a) {
        let (start, shift) = ((k * width / 64) as usize, k * width % 64);
        let target = &mut parts[usize::from(coefficient.is_negative())][start..];
        match coefficient.to_i64() {
            Some(small) => deposit(target, &[small.unsigned_abs()], shift),
            None => deposit(target, &coefficient.to_words(), shift),
        }
    }
    Int::from_words(false, &parts[0]) - Int::from_words(false, &parts[1])
}

pub(super) fn deposit(target: &mut [u64], words: &[u64], shift: u64) {
    for (k, &word) in words.iter().enumerate() {
        let wide = u128::from(word) << shift;
        target[k] |= wide as u64;
        target[k + 1] |= (wide >> 64) as u64;
    }
}

/// The polynomial with this value at 2^width and coefficients of size at most 2^(width-1).
pub(super) fn unpack(value: &Int, width: u64) -> Vec<Int> {
    let words = value.to_words();

    let mut digit = vec![0u64; width.div_ceil(64) as usize];
    let top = digit.len() - 1;
    let mask = u64::MAX >> (64 * digit.len() as u64 - width);
    let mut borrowed = false;
    let coefficients = (0..value.bit_length() / width + 1).map(|k| {
        for (j, part) in (0u64..).zip(&mut digit) {
            *part = word_at(&words, k * width + 64 * j);
        }
        // A digit d in the upper half stands for d - 2^width, and the next digit repays the loan.
        let is_upper = digit[top] >> ((width - 1) % 64) & 1 == 1;
        if is_upper {
            digit.iter_mut().for_each(|part| *part = !*part);
        }
        digit[top] &= mask;
        if is_upper != borrowed {
            increment(&mut digit);
        }
        borrowed = is_upper;
        Int::from_words(is_upper != value.is_negative(), &digit)
    });
    super::dense::trimmed(coefficients.collect())
}

/// The 64 bits from this one up.
pub(super) fn word_at(words: &[u64], bit: u64) -> u64 {
    let word = |k: u64| {
        u128::from(words.get(usize::try_from(k).unwrap_or(usize::MAX)).copied().unwrap_or(0))
    };
    ((word(bit / 64) | word(bit / 64 + 1) << 64) >> (bit % 64)) as u64
}

fn increment(words: &mut [u64]) {
    for word in words {
        *word = word.wrapping_add(1);
        if *word != 0 {
            break;
        }
    }
}
