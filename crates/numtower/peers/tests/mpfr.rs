//! Every function of a `Sci` holds MPFR's value at points all over the radius, the ends included.

#[allow(dead_code)]
#[path = "../../tests/tower/samples.rs"]
mod samples;

use numtower::{Elementary, ErrorKind, Int, Num, Rat, Result, Sci};
use numtower_peers::{from_rug, to_float, to_rug};
use proptest::prelude::*;
use rug::Float;
use rug::float::Constant;
use rug::ops::Pow;
use samples::{config, int, points, sci};

/// MPFR works with far more bits than any sample has, so its own error is below 2^-3000.
const BITS: u32 = 4000;

type Ours = fn(&Sci) -> Result<Sci>;
type Theirs = fn(Float) -> Float;

macro_rules! alike {
    ($($name:ident)*) => {[
        ("cbrt", (|x| x.nth_root(3)) as Ours, Float::cbrt as Theirs),
        ("root 6", |x| x.nth_root(6), |x| x.root(6)),
        ("root 101", |x| x.nth_root(101), |x| x.root(101)),
        ("expm1", Sci::expm1, Float::exp_m1),
        ("log1p", Sci::log1p, Float::ln_1p),
        $((stringify!($name), Sci::$name, Float::$name)),*
    ]};
}

fn functions() -> [(&'static str, Ours, Theirs); 21] {
    alike!(sqrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh)
}

/// The stored value of any size, as a float.
fn stored(x: &Sci, bits: u32) -> Float {
    Float::with_val(bits, 10).pow(x.exponent()) * to_rug(x.coefficient())
}

fn holds(y: &Sci, value: &Float) -> bool {
    let bits = value.prec();
    let slack = (value.clone().abs() + stored(y, bits).abs()) >> (bits * 3 / 4);
    (stored(y, bits) - value).abs() <= stored(&y.radius(), bits) + slack
}

/// A result holds every value and is not much wider than they are. An error has a cause.
fn check(x: &Sci, inside: i32) {
    let arguments = points(x, inside).map(|point| to_float(&point, BITS));
    for (name, ours, theirs) in functions() {
        let values = arguments.clone().map(theirs);
        let is_finite = values.iter().all(Float::is_finite);
        match ours(x) {
            // MPFR's exponents end before ours do.
            Ok(y)
                if y.radius().leading_exponent().max(y.leading_exponent()).unwrap_or(0).abs()
                    > 100_000_000 => {}
            Ok(y) => {
                assert!(values.iter().all(|value| holds(&y, value)), "{name}({x:?}) = {y:?}");
                let spread = (&values[0] - values[2].clone())
                    .abs()
                    .max(&(&values[1] - values[2].clone()).abs());
                let digits = x.precision().unwrap_or(32) as i64;
                // Near its zeros, a sine or a cosine is only as sharp as the angle's digits.
                let floor =
                    if matches!(name, "sin" | "cos") { x.to_f64().abs().min(1.0) } else { 0.0 };
                let rounding =
                    (values[2].clone().abs() + floor) * Float::with_val(64, 10).pow(-digits - 3);
                let is_narrow = x.radius() < 0.01;
                let allowed = spread * 4 + rounding;
                assert!(
                    !is_narrow || name == "tan" || stored(&y.radius(), 64) <= allowed,
                    "{name}({x:?}) = {y:?} is wide"
                );
            }
            Err(_) if name == "tan" => assert!(x.cos().unwrap().may_be_zero()),
            Err(error) if error.kind() == ErrorKind::Limit || error.message().contains("limit") => {
                assert!(x.abs().max(x.radius()) > 1e17, "{name}({x:?}): {error}");
            }
            Err(error) => assert!(!is_finite, "{name}({x:?}): {error}"),
        }
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn moderate_arguments(x in sci(2), inside in -999..999) {
        check(&x, inside);
    }

    #[test]
    fn large_and_small_arguments(x in sci(70), inside in -999..999) {
        check(&x, inside);
    }

    /// Where functions have zeros, poles and branch points, and the kernels change course.
    #[test]
    fn arguments_near_special_points(offset in sci(30), centre in 0..7usize, inside in -999..999) {
        let quarter = Sci::pi(70).to_exact() / 2;
        let centres = [Sci::ONE, -Sci::ONE, quarter.clone(), quarter * -6, Sci::from(3), Sci::from(3) / 2, Sci::from(10)];
        check(&(offset.checked_shift10(-30).unwrap() + &centres[centre]), inside);
    }

    #[test]
    fn functions_of_two_arguments(x in sci(2), y in sci(2), inside in -999..999) {
        let (power, angle, distance) = (x.power(&y), y.atan2(&x), x.hypot(&y).unwrap());
        let floats = |x: &Sci| points(x, inside).map(|point: Rat| to_float(&point, 1000));
        for a in floats(&x) {
            for b in floats(&y) {
                assert!(power.iter().all(|z| holds(z, &a.clone().pow(&b))));
                assert!(angle.iter().all(|z| holds(z, &b.clone().atan2(&a))));
                assert!(holds(&distance, &a.clone().hypot(&b)));
            }
        }
    }
}

proptest! {
    #![proptest_config(config(10))]

    #[test]
    fn long_integers_match_gmp(a in int(40_000), b in int(15_000), common in int(3_000)) {
        let (x, y) = (to_rug(&a), to_rug(&b));
        assert_eq!(&a * &b, from_rug(&(x.clone() * &y)));
        assert_eq!(a.to_string(), x.to_string());
        assert_eq!(x.to_string().parse(), Ok(a.clone()));
        assert_eq!(a.abs().sqrt(), from_rug(&x.clone().abs().sqrt()));
        assert_eq!((&a * &common).gcd(&(&b * &common)), from_rug(&x.clone().gcd(&y)) * common.abs());
        if !b.is_zero() {
            assert_eq!(a.quo(&b), from_rug(&(x / y)));
        }
    }
}

/// MPFR's gamma is slow, so these get fewer bits.
fn check_special(x: &Sci, inside: i32) {
    let arguments = points(x, inside).map(|point| to_float(&point, 1200));
    for (name, ours, theirs) in SPECIAL {
        let values = arguments.clone().map(theirs);
        match ours(x) {
            Ok(y) if y.leading_exponent().unwrap_or(0).abs() > 100_000_000 => {}
            Ok(y) if y.radius().leading_exponent().unwrap_or(0).abs() > 100_000_000 => {}
            Ok(y) => assert!(values.iter().all(|value| holds(&y, value)), "{name}({x:?}) = {y:?}"),
            Err(error) => {
                let (low, high) = x.ends().unwrap();
                let has_pole = low.ceil().unwrap() <= high.floor().unwrap().min(Int::ZERO);
                let is_far = low.abs().max(high.abs()) > 1e17;
                assert!(name == "gamma" && (has_pole || is_far), "{name}({x:?}): {error}");
            }
        }
    }
}

const SPECIAL: [(&str, Ours, Theirs); 2] =
    [("gamma", Sci::gamma, Float::gamma), ("erf", Sci::erf, Float::erf)];

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn gamma_and_erf(x in prop_oneof![sci(1), sci(25)], inside in -999..999) {
        check_special(&x, inside);
    }

    /// Beside the poles, and around the turning points between them.
    #[test]
    fn gamma_near_special_points(offset in sci(3), scale in 0..30i64, centre in 0..6usize, inside in -999..999) {
        let centre = Sci::exact([0, -1_000, -30_000, 1_462, -504, -1_573][centre], -3);
        let small = offset.checked_shift10(-offset.leading_exponent().unwrap_or(0) - scale - 1);
        check_special(&(small.unwrap() + centre), inside);
    }
}

#[test]
fn gamma_and_erf_have_every_digit() {
    for digits in (1..70).chain([300, 1_000]) {
        for numer in [1, 5, 40, -40, 100, -701, 70_000_001] {
            let x = Rat::new(numer, 7).to_sci(digits + 20).midpoint().with_precision(digits);
            for (name, ours, theirs) in SPECIAL {
                let (y, value) = (ours(&x).unwrap(), theirs(stored(&x, 5 * digits as u32 + 400)));
                assert!(holds(&y, &value), "{name} {numer} {digits}");
                assert!(y.precision() == Some(digits) && y.certain_digits() > Some(digits));
            }
        }
    }
}

#[test]
fn every_precision_has_its_digits() {
    for digits in (1..150).chain([445, 500, 1_215, 1_300, 3_660, 4_090, 9_000, 25_000]) {
        let bits = 5 * digits as u32 + 400;
        let is_sharp = |y: &Sci| {
            y.precision() == Some(digits) && y.certain_digits().is_none_or(|n| n > digits)
        };
        let pi = Sci::pi(digits);
        assert!(holds(&pi, &Float::with_val(bits, Constant::Pi)) && is_sharp(&pi), "{digits}");
        for x in [Rat::new(5, 7), Rat::new(40, 7)].map(|x| x.to_sci(digits).midpoint()) {
            for (name, ours, theirs) in functions() {
                let value = theirs(stored(&x, bits));
                assert!(
                    value.is_nan() || ours(&x).is_ok_and(|y| holds(&y, &value) && is_sharp(&y)),
                    "{name} {digits}"
                );
            }
        }
    }
    assert_eq!(Int::factorial(100_000), from_rug(&rug::Integer::factorial(100_000).into()));
}
