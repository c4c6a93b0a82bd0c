//! What released versions printed, which later ones must still print.
//!
//! A folder such as `v1/` has a file of cases for each command. A case has `arguments`, perhaps an `input`, the `json`
//! that was printed and, for a single result, its `text`. A released file is never edited: new cases go in a new folder.

#[allow(dead_code)]
#[path = "../cli/run.rs"]
mod run;

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

/// Bounds and working, which a better method may change. Only their shape is promised.
const FREE: [&str; 10] = [
    "radius",
    "spread",
    "intervals",
    "proof",
    "condition",
    "certain_digits",
    "steps",
    "starts",
    "iterations",
    "order",
];

fn cases(path: impl AsRef<Path>) -> Vec<Value> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/formats").join(path);
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

/// Whether two decimals, each with its radius, may stand for one number. Guard digits are free to change.
fn overlap(then: [&Value; 2], now: [&Value; 2]) -> bool {
    let float =
        |value: &Value| value.as_str().and_then(|text| text.parse().ok()).unwrap_or(f64::NAN);
    let ([a, r], [b, s]): ([f64; 2], [f64; 2]) = (then.map(float), now.map(float));
    (a - b).abs() <= r + s + 2.0 * f64::EPSILON * a.abs()
}

/// Whether `now` has all that `then` had. With `is_free`, values need only be of the same sort.
fn keeps(then: &Value, now: &Value, is_free: bool) -> bool {
    match (then, now) {
        (Value::Object(fields), Value::Object(found)) => fields.iter().all(|(name, field)| {
            let is_free = is_free || FREE.contains(&name.as_str());
            let is_center = ["value", "re", "im"].contains(&&**name) && then["radius"].is_string();
            found.get(name).is_some_and(|found| match is_center {
                true => overlap([field, &then["radius"]], [found, &now["radius"]]),
                false => keeps(field, found, is_free),
            })
        }),
        (Value::Array(then), Value::Array(now)) if is_free => {
            then.first().is_none_or(|then| now.first().is_some_and(|now| keeps(then, now, true)))
        }
        (Value::Array(then), Value::Array(now)) => {
            then.len() == now.len() && then.iter().zip(now).all(|(a, b)| keeps(a, b, false))
        }
        _ if is_free => std::mem::discriminant(then) == std::mem::discriminant(now),
        _ => then == now,
    }
}

#[test]
fn every_command_prints_what_it_did() {
    let entries = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/formats");
    let files = entries(&root).filter(|path| path.is_dir()).flat_map(|folder| entries(&folder));
    for case in files.flat_map(cases) {
        let arguments = case["arguments"].as_array().unwrap();
        let words: Vec<&str> = arguments.iter().map(|word| word.as_str().unwrap()).collect();
        let input = case["input"].as_str().unwrap_or("").as_bytes();
        let done = run::run(&[&words[..], &["--json"]].concat(), input);
        let now: Value = done.out.parse().unwrap_or_else(|_| panic!("{words:?}: {}", done.err));
        assert!(keeps(&case["json"], &now, false), "{words:?}\nthen {}\nnow  {now}", case["json"]);
        if let Some(text) = case["text"].as_str() {
            assert_eq!(run::run(&words, input).out.trim_end(), text, "{words:?}");
        }
    }
}

#[test]
fn a_field_may_be_added_but_not_lost_or_changed() {
    let then = json!({"roots": [{"re": "1", "radius": "0.1"}]});
    let is_kept = |root: Value| keeps(&then, &json!({"roots": [root]}), false);
    assert!(is_kept(json!({"re": "1", "radius": "0.01", "new": 1})));
    assert!(!is_kept(json!({"re": "1"})));
    assert!(!is_kept(json!({"re": "2", "radius": "0.1"})));
    assert!(!is_kept(json!({"re": "1", "radius": 0.1})));
    assert!(!keeps(&then, &json!({"roots": []}), false));
}

/// The first case of each command, worked out apart from the program.
#[test]
fn the_recorded_answers_are_right() {
    for (command, field, value) in [
        // 1.5² = 2.25, to two digits.
        ("eval", "/text", json!("2.3")),
        // (2x − 3)³(x² + 1) has the roots −i, i and 3/2.
        ("roots", "/roots/0/im", json!("-1")),
        ("roots", "/roots/2/re", json!("1.5")),
        ("roots", "/roots/2/multiplicity", json!(3)),
        // (x − 1/2)² = x² − x + 1/4.
        ("expand", "/terms/0", json!({"index": 0, "coefficient": "1/4"})),
        // 2·(−8) + 4 + 2 + 7.
        ("at", "/value", json!("-3")),
        // (3x² − 2x − 1)(2x + 3) = 6x³ + 5x² − 8x − 3, which leaves 8x − 4 of 6x³ + 5x² − 7.
        ("divide", "/remainder", json!("8x - 4")),
        ("diff", "/text", json!("x^2 - 2")),
        // x³ + x² at 1/2.
        ("integrate", "/value", json!("3/8")),
        // The signs + + − − change between the powers 1 and 2.
        ("signs", "/positive", json!({"count": 1, "between": [[1, 2]]})),
        // x⁵ − x⁴ − x + 1 = (x − 1)(x⁴ − 1).
        ("factor", "/factors/0", json!({"factor": "x - 1", "multiplicity": 2})),
        // 3x² − 3 falls through zero at −1, where x³ − 3x is 2.
        ("extrema", "/points/0", json!({"x": "-1", "y": "2", "kind": "maximum"})),
        // For (0, 0), (1, 1) and (2, 1), 3a + 3b = 2 and 3a + 5b = 3.
        ("fit", "/coefficients", json!(["1/6", "1/2"])),
        ("solve", "/root/text", json!("1.414213562")),
    ] {
        let recorded = &cases(format!("v1/{command}.json"))[0]["json"];
        assert!(keeps(&value, recorded.pointer(field).unwrap(), false), "{command}: {recorded}");
    }
}
