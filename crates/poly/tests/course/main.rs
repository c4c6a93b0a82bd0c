//! Approximation and quadrature, held to closed forms and to dense sampling.

mod approx;
mod quadrature;

use numtower::Number;
use numtower::expr::{Decimals, Evaluator};

/// The value of a closed form, with so many digits.
fn closed(text: &str, digits: u64) -> Number {
    Evaluator::new()
        .decimals(Decimals::AsTyped)
        .digits(digits)
        .refine(&text.parse().unwrap())
        .unwrap()
}
