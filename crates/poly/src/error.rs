use std::convert::Infallible;
use std::fmt;

use numtower::ErrorKind;

/// Why an operation on polynomials failed: its kind, its cause in words and, for text, its place.
///
/// It converts to and from [`numtower::Error`] without loss, so `?` works in both directions.
///
/// ```
/// use numtower::Rat;
/// use poly::{ErrorKind, Poly};
///
/// let error = "x^2 + 1/(2 - 2)".parse::<Poly<Rat>>().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::DivisionByZero);
/// assert_eq!(error.to_string(), "division by zero (at byte 8)");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(numtower::Error);

impl Error {
    /// What sort of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind()
    }

    /// The cause, without the position.
    pub fn message(&self) -> &str {
        self.0.message()
    }

    /// The byte offset in the text that was being read.
    pub fn position(&self) -> Option<usize> {
        self.0.position()
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(numtower::Error::new(kind, message))
    }

    /// Places the error at a byte offset in the text, unless it has a position already.
    pub(crate) fn at(self, position: usize) -> Self {
        Self(self.0.at(position))
    }

    /// The work or the result would pass a limit, which the message names.
    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    /// The operation has no meaning for this input.
    pub(crate) fn undefined(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undefined, message)
    }

    /// The radii of measured coefficients leave the answer open.
    pub(crate) fn undecided(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undecided, message)
    }

    pub(crate) fn zero_polynomial() -> Self {
        Self::undefined("every number is a root of the zero polynomial")
    }

    pub(crate) fn variables(first: &str, second: &str) -> Self {
        Self::undefined(format!(
            "one variable is needed here, but there are both {first} and {second}"
        ))
    }
}

impl From<numtower::Error> for Error {
    fn from(error: numtower::Error) -> Self {
        Self(error)
    }
}

impl From<Error> for numtower::Error {
    fn from(error: Error) -> Self {
        error.0
    }
}

impl From<Infallible> for Error {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Error {}
