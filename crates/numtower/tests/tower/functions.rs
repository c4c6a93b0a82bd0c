//! Elementary functions of `Sci`. The `peers` package also holds them to MPFR.

use numtower::expr::Evaluator;
use numtower::{Elementary, ErrorKind, Int, Num, Ordered, Rat, Result, Sci};
use proptest::prelude::*;

use crate::samples::{config, holds, points, sci};

/// The expected digits are mpmath's.
#[test]
fn forty_digits() {
    for (text, expected) in [
        ("pi", "3.141592653589793238462643383279502884197"),
        ("e", "2.718281828459045235360287471352662497757"),
        ("exp(-1000/3)", "1.718591656056231540366265707256660122403E-145"),
        ("ln(1+1/10^30)", "9.999999999999999999999999999995000000000E-31"),
        ("ln(7^99)", "192.6451047564760172054299216008747932341"),
        ("log10(2)", "0.3010299956639811952137388947244930267682"),
        ("cbrt(-2)", "-1.259921049894873164767210607278228350570"),
        ("root(5, 1000)", "1.001610733752729341399803913766495979038"),
        ("2^pi", "8.824977827076287623856429604208001581704"),
        ("sin(10^22)", "-0.8522008497671888017727058937530293682618"),
        ("cos(355/226)", "-1.333820945312107606891466485442533616521E-7"),
        ("tan(11)", "-225.9508464541951420257954832034531539517"),
        ("asin(1/3)", "0.3398369094541219370963925133917640663882"),
        ("acos(-1/3)", "1.910633236249018556327714205031515508487"),
        ("acos(0)", "1.570796326794896619231321691639751442099"),
        ("atan(-7)", "-1.428899272190732696418470074537198359091"),
        ("atan2(-1, -2)", "-2.677945044588987122248387151818288482169"),
        ("sinh(1/1000)", "0.001000000166666675000000198412701168430360"),
        ("cosh(3)", "10.06766199577776584195393603511588983681"),
        ("tanh(-1/2)", "-0.4621171572600097585023184836436725487303"),
        ("asinh(-9)", "-2.893443985885871378072718306626369246056"),
        ("acosh(1+1/10^20)", "1.414213562373095048800510212907720499362E-10"),
        ("atanh(99/100)", "2.646652412362246197705060645934268600946"),
        ("exp(pi*sqrt(163))", "262537412640768743.9999999999992500725972"),
        ("(1+1/10^50)^pi - 1", "3.141592653589793238462643383279502884197E-50"),
        ("re(i^i)", "0.2078795763507619085469556198349787700339"),
        ("im(ln(-3-4i))", "-2.214297435588181006034130920357074080140"),
        ("im(asin(2))", "-1.316957896924816708625046347307968444027"),
    ] {
        let value = Evaluator::new().digits(40).refine(&text.parse().unwrap()).unwrap();
        assert_eq!(value.to_string(), expected, "{text}");
    }
}

/// The Feynman point, and identities that join the separate series.
#[test]
fn thousands_of_digits() {
    assert_eq!(&Sci::pi(1000).to_string()[763..769], "999999");
    let at = |n: i32| Sci::from(n).with_precision(6000);
    for zero in [
        at(1).atan().unwrap() * 4 - Sci::pi(6000),
        at(2).ln().unwrap() + at(5).ln().unwrap() - at(10).ln().unwrap(),
        (Sci::pi(6000) / 6).sin().unwrap() * 2 - 1,
        (at(7).ln().unwrap() / 2).exp().unwrap() - at(7).sqrt().unwrap(),
    ] {
        assert!(zero.may_be_zero() && zero.radius() < Sci::exact(Int::ONE, -6000));
    }
}

/// With x short of π by δ, sin x is δ and tan(x/2) is 2/δ, to two hundred digits.
#[test]
fn an_exact_argument_near_a_zero_or_a_pole_loses_no_digit() {
    let x = Sci::pi(130).round_to(101, numtower::Rounding::TowardZero).to_exact();
    let sine = x.sin().unwrap();
    assert_eq!(sine.to_string(), "8.2148086513282306647093844609551E-101");
    assert_eq!(((x / 2).tan().unwrap() * sine).to_string(), format!("2.{}", "0".repeat(31)));
}

type Function = fn(&Sci) -> Result<Sci>;

const FUNCTIONS: [Function; 18] = [
    Sci::sqrt,
    |x| x.nth_root(3),
    |x| x.nth_root(17),
    Sci::exp,
    Sci::ln,
    Sci::log10,
    Sci::sin,
    Sci::cos,
    Sci::tan,
    Sci::asin,
    Sci::acos,
    Sci::atan,
    Sci::sinh,
    Sci::cosh,
    Sci::tanh,
    Sci::asinh,
    Sci::acosh,
    Sci::atanh,
];

proptest! {
    #![proptest_config(config(60))]

    /// A point's value at 200 digits stands for the true one.
    #[test]
    fn a_ball_holds_the_values_at_its_points(x in sci(2), inside in -999..999) {
        for (index, function) in FUNCTIONS.iter().enumerate() {
            let Ok(y) = function(&x) else { continue };
            for point in points(&x, inside) {
                let value = function(&point.to_sci(200)).unwrap();
                assert!((y.to_exact() - value.to_exact()).abs() <= y.radius() + value.radius(), "{index}");
            }
        }
    }

    #[test]
    fn roots_hold_by_exact_powers(x in sci(25), n in 1..20u64) {
        let Ok(root) = x.nth_root(n) else { return Ok(()) };
        let ([least, most, ..], [low, high, ..]) = (points(&x, 0), points(&root, 0));
        assert!((low.pow(n) <= least || low.is_negative() && n % 2 == 0) && most <= high.pow(n));
    }

    /// For |x| ≤ 1, sixty terms of the series leave less than 2/60! < 1E-81.
    #[test]
    fn exp_holds_by_exact_series(numer in -1000..1000, digits in 1..60u64) {
        let x = Rat::new(numer, 1000);
        let sum = (1..60).rev().fold(Rat::ONE, |sum, n| sum * &x / n + 1);
        let y = x.to_sci(digits + 3).exp().unwrap();
        assert!(holds(&y.widened(&Sci::exact(Int::ONE, -81)), &sum));
    }
}

#[test]
fn digits_follow_the_argument_and_the_radius() {
    for (text, shown) in [
        ("sqrt(2.00)", "1.41"),
        ("ln(2.00)", "0.693"),
        ("exp(1.00)", "2.72"),
        ("exp(10.0)", "2.2E4"),
        ("sin(100.0)", "-0.51"),
        ("ln(1.00)", "0.0"),
        ("cos(0.00)", "1.00"),
        ("cos(0.e-9999999999)", "1.0000000000000000000000000000000"),
        ("sin(1.0e9999999999)", "0.E1"),
        ("sin(1.0e-9999999999)", "1.0E-9999999999"),
        ("sqrt(4.0e9999999998)", "2.0E4999999999"),
        ("ln(1.0e9999999999)", "2.3E10"),
        ("tanh(1.0e9999999999)", "1.0"),
        ("2.00^0.500", "1.41"),
    ] {
        assert_eq!(text.parse::<Sci>().unwrap().to_string(), shown, "{text}");
    }
    assert_eq!(Sci::from(16).sqrt().unwrap().precision(), None);
}

#[test]
fn undefined_and_undecided_differ() {
    let kind =
        |function: Function, text: &str| function(&text.parse().unwrap()).unwrap_err().kind();
    assert_eq!(kind(Sci::sqrt, "-1.0"), ErrorKind::Undefined);
    assert_eq!(kind(Sci::sqrt, "0.0"), ErrorKind::Undecided);
    assert_eq!(kind(Sci::ln, "0"), ErrorKind::Undefined);
    assert_eq!(kind(Sci::asin, "1.00"), ErrorKind::Undecided);
    assert_eq!(kind(Sci::atanh, "1"), ErrorKind::Undefined);
    assert_eq!(kind(Sci::tan, "1.57"), ErrorKind::Undecided);
    assert_eq!(kind(Sci::exp, "1e30"), ErrorKind::Limit);
    assert_eq!(kind(Sci::sinh, "1±1e30"), ErrorKind::Undecided);
    assert_eq!(kind(Sci::sin, "1e9999999999"), ErrorKind::Limit);
    let long = (-Sci::pi(1000)).ln().unwrap_err();
    assert_eq!(long.message(), "ln has no real value at -3.1415926535897932385");
    assert!("1.0±1".parse::<Sci>().unwrap().sqrt().unwrap().certain_sign().is_none());
}
