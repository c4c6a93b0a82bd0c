//! The roots of a region, their counts, and clusters.

use serde_json::json;

use crate::run::{assert_refused, json, printed, run};

/// (x − 1/7)³(x − 5/7)²(x − 2), rounded.
const ROUNDED: &str = "x^6 - 3.857142857x^5 + 4.897959184x^4 - 2.676384840x^3 + 0.6534777176x^2 - 0.07229130719x + 0.002974950913";

fn roots(polynomial: &str, options: &str) -> (String, String) {
    let words: Vec<_> =
        ["roots", polynomial].into_iter().chain(options.split_whitespace()).collect();
    let done = run(&words, b"");
    assert_eq!(done.status, Some(0), "{words:?}: {}", done.err);
    (done.out.trim_end().into(), done.err)
}

#[test]
fn a_count_has_its_boundary_apart() {
    let p = "(x^2+1)(x-2)^2(x+3)";
    assert_eq!(
        roots(p, "--in right --count").0,
        "2 in the right half plane, 2 on the imaginary axis"
    );
    assert_eq!(json(&["roots", p, "--in", "upper", "--count"]), json!({"count": 1, "boundary": 3}));
    assert_eq!(
        roots(p, "--in left"),
        ("root\n-3".into(), "note: 2 more lie on the imaginary axis\n".into())
    );
    assert_eq!(roots(p, "--count").0, "5");
    assert_eq!(roots(p, "--from -3 --to 2 --count").0, "3");
    assert_eq!(roots(p, "--from 2.0001").0, "no roots in the interval");
    assert_eq!(json(&["roots", p, "--real"])["degree"], 5);
}

#[test]
fn constants_are_decided_or_said_to_be_undecided() {
    let count = |p, options: &str| roots(p, &format!("{options} --count --json")).0;
    assert_eq!(count("x^2 + pi", "--in left"), r#"{"count":0,"boundary":2}"#);
    assert_eq!(count("x^2 + 10^-60 pi x + 1", "--in left"), r#"{"count":2,"boundary":0}"#);
    assert_eq!(count("x^2 - 2sqrt(2)x + 2", "--in right"), r#"{"count":2,"boundary":0}"#);
    assert_eq!(count("x^2 - 2sqrt(2)x + 2", "--real"), r#"{"count":0,"boundary":0,"undecided":2}"#);
    assert_eq!(count("x^2 - 2", "--to sqrt(2)"), r#"{"count":1,"boundary":0,"undecided":1}"#);
    assert_eq!(count("x^2 - 2", "--to sqrt(2)+10^-70"), r#"{"count":2,"boundary":0}"#);
    assert_eq!(count("x^100000001 - pi x + 1", "--real"), r#"{"count":3,"boundary":0}"#);
    let (_, warnings) = roots("x^2 - sqrt(2)x + 1", "--in disc");
    assert_eq!(warnings.matches("may lie in the region or not").count(), 2, "{warnings}");
}

#[test]
fn measurements_that_can_change_a_count_are_noted() {
    let (count, notes) = roots("x^2 + 0.0x + 1.0", "--in left --count");
    assert!(
        count.starts_with("0 in") && notes.contains("2 more may be in the left half plane"),
        "{notes}"
    );
    assert!(
        roots("x - 1.0", "--from 1 --count").1.contains("1 of these may not be in the interval")
    );
    assert_eq!(roots("x^2 + 0.5x + 1.0", "--in left --count").1, "");
}

#[test]
fn overlapping_spreads_point_to_clusters() {
    assert!(roots(ROUNDED, "").1.contains("--clusters"));
    assert!(!roots("x^2 - 2.00", "").1.contains("--clusters"));
    let found = json(&["roots", ROUNDED, "--clusters"]);
    let clusters = found["clusters"].as_array().unwrap();
    assert_eq!(clusters.len(), 3);
    for (cluster, (count, truth)) in clusters.iter().zip([(3, 1.0 / 7.0), (2, 5.0 / 7.0), (1, 2.0)])
    {
        let number = |key: &str| cluster[key].as_str().unwrap().parse::<f64>().unwrap();
        assert_eq!((&cluster["count"], &cluster["im"]), (&json!(count), &json!("0")));
        assert!((number("re") - truth).abs() <= number("spread") && number("spread") < 1e-7);
    }
    assert!(printed(&["roots", "(x - 1)^3", "--clusters"]).ends_with("3  0"));
}

#[test]
fn a_region_that_is_none_is_refused() {
    assert_refused(&["roots", "x - 1", "--from", "2", "--to", "1"], "must not start above");
    assert_refused(&["roots", "x - 1", "--from", "i"], "--from must be an exact real number");
    assert_refused(&["roots", "x - 1", "--to", "x"], "--to must be an exact real number");
    assert_refused(&["roots", "x - 1", "--in", "left", "--real"], "cannot be used with");
    assert_refused(&["roots", "x - 1", "--in", "left", "--clusters"], "cannot be used with");
}
