//! Tables of a formula or a recurrence, in any arithmetic, beside the true values.
//!
//! ```
//! use numtower::format::Format;
//! use numtower::tabulate::Tabulation;
//!
//! let table = Tabulation::new("a(n) = 1 - n*a(n-1)", "n", 1, 9)?.starts(["exp(-1)".parse()?]);
//! let rows = table.format(Format::rounding(6)?).digits(6).rows()?;
//! assert_eq!(rows[8].value().to_string(), "-0.0684800");
//! assert_eq!(rows[8].truth().unwrap().to_string(), "0.0916123");
//! # Ok::<(), numtower::Error>(())
//! ```

mod comparison;
mod recurrence;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use crate::certify::Certified;
use crate::expr::{Constant, Evaluator, Expr, Parser};
use crate::format::{Float, Format};
use crate::{Context, Error, ErrorKind, Number, Result, Stage};
pub use comparison::Comparison;
use comparison::true_value;
use recurrence::Recurrence;

/// About the memory that a row takes, besides its digits.
const ROW_BYTES: f64 = 1000.0;

/// A term of a recurrence stays a fraction while it has no more than this many bits for each working
/// digit. Fractions can double in length at each step.
const BITS_PER_DIGIT: u64 = 64;

/// A table of a sequence, before it is computed.
#[derive(Clone, Debug)]
#[must_use]
pub struct Tabulation {
    recurrence: Recurrence,
    first: i64,
    last: i64,
    starts: Vec<Constant>,
    truth: Option<Expr>,
    format: Option<Format>,
    digits: u64,
    context: Context,
}

impl Tabulation {
    /// The terms for `index` from `first` to `last`, counting down if `last` is lower. `text` is a
    /// formula in the index, or a recurrence such as `a(n) = a(n-1) + a(n-2)` or `x_{n+1} = cos(x_n)`.
    ///
    /// # Errors
    /// If the text cannot be read, has a measurement, or uses a term that comes later in the table.
    pub fn new(text: &str, index: &str, first: i64, last: i64) -> Result<Self> {
        let context = Context::new();
        let recurrence = Recurrence::read(text, index, context.limits())?;
        recurrence.expr.check_unmeasured()?;
        if recurrence.lags.iter().any(|lag| lag.signum() == first.cmp(&last) as i64) {
            return Err(Error::undefined(format!(
                "the recurrence uses a term that comes later in the table: let {index} run from {last} to {first}"
            )));
        }
        let (starts, truth, format) = (Vec::new(), None, None);
        Ok(Self { recurrence, first, last, starts, truth, format, digits: 16, context })
    }

    /// Sets the first rows of a recurrence.
    pub fn starts(self, starts: impl IntoIterator<Item = Constant>) -> Self {
        Self { starts: starts.into_iter().collect(), ..self }
    }

    /// Compares each row with this formula in the index, rather than with the row as computed
    /// without rounding. It is what the sequence approximates, such as a derivative.
    ///
    /// # Errors
    /// If the text cannot be read, or has a measurement.
    pub fn truth(self, text: &str) -> Result<Self> {
        let truth = Parser::new().declare(&self.recurrence.index).parse(text)?;
        truth.check_unmeasured()?;
        let is_known = |name: &str| [&self.recurrence.index, "pi", "e"].contains(&name);
        if let Some((name, span)) = truth.names().find(|(name, _)| !is_known(&name.to_string())) {
            return Err(name.unknown().at(span.start));
        }
        Ok(Self { truth: Some(truth), ..self })
    }

    /// Computes the rows in a format. Without one they are the true values.
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Sets the digits of true values that are not fractions: 16 by default.
    pub fn digits(self, digits: u64) -> Self {
        Self { digits: digits.max(1), ..self }
    }

    /// Sets the limits and the progress callback.
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
    }

    /// The name of the sequence, if the text gave it one.
    pub fn name(&self) -> Option<&str> {
        self.recurrence.name.as_deref()
    }

    /// The index of each row.
    pub fn indices(&self) -> impl Iterator<Item = i64> + use<> {
        let (first, step) = (self.first, if self.last < self.first { -1 } else { 1 });
        (0..=first.abs_diff(self.last)).map(move |row| first + step * row as i64)
    }

    /// The rows. One has no true value where that is undefined, or where nothing differs from it
    /// because neither a format nor a formula for the truth was set.
    ///
    /// # Errors
    /// If starts are missing, a row has no value, or a limit would be passed.
    pub fn rows(&self) -> Result<Certified<Vec<Comparison>>> {
        self.check()?;
        let floats = self.format.map(|format| self.rounded(format)).transpose()?;
        Comparison::refinement(self.digits, &self.context).run(|working| {
            let mut unrounded = Vec::new();
            if floats.is_none() || self.truth.is_none() {
                match self.unrounded(&mut unrounded, working) {
                    Err(error) if floats.is_none() || self.may_pass(&error, working) => {
                        return Err(error);
                    }
                    _ => {}
                }
            }
            let row = |(row, index): (usize, i64)| {
                let truth = match &self.truth {
                    Some(truth) => {
                        let names = [(self.recurrence.index.clone(), index.into())];
                        match true_value(truth, &names, working, &self.context) {
                            Err(error) if self.may_pass(&error, working) => return Err(error),
                            value => value.ok(),
                        }
                    }
                    None => unrounded.get(row).filter(|_| floats.is_some()).cloned(),
                };
                match &floats {
                    Some(floats) => Comparison::of_float(&floats[row], truth, working),
                    None => Comparison::new(unrounded[row].clone(), truth, working),
                }
            };
            self.indices().enumerate().map(row).collect()
        })
    }

    /// Whether a true value that failed is to be tried again or given up with the table, rather than
    /// left out.
    fn may_pass(&self, error: &Error, working: u64) -> bool {
        error.kind() == ErrorKind::Cancelled
            || error.kind() == ErrorKind::Undecided && working < 2 * self.digits + 5000
    }

    fn check(&self) -> Result<()> {
        let rows = self.first.abs_diff(self.last) as f64 + 1.0;
        self.context.limits().check_memory(rows * (ROW_BYTES + 2.0 * self.digits as f64))?;
        let order = self.recurrence.lags.iter().map(|lag| lag.unsigned_abs()).max().unwrap_or(0);
        let given = self.starts.len() as u64;
        Err(Error::undefined(match order {
            0 if given > 0 => "only a recurrence, as in a(n) = 2a(n-1), has starts".to_owned(),
            1 if given == 0 => {
                "the recurrence needs a start: the value of its first row".to_owned()
            }
            _ if given < order => format!("the recurrence needs {order} starts: its first rows"),
            _ if given as f64 > rows => "there are more starts than rows".to_owned(),
            _ => return Ok(()),
        }))
    }

    /// Reports progress, and gives the index's binding for a row.
    fn enter(&self, row: usize, index: i64) -> Result<(String, Number)> {
        self.context.report(Stage::Evaluating, row, self.first.abs_diff(self.last) as usize + 1)?;
        Ok((self.recurrence.index.clone(), Number::from(index) - self.recurrence.shift))
    }

    fn in_row(&self, index: i64, error: Error) -> Error {
        let message = format!("at {} = {index}, {}", self.recurrence.index, error.message());
        error.position().into_iter().fold(Error::new(error.kind(), message), Error::at)
    }

    fn rounded(&self, format: Format) -> Result<Vec<Float>> {
        let mut terms: Vec<Float> = Vec::new();
        for (row, index) in self.indices().enumerate() {
            let (name, value) = self.enter(row, index)?;
            let earlier = |name: &_| Some(terms[row - self.recurrence.lag(name)?].clone());
            let evaluator = Evaluator::new().context(self.context.clone()).bind(name, value);
            let term = match self.starts.get(row) {
                Some(start) => start.in_format(format),
                None => evaluator.trace_in_format(&self.recurrence.expr, format, earlier, |_| {}),
            };
            terms.push(
                term.and_then(|x| x.value().map(|_| x))
                    .map_err(|error| self.in_row(index, error))?,
            );
        }
        Ok(terms)
    }

    /// Adds the true terms to `terms`, as far as there are any.
    fn unrounded(&self, terms: &mut Vec<Number>, working: u64) -> Result<()> {
        let Recurrence { expr, lags, name, .. } = &self.recurrence;
        for (row, index) in self.indices().enumerate() {
            let mut names = vec![self.enter(row, index)?];
            let term = match self.starts.get(row) {
                Some(start) => start.value(working, &self.context),
                None => {
                    let stem = name.as_deref().unwrap_or_default();
                    names.extend(lags.iter().enumerate().map(|(slot, lag)| {
                        (format!("{stem}_{slot}"), terms[row - lag.unsigned_abs() as usize].clone())
                    }));
                    true_value(expr, &names, working, &self.context)
                }
            };
            terms.push(match term.map_err(|error| self.in_row(index, error))? {
                Number::Rat(x) if x.denom().bit_length() > BITS_PER_DIGIT * working => {
                    x.to_sci(working).into()
                }
                // The radius tells what is lost. The classroom rules would lose more.
                Number::Sci(x) if x.precision() > Some(0) => x.with_precision(working).into(),
                term => term,
            });
        }
        Ok(())
    }
}
