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

/// The expected digits are mpmath's.
#[test]
fn special_functions() {
    for (text, expected) in [
        ("gamma(1/3)", "2.67893853470774763365569294097"),
        ("gamma(-7/2)", "0.270088205852269108921625521271"),
        ("gamma(1/10^40)", "1.00000000000000000000000000000E40"),
        ("gamma(-3+1/7^30)", "-3756556715115376347977208.37602"),
        ("gamma(10^12)", "1.40366116037375609072013386771E11565705518091"),
        ("gamma(1/2-10^15)", "8.42773880643113650220680200484E-14565705518096749"),
        ("erf(1/2)", "0.520499877813046537682746653892"),
        ("1-erf(20)", "5.39586561160790092893499916791E-176"),
        ("erf(-1/10^50)", "-1.12837916709551257389615890312E-50"),
        ("expm1(1/10^20)", "1.00000000000000000000500000000E-20"),
        ("expm1(-3)", "-0.950212931632136057020657584350"),
        ("log1p(-1/10^20)", "-1.00000000000000000000500000000E-20"),
        ("log1p(7)", "2.07944154167983592825169636437"),
        ("re(expm1((1+i)/10^9))", "9.99999999999999999666666666500E-10"),
        ("re(log1p(i/10^9))", "4.99999999999999999750000000000E-19"),
        ("im(log1p(-3))", "3.14159265358979323846264338328"),
    ] {
        let value = Evaluator::new().digits(30).refine(&text.parse().unwrap()).unwrap();
        assert_eq!(value.to_string(), expected, "{text}");
    }
    let exact = |text: &str| text.parse::<numtower::Number>().unwrap().to_string();
    assert_eq!(
        ["gamma(21)", "erf(0)", "expm1(0)", "log1p(0)"].map(exact),
        ["2432902008176640000", "0", "0", "0"]
    );
    assert_eq!(Elementary::gamma(&0.5).unwrap(), 1.772_453_850_905_516);
    assert_eq!(Elementary::erf(&-1.0).unwrap(), -0.842_700_792_949_714_9);
    assert_eq!(Elementary::gamma(&200.0).unwrap(), f64::INFINITY);
    assert!(Elementary::gamma(&-3.0).is_err() && Elementary::log1p(&-1.0).is_err());
}

/// Γ is least at 1.4616, where it is 0.8856.
#[test]
fn gamma_holds_its_turning_point_and_refuses_its_poles() {
    let gamma = |text: &str| text.parse::<Sci>().unwrap().gamma();
    assert!(gamma("1.1±0.9").unwrap().contains(&Rat::new(88_561, 100_000)));
    assert!(gamma("1.5±0.04").unwrap().contains(&Rat::new(885_604, 1_000_000)));
    for (text, kind) in [
        ("0", ErrorKind::Undefined),
        ("-1e30", ErrorKind::Undefined),
        ("-2.0", ErrorKind::Undecided),
        ("0.6±0.6", ErrorKind::Undecided),
        ("1e30", ErrorKind::Limit),
        ("2.5:20000", ErrorKind::Limit),
    ] {
        assert_eq!(gamma(text).unwrap_err().kind(), kind, "{text}");
    }
    assert!("gamma(1+i)".parse::<numtower::Number>().is_err());
}

/// Past the exponents that a binary ball can hold.
#[test]
fn far_exponents() {
    let (huge, tiny) =
        (Sci::exact(3, 4_000_000_000_000_000_000), Sci::exact(3, -4_000_000_000_000_000_000));
    let steep = Sci::exact(-1, 19);
    let cases: [(Function, &Sci, &str); 11] = [
        (Sci::ln, &huge, "9210340371976182737.170578"),
        (Sci::log1p, &huge, "9210340371976182737.170578"),
        (Sci::log10, &tiny, "-3999999999999999999.522879"),
        (Sci::acosh, &huge, "9210340371976182737.863725"),
        (Sci::atan, &huge, "1.570796326794896619231322"),
        (Sci::acos, &tiny, "1.570796326794896619231322"),
        (Sci::erf, &tiny, "3.385137501286537721688477E-4000000000000000000"),
        (Sci::gamma, &tiny, "3.333333333333333333333333E3999999999999999999"),
        (Sci::exp, &steep, "3.081135592237760481538136E-4342944819032518277"),
        (Sci::sinh, &steep, "-1.622778306997067543627511E4342944819032518276"),
        (Sci::expm1, &steep, "-1.000000000000000000000000"),
    ];
    for (function, x, expected) in cases {
        assert_eq!(function(&x.clone().with_precision(25)).unwrap().to_string(), expected);
    }
}
