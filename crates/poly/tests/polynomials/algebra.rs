//! The algebra of the power basis, about any center.

use numtower::{Complex, ErrorKind, Int, Number, Rat};
use poly::Poly;
use proptest::prelude::*;

use crate::samples::{centered, gaussian, poly, rat, rats, schoolbook, seeded, value};

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn operations_agree_with_values(p in centered(7), q in centered(5), c in rat(), x in rat()) {
        let (a, b) = (value(&p, &x), value(&q, &x));
        prop_assert_eq!(p.eval(&x), a.clone());
        prop_assert_eq!(value(&(&p + &q), &x), &a + &b);
        prop_assert_eq!(value(&(&p - &q), &x), &a - &b);
        prop_assert_eq!(value(&(&p * &q), &x), &a * &b);
        prop_assert_eq!(value(&(&c - &p * &c), &x), &c - &a * &c);
        prop_assert_eq!(value(&p.compose(&q)?, &x), value(&p, &b));
        prop_assert_eq!((&p * &q).center().clone(), p.center().clone());
        prop_assert_eq!([&p, &q, &p].into_iter().sum::<Poly<Rat>>(), 2 * &p + &q);
        prop_assert_eq!([&p, &q, &p].into_iter().product::<Poly<Rat>>(), p.pow(2) * &q);
    }

    #[test]
    fn fast_products_equal_the_schoolbook(p in poly(rat(), 60), q in poly(rat(), 60)) {
        let expected = schoolbook(&p, &q);
        prop_assert_eq!(&(&p * &q), &expected);
        prop_assert_eq!(p.to_sparse() * &q, expected.to_sparse());
        let number = |c: &Rat| Number::from(c.clone());
        prop_assert_eq!(p.map(number) * q.map(number), expected.map(number));
        let (p, q) = (p.map(|c| c.numer().clone()), q.map(|c| c.numer().clone()));
        prop_assert_eq!(&p * &q, schoolbook(&p, &q));
    }

    #[test]
    fn fast_complex_products_equal_the_schoolbook(p in poly(gaussian(), 12), q in poly(gaussian(), 12)) {
        prop_assert_eq!(&p * &q, schoolbook(&p, &q));
    }

    #[test]
    fn fast_powers_equal_repeated_products(p in poly(gaussian(), 5), q in poly(rat(), 5), n in 0..8u64) {
        prop_assert_eq!(p.pow(n), (0..n).fold(Poly::one(), |power, _| schoolbook(&power, &p)));
        prop_assert_eq!(q.pow(n), (0..n).fold(Poly::one(), |power, _| schoolbook(&power, &q)));
    }

    #[test]
    fn fast_recentering_equals_horner(p in poly(gaussian(), 6), lone in 0..70usize, c in gaussian()) {
        let mut coefficients = vec![Complex::<Rat>::from(Rat::from(0)); lone];
        coefficients.extend(p.into_coefficients());
        let (p, x) = (Poly::new(coefficients), Poly::new(vec![c.clone(), Rat::from(1).into()]));
        let expected = p.coefficients().iter().rev().fold(Poly::zero(), |sum, a| schoolbook(&sum, &x) + a);
        prop_assert_eq!(p.recenter(&c)?.into_coefficients(), expected.into_coefficients());
    }

    #[test]
    fn recentering_goes_there_and_back(p in centered(9), c in rat()) {
        let moved = p.recenter(&c)?;
        prop_assert_eq!(moved.center(), &c);
        prop_assert!(moved.recenter(p.center())?.strict_eq(&p));
        prop_assert!(moved == p && &moved + 1 != p);
        prop_assert_eq!(moved.strict_eq(&p), c == *p.center());
    }

    #[test]
    fn division_leaves_a_smaller_remainder(p in centered(10), d in centered(5)) {
        prop_assume!(!d.is_zero());
        let (q, r) = p.div_rem(&d)?;
        prop_assert!(r.degree() < d.degree());
        prop_assert_eq!(q * &d + r, p);
    }

    #[test]
    fn the_modular_gcd_equals_euclids(a in centered(5), b in centered(5), common in centered(4)) {
        let (a, b) = (a * &common, b * &common);
        let (g, s, t) = a.extended_gcd(&b)?;
        prop_assert_eq!(&(&s * &a + &t * &b), &g);
        prop_assert_eq!(&a.gcd(&b)?, &g);
        if let Some(leading) = g.leading() {
            prop_assert!(*leading == 1 && g.div_rem(&common)?.1.is_zero());
            prop_assert!(a.div_rem(&g)?.1.is_zero() && b.div_rem(&g)?.1.is_zero());
            prop_assert!(s.degree() < b.degree().max(Some(1)) && t.degree() < a.degree().max(Some(1)));
        }
    }

    #[test]
    fn calculus_obeys_its_rules(p in centered(7), q in centered(4), a in rat(), b in rat()) {
        prop_assert_eq!((&p * &q).derivative(), p.derivative() * &q + &p * q.derivative());
        prop_assert!(p.integral()?.derivative().strict_eq(&p));
        prop_assert_eq!(p.integral()?.eval(p.center()), 0);
        prop_assert_eq!(p.derivative().integrate(&a, &b)?, value(&p, &b) - value(&p, &a));
        prop_assert_eq!(p.nth_derivative(2), p.derivative().derivative());
    }

    #[test]
    fn a_polynomial_from_roots_vanishes_there(roots in prop::collection::vec(rat(), 0..12)) {
        let p = Poly::from_roots(roots.clone());
        prop_assert_eq!((p.degree(), p.leading()), (Some(roots.len() as u64), Some(&Rat::from(1))));
        prop_assert!(roots.iter().all(|root| value(&p, root) == 0));
    }
}

#[test]
fn worked_examples() {
    assert_eq!(rats("x^3/3 - 2x").derivative(), rats("x^2 - 2"));
    assert_eq!(rats("x^5").nth_derivative(u64::MAX), rats("0"));
    assert_eq!(rats("3x^2 + 2x").integrate(Rat::from(0), Rat::new(1, 2)).unwrap(), Rat::new(3, 8));
    let division = rats("6x^3 + 5x^2 - 7").div_rem(rats("3x^2 - 2x - 1")).unwrap();
    assert_eq!(division, (rats("2x + 3"), rats("8x - 4")));
    assert_eq!(rats("x + 1").div_rem(2).unwrap(), (rats("x/2 + 1/2"), rats("0")));
    let complex = |text: &str| text.parse::<Poly<Complex<Int>>>().unwrap();
    assert_eq!(complex("x^2 + 1").gcd(complex("x^2 - 2ix - 1")).unwrap().to_string(), "x - i");
}

#[test]
fn variables_must_agree_unless_one_side_is_constant() {
    let (p, q) = (rats("x + 1"), rats("3t"));
    for error in
        [p.checked_add(&q), p.checked_sub(&q), p.checked_mul(&q), p.gcd(&q)].map(Result::unwrap_err)
    {
        assert!(error.message().contains("x and t"), "{error}");
    }
    assert_eq!((rats("2") + &q).to_string(), "3t + 2");
    assert_eq!((&q * rats("2")).to_string(), "6t");
    assert_eq!(rats("2").div_rem(&q).unwrap().1.variable(), "t");
    assert_eq!(p.compose(&q).unwrap().to_string(), "3t + 1");
    assert!(rats("t + 1") != p && rats("2").with_variable("t") == rats("2"));
}

#[test]
fn nothing_divides_by_zero() {
    assert_eq!(rats("x").div_rem(rats("0")).unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert_eq!(rats("0").checked_div(0).unwrap_err().kind(), ErrorKind::DivisionByZero);
}

#[test]
fn scalar_operations_work_in_place() {
    let mut p = Poly::new(vec![1.0, 2.0, 3.0]);
    let place = p.coefficients().as_ptr();
    p += 2;
    p *= 4.0;
    p -= 2;
    p /= 2;
    assert_eq!((p.coefficients(), p.coefficients().as_ptr()), (&[5.0, 4.0, 6.0][..], place));
    p *= 0;
    assert_eq!(p.degree(), None);
}
