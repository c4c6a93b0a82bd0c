//! Quotients, the functions of polynomials, factoring modulo a prime, and lists of terms.

use crate::run::{assert_refused, json, printed, run};

#[test]
fn each_command_takes_a_quotient() {
    assert_eq!(printed(&["expand", "(1 + z^-1)^2", "--ascending"]), "z^-2 + 2z^-1 + 1");
    assert_eq!(printed(&["expand", "1/(2x - 1)", "--tex"]), r"\frac{\frac{1}{2}}{x - \frac{1}{2}}");
    assert_eq!(printed(&["expand", "(x^2 - 1)/(x - 1)", "--center", "1"]), "(x - 1) + 2");
    assert_eq!(printed(&["diff", "1/t", "--times", "4"]), "24t^-5");
    assert_eq!(printed(&["diff", "1/t", "--by", "x"]), "0");
    assert_eq!(printed(&["at", "(x^2 - 1)/(x - 1)", "1"]), "2");
    assert_eq!(printed(&["at", "x^2 - 2", "x=t + 1/t"]), "t^2 + t^-2");
    assert_eq!(
        json(&["roots", "1/(3x - 1)^2", "--poles", "--rational"])["roots"][0]["value"],
        "1/3"
    );
    assert_refused(&["at", "1/(x^2 + 1)", "i"], "x = i is a pole");
    assert_refused(&["expand", "1/(x - x)"], "denominator is zero");
    assert_refused(&["expand", "x/y"], "one variable");
    assert_refused(&["expand", "1/x", "--steps"], "--partial");
    assert_refused(&["divide", "x", "1/x"], "not a quotient");
}

#[test]
fn a_constant_divisor_leaves_a_polynomial() {
    assert_eq!(printed(&["diff", "x^3/T_2(1)", "--center", "2"]), "3(x - 2)^2 + 12(x - 2) + 12");
    assert_eq!(printed(&["expand", "xy/(x - x + 2)"]), "(1/2)xy");
}

#[test]
fn constants_get_the_digits_that_a_quotient_needs() {
    assert_eq!(printed(&["at", "1/(x - pi)", "pi + 10^-40", "--digits", "5"]), "1.0000E40");
    let partial =
        printed(&["expand", "1/((x - pi)(x - pi - 10^-40))", "--partial", "--digits", "3"]);
    assert!(partial.contains("1.00E40"), "{partial}");
    let poles = json(&["roots", "1/((x - 1)^2(x - pi)^30)", "--poles"]);
    assert_eq!([0, 1].map(|k| poles["roots"][k]["multiplicity"].as_u64()), [Some(2), Some(30)]);
}

#[test]
fn what_may_cancel_is_kept_and_pointed_out() {
    for (quotient, zeros) in [
        ("(x^2 - 1.00)/(x - 1.00)", 2),
        ("(x^2 - 2)/(x - sqrt(2))", 2),
        ("(x - 0.5)(x - pi)/(x - 0.5)", 2),
    ] {
        let done = run(&["roots", quotient, "--json"], b"");
        assert!(done.err.contains("may cancel"), "{quotient}: {}", done.err);
        assert_eq!(done.out.matches("multiplicity").count(), zeros, "{quotient}");
    }
    assert!(!run(&["roots", "(x - 1.00)/(x - 1.10)"], b"").err.contains("cancel"));
    assert_eq!(printed(&["expand", "(x^2 - 1.00)/(x - 1.00)"]), "x + 1");
}

#[test]
fn the_cover_up_rule_is_shown() {
    let steps = printed(&["expand", "(x^3 + 1)/(x^3 - x^2)", "--partial", "--steps"]);
    let rows: Vec<String> =
        steps.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    for row in [
        "(x^3 + 1)/(x^3 - x^2) = 1 + (x^2 + 1)/(x^2(x - 1))",
        "1 + x^-2 x = 1 2/(x - 1)",
        "(x^2 + 1)/(x - 1) x = 0 -1/x^2",
        "(x + 1)/(x - 1) x = 0 -1/x",
        "(x^3 + 1)/(x^3 - x^2) = 1 + 2/(x - 1) - 1/x - 1/x^2",
    ] {
        assert!(rows.iter().any(|line| line == row), "{row}\n{steps}");
    }
}

#[test]
fn a_modulus_must_be_prime() {
    assert_eq!(printed(&["factor", "x^2 - 1", "--mod", "10^9 + 7"]), "(x + 1)(x + 1000000006)");
    assert_refused(&["factor", "x", "--mod", "561"], "561 is not prime");
    assert_refused(&["factor", "x", "--mod", "5/2"], "not prime");
    assert_refused(&["factor", "x + pi", "--mod", "5"], "exact");
}

#[test]
fn a_list_of_terms_goes_in_and_out() {
    let done = run(
        &["diff", "--file", "-", "--variables", "y,x", "--by", "y", "--terms"],
        b"[[3, 2, 1],\n [1, 0, 5]]\n",
    );
    assert_eq!((done.out.as_str(), done.err.as_str()), ("[[6, 1, 1]]\n", ""));
    assert_refused(&["expand", "[[1, 2]]", "--variables", "x,y"], "3 entries");
    assert_refused(&["expand", "[[1, 2, 3]]", "--variables", "x,x"], "twice");
}

#[test]
fn digits_are_grouped_only_in_latex() {
    assert_eq!(printed(&["expand", "(1000x)^2", "--tex", "--group-digits"]), r"1\,000\,000x^{2}");
    assert_refused(&["eval", "1", "--group-digits"], "--tex");
}

#[test]
fn the_prompt_knows_the_functions_and_the_bases() {
    let script = "p = x^2 - 1\ngcd(p, x^2 + x)\ndiscriminant(p)\nq = expand x^2 --basis gegenbauer:2\nq(3)\n\
                  f = expand 1/(x - 1)\nf(3)\n";
    let out = run(&[], script.as_bytes()).out;
    let lines: Vec<&str> = out.lines().collect();
    assert_eq!([1, 2, 4, 6].map(|k| lines[k]), ["x + 1", "4", "9", "1/2"], "{out}");
}
