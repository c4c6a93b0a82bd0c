//! The record of a failed operation.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;
use std::sync::Arc;

use super::Number;
use crate::{Error, Result};

/// What a [`Number`] holds after an operation failed: the first such operation, its operands and
/// the cause.
///
/// ```
/// use numtower::{ErrorKind, Number};
///
/// let Number::NaN(nan) = (Number::from(7) / 0 + 1) * 2 else { unreachable!() };
/// assert_eq!(nan.operation(), "/");
/// assert_eq!(nan.operands(), [7, 0]);
/// assert_eq!(nan.error().kind(), ErrorKind::DivisionByZero);
/// ```
#[derive(Clone, Debug)]
pub struct NaN(Arc<Failure>);

#[derive(Debug)]
struct Failure {
    operation: &'static str,
    operands: Vec<Number>,
    error: Error,
}

impl NaN {
    pub(crate) fn new(operation: &'static str, operands: Vec<Number>, error: Error) -> Self {
        Self(Arc::new(Failure { operation, operands, error }))
    }

    /// The operator's symbol or the function's name.
    pub fn operation(&self) -> &str {
        self.0.operation
    }

    /// What the operation was given.
    pub fn operands(&self) -> &[Number] {
        &self.0.operands
    }

    /// Why it failed.
    pub fn error(&self) -> &Error {
        &self.0.error
    }
}

impl fmt::Display for NaN {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Failure { operation, operands, error } = &*self.0;
        if operands.is_empty() {
            return write!(f, "NaN({})", error.message());
        }
        let operands: Vec<String> = operands.iter().map(Number::to_string).collect();
        let call = if operation.starts_with(char::is_alphabetic) {
            format!("{operation}({})", operands.join(", "))
        } else {
            operands.join(&format!(" {operation} "))
        };
        write!(f, "NaN({call}: {})", error.message())
    }
}

impl From<NaN> for Number {
    fn from(nan: NaN) -> Self {
        Self::NaN(nan)
    }
}

impl Number {
    /// The result of an operation, or else the first NaN among its operands, or else a new one.
    pub(crate) fn or_nan(
        result: Result<Self>,
        operation: &'static str,
        operands: &[&Self],
    ) -> Self {
        result.unwrap_or_else(|error| match operands.iter().find(|operand| operand.is_nan()) {
            Some(&earlier) => earlier.clone(),
            None => {
                NaN::new(operation, operands.iter().map(|&x| x.clone()).collect(), error).into()
            }
        })
    }
}
