use std::fs;

use crate::{run, run_in};

/// The texts of a picture, which must be well-formed XML, and the centers of its round marks.
fn picture(arguments: &str, input: &str) -> (Vec<String>, Vec<(f64, f64)>) {
    let done = run(&format!("plot|{arguments}|--output|-"), input);
    assert_eq!(done.status, 0, "{arguments}: {}", done.err);
    let document = roxmltree::Document::parse(&done.out).unwrap();
    let named = |name| document.descendants().filter(move |node| node.has_tag_name(name));
    let number = |node: roxmltree::Node, name| node.attribute(name).unwrap().parse().unwrap();
    (
        named("text").map(|node| node.text().unwrap().trim().to_owned()).collect(),
        named("circle").map(|node| (number(node, "cx"), number(node, "cy"))).collect(),
    )
}

#[track_caller]
fn assert_shows(texts: &[String], wanted: &[&str]) {
    for text in wanted {
        assert!(texts.iter().any(|shown| shown == text), "no `{text}` in {texts:?}");
    }
}

#[test]
fn a_graph_marks_its_roots_and_extrema() {
    let (texts, marks) = picture("x^3 - 3x", "");
    assert_shows(
        &texts,
        &["p(x) = x³ − 3x", "1.732", "−1.732", "(−1, 2)", "(1, −2)", "maximum", "minimum"],
    );
    let [a, b, c, _in_the_legend] = marks[..] else { panic!("{marks:?}") };
    assert!(a.1 == c.1 && (a.0 + c.0 - 2.0 * b.0).abs() <= 2.0);
}

#[test]
fn any_scale_can_be_drawn() {
    for p in [
        "0",
        "7",
        "x",
        "x^2 + 1",
        "(x - 1)^2",
        "1e400x^2 - 1e-400",
        "(x - 1)(x - 1 - 1e-30)",
        "x|--from|1|--to|1 + 1e-20",
    ] {
        assert!(picture(p, "").0.len() > 8, "{p}");
    }
    let (_, marks) = picture("(x - 1)(x - 1 - 1e-30)|--roots", "");
    assert!(marks[1].0 - marks[0].0 > 1000.0);
}

#[test]
fn the_plane_has_one_scale_and_shows_spreads() {
    let (_, marks) = picture("x^4 - 1|--roots", "");
    let [left, low, high, right, _] = marks[..] else { panic!("{marks:?}") };
    assert!(((right.0 - left.0) - (low.1 - high.1)).abs() <= 2.0);
    let has_spread =
        |arguments| picture(arguments, "").0.iter().any(|text| text.starts_with("spread"));
    assert!(
        has_spread("x^2 - 2.0x + 1.1|--roots") && !has_spread("x^2 - 2.0x + 1.1|--roots|--exact")
    );
}

#[test]
fn convergence_is_on_a_log_scale() {
    let (texts, _) = picture("cos(x) - x|--method|bisection|newton|--start|0|1", "");
    assert_shows(
        &texts,
        &["bisection, order 1.0", "newton, order 2.0", "1E−10", "1E−20", "relative error"],
    );
}

#[test]
fn a_narrow_range_keeps_the_digits_that_tell_its_points_apart() {
    // Here x² − 1 is 2(x − 1), to 30 digits.
    let (texts, _) = picture("x^2|--from|1|--to|1+1e-30", "");
    assert_shows(&texts, &["x − 1", "p(x) − 1", "1E−30", "2E−30"]);
}

#[test]
fn a_users_words_stay_text() {
    let table = "a<b,\"</text>&amp;\"\n0,1\n1,3\n2,4\n";
    let (texts, marks) = picture("--fit|-|--degree|1|--title|<script>\u{1}]]>", table);
    assert_shows(&texts, &["a<b", "</text>&amp;", "<script> ]]>", "least squares, degree 1"]);
    assert_eq!(marks.len(), 3 + 1);
}

#[test]
fn a_file_is_written_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let plot = |arguments: &str| run_in(folder.path(), &format!("plot|{arguments}"), "").status;
    let contents = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    for name in ["old.svg", "data.csv"] {
        fs::write(folder.path().join(name), "precious").unwrap();
    }
    let refused = [
        "x^2 +|--output|old.svg",
        "x + i|--output|new.svg",
        "x|--output|data.csv",
        "x|--output|no/new.svg",
    ];
    assert_eq!(refused.map(plot), [2; 4]);
    assert_eq!(["old.svg", "data.csv"].map(contents), ["precious"; 2]);

    assert_eq!(plot("x|--output|old.svg"), 0);
    assert!(contents("old.svg").trim_end().ends_with("</svg>"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn zeros_and_poles() {
    let svg = crate::run("plot|(1 + z^-1)/(2 - z^-2)|--roots|--output|-", "").out;
    assert!(["zeros and poles", "unit circle", "\npole\n"].iter().all(|label| svg.contains(label)));
}
