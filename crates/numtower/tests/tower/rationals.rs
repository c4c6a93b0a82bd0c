//! The forms of a fraction, and its conversions.

use numtower::{ErrorKind, Int, Limits, Rat, Sci};
use proptest::prelude::*;

use crate::samples::{config, int, rat};

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn results_are_in_lowest_terms(a in rat(), b in rat(), c in int(3), places in 0..70i64) {
        let decimal = Rat::decimal(&c * Int::from(50).pow(20), -places);
        assert_eq!(decimal, c * Int::from(50).pow(20) / Int::pow10(places as u64));
        for x in [&a + &b, &a - &a, &a * &b, a.fract(), decimal] {
            assert!(x.numer().gcd(x.denom()).is_one() && x.denom().is_positive());
        }
        assert_eq!(a.trunc() + a.fract(), a);
        assert!(a.floor() <= a && a < a.floor() + 1 && -a.ceil() == (-&a).floor());
    }

    #[test]
    fn forms_read_back(numer in -99_999..99_999, denom in 1..3_000, long in rat()) {
        let x = Rat::new(numer, denom);
        let repeating = x.to_repeating(&Limits::new()).unwrap();
        assert_eq!(repeating.to_string().parse(), Ok(x.clone()));
        let period = repeating.period().len() as u64;
        assert_eq!(x.to_repeating_cut(period), repeating);
        assert!(period == 0 || x.to_repeating_cut(period - 1).is_cut());
        assert_eq!(long.to_mixed().parse(), Ok(long.clone()));
        assert_eq!(Rat::from_continued_fraction(long.continued_fraction()), Ok(long.clone()));
        assert_eq!(long.convergents().last(), Some(long));
    }

    #[test]
    fn no_fraction_beats_the_best_approximation(x in (-9999..9999, 1..9999), most in 1..60) {
        let x = Rat::new(x.0, x.1);
        let distances = (1..=most).map(|denom| (Rat::new((&x * denom).round(), denom) - &x).abs());
        let best = x.best_approximation(most).unwrap();
        assert!(*best.denom() <= most);
        assert_eq!(Some((best - &x).abs()), distances.min());
    }

    /// The standard library's reader is correctly rounded.
    #[test]
    fn floats_are_correctly_rounded(coefficient in int(3), exponent in -385..320i64) {
        let expected: f64 = format!("{coefficient}e{exponent}").parse().unwrap();
        assert_eq!(Rat::decimal(coefficient.clone(), exponent).to_f64(), expected);
        assert_eq!(Sci::exact(coefficient, exponent).to_f64(), expected);
    }

    #[test]
    fn a_tie_between_floats_goes_to_the_even_one(bits in prop_oneof![0..9u64, 0..f64::MAX.to_bits()]) {
        let (low, high) = (f64::from_bits(bits), f64::from_bits(bits + 1));
        let middle = (Rat::try_from(low).unwrap() + Rat::try_from(high).unwrap()) / 2;
        let nudge = Rat::dyadic(Int::ONE, -2000);
        assert_eq!(middle.to_f64(), if bits % 2 == 0 { low } else { high });
        assert_eq!([(&middle - &nudge).to_f64(), (middle + nudge).to_f64()], [low, high]);
    }
}

#[test]
fn periods() {
    let repeating = |numer, denom: Int| Rat::new(numer, denom).to_repeating(&Limits::new());
    assert_eq!(repeating(22, 7.into()).unwrap().to_string(), "3._142857");
    assert_eq!(format!("{0} {0:#}", repeating(1, 8.into()).unwrap()), "0.125_0 0.125");
    assert_eq!(repeating(1, 9967.into()).unwrap().period().len(), 9966);
    assert_eq!(repeating(1, Int::pow10(40) + 121).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(format!("{:8.3}|{:<5}|", Rat::new(-2, 3), Rat::new(1, 2)), "  -0.667|1/2  |");
}

#[test]
fn what_rounds_to_zero_has_no_sign() {
    let tiny = Rat::new(-1, 30_000);
    assert_eq!(format!("{tiny:.4} {:.4} {tiny:.5}", tiny.to_sci(3)), "0.0000 0.0000 -0.00003");
}

#[test]
fn numerators_over_any_denominator() {
    for (numer, denom, wanted) in
        (-4..5).flat_map(|n| (1..9).flat_map(move |d| (-8..17).map(move |w| (n, d, w))))
    {
        let expected =
            (wanted != 0 && numer * wanted % denom == 0).then(|| Int::from(numer * wanted / denom));
        assert_eq!(Rat::new(numer, denom).numer_over(&wanted.into()), expected);
    }
    assert_eq!(Int::from(8).lcm(&Int::from(32)), 32);
}

#[test]
fn exact_values_print_with_an_exponent() {
    let (n, x) = (Int::factorial(10), Rat::new(-2, 3000));
    assert_eq!(
        format!("{n:e} {n:.1E} {x:.2e} {:e}", Rat::new(1, 8)),
        "3.6288e6 3.6E6 -6.67e-4 1.25e-1"
    );
    assert_eq!(format!("{:.1e} {:.1e}", Rat::ZERO, Rat::new(999, 1000)), "0.0e0 1.0e0");
}
