//! The sizes past which input is refused.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use crate::{Error, Result};

/// The sizes past which text and the work it asks for are refused.
///
/// Each `check_` method takes an estimate made before the work, as a float so that the estimate
/// itself cannot overflow, and gives an error that names the limit.
///
/// ```
/// use numtower::Limits;
///
/// let limits = Limits::new().with_exact_digits(100);
/// assert!(limits.check_exact_digits(100.0).is_ok());
/// assert!(limits.check_exact_digits(1e9).is_err());
/// ```
///
/// Literals are sized first, and each operation when its turn comes. The limit on memory also covers an expression's
/// tree and the operands that wait in it. The integer exponent of a rounded base may have a hundredth as many bits as
/// the limit on precision has digits. The static types compute whatever they are asked. Serde reads under the
/// defaults, and only the forms that it writes: it computes no expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Limits {
    nesting: usize,
    exact_digits: u64,
    precision: u64,
    dense_degree: u64,
    memory: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

impl Limits {
    /// Nesting 1,000; exact numbers of 10 million digits; 1 million digits of precision; dense
    /// degree 1 million; results of 1 GiB.
    pub const fn new() -> Self {
        Self {
            nesting: 1_000,
            exact_digits: 10_000_000,
            precision: 1_000_000,
            dense_degree: 1_000_000,
            memory: 1 << 30,
        }
    }

    /// Sets how deep brackets, calls and powers may nest.
    #[must_use]
    pub const fn with_nesting(self, nesting: usize) -> Self {
        Self { nesting, ..self }
    }

    /// Sets the most digits of an integer, a numerator or a denominator.
    #[must_use]
    pub const fn with_exact_digits(self, exact_digits: u64) -> Self {
        Self { exact_digits, ..self }
    }

    /// Sets the most significant digits.
    #[must_use]
    pub const fn with_precision(self, precision: u64) -> Self {
        Self { precision, ..self }
    }

    /// Sets the highest degree of a densely stored polynomial.
    #[must_use]
    pub const fn with_dense_degree(self, dense_degree: u64) -> Self {
        Self { dense_degree, ..self }
    }

    /// Sets the most bytes of one result.
    #[must_use]
    pub const fn with_memory(self, memory: u64) -> Self {
        Self { memory, ..self }
    }

    /// How deep brackets, calls and powers may nest.
    pub const fn nesting(&self) -> usize {
        self.nesting
    }

    /// The most digits of an integer, a numerator or a denominator.
    pub const fn exact_digits(&self) -> u64 {
        self.exact_digits
    }

    /// The most significant digits.
    pub const fn precision(&self) -> u64 {
        self.precision
    }

    /// The highest degree of a densely stored polynomial.
    pub const fn dense_degree(&self) -> u64 {
        self.dense_degree
    }

    /// The most bytes of one result.
    pub const fn memory(&self) -> u64 {
        self.memory
    }

    /// Refuses nesting deeper than the limit.
    pub fn check_nesting(&self, depth: usize) -> Result<()> {
        if depth <= self.nesting {
            return Ok(());
        }
        Err(Error::limit(format!("nesting is deeper than the limit of {}", self.nesting)))
    }

    /// Refuses an exact number of about this many digits.
    pub fn check_exact_digits(&self, digits: f64) -> Result<()> {
        check(digits, self.exact_digits, "an exact number of", " digits")
    }

    /// Refuses this many significant digits.
    pub fn check_precision(&self, digits: f64) -> Result<()> {
        check(digits, self.precision, "a precision of", " digits")
    }

    /// Refuses a dense polynomial of this degree.
    pub fn check_dense_degree(&self, degree: f64) -> Result<()> {
        check(degree, self.dense_degree, "a dense degree of", "")
    }

    /// Refuses a result of about this many bytes.
    pub fn check_memory(&self, bytes: f64) -> Result<()> {
        check(bytes, self.memory, "a result of", " bytes")
    }
}

fn check(estimate: f64, limit: u64, subject: &str, unit: &str) -> Result<()> {
    if estimate <= limit as f64 {
        return Ok(());
    }
    let size = if estimate < 1e15 {
        format!("{:.0}", estimate.ceil())
    } else if estimate.is_finite() {
        format!("about {estimate:.1E}")
    } else {
        "over 1E308".to_owned()
    };
    Err(Error::limit(format!("{subject} {size}{unit} is past the limit of {limit}{unit}")))
}
