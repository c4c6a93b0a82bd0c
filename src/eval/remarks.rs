//! What goes to standard error about how far a result can be trusted.

use numtower::expr::{Decimals, Evaluator, Expr, Node};
use numtower::{Limits, Num, Number, Sci};

use super::Form;
use crate::output::Output;

/// The value as typed is a remark, so no exact number on the way to it is longer than this.
const MOST_EXACT_DIGITS: u64 = 10_000;

/// The parts that have a radius, each with the words that name it.
fn inexact_parts(value: &Number) -> Vec<(&'static str, &Sci)> {
    let parts = match value {
        Number::Complex(z) => vec![("real part: ", &z.re), ("imaginary part: ", &z.im)],
        real => vec![("", real)],
    };
    let inexact = parts.into_iter().filter_map(|(name, part)| match part {
        Number::Sci(x) if !x.is_exact() => Some((name, x)),
        _ => None,
    });
    inexact.collect()
}

/// Gives the stored value and the radius, and warns where the classroom rules flatter.
pub fn on_measurement(value: &Number, form: Option<Form>, out: &mut Output) {
    if matches!(form, Some(Form::Interval | Form::Full)) {
        return;
    }
    for (name, x) in inexact_parts(value) {
        out.note(format_args!("{name}stored as {} ± {}", x.to_exact(), x.short_radius()));
        let (shown, certain) = (x.precision().unwrap_or(0), x.certain_digits().unwrap_or(0));
        match certain {
            0 if shown > 0 => out.warn(format_args!("{name}no digit shown is certain")),
            1 if shown > 1 => {
                out.warn(format_args!("{name}only 1 of the {shown} digits shown is certain"))
            }
            _ if certain < shown => {
                out.warn(format_args!(
                    "{name}only {certain} of the {shown} digits shown are certain"
                ));
            }
            _ if x.certain_place() > x.last_place() && shown == 0 => {
                out.warn(format_args!("{name}the radius is wider than the last place shown"));
            }
            _ => {}
        }
    }
}

/// Gives the value that plain decimals have if they are no measurements, where that shows more.
pub fn on_decimals(expr: &Expr, evaluator: &Evaluator, measured: &Number, out: &mut Output) {
    let limits = Limits::new().with_exact_digits(MOST_EXACT_DIGITS);
    let typed = evaluator.clone().decimals(Decimals::AsTyped).limits(limits).round_large(true);
    let is_computed = !matches!(expr.node(), Node::Literal(_));
    match is_computed.then(|| typed.refine(expr)).map(|value| value.map(short)) {
        Some(Ok(value)) if value != measured.to_string() => out.note(format_args!(
            "a plain decimal is a measurement; --exact takes it as typed, which gives {value}"
        )),
        _ => {}
    }
}

/// A decimal that ends soon as it is, and any other fraction to the default digits.
fn short(value: Number) -> String {
    let part = |part: Number| match poly::layout::decimal(part) {
        long @ (Number::Int(_) | Number::Rat(_) | Number::Sci(_))
            if long.is_exact() && long.to_string().len() > 40 =>
        {
            long.to_sci(Sci::DEFAULT_DIGITS).map_or(long, Number::from)
        }
        short => short,
    };
    let z = value.into_parts().map(part);
    if z.is_real() { z.re.to_string() } else { z.to_string() }
}

/// Tells where the cap on the working precision came before the digits asked for.
pub fn on_shortfall(value: &Number, digits: u64, out: &mut Output) {
    for (name, x) in inexact_parts(value) {
        let (certain, radius) = (x.certain_digits().unwrap_or(0), x.short_radius());
        if x.coefficient().is_zero() && radius < 1 {
            out.note(format_args!("{name}the result is within {radius} of zero, and may be zero"));
        } else if certain < digits {
            out.warn(format_args!(
                "{name}the working precision reached its limit with {certain} of {digits} digits \
                 certain; the radius is {radius}"
            ));
        }
    }
}
