//! The text of a file as a polynomial: MPSolve's `.pol`, a list of coefficients, or an expression.
//!
//! [`decode`] turns a file's bytes into text, and [`Reader::read_file`] tells the formats apart by what they hold,
//! never by a file's name.
//!
//! ```
//! use numtower::Int;
//! use poly::Reader;
//! use poly::files::Order;
//!
//! let reader = Reader::new();
//! for text in ["dri 0 2  1 -3 2", "[2, -3, 1]", "p(x) = (2x - 1)(x - 1)"] {
//!     let file = reader.read_file(text, Some(Order::Descending))?;
//!     assert_eq!(file.read::<Int>()?.poly().to_string(), "2x^2 - 3x + 1");
//! }
//! # Ok::<(), poly::Error>(())
//! ```

mod decimal;
mod decode;
mod error;
mod expression;
mod frame;
mod list;
mod pol;

use numtower::expr::Decimals;
use numtower::{Number, Tower};

pub use decode::decode;
pub use error::FileError;

use crate::basis::Chebyshev;
use crate::read::coefficient;
use crate::storage::Cells;
use crate::{Enclosure, Error, Poly, Power, Reader, Reading, Sparse};

/// A file this long is sized before its format is sought, which takes several passes. Too many signs for an
/// expression are too many for a list or a `.pol` file as well.
const LONG_BYTES: usize = 1 << 24;

/// Which end of a list of coefficients is the constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Order {
    /// The constant comes first.
    Ascending,
    /// The constant comes last.
    Descending,
}

/// What a file holds, from [`Reader::read_file`].
#[derive(Clone, Debug)]
pub struct PolyFile {
    reader: Reader,
    body: Body,
    warnings: Vec<String>,
}

#[derive(Clone, Debug)]
enum Body {
    Expression(String),
    /// By rising power, with no zeros.
    Powers {
        terms: Vec<(u64, Number)>,
        has_decimals: bool,
    },
    Chebyshev {
        series: Poly<Number, Chebyshev, Sparse<Number>>,
        has_decimals: bool,
    },
}

/// What the readers of `.pol` files and of lists find.
struct Coefficients {
    terms: Vec<(u64, Number)>,
    is_chebyshev: bool,
    has_decimals: bool,
    warnings: Vec<String>,
}

impl Reader {
    /// Reads the text of a file. Only a bare list of coefficients needs an `order`. Line ends, a byte-order mark and
    /// typeset minus signs are taken as by [`decode`].
    ///
    /// Unless [`measured`](Self::measured) is set to false, decimals are measurements: in a list or an expression to
    /// their last digit, and in a `.pol` file to its input precision, if that is not 0.
    ///
    /// # Errors
    /// If a `.pol` file or a list is malformed, can be read in two ways, or is past the limits. The faults of an
    /// expression show when the result is [read](PolyFile::read).
    pub fn read_file(&self, text: &str, order: Option<Order>) -> Result<PolyFile, FileError> {
        let plain = decode::plain(text);
        let (body, warnings) =
            self.contents(&plain, order).map_err(|error| error.placed(text, &plain))?;
        Ok(PolyFile { reader: self.clone(), body, warnings })
    }

    fn contents(&self, text: &str, order: Option<Order>) -> Result<(Body, Vec<String>), FileError> {
        if text.len() >= LONG_BYTES {
            expression::check_size(text, &self.limits)?;
        }
        if pol::is_present(text) {
            let mut found = pol::read(text, self.takes_measurements(), &self.limits)?;
            if order == Some(Order::Descending) {
                found
                    .warnings
                    .push("a .pol file has its own order, so the one given is not used".into());
            }
            return found.into_body();
        }
        let text = frame::blank(text);
        if text.trim().is_empty() {
            return Err(FileError::new("the file is empty"));
        }
        match list::read(&text, order, self)? {
            Some(found) => found.into_body(),
            None => {
                expression::check_size(&text, &self.limits)?;
                expression::check(&text, order.is_some())?;
                let unused =
                    order.map(|_| "this is read as an expression, so the order is not used".into());
                Ok((Body::Expression(text), Vec::from_iter(unused)))
            }
        }
    }

    fn takes_measurements(&self) -> bool {
        self.decimals != Some(Decimals::AsTyped)
    }
}

impl Coefficients {
    fn into_body(self) -> Result<(Body, Vec<String>), FileError> {
        let Self { mut terms, is_chebyshev, has_decimals, warnings } = self;
        let body = if is_chebyshev {
            let series =
                Poly::from_terms(Chebyshev, terms).map_err(|error| FileError::about(0, error))?;
            Body::Chebyshev { series, has_decimals }
        } else {
            terms.sort_unstable_by_key(|(power, _)| *power);
            Body::Powers { terms, has_decimals }
        };
        Ok((body, warnings))
    }
}

impl PolyFile {
    /// What was odd about the file, though it could be read.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The expression, if the file holds one. The errors of [`read`](Self::read) and
    /// [`enclose`](Self::enclose) have their positions in it. Comments are blanked and not removed, so these are
    /// positions in the [decoded](decode) text too.
    pub fn expression(&self) -> Option<&str> {
        match &self.body {
            Body::Expression(text) => Some(text),
            _ => None,
        }
    }

    /// The polynomial, as [`Reader::read`] gives it.
    ///
    /// # Errors
    /// If the expression is no polynomial in one variable, or `T` cannot hold a coefficient.
    pub fn read<T: Tower>(&self) -> Result<Reading<T>, Error> {
        let (poly, has_decimals) = match &self.body {
            Body::Expression(text) => return self.reader.read(text),
            Body::Powers { terms, has_decimals } => {
                let mut cells = Sparse::empty();
                for (power, c) in terms {
                    cells.add_at(*power, coefficient(c)?)?;
                }
                (Poly::assemble(Power::default(), cells), has_decimals)
            }
            Body::Chebyshev { series, has_decimals } => (
                series
                    .limited_convert(Power::default(), &self.reader.limits)?
                    .try_map(coefficient)?,
                has_decimals,
            ),
        };
        Ok(Reading { poly, has_decimals: *has_decimals })
    }

    /// The polynomial with nothing rounded, as [`Reader::enclose`] gives it.
    ///
    /// # Errors
    /// If the expression is no polynomial in one variable, or the result is past the limits.
    pub fn enclose(&self) -> Result<Enclosure, Error> {
        match &self.body {
            Body::Expression(text) => self.reader.enclose(text),
            Body::Powers { terms, .. } => Enclosure::of_terms(
                terms.iter().map(|(power, c)| (*power, c)),
                "x",
                &self.reader.limits,
            ),
            Body::Chebyshev { series, .. } => series.enclosure(&self.reader.limits),
        }
    }
}
