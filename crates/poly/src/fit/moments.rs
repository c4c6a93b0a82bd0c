//! The sums that the normal equations are made of. They are integers, so nothing is lost in them,
//! and they are all that a fit needs of the rows.

use numtower::{Context, Int};

use crate::Error;
use crate::parallel::Pool;
use crate::size::Budget;

/// Fewer rows than this are not worth a thread.
const ROWS_PER_TASK: usize = 4096;

/// Σ weight·tᵏ over the rows, for each k up to `top`.
pub(super) fn power_sums(
    t: &[Int],
    weights: &[Int],
    top: usize,
    context: &Context,
) -> Result<Vec<Int>, Error> {
    let longest = |values: &[Int]| values.iter().map(Int::bit_length).max().unwrap_or(0) as f64;
    let (step, count) = (longest(t), top as f64 + 1.0);
    let mean = longest(weights) + step * count / 2.0;
    context.limits().check_memory(count * mean / 8.0)?;
    let row = count * Budget::product(mean, step.max(1.0));
    Budget::new(context).spend(t.len() as f64 * row)?;
    if t.len() <= ROWS_PER_TASK {
        return Ok(sums(t, weights, top));
    }
    let tasks: Vec<_> = t.chunks(ROWS_PER_TASK).zip(weights.chunks(ROWS_PER_TASK)).collect();
    let parts = Pool::run(context, t.len() as f64 * row, |pool| {
        pool.map(&tasks, ROWS_PER_TASK as f64 * row, |(t, weights)| Ok(sums(t, weights, top)))
    })?;
    let add = |a: Vec<Int>, b: Vec<Int>| a.into_iter().zip(b).map(|(a, b)| a + b).collect();
    Ok(parts.into_iter().fold(vec![Int::ZERO; top + 1], add))
}

fn sums(t: &[Int], weights: &[Int], top: usize) -> Vec<Int> {
    match t.iter().map(Int::to_i64).collect::<Option<Vec<_>>>() {
        Some(t) => in_words(&t, weights, top),
        None => plain(t, weights, top),
    }
}

fn plain(t: &[Int], weights: &[Int], top: usize) -> Vec<Int> {
    let mut sums = vec![Int::ZERO; top + 1];
    for (t, weight) in t.iter().zip(weights) {
        let mut term = weight.clone();
        sums[0] += &term;
        for sum in &mut sums[1..] {
            term *= t;
            *sum += &term;
        }
    }
    sums
}

/// The words of the terms are added up in columns, with no carry until the end and no allocation for
/// a row. A column takes 2⁶³ words.
fn in_words(t: &[i64], weights: &[Int], top: usize) -> Vec<Int> {
    let (mut sums, mut term) = (vec![Vec::<i128>::new(); top + 1], Vec::new());
    for (&t, weight) in t.iter().zip(weights) {
        term.clear();
        match weight.to_i64() {
            Some(small) => term.push(small.unsigned_abs()),
            None => term.extend(weight.to_words()),
        }
        let mut is_negative = weight.is_negative();
        for columns in &mut sums {
            if columns.len() < term.len() {
                columns.resize(term.len(), 0);
            }
            let mut carry = 0;
            for (column, word) in columns.iter_mut().zip(&mut term) {
                *column += if is_negative { -i128::from(*word) } else { i128::from(*word) };
                let product = u128::from(*word) * u128::from(t.unsigned_abs()) + carry;
                (*word, carry) = (product as u64, product >> 64);
            }
            term.extend((carry > 0).then_some(carry as u64));
            is_negative ^= t < 0;
        }
    }
    sums.iter().map(|columns| carried(columns)).collect()
}

/// Σ columnₖ·2⁶⁴ᵏ.
fn carried(columns: &[i128]) -> Int {
    let mut carry = 0;
    let word = |column: &i128| {
        let sum = column + carry;
        carry = sum >> 64;
        sum as u64
    };
    let words: Vec<u64> = columns.iter().map(word).collect();
    (Int::from(carry) << (64 * words.len() as u64)) + Int::from_words(false, &words)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::exact::samples::{integer, seeded};

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn words_equal_the_plain_sums(
            rows in vec((prop_oneof![any::<i64>(), Just(i64::MIN), -2..3i64], integer(3)), 0..20),
            top in 0..9usize,
        ) {
            let (t, weights): (Vec<i64>, Vec<Int>) = rows.into_iter().unzip();
            let whole: Vec<Int> = t.iter().copied().map(Int::from).collect();
            prop_assert_eq!(in_words(&t, &weights, top), plain(&whole, &weights, top));
        }
    }
}
