//! A polynomial in one variable or several, and the choice of a variable in it.

use numtower::certify::Refinable;
use numtower::{Number, Sci};
use poly::multi::MultiPoly;
use poly::{RationalFunction, Reader, SparsePoly};

use crate::failure::{Failure, Outcome};

/// A message lists at most so many variables.
const MOST_NAMED: usize = 12;

/// A polynomial in any number of variables, or a quotient in one.
pub enum Operand {
    One(SparsePoly<Number>),
    Several(MultiPoly<Number>),
    /// Its denominator is not constant.
    Quotient(RationalFunction<Number>),
}

impl Operand {
    pub fn constant(value: Number) -> Self {
        Self::One(SparsePoly::sparse([(0, value)]))
    }

    pub fn into_several(self) -> Outcome<MultiPoly<Number>> {
        match self {
            Self::One(p) => Ok(MultiPoly::from_poly(&p)?),
            Self::Several(p) => Ok(p),
            Self::Quotient(_) => {
                Err(Failure::input("a polynomial is needed here, and not a quotient"))
            }
        }
    }

    pub fn into_quotient(self) -> Outcome<RationalFunction<Number>> {
        Ok(match self {
            Self::One(p) => (&p).try_into()?,
            Self::Several(p) => (&p.to_poly()?).try_into()?,
            Self::Quotient(f) => f,
        })
    }

    /// The variable that `--by` names, or else the only one.
    pub fn variable(&self, by: Option<&str>, reader: &Reader) -> Outcome<String> {
        match (by, self) {
            (Some(by), _) => variable_named(by, reader).map_err(|failure| failure.within("--by")),
            (None, Self::One(p)) => Ok(p.variable().into()),
            (None, Self::Quotient(f)) => Ok(f.variable().into()),
            (None, Self::Several(p)) => match p.variables()[..] {
                [] => Ok("x".into()),
                [only] => Ok(only.into()),
                ref names => Err(Failure::input(format_args!(
                    "choose a variable with --by: there are {}{}",
                    names[..names.len().min(MOST_NAMED)].join(", "),
                    if names.len() > MOST_NAMED { ", ..." } else { "" }
                ))),
            },
        }
    }
}

impl From<RationalFunction<Number>> for Operand {
    fn from(f: RationalFunction<Number>) -> Self {
        if f.denominator().is_constant() {
            Self::One(f.numerator().clone())
        } else {
            Self::Quotient(f)
        }
    }
}

impl Refinable for Operand {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        match self {
            Self::One(p) => [p.parts(digits), p.center().parts(digits)].concat(),
            Self::Several(p) => p.parts(digits),
            Self::Quotient(f) => f.parts(digits),
        }
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        match self {
            Self::One(p) => *p = p.map(finished),
            Self::Several(p) => p.finish(finished),
            Self::Quotient(f) => f.finish(finished),
        }
    }
}

/// The name as polynomials spell it, which for `\theta` or `a_{1}` is not as it was typed.
pub fn variable_named(text: &str, reader: &Reader) -> Outcome<String> {
    match reader.read::<Number>(text).map(poly::Reading::into_poly) {
        Ok(p) if p.to_string() == p.variable() => Ok(p.variable().into()),
        _ => Err(Failure::input(format_args!("`{text:.40}` is not a variable"))),
    }
}
