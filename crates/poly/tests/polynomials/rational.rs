//! Rational functions, held to the arithmetic of their values.

use numtower::{Complex, Number, One, Rat, Sci};
use poly::{ErrorKind, Poly, RationalFunction, Reader};
use proptest::prelude::*;

use crate::samples::{gaussian, poly, rat, seeded};

type Quotient = RationalFunction<Rat>;

/// The two parts have a factor in common, and the denominator often a repeated one.
pub fn quotient() -> impl Strategy<Value = Quotient> {
    let parts = (poly(rat(), 4), poly(rat(), 3), poly(rat(), 3), 1..3u64);
    parts.prop_filter_map("a denominator", |(a, b, c, m)| {
        RationalFunction::new(&(a * &c), &(b.pow(m) * &c)).ok()
    })
}

fn is_in_lowest_terms(f: &Quotient) -> bool {
    let (above, below) = (f.numerator(), f.denominator());
    above.gcd(below).unwrap().is_constant() && below.leading().unwrap().is_one()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn operations_agree_with_values(f in quotient(), g in quotient(), n in -3..4i64) {
        let x = Rat::new(1009, 101);
        let (a, b) = (f.eval(&x)?, g.eval(&x)?);
        let mut cases = vec![(&f + &g, &a + &b, "+"), (&f - &g, &a - &b, "-"), (&f * &g, &a * &b, "*")];
        if b != 0 {
            cases.push((&f / &g, &a / &b, "/"));
            prop_assert_eq!(g.checked_powi(n)?, format!("({g})^{n}").parse()?);
        }
        for (result, value, operator) in cases {
            prop_assert!(is_in_lowest_terms(&result));
            prop_assert_eq!(result.eval(&x)?, value);
            prop_assert_eq!(&result, &format!("({f}) {operator} ({g})").parse()?);
        }
        if let Ok(value) = f.eval(&b) {
            let composed = f.compose(&g)?;
            prop_assert!(is_in_lowest_terms(&composed));
            prop_assert_eq!(composed.eval(&x)?, value);
        }
    }

    #[test]
    fn derivatives_follow_the_quotient_rule(f in quotient(), order in 0..4u64) {
        let mut expected = f.clone();
        for _ in 0..order {
            let (a, b) = (expected.numerator(), expected.denominator());
            expected = RationalFunction::new(&(a.derivative() * b - a * b.derivative()), &b.pow(2))?;
        }
        prop_assert_eq!(f.nth_derivative(order)?, expected);
    }

    #[test]
    fn complex_text_reads_back(a in poly(gaussian(), 3), b in poly(gaussian(), 3), c in poly(gaussian(), 3)) {
        if let Ok(f) = RationalFunction::new(&(&a * &c), &(&b * &c)) {
            prop_assert_eq!(&f, &RationalFunction::new(&a, &b)?);
            prop_assert_eq!(f.to_string().parse::<RationalFunction<Complex<Rat>>>()?, f);
        }
    }
}

#[test]
fn printed_forms() {
    for (text, printed) in [
        ("1/(2x - 2)", "(1/2)/(x - 1)"),
        ("x/(1 - x)", "-x/(x - 1)"),
        ("(1 - x)/(1 + x)", "(-x + 1)/(x + 1)"),
        ("T_2(1/z) + z", "z - 1 + 2z^-2"),
        ("0/(x + 1)", "0"),
        ("(x^1000000000 + x^-1000000000)^2", "x^2000000000 + 2 + x^-2000000000"),
        ("1/u + 1 ; 2", "(x - 1)/(x - 2)"),
    ] {
        assert_eq!(text.parse::<Quotient>().unwrap().to_string(), printed);
    }
}

#[test]
fn a_long_laurent_polynomial_is_read_term_by_term() {
    let text = (1..=20_000).map(|k| format!("{k}z^-{k}")).collect::<Vec<_>>().join(" + ");
    assert_eq!(text.parse::<Quotient>().unwrap().eval(1).unwrap(), 10_000 * 20_001);
}

#[test]
fn only_what_is_certain_cancels() {
    for (text, degrees) in [
        ("(x - 1.00)/(x - 1.00)", (1, 1)),
        ("(x^2 - 2)/(x - sqrt(2))", (2, 1)),
        ("(x - sqrt(2))/(x - sqrt(2 + 1e-99))", (1, 1)),
        ("(x - 1)(x - 0.5)/((x^2 - 1)(x + 2.5))", (1, 2)),
        ("(1 + 0.5z^-1)/(1 - 0.8z^-1)", (1, 1)),
        ("1.5/(x^2 - 1) + 2.5/(x - 1)^2", (1, 3)),
        ("1/(x - pi) + 1/(x-pi)^2", (1, 2)),
        ("(x - pi)^2/(x - pi)", (1, 0)),
    ] {
        let f: RationalFunction<Sci> = text.parse().unwrap();
        assert_eq!(
            (f.numerator().degree(), f.denominator().degree()),
            (Some(degrees.0), Some(degrees.1)),
            "{text}"
        );
    }
    let slope = "1/(x - pi)^3".parse::<RationalFunction<Sci>>().unwrap().derivative();
    assert_eq!(
        (slope.numerator().to_string(), slope.denominator().degree()),
        ("-3".into(), Some(4))
    );
}

#[test]
fn floats_are_the_numbers_they_are() {
    let (a, b) = (Poly::new(vec![0.1, 1.0]), Poly::new(vec![-0.5, 4.0]));
    let f = RationalFunction::new(&a, &b).unwrap();
    assert_eq!(f.to_string(), "(0.25x + 0.025)/(x - 0.125)");
    assert_eq!((&f / &f, f.eval(0.375).unwrap()), (RationalFunction::constant(1.0), 0.475));
    let steep: RationalFunction<f64> = "x^308/(2x^308 + x^310)".parse().unwrap();
    assert_eq!(steep.eval(1e200).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn each_refusal_names_its_cause() {
    let read = |text| Reader::new().read_rational::<Number>(text);
    for (outcome, kind, cause) in [
        (read("1/(x - x)").map(drop), ErrorKind::DivisionByZero, "denominator is zero"),
        (read("1/(1.0x - 1.0x)").map(drop), ErrorKind::Undecided, "may be zero"),
        (read("x/y").map(drop), ErrorKind::Undefined, "one variable"),
        (read("x^(-1/2)").map(drop), ErrorKind::Undefined, "whole number"),
        (read("gcd(1/x, x)").map(drop), ErrorKind::Undefined, "quotients"),
        (read("(x^1000000000 - 1)/(x - 1)").map(drop), ErrorKind::Limit, "limit"),
        (read("1/(x + 1)^10000000").map(drop), ErrorKind::Limit, "limit"),
        (
            read("1/(t - 2)").unwrap().eval(2).map(drop),
            ErrorKind::DivisionByZero,
            "t = 2 is a pole",
        ),
        (read("1/(t - 2.0)").unwrap().eval(2).map(drop), ErrorKind::Undecided, "may be a pole"),
        (read("1/(x + 1)").unwrap().nth_derivative(1 << 40).map(drop), ErrorKind::Limit, "limit"),
    ] {
        let error = outcome.unwrap_err();
        assert!(error.kind() == kind && error.message().contains(cause), "{error}");
    }
}
