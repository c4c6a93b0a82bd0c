//! `Number`: what stays exact, infinities, NaN and limits.

use numtower::expr::Evaluator;
use numtower::{ErrorKind, Num, Number, Ordered, Rat, Sci};

fn number(text: &str) -> Number {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn what_is_exact_stays_exact() {
    for (text, shown) in [
        ("sqrt(9/4)", "3/2"),
        ("sqrt(-4)", "2i"),
        ("sqrt(-3-4i)", "1-2i"),
        ("8^(1/3)", "2"),
        ("(-8/27)^(-2/3)", "9/4"),
        ("(-4)^(3/2)", "-8i"),
        ("abs(3+4i)", "5"),
        ("exp(0) + ln(1) + cos(0) + sin(0) + acos(1) + arg(2) + acosh(1)", "2"),
        ("log10(1/1000)", "-3"),
        ("0^0 + 0^(1/2) + 1^pi", "2"),
        ("i^(10^30 + 3) + (-1)^(10^30)", "1-i"),
        ("(5+10i)/(-8-43i)", "-470/1913+135/1913i"),
        ("floor(100pi) + round(-5/2) + ceil(2.31)", "314"),
        ("mod(-7, 2) + rem(-7, 2) + quo(15/2, 2) + frac(7/4)", "15/4"),
        ("gcd(-12, 18, 27) + lcm(-4, 6) + binomial(-3, 3) + binomial(10^30, 1)/10^30", "6"),
        ("max(1/3, 1/4, -2) + min(1, inf) + sign(-pi)", "1/3"),
        ("rat(float(0.1))", "3602879701896397/36028797018963968"),
        ("1/inf + exp(-inf) + tanh(inf)", "1"),
        ("-2*inf + 10^400", "-inf"),
    ] {
        let value = number(text);
        assert!(value.is_exact() && value.to_string() == shown, "{text}: {value:?}");
    }
}

#[test]
fn floats_spread() {
    assert_eq!(number("float(0.1) + float(0.2)").to_string(), "0.30000000000000004");
    assert_eq!(number("float(1/2) + 1.0 + i").to_string(), "1.5+1.0i");
    assert_eq!(number("sqrt(float(-4))").to_string(), "2.0i");
    assert_eq!(number("float(1e300)^2").to_string(), "inf");
}

#[test]
fn an_open_whole_part_keeps_every_candidate() {
    let Number::Sci(floor) = number("floor(3.0)") else { panic!() };
    assert!(floor.contains(&Rat::from(2)) && floor.contains(&Rat::from(3)));
    let Number::Sci(larger) = number("max(1.0±0.5, 1.1)") else { panic!() };
    assert!(larger.contains(&Rat::new(3, 2)));
    let Number::Sci(larger) = number("max(1/3, 0.33333333333333333333:1±0.1)") else { panic!() };
    assert!(larger.contains(&"0.43333333333333333333".parse().unwrap()));
}

#[test]
fn a_nan_keeps_the_first_failure() {
    let failed = (Number::Infinity - Number::Infinity).max(Number::from(1)) / 0 * Number::i();
    let Number::NaN(nan) = -failed.pow(0) else { panic!() };
    assert_eq!((nan.operation(), nan.operands()), ("-", &[Number::Infinity, Number::Infinity][..]));
    assert!(failed != failed && !failed.is_finite());
    let huge = Number::from(Sci::exact(1, 9_000_000_000_000_000_000));
    for nan in [
        &huge * &huge,
        Number::from(9).pow(1 << 40),
        Number::Infinity * Rat::ZERO,
        Number::from(1.0) / 0,
    ] {
        assert!(nan.is_nan());
    }
}

#[test]
fn refining_stops_with_a_radius_that_holds() {
    let refine = |text: &str| Evaluator::new().digits(5).refine(&text.parse().unwrap());
    let Ok(Number::Sci(zero)) = refine("sqrt(2)^2 - 2") else { panic!() };
    assert!(zero.contains(&Rat::ZERO) && zero.radius() < 1e-300 && zero.precision() == Some(0));
    assert_eq!(refine("1/(sqrt(2)^2 - 2)").unwrap_err().kind(), ErrorKind::Undecided);
    assert_eq!(refine("1/(sqrt(10^400 + 1) - 10^200)").unwrap().to_string(), "2.0000E200");
    assert_eq!(refine("123455/10^5 - exp(-200)").unwrap().to_string(), "1.2345");
    assert_eq!(refine("pi + 1.0e-20").unwrap().to_string(), "3.141592653589793238473");
    assert_eq!(refine("float(sqrt(10^80 + 1) - 10^40)").unwrap(), 5e-41);
}

#[test]
fn what_no_measurement_reaches_gets_the_digits_asked_for() {
    for (text, shown) in [
        ("pi + 1.0i", "3.1416+1.0i"),
        ("max(pi, 1.0)", "3.1416"),
        ("floor(1.2) * sqrt(2)", "1.4142"),
        ("sqrt(2:oo)", "1.4142"),
        ("-1e9999999999:oo", "-1E9999999999"),
    ] {
        let value = Evaluator::new().digits(5).refine(&text.parse().unwrap()).unwrap();
        assert_eq!(value.to_string(), shown, "{text}");
    }
}

/// √(n² + 1) − n is 1/(2n) less a part in 4n².
#[test]
fn text_with_exact_inputs_has_only_right_digits() {
    assert_eq!(number("sqrt(10^80 + 1) - 10^40").to_string(), format!("5.{}E-41", "0".repeat(31)));
    assert_eq!("sqrt(10^80 + 1) - 10^40".parse(), Ok(numtower::Complex::new(5e-41, 0.0)));
    assert_eq!(number("(sqrt(2)^2/2)^(10^18)").to_string(), format!("1.{}", "0".repeat(31)));
}

#[test]
fn a_complex_number_has_a_magnitude() {
    assert_eq!(Number::complex(-3, 4).abs(), 5);
    assert_eq!(Number::from(4).max_abs(Number::complex(-3, 4)), Number::complex(-3, 4));
}
