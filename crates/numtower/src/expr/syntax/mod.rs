//! Reading text.

pub(super) mod cursor;
mod grammar;
mod greek;
mod habits;
mod latex;
mod level;
mod lexer;
pub(super) mod number;
mod word;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::str::FromStr;

use super::Expr;
use crate::{Error, Limits, Result};
pub use habits::{doubts, without_math_mode};

/// Reads expressions under limits, knowing some names of more than one letter.
///
/// The names of the Greek letters are known. Any other run of letters is a product, so `3ab^2` is 3·a·b².
///
/// ```
/// use numtower::expr::Parser;
///
/// let expr = Parser::new().declare("side").parse("2side + ab")?;
/// let names: Vec<String> = expr.names().map(|(name, _)| name.to_string()).collect();
/// assert_eq!(names, ["side", "a", "b"]);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Parser {
    limits: Limits,
    names: Vec<String>,
    spaced_period: bool,
    spells_greek: bool,
}

impl Parser {
    /// A parser with the default limits and no declared names.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the limits on nesting, on the length of numbers and on the size of the tree.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Declares a name that starts with a letter, so that it is read as one.
    #[must_use]
    pub fn declare(mut self, name: impl Into<String>) -> Self {
        self.names.push(name.into());
        self
    }

    /// Reads `\theta` as the name `theta`, and not as `θ`. The short names, such as `\xi`, stay letters.
    #[must_use]
    pub fn spell_greek(self) -> Self {
        Self { spells_greek: true, ..self }
    }

    /// Reads `1.2 3` as 1.2333…, where an expression would refuse it.
    pub(super) fn spaced_period(self) -> Self {
        Self { spaced_period: true, ..self }
    }

    /// Reads the whole text as one expression, equation or comparison.
    ///
    /// # Errors
    /// If the text is not in the notation, or passes a limit. The error has the place in the text.
    pub fn parse(&self, text: &str) -> Result<Expr> {
        grammar::parse(text, self)
    }
}

impl FromStr for Expr {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Parser::new().parse(text)
    }
}
