//! `eval` in a floating-point format.

use numtower::expr::{Evaluator, Expr, Node};
use numtower::format::{Class, Float, Format};
use numtower::tabulate::Comparison;
use numtower::{Number, Zero};
use poly_tex::{Cell, error_text, in_decimals};
use serde_json::{Value, json};

use super::form::{Form, Shown};
use super::trace::Trace;
use super::{Args, comparison, json, print};
use crate::failure::{Failure, Outcome};
use crate::output::{Format as Printing, Output};

/// The true value gets this many more digits than the format has.
const EXTRA_DIGITS: u64 = 3;

pub fn run(args: &Args, format: Format, out: &mut Output) -> Outcome {
    let in_text = |error: numtower::Error| Failure::in_text(error, &args.expression);
    let (context, mut trace) =
        (out.context(), args.trace.then(|| Trace::with_digits(format.decimal_digits())));
    let digits = args.digits.unwrap_or(format.decimal_digits() + EXTRA_DIGITS);
    let is_plain = args.arithmetic.is_k_digit() && args.form != Some(Form::Bits);
    let expr: Option<Expr> =
        (!args.decode).then(|| args.expression.parse()).transpose().map_err(in_text)?;
    if let Some(expr) = expr.as_ref().filter(|expr| matches!(expr.node(), Node::Relation(..))) {
        return comparison::print(
            Some(Evaluator::new().decide_in_format(expr, format).map_err(in_text)?),
            out,
        );
    }
    let stored = match &expr {
        None => Ok(decode(&args.expression, format)?),
        Some(expr) => Evaluator::new().trace_in_format(
            expr,
            format,
            |_| None,
            |step| {
                if let Some(trace) = trace.as_mut().filter(|trace| !trace.is_full()) {
                    let rounding =
                        (!is_plain).then(|| Comparison::with_step(&step, 1, &context).ok()?.ulps());
                    trace.push(&step, |x| x.value().ok(), rounding.flatten());
                }
            },
        ),
    };
    trace.iter().try_for_each(|trace| trace.print_first(out))?;
    let stored = stored.map_err(in_text)?;
    let value = stored.value().map_err(in_text)?;
    let comparison = expr
        .filter(|_| !is_plain)
        .map(|expr| Comparison::with_formula(&stored, &expr, digits, &context));
    let known = comparison.as_ref().and_then(|found| found.as_deref().ok());

    let exact = || stored.to_rat().map(Number::from).unwrap_or_else(|_| value.clone());
    let shown = match args.form.filter(|form| *form != Form::Bits) {
        _ if value.is_zero() || value.is_nan() => {
            Shown { value: value.clone(), text: stored.to_string() }
        }
        form if args.digits.is_some() && value.is_finite() => {
            Shown::new(&in_decimals(&exact(), digits), form, None)?
        }
        form @ Some(Form::Mixed | Form::Repeating) => Shown::new(&exact(), form, None)?,
        form => Shown::new(&value, form, None)?,
    };
    let result = match args.form {
        Some(Form::Bits) => poly_tex::float_table(&stored, known, digits).into(),
        _ => Cell::number(&shown.text),
    };
    let mut answer = json::with_text(&shown.value, shown.text.clone());
    if !is_plain && out.format() == Printing::Json {
        describe(&stored, known, digits, &mut answer);
    }
    print(result, answer, trace.as_ref(), out)?;
    out.remember(format_args!("{:#}", if is_plain { value.clone() } else { exact() }));
    match comparison {
        Some(Err(error)) => out.note(format_args!("there is no true value: {}", error.message())),
        Some(Ok(found)) if args.form != Some(Form::Bits) && out.format() != Printing::Json => {
            note(&found, digits, out)
        }
        _ => {}
    }
    Ok(())
}

fn note(comparison: &Comparison, digits: u64, out: &mut Output) {
    let Some(truth) = comparison.truth().map(|truth| in_decimals(truth, digits)) else { return };
    match comparison.error() {
        Some(error) if error.is_zero() => out.note("that is the true value"),
        Some(error) => {
            let ulps = comparison.ulps().map(|ulps| format!(", or {ulps} ulp")).unwrap_or_default();
            out.note(format_args!(
                "the true value is {truth}; the error is {}{ulps}",
                error_text(&error)
            ));
        }
        None => out.note(format_args!("the true value is {truth}")),
    }
}

fn describe(stored: &Float, comparison: Option<&Comparison>, digits: u64, answer: &mut Value) {
    let fraction =
        |x: Option<Float>| x.map(|x| x.to_rat().map_or_else(|_| x.to_string(), |x| x.to_string()));
    answer["exact"] = json!(fraction(Some(stored.clone())));
    answer["ulp"] = json!(stored.ulp().map(|ulp| ulp.to_string()));
    if let Some(hex) = poly_tex::hex(stored) {
        answer["hex"] = json!(hex);
        answer["bits"] = json!(poly_tex::bit_fields(stored));
    }
    answer["class"] = json!(match stored.class() {
        Class::Zero => "zero",
        Class::Subnormal => "subnormal",
        Class::Normal => "normal",
        Class::Infinite => "infinite",
        _ => "nan",
    });
    answer["below"] = json!(fraction(stored.next_down()));
    answer["above"] = json!(fraction(stored.next_up()));
    json::add_truth(answer, comparison, digits);
    answer["ulps"] = json!(comparison.and_then(Comparison::ulps).as_ref().map(error_text));
}

/// The number with these bits, in binary or hexadecimal. Their count tells which.
fn decode(text: &str, format: Format) -> Outcome<Float> {
    let (wide, fine) =
        format.field_widths().ok_or_else(|| Failure::input("--decode needs an IEEE format"))?;
    let (bits, digits) = ((1 + wide + fine) as usize, text.replace([' ', '_'], ""));
    let digits = digits.strip_prefix("0x").unwrap_or(&digits);
    let radix =
        [(bits, 2), (bits.div_ceil(4), 16)].into_iter().find(|(length, _)| *length == digits.len());
    let pattern = radix
        .filter(|_| !digits.starts_with('+'))
        .and_then(|(_, radix)| u128::from_str_radix(digits, radix).ok());
    pattern.and_then(|pattern| format.decode(pattern)).ok_or_else(|| {
        Failure::input(format_args!(
            "--decode needs {bits} bits, or {} hexadecimal digits",
            bits.div_ceil(4)
        ))
    })
}
