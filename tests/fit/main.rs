//! `numtower fit`, from the bytes of a table to what is printed.

use std::process::Command;

use serde_json::{Value, json};

/// The exit status, the output and the notes.
fn fit(table: impl AsRef<[u8]>, options: &str) -> (i32, String, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, table).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_numtower"));
    let output = command.arg("fit").arg(file.path()).args(options.split(' ')).output().unwrap();
    let [out, notes] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out.trim_end().into(), notes)
}

fn answer(table: &str, options: &str) -> Value {
    let mut answer: Value =
        serde_json::from_str(&fit(table, &format!("{options} --json")).1).unwrap();
    // The statistics have their own tests.
    for field in ["standard_errors", "r_squared", "deviation"] {
        answer.as_object_mut().unwrap().remove(field);
    }
    answer
}

const BEND: &str = "0,0\n1,1\n2,1\n";

#[test]
fn short_fractions_stay_and_long_ones_are_rounded() {
    assert_eq!(fit(BEND, "--degree 1").1, "(1/2)x + 1/6");
    assert_eq!(fit(BEND, "--degree 1 --decimals --digits 4").1, "0.5x + 0.1667");
    assert_eq!(fit(BEND, "--degree 1 --tex").1, r"\frac{1}{2}x + \frac{1}{6}");
    assert_eq!(fit("0,0\n3000001,1000000\n", "--degree 1 --digits 10").1, "0.3333332222x");
    assert_eq!(fit("1,2.5\n2,4\n", "--degree 1").1, "1.5x + 1");
}

#[test]
fn json_has_every_coefficient_constant_first() {
    assert_eq!(
        answer(BEND, "--degree 1"),
        json!({"text": "(1/2)x + 1/6", "basis": "power", "coefficients": ["1/6", "1/2"], "residual": "1/6"})
    );
    assert_eq!(answer("1,2\n2,4\n3,6\n", "--degree 2")["coefficients"], json!(["0", "2", "0"]));
    assert_eq!(
        answer(BEND, "--degree 1 --steps")["normal_equations"],
        json!({"matrix": [["3", "3"], ["3", "5"]], "right_side": ["2", "3"]})
    );
    assert_eq!(
        answer(BEND, "--degree 2 --steps")["divided_differences"]["columns"],
        json!([["0", "1", "1"], ["1", "0"], ["-1/2"]])
    );
}

#[test]
fn the_basis_is_the_one_asked_for() {
    let square = "1,1\n2,4\n4,16\n";
    assert_eq!(fit(square, "--degree 2 --basis chebyshev").1, "(1/2)T_2(x) + (1/2)T_0(x)");
    assert_eq!(fit(square, "--degree 2 --basis bernstein").1, "B_2^2(x)");
    assert_eq!(fit(square, "--degree 2 --basis newton").1, "(x - 1)(x - 2) + 3(x - 1) + 1");
}

#[test]
fn a_bernstein_basis_far_above_the_degree_samples_the_line() {
    let line = answer("0,0\n3.000001,1\n", "--degree 1 --basis bernstein:1200 --digits 5");
    assert_eq!([&line["coefficients"][600], &line["coefficients"][1200]], ["0.16667", "0.33333"]);
}

#[test]
fn a_weight_counts_as_that_many_rows() {
    let weighted = answer("0,0,1\n1,1,2\n2,1,1\n9,9,0\n", "--degree 1 --weights 3");
    assert_eq!(weighted, answer("0,0\n1,1\n1,1\n2,1\n", "--degree 1"));
    assert_eq!(weighted["coefficients"], json!(["1/4", "1/2"]));
}

#[test]
fn measurements_give_intervals() {
    // The mean of two values is as uncertain as they are.
    let mean = answer("1,2.0\n2,3.0\n", "--degree 0 --measured");
    let interval: numtower::Sci = mean["intervals"][0].as_str().unwrap().parse().unwrap();
    assert!(interval.contains(&numtower::Rat::new(49, 20)) && interval.radius().to_f64() < 0.06);
}

#[test]
fn coefficients_that_cancel_bring_a_warning() {
    let table: String = (0..9).map(|k| format!("{},{}\n", 1_000_000 + k * k, k % 3)).collect();
    assert!(fit(&table, "--degree 4").2.contains("warning: the terms cancel"));
    assert!(!fit(&table, "--degree 4 --digits 40").2.contains("warning"));
}

#[test]
fn any_encoding_reads() {
    let text = "\u{feff}Länge;Höhe\r\n−1;2,5\r\n1;3,5\r\n";
    let wide: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &wide, b"L\xe4nge;H\xf6he\n-1;2,5\n1;3,5"] {
        assert_eq!(fit(bytes, "--degree 1 --x länge --y höhe").1, "0.5x + 3");
    }
}

#[test]
fn refusals_exit_with_2_and_the_cause() {
    for (table, options, cause) in [
        ("x,y\n1,2\n2,n/a\n", "--degree 1", "line 3: in column 2, `n/a` is no number"),
        ("1,1\n1,2\n2,3\n", "--degree 2", "distinct"),
        (BEND, "--degree 18446744073709551615 --basis newton", "distinct"),
        (BEND, "--degree 1 --basis bernstein:200000", "limit"),
        ("1e99990,1\n1e-99990,2\n", "--degree 1", "limit"),
        (BEND, "--degree 1 --digits 99999999999", "limit"),
        (
            "0,0,1\n1,1,-1\n",
            "--degree 1 --weights 3",
            "line 2: in column 3, a weight cannot be negative",
        ),
    ] {
        let (status, out, notes) = fit(table, options);
        assert!(status == 2 && out.is_empty() && notes.contains(cause), "{notes}");
    }
}
