//! Partial fractions and residues.

use numtower::{Complex, Num, Number, Rat, Sci};
use poly::analysis::{FactorOptions, Over};
use poly::{ErrorKind, RationalFunction};
use proptest::prelude::*;

use crate::rational::quotient;
use crate::samples::seeded;

fn split(text: &str, over: Over, digits: u64) -> Result<String, poly::Error> {
    let options = FactorOptions::new().over(over).digits(digits);
    Ok(text.parse::<RationalFunction<Number>>()?.partial_fractions_with(&options)?.to_string())
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn exact_fractions_sum_back(f in quotient(), g in quotient()) {
        let f = f + g;
        let partial = f.partial_fractions()?;
        prop_assert_eq!(&partial.sum()?, &f);
        prop_assert_eq!(&partial.to_string().parse::<RationalFunction<Rat>>()?, &f);
        for fraction in partial.fractions() {
            prop_assert!(fraction.numerator().degree() < fraction.factor().degree());
            prop_assert_eq!(fraction.factor().factor()?.factors().len(), 1);
        }
        let steps = f.partial_fraction_steps(&FactorOptions::new())?;
        prop_assert_eq!(steps.result().to_string(), partial.to_string());
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn rounded_fractions_hold_the_value(f in quotient(), is_real in any::<bool>()) {
        let over = if is_real { Over::Reals } else { Over::Complex };
        let partial = f.partial_fractions_with(&FactorOptions::new().over(over).digits(30))?;
        let x = Number::from(Rat::new(1009, 101));
        let terms = partial.fractions().iter().map(|part| {
            part.numerator().eval(&x) / part.factor().eval(&x).pow(part.power())
        });
        let sum = terms.fold(partial.polynomial().eval(&x), |sum, term| sum + term);
        prop_assert!((sum - f.eval(&x)?).may_be_zero());
    }
}

#[test]
fn textbook_forms() {
    for (text, over, expected) in [
        (
            "(x^3 + 2)/(x(x - 1)^2(x^2 + 1))",
            Over::Rationals,
            "-(3/2)/(x - 1) + (3/2)/(x - 1)^2 + 2/x + (-(1/2)x + 1)/(x^2 + 1)",
        ),
        ("x^3 + x^-1000000000", Over::Rationals, "x^3 + 1/x^1000000000"),
        ("2/(x^2 + 1)", Over::Complex, "-i/(x - i) + i/(x + i)"),
        (
            "1/((x - 1)(x^2 - 2))",
            Over::Complex,
            "0.8536/(x - 1.414) - 1/(x - 1) + 0.1464/(x + 1.414)",
        ),
        (
            "1/(x^4 + 1)",
            Over::Reals,
            "(-0.3536x + 0.5000)/(x^2 - 1.414x + 1.000) + (0.3536x + 0.5000)/(x^2 + 1.414x + 1.000)",
        ),
        (
            "1/(x(x - pi)^2)",
            Over::Rationals,
            "-0.1013/(x - 3.142) + 0.3183/(x - 3.142)^2 + 0.1013/x",
        ),
    ] {
        assert_eq!(split(text, over, 4).unwrap(), expected);
    }
}

/// The residue of 1/(xⁿ − 2) at a pole r is r/(2n).
#[test]
fn residues_at_many_poles() {
    let residues = "1/(x^60 - 2)".parse::<RationalFunction<Rat>>().unwrap().residues(25).unwrap();
    assert_eq!(residues.len(), 60);
    for residue in residues {
        assert!((residue.value() * 120 - residue.pole()).may_be_zero());
        assert_eq!(residue.value().is_real(), residue.pole().is_real());
        assert!(residue.value().radius() < Sci::exact(1, -27));
    }
}

#[test]
fn rational_residues_at_irrational_poles_are_exact() {
    // A derivative has the residue 0, and p′/p the multiplicity.
    let [f, p]: [RationalFunction<Rat>; 2] =
        ["x/((x^3 - 2)^2(x^2 + x + 1))", "(x^3 - 2)^5(x^2 + x + 1)"]
            .map(|text| text.parse().unwrap());
    for residue in (f.derivative() + p.derivative() / p).residues(10).unwrap() {
        assert_eq!(residue.value().to_string(), if residue.order() == 3 { "5" } else { "1" });
    }
    assert_eq!(
        split("x/(x^2 - 2)^2", Over::Reals, 3).unwrap(),
        "0.177/(x - 1.41)^2 - 0.177/(x + 1.41)^2"
    );
}

#[test]
fn close_poles_cost_no_digits() {
    // The poles are 1 ± √2·10⁻³⁰, and the residues ±10³⁰/(2√2).
    let f: RationalFunction<Complex<Rat>> = "1/((x - 1)^2 - 2e-60)".parse().unwrap();
    assert_eq!(f.residues(8).unwrap()[1].value().to_string(), "3.5355339E29");
}

#[test]
fn poles_that_may_coincide_are_undecided() {
    for text in ["1/(x^2 - 2.00x + 1.00)", "1/((x - 1.0)(x - 1.02))", "1/(x^2 - 2.00x + 1.001)"] {
        for over in [Over::Reals, Over::Complex] {
            assert_eq!(split(text, over, 8).unwrap_err().kind(), ErrorKind::Undecided, "{text}");
        }
    }
}
