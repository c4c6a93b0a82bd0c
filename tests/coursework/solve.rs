use serde_json::Value;

use crate::run;

fn json(arguments: &str) -> Value {
    let done = run(&format!("solve|{arguments}|--json"), "");
    assert_eq!(done.status, 0, "{arguments}: {}", done.err);
    serde_json::from_str(&done.out).unwrap()
}

#[test]
fn every_method_finds_the_cube_root_of_two() {
    let runs = [
        ("x^3 - 2", "bisection|--start|1|2"),
        ("x^3 = 2", "false-position|--start|1|2"),
        ("t^3 - 2", "brent|--start|-1|2"),
        ("x = sqrt(2/x)", "fixed-point|--start|1"),
        ("sqrt(2/x)", "aitken|--start|1"),
        ("sqrt(2/x)", "steffensen|--start|1"),
        ("3ln(x) - ln(2)", "secant|--start|1|2"),
        ("x^3 - 2", "muller|--start|1|1.5|2"),
        ("(x^3 - 2)^3", "newton|--multiplicity|3|--start|1"),
        ("(T_3(x) + 3x)/4 - 2", "halley|--start|1"),
        ("x^3 - 2", "laguerre|--start|1"),
    ];
    for (formula, method) in runs {
        let answer = json(&format!("{formula}|--digits|12|--method|{method}"));
        assert_eq!(answer["root"]["text"], "1.25992104989", "{method}");
        assert!(answer["proof"].is_string() && answer["ending"] == "converged", "{method}");
    }
    let runs = json("x^3 - 2|--digits|5|--method|durand-kerner")["runs"].take();
    let mut roots: Vec<_> =
        runs.as_array().unwrap().iter().map(|run| run["root"]["text"].as_str().unwrap()).collect();
    roots.sort();
    assert_eq!(roots, ["-0.6300+1.0911i", "-0.6300-1.0911i", "1.2599"]);
}

#[test]
fn each_arithmetic_shows_its_own_iterates() {
    for (arithmetic, second) in [
        ("--exact", "17/12"),
        ("--float", "1.4166666666666667"),
        ("--chop|3", "1.41"),
        ("--round|3", "1.42"),
    ] {
        let answer =
            json(&format!("x^2 - 2|--method|newton|--start|1|--iterations|2|{arithmetic}"));
        assert_eq!(answer["iterations"][1]["x"], second);
    }
}

#[test]
fn the_table_comes_in_each_form() {
    let table = |form: &str| {
        run(&format!("solve|x^2 - 2|--method|newton|--start|1|--iterations|2|--exact|{form}"), "")
            .out
    };
    // 3/2 and 17/12 are off by 6.07% and 0.173%.
    assert_eq!(
        table("--csv"),
        "n,x,residual,step,digits,precision\n0,1,-1,,0.5,\n1,3/2,1/4,1/2,1.2,\n2,17/12,1/144,-1/12,2.7,\n"
    );
    assert!(
        table("--tex").contains(r"\frac{17}{12}") && table("--tex").starts_with(r"\begin{array}")
    );
    assert!(table("").contains("17/12"));
}

#[test]
fn an_unproved_root_is_called_an_estimate() {
    assert!(
        run("solve|(x^2 - 2)^2|--method|newton|--start|1|--digits|5", "")
            .out
            .contains("an estimate")
    );
}

#[test]
fn a_failed_method_exits_with_1_and_bad_input_with_2() {
    let runs = [
        ("x^3 - 2x + 2|--method|newton|--start|0", 1, "cycle of 2"),
        ("x^2 - 1|--method|newton|--start|0", 1, "derivative"),
        ("atan(x)|--method|newton|--start|2", 1, "diverge"),
        ("tan(x)|--method|brent|--start|1|2", 1, "pole"),
        ("x^2 + 1|--method|bisection|--start|0|1", 2, "no sign change"),
        ("x|--method|secant|--start|1", 2, "--start A B"),
        ("x|--method|secant|--start|1|1", 2, "differ"),
        ("x + y|--method|newton|--start|1", 2, "both x and y"),
        ("3|--method|newton|--start|1", 2, "no variable"),
        ("1/x|--method|newton|--start|0", 2, "division by zero"),
        ("x*x|--method|secant|--start|1|1.0e9000000000000000000:5", 2, "limit"),
        ("max(x, 0) - 1|--method|newton|--start|2", 2, "no derivative"),
        ("sin(x)|--method|laguerre|--start|1", 2, "needs a polynomial"),
        ("x - i|--method|brent|--start|0|1", 2, "real"),
        ("x^2 - 2|--method|newton|--start|1|--digits|99999999999", 2, "limit"),
    ];
    for (arguments, status, cause) in runs {
        let done = run(&format!("solve|{arguments}"), "");
        assert!(done.status == status && done.err.contains(cause), "{arguments}: {}", done.err);
    }
}

#[test]
fn a_table_past_the_limits_is_refused_before_the_work() {
    for arguments in [
        "x^2 + 1|--method|newton|--start|2|--iterations|1000000000",
        "x^100 + 1|--method|durand-kerner|--iterations|10000",
        "x^1000 + 1|--method|durand-kerner",
        "x^2 - 2|--method|newton|--start|1|--digits|1000001",
    ] {
        let done = run(&format!("solve|{arguments}"), "");
        assert!(
            done.status == 2 && done.out.is_empty() && done.err.contains("limit"),
            "{arguments}"
        );
    }
}

#[test]
fn cancellation_among_exact_constants_costs_no_digit() {
    // The roots are √2·1e-30 to 60 digits, and π less its first 50 places.
    let tail = "x - pi + 3.14159265358979323846264338327950288419716939937510";
    for (arguments, root) in [
        ("sqrt(x^2 + 1) - 1 - 1e-60|--method|newton|--start|1e-30", "1.4142E-30"),
        (&format!("{tail}|--method|laguerre|--start|1e-51"), "5.8210E-51"),
    ] {
        assert_eq!(json(&format!("{arguments}|--digits|5"))["root"]["text"], root);
    }
}

#[test]
fn a_tolerance_and_the_bracket() {
    let bisection = "solve|x^3 + 4x^2 - 10|--method|bisection|--start|2|1|--tolerance|0.1";
    let rows = crate::run(&format!("{bisection}|--csv|--exact|--number-from|1"), "").out;
    let rows: Vec<Vec<&str>> = rows.lines().map(|row| row.split(',').collect()).collect();
    let last = rows.last().unwrap();
    assert_eq!([last[0], last[1], last[6], last[7]], ["6", "21/16", "5/4", "11/8"]);
    // The steps of Newton's method for √2 are near 10⁻⁴⁹ and 10⁻⁹⁸ at the seventh and the eighth.
    let newton = crate::run("solve|x^2 - 2|--method|newton|--start|1|--tolerance|1e-60", "").out;
    assert!(newton.contains("steps  8,"), "{newton}");
    assert_eq!(crate::run("solve|x|--method|newton|--start|1|--tolerance|0", "").status, 2);
}

#[test]
fn a_format_rounds_every_step() {
    let done = crate::run("solve|x^2 - 2|--method|newton|--start|1|--format|binary16", "");
    // 1451/1024 and 1448/1024 are the halves nearest to 17/12 and to √2.
    assert!(done.out.contains("1.4170") && done.out.contains("1.4141"), "{}", done.out);
}

#[test]
fn special_functions() {
    let root = |line: &str| crate::run(&format!("solve|{line}|--digits|12"), "").out;
    // The upper quartile of the normal distribution, and Γ(4) = 6.
    assert!(
        root("erf(x/sqrt(2)) = 1/2|--method|halley|--start|1").contains("root   0.674489750196\n")
    );
    assert!(root("gamma(x) = 6|--method|brent|--start|3|4.5").contains("root   4"));
    assert!(root("log1p(x) = expm1(x)/2|--method|newton|--start|1").contains("converged"));
    // ∫ erf from 0 to 1 is erf(1) + (1/e − 1)/√π.
    let area = crate::run("integrate|erf(x)|--from|0|--to|1|--digits|50", "").out;
    assert_eq!(area, crate::run("eval|erf(1) + (1/e - 1)/sqrt(pi)|--digits|50", "").out);
}
