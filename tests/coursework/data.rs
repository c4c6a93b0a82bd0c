//! Interpolation, splines and regression, against the worked examples of textbooks and sums done by hand.

use serde_json::{Value, json};

use crate::run;

fn fit(options: &str, table: &str) -> Value {
    let done = run(&format!("fit|-|--json|{options}"), table);
    assert_eq!(done.status, 0, "{}", done.err);
    serde_json::from_str(&done.out).unwrap()
}

#[test]
fn values_and_nevilles_table() {
    let answer = fit("--degree|2|--at|3|sqrt(2)|-1/2|--steps", "1 1\n2 4\n4 16\n");
    assert_eq!(answer["values"], json!(["9", "2.000000000000000", "0.25"]));
    assert_eq!(answer["neville"][0], json!([["1"], ["4", "7"], ["16", "10", "9"]]));
}

#[test]
fn the_lagrange_form() {
    let answer = fit("--lagrange", "0 5\n1 7\n");
    assert_eq!(
        (&answer["lagrange"], &answer["text"]),
        (&json!(["-(x - 1)", "x"]), &json!("2x + 5"))
    );
}

#[test]
fn hermite_interpolation_finds_a_cubic_again() {
    assert_eq!(fit("--slope|d", "x,y,d\n1,1,3\n2,8,12\n")["text"], "x^3");
    assert!(run("fit|-|--slope|3|--degree|2", "1 1 3\n2 8 12\n").err.contains("degree 3"));
}

#[test]
fn splines_reproduce_a_cubic_unless_they_are_natural() {
    let cubic = "3 27\n0 0\n1 1\n5 125\n2 8\n";
    for ends in ["not-a-knot", "clamped|--end-slopes|0|75"] {
        assert_eq!(
            fit(&format!("--at|4|1/2|--spline|{ends}"), cubic)["values"],
            json!(["64", "1/8"])
        );
    }
    let natural = fit("--spline|natural", "1 2\n2 3\n3 5\n");
    assert_eq!(natural["pieces"][1]["coefficients"], json!(["3", "3/2", "3/4", "-1/4"]));
    assert_eq!(run("fit|-|--spline|clamped", cubic).status, 2);

    let long: String = (0..300).map(|x: i64| format!("{x} {}\n", x.pow(3))).collect();
    assert_eq!(
        fit("--spline|not-a-knot|--at|100.5|--digits|8", &long)["values"],
        json!(["1015075.1"])
    );
}

#[test]
fn standard_errors_of_a_line() {
    // The residuals are -1/6, 1/3 and -1/6, so s² = 1/6. The variances are 5s²/6 and s²/2.
    let answer = fit("--degree|1|--digits|6", "0 0\n1 1\n2 1\n");
    assert_eq!(answer["standard_errors"], json!(["0.372678", "0.288675"]));
    assert_eq!(answer["r_squared"], "0.75");
    assert_eq!(fit("--powers|2", "1 1\n2 3\n")["coefficients"], json!(["0", "0", "13/17"]));
}

#[test]
fn a_column_may_be_a_formula() {
    let doubling = "t,count\n0,3\n1,6\n2,12\n";
    let answer = fit("--degree|1|--y|ln(count)|--digits|30", doubling);
    let logarithms = ["1.09861228866810969139524523692", "0.693147180559945309417232121458"];
    assert_eq!(answer["coefficients"], json!(logarithms));
    assert_eq!(fit("--degree|1|--x|1/x", "1 3\n2 2\n")["text"], "2x + 1");
    // A heading wins over the formula that it spells.
    assert_eq!(fit("--degree|1|--y|ln(y)", "x,y,ln(y)\n0,9,1\n1,9,3\n")["text"], "2x + 1");
    assert_eq!(run("fit|-|--degree|1|--y|ln(y)", doubling).status, 2);
}

#[test]
fn a_table_has_fractions_or_decimals() {
    let steps = run("fit|-|--degree|2|--steps", "1.0 0.5\n1.3 0.6\n1.6 0.9\n").out;
    assert!(!steps.split("\n\n").next().unwrap().contains('/'), "{steps}");
}
