use numtower::{Complex, ErrorKind, Int, Limits, Number, Rat, Sci};
use poly::analysis::FactorOptions;
use poly::{Poly, Style};
use proptest::prelude::*;

use crate::{composite, fraction, read, seeded};

#[test]
fn factors_print_by_degree_then_coefficients() {
    for (text, factored) in [
        ("x^5-x^4-x+1", "(x - 1)^2(x + 1)(x^2 + 1)"),
        ("6x^2-x-2", "(2x + 1)(3x - 2)"),
        ("-2x^2+2", "-2(x - 1)(x + 1)"),
        ("t-t^3", "-t(t - 1)(t + 1)"),
        ("x^2/4-1/9", "(1/36)(3x - 2)(3x + 2)"),
        ("(x-2)^2-1", "(x - 3)(x - 1)"),
        ("x^6+1", "(x^2 + 1)(x^4 - x^2 + 1)"),
        ("x^8-40x^6+352x^4-960x^2+576", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576"),
        ("-x^2-1", "-(x^2 + 1)"),
        ("x^1000000002-x^1000000000", "x^1000000000(x - 1)(x + 1)"),
        ("x", "x"),
        ("-7/2", "-7/2"),
        ("1", "1"),
    ] {
        assert_eq!(read(text).factor().unwrap().to_string(), factored);
    }
    let style = Style::new().ascending(true).variable("s").plus(true);
    assert_eq!(read("x^3-x").factor().unwrap().layout(&style).to_string(), "+s(-1 + s)(1 + s)");
}

#[test]
fn a_binomial_has_a_factor_for_each_divisor() {
    assert_eq!(read("x^5040 - 1").factor().unwrap().factors().len(), 60);
    assert_eq!(read("(2x + 1)^60 - 1").factor().unwrap().factors().len(), 12);
}

#[test]
fn refusals_name_their_cause() {
    assert!(read("0").factor().unwrap_err().message().contains("zero"));
    assert!(read("x^20000 + x + 1").factor().unwrap_err().message().contains("degree 20000"));
    assert!(
        matches!(read("x^1000000000 - 1").factor(), Err(error) if error.kind() == ErrorKind::Limit)
    );
    let options = FactorOptions::new().limits(Limits::new().with_dense_degree(3));
    assert!(
        matches!(read("x^4 - 1").factor_with(&options), Err(error) if error.kind() == ErrorKind::Limit)
    );
    let complex: Poly<Complex<Int>> = "x^2 + ix".parse().unwrap();
    assert!(complex.factor_real(5).unwrap_err().message().contains("x^1 is i"));
}

#[test]
fn over_the_reals() {
    for (text, factored) in [
        ("x^4+1", "(x^2 - 1.4142x + 1.0000)(x^2 + 1.4142x + 1.0000)"),
        ("3(x^2-2)^2(2x^2+x+1)", "6(x - 1.4142)^2(x + 1.4142)^2(x^2 + (1/2)x + 1/2)"),
        // The squares of the golden ratio and of its reciprocal.
        ("x^4+3x^2+1", "(x^2 + 0.38197)(x^2 + 2.6180)"),
    ] {
        assert_eq!(read(text).factor_real(5).unwrap().to_string(), factored);
    }
}

#[test]
fn a_small_middle_coefficient_has_all_its_digits() {
    // The real root is -ε + ε³ - …, and the three roots add up to 0.
    let factoring = read("x^3 + x + 1e-80").factor_real(3).unwrap();
    assert_eq!(factoring.to_string(), "(x + 1.00E-80)(x^2 - (1.00E-80)x + 1.00)");
}

#[test]
fn the_most_digits_allowed_can_be_asked_for() {
    let options = FactorOptions::new()
        .over(poly::analysis::Over::Reals)
        .limits(Limits::new().with_precision(4));
    let factoring = read("x^3 - 2").factor_with(&options.clone().digits(4)).unwrap();
    assert_eq!(factoring.to_string(), "(x - 1.260)(x^2 + 1.260x + 1.587)");
    assert_eq!(
        read("x^3 - 2").factor_with(&options.digits(5)).unwrap_err().kind(),
        ErrorKind::Limit
    );
}

#[test]
fn over_the_complex_numbers() {
    assert_eq!(read("x^2+1").factor_complex(5).unwrap().to_string(), "(x - i)(x + i)");
    let p: Poly<Complex<Rat>> = "i(3x - 1 - 2i)^2(x^2 - 3)".parse().unwrap();
    assert_eq!(
        p.factor_complex(4).unwrap().to_string(),
        "9i(x - 1.732)(x + (-1/3-2/3i))^2(x + 1.732)"
    );
}

#[test]
fn measured_coefficients_limit_the_digits() {
    let p: Poly<Sci> = "x^2 - 4.000".parse().unwrap();
    let factoring = p.factor_real(20).unwrap();
    assert_eq!(factoring.to_string(), "(x - 2.000)(x + 2.000)");
    // 2.000124² is within the radius of 4.000.
    let constant = factoring.factors()[1].0.coefficient(0).to_sci(20).unwrap();
    assert!(constant.contains(&Rat::new(2_000_124, 1_000_000)));
    let open: Poly<Sci> = "(0.1±0.2)x^2 + x + 1".parse().unwrap();
    assert!(matches!(open.factor_complex(5), Err(error) if error.kind() == ErrorKind::Undecided));
}

fn holds(ball: Number, value: &Rat) -> bool {
    match ball {
        Number::Sci(ball) => ball.contains(value),
        exact => exact == *value,
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn factors_multiply_back_and_read_back(p in composite()) {
        let factoring = p.factor().unwrap();
        prop_assert_eq!(&factoring.expand().unwrap(), &p);
        prop_assert_eq!(&factoring.to_string().parse::<Poly<Rat>>().unwrap(), &p);
        // The planted factors are at most cubic, and those are irreducible unless they have a root.
        for (factor, _) in factoring.factors() {
            prop_assert!(factor.degree() <= Some(3));
            prop_assert!(factor.degree() == Some(1) || factor.rational_roots().unwrap().is_empty());
        }
    }

    #[test]
    fn approximate_factors_enclose_the_polynomial(p in composite(), digits in 3..40u64) {
        for factoring in [p.factor_real(digits).unwrap(), p.factor_complex(digits).unwrap()] {
            let product = factoring.expand().unwrap();
            prop_assert_eq!(product.degree(), p.degree());
            for (k, exact) in (0..).zip(p.coefficients()) {
                let Complex { re, im } = product.coefficient(k).into_parts();
                prop_assert!(holds(re, exact) && holds(im, &Rat::from(0)));
            }
        }
    }

    #[test]
    fn gaussian_rational_roots_stay_exact(parts in proptest::collection::vec((fraction(), fraction()), 1..6), shift in 0..200u64) {
        let scale = Rat::new((Int::from(1) << shift) + 1, 7);
        let roots: Vec<_> = parts.into_iter().map(|(re, im)| Complex::new(re * &scale, im)).collect();
        let other: Poly<Complex<Rat>> = "x^3 - 2 - i".parse().unwrap();
        let factoring = (Poly::from_roots(roots.clone()) * other).factor_complex(5).unwrap();
        for root in &roots {
            let count = roots.iter().filter(|other| *other == root).count() as u64;
            let factor = Poly::from_roots([Number::from(root.clone())]);
            prop_assert!(factoring.factors().contains(&(factor, count)));
        }
    }
}
