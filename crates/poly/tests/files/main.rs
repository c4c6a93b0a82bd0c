//! Polynomials from the text of files.

mod decoding;
mod expression;
mod list;
mod pasted;
mod pol;
mod printed;
mod table;

use numtower::{ErrorKind, Limits, Number};
use poly::Reader;
use poly::files::{FileError, Order};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// The polynomial as typed, with a list read from its highest power.
fn read(text: &str) -> String {
    let file = Reader::new().measured(false).read_file(text, Some(Order::Descending));
    file.unwrap_or_else(|error| panic!("{text:?}: {error}"))
        .read::<Number>()
        .unwrap()
        .poly()
        .to_string()
}

fn refusal(text: &str) -> FileError {
    Reader::new().read_file(text, Some(Order::Descending)).expect_err(text)
}

#[track_caller]
fn assert_refused(text: &str, line: usize, cause: &str) {
    let error = refusal(text);
    assert!(error.line() == Some(line) && error.message().contains(cause), "{text:?} gave {error}");
}

#[test]
fn an_empty_file_is_refused() {
    for text in ["", "\u{feff}\n \n", "! a comment\n# another"] {
        assert_eq!(refusal(text).to_string(), "the file is empty");
    }
}

#[test]
fn a_file_with_too_many_terms_meets_a_limit() {
    let reader = Reader::new().limits(Limits::new().with_dense_degree(2));
    let outcome =
        |text: &str| reader.read_file(text, Some(Order::Ascending)).map_err(|e| e.kind()).err();
    assert_eq!(["1 2 3", "sri 0 9 3  0 1  5 1  9 1"].map(outcome), [None; 2]);
    for text in ["1 2 3 4", &"1\n".repeat(500), "sri 0 9 4  0 1  5 1  6 1  9 1", "dri 0 3"] {
        assert_eq!(outcome(text), Some(ErrorKind::Limit), "{text}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 3000, failure_persistence: None, ..Default::default() })]

    #[test]
    fn no_text_panics_and_every_position_is_in_it(
        text in "(dri 0 2 |scq 5 3 1 |Degree=1;|p = )?[-+0-9.,;eijx/()\\[\\]\"!#=±\u{a0}\u{feff} \r\n]{0,16}",
    ) {
        if let Err(error) = Reader::new().read_file(&text, Some(Order::Ascending)) {
            prop_assert!(text.is_char_boundary(error.position().unwrap_or(0)));
        }
    }

    #[test]
    fn every_format_gives_the_same_coefficients(mut coefficients in prop::collection::vec(any::<i128>(), 1..8)) {
        coefficients.push(1);
        let degree = coefficients.len() - 1;
        let words: Vec<String> = coefficients.iter().map(i128::to_string).collect();
        let terms: String = words.iter().enumerate().map(|(k, c)| format!("{k} {c}\n")).collect();
        let expected: poly::Poly<Number> = coefficients.iter().map(|&c| Number::from(c)).collect();
        for text in [
            format!("dri 0 {degree} {}", words.join(" ")),
            format!("sri 0 {degree} {}\n{terms}", degree + 1),
            format!("Degree={degree};Real;Sparse;\n{terms}"),
            words.join(", "),
            words.join("\r\n"),
            format!("[{}]", words.join(" ")),
        ] {
            let file = Reader::new().read_file(&text, Some(Order::Ascending)).unwrap();
            prop_assert_eq!(file.read::<Number>().unwrap().poly().to_dense().unwrap(), expected.clone());
            prop_assert!(file.warnings().is_empty());
        }
    }
}
