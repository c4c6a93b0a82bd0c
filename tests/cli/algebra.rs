//! The commands of polynomial algebra.

use serde_json::json;

use crate::run::{assert_refused, json, printed, run};

#[test]
fn expand_in_every_form() {
    assert_eq!(printed(&["expand", "(x-1)^3"]), "x^3 - 3x^2 + 3x - 1");
    assert_eq!(printed(&["expand", "(t-1)(t+2)", "--ascending"]), "-2 + t + t^2");
    assert_eq!(
        printed(&["expand", "x^2", "--center", "-1/3"]),
        "(x + 1/3)^2 - (2/3)(x + 1/3) + 1/9"
    );
    assert_eq!(printed(&["expand", "(x^4000000000 - 1)^2"]), "x^8000000000 - 2x^4000000000 + 1");
    assert_eq!(printed(&["expand", "(a - 2b)^2", "--tex"]), "a^{2} - 4ab + 4b^{2}");
}

#[test]
fn expand_in_every_basis() {
    for (basis, square) in [
        ("power", "x^2"),
        ("chebyshev", "(1/2)T_2(x) + (1/2)T_0(x)"),
        ("chebyshev-u", "(1/4)U_2(x) + (1/4)U_0(x)"),
        ("Legendre", "(2/3)P_2(x) + (1/3)P_0(x)"),
        ("hermite", "(1/4)H_2(x) + (1/2)H_0(x)"),
        ("laguerre", "2L_2(x) - 4L_1(x) + 2L_0(x)"),
        ("laguerre:1", "2L_2^(1)(x) - 6L_1^(1)(x) + 6L_0^(1)(x)"),
        ("bernstein", "B_2^2(x)"),
        ("bernstein:3", "B_3^3(x) + (1/3)B_2^3(x)"),
        ("newton:1,2", "(x - 1)(x - 2) + 3(x - 1) + 1"),
    ] {
        assert_eq!(printed(&["expand", "x^2", "--basis", basis]), square);
        assert_eq!(printed(&["expand", square]), "x^2");
    }
    assert_eq!(printed(&["diff", "T_3(x)", "--basis", "chebyshev-u"]), "3U_2(x)");
    assert_refused(&["expand", "x", "--basis", "fourier"], "legendre");
}

#[test]
fn decimals_are_as_typed_unless_measured() {
    assert_eq!(printed(&["expand", "(x + 0.25)^2"]), "x^2 + 0.5x + 0.0625");
    assert_eq!(printed(&["expand", "(x + 0.25)^2", "--measured"]), "x^2 + 0.50x + 0.063");
    assert_eq!(printed(&["at", "x^2", "1.5"]), "2.25");
    assert_eq!(printed(&["at", "x^2", "1.5", "--measured"]), "2.3");
    assert_eq!(printed(&["expand", "0.5x^2", "--basis", "chebyshev"]), "0.25T_2(x) + 0.25T_0(x)");
    assert_eq!(printed(&["at", "2x", "pi", "--digits", "5"]), "6.2832");
}

#[test]
fn digits_that_the_radius_does_not_support_get_a_warning() {
    let done = run(&["at", "x^100", "1.01", "--measured"], b"");
    assert_eq!(done.out, "2.70\n");
    assert!(done.err.contains("error bound"));
}

#[test]
fn at_numbers_polynomials_and_named_variables() {
    assert_eq!(printed(&["at", "-x^3", "-1/2"]), "1/8");
    assert_eq!(printed(&["at", "x^2", "1+i"]), "2i");
    assert_eq!(printed(&["at", "x^2", "t + 1"]), "t^2 + 2t + 1");
    assert_eq!(printed(&["at", "x^2", "a - b"]), "a^2 - 2ab + b^2");
    assert_eq!(printed(&["at", "x^2y + z", "x=3,y=-1"]), "z - 9");
    assert_eq!(printed(&["at", "x - y", "x=y", "y=x"]), "-x + y");
    assert_eq!(
        json(&["at", "xy", "x=2", "y=1/4"]),
        json!({"type": "rat", "text": "1/2", "value": "1/2"})
    );
    assert_refused(&["at", "xy", "2"], "x=2");
    assert_refused(&["at", "x"], "X is needed");
    assert_refused(&["at", "x^1000000000", "3"], "limit");
}

#[test]
fn divide() {
    assert_eq!(printed(&["divide", "x^3 + 2", "x + 1"]), "quotient   x^2 - x + 1\nremainder  1");
    assert_eq!(
        json(&["divide", "(x-1)^2", "-2"]),
        json!({"quotient": "-(1/2)x^2 + x - 1/2", "remainder": "0"})
    );
    assert_refused(&["divide", "x", "x - x"], "zero");
    assert_refused(&["divide", "x", "y"], "variable");
    assert_refused(&["divide", "x^2", "(1.0 - 1.0)x + 1", "--measured"], "may be zero");
}

#[test]
fn calculus() {
    assert_eq!(printed(&["diff", "(x - 2)^5"]), "5(x - 2)^4");
    assert_eq!(printed(&["diff", "x^2", "--by", "y"]), "0");
    assert_eq!(printed(&["diff", "theta^2 r", "--by", r"\theta"]), "2r theta");
    assert_eq!(printed(&["integrate", "5", "--by", "t"]), "5t");
    assert_eq!(printed(&["integrate", "x^2", "--from", "-1", "--to", "-2"]), "-7/3");
    assert_eq!(printed(&["integrate", "xy^2", "--by", "y", "--from", "0", "--to", "3"]), "9x");
    assert_refused(&["integrate", "xy"], "--by");
    assert_refused(&["diff", "xy", "--by", "xy"], "not a variable");
    assert_refused(&["integrate", "x", "--from", "0"], "--to");
}

#[test]
fn signs() {
    let expected = json!({
        "center": "1",
        "positive": {"count": 2, "between": [[0, 1], [1, 2]]},
        "negative": {"count": 1, "between": [[2, 3]]},
    });
    // About 1 it is u^3 + 3u^2 - 4u + 1.
    assert_eq!(json(&["signs", "x^3 - 7x + 7", "--center", "1"]), expected);
}

#[test]
fn factor() {
    assert_eq!(printed(&["factor", "2x^4 - 2"]), "2(x - 1)(x + 1)(x^2 + 1)");
    assert_eq!(
        printed(&["factor", "x^2 - 3", "--over", "reals", "--digits", "4"]),
        "(x - 1.732)(x + 1.732)"
    );
    assert_eq!(
        json(&["factor", "x^2 + 2x + 1"])["factors"],
        json!([{"factor": "x + 1", "multiplicity": 2}])
    );
    assert_refused(&["factor", "x^2 - pi"], "--over reals");
}

#[test]
fn extrema() {
    let found = json(&["extrema", "x^3 - 3x", "--from", "-3", "--to", "2"]);
    assert_eq!(
        found["least"],
        json!([{"x": "-3", "y": "-18", "kind": "minimum", "endpoint": true}])
    );
    assert_eq!(found["greatest"].as_array().unwrap().len(), 2);
    assert_eq!(json(&["extrema", "x^3 - 6x", "--digits", "5"])["points"][1]["y"], "-5.6569");
    assert_eq!(json(&["extrema", "x^4 - 6x^2", "--inflections"])["points"][0]["x"], "-1");
    assert_eq!(printed(&["extrema", "x^3 + x"]), "no critical points");
}

#[test]
fn steps_end_in_the_answer() {
    for words in [
        &["expand", "(x+1)^3 - 2(x-1)(x+2)"][..],
        &["expand", "(x+1)(x+2)(x+3)", "--center", "1"],
        &["expand", "u^2 ; 3"],
        &["expand", "T_2(x+1)^2 (x - 1)"],
        &["expand", "2x"],
        &["at", "x^3 - 1", "-2"],
    ] {
        let steps = printed(&[words, &["--steps"]].concat());
        assert!(steps.ends_with(&printed(words)), "{steps}");
    }
    let steps = json(&["expand", "(x+1)(x+2)(x+3)", "--steps"]);
    assert_eq!(steps["steps"][1], "(x + 1)(x + 2) = x^2 + 3x + 2");
}

/// The output and what is told beside it.
fn told(words: &[&str]) -> (String, String) {
    let done = run(words, b"");
    assert_eq!(done.status, Some(0), "{words:?}: {}", done.err);
    (done.out.trim_end().into(), done.err)
}

#[test]
fn constants_get_the_digits_that_cancellation_takes() {
    // π² = 9.86960440108935862, π = 3.14159265358979323846264338327950288 and cos 300 = -0.0220966192786839427.
    assert_eq!(printed(&["at", "x^2 - 2x + 1", "1 + pi/10^30"]), "9.869604401089359E-60");
    assert_eq!(printed(&["at", "T_300(x)", "cos(1)"]), "-0.02209661927868394");
    let gap = "(pi - 3.14159265358979323846264338327)";
    for (words, expected) in [
        (&["expand", &format!("{gap}x")][..], "(9.50E-30)x"),
        (&["expand", &format!("{gap}x"), "--basis", "hermite"], "(4.75E-30)H_1(x)"),
        (&["diff", &format!("{gap}xy"), "--by", "y"], "(9.50E-30)x"),
        (&["diff", "(x - pi)^3"], "3(x - 3.14)^2"),
        (&["integrate", "2x", "--from", "pi", "--to", "pi + 1e-50"], "6.28E-50"),
        (&["divide", "x", &format!("{gap}x")], "quotient   1.05E29\nremainder  0"),
        (&["expand", "(x + sqrt(-2))^2"], "x^2 + 2.83ix - 2.00"),
        (&["expand", "1.5pi x + pi", "--measured"], "4.7x + 3.14"),
    ] {
        assert_eq!(printed(&[words, &["--digits", "3"]].concat()), expected);
    }
    assert_eq!(json(&["signs", "x - pi + 3 + 1e-60 + (pi - 3)"])["negative"]["count"], 1);
}

#[test]
fn roots_get_the_digits_that_the_constants_lose() {
    let cube = ["factor", "x^3 - 3pi x^2 + 3pi^2x - pi^3", "--over", "complex"];
    assert_eq!(
        told(&[&cube[..], &["--digits", "40"]].concat())
            .0
            .matches("3.141592653589793238462643383279502884197")
            .count(),
        3
    );
    // The values are ∓2(π/3)^(3/2), under terms of the size 10^90.
    let (table, _) = told(&["extrema", "(x - 10^30)^3 - pi(x - 10^30) + x - x"]);
    assert_eq!(table.matches("2.143250445271277").count(), 2, "{table}");
}

#[test]
fn roots_that_the_constants_blur_are_told_apart() {
    // The derivative is 3(x - √2)² ± 1e-60, and the quadratic (x - √2)² ± 1e-60.
    for (sign, roots) in [("-", 2), ("+", 0)] {
        let (table, _) = told(&["extrema", &format!("x^3 - 3sqrt(2)x^2 + (6 {sign} 1e-60)x")]);
        assert_eq!(table.matches("1.414213562373095").count(), roots, "{table}");
        let quadratic = format!("x^2 - 2sqrt(2)x + 2 {sign} 1e-60");
        let (factors, _) = told(&["factor", &quadratic, "--over", "reals"]);
        assert_eq!(factors.matches("1.414213562373095").count(), roots, "{factors}");
    }
}

#[test]
fn what_no_precision_settles_is_told() {
    let (out, err) = told(&["expand", "(x + sqrt(2))(x - sqrt(2))", "--digits", "3"]);
    assert!(out == "x^2 + 0.000x - 2.00" && err.contains("may be zero"), "{out} {err}");
    assert_eq!(printed(&["at", "x", "sqrt(2)^2/8", "--digits", "1"]), "0.25");
    assert!(told(&["at", "x", "exp(100000) + 1 - exp(100000)"]).1.contains("fewer digits"));
    assert_refused(&["signs", "(x + sqrt(2))(x - sqrt(2))"], "no certain sign");
}

#[test]
fn working_in_few_digits_is_followed_by_the_right_answer() {
    let steps = printed(&["at", "x^2 - 2x + 1", "1 + pi/10^10", "--steps", "--digits", "5"]);
    assert!(steps.ends_with("More digits in the working give 9.8696E-20"), "{steps}");
}

#[test]
fn json_names_only_the_variables_of_each_term() {
    let terms = json!([
        {"exponents": {"x": 2, "y": 1}, "coefficient": "3"},
        {"exponents": {}, "coefficient": "-1"},
    ]);
    assert_eq!(json(&["expand", "3x^2y - 1"])["terms"], terms);
}

#[test]
fn a_foreign_unit_is_taken_where_one_variable_is_needed() {
    let out = |words: &[&str]| run(words, b"").out.trim().to_owned();
    assert_eq!(out(&["at", "x^2 + 3*I", "2"]), "4+3i");
    assert_eq!(out(&["diff", "x^2 + 3j*x"]), "2x + 3i");
    assert_eq!(out(&["diff", "x^2 + 3j*x", "--by", "j"]), "3x");
    assert_eq!(out(&["integrate", "2*I*x", "--from", "0", "--to", "1"]), "i");
    assert_eq!(out(&["expand", "x*I", "--center", "0"]), "ix");
    assert!(out(&["divide", "x^2 + 1", "x - I"]).contains("x + i"));
}
