//! The memory that the numbers of a text will take. `1e9999999` is short to write and slow to compute.

use std::f64::consts::LOG2_10;

use numtower::expr::{Decimals, Expr, Node};
use numtower::{Limits, Number};

use crate::Error;
use crate::size::Size;

/// A literal of no more digits costs nothing to compute.
const SHORT_DIGITS: f64 = 20.0;

/// Refuses a text whose literals, and powers of one literal to another, are past the limit on memory
/// together.
pub(super) fn check(expr: &Expr, decimals: Decimals, limits: &Limits) -> Result<(), Error> {
    let short = |expr: &Expr| match expr.node() {
        Node::Literal(literal) if literal.estimated_digits(decimals) <= SHORT_DIGITS => {
            literal.value(decimals, limits).ok()
        }
        _ => None,
    };
    let bits = |part: &Expr| match part.node() {
        Node::Literal(literal) => Some(literal.estimated_digits(decimals) * LOG2_10),
        Node::Power(base, exponent) => match (short(base)?, short(exponent)?) {
            (base, Number::Int(n)) => Some(Size::of_constant(&base).bits * n.to_f64()),
            _ => None,
        },
        _ => None,
    };
    // A number that is too long by itself is refused as that, where it stands.
    let longest = limits.exact_digits() as f64 * LOG2_10;
    let total: f64 = expr.descendants().filter_map(bits).map(|bits| bits.min(longest)).sum();
    Ok(limits.check_memory(total / 8.0)?)
}
