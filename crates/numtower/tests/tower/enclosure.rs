//! Every arithmetic operation on `Sci` holds the true result, by exact fractions.

use std::hash::{BuildHasher, RandomState};

use numtower::{Complex, Field, Int, Notation, Num, Number, Ordered, Rat, Rounding, Sci};
use proptest::prelude::*;

use crate::samples::{config, holds, points, rat, sci};

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn the_four_operations(a in sci(25), b in sci(25), digits in 1..70u64, inside in -999..999) {
        let sums = [&a + &b, a.add_at(&b, digits).unwrap()];
        let differences = [&a - &b, a.sub_at(&b, digits).unwrap()];
        let products = [&a * &b, a.mul_at(&b, digits).unwrap()];
        let quotients = [a.checked_div(&b), a.div_at(&b, digits)];
        assert!(quotients.iter().all(|q| q.is_err() == holds(&b, &Rat::ZERO)));
        let remainder = a.checked_rem(&b);
        for x in points(&a, inside) {
            for y in points(&b, -inside) {
                assert!(sums.iter().all(|z| holds(z, &(&x + &y))));
                assert!(differences.iter().all(|z| holds(z, &(&x - &y))));
                assert!(products.iter().all(|z| holds(z, &(&x * &y))));
                assert!(quotients.iter().flatten().all(|z| holds(z, &(&x / &y))));
                assert!(remainder.iter().all(|z| holds(z, &(&x % &y))));
            }
        }
    }

    #[test]
    fn with_fractions_and_powers(a in sci(25), b in rat(), n in -9..9i64, inside in -999..999) {
        for x in points(&a, inside) {
            assert!(holds(&(&a + &b), &(&x + &b)) && holds(&(&b * &a), &(&x * &b)));
            assert!(holds(&a.mul_rat(&b), &(&x * &b)));
            assert!(a.checked_powi(n).iter().all(|z| holds(z, &x.checked_powi(n).unwrap())));
            assert!(holds(&a.checked_shift10(n).unwrap(), &(&x * Rat::decimal(Int::ONE, n))));
        }
        assert!(holds(&b.to_sci(n.unsigned_abs()), &b));
    }

    #[test]
    fn rounding_and_printing(a in sci(25), digits in 1..70u64, inside in -999..999) {
        let interval: Sci = a.to_text(Notation::Interval).parse().unwrap();
        let (low, high) = a.ends().unwrap();
        let integer = Number::from(a.clone()).round_with(Rounding::Floor).unwrap();
        for x in points(&a, inside) {
            assert!(holds(&interval, &x) && a.contains(&x) && low <= x && x <= high);
            for mode in [Rounding::HalfEven, Rounding::Ceil, Rounding::TowardZero] {
                assert!(holds(&a.round_to(digits, mode), &x));
            }
            assert!(holds(&Sci::try_from(integer.clone()).unwrap(), &x.floor().into()));
        }
        let [below, above, ..] = points(&a, 0);
        let nudge = Rat::decimal(Int::ONE, -300);
        assert!(!a.contains(&(below - &nudge)) && !a.contains(&(above + nudge)));
    }

    #[test]
    fn every_notation_shows_the_same_digits(a in sci(25)) {
        let full: Sci = a.to_text(Notation::Full).parse().unwrap();
        assert_eq!((&full, full.radius(), full.precision(), full.last_place()), (&a, a.radius(), a.precision(), a.last_place()));
        let unit = Rat::decimal(Int::ONE, a.last_place().unwrap_or(a.exponent()));
        let expected = (a.value().unwrap() / &unit).round() * unit;
        for notation in [Notation::General, Notation::Plain, Notation::Scientific, Notation::Engineering] {
            let text = a.to_text(notation);
            assert_eq!(text.parse(), Ok(expected.clone()), "{text}");
            if notation != Notation::Plain && a.precision().is_some() {
                let back: Sci = text.parse().unwrap();
                assert_eq!((back.precision(), back.last_place()), (a.precision(), a.last_place()), "{text}");
            }
        }
    }

    #[test]
    fn comparisons(a in sci(2), b in sci(2), zeros in 0..40i64) {
        let ([a_low, a_high, x, _], [b_low, b_high, y, _]) = (points(&a, 0), points(&b, 0));
        assert_eq!(a.cmp(&b), x.cmp(&y));
        let is_decided = a_high < b_low || b_high < a_low || a.is_exact() && b.is_exact();
        assert_eq!(a.certain_cmp(&b), is_decided.then(|| x.cmp(&y)));
        assert_eq!(a.may_be_zero(), a_low <= 0 && a_high >= 0);
        let (padded, hasher) = (Sci::exact(a.coefficient().shift10(zeros), a.exponent() - zeros), RandomState::new());
        assert!(padded == a && hasher.hash_one(padded) == hasher.hash_one(&a));
    }

    /// An operation commutes with moving the point, or else says that an exponent is out of range.
    #[test]
    fn at_the_ends_of_the_exponents(a in sci(25), b in sci(25), room in 0..150i64, sign in prop_oneof![Just(1), Just(-1)]) {
        let shift: i64 = sign * (9_200_000_000_000_000_000 - room);
        let (Ok(far_a), Ok(far_b)) = (a.checked_shift10(shift), b.checked_shift10(shift)) else { return Ok(()) };
        let ([x, ..], [_, y, ..]) = (points(&a, 0), points(&b, 0));
        let quotient = x.checked_div(&y).unwrap_or_default();
        for (far, exact) in [(far_a.checked_add(&far_b), &x + &y), (far_a.checked_mul(&b), &x * &y), (far_a.checked_div(&b), quotient)] {
            match far.and_then(|z| z.checked_shift10(-shift)) {
                Ok(z) => assert!(z.contains(&exact)),
                Err(error) => assert!(error.message().contains("exponent") || b.may_be_zero()),
            }
        }
    }

    #[test]
    fn exact_operands_always_have_a_remainder(a in sci(25), times in -99..99, places in 1..60i64) {
        let (a, nudge) = (a.to_exact(), Sci::exact(Int::ONE, -places));
        for (a, b) in [(&a * times - &nudge, a.clone()), (Sci::from(times), Sci::ONE - &nudge)] {
            assert!(b == 0 || &a % &b == a.value().unwrap() % b.value().unwrap());
        }
    }

    #[test]
    fn complex_products_and_quotients(parts in prop::array::uniform4(sci(3)), corner in 0..16usize) {
        let [a, b, c, d] = std::array::from_fn(|k| points(&parts[k], 0)[corner >> k & 1].clone());
        let (x, y) = (Complex::new(a, b), Complex::new(c, d));
        let [a, b, c, d] = parts;
        let (z, w) = (Complex::new(a, b), Complex::new(c, d));
        let inside = |z: &Complex<Sci>, x: Complex<Rat>| holds(&z.re, &x.re) && holds(&z.im, &x.im);
        assert!(inside(&(&z * &w), &x * &y));
        assert!(z.checked_div(&w).iter().all(|q| inside(q, &x / &y)));
    }
}
