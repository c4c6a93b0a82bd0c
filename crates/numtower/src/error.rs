//! The one error type of the crate.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What sort of failure an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not in the notation.
    Syntax,
    /// The divisor is exactly zero.
    DivisionByZero,
    /// The operation has no value for these operands.
    Undefined,
    /// The radii leave the answer open, as with a divisor that may be zero. More digits may help.
    Undecided,
    /// A [`Limits`](crate::Limits) entry or the range of exponents would be passed.
    Limit,
    /// The value does not fit the type asked for.
    Conversion,
    /// The caller asked for the work to stop.
    Cancelled,
}

/// A failure: its kind, its cause in words and, for text, its place.
///
/// ```
/// use numtower::{ErrorKind, Field, Rat};
///
/// let error = Rat::from(0).inv().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::DivisionByZero);
/// assert_eq!(error.to_string(), "division by zero");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<usize>,
}

impl Error {
    /// An error with no position.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), position: None }))
    }

    /// The error for a divisor that is exactly zero.
    pub fn division_by_zero() -> Self {
        Self::new(ErrorKind::DivisionByZero, "division by zero")
    }

    /// Places the error at a byte offset in the text, unless it has a position already.
    #[must_use]
    pub fn at(mut self, position: usize) -> Self {
        self.0.position.get_or_insert(position);
        self
    }

    /// What sort of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, without the position.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The byte offset in the text that was being read.
    pub fn position(&self) -> Option<usize> {
        self.0.position
    }

    pub(crate) fn syntax(message: impl Into<String>, position: usize) -> Self {
        Self::new(ErrorKind::Syntax, message).at(position)
    }

    pub(crate) fn undefined(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undefined, message)
    }

    pub(crate) fn undecided(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undecided, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    pub(crate) fn conversion(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Conversion, message)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.position {
            Some(position) => write!(f, "{} (at byte {position})", self.0.message),
            None => f.write_str(&self.0.message),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.0.kind)
            .field("message", &self.0.message)
            .field("position", &self.0.position)
            .finish()
    }
}

impl std::error::Error for Error {}

/// Unwraps for an operator, which has no way to return an error and has a `checked_` twin.
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
