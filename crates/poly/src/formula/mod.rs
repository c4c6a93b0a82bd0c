//! A polynomial whose constants can be computed again, to more digits.

mod product;
mod quotient;
mod refinable;

use std::str::FromStr;
use std::sync::Arc;

use numtower::certify::{Certified, Refinable, Refinement};
use numtower::expr::{Evaluator, Expr, Literal, Node};
use numtower::{Context, Num, Number, Tower};

pub(crate) use product::enclose_all;

use crate::{Enclosure, Error, Poly, Power, Reader, Reading, SparsePoly, Storage};

/// A polynomial that keeps its text, so that constants such as π get as many digits as a result needs.
///
/// Every digit of a result is one of the polynomial itself, and not of a rounded copy. Typed products
/// and powers are used as they stand. No precision can show that `x^2 - 2sqrt(2)x + 2` has a double
/// root, so a result says where such a question is undecided.
///
/// ```
/// use poly::Formula;
///
/// let p: Formula = "(x^2 - pi)^3".parse()?;
/// let root = &p.roots(30)?[1];
/// assert_eq!((root.to_string(), root.multiplicity()), ("1.77245385090551602729816748334".into(), 3));
/// assert_eq!(p.eval("sqrt(pi + 10^-30)", 5)?.to_string(), "1.0000E-90");
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Formula {
    body: Body,
    reader: Reader,
    pub(crate) context: Context,
    pub(crate) has_constants: bool,
    is_measured: bool,
    has_decimals: bool,
}

#[derive(Clone, Debug)]
enum Body {
    Text(Arc<str>),
    Coefficients(Arc<Reading<Number>>),
    Side(quotient::Side),
}

impl Reader {
    /// Keeps the text as a [`Formula`], to be read under this reader's settings.
    ///
    /// # Errors
    /// If the text is no expression. Other faults show when the formula is used.
    pub fn formula(&self, text: &str) -> Result<Formula, Error> {
        let decimals = self.decimals.unwrap_or_default();
        let expr = self.expression(text, decimals)?;
        let is_whole = |exponent: &Expr| {
            let is_sign = |part: &&Expr| matches!(part.node(), Node::Negation(_) | Node::Group(..));
            let size = exponent.descendants().find(|part| !is_sign(part));
            size.is_some_and(|size| product::whole(size, &self.limits).is_some())
        };
        let has_constants = expr.descendants().any(|part| match part.node() {
            Node::Call(..) => true,
            Node::Name(name) => name.is("pi") || name.is("e"),
            Node::Power(_, exponent) => !is_whole(exponent),
            _ => false,
        });
        let is_measured = Evaluator::new().decimals(decimals).is_measured(&expr)
            || expr.names().filter_map(|(name, _)| self.bound(name)).any(has_radius);
        let (reader, context) = (self.clone(), Context::new().with_limits(self.limits));
        let has_decimals = expr.literals().any(Literal::is_plain_decimal);
        Ok(Formula {
            body: Body::Text(text.into()),
            reader,
            context,
            has_constants,
            is_measured,
            has_decimals,
        })
    }
}

fn has_radius(p: &SparsePoly<Number>) -> bool {
    !(p.center().is_exact() && p.terms().all(|(_, c)| c.is_exact()))
}

impl Formula {
    /// Sets the limits, threads and progress callback of all that is computed from it.
    #[must_use]
    pub fn context(self, context: Context) -> Self {
        Self { reader: self.reader.limits(*context.limits()), context, ..self }
    }

    /// Whether it has a function, a named constant or a root, and so may have an irrational coefficient.
    pub fn has_constants(&self) -> bool {
        self.has_constants
    }

    /// Whether it holds a measurement. Counts and kinds are then those at the stored values.
    pub fn is_measured(&self) -> bool {
        self.is_measured
    }

    /// As [`Reading::has_decimals`].
    pub fn has_decimals(&self) -> bool {
        self.has_decimals
    }

    /// The reader, which gives the constants their present digits.
    pub fn reader(&self) -> &Reader {
        &self.reader
    }

    /// The polynomial about the center that it was written with, at the [`reader`](Self::reader)'s digits.
    ///
    /// # Errors
    /// As [`Reader::read`].
    pub fn read(&self) -> Result<Reading<Number>, Error> {
        match &self.body {
            Body::Text(text) => self.reader.read(text),
            Body::Coefficients(reading) => Ok(Reading::clone(reading)),
            Body::Side(side) => {
                Ok(Reading { poly: side.read(&self.reader)?, has_decimals: self.has_decimals })
            }
        }
    }

    /// The polynomial as exact midpoints and radii, with constants of so many digits.
    ///
    /// # Errors
    /// As [`Reader::enclose`].
    pub fn enclose(&self, digits: u64) -> Result<Enclosure, Error> {
        match &self.body {
            Body::Text(text) => self.at(digits).reader.enclose(text),
            Body::Coefficients(reading) => reading.poly.enclosure(self.context.limits()),
            Body::Side(side) => {
                Enclosure::new(side.read(&self.at(digits).reader)?, self.context.limits())
            }
        }
    }

    /// The coefficients in powers of the variable, to `digits` digits.
    ///
    /// # Errors
    /// If it is no polynomial in one variable, or a limit is passed.
    pub fn expand(&self, digits: u64) -> Result<Certified<SparsePoly<Number>>, Error> {
        self.refine(&[], digits, |p| p.read()?.poly.into_basis(&Power::default(), &p.reader.limits))
    }

    /// The value at the constant expression `x`, to `digits` digits.
    ///
    /// # Errors
    /// As [`expand`](Self::expand), or if `x` is not a number.
    pub fn eval(&self, x: &str, digits: u64) -> Result<Certified<Number>, Error> {
        self.refine(&[x], digits, |p| match p.reader.read::<Number>(x)?.poly {
            x if x.is_constant() => {
                p.read()?.poly.limited_value(&x.coefficient(0), &p.reader.limits)
            }
            _ => Err(Error::undefined("a value is taken at a number, which has no variable")),
        })
    }

    /// Any other result to `digits` digits. `compute` gets this formula at ever more digits, and reads
    /// the `others`, which are further operands, with its [`reader`](Self::reader).
    ///
    /// ```
    /// let p: poly::Formula = "x^3 - pi x".parse()?;
    /// let slope = p.refine(&[], 5, |p| Ok::<_, poly::Error>(p.read()?.poly().derivative()))?;
    /// assert_eq!(slope.to_string(), "3x^2 - 3.1416");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`Refinement::until`].
    pub fn refine<T: Refinable, E: From<numtower::Error> + Into<numtower::Error>>(
        &self,
        others: &[&str],
        digits: u64,
        mut compute: impl FnMut(&Self) -> Result<T, E>,
    ) -> Result<Certified<T>, E> {
        let others: Vec<_> =
            others.iter().filter_map(|text| self.reader.formula(text).ok()).collect();
        let all = || others.iter().chain([self]);
        let (has_constants, is_measured) =
            (all().any(|p| p.has_constants), all().any(|p| p.is_measured));
        let operands = if has_constants { all().map(Self::term_count).sum() } else { 0 };
        let refinement = Refinement::new(digits, &self.context).operands(operands);
        match (has_constants, is_measured) {
            (_, false) => refinement.run(|working| compute(&self.at(working))),
            (false, true) => {
                self.context.limits().check_precision(digits as f64)?;
                compute(&self.at(digits)).map(Certified::from)
            }
            (true, true) => refinement.run_measured(|working, is_stored| {
                compute(&if is_stored { self.at(working).stored() } else { self.at(working) })
            }),
        }
    }

    /// The terms that are not exact, which make a round dear.
    fn term_count(&self) -> usize {
        let Body::Text(text) = &self.body else { return 0 };
        let (reader, is_inexact) = (self.at(1).reader, |c: &&Number| !c.is_exact());
        let one =
            reader.read(text).map(|p| p.poly.terms().map(|term| term.1).filter(is_inexact).count());
        one.or_else(|_| reader.read_multi::<Number>(text).map(|p| p.poly().terms().count()))
            .or_else(|_| reader.read_rational::<Number>(text).map(|f| f.coefficients().count()))
            .unwrap_or(0)
    }

    /// The same formula, whose constants get so many digits.
    pub(crate) fn at(&self, working: u64) -> Self {
        let limits = *self.context.working_at(working).limits();
        Self { reader: self.reader.clone().digits(working).limits(limits), ..self.clone() }
    }

    /// The same text, read as `other` is.
    pub(crate) fn like(&self, other: &Self) -> Self {
        Self { body: self.body.clone(), ..other.clone() }
    }

    /// The same formula with each measurement at its stored value, so that only constants have radii.
    pub(crate) fn stored(mut self) -> Self {
        self.reader.drops_radii = true;
        self
    }
}

/// Decimals are exactly as typed. [`Reader::formula`] can take them as measurements.
impl FromStr for Formula {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Reader::new().measured(false).formula(text)
    }
}

impl From<Reading<Number>> for Formula {
    fn from(reading: Reading<Number>) -> Self {
        let (is_measured, has_decimals) = (has_radius(&reading.poly), reading.has_decimals);
        let body = Body::Coefficients(reading.into());
        Self {
            body,
            reader: Reader::new(),
            context: Context::new(),
            has_constants: false,
            is_measured,
            has_decimals,
        }
    }
}

/// A polynomial with no text, which can then be given a [`context`](Formula::context).
impl<T: Tower, S: Storage<T>> From<&Poly<T, Power<T>, S>> for Formula {
    fn from(p: &Poly<T, Power<T>, S>) -> Self {
        Reading { poly: p.to_sparse().map(|c| c.clone().into()), has_decimals: false }.into()
    }
}
