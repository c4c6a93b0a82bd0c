//! The coefficient types of other crates, and the standard traits of a polynomial.

use std::collections::HashSet;

use num_bigint::BigInt;
use num_rational::BigRational;
use poly::basis::{Bernstein, Chebyshev};
use poly::prelude::*;

fn p(text: &str) -> Poly<Rat> {
    text.parse().unwrap()
}

#[test]
fn big_integers_and_fractions() {
    let square = Poly::new(vec![BigInt::from(-2), 0.into(), 1.into()]);
    assert_eq!(square.eval(BigInt::from(10).pow(20)), BigInt::from(10).pow(40) - 2);
    assert_eq!(square.real_roots(0.0..).unwrap(), [2f64.sqrt()]);
    assert_eq!(square.roots(10).unwrap()[1].to_string(), "1.414213562");
    let half: Poly<BigRational> = &square / 2;
    assert_eq!(half.to_string(), "(1/2)x^2 - 1");
    assert_eq!("x^2/2 - 1".parse(), Ok(half.clone()));
    assert_eq!((&half * &half).gcd(&half).unwrap().to_string(), "x^2 - 2");
    assert_eq!(square.pow(2).factor().unwrap().to_string(), "(x^2 - 2)^2");
}

#[cfg(feature = "f32")]
#[test]
fn single_precision() {
    let q = Poly::new(vec![-2f32, 0.1, 1.0]);
    assert_eq!(q.to_string(), "x^2 + 0.1x - 2.0");
    assert_eq!(q.to_string().parse(), Ok(q.clone()));
    assert_eq!((2.0 * &q).eval(0.0), -4.0);
    assert_eq!(Poly::fixed([-2f32, 0.0, 1.0]).real_roots(0.0..).unwrap(), [2f32.sqrt()]);
    let double: Vec<poly::Complex32> = Poly::new(vec![1f32, -2.0, 1.0]).complex_roots().unwrap();
    assert_eq!(double, [poly::Complex32::ONE; 2]);
    // 2⁶⁰ + 2³⁶ + 1 lies just above a tie, onto which a double would round it.
    assert_eq!(
        f32::from_int(&Int::from((1_u64 << 60) + (1 << 36) + 1)),
        2f32.powi(60) + 2f32.powi(37)
    );
}

#[cfg(feature = "complex64")]
#[test]
fn complex_doubles() {
    let roots = [Complex64::new(-1.0, 0.5), Complex64::new(0.0, 2.0)];
    let q = Poly::from_roots(roots);
    assert_eq!(q.complex_roots().unwrap(), roots);
    assert_eq!(q.eval(roots[0]), Complex64::ZERO);
    assert_eq!(q.to_string().parse(), Ok(q.clone()));
    let huge = Complex64::new(1e300, 1e300);
    assert_eq!(Field::checked_div(&huge, &huge), Ok(Complex64::ONE));
}

#[test]
fn equal_polynomials_hash_alike() {
    let cubic = p("x^3 - 2x + 5");
    let all = [
        cubic.clone(),
        cubic.recenter(7).unwrap(),
        p("x^3 - 2x + 4"),
        p("3"),
        p("3").with_variable("t"),
    ];
    assert_eq!(HashSet::from(all).len(), 3);
    let raised = [3, 5].map(|degree| cubic.convert(Bernstein::new(degree)).unwrap());
    assert_eq!(HashSet::from(raised).len(), 1);
}

#[test]
fn indexing_and_iteration() {
    let sparse: SparsePoly<Int> = "7x^1000000000000 + 2".parse().unwrap();
    assert_eq!([&sparse[0], &sparse[5], &sparse[1_000_000_000_000_u64]], [&2, &0, &7]);
    assert_eq!(p("0")[3], 0);
    let series = p("2x^2").convert(Chebyshev).unwrap();
    assert_eq!(Vec::from_iter(series.iter()), [&1, &0, &1]);
    assert_eq!((&p("x + 2")).into_iter().sum::<Rat>(), 3);
}

#[test]
fn quotient_and_remainder() {
    let (a, b) = (Poly::<Int>::from([5, 0, 0, 1]), Poly::<Int>::from([1, 2]));
    assert_eq!((&a / &b, &a % &b), (p("x^2/2 - x/4 + 1/8"), p("39/8")));
    let mut c = p("x^3 + 5");
    c %= p("x^2 - 1");
    assert_eq!(c, p("x + 5"));
    c /= p("2x");
    assert_eq!(c, p("1/2"));
    assert!(a.checked_div(Poly::<Int>::default()).is_err());
}

#[test]
fn exponent_forms() {
    let q = Poly::new(vec![-1500.0, 0.025, 1.0]);
    assert_eq!(format!("{q:e}"), "x^2 + (2.5e-2)x - 1.5e3");
    assert_eq!(format!("{q:.2E}"), "x^2 + (2.50E-2)x - 1.50E3");
    assert_eq!(format!("{q:e}").parse(), Ok(q));
    assert_eq!(format!("{:.3e}", p("x^2 - 2000000").roots(20).unwrap()[0]), "-1.414e3");
}

#[test]
fn the_alternate_form_keeps_every_coefficient() {
    let mixed = Poly::new(vec![
        Number::from(0.1),
        Sci::measured(25, -2).with_radius(3, -2).into(),
        Rat::new(1, 3).into(),
    ]);
    let back: Poly<Number> = format!("{mixed:#}").parse().unwrap();
    assert_eq!(format!("{back:?}"), format!("{mixed:?}"));
}
