//! Floating-point formats, sums and tables.

use numtower::expr::{Evaluator, Expr};
use numtower::format::{Class, Float, Format};
use numtower::tabulate::Tabulation;
use numtower::{Elementary, Field, Int, Ordered, Rat, Rounding};
use proptest::prelude::*;

use crate::samples::config;

fn eval(text: &str, format: Format) -> Float {
    Evaluator::new().trace_in_format(&text.parse().unwrap(), format, |_| None, |_| {}).unwrap()
}

/// Every positive number of a toy system, from its definition.
fn members(base: u32, digits: u32, least: i64, most: i64) -> Vec<Rat> {
    let unit =
        |exponent: i64| Rat::from(base).checked_powi(exponent + 1 - i64::from(digits)).unwrap();
    let binade = |exponent| {
        let first = if exponent == least { 1 } else { base.pow(digits - 1) };
        (first..base.pow(digits)).map(move |mantissa| unit(exponent) * mantissa)
    };
    (least..=most).flat_map(binade).collect()
}

proptest! {
    #![proptest_config(config(1000))]

    #[test]
    fn binary64_is_the_hardware(a: u64, b: u64, is_near: bool) {
        let b = if is_near { a ^ b >> 10 } else { b };
        let [x, y] = [a, b].map(|bits| Format::BINARY64.decode(bits.into()).unwrap());
        let [a, b] = [a, b].map(f64::from_bits);
        let ours = [&x + &y, &x - &y, &x * &y, &x / &y, x.sqrt().unwrap()];
        for (ours, theirs) in ours.into_iter().zip([a + b, a - b, a * b, a / b, a.sqrt()]) {
            let theirs = if theirs.is_nan() { f64::NAN } else { theirs };
            prop_assert_eq!(ours.to_bits(), Some(theirs.to_bits().into()));
        }
        prop_assert_eq!(x.partial_cmp(&y), a.partial_cmp(&b));
        if a.is_finite() {
            prop_assert_eq!(x.to_string().parse::<f64>(), Ok(a));
            prop_assert_eq!(x.next_up().unwrap().to_bits(), Some(a.next_up().to_bits().into()));
        }
    }

    #[test]
    fn a_toy_system_rounds_to_its_members(base in 2u32..8, digits in 1u32..4, above in 1..3000, below in 1..3000) {
        let all = members(base, digits, -2, 2);
        let format = Format::in_base(base, digits.into()).unwrap().with_exponents(-2..=2).unwrap();
        let x = Rat::new(above, below);
        let stored = |mode| format.with_mode(mode).store(x.clone()).unwrap().to_rat().ok();
        let (low, high) = (all.iter().rfind(|m| **m <= x).cloned().unwrap_or_default(), all.iter().find(|m| **m >= x));
        prop_assert_eq!(stored(Rounding::Floor), Some(low.clone()));
        prop_assert_eq!(stored(Rounding::Ceil), high.cloned());
        if let Some(high) = high {
            let nearest = if &x - &low < high - &x { low } else { high.clone() };
            prop_assert_eq!(stored(Rounding::HalfAway), Some(nearest.clone()));
            let root = format.with_mode(Rounding::Floor).store(nearest.clone()).unwrap().sqrt().unwrap();
            let wanted = all.iter().rfind(|m| *m * *m <= nearest).cloned().unwrap_or_default();
            prop_assert_eq!(root.to_rat().unwrap(), wanted);
        }
    }
}

#[test]
fn special_values_follow_ieee_754() {
    for (text, wanted) in [
        ("1/0", "inf"),
        ("1/-0", "-inf"),
        ("0/0", "NaN"),
        ("inf - inf", "NaN"),
        ("sqrt(-1)", "NaN"),
        ("ln(0)", "-inf"),
        ("-0 + 0", "0"),
        ("0*-1", "-0"),
        ("exp(1e300)", "inf"),
        ("exp(-1e300)", "0"),
        ("2^-1075", "0"),
        ("2^1024", "inf"),
        ("2^-1074", "4.9406564584124654E-324"),
        ("log10(1e22)", "22"),
        ("log2(2^-1074)", "-1074"),
        ("log(243, 3)", "5"),
        ("gamma(19)", "6402373705728000"),
        ("27^(2/3)", "9"),
        ("abs(1 - 3(4/3 - 1))*2^52", "1"),
    ] {
        assert_eq!(eval(text, Format::BINARY64).to_string(), wanted, "{text}");
    }
    assert_eq!(eval("1e-7", Format::BINARY16).class(), Class::Subnormal);
}

#[test]
fn a_directed_mode_stays_on_its_side() {
    let down = Format::BINARY32.with_mode(Rounding::Floor);
    assert!(eval("-0.1", down).to_rat().unwrap() < Rat::new(-1, 10));
    assert!(eval("-1/3", down).to_rat().unwrap() < Rat::new(-1, 3));
    for text in ["tanh(1e30)", "cos(1e-30)", "exp(-1e-30)"] {
        assert_eq!(eval(text, down).to_bits(), Some(1f32.next_down().to_bits().into()), "{text}");
    }
    assert_eq!(eval("exp(1000)", down).to_bits(), Some(f32::MAX.to_bits().into()));
}

#[test]
fn a_sum_is_taken_in_the_order_given() {
    let terms = (1..=5000u16).map(|k| 1.0 / f32::from(k));
    let (forward, backward): (f32, f32) = (terms.clone().sum(), terms.rev().sum());
    assert_ne!(forward, backward);
    assert_eq!(
        eval("sum(1/k, k, 1, 5000)", Format::BINARY32).to_bits(),
        Some(forward.to_bits().into())
    );
    assert_eq!(
        eval("sum(1/k, k, 5000, 1)", Format::BINARY32).to_bits(),
        Some(backward.to_bits().into())
    );

    let exactly = |text: &str| Evaluator::new().evaluate(&text.parse().unwrap());
    assert_eq!(exactly("sum(product(j, j, 1, k), k, 0, 4)").unwrap(), 1 + 1 + 2 + 6 + 24);
    for (text, cause) in [
        ("sum(k, 2, 1, 3)", "index"),
        ("sum(k, k, 1, 1/2)", "whole"),
        ("sum(k, k, 1, 1e12)", "limit"),
    ] {
        assert!(exactly(text).unwrap_err().message().contains(cause), "{text}");
    }
    let expr: Expr = "sum(x^k, k, 0, n) + k".parse().unwrap();
    assert_eq!(expr.names().map(|(name, _)| name.to_string()).collect::<Vec<_>>(), ["x", "n", "k"]);
}

#[test]
fn every_way_to_write_a_recurrence_gives_the_same_terms() {
    for text in
        ["F(n) = F(n-1) + F(n - 2)", "a_{n+1} = a_n + a_{n-1}", "p[n+2] = p[n+1] + exp(0n)p[n]"]
    {
        let rows =
            Tabulation::new(text, "n", 0, 90).unwrap().starts([0.into(), 1.into()]).rows().unwrap();
        assert_eq!(*rows[90].value(), Int::from(2_880_067_194_370_816_120_u64), "{text}");
    }
    for (text, cause) in [
        ("a(n) = a(n)", "being computed"),
        ("a(n) = a(2n)", "a(n-1)"),
        ("a(n) = a(n+1)", "later"),
        ("2 = n", "left side"),
    ] {
        assert!(Tabulation::new(text, "n", 0, 9).unwrap_err().message().contains(cause), "{text}");
    }
}

/// From sin²θ, the logistic map gives sin²(2ⁿθ).
#[test]
fn the_true_terms_of_a_chaotic_recurrence_are_right() {
    let table = Tabulation::new("x(n) = 4x(n-1)(1 - x(n-1))", "n", 0, 300)
        .unwrap()
        .starts([Rat::new(1, 10).into()]);
    let rows = table.format(Format::BINARY64).rows().unwrap();
    let wanted = Evaluator::new()
        .digits(16)
        .refine(&"sin(2^300 asin(sqrt(1/10)))^2".parse().unwrap())
        .unwrap();
    assert_eq!(rows[300].truth().unwrap().to_string(), wanted.to_string());
    let float = (0..300).fold(0.1, |x: f64, _| 4.0 * x * (1.0 - x));
    assert_eq!(rows[300].value().to_f64().unwrap(), float);
    let error = rows[300].error().unwrap().to_f64() / (float - wanted.to_f64().unwrap()).abs();
    assert!(Ordered::abs(&(error - 1.0)) < 1e-6);
}
