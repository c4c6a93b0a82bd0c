//! What people paste and save, as a polynomial or as a table of points.
//!
//! [`decode`] turns a file's bytes into text. [`Reader::read_file`] tells its shape by what it holds, never by a
//! file's name: MPSolve's `.pol`, a print with raised exponents, a printed array or JSON, a list, or an expression.
//! [`TableReader`] reads points. Each character is data, or a known wrapper, label or comment. What is left over is an
//! error, and what was assumed is told.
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

mod cell;
mod decode;
mod error;
mod expression;
mod frame;
mod list;
mod markup;
mod names;
mod notes;
mod numeral;
mod pol;
mod printed;
mod raised;
mod rows;
mod table;

use std::borrow::Cow;

use numtower::expr::{Decimals, Expr, Node, doubts};
use numtower::{Number, Tower};

pub use decode::decode;
pub use error::FileError;
pub use numeral::DecimalMark;
pub use rows::Delimiter;
pub use table::{Table, TableReader};

use crate::basis::Chebyshev;
use crate::read::coefficient;
use crate::storage::Cells;
use crate::{Enclosure, Error, Poly, Power, Reader, Reading, Sparse};
use cell::Cell;
pub(crate) use expression::{foreign_unit, with_unit_i};
use notes::Notes;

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
    /// The text with its frame blanked.
    Expression(String),
    /// An expression that was made from a text of another shape.
    Rewritten(String),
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
    #[cfg(any(feature = "files", not(feature = "minimal")))]
    pub fn read_file(&self, text: &str, order: Option<Order>) -> Result<PolyFile, FileError> {
        let (plain, mut notes) = (decode::plain(text), Notes::default());
        let body =
            self.contents(&plain, order, &mut notes).map_err(|error| error.placed(text, &plain))?;
        Ok(self.file(body, notes, &plain))
    }

    /// As [`read_file`](Self::read_file), for what was typed on a command line. There, with no `order`, a line that is
    /// an expression and has no square brackets around it is read as one, as `1 3/4` and `2 -3` are.
    ///
    /// # Errors
    /// As for [`read_file`](Self::read_file).
    #[cfg(any(feature = "files", not(feature = "minimal")))]
    pub fn read_argument(&self, text: &str, order: Option<Order>) -> Result<PolyFile, FileError> {
        let as_file = self.read_file(text, order);
        let plain = decode::plain(text);
        let needs_order = as_file.as_ref().is_err_and(FileError::needs_order);
        let is_list = order.is_some() || needs_order && plain.contains(['[', '{']);
        if as_file.is_ok() || is_list || plain.trim().contains('\n') {
            return as_file;
        }
        let mut notes = Notes::default();
        match self.parser.parse(&plain) {
            Ok(_) if needs_order => {
                notes.add("this is read as one number: a list of coefficients needs an order")
            }
            Err(_) if !plain.trim().is_empty() => return as_file,
            _ => {}
        }
        Ok(self.file(Body::Expression(plain.to_string()), notes, &plain))
    }

    fn file(&self, body: Body, notes: Notes, text: &str) -> PolyFile {
        let mut warnings = notes.finish(text);
        if let Body::Expression(text) | Body::Rewritten(text) = &body {
            warnings.extend(doubts(text));
            if !text.contains('*')
                && text.split(|c: char| !c.is_alphabetic()).any(|word| word == "im")
                && !text.contains("im(")
            {
                warnings.push("`im` is Julia's imaginary unit, unless m stands elsewhere; for a product, write i*m".into());
            }
            let has_word = text.split(|c: char| !c.is_ascii_alphabetic()).any(|run| run.len() > 3);
            let parsed = (has_word || text.contains(['I', 'j']))
                .then(|| self.parser.parse(text).ok())
                .flatten();
            warnings.extend(parsed.as_ref().and_then(|expr| expression::spelled_word(text, expr)));
            warnings.extend(parsed.and_then(|expr| self.foreign_unit(&expr)).map(|unit| {
                format!("`{unit}` is the imaginary unit where one variable is needed, and elsewhere a variable; `i` is always the unit")
            }));
        }
        PolyFile { reader: self.clone(), body, warnings }
    }

    fn contents(
        &self,
        text: &str,
        order: Option<Order>,
        notes: &mut Notes,
    ) -> Result<Body, FileError> {
        if text.len() >= LONG_BYTES {
            expression::check_size(text, &self.limits)?;
        }
        if pol::is_present(text) {
            if order == Some(Order::Descending) {
                notes.add("a .pol file has its own order, so the one given is not used");
            }
            return pol::read(text, self.takes_measurements(), &self.limits, notes);
        }
        let (is_ascii, text) = (text.is_ascii(), markup::without_markup(text)?);
        // Overwritten markup keeps the length of the text, but not the places of its longer characters.
        let has_moved = !is_ascii && matches!(text, Cow::Owned(_));
        let text = frame::without_remarks(&text, notes);
        if text.trim().is_empty() {
            return Err(FileError::new("the file is empty"));
        }
        let (whole, most) = (Cell::whole(&text), list::most_cells(self));
        let flat =
            match expression::trendline(whole, notes).or_else(|| raised::stacked(whole, notes)) {
                None => raised::flattened(whole)?,
                flat => flat,
            };
        if flat.is_none() {
            let grid = match printed::read(whole, most, notes)? {
                None => list::delimited(frame::list(&text), order.is_some(), most, notes)?,
                grid => grid,
            };
            if let Some(grid) = grid {
                return list::read(grid, order, self, notes);
            }
        }
        expression::check_size(&text, &self.limits)?;
        expression::check_code_page(&text)?;
        let body = match flat {
            Some(flat) => Body::Rewritten(
                self.unframed(&flat, notes)
                    .map_err(|error| FileError::new(error.message()))?
                    .into(),
            ),
            None => {
                let text = self.unframed(&text, notes)?;
                expression::check(&text, order.is_some(), notes)?;
                if order.is_some() {
                    self.check_not_list(&text)?;
                }
                if has_moved { Body::Rewritten(text.into()) } else { Body::Expression(text.into()) }
            }
        };
        if order.is_some() {
            notes.add("this is read as an expression, so the order is not used");
        }
        Ok(body)
    }

    /// Refuses `[1/2 sqrt(2) pi]` and `[1:5]`, which are one number each to the grammar.
    fn check_not_list(&self, text: &str) -> Result<(), FileError> {
        let body = Cell::whole(text).trimmed();
        let inside = body.text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let is_constant =
            |expr: Expr| expr.names().all(|(name, _)| !self.is_variable(name) || name.is("j"));
        match inside.is_some_and(|inside| !numeral::is_coefficient(inside.trim()))
            && self.parser.parse(text).is_ok_and(is_constant)
        {
            true => Err(body.fault(
                "it is not clear where the entries of this list end: write out each, with commas between them",
            )),
            false => Ok(()),
        }
    }

    fn unframed<'a>(&self, text: &'a str, notes: &mut Notes) -> Result<Cow<'a, str>, FileError> {
        frame::expression(text, &|name| self.knows(name), notes)
    }

    /// An expression without any label or wrapper, in which each position is what it was.
    pub(crate) fn without_frame<'a>(&self, text: &'a str) -> Result<Cow<'a, str>, Error> {
        if !text.contains(['=', 'P', 'q']) {
            return Ok(text.into());
        }
        self.unframed(text, &mut Notes::default()).map_err(|error| {
            Error::new(error.kind(), error.message()).at(error.position().unwrap_or(0))
        })
    }

    fn takes_measurements(&self) -> bool {
        self.decimals != Some(Decimals::AsTyped)
    }
}

impl Body {
    fn of_terms(mut terms: Vec<(u64, Number)>, has_decimals: bool) -> Self {
        terms.sort_unstable_by_key(|(power, _)| *power);
        Self::Powers { terms, has_decimals }
    }
}

impl PolyFile {
    /// What was odd about the file, though it could be read.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The expression, if the file holds one. The errors of [`read`](Self::read) and
    /// [`enclose`](Self::enclose) have their positions in it. Comments and labels are blanked and not removed, so these
    /// are positions in the [decoded](decode) text too, unless it [was rewritten](Self::is_rewritten).
    pub fn expression(&self) -> Option<&str> {
        match &self.body {
            Body::Expression(text) | Body::Rewritten(text) => Some(text),
            _ => None,
        }
    }

    /// Whether the [expression](Self::expression) was made from a text of another shape, such as a print on two lines.
    pub fn is_rewritten(&self) -> bool {
        matches!(self.body, Body::Rewritten(_))
    }

    /// Whether this is a sum or has brackets, but has no variable, as `1000(1+i)^3 - 1331` and `[1] + [2]*3`. Where
    /// roots are wanted, something else was meant.
    pub fn lacks_variable(&self) -> bool {
        let Body::Expression(text) = &self.body else { return false };
        let is_compound = |part: &Expr| {
            matches!(part.node(), Node::Sum(_) | Node::Group(..) | Node::Relation(..))
        };
        // Most texts show their variable at a glance.
        !text.contains('z')
            && (!text.contains('x') || text.contains("exp") || text.contains("max"))
            && self.reader.parser.parse(text).is_ok_and(|expr| {
                expr.descendants().any(is_compound)
                    && !expr.names().any(|(name, _)| self.reader.is_variable(name))
            })
    }

    /// The polynomial, as [`Reader::read`] gives it.
    ///
    /// # Errors
    /// If the expression is no polynomial in one variable, or `T` cannot hold a coefficient.
    pub fn read<T: Tower>(&self) -> Result<Reading<T>, Error> {
        let (poly, has_decimals) = match &self.body {
            Body::Expression(text) | Body::Rewritten(text) => return self.reader.read(text),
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
            Body::Expression(text) | Body::Rewritten(text) => self.reader.enclose(text),
            Body::Powers { terms, .. } => Enclosure::of_terms(
                terms.iter().map(|(power, c)| (*power, c)),
                "x",
                &self.reader.limits,
            ),
            Body::Chebyshev { series, .. } => series.enclosure(&self.reader.limits),
        }
    }
}
