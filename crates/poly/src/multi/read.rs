//! Polynomials in several variables from text.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::str::FromStr;

use numtower::expr::{Decimals, Function};
use numtower::{Limits, Number, One, Operator, Tower, Zero};

use super::{Monomial, MultiPoly, Variable};
use crate::exponent::add_exponents;
use crate::read::{Algebra, coefficient, functions};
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
        let mut algebra = Several::new(self.limits);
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
pub(crate) enum Draft {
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

    pub fn into_poly(self) -> Result<MultiPoly<Number>, Error> {
        Ok(MultiPoly { terms: self.into_sum()?.into_iter().rev().collect() })
    }
}

pub(crate) struct Several {
    limits: Limits,
    /// So that all uses of a name share its text.
    variables: HashMap<String, Variable>,
}

impl Several {
    pub fn new(limits: Limits) -> Self {
        Self { limits, variables: HashMap::new() }
    }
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

    fn call(&self, function: Function, arguments: Vec<Draft>) -> Result<Draft, Error> {
        let mut arguments =
            arguments.into_iter().map(Draft::into_poly).collect::<Result<Vec<_>, _>>()?;
        let named = functions::names_variable(function, arguments.len()).then(|| arguments.pop());
        let named = named.flatten().map(|x| lone_variable(&x, function)).transpose()?;
        let mut variables: BTreeSet<&str> = arguments.iter().flat_map(|p| p.variables()).collect();
        variables.extend(named.as_deref());
        let value = match (&Vec::from_iter(variables)[..], &named) {
            ([_, _, ..], Some(x)) => arguments[0].eliminate(arguments.get(1), x, &self.limits)?,
            ([x, y, ..], None) => {
                let advice = match function {
                    Function::Resultant | Function::Discriminant => "name one as a last argument",
                    _ => "it takes only one",
                };
                return Err(Error::undefined(format!(
                    "`{function}` has both the variables {x} and {y}: {advice}"
                )));
            }
            (only, _) => {
                let lone =
                    arguments.iter().map(MultiPoly::to_poly).collect::<Result<Vec<_>, _>>()?;
                let lone = lone.into_iter().map(|p| p.with_variable(only.first().unwrap_or(&"x")));
                MultiPoly::from_poly(&functions::apply(function, lone.collect(), &self.limits)?)?
            }
        };
        Ok(Draft::of(value))
    }
}

fn lone_variable(p: &MultiPoly<Number>, function: Function) -> Result<String, Error> {
    match p.variables()[..] {
        [name] if *p == MultiPoly::variable(name) => Ok(name.into()),
        _ => Err(Error::undefined(format!("the last argument of `{function}` must be a variable"))),
    }
}
