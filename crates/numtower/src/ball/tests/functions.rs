use super::{Samples, ends, holds, middle, rational};
use crate::ball::functions::ln_two;
use crate::ball::{Mag, RealBall};
use crate::{Int, Num, Rat};

const PLACES: i64 = 800;

/// `Σ sign(n)·xⁿ/n!` for |x| < 70. Each term is chopped at 2⁻⁸⁰⁰ and later multiplied by under 2¹⁰²,
/// so the error is far below any radius here but zero.
fn series(x: &Rat, signs: [i32; 4]) -> Rat {
    let (mut term, mut sum, mut n) = (Int::ONE << PLACES, Int::ZERO, 0);
    while !term.is_zero() {
        sum += &term * signs[n % 4];
        n += 1;
        term = (term * x.numer()).quo(&(x.denom() * n));
    }
    Rat::dyadic(sum, -PLACES)
}

fn exp(x: &Rat) -> Rat {
    series(x, [1; 4])
}

fn sin(x: &Rat) -> Rat {
    series(x, [0, 1, 0, -1])
}

fn cos(x: &Rat) -> Rat {
    series(x, [1, 0, -1, 0])
}

fn sinh(x: &Rat) -> Rat {
    series(x, [0, 1, 0, 1])
}

fn cosh(x: &Rat) -> Rat {
    series(x, [1, 0, 1, 0])
}

fn tanh(x: &Rat) -> Rat {
    sinh(x) / cosh(x)
}

fn tan(x: &Rat) -> Rat {
    sin(x) / cos(x)
}

/// erf x, for |x| < 16, from its alternating series.
fn erf(x: &Rat) -> Rat {
    let (mut term, mut sum, mut n, square) = (Int::ONE << PLACES, Int::ZERO, 0, x.pow(2));
    while !term.is_zero() {
        sum += term.quo(&(2 * n + 1).into());
        n += 1;
        term = -(term * square.numer()).quo(&(square.denom() * n));
    }
    Rat::dyadic(sum, 1 - PLACES) * x / root_pi()
}

fn root_pi() -> Rat {
    middle(&RealBall::pi(700).sqrt(700).unwrap())
}

fn is_between(value: &Rat, [a, b]: [Rat; 2]) -> bool {
    a.clone().min(b.clone()) <= *value && *value <= a.max(b)
}

type Function = fn(&RealBall, i64) -> Option<RealBall>;

/// Calls `is_right` with each end of each argument and its result, which for a point must be there
/// and have the bits asked for.
#[track_caller]
fn check(
    function: Function,
    tops: std::ops::Range<i64>,
    prepare: fn(RealBall) -> RealBall,
    is_right: impl Fn(&Rat, &RealBall) -> bool,
) {
    let mut samples = Samples::new();
    for round in 0..90 {
        let tops = if round % 3 == 0 { tops.clone() } else { tops.start.max(-3)..tops.end };
        let x = prepare(samples.ball(3, tops, 3));
        let bits = samples.within(1..if round % 2 == 0 { 12 } else { 300 });
        let y = function(&x, bits);
        assert!(y.iter().all(|y| ends(&x).iter().all(|end| is_right(end, y))), "{round}: {y:?}");
        let is_sharp = y.is_some_and(|y| y.radius() <= y.size().shifted(1 - bits));
        assert!(is_sharp || !x.radius().is_zero() || bits < 12, "{round}: {x:?} to {bits} bits");
    }
}

#[track_caller]
fn check_function(function: Function, twin: fn(&Rat) -> Rat, tops: std::ops::Range<i64>) {
    check(function, tops, |x| x, |x, y| holds(y, &twin(x)));
}

/// An inverse is checked by applying the series to the ends of its result, where that is narrow
/// enough to stay on one branch.
#[track_caller]
fn check_inverse(
    function: Function,
    inverse: fn(&Rat) -> Rat,
    tops: std::ops::Range<i64>,
    prepare: fn(RealBall) -> RealBall,
) {
    check(function, tops, prepare, |x, y| is_between(x, ends(y).map(|end| inverse(&end))));
}

fn beside_one(x: RealBall) -> RealBall {
    x.add(&1.into(), 1_000)
}

#[test]
fn exponentials() {
    check_function(RealBall::exp, exp, -70..7);
    check_function(RealBall::expm1, |x| exp(x) - 1, -70..7);
    check_function(RealBall::sinh, sinh, -70..7);
    check_function(RealBall::cosh, cosh, -70..7);
    check_function(RealBall::tanh, tanh, -70..6);
    assert!(RealBall::around_zero(Mag::ONE).exp(9).is_none());
    assert!(RealBall::from(1).shifted(40).exp(9).is_none());
}

#[test]
fn bit_burst_agrees_with_the_series() {
    let by_bit_burst: Function = |x, bits| x.midpoint().exp_by_bit_burst(bits + 8);
    check(by_bit_burst, -20..7, |x| x.midpoint(), |x, y| holds(y, &exp(x)));
}

#[test]
fn circular_functions() {
    check_function(|x, bits| Some(x.sin_cos(bits + 9)?.0), sin, -70..7);
    check_function(|x, bits| Some(x.sin_cos(bits + 9)?.1), cos, -70..7);
    // At a crest only the second derivative moves it, and at a zero only the first.
    for radius in [0.01, 0.5, 1.0, 3.0].map(|radius| Mag::new(radius, 0)) {
        let (sine, cosine) = RealBall::around_zero(radius).sin_cos(60).unwrap();
        assert!(holds(&sine, &sin(&rational(radius))) && holds(&cosine, &cos(&rational(radius))));
    }
}

/// Whole turns change nothing, however many.
#[test]
fn large_angles() {
    for turns in [1i64 << 36, -(3 << 36), 7 << 50, -(5 << 58)] {
        let x = RealBall::pi(400).mul(&(2 * turns).into(), 400).add(&2.into(), 400);
        let (sine, cosine) = x.sin_cos(200).unwrap();
        assert!(holds(&sine, &sin(&2.into())) && holds(&cosine, &cos(&2.into())));
        assert!(sine.radius().max(cosine.radius()) < Mag::two_to(-200));
    }
}

#[test]
fn logarithms() {
    check_inverse(RealBall::ln, exp, -90..90, |x| if x.is_zero() { 3.into() } else { x.abs() });
    check_inverse(RealBall::ln, exp, -70..0, beside_one);
    check_inverse(RealBall::log1p, |y| exp(y) - 1, -70..1, |x| x);
    check_inverse(RealBall::log1p, |y| exp(y) - 1, 0..9, |x| x.abs());
    let (zero, less) = (RealBall::from(0), RealBall::from(-1));
    assert!(zero.ln(9).or(less.ln(9)).or(less.log1p(9)).is_none());
    assert!(zero.widened(Mag::ONE).log1p(9).is_none());
}

#[test]
fn inverse_functions() {
    check_inverse(|x, bits| x.atan(bits + 9), tan, -70..4, |x| x);
    check_inverse(RealBall::asin, sin, -70..0, |x| x);
    check_inverse(RealBall::acos, cos, -70..0, |x| x);
    check_inverse(RealBall::asinh, sinh, -70..20, |x| x);
    check_inverse(
        RealBall::acosh,
        |y| cosh(y) * y.sign().max(0),
        -70..9,
        |x| match x.is_zero() {
            true => 2.into(),
            false => beside_one(x.abs()),
        },
    );
    check_inverse(RealBall::atanh, tanh, -70..0, |x| x);
}

#[test]
fn a_poor_estimate_costs_only_time() {
    for sixteenths in [2, 8, 15] {
        let x = RealBall::from(sixteenths).shifted(-4);
        let y = x.atan_from(&RealBall::from(1).shifted(-1), 100).unwrap();
        assert!(is_between(&middle(&x), ends(&y).map(|end| tan(&end))));
    }
    assert!(RealBall::from(3).shifted(-2).atanh_by_series(false, 50).is_none());
}

/// The tables of every class, and bit-burst, by identities that join their separate parts.
#[test]
fn long_precisions_agree() {
    for bits in [600, 1_700, 4_200, 12_400] {
        let x = RealBall::from(-40).div(&7.into(), bits + 20).unwrap();
        let (sine, cosine) = x.sin_cos(bits).unwrap();
        let angle = sine.div(&cosine, bits).unwrap().atan(bits).unwrap();
        let turned = angle.sub(&RealBall::pi(bits).clone().shifted(1), bits);
        let power = x.exp(bits).unwrap();
        for same in [turned, power.ln(bits).unwrap()] {
            assert!(holds(&same, &Rat::new(-40, 7)) && same.radius() < Mag::two_to(9 - bits));
        }
        for (y, twin) in [(power, exp as fn(&Rat) -> Rat), (sine, sin)] {
            assert!((middle(&y) - twin(&Rat::new(-40, 7))).abs() < Rat::dyadic(Int::ONE, -590));
        }
    }
}

#[test]
fn constants() {
    for bits in (1..200).step_by(3).chain([500, 600]) {
        let (pi, two, ten) = (RealBall::chudnovsky(bits), ln_two(bits), RealBall::ln_ten(bits));
        assert!(pi.top() == 2 && is_between(&Rat::ZERO, ends(&pi).map(|end| sin(&end))));
        assert!(is_between(&2.into(), ends(&two).map(|end| exp(&end))));
        assert!(bits < 500 || is_between(&10.into(), ends(ten).map(|end| exp(&end))));
        for constant in [&pi, &two, ten, RealBall::pi(bits), RealBall::ln_two(bits)] {
            assert!(constant.radius() < Mag::two_to(-bits));
        }
    }
}

#[test]
fn the_error_function() {
    check_function(RealBall::erf, erf, -70..4);
    // Where the series gives way to the bound on the tail.
    for (eighths, bits) in (8..48).flat_map(|eighths| [(eighths, 1), (-eighths, 20)]) {
        let y = RealBall::from(eighths).shifted(-3).erf(bits).unwrap();
        assert!(holds(&y, &erf(&Rat::new(eighths, 8))));
    }
}

/// Γ(n/2) is a factorial, or √π times a product of halves.
fn gamma_of_half(n: i64) -> Rat {
    let start = if n % 2 == 0 { Rat::ONE } else { root_pi() };
    (1..n - 1).rev().step_by(2).fold(start, |product, k| product * Rat::new(k, 2))
}

#[test]
fn the_gamma_function() {
    for (n, bits) in [1, 2, 3, 8, 41, 600].into_iter().flat_map(|n| [1, 30, 300].map(|b| (n, b))) {
        let (logarithm, rising) = RealBall::from(n).shifted(-1).gamma_parts(bits).unwrap();
        let y = logarithm.exp(bits + 20).unwrap().div(&rising, bits + 20).unwrap();
        assert!(holds(&y, &gamma_of_half(n)) && y.radius() < y.size().shifted(-bits));
    }
    assert!(RealBall::from(0).gamma_parts(9).is_none());
}

/// At a small argument the series turns before it has the bits, and its rest is the whole radius.
#[test]
fn stirlings_series_bounds_its_rest() {
    for (n, bits) in (1..24).flat_map(|n| [2, 12, 20, 200].map(|bits| (n, bits))) {
        let logarithm = RealBall::from(n).shifted(-1).stirling(bits, 250).unwrap();
        assert!(is_between(&gamma_of_half(n), ends(&logarithm).map(|end| exp(&end))), "{n} {bits}");
    }
}
