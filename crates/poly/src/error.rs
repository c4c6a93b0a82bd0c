use std::convert::Infallible;
use std::fmt;

use numtower::ErrorKind;

/// Why an operation on polynomials failed.
///
/// ```
/// use numtower::{ErrorKind, Rat};
/// use poly::Poly;
///
/// let error = Poly::<Rat>::x().div_rem(Poly::<Rat>::zero()).unwrap_err();
/// assert_eq!(error.kind(), Some(ErrorKind::DivisionByZero));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Arithmetic on a coefficient failed, or reading text did.
    Number(numtower::Error),
    /// The work or the result would pass a limit, which the message names.
    Limit(String),
    /// The operation has no meaning for this input.
    Invalid(String),
    /// The radii of measured coefficients leave the answer open.
    Undecided(String),
    /// A progress callback asked to stop.
    Cancelled,
}

/// Compares with an [`ErrorKind`], bare or in an `Option`.
#[derive(Clone, Copy, Debug)]
pub struct Kind(Option<ErrorKind>);

impl PartialEq<ErrorKind> for Kind {
    fn eq(&self, other: &ErrorKind) -> bool {
        self.0.map_or_else(|| format!("{other:?}") == "Cancelled", |kind| kind == *other)
    }
}

impl PartialEq<Option<ErrorKind>> for Kind {
    fn eq(&self, other: &Option<ErrorKind>) -> bool {
        self.0 == *other
    }
}

impl Error {
    /// What sort of failure this is, wherever it arose. A cancellation has none.
    pub fn kind(&self) -> Kind {
        Kind(match self {
            Self::Number(error) => Some(error.kind()),
            Self::Limit(_) => Some(ErrorKind::Limit),
            Self::Invalid(_) => Some(ErrorKind::Undefined),
            Self::Undecided(_) => Some(ErrorKind::Undecided),
            Self::Cancelled => None,
        })
    }

    /// The cause, without the position.
    pub fn message(&self) -> &str {
        match self {
            Self::Number(error) => error.message(),
            Self::Limit(message) | Self::Invalid(message) | Self::Undecided(message) => message,
            Self::Cancelled => "the work was cancelled",
        }
    }

    /// The byte offset in the text that was being read.
    pub fn position(&self) -> Option<usize> {
        match self {
            Self::Number(error) => error.position(),
            _ => None,
        }
    }

    /// Places the error at a byte offset in the text, unless it has a position already.
    pub(crate) fn at(self, position: usize) -> Self {
        match (self.position(), self.kind().0) {
            (None, Some(kind)) => {
                Self::Number(numtower::Error::new(kind, self.message()).at(position))
            }
            _ => self,
        }
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::Limit(message.into())
    }

    pub(crate) fn undefined(message: impl Into<String>) -> Self {
        Self::Invalid(message.into())
    }

    pub(crate) fn undecided(message: impl Into<String>) -> Self {
        Self::Undecided(message.into())
    }

    #[allow(dead_code)]
    pub(crate) fn cancelled() -> Self {
        Self::Cancelled
    }

    pub(crate) fn variables(first: &str, second: &str) -> Self {
        Self::Invalid(format!(
            "one variable is needed here, but there are both {first} and {second}"
        ))
    }
}

impl From<numtower::Error> for Error {
    fn from(error: numtower::Error) -> Self {
        match (error.kind(), error.position()) {
            (ErrorKind::Limit, None) => Self::Limit(error.message().into()),
            (ErrorKind::Undecided, None) => Self::Undecided(error.message().into()),
            _ => Self::Number(error),
        }
    }
}

impl From<Infallible> for Error {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(error) => error.fmt(f),
            _ => f.write_str(self.message()),
        }
    }
}

impl std::error::Error for Error {}
