//! Roots that are known from the mathematics, and what is refused.

use std::f64::consts::{PI, SQRT_2};
use std::ops::Bound::Excluded;

use numtower::{Int, Rat};
use poly::basis::{Bernstein, Chebyshev};
use poly::{Complex64, Error, ErrorKind, Poly};

#[test]
fn multiple_roots_come_once_if_real_and_else_by_multiplicity() -> Result<(), Error> {
    let p = Poly::from_roots([0.5, 0.5, 0.5, -2.0, -2.0, 0.0, 0.0]);
    assert_eq!(p.real_roots(..)?, [-2.0, 0.0, 0.5]);
    assert_eq!(p.complex_roots()?, [-2.0, -2.0, 0.0, 0.0, 0.5, 0.5, 0.5].map(Complex64::from));
    assert_eq!(Poly::new(vec![1.0 + f64::EPSILON, -2.0, 1.0]).real_roots(..)?, []);
    Ok(())
}

#[test]
fn ends_are_decided_exactly() -> Result<(), Error> {
    let p = Poly::fixed([2.0, -3.0, 1.0]);
    assert_eq!(p.real_roots(1.0..=2.0)?, [1.0, 2.0]);
    assert_eq!(p.real_roots(1.0..2.0)?, [1.0]);
    assert_eq!(p.real_roots((Excluded(1.0), Excluded(2.0)))?, []);
    assert_eq!(p.real_roots(2.0..=2.0)?, [2.0]);
    assert_eq!(p.real_roots(3.0..0.0)?, []);
    assert_eq!(p.real_roots(f64::INFINITY..)?, []);
    assert_eq!(p.real_roots(..=f64::NEG_INFINITY)?, []);

    // The double nearest √2 is above it.
    let p = Poly::fixed([-2.0, 0.0, 1.0]);
    assert_eq!(p.real_roots(SQRT_2..)?, []);
    assert_eq!(p.real_roots(0.0..=SQRT_2)?, [SQRT_2]);
    assert_eq!(p.real_roots(0.0..SQRT_2)?, [SQRT_2.next_down()]);
    assert_eq!(p.real_roots(SQRT_2.next_down()..SQRT_2)?, [SQRT_2.next_down()]);
    Ok(())
}

#[test]
fn extreme_sizes() -> Result<(), Error> {
    let least = 0_f64.next_up();
    assert_eq!(Poly::fixed([-4.0 * least, 0.0, least]).real_roots(..)?, [-2.0, 2.0]);
    assert_eq!(Poly::fixed([-3.0 * least, 1.0]).real_roots(..)?, [3.0 * least]);
    assert_eq!(Poly::fixed([-f64::MAX, 0.0, f64::MAX]).real_roots(..)?, [-1.0, 1.0]);
    assert_eq!(Poly::fixed([f64::MAX, 1.0]).complex_roots()?, [(-f64::MAX).into()]);
    assert_eq!(Poly::fixed([0.0, -1e-300, 1e300]).real_roots(..)?, [0.0, least]);

    let huge = Poly::fixed([-1e300, 1e-300]);
    assert_eq!(huge.real_roots(..=f64::MAX)?, []);
    assert_eq!(huge.real_roots(..).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(huge.complex_roots().unwrap_err().kind(), ErrorKind::Limit);
    Ok(())
}

#[test]
fn a_tiny_part_keeps_its_sign_and_digits() -> Result<(), Error> {
    assert_eq!(
        Poly::fixed([1.0, 2e-80, 1.0]).complex_roots()?[1],
        Complex64::new(-2e-80 / 2.0, 1.0)
    );
    let [_, lower, _] = Poly::fixed([2.0, 2.0, 1.0, 1.0]).complex_roots()?[..] else { panic!() };
    assert_eq!(lower, Complex64::new(0.0, -SQRT_2));
    Ok(())
}

#[test]
fn roots_closer_than_an_ulp_stay_distinct() -> Result<(), Error> {
    // x²⁰ − 2(1024x − 1)² has two roots 10⁻³³ apart.
    let p = Poly::sparse([(20, 1.0), (2, -2_097_152.0), (1, 4096.0), (0, -2.0)]);
    let x = 1.0_f64 / 1024.0;
    assert_eq!(p.real_roots(0.0..1.0)?, [x, x.next_up()]);
    assert_eq!(p.real_roots(0.0..x)?, [x.next_down()]);

    let crowd = Poly::from_roots((0..5).map(|k| 1 + Rat::new(k, Int::from(10).pow(30))));
    assert_eq!(crowd.real_roots(..).unwrap_err().kind(), ErrorKind::Limit);
    Ok(())
}

#[test]
fn every_basis_center_and_storage() -> Result<(), Error> {
    assert_eq!(Poly::in_basis(Bernstein::new(2), [1.0, -1.0, 1.0])?.real_roots(0.0..=1.0)?, [0.5]);
    assert_eq!(Poly::<f64, _>::element(Chebyshev, 2)?.real_roots(0.0..)?, [SQRT_2 / 2.0]);
    assert_eq!(Poly::new(vec![-1.0, 0.0, 1.0]).with_center(5.0).real_roots(..)?, [4.0, 6.0]);
    assert_eq!(Poly::sparse([(0, -1.0), (1_000_000, 1.0)]).real_roots(..)?, [-1.0, 1.0]);
    assert_eq!("9x^2 - 6x + 1".parse::<Poly<Rat>>()?.real_roots(..)?, [1.0 / 3.0]);
    Ok(())
}

#[test]
fn roots_of_unity_of_a_high_degree() -> Result<(), Error> {
    let roots = (Poly::<f64>::x().pow(600) - 1).complex_roots()?;
    let mut turns: Vec<f64> = roots.iter().map(|z| z.arg() * 300.0 / PI).collect();
    turns.sort_by(f64::total_cmp);
    assert!((-299..=300).zip(turns).all(|(k, turn)| (turn - f64::from(k)).abs() < 1e-12));
    assert!(roots.iter().all(|z| (z.norm() - 1.0).abs() < 4e-16));
    Ok(())
}

#[test]
fn what_is_not_a_number_is_an_error() {
    for bad in [f64::NAN, f64::INFINITY] {
        for (len, place) in (1..9).flat_map(|len| (0..len).map(move |place| (len, place))) {
            let p: Poly<f64> = (0..len).map(|k| if k == place { bad } else { 1e300 }).collect();
            for range in [0.0..1.0, 1.0..0.0, 1e200..f64::INFINITY] {
                assert!(p.real_roots(range).is_err(), "{p:?}");
            }
            assert!(p.complex_roots().is_err(), "{p:?}");
        }
    }
    let zero = Poly::fixed([0.0; 3]);
    assert!(zero.real_roots(..).is_err() && zero.complex_roots().is_err());
    assert!(Poly::fixed([1.0, 1.0]).real_roots(f64::NAN..).is_err());
    assert_eq!(Poly::fixed([7.0, 0.0]).real_roots(..).unwrap(), []);
    assert_eq!(Poly::fixed([7.0, 0.0]).complex_roots().unwrap(), []);
}
