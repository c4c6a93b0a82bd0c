//! Piped input is a script.

use crate::run;

/// Runs the lines, and compares the last line that they print.
#[track_caller]
fn assert_ends(script: &str, wanted: &str) {
    let done = run("", script);
    assert_eq!((done.status, done.out.lines().last()), (0, Some(wanted)), "{script}\n{}", done.err);
}

#[test]
fn names_hold_numbers_polynomials_and_formulas() {
    assert_ends("rate = 1/3\n# a comment\n\n6rate + ans", "7/3");
    assert_ends("a = 2\n1.5a --exact", "3");
    assert_ends("p = x^2 - 2\np(p(3))", "47");
    assert_ends("p = 0.5x^2\np(10)", "50");
    assert_ends("p = x^2 - 2\nq = diff p\np q", "2x^3 - 4x");
    assert_ends("p = x^2 - 2\nx = 3\np(x)", "7");
    assert_ends("r = 2\nrate = 3\nrb = 5\nrrate + rbr", "16");
    assert_ends("a = 2\nforget a\n2a", "2a");
    assert_ends("n = 2\nf = n/x - 1\nr = solve f --method newton --start n + 1/2\n2r", "4");
}

#[test]
fn a_name_keeps_the_guard_digits() {
    assert_ends("a = 1.0/3\n3a", "1.0");
}

#[test]
fn a_function_has_the_variable_that_it_states() {
    assert_ends("f(x) = x^2 - 2\nf(f(3))", "47");
    assert_ends("t = 5\na = 3\nf(t) = a t\na = 0\nf(t + 1)", "18");
    assert_ends("f(x) = b x + 1\nf(2)", "2b + 1");
    assert_ends("f(x) := 3\nf(2)", "3");
    assert_ends("f(theta) = theta^3\ng(theta) = diff f\ng(2)", "12");
    assert_ends("f(x) = x^2\nr = solve f(x) = 4 --method newton --start 1\nr", "2");
    assert!(run("", "f(x, y) = x y").err.contains("one variable"));
}

#[test]
fn names_stand_in_comparisons_and_lists() {
    assert_ends("a = 3\na == 3", "true");
    assert_ends("a = 3\neval a mod 2 >= a", "false");
    assert_ends("gamma = 3\nexpand [1, -gamma, 2] --order descending", "x^2 - 3x + 2");
}

#[test]
fn all_help_fits_80_columns() {
    let general = run("", "help").out;
    let commands = general.split_once("Commands:").unwrap().1.split(',');
    let done = run("", &commands.map(|name| format!("help {}\n", name.trim())).collect::<String>());
    assert!(done.status == 0 && done.out.contains("--skip-missing"));
    assert_eq!(
        general.lines().chain(done.out.lines()).find(|line| line.chars().count() > 80),
        None
    );
}

#[test]
fn an_error_ends_its_line_only() {
    let done = run("", "\u{feff}1/0\r\nans\r\npi = 3\r\nrots x\r\n2 + 2\r\nquit\r\n5");
    assert_eq!((done.status, &*done.out), (2, "4\n"));
    for cause in
        ["line 1: division by zero", "line 2: there is no last", "line 3: `pi`", "line 4: `rots`"]
    {
        assert!(done.err.contains(cause), "{}", done.err);
    }
}

#[test]
fn a_value_that_explodes_meets_a_limit() {
    let script = format!("p = x^2 + x + x^3 + x^4\n{}2{}", "p(".repeat(40), ")".repeat(40));
    assert!(run("", &script).err.contains("limit"));
}

#[test]
fn a_name_holds_the_true_result() {
    assert_ends("p = x^2 - pi\nat p 0 --digits 30", "-3.14159265358979323846264338328");
    assert_ends("q = diff pi*x^2/2\nq(1) - 3.141592653589793", "0.E-15");
    let folder = tempfile::tempdir().unwrap();
    let table = folder.path().join("levels.csv");
    std::fs::write(&table, "1960,317\n1975,331\n1990,354\n2005,380\n").unwrap();
    assert_ends(&format!("p = fit '{}' --degree 3 --digits 4\np(1975)", table.display()), "331");
    assert!(!run("", "a = 2.0\nroots x^2 - a").err.contains("irrational"));
}
