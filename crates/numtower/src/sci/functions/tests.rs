//! The kernels at working precisions so low that every error term matters, against Taylor series in
//! plain integers. An inverse function is checked by applying the series to the ends of its result.

use super::working::Working;
use crate::{Int, Rat, Result, Sci};

const PLACES: i64 = 220;

/// `Σ sign(n)·xⁿ/n!` for |x| < 200. Each term is chopped at 10^-220 and later multiplied by under
/// 10^87, so 10^-125 covers the error.
fn series(x: &Rat, signs: [i32; 4]) -> Rat {
    let (mut term, mut sum, mut n) = (Int::ONE.shift10(PLACES), Int::ZERO, 0);
    while !term.is_zero() {
        sum += &term * signs[n % 4];
        n += 1;
        term = (term * x.numer()).quo(&(x.denom() * n));
    }
    Rat::decimal(sum, -PLACES)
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

fn ends(x: &Sci) -> [Rat; 2] {
    let (middle, radius) = (x.value().unwrap(), x.radius().value().unwrap());
    [&middle - &radius, middle + radius]
}

fn is_between(value: &Rat, [a, b]: [Rat; 2]) -> bool {
    let slack = Rat::decimal(Int::ONE, -125);
    let (low, high) = if a <= b { (a, b) } else { (b, a) };
    low - &slack <= *value && *value <= high + slack
}

type Kernel = fn(Working, &Sci) -> Result<Sci>;

/// Calls `holds` with each end of each argument and its result, which must be as sharp as the working
/// precision if the argument is exact.
#[track_caller]
fn check(kernel: Kernel, arguments: &str, holds: impl Fn(&Rat, [Rat; 2]) -> bool) {
    for text in arguments.split_whitespace() {
        let x: Sci =
            if text.contains('±') { text.into() } else { format!("{text}:oo") }.parse().unwrap();
        for digits in [1, 4, 13, 30, 42, 55] {
            let y = kernel(Working(digits), &x).unwrap();
            assert!(ends(&x).iter().all(|end| holds(end, ends(&y))), "{text}, {digits}: {y:?}");
            let allowed =
                Sci::exact(Int::ONE, 2 - digits as i64) * y.to_exact().abs().max(Sci::ONE);
            assert!(text.contains('±') || y.radius() <= allowed, "{text}, {digits}: {y:?}");
        }
    }
}

#[track_caller]
fn check_function(kernel: Kernel, function: fn(&Rat) -> Rat, arguments: &str) {
    check(kernel, arguments, |x, y| is_between(&function(x), y));
}

#[track_caller]
fn check_inverse(kernel: Kernel, function: fn(&Rat) -> Rat, arguments: &str) {
    check(kernel, arguments, |x, y| is_between(x, y.map(|end| function(&end))));
}

const SMALL: &str = "3e-30 -9e-9 0.0009 0.031 -0.2718281828459045235360287471352662497757 0.5 0.99";

#[test]
fn exponentials() {
    let large = "1.5 -1.5 1.51 7.3890560989306502272 -31.999 100";
    let balls = "0±0.1 1.2±0.09 -20±1e-9 0.12345678901234567890123±3e-21";
    check_function(Working::exp, exp, &[SMALL, large, balls].join(" "));
    check_function(Working::expm1, |x| exp(x) - 1, &[SMALL, large, balls].join(" "));
    check_function(Working::sinh, sinh, &[SMALL, large].join(" "));
    check_function(Working::cosh, cosh, &[SMALL, large].join(" "));
    check_function(Working::tanh, tanh, &[SMALL, large, "1 2 -4 8 13 26 30 60"].join(" "));
}

#[test]
fn circular_functions() {
    let others = "1 -1.01 1.5707963267948966 3.14159 -4.7 6 88 0±0.9 1.5708±0.3 3±0.01 1.6±1 -1±7";
    let arguments = [SMALL, others].join(" ");
    check_function(Working::sin, sin, &arguments);
    check_function(Working::cos, cos, &arguments);
}

#[test]
fn logarithms_and_roots() {
    let exact =
        "1 1.000000009 0.9999 0.99999999999999999997 0.3 2.999 3 10 7e-20 123456789012345.6789";
    let arguments = [exact, "1±1e-9 1.5±0.3 0.02±0.015 700±1 1.00000000001±1e-30"].join(" ");
    check_inverse(Working::ln, exp, &arguments);
    check_inverse(Working::log1p, |y| exp(y) - 1, &[SMALL, &arguments, "-0.999 0±0.3"].join(" "));
    check_inverse(|w, x| w.root(x, 2), |y| y.abs() * y, &arguments);
    check_inverse(|w, x| w.root(x, 3), |y| y * y * y, &arguments);
    check_inverse(|w, x| w.root(x, 13), |y| crate::Num::pow(y, 13), exact);
}

#[test]
fn inverse_functions() {
    let tan = |y: &Rat| sin(y) / cos(y);
    check_inverse(Working::atan, tan, &[SMALL, "1 -1.1 2.5 0±0.5 1±0.1 -2±0.4"].join(" "));
    check_inverse(Working::asin, sin, "3e-30 -9e-9 0.0009 0.031 0.5 -0.7");
    check_inverse(Working::acos, cos, SMALL);
    check_inverse(Working::asinh, sinh, &[SMALL, "-9 1e20"].join(" "));
    check_inverse(Working::acosh, cosh, "1.0000001 1.5 1e20");
    check_inverse(Working::atanh, tanh, SMALL);
}

#[test]
fn constants() {
    for digits in [1, 30, 64, 65, 100] {
        let working = Working(digits + 2);
        let (pi, ln_ten) = (working.pi().unwrap(), working.ln(&10.into()).unwrap());
        assert!(pi > 3 && pi < 4 && is_between(&Rat::ZERO, ends(&pi).map(|end| sin(&end))));
        assert!(is_between(&10.into(), ends(&ln_ten).map(|end| exp(&end))));
        assert!(pi.radius().max(ln_ten.radius()) < Sci::exact(Int::ONE, -(digits as i64)));
    }
}
