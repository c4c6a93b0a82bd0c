//! MPSolve's `.pol` files.
//!
//! The whole file is checked and sized first, so that a fault or a limit is reported before any long number is built.
//! A second pass then builds them, so that nothing is held but the result.

mod header;
mod secular;
mod words;

use std::collections::HashSet;

use numtower::{Limits, Number, Rat, Zero};

use super::FileError;
use super::error::{line_at, quote};
use super::notes::Notes;
use super::numeral::{Decimal, check_total};
use crate::basis::Chebyshev;
use crate::{Error, Poly};
pub(super) use header::is_present;
use header::{Form, Header};
use words::{Word, Words};

/// One real number, as it is written.
#[derive(Clone, Copy)]
struct Real<'a> {
    numerator: Decimal<'a>,
    denominator: Option<Decimal<'a>>,
}

struct Term<'a> {
    index: u64,
    re: Real<'a>,
    im: Option<Real<'a>>,
}

/// One pass over the numbers after the header.
struct Pass<'a, 'b> {
    text: &'a str,
    words: Words<'a>,
    header: &'a Header,
    limits: &'a Limits,
    take: &'b mut dyn FnMut(Term<'a>),
    count: u64,
    digits: f64,
    warnings: Vec<String>,
}

/// With `measured`, a file that states an input precision gives measurements.
pub(super) fn read(
    text: &str,
    measured: bool,
    limits: &Limits,
    notes: &mut Notes,
) -> Result<super::Body, FileError> {
    let mut words = Words::new(text);
    let header = header::read(&mut words, notes)?;
    limits
        .check_precision(header.precision as f64)
        .map_err(|e| FileError::about(header.precision_position, e))?;
    if header.is_sparse && header.form == Form::Secular {
        return Err(FileError::at(words.end(), "a secular equation cannot be sparse"));
    } else if !header.is_sparse || header.form == Form::Chebyshev {
        limits
            .check_dense_degree(header.degree as f64)
            .map_err(|e| FileError::about(header.degree_position, e))?;
    }
    let pass = |take: &mut dyn FnMut(Term<'_>)| {
        let (words, header, warnings) = (words.clone(), &header, Vec::new());
        let take = &mut |term| take(term);
        let mut body = Pass { text, words, header, limits, take, count: 0, digits: 0.0, warnings };
        if header.is_sparse { body.sparse() } else { body.dense() }?;
        Ok::<_, FileError>((body.warnings, body.digits))
    };

    let (mut filled, mut has_fractions, mut has_decimals) = (0, false, false);
    let (warnings, digits) = pass(&mut |term| {
        filled += usize::from(term.parts().any(|part| !part.numerator.is_zero()));
        has_fractions |= term.parts().any(|part| part.denominator.is_some());
        has_decimals |= term.parts().any(|part| part.numerator.has_point());
    })?;
    warnings.iter().for_each(|warning| notes.add(warning));
    let precision = Some(header.precision).filter(|&digits| measured && digits > 0);
    if let Some(digits) = precision.filter(|_| has_fractions) {
        notes.add(format_args!(
            "fractions are taken as exact, though the input precision is {digits}"
        ));
    }
    if header.form == Form::Secular {
        // Each coefficient of the polynomial is about as long as all the numbers together.
        check_total(digits * header.degree as f64, limits)
            .map_err(|e| FileError::about(header.degree_position, e))?;
        let mut numbers = Vec::new();
        pass(&mut |term| numbers.push(term.value(precision)))?;
        return Ok(super::Body::Rewritten(secular::numerator(&numbers, notes)));
    }

    let mut terms = Vec::with_capacity(filled);
    pass(&mut |term| {
        terms.extend(Some((term.index, term.value(precision))).filter(|(_, c)| !c.is_zero()));
    })?;
    if !terms.iter().any(|(index, _)| *index == header.degree) {
        notes.add(format_args!("the coefficient of the stated degree {} is zero", header.degree));
    }
    if header.form == Form::Chebyshev {
        let series =
            Poly::from_terms(Chebyshev, terms).map_err(|error| FileError::about(0, error))?;
        return Ok(super::Body::Chebyshev { series, has_decimals });
    }
    Ok(super::Body::of_terms(terms, has_decimals))
}

impl<'a> Pass<'a, '_> {
    fn dense(&mut self) -> Result<(), FileError> {
        let degree = self.header.degree;
        let needed = if self.header.form == Form::Secular {
            degree.saturating_mul(2)
        } else {
            degree.saturating_add(1)
        };
        for index in 0..needed {
            if !self.term(index)? {
                let hint =
                    if self.header.is_real { "" } else { ", each a real and an imaginary part" };
                return Err(self
                    .cut_short(format_args!("degree {degree} needs {needed} coefficients{hint}")));
            }
        }
        if let Some(extra) = self.words.next() {
            let line = line_at(self.text, extra.start);
            self.warnings.push(format!(
                "line {line}: the file goes on past its stated degree {degree}; the rest is ignored"
            ));
        }
        Ok(())
    }

    fn sparse(&mut self) -> Result<(), FileError> {
        let degree = self.header.degree;
        let mut seen = HashSet::new();
        while let Some(word) = self.words.next() {
            let index = header::count(word, "the power of a term")?;
            if index > degree {
                return Err(FileError::at(
                    word.start,
                    format_args!("power {index} is past the stated degree {degree}"),
                ));
            } else if let Err(error) = check_term_count(self.count + 1, self.limits) {
                return Err(FileError::about(word.start, error));
            } else if !seen.insert(index) {
                return Err(FileError::at(
                    word.start,
                    format_args!("power {index} has a term already"),
                ));
            } else if !self.term(index)? {
                return Err(self.cut_short(format_args!(
                    "the coefficients lack all or part of that of power {index}"
                )));
            }
        }
        let found = self.count;
        match self.header.term_count {
            Some(stated) if found < stated => {
                Err(self.cut_short(format_args!("it states {stated} coefficients")))
            }
            None if !seen.contains(&degree) => Err(self.cut_short(format_args!(
                "the coefficients lack that of the stated degree {degree}"
            ))),
            Some(stated) if found > stated => {
                self.warnings
                    .push(format!("the file states {stated} terms but has {found}; all are used"));
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn cut_short(&self, need: std::fmt::Arguments) -> FileError {
        FileError::at(
            self.words.end(),
            format_args!("the file is cut short: {need}, and it ends after {}", self.count),
        )
    }

    /// Takes one coefficient, or says that the file ends before it does.
    fn term(&mut self, index: u64) -> Result<bool, FileError> {
        let Some(re) = self.real()? else { return Ok(false) };
        let im = if self.header.is_real { None } else { self.real()? };
        let is_whole = self.header.is_real || im.is_some();
        if is_whole {
            self.count += 1;
            (self.take)(Term { index, re, im });
        }
        Ok(is_whole)
    }

    fn real(&mut self) -> Result<Option<Real<'a>>, FileError> {
        let Some(word) = self.words.next() else { return Ok(None) };
        let (above, below) = match word.text.split_once('/') {
            Some((above, below)) => (
                Word { text: above, ..word },
                Word { text: below, start: word.start + above.len() + 1 },
            ),
            None if self.header.has_pairs => match self.words.next() {
                Some(below) => (word, below),
                None => return Ok(None),
            },
            None => return Ok(Some(Real { numerator: self.decimal(word)?, denominator: None })),
        };
        let (numerator, denominator) = (self.decimal(above)?, self.decimal(below)?);
        if denominator.is_zero() {
            return Err(FileError::at(below.start, "this denominator is zero"));
        }
        Ok(Some(Real { numerator, denominator: Some(denominator) }))
    }

    fn decimal(&mut self, word: Word<'a>) -> Result<Decimal<'a>, FileError> {
        let Some(decimal) = Decimal::parse(word.text) else {
            let hint = if word.text.contains(',') {
                ": decimals take a point, and spaces separate"
            } else {
                ""
            };
            return Err(FileError::at(
                word.start,
                format_args!("{} is not a number{hint}", quote(word.text)),
            ));
        };
        let placed = |error| FileError::about(word.start, error);
        self.digits +=
            decimal.checked_size(self.limits).map_err(placed)? + self.header.precision as f64;
        check_total(self.digits, self.limits).map_err(placed)?;
        Ok(decimal)
    }
}

/// A sparse file may have as many terms as the largest dense one.
fn check_term_count(count: u64, limits: &Limits) -> Result<(), Error> {
    let most = limits.dense_degree().saturating_add(1);
    if count <= most {
        return Ok(());
    }
    Err(Error::limit(format!("the file is past the limit of {most} terms")))
}

impl Term<'_> {
    fn parts(&self) -> impl Iterator<Item = &Real<'_>> {
        std::iter::once(&self.re).chain(&self.im)
    }

    fn value(&self, precision: Option<u64>) -> Number {
        let re = self.re.value(precision);
        match self.im.map(|im| im.value(precision)) {
            Some(im) if !im.is_zero() => Number::complex(re, im),
            _ => re,
        }
    }
}

impl Real<'_> {
    fn value(&self, precision: Option<u64>) -> Number {
        match (self.denominator, precision) {
            (None, None) => self.numerator.exact(),
            (None, Some(digits)) => self.numerator.with_precision(digits),
            (Some(denominator), _) => match (self.numerator.exact(), denominator.exact()) {
                (Number::Int(above), Number::Int(below)) => {
                    Number::from(Rat::new(above, below)).simplify()
                }
                (above, below) => (above / below).simplify(),
            },
        }
    }
}
