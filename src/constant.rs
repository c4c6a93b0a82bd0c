//! Real numbers that are the values of options.

use numtower::expr::Constant;

use crate::failure::{Failure, Outcome};

pub fn constant(text: &str, option: &str) -> Outcome<Constant> {
    text.parse().map_err(|error: numtower::Error| Failure::in_text(error, text).within(option))
}

/// The values of `--from` and `--to`.
pub fn ends([from, to]: [&str; 2]) -> Outcome<[Constant; 2]> {
    Ok([constant(from, "--from")?, constant(to, "--to")?])
}
