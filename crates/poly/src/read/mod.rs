//! Polynomials from text.

mod algebra;
mod center;
mod element;
mod forecast;
pub(crate) mod functions;
mod machine;
mod numerals;
mod plan;
mod powers;
mod quotients;
mod rational;
mod series;

use std::str::FromStr;

use numtower::expr::{Decimals, Expr, Literal, Name, Node, Parser, Relation};
use numtower::{ErrorKind, Limits, Num, Number, Sci, Tower, Zero};

pub(crate) use algebra::{Algebra, Constant};
use machine::Machine;
use plan::Planner;

use crate::coefficient::Ball;
use crate::coefficient::{cast, is_rational, is_type};
use crate::storage::Cells;
use crate::{Basis, Enclosure, Error, Poly, Power, Sparse, SparsePoly, Storage, files, size};

/// Reads polynomials from text, with more control than [`str::parse`] gives.
///
/// ```
/// use numtower::Number;
/// use poly::{Reader, Style};
///
/// let reading = Reader::new().measured(false).read::<Number>("(x + 0.5)(x - 2)")?;
/// let style = Style::new().decimals(reading.has_decimals());
/// assert_eq!(reading.poly().layout(&style).to_string(), "x^2 - 1.5x - 1");
/// # Ok::<(), poly::Error>(())
/// ```
///
/// An `f64` polynomial is expanded exactly and rounded once. Irrational constants get 32 digits unless you
/// [say otherwise](Self::digits); a [`Formula`](crate::Formula) computes them as far as each answer needs.
#[derive(Clone, Debug)]
#[must_use]
pub struct Reader {
    pub(crate) parser: Parser,
    pub(crate) limits: Limits,
    pub(crate) digits: u64,
    /// Whether a measurement is taken at its stored value, exactly.
    pub(crate) drops_radii: bool,
    pub(crate) decimals: Option<Decimals>,
    allows_several: bool,
    variables: Vec<String>,
    bindings: Vec<(String, SparsePoly<Number>)>,
}

/// A polynomial that was read, and how it was written.
#[derive(Clone, Debug)]
pub struct Reading<T> {
    pub(crate) poly: SparsePoly<T>,
    pub(crate) has_decimals: bool,
}

impl<T> Reading<T> {
    /// The polynomial, about the center that it was written with.
    pub fn poly(&self) -> &SparsePoly<T> {
        &self.poly
    }

    /// Gives up the polynomial.
    pub fn into_poly(self) -> SparsePoly<T> {
        self.poly
    }

    /// Whether the text had a plain decimal, so that an answer may want decimals too.
    pub fn has_decimals(&self) -> bool {
        self.has_decimals
    }
}

impl Default for Reader {
    fn default() -> Self {
        Self::new()
    }
}

impl Reader {
    /// A reader with the default limits and 32 digits.
    pub fn new() -> Self {
        Self {
            parser: Parser::new().spell_greek(),
            limits: Limits::new(),
            digits: Sci::DEFAULT_DIGITS,
            drops_radii: false,
            decimals: None,
            allows_several: false,
            variables: Vec::new(),
            bindings: Vec::new(),
        }
    }

    /// Sets the limits past which text is refused.
    pub fn limits(self, limits: Limits) -> Self {
        Self { parser: self.parser.limits(limits), limits, ..self }
    }

    /// Sets whether a plain decimal is a measurement, or exactly what was typed. By default it is a
    /// measurement where the coefficient type has a radius.
    pub fn measured(self, measured: bool) -> Self {
        Self {
            decimals: Some(if measured { Decimals::Measured } else { Decimals::AsTyped }),
            ..self
        }
    }

    /// Sets the digits of an irrational constant, such as `pi` or `sqrt(2)`.
    pub fn digits(self, digits: u64) -> Self {
        Self { digits: digits.max(1), ..self }
    }

    /// Declares a variable whose name would otherwise be read as a product of letters, or as a
    /// constant such as `e`.
    pub fn declare(mut self, name: &str) -> Self {
        self.variables.push(name.into());
        Self { parser: self.parser.declare(name), ..self }
    }

    /// Keeps `I` and `j` as variables, as [`read_multi`](Self::read_multi) does. Otherwise either is the imaginary unit
    /// beside one other variable. This is for a caller that takes several variables if there is more than one.
    pub fn allow_several(self) -> Self {
        Self { allows_several: true, ..self }
    }

    /// Gives a name to a polynomial or a constant. With `p` a polynomial, `p(2)` is its value.
    pub fn bind<T: Tower, S: Storage<T>>(
        mut self,
        name: &str,
        value: Poly<T, Power<T>, S>,
    ) -> Self {
        let value = value.to_sparse().map(|c| c.clone().into());
        self.bindings.push((name.into(), value));
        self.declare(name)
    }

    /// Reads a polynomial of any type that [`str::parse`] can, under this reader's settings.
    ///
    /// ```
    /// use numtower::{Int, Limits};
    /// use poly::{Poly, Reader};
    ///
    /// let reader = Reader::new().limits(Limits::new().with_dense_degree(10));
    /// let p: Poly<Int> = reader.parse("x^10 - 1")?;
    /// assert_eq!(p.degree(), Some(10));
    /// let refused: Result<Poly<Int>, _> = reader.parse("x^11 - 1");
    /// assert_eq!(refused.unwrap_err().message(), "a dense degree of 11 is past the limit of 10");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`read`](Self::read), or if the polynomial does not fit the storage.
    pub fn parse<T: Tower, B: Basis<T> + Default, S: Storage<T>>(
        &self,
        text: &str,
    ) -> Result<Poly<T, B, S>, Error> {
        let p = match is_type::<B, Power<T>>() {
            true => cast(self.read::<T>(text)?.poly).expect("B is Power<T>"),
            false => self.read_in(text, B::default())?,
        };
        if !S::SPARSE {
            size::check_terms(p.cells().top().unwrap_or(0) as f64, &self.limits)?;
        }
        p.express(p.basis())
    }

    /// Reads a polynomial in one variable. Sparse input stays sparse.
    ///
    /// # Errors
    /// If the text is not such a polynomial, is past the limits, or has a coefficient that `T`
    /// cannot hold.
    pub fn read<T: Tower>(&self, text: &str) -> Result<Reading<T>, Error> {
        let decimals = self.decimals.unwrap_or(T::DECIMALS);
        let expr = self.expression(text, decimals)?;
        let numbers = center::read(self.planner(text), decimals, &expr)?;
        // Integer coefficients may have been written about a center that is a fraction.
        let poly = match numbers.try_map(coefficient) {
            Err(_) if !numbers.center().is_zero() => {
                numbers.into_basis(&Power::default(), &self.limits)?.try_map(coefficient)?
            }
            converted => converted?,
        };
        Ok(Reading { poly, has_decimals: has_decimals(&expr) })
    }

    /// Reads a polynomial in one variable into `basis`, whose own symbol the text may use.
    ///
    /// # Errors
    /// As for [`read`](Self::read).
    pub fn read_in<T: Tower, B: Basis<T>>(
        &self,
        text: &str,
        basis: B,
    ) -> Result<Poly<T, B, Sparse<T>>, Error> {
        if basis.as_powers().is_some() {
            return self.read::<T>(text)?.poly.into_basis(&basis, &self.limits);
        }
        let exact = basis.in_field(|c| Ok(c.clone().into()))?;
        let decimals = self.decimals.unwrap_or(T::DECIMALS);
        let reader = self.clone().declare(basis.letter());
        let (expr, symbol) = (reader.expression(text, decimals)?, Some(basis.letter()));
        let planner = Planner { symbol, ..reader.planner(text) };
        let numbers = series::read(planner, decimals, &expr, exact)?;
        let basis = basis.spanning(numbers.reach());
        let terms: Result<Vec<_>, Error> =
            numbers.terms().map(|(k, c)| Ok((k, coefficient(c)?))).collect();
        Ok(Poly::from_terms(basis, terms?)?.with_variable(numbers.variable()))
    }

    /// Reads a polynomial in one variable without rounding anything: the midpoints are those of the
    /// polynomial as typed, and the radii of its measurements carry over to them.
    ///
    /// ```
    /// use numtower::Rat;
    ///
    /// let p = poly::Reader::new().enclose("(x - 1/3)(x - 1.5)")?;
    /// assert_eq!(p.terms()[1].1.re, Rat::new(-11, 6));
    /// assert_eq!(p.radii(), [(0, Rat::new(1, 60)), (1, Rat::new(1, 20))]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text is not such a polynomial, or is past the limits.
    pub fn enclose(&self, text: &str) -> Result<Enclosure, Error> {
        let decimals = self.decimals.unwrap_or_default();
        let expr = self.expression(text, decimals)?;
        Enclosure::new(
            forecast::evaluate::<Ball>(self.planner(text), decimals, &expr, false)?,
            &self.limits,
        )
    }

    /// The value of the text in several variables, and whether it had a plain decimal. Decimals are
    /// measurements unless [`measured`](Self::measured) says otherwise.
    pub(crate) fn evaluate<A: Algebra>(
        &self,
        text: &str,
        algebra: &mut A,
    ) -> Result<(A::Value, bool), Error> {
        let decimals = self.decimals.unwrap_or_default();
        let mut reader = self.clone().allow_several();
        // Where no product has a sign, `mu` is likelier m times u, as it is printed.
        if !text.contains(['*', '\\']) {
            reader.parser = reader.parser.declare("u");
        }
        let expr = reader.expression(text, decimals)?;
        let planner = Planner { has_several: true, ..self.planner(text) };
        let value = Machine::new(planner, decimals, algebra).value(&expr, false)?;
        Ok((value, has_decimals(&expr)))
    }

    pub(crate) fn expression(&self, text: &str, decimals: Decimals) -> Result<Expr, Error> {
        self.limits.check_precision(self.digits as f64)?;
        let text = self.without_frame(text)?;
        let mut expr = self.parser.parse(&text)?;
        if !self.allows_several && text.contains(['I', 'j']) && self.foreign_unit(&expr).is_some() {
            expr = self.parser.parse(&files::with_unit_i(&text, &expr))?;
        }
        if let Node::Relation(relation, left, _) = expr.node()
            && *relation != Relation::Equal
        {
            return Err(Error::new(
                ErrorKind::Syntax,
                "a comparison is no polynomial, though an equation is",
            )
            .at(left.span().end));
        }
        let expr = expr.into_difference();
        numerals::check(&expr, decimals, &self.limits).map(|()| expr)
    }

    /// Whether the name was declared or bound.
    pub(crate) fn knows(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable == name)
    }

    /// The `I` or `j` that stands for the imaginary unit, where one variable is needed.
    pub(crate) fn foreign_unit(&self, expr: &Expr) -> Option<&'static str> {
        files::foreign_unit(expr, &|name| self.is_variable(name))
            .filter(|unit| !self.knows(unit) && !self.knows("i"))
    }

    fn planner<'a>(&'a self, text: &'a str) -> Planner<'a> {
        Planner {
            reader: self,
            text,
            symbol: None,
            balances: false,
            has_several: false,
            has_quotients: false,
        }
    }

    /// Whether two neighbouring factors of `text` are a name and its argument.
    pub(crate) fn applies(&self, text: &str, first: &Expr, second: &Expr) -> bool {
        self.planner(text).application(first, second).is_some()
    }

    pub(crate) fn is_variable(&self, name: &Name) -> bool {
        self.planner("").is_variable(name)
    }

    pub(crate) fn bound(&self, name: &Name) -> Option<&SparsePoly<Number>> {
        self.bindings.iter().rev().find(|(bound, _)| name.is(bound)).map(|(_, value)| value)
    }
}

fn has_decimals(expr: &Expr) -> bool {
    expr.literals().any(Literal::is_plain_decimal)
}

/// A number as a `T`, unless a rounded value would pass for an exact one or a float overflows.
pub(crate) fn coefficient<T: Tower>(number: &Number) -> Result<T, Error> {
    let refuse = |message: &str| Err(Error::new(ErrorKind::Conversion, message));
    let value = T::from_number(number.clone().simplify())?;
    if is_rational(&value) && !number.is_exact() {
        refuse("a coefficient is not exact")
    } else if !is_rational(&value) && value.is_exact() && !value.sub_ref(&value).may_be_zero() {
        refuse("a coefficient is too large for a float")
    } else {
        Ok(value)
    }
}

impl<T: Tower, B: Basis<T> + Default, S: Storage<T>> FromStr for Poly<T, B, S> {
    type Err = Error;

    /// Reads any expression in one variable. One that is written about a center keeps it.
    ///
    /// ```
    /// # use numtower::Rat;
    /// # use poly::Poly;
    /// let p: Poly<Rat> = "3(x - 2)^2 + 1".parse()?;
    /// assert_eq!(*p.center(), 2);
    /// assert_eq!(p, "3x² − 12x + 13".parse()?);
    /// assert!(p.strict_eq(&"3u^2 + 1 ; 2".parse()?));
    /// # Ok::<(), poly::Error>(())
    /// ```
    fn from_str(text: &str) -> Result<Self, Error> {
        Reader::new().parse(text)
    }
}
