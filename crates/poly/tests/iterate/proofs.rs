//! A radius that is called proved holds a root, and every digit that is shown is right.

use numtower::expr::Decimals;
use numtower::{Complex, Num, Number, Rat, Sci};
use poly::iterate::{Ending, Function, Method, Proof};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{at, formula, real_root};

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), cases: 150, failure_persistence: None, ..Default::default() })]

    /// The only real root is r, and the only pole is outside the bracket.
    #[test]
    fn the_radius_holds_the_known_root(
        (numer, denom, scale) in (-60i64..60, 1i64..30, -3i64..4),
        multiplicity in 1u32..4,
        method in 0usize..6,
        digits in 1u64..40,
        iterations in prop::option::of(1usize..12),
    ) {
        let r = Rat::new(numer, denom) * Rat::decimal(numtower::Int::ONE, 10 * scale);
        let unit = Rat::decimal(numtower::Int::ONE, 10 * scale);
        let f = formula(&format!("(x - ({r}))^{multiplicity} * (2 + sin(x/({unit}))/9) / (99 + x/({unit}))"));
        let (a, b) = ((&r - &unit * Rat::new(2, 7)).to_sci(50), (&r + &unit * Rat::new(3, 11)).to_sci(50));
        let method = match (method, multiplicity) {
            (0, 1 | 3) => Method::bisection(a, b),
            (1, 1) => Method::false_position(a, b),
            (2, 1 | 3) => Method::brent(a, b),
            (3, 1 | 3) => Method::secant(a, b),
            (4, _) => Method::halley(a),
            _ => Method::newton(b),
        };
        let run = f.run(method).digits(digits);
        let report = match iterations {
            Some(count) => run.iterations(count).report(),
            None => run.report(),
        };
        prop_assert!(!report.ending().is_failure(), "{}", report.ending());
        let Some(root) = report.root() else { return Ok(()) };
        let value = real_root(&report);
        if root.proof().is_some() || iterations.is_none() {
            prop_assert!(value.contains(&r), "{value:?} misses {r}");
        }
        if iterations.is_none() && !value.is_exact() {
            prop_assert!(root.proof().is_some() || multiplicity == 2);
            let shown = value.precision().unwrap();
            prop_assert!(shown >= digits || root.proof().is_none() && shown + 2 >= digits);
            let unit = Rat::decimal(numtower::Int::ONE, value.last_place().unwrap());
            let printed = value.to_string().parse::<Sci>().unwrap().value().unwrap();
            prop_assert!((printed - &r).abs() * 2 <= unit, "{value} is not {r} rounded");
        }
    }
}

#[test]
fn each_kind_of_root_gets_its_kind_of_proof() {
    let runs = [
        ("x^2 - 2", Some(Proof::IntervalNewton), "1.414213562"),
        ("(x^2 - 2)^3", Some(Proof::SignChange), "1.414213562"),
        ("(x^2 - 2)^2", None, "1.414213562"),
        ("(x - 1.25)^2", Some(Proof::ExactZero), "1.25"),
        ("x^3", Some(Proof::ExactZero), "0"),
        ("x^2 - 2e-100", Some(Proof::IntervalNewton), "1.414213562E-50"),
    ];
    for (text, proof, digits) in runs {
        let report = formula(text).run(Method::newton(at("2"))).digits(10).report();
        assert_eq!(report.ending(), &Ending::Converged, "{text}");
        assert_eq!(
            (report.root().unwrap().proof(), &*real_root(&report).to_string()),
            (proof, digits),
            "{text}"
        );
    }
}

#[test]
fn a_sign_change_across_a_pole_proves_nothing() {
    // Near ±√2 the first term's pole flips the sign, though the function looks like x² − 2.
    let f = formula("x^2 - 2 + 1e-40/(x^2 - 2)");
    for iterations in [5, 20, 40] {
        let report = f.run(Method::bisection(at("1"), at("2"))).iterations(iterations).report();
        assert!(report.root().is_none_or(|root| root.proof().is_none()));
    }
}

#[test]
fn a_branch_cut_is_not_crossed_by_a_proof() {
    // The logarithm's imaginary part never passes π, so there is no root; across the cut there is.
    let f: Function<Complex<Sci>> = "ln(x) - (pi + 1e-30)i".parse().unwrap();
    let report = f.run(Method::newton(Complex::new(at("-1"), at("1/10")))).digits(5).report();
    assert!(report.root().is_none_or(|root| root.proof().is_none()));
}

#[test]
fn measured_constants_bound_the_digits() {
    let f = Function::formula("x^2 - 2.000".parse().unwrap(), Decimals::Measured).unwrap();
    let report = f.run(Method::newton(at("1"))).report();
    assert_eq!(report.ending(), &Ending::NoDigitLeft);
    let root = real_root(&report);
    assert_eq!((&*root.to_string(), report.root().unwrap().proof().is_some()), ("1.414", true));
    // The square roots of 1.9995 and 2.0005, rounded inwards.
    assert!(
        root.contains(&"1414037e-6".parse().unwrap())
            && root.contains(&"1414390e-6".parse().unwrap())
    );
}

#[test]
fn a_held_precision_runs_out_at_a_multiple_root() {
    let f = formula("x^3 - x^2 + x/3 - 1/27");
    let report = f.run(Method::newton(at("1"))).precision(20).report();
    assert_eq!(report.ending(), &Ending::NoDigitLeft);
    let root = real_root(&report);
    assert!(
        root.contains(&Rat::new(1, 3)) && (6..=11).contains(&root.precision().unwrap()),
        "{root:?}"
    );
}

#[test]
fn a_closure_is_proved_on_sci_and_estimated_on_floats() {
    let report =
        Function::new(|x| Ok(x.pow(2) - 2)).run(Method::newton(Sci::from(1))).digits(60).report();
    assert_eq!(
        report.root().unwrap().to_string(),
        "1.41421356237309504880168872420969807856967187537694807317668"
    );
    let report = Function::new(|x| Ok(x.pow(2) - 2)).run(Method::newton(1.0)).digits(9).report();
    assert_eq!(report.root().unwrap().to_string(), "1.41421356 (estimate)");
    assert!(matches!(report.root().unwrap().value(), Number::Sci(_)));
}
