//! `Int` against num-bigint's plain algorithms, and against identities.

use num_bigint::BigInt;
use num_integer::Integer;
use numtower::{Int, Rounding};
use proptest::prelude::*;

use crate::samples::{config, int};

fn check_arithmetic(a: &Int, b: &Int) {
    let (x, y) = (BigInt::from(a), BigInt::from(b));
    assert_eq!(
        [a + b, a - b, a * b, a * a, -a],
        [&x + &y, &x - &y, &x * &y, &x * &x, -&x].map(Int::from)
    );
    assert_eq!(a.cmp(b), x.cmp(&y));
    assert_eq!(a.to_string(), x.to_string());
    assert_eq!(x.to_string().parse(), Ok(a.clone()));
    if !b.is_zero() {
        let pair = |(q, r): (BigInt, BigInt)| (Int::from(q), Int::from(r));
        assert_eq!(a.quo_rem(b), pair(x.div_rem(&y)));
        assert_eq!((a * b + b - b.sign()).quo_rem_floor(b), (a.clone(), b - b.sign()));
        assert_eq!(a.quo_rem_floor(b), pair(x.div_mod_floor(&y)));
    }
}

/// The textbook's extended algorithm.
fn euclid(a: &Int, b: &Int) -> (Int, Int, Int) {
    let (mut row, mut next) = ([a.abs(), Int::ONE, Int::ZERO], [b.abs(), Int::ZERO, Int::ONE]);
    while !next[0].is_zero() {
        let quotient = row[0].quo(&next[0]);
        let after = std::array::from_fn(|k| &row[k] - &quotient * &next[k]);
        row = std::mem::replace(&mut next, after);
    }
    let [gcd, s, t] = row;
    (gcd, s * a.sign(), t * b.sign())
}

#[test]
fn cofactors_are_euclids() {
    let small = (-12..=12).flat_map(|a| (-12..=12).map(move |b| (Int::from(a), Int::from(b))));
    for (a, b) in small.chain([(Int::from(3).pow(20_000) * 10, Int::from(-7).pow(11_001) * 15)]) {
        assert_eq!(a.extended_gcd(&b), euclid(&a, &b));
    }
}

#[test]
fn long_powers_have_exact_roots() {
    for (root, n) in
        [(Int::from(-3).pow(999) + 2, 3), (Int::factorial(400), 2), (Int::from(21), 1009)]
    {
        assert_eq!(root.pow(n).exact_root(n), Some(root.clone()));
        assert_eq!((root.pow(n) * 3_i32).exact_root(n), None);
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn short_arithmetic(a in int(3), b in int(3), bits in 0..200u64, modulus in 1..=u64::MAX) {
        check_arithmetic(&a, &b);
        let x = BigInt::from(&a);
        assert_eq!([&a << bits, &a >> bits], [&x << bits, &x >> bits].map(Int::from));
        assert_eq!(a.pow(bits % 9), Int::from(x.pow(bits as u32 % 9)));
        assert_eq!(Int::from(a.rem_u64(modulus)), Int::from(x.mod_floor(&modulus.into())));
        assert_eq!(a.to_f64(), x.to_string().parse::<f64>().unwrap());
        assert_eq!(a.digit_count() as usize, x.magnitude().to_string().trim_start_matches('0').len());
        assert_eq!((a.bit_length(), a.trailing_zeros()), (x.bits(), x.trailing_zeros()));
        if !b.is_zero() {
            let (q, r) = a.quo_rem_euclid(&b);
            assert!(q * &b + &r == a && !r.is_negative() && r < b.abs());
        }
    }

    #[test]
    fn gcds(a in int(24), b in int(24), common in int(6)) {
        let (a, b) = (a * &common, b * common);
        let expected = Int::from(BigInt::from(&a).gcd(&BigInt::from(&b)));
        let (g, s, t) = a.extended_gcd(&b);
        assert_eq!([a.gcd(&b), g, s * &a + t * &b], [0; 3].map(|_| expected.clone()));
        assert_eq!(a.extended_gcd(&b), euclid(&a, &b));
        assert_eq!(a.lcm(&b) * expected, (a * b).abs());
    }

    #[test]
    fn roots(a in int(12), n in prop_oneof![1..5u64, 1..300u64]) {
        let a = a.abs();
        let root = a.nth_root(n).unwrap();
        assert!(root.pow(n) <= a && a < (&root + 1).pow(n));
        assert_eq!(root.pow(n).exact_root(n), Some(root.clone()));
        assert_eq!((a.pow(2) + &a * 2).sqrt(), a);
    }
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn long_arithmetic(a in int(6000), b in int(2500), common in int(800)) {
        check_arithmetic(&a, &b);
        check_arithmetic(&b, &common);
        assert_eq!(a.digit_count() as usize, a.abs().to_string().trim_start_matches('0').len());
        // Neighbours have no common factor.
        assert_eq!((&a * &common).gcd(&((&a * &b + 1) * &common)), common.abs());
    }
}

#[test]
fn fibonacci_numbers_share_the_gcd_of_their_indices() {
    let mut numbers = vec![Int::ZERO, Int::ONE];
    (2..=12_000).for_each(|n| numbers.push(&numbers[n - 1] + &numbers[n - 2]));
    assert_eq!(numbers[12_000].gcd(&numbers[11_999]), 1);
    assert_eq!(numbers[12_000].gcd(&numbers[9_000]), numbers[3_000]);
}

#[test]
fn the_edges_of_a_word() {
    let least = Int::from(i64::MIN);
    assert_eq!(-&least, 1u64 << 63);
    assert_eq!(-(-&least), least);
    assert_eq!(least.quo(&Int::from(-1)), 1u64 << 63);
    assert_eq!(least.gcd(&least), 1u64 << 63);
    assert_eq!((-&least - 1).to_i64(), Some(i64::MAX));
    assert_eq!(Int::from(-1).pow(u64::MAX), -1);
    assert!(Int::ONE.checked_quo_rem(&Int::ZERO).is_err());
    assert_eq!(
        format!("{:>+6}|{:<4}|{:05.1}", Int::from(12), Int::from(-3), Int::from(-7)),
        "   +12|-3  |-07.0"
    );
}

#[test]
fn factorials_and_binomials() {
    let mut product = Int::ONE;
    let mut row = vec![Int::ONE];
    for n in 1..=300u64 {
        product *= n;
        assert_eq!(Int::factorial(n), product);
        row = (0..=row.len())
            .map(|k| {
                row.get(k).cloned().unwrap_or_default()
                    + row.get(k.wrapping_sub(1)).unwrap_or(&Int::ZERO)
            })
            .collect();
        assert!((0..=n).step_by(7).all(|k| Int::from(n).binomial(k) == row[k as usize]));
    }
    assert_eq!([Int::from(-3).binomial(3), Int::from(3).binomial(4)], [-10, 0]);
    assert_eq!(Int::factorial(40_000).digit_count(), 166_714);
}

#[test]
fn every_rounding_mode() {
    use Rounding::*;
    for (mode, expected) in [
        (HalfAway, [-3, -2, 0, 2, 3]),
        (HalfEven, [-2, -2, 0, 2, 2]),
        (HalfTowardZero, [-2, -1, 0, 2, 2]),
        (Floor, [-3, -2, 0, 1, 2]),
        (Ceil, [-2, -1, 1, 2, 3]),
        (TowardZero, [-2, -1, 0, 1, 2]),
        (AwayFromZero, [-3, -2, 1, 2, 3]),
    ] {
        let quarters = [-10, -6, 1, 7, 10].map(|n| Int::from(n).quo_rem_with(&4.into(), mode).0);
        assert_eq!(quarters, expected, "{mode:?}");
    }
}
