//! Resultants, discriminants and high derivatives, and the functions of polynomials in text.

use numtower::{Complex, Int, Num, Number, One, Rat, Sci, Zero};
use poly::basis::{Chebyshev, Gegenbauer, HermiteE, Jacobi};
use poly::multi::MultiPoly;
use poly::{ErrorKind, Poly, Reader, SparsePoly};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::samples::{gaussian, poly, rat, rats, seeded};

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_resultant_is_the_product_of_the_values_at_the_roots(roots in vec(rat(), 0..8), scale in 1..9i64, q in poly(rat(), 9)) {
        prop_assume!(!q.is_zero());
        let (p, n) = (Poly::from_roots(roots.clone()) * scale, q.degree().unwrap());
        let expected = roots.iter().map(|root| q.eval(root)).product::<Rat>() * Int::from(scale).pow(n);
        prop_assert_eq!(p.resultant(&q)?, expected.clone());
        let sign = if n * roots.len() as u64 % 2 == 1 { -1 } else { 1 };
        prop_assert_eq!(q.convert(Chebyshev)?.resultant(p.recenter(3)?)?, &expected * sign);
        let several = MultiPoly::from_poly(&p)?.resultant(&MultiPoly::from_poly(&q)?, "x")?;
        prop_assert_eq!(several.to_constant(), Some(expected));
    }

    #[test]
    fn a_discriminant_is_the_product_of_the_squared_differences(roots in vec(gaussian(), 1..6), scale in 1..9i64) {
        let p = Poly::from_roots(roots.clone()) * scale;
        let mut expected = Complex::<Rat>::from_i64(scale).pow(2 * roots.len() as u64 - 2);
        for (k, a) in roots.iter().enumerate() {
            roots[..k].iter().for_each(|b| expected *= a.sub_ref(b).pow(2));
        }
        prop_assert_eq!(p.discriminant()?, expected.clone());
        prop_assert_eq!(MultiPoly::from_poly(&p)?.discriminant("x")?.to_constant(), Some(expected));
    }

    #[test]
    fn a_high_derivative_is_many_first_ones(p in poly(rat(), 12), order in 0..14u64) {
        let expected = (0..order).fold(p.clone(), |p, _| p.derivative());
        prop_assert_eq!(&p.checked_nth_derivative(order)?, &expected);
        prop_assert_eq!(MultiPoly::from_poly(&p)?.nth_derivative("x", order)?, MultiPoly::from_poly(&expected)?);
    }

    #[test]
    fn typed_elements_are_those_of_the_recurrences(n in 0..12u64, a in -3..9i64, b in -3..9i64) {
        let (a, b) = (Rat::new(a, 4), Rat::new(b, 4));
        let jacobi = Poly::<Rat, _>::element(Jacobi::new(&a, &b)?, n)?;
        prop_assert_eq!(rats(&format!("jacobi({n}, {a}, {b}, x)")), jacobi.to_power()?);
        prop_assert_eq!(rats(&jacobi.to_string()), jacobi.to_power()?);
        prop_assert_eq!(rats(&format!("He_{n}(x)")), Poly::<Rat, _>::element(HermiteE, n)?.to_power()?);
        if let Ok(basis) = Gegenbauer::new(&a) {
            let gegenbauer = Poly::<Rat, _>::element(basis, n)?;
            prop_assert_eq!(rats(&format!("gegenbauer({n}, {a}, x)")), gegenbauer.to_power()?);
            prop_assert_eq!(rats(&gegenbauer.to_string()), gegenbauer.to_power()?);
        }
    }
}

#[test]
fn functions_in_one_variable() {
    for (text, expected) in [
        ("gcd(x^4 - 1, x^6 - 1, 2x + 2)", "x + 1"),
        ("lcm(2x^2 - 2, x^2 + x)", "x^3 - x"),
        ("quo(x^3, 2x - 2) + quo(7, 2)", "x^2/2 + x/2 + 7/2"),
        ("rem((x - 2)^3 + 1, (x - 2)^2 - (x - 2))", "x - 1"),
        ("rem(x^1000000001, x^2 + 1)", "x"),
        ("discriminant(x^1000 - 1)", "-1000^1000"),
        ("discriminant(3x + 1) + discriminant(7)", "1"),
        ("resultant(x^2 + y^2 - 1, y - 2x, y)", "5x^2 - 1"),
        ("jacobi(2, -1, -1, x)", "(x^2 - 1)/4"),
        ("gegenbauer(4, -1, x) + gegenbauer(2, -1, x)", "1"),
        (r"P_{1}^{\left(\frac{1}{2}, 1\right)}(2x) + \mathit{He}_{2}(x)", "x^2 + 7x/2 - 5/4"),
    ] {
        assert_eq!(rats(text), rats(expected), "{text}");
    }
    let series: Poly<Rat, Chebyshev> = "quo(T_3(x), T_1(x))".parse().unwrap();
    assert_eq!(series.to_string(), "2T_2(x) - T_0(x)");
}

#[test]
fn functions_in_several_variables() {
    let several = |text: &str| text.parse::<MultiPoly<Int>>();
    assert_eq!(several("discriminant(x^3 + px + q, x)"), several("-4p^3 - 27q^2"));
    assert_eq!(several("y gcd(x^2 - 1, x + 1) + resultant(a, b^2, b)"), several("xy + y + a^2"));
    // Without a subscript or a parameter, these letters are still variables.
    assert_eq!(several("C_1(x + 1)"), several("C_1 x + C_1"));
    assert_eq!("He".parse::<Poly<Sci>>().unwrap().variable(), "H");
    for text in ["gcd(xy, x)", "resultant(xy, x + 1)", "discriminant(x^2, 2x)", "P_2^(1,2)"] {
        assert_eq!(several(text).unwrap_err().kind(), ErrorKind::Undefined, "{text}");
    }
}

#[test]
fn a_remainder_of_unknown_degree_leaves_the_determinant() {
    // The remainder's coefficient of x is √2² − 2.
    let text = "resultant(x^3 + sqrt(2)^2 x + 5, x^2 + 2)";
    let value = Reader::new().read::<Number>(text).unwrap().into_poly().coefficient(0);
    let value = value.to_sci(1).unwrap();
    assert!(value.contains(&Rat::from(25)) && value.certain_digits() > Some(25));
}

#[test]
fn what_is_too_large_is_refused() {
    for text in [
        "discriminant(x^100000000 + 3)",
        "resultant((x + 2)^5000 + 1, (x + 3)^5000 + x)",
        "discriminant(x^1000 + y, x)",
        "jacobi(10^30, 1, 2, x)",
    ] {
        assert_eq!(text.parse::<SparsePoly<Rat>>().unwrap_err().kind(), ErrorKind::Limit, "{text}");
    }
    let p = Poly::sparse([(1_000_000_000, Int::one()), (0, Int::zero())]);
    assert_eq!(p.checked_nth_derivative(999_999_999).unwrap_err().kind(), ErrorKind::Limit);
}
