//! Expressions, their evaluation, and `FromStr` for every type of the tower.

#![no_main]

use std::fmt::Display;
use std::str::FromStr;

use numtower::digits::Machine;
use numtower::expr::{Decimals, Evaluator, Expr, Parser, doubts};
use numtower::{Complex, Error, ErrorKind, Int, Notation, Num, Number, Rat, Sci, parse_prefix};
use numtower_fuzz::{LIMITS, check_position};

libfuzzer_sys::fuzz_target!(|text: &str| {
    doubts(text);
    let errors = match Parser::new().limits(LIMITS).parse(text) {
        Ok(expr) => evaluate(&expr),
        Err(error) => vec![error],
    };
    errors.iter().for_each(|error| check_position(text, error.position()));
    // `FromStr` has the default limits, under which a short text can rightly take minutes.
    let is_unsized = |error: &Error| error.kind() == ErrorKind::Syntax && has_long_exponent(text);
    if !errors.iter().any(|error| error.kind() == ErrorKind::Limit || is_unsized(error)) {
        from_str(text);
    }
});

/// `parse_prefix` computes such a number even if the rest of the text is faulty.
fn has_long_exponent(text: &str) -> bool {
    let digits = |after: &str| after.chars().skip(1).take(4).filter(char::is_ascii_digit).count();
    text.split(['e', 'E', '^']).skip(1).any(|after| digits(after) == 4)
}

fn evaluate(expr: &Expr) -> Vec<Error> {
    let mut errors = Vec::new();
    for decimals in [Decimals::Measured, Decimals::AsTyped] {
        let evaluator = Evaluator::new().limits(LIMITS).digits(12).decimals(decimals);
        errors.extend(evaluator.decide(expr).err());
        for outcome in [evaluator.evaluate(expr), evaluator.refine(expr)] {
            match outcome {
                Ok(value) => check_full(&value),
                Err(error) => errors.push(error),
            }
        }
    }
    let machine = Machine::chopping(3).expect("3 digits are within the limits");
    let evaluator = Evaluator::new().limits(LIMITS).digits(12).decimals(Decimals::AsTyped);
    errors.extend(evaluator.evaluate_in(expr, |_| None, |number| machine.store(number)).err());
    errors
}

fn from_str(text: &str) {
    read::<Int>(text);
    read::<Number>(text);
    read::<Complex<Int>>(text);
    read::<Complex<Rat>>(text);
    read::<Complex<Sci>>(text);
    read::<Complex<f64>>(text);
    if let Some(x) = read::<Rat>(text) {
        assert!(parsed::<Rat>(&x.to_mixed()) == x, "mixed form changes: {x}");
        if let Ok(repeating) = x.to_repeating(&LIMITS) {
            assert!(parsed::<Rat>(&repeating.to_string()) == x, "repeating form changes: {x}");
        }
    }
    if let Some(x) = read::<Sci>(text) {
        let shown = parsed::<Sci>(&x.to_string());
        for notation in [Notation::Scientific, Notation::Engineering] {
            assert!(parsed::<Sci>(&x.to_text(notation)) == shown, "{notation:?} form changes: {x}");
        }
        parsed::<Sci>(&x.to_text(Notation::Interval));
    }
    match parse_prefix::<Number>(text) {
        Ok((_, rest)) => assert!(text.ends_with(rest)),
        Err(error) => check_position(text, error.position()),
    }
}

fn read<T: Num + FromStr<Err = Error>>(text: &str) -> Option<T> {
    let value = text.parse().inspect_err(|error: &Error| check_position(text, error.position()));
    value.ok().inspect(check_printed)
}

/// The printed form parses to a value that prints alike.
fn check_printed<T: Num + FromStr<Err = Error>>(value: &T) {
    let text = value.to_string();
    let back = parsed::<T>(&text);
    // A decimal zero has no sign, so only the full form keeps that of a float.
    let text = if value.is_zero() { text.trim_start_matches('-') } else { &text };
    assert!(
        back.to_string().trim_start_matches(|c| c == '-' && value.is_zero()) == text,
        "printed form changes: {text} comes back as {back}"
    );
}

/// The full form loses nothing.
fn check_full(value: &Number) {
    check_printed(value);
    let full = format!("{value:#}");
    let back = parsed::<Number>(&full);
    assert!(back == *value, "full form changes: {full} comes back as {back:#}");
}

fn parsed<T: FromStr<Err: Display>>(text: &str) -> T {
    text.parse().unwrap_or_else(|error| panic!("printed form does not parse: {text}: {error}"))
}
