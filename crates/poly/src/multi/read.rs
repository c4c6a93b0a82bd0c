//! Polynomials in several variables from text.

use std::collections::{BTreeMap, HashMap};
use std::str::FromStr;

use numtower::expr::Decimals;
use numtower::{Limits, Number, One, Operator, Tower, Zero};

use super::{Monomial, MultiPoly, Variable};
use crate::exponent::add_exponents;
use crate::read::{Algebra, coefficient};
use crate::{Error, Poly, Power, Reader, Sparse};

/// A polynomial in several variables that was read, and how it was written.
#[derive(Clone, Debug)]
pub struct MultiReading<T> {
    poly: MultiPoly<T>,
    has_decimals: bool,
}

impl<T> MultiReading<T> {
    /// The polynomial.
    pub fn poly(&self) -> &MultiPoly<T> {
        &self.poly
    }

    /// Gives up the polynomial.
    pub fn into_poly(self) -> MultiPoly<T> {
        self.poly
    }

    /// Whether the text had a plain decimal, so that an answer may want decimals too.
    pub fn has_decimals(&self) -> bool {
        self.has_decimals
    }
}

impl Reader {
    /// Reads a polynomial in any number of variables. `i`, `e` and `pi` are constants.
    ///
    /// # Errors
    /// If the text is not such a polynomial, is past the limits, or has a coefficient that `T`
    /// cannot hold.
    pub fn read_multi<T: Tower>(&self, text: &str) -> Result<MultiReading<T>, Error> {
        let measured = self.decimals.unwrap_or(T::DECIMALS) == Decimals::Measured;
        let mut algebra = Several { limits: self.limits, variables: HashMap::new() };
        let (value, has_decimals) = self.clone().measured(measured).evaluate(text, &mut algebra)?;
        Ok(MultiReading { poly: value.into_poly()?.try_map(coefficient)?, has_decimals })
    }
}

impl<T: Tower> FromStr for MultiPoly<T> {
    type Err = Error;

    /// Reads any expression in any number of variables.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::multi::MultiPoly;
    /// let p: MultiPoly<Int> = "ab + 3a^2b + 4ab + 2a^2b + 4".parse()?;
    /// assert_eq!(p.to_string(), "5a^2b + 5ab + 4");
    /// # Ok::<(), poly::Error>(())
    /// ```
    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Reader::new().read_multi(text)?.poly)
    }
}

/// A polynomial in a form that takes one more factor or term at the cost of that alone.
enum Draft {
    /// The powers are in any order. The coefficient may be zero.
    Term { powers: Vec<(Variable, u64)>, degree: u64, coefficient: Number },
    /// No coefficient is zero.
    Sum(BTreeMap<Monomial, Number>),
}

impl Draft {
    fn of(p: MultiPoly<Number>) -> Self {
        match <[_; 1]>::try_from(p.terms) {
            Ok([(monomial, coefficient)]) => Self::Term {
                powers: monomial.powers().to_vec(),
                degree: monomial.degree(),
                coefficient,
            },
            Err(terms) => Self::Sum(terms.into_iter().rev().collect()),
        }
    }

    fn into_sum(self) -> Result<BTreeMap<Monomial, Number>, Error> {
        Ok(match self {
            Self::Term { coefficient, .. } if coefficient.is_zero() => BTreeMap::new(),
            Self::Term { powers, coefficient, .. } => {
                [(Monomial::merged(powers)?, coefficient)].into()
            }
            Self::Sum(terms) => terms,
        })
    }

    fn into_poly(self) -> Result<MultiPoly<Number>, Error> {
        Ok(MultiPoly { terms: self.into_sum()?.into_iter().rev().collect() })
    }
}

struct Several {
    limits: Limits,
    /// So that all uses of a name share its text.
    variables: HashMap<String, Variable>,
}

impl Algebra for Several {
    type Constant = Number;
    type Value = Draft;

    fn constant(&self, coefficient: Number) -> Result<Draft, Error> {
        Ok(Draft::Term { powers: Vec::new(), degree: 0, coefficient })
    }

    fn variable(&mut self, name: &str) -> Result<Draft, Error> {
        let variable = self.variables.entry(name.into()).or_insert_with(|| Variable::new(name));
        Ok(Draft::Term {
            powers: vec![(variable.clone(), 1)],
            degree: 1,
            coefficient: Number::one(),
        })
    }

    fn as_constant(&self, value: &Draft) -> Option<Number> {
        match value {
            Draft::Term { degree, coefficient, .. } => {
                (*degree == 0 || coefficient.is_zero()).then(|| coefficient.clone())
            }
            Draft::Sum(terms) => match terms.last_key_value() {
                None => Some(Number::zero()),
                Some((monomial, c)) => (monomial.degree() == 0).then(|| c.clone()),
            },
        }
    }

    fn coefficients<'a>(&self, value: &'a Draft) -> impl Iterator<Item = &'a Number> {
        let (one, many) = match value {
            Draft::Term { coefficient, .. } => (Some(coefficient).filter(|c| !c.is_zero()), None),
            Draft::Sum(terms) => (None, Some(terms.values())),
        };
        one.into_iter().chain(many.into_iter().flatten())
    }

    fn update(&self, value: &mut Draft, mut change: impl FnMut(&mut Number)) {
        match value {
            Draft::Term { coefficient, .. } => change(coefficient),
            Draft::Sum(terms) => terms.retain(|_, c| {
                change(c);
                !c.is_zero()
            }),
        }
    }

    fn add(&self, sum: Draft, term: Draft) -> Result<Draft, Error> {
        let (mut long, mut short) = (sum.into_sum()?, term.into_sum()?);
        if long.len() < short.len() {
            std::mem::swap(&mut long, &mut short);
        }
        for (monomial, c) in short {
            let total = match long.remove(&monomial) {
                Some(earlier) => earlier.apply(Operator::Add, &c, &self.limits)?,
                None => c,
            };
            long.extend((!total.is_zero()).then_some((monomial, total)));
        }
        Ok(Draft::Sum(long))
    }

    fn multiply(&self, a: Draft, b: Draft) -> Result<Draft, Error> {
        match (a, b) {
            (
                Draft::Term { mut powers, degree, coefficient },
                Draft::Term { powers: more, degree: extra, coefficient: factor },
            ) => {
                powers.extend(more);
                let coefficient = coefficient.apply(Operator::Multiply, &factor, &self.limits)?;
                Ok(Draft::Term { powers, degree: add_exponents(degree, extra)?, coefficient })
            }
            (a, b) => a.into_poly()?.limited_product(&b.into_poly()?, &self.limits).map(Draft::of),
        }
    }

    fn power(&self, base: Draft, exponent: u64) -> Result<Draft, Error> {
        base.into_poly()?.limited_power(exponent, &self.limits).map(Draft::of)
    }

    fn substitute(&self, powers: &Sparse<Number>, x: Draft) -> Result<Draft, Error> {
        let outer = MultiPoly::from_poly(&Poly::assemble(Power::default(), powers.clone()))?;
        outer.limited_substitution(&[("x", x.into_poly()?)].into(), &self.limits).map(Draft::of)
    }
}
