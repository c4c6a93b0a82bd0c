//! What is refused for its size, and what stays cheap below that.

use numtower::expr::{Decimals, Evaluator, Expr, Parser};
use numtower::{Complex, ErrorKind, Int, Limits, Num, Number, Rat, Sci, Tower};
use proptest::prelude::*;

use crate::samples::config;

#[test]
fn limits_come_before_the_work() {
    for text in [
        "9^9^9^9",
        "(10^9)!",
        "sqrt(10^2100000 + 1.0)",
        "(1+i)^10^12",
        "(2/3)^-10^9",
        "binomial(10^12, 10^9)",
        "sci(1, 10^9)",
    ] {
        assert_eq!(text.parse::<Number>().unwrap_err().kind(), ErrorKind::Limit, "{text}");
    }
    for text in [
        "asin(9.9e9000000000000000000)",
        "tan(1 + 15e18 i)",
        "(1.0e9000000000000000000 + i)^mid(2.0)",
        "(-1.0±1e-9199999999999999999)^asin(1e-400)",
    ] {
        assert!(text.parse::<Number>().unwrap_err().message().contains("exponent"), "{text}");
    }
    let strict = Evaluator::new().limits(Limits::new().with_exact_digits(10));
    assert!(strict.evaluate(&"10^9".parse().unwrap()).is_ok());
    assert!(strict.evaluate(&"10^6 * 10^6".parse().unwrap()).is_err());
}

#[test]
fn long_and_deep_text_needs_little_stack() {
    assert_eq!(vec!["1"; 100_000].join("+").parse::<Number>().unwrap(), 100_000);
    let nested = |depth: usize| "1+1*(".repeat(depth) + "0" + &")".repeat(depth);
    assert_eq!(nested(1000).parse::<Number>().unwrap(), 1000);
    for text in [nested(1001), "1^".repeat(5000) + "1", "-".repeat(5000) + "1", "√".repeat(5000)]
    {
        assert_eq!(text.parse::<Expr>().unwrap_err().kind(), ErrorKind::Limit);
    }
    assert!(Parser::new().limits(Limits::new().with_nesting(2)).parse("(((1)))").is_err());
}

#[test]
fn a_tree_of_any_depth_is_cloned_shown_and_dropped_on_a_small_stack() {
    let work = || {
        let text = "0-1*(".repeat(30_000) + "7" + &")^1".repeat(30_000);
        let limits = Limits::new().with_nesting(usize::MAX);
        let expr = Parser::new().limits(limits).parse(&text).unwrap();
        let copy = expr.clone();
        assert_eq!(format!("{copy:?}"), format!("{expr:?}"));
        assert_eq!(Evaluator::new().refine(&copy).unwrap(), 7);
    };
    std::thread::Builder::new().stack_size(200_000).spawn(work).unwrap().join().unwrap();
}

#[test]
fn the_tree_and_the_values_that_wait_count_as_memory() {
    let limits = Limits::new().with_memory(100_000);
    let parse = |text: &str| Parser::new().limits(limits).parse(text);
    assert!(parse(&"x".repeat(2000)).unwrap_err().message().contains("limit of 100000 bytes"));
    assert!(parse(&"7".repeat(2000)).is_ok());
    let evaluate = |text: String| Evaluator::new().limits(limits).evaluate(&parse(&text)?);
    let error = evaluate(format!("max({}1)", "1e9999,".repeat(30))).unwrap_err();
    assert!(error.message().contains("limit of 100000 bytes"));
    assert_eq!(evaluate("1e9999+".repeat(30) + "0").unwrap(), Int::pow10(10_000) * 3);
}

#[test]
fn every_kind_of_literal_has_a_limit() {
    let limits = Limits::new().with_exact_digits(20).with_precision(10);
    let read = |text: &str, decimals| {
        let expr = Parser::new().limits(limits).parse(text)?;
        Evaluator::new().limits(limits).digits(5).decimals(decimals).evaluate(&expr)
    };
    let long = "3".repeat(21);
    for text in
        [&long, "1e21", "1e-21", "1.00000000001", "1.00000000001±1", "0._12345678901", "1:11"]
    {
        assert_eq!(read(text, Decimals::Measured).unwrap_err().kind(), ErrorKind::Limit, "{text}");
    }
    assert!(read(&format!("1{}", "²".repeat(21)), Decimals::Measured).is_err());
    assert_eq!(
        read("1.00000000001", Decimals::AsTyped).unwrap(),
        Rat::new(100_000_000_001_i64, 100_000_000_000_i64)
    );
}

#[test]
fn a_function_of_a_far_zero_keeps_to_the_limit_on_precision() {
    let evaluator = Evaluator::new().limits(Limits::new().with_precision(100)).digits(12);
    for text in ["2881^.0^44444", "exp(.0^44444)", "cos(.0^44444)"] {
        let value = Sci::from_number(evaluator.evaluate(&text.parse().unwrap()).unwrap()).unwrap();
        assert!(value.contains(&Rat::from(1)) && value.precision() <= Some(100), "{text}");
    }
}

#[test]
fn a_complex_float_does_not_overflow_as_it_is_read() {
    for text in ["42**1.750**48i", "1e999i", "1e999 + i"] {
        let error = text.parse::<Complex<f64>>().unwrap_err();
        assert!(error.message().contains("too large"), "{text}: {error}");
    }
    assert_eq!("1e308i".parse(), Ok(Complex::new(0.0, 1e308)));
}

/// The division by zero comes first, so the limit shows only if nothing is computed.
#[test]
fn waiting_literals_are_sized_before_the_work() {
    let evaluator = Evaluator::new().limits(Limits::new().with_memory(100_000));
    let kind = |text: String| evaluator.evaluate(&text.parse().unwrap()).unwrap_err().kind();
    assert_eq!(kind(format!("max(1/0{})", ", 1e99999".repeat(3))), ErrorKind::Limit);
    assert_eq!(kind(format!("1/0{}", " + 1e99999".repeat(3))), ErrorKind::DivisionByZero);
}

#[test]
fn text_in_another_type_gives_errors_and_no_panic() {
    fn error<T: numtower::Elementary + Tower>(text: &str) -> ErrorKind {
        let value = Evaluator::new().evaluate_in(&text.parse().unwrap(), |_| None, T::from_number);
        value.unwrap_err().kind()
    }
    for text in ["1.0e5000000000000000000 * 1.0e5000000000000000000", "1.0e5000000000000000000^2"] {
        assert_eq!([error::<Sci>(text), error::<Complex<Sci>>(text)], [ErrorKind::Limit; 2]);
    }
    assert_eq!(error::<Complex<Sci>>("1/(1.0e5000000000000000000 + i)"), ErrorKind::Limit);
    assert_eq!(error::<Sci>("(1e99999 + 1)^1000"), ErrorKind::Limit);
    assert!(Number::from(1).to_sci(u64::MAX).is_err());
    assert!(Number::Infinity.checked_sub(&Number::Infinity).is_err());
}

#[test]
fn long_sums_and_products() {
    let joined = |term: fn(u64) -> String, sign| Vec::from_iter((1..=20_000).map(term)).join(sign);
    assert_eq!(joined(|k| k.to_string(), "*").parse(), Ok(Int::factorial(20_000)));
    let there_and_back =
        joined(|k| format!("1/{k}"), "+") + "-" + &joined(|k| format!("1/{}", k + 1), "-");
    assert_eq!(there_and_back.parse(), Ok(Rat::new(20_000, 20_001)));
    assert_eq!("7^900 * 3 * 5 / 0 * 2".parse::<Rat>().unwrap_err().position(), Some(16));
}

proptest! {
    #![proptest_config(config(100))]

    /// `trace` takes every operation as written.
    #[test]
    fn regrouping_changes_no_value(parts in prop::collection::vec((0..4usize, 0..12usize), 0..60)) {
        let operands = ["3", "7/5", "(2+i)", "7^300", "3^900", "(5^2000-2)", "-11", "2^99", "13", "1/9", "6", "1.5:900"];
        let text = parts.iter().fold("7^3000".to_owned(), |text, &(sign, k)| text + ["+", "-", "*", "/"][sign] + operands[k]);
        let (evaluator, expr) = (Evaluator::new(), text.parse().unwrap());
        assert_eq!(format!("{:?}", evaluator.evaluate(&expr)), format!("{:?}", evaluator.trace(&expr, |_| {})));
    }
}
