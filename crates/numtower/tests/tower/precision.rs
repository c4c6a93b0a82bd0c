//! The classroom rules for significant digits, and how a `Sci` prints.

use std::cmp::Ordering;

use numtower::{ErrorKind, Field, Int, Notation, Num, Ordered, Rat, Sci};

fn sci(text: &str) -> Sci {
    text.parse().unwrap()
}

#[test]
fn classroom_rules() {
    for (expression, shown, precision) in [
        ("12.11 + 18.0 + 1.013", "31.1", 3),
        ("2.0 * 3.14159", "6.3", 2),
        ("1/3 + 1.00", "1.33", 3),
        ("1/3 * 2.:40", "0.6666666666666666666666666666666666666667", 40),
        ("1/3.00 * 3.00", "1.00", 3),
        ("9.96 + 0.0", "10.0", 3),
        ("3.0 * 4.0", "12.", 2),
        ("30. * 40.", "1.2E3", 2),
        ("1.0 - 1.0", "0.0", 0),
        ("(1.0 - 1.0) * 250", "0.E1", 0),
        ("250 * (1.0 - 1.0)", "0.E1", 0),
        ("(1.00 - 1.00) / 20", "0.000", 0),
        ("1000 + 1.0e-3", "1000.0010", 8),
        ("1.2e9999999999 + 1.0", "1.2E9999999999", 2),
        ("1 + 1.0e-9999999999", "1.0000000000000000000000000000000", 32),
        ("1/3 + 1.0e-9999999999", "0.33333333333333333333333333333333", 32),
        ("2.0^-3", "0.13", 2),
    ] {
        let x = sci(expression);
        assert_eq!(
            (x.to_string().as_str(), x.precision()),
            (shown, Some(precision)),
            "{expression}"
        );
    }
    let x = sci("1.5666:30");
    assert_eq!((&x * &x - 2).precision(), Some(29));
}

#[test]
fn the_radius_tells_where_the_rules_flatter() {
    let power = sci("1.01").pow(100);
    assert_eq!((power.precision(), power.certain_digits()), (Some(3), Some(0)));
    assert_eq!(sci("1.50").certain_digits(), Some(3));
    assert_eq!(sci("9.81±0.02").certain_digits(), Some(2));
    assert_eq!(sci("1.50").midpoint().certain_digits(), None);
}

#[test]
fn no_operation_wastes_digits_or_range() {
    assert_eq!((Sci::ZERO * sci("1.0")).precision(), None);
    assert_eq!(sci("1.50").checked_shift10(3).unwrap().last_place(), Some(1));
    assert_eq!(Sci::exact(1, 40) % Sci::exact(7, -40), Sci::exact(2, -40));
    let sum = |a: &str, b: &str| sci(a).add_at(&sci(b), 5).unwrap();
    assert!(sum("1", "1e-9999999999").certain_digits() > Some(12));
    assert_eq!(sum("1", "-0.9999999999999999999999999999:oo"), Sci::exact(1, -28));
    // (1 + 1/n)^n is e less a part in 2n.
    let power = sci("1.000000000000000000000000000001:31±0").checked_pow(&Int::pow10(30)).unwrap();
    assert!(
        power.to_string() == "2.718281828459045235360287471351"
            && power.certain_digits() > Some(31)
    );
    for (base, sign) in [("10.0", 1), ("0.100", -1), ("1.00", 0)] {
        let power = sci(base).midpoint().checked_powi(9_190_000_000_000_000_000).unwrap();
        assert_eq!(power, Sci::exact(1, sign * 9_190_000_000_000_000_000));
    }
}

#[test]
fn zeros_carries_and_guard_digits() {
    assert_eq!(Sci::ZERO.with_precision(3).to_string(), "0.00");
    assert_eq!(sci("1.000").sub_at(&sci("1.000"), 9).unwrap().last_place(), Some(-2));
    for nines in 1..30 {
        let x = Sci::exact(Int::pow10(nines + 1) - 5, -(nines as i64) - 1).with_precision(nines);
        assert_eq!((x.precision(), x.last_place()), (Some(nines), Some(1 - nines as i64)));
    }
    let product = (0..50).fold(sci("1.1"), |product, _| product * sci("1.234567"));
    assert!((12..=14).contains(&product.coefficient().digit_count()));
    assert!("9.9e9200000000000000000".parse::<Sci>().is_err());
}

#[test]
fn values_do_not_grow() {
    let mut x = sci("1.5:20");
    for _ in 0..200 {
        x = ((&x + 2_i32 / &x) / 2).midpoint();
    }
    assert_eq!(x.to_string(), "1.4142135623730950488");
    assert!(x.coefficient().digit_count() < 40);
}

#[test]
fn exact_values_stay_exact_while_they_can() {
    assert_eq!((Sci::from(1) / 8 + 2).to_text(Notation::Full), "2.125:oo");
    assert_eq!((Sci::from(1) / 3).precision(), Some(32));
    assert_eq!(Sci::try_from(0.1).unwrap(), Rat::try_from(0.1).unwrap());
}

#[test]
fn three_comparisons() {
    let (a, b) = (sci("1.5"), sci("1.47"));
    assert!(a > b && a.eq_at_precision(&b) && a.certain_cmp(&b).is_none());
    assert_eq!(a.certain_cmp(&sci("1.44")), Some(Ordering::Greater));
    assert_eq!(a.cmp_at_precision(&sci("1.44")), Ordering::Greater);
    assert_eq!(sci("1.0").certain_cmp(&sci("1.1")), None);
    assert_eq!(sci("1.0e9999999999").certain_cmp(&sci("1.0e-9999999999")), Some(Ordering::Greater));
}

#[test]
fn failures() {
    assert_eq!(Sci::ONE.checked_div(&sci("0.0")).unwrap_err().kind(), ErrorKind::Undecided);
    assert_eq!(Sci::ONE.checked_div(&Sci::ZERO).unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert!(sci("1.0±1").inv().is_err() && sci("1.00000000000000000001±1").inv().is_ok());
    for huge in [sci("1.0e9000000000000000000"), sci("1.0e-9000000000000000000")] {
        assert!(huge.checked_mul(&huge).unwrap_err().message().contains("exponent"));
        assert_eq!(huge.value().unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn forms() {
    let forms = [Notation::Plain, Notation::Scientific, Notation::Engineering, Notation::Interval];
    for (text, expected) in [
        ("12345.6", ["12345.6", "1.23456E4", "12.3456E3", "12345.6±0.05"]),
        ("-1.3E5", ["-130000", "-1.3E5", "-0.13E6", "-1.3E5±5000"]),
        ("1.50E-7", ["0.000000150", "1.50E-7", "150.E-9", "1.50E-7±5E-10"]),
        ("1.5^2", ["2.3", "2.3E0", "2.3", "2.25±0.16"]),
    ] {
        assert_eq!(forms.map(|form| sci(text).to_text(form)), expected);
    }
    let x = sci("-134.56");
    assert_eq!(
        format!("{x:9.1}|{x:.0}|{x:.1e}|{:.1E}", sci("9.99")),
        "   -134.6|-135|-1.3e2|1.0E1"
    );
    assert_eq!(
        (x.leading_digits(2), x.leading_exponent(), x.exponent()),
        ((-13).into(), Some(2), -2)
    );
    assert_eq!([x.floor(), x.ceil(), x.round()].map(Result::unwrap), [-135, -134, -135]);
}
