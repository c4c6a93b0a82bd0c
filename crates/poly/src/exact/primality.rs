//! The primality test of Baillie, Pomerance, Selfridge and Wagstaff, for integers of any size.
//!
//! No composite below 2^64 passes it, and none above is known to.

use std::convert::Infallible;

use numtower::Int;

/// Trial division by what is below this settles every number below its square.
const TRIAL: u64 = 100;

pub(crate) fn is_prime(n: &Int) -> bool {
    if *n < 2 {
        return false;
    }
    match (2..TRIAL).find(|&d| n.rem_u64(d) == 0) {
        Some(divisor) => *n == divisor,
        None => *n < TRIAL * TRIAL || passes_miller_rabin(n) && passes_lucas(n),
    }
}

/// `base` to the odd part of `even`, and then its squares short of the power `even` itself.
fn ladder<T: Clone>(base: T, even: Int, times: impl Fn(&T, &T) -> T) -> impl Iterator<Item = T> {
    let twos = even.trailing_zeros().unwrap_or(0);
    let odd = (even >> twos).to_words();
    let Ok(first) = numtower::try_power::<_, Infallible>(&base, &odd, |a, b| Ok(times(a, b)));
    std::iter::successors(Some(first), move |x| Some(times(x, x))).take(twos as usize)
}

/// The strong test to the base 2.
fn passes_miller_rabin(n: &Int) -> bool {
    let last: Int = n - 1;
    let powers = ladder(Int::from(2), last.clone(), |a, b| (a * b).rem(n));
    powers.enumerate().any(|(k, x)| x == last || k == 0 && x.is_one())
}

/// The strong Lucas test with P = 1 and Q = (1 − D)/4, for the first D of 5, −7, 9, … that is no
/// square modulo n. The k-th power of (1 + √D)/2 is (Vₖ + Uₖ√D)/2. A unit factor does not change which
/// of Uₖ and Vₖ vanish, so the powers of 1 + √D serve.
fn passes_lucas(n: &Int) -> bool {
    if n.exact_root(2).is_some() {
        return false;
    }
    let symbols = (5u64..).step_by(2).map(|size| (size, jacobi(n.rem_u64(size), size)));
    // Each D is 1 modulo 4, so by reciprocity (D/n) is (n/|D|).
    let Some((size, -1)) = { symbols }.find(|(_, symbol)| *symbol != 1) else { return false };
    let d = if size % 4 == 1 { Int::from(size) } else { -Int::from(size) };
    let times = |(a, b): &(Int, Int), (c, e): &(Int, Int)| {
        ((a * c + b * e * &d).rem(n), (a * e + b * c).rem(n))
    };
    let powers = ladder((Int::ONE, Int::ONE), n + 1, times);
    powers.enumerate().any(|(k, (v, u))| v.is_zero() || k == 0 && u.is_zero())
}

/// Jacobi's symbol (a/m), for an odd m.
fn jacobi(mut a: u64, mut m: u64) -> i32 {
    let mut symbol = 1;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        if (twos % 2 == 1 && matches!(m % 8, 3 | 5)) != (a % 4 == 3 && m % 4 == 3) {
            symbol = -symbol;
        }
        (a, m) = (m % a, a);
    }
    if m == 1 { symbol } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_trial_division() {
        for n in (0..200u64).chain(9_000..60_000) {
            assert_eq!(is_prime(&n.into()), n > 1 && (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
        }
    }

    #[test]
    fn each_test_catches_what_fools_the_other() {
        // 1093² and the least strong pseudoprimes to the first three and the first nine primes.
        for n in [1_194_649, 25_326_001, 3_825_123_056_546_413_051u64].map(Int::from) {
            assert!(passes_miller_rabin(&n) && !is_prime(&n), "{n}");
        }
        for n in [5459, 5777, 10_877, 22_499].map(Int::from) {
            assert!(passes_lucas(&n) && !passes_miller_rabin(&n), "{n}");
        }
    }

    #[test]
    fn mersenne_numbers() {
        let exponents = (50..130u64).filter(|&k| is_prime(&((Int::ONE << k) - 1)));
        assert_eq!(exponents.collect::<Vec<_>>(), [61, 89, 107, 127]);
    }
}
