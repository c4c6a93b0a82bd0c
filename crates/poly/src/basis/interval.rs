use std::fmt;

use numtower::Rat;

use crate::Error;

/// The interval on which a basis is orthogonal or well conditioned.
///
/// It is advice: a polynomial can be evaluated anywhere.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interval {
    lower: Option<Rat>,
    upper: Option<Rat>,
}

impl Interval {
    /// The whole real line.
    pub fn real() -> Self {
        Self::default()
    }

    /// From `lower` to infinity.
    pub fn above(lower: impl Into<Rat>) -> Self {
        Self { lower: Some(lower.into()), upper: None }
    }

    /// From `lower` to `upper`.
    pub fn between(lower: impl Into<Rat>, upper: impl Into<Rat>) -> Self {
        Self { lower: Some(lower.into()), upper: Some(upper.into()) }
    }

    /// The left end, unless it is infinite.
    pub fn lower(&self) -> Option<&Rat> {
        self.lower.as_ref()
    }

    /// The right end, unless it is infinite.
    pub fn upper(&self) -> Option<&Rat> {
        self.upper.as_ref()
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lower = self.lower().map_or("(-inf".into(), |end| format!("[{end}"));
        let upper = self.upper().map_or("inf)".into(), |end| format!("{end}]"));
        f.pad(&format!("{lower}, {upper}"))
    }
}

/// The length of an interval that must not be empty.
pub(super) fn width(lower: &Rat, upper: &Rat) -> Result<Rat, Error> {
    if lower >= upper {
        return Err(Error::undefined(format!("the interval from {lower} to {upper} is empty")));
    }
    Ok(upper - lower)
}
