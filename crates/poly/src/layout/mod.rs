//! A polynomial as it is written: terms, signs, brackets and exponents, as data.
//!
//! Every choice about signs, unit coefficients and brackets is made here, once. Text and LaTeX
//! only spell the result out.

mod coefficient;
mod spacing;
mod style;
mod text;

use numtower::{Num, One, Rat};

pub use coefficient::{Brackets, Coefficient, decimal};
pub use style::Style;
pub(crate) use text::with_exponents;

/// Terms in the order in which they are written. There is at least one: zero is the term `0`.
#[derive(Clone, Debug, PartialEq)]
pub struct Sum {
    terms: Vec<Term>,
}

/// A sign, a coefficient and factors. A coefficient of exactly 1 before a factor is left out.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    sign: Option<Sign>,
    coefficient: Option<Coefficient>,
    brackets: Brackets,
    factors: Vec<Factor>,
}

/// The sign before a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// `+`
    Plus,
    /// `-`
    Minus,
}

/// A base and its exponent.
#[derive(Clone, Debug, PartialEq)]
pub struct Factor {
    base: Base,
    exponent: u64,
    is_inverted: bool,
    is_apart: bool,
}

/// What is raised to a power.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Base {
    /// A variable, by its name.
    Variable(String),
    /// A sum in round brackets, such as `(x - 2)`.
    Group(Sum),
    /// An element of a basis, such as `T_3(x)`, `L_2^(1/2)(x)` or `B_1^3(x)`.
    #[non_exhaustive]
    Element {
        /// The symbol of the basis.
        symbol: String,
        /// The subscript.
        index: u64,
        /// The superscript, with its brackets if it has any.
        parameter: Option<Sum>,
        /// What stands in the round brackets after them.
        argument: Sum,
    },
    /// Sums in one pair of round brackets, such as the `(1,2)` of `P_3^(1,2)(x)`.
    List(Vec<Sum>),
    /// A numerator over a denominator.
    Fraction(Sum, Sum),
}

impl Sum {
    /// Lays out coefficients with their factors. They come highest first, whatever the style.
    pub(crate) fn new<'a, T: Num>(
        terms: impl IntoIterator<Item = (&'a T, Vec<Factor>)>,
        style: &Style,
    ) -> Self {
        let mut terms: Vec<_> =
            terms.into_iter().map(|(c, factors)| Term::new(c, factors, style)).collect();
        if terms.is_empty() {
            terms.push(Term::new(&numtower::Int::ZERO, Vec::new(), style));
        }
        if style.ascending {
            terms.reverse();
        }
        if !style.plus {
            terms[0].sign.take_if(|sign| *sign == Sign::Plus);
            if let [alone] = &mut terms[..]
                && alone.factors.is_empty()
                && alone.sign.is_none()
            {
                alone.brackets = Brackets::Never;
            }
        }
        Self { terms }
    }

    /// The terms.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub(crate) fn constant<T: Num>(value: &T, style: &Style) -> Self {
        Self::new([(value, Vec::new())], &style.inner())
    }

    /// slope·variable + intercept.
    pub(crate) fn linear<T: Num>(slope: &T, intercept: &T, variable: &str, style: &Style) -> Self {
        let terms = [(slope, vec![Factor::variable(variable, 1)]), (intercept, Vec::new())];
        Self::new(terms.into_iter().filter(|(c, _)| !c.is_zero()), &style.inner())
    }

    /// The superscript of a basis with these parameters, if there are any.
    pub(crate) fn parameters(values: &[Rat], style: &Style) -> Option<Self> {
        let mut sums: Vec<_> = values.iter().map(|value| Self::constant(value, style)).collect();
        let base = if sums.len() > 1 { Base::List(sums) } else { Base::Group(sums.pop()?) };
        Some(Self::new([(&Rat::one(), vec![Factor::new(base, 1)])], &Style::new()))
    }

    /// One fraction. The sign of a numerator of one term goes before it.
    pub(crate) fn over(mut self, denominator: Self) -> Self {
        let mut sign = None;
        if let [alone] = &mut self.terms[..] {
            sign = alone.sign.take();
        }
        let factors = vec![Factor::new(Base::Fraction(self, denominator), 1)];
        Self { terms: vec![Term { sign, coefficient: None, brackets: Brackets::Never, factors }] }
    }

    /// The terms of all the parts, in their order. There is at least one part.
    pub(crate) fn joined(parts: impl IntoIterator<Item = Self>, style: &Style) -> Self {
        let mut terms: Vec<_> = parts.into_iter().flat_map(|part| part.terms).collect();
        terms.iter_mut().for_each(|term| term.sign = term.sign.or(Some(Sign::Plus)));
        terms[0].sign.take_if(|sign| *sign == Sign::Plus && !style.plus);
        Self { terms }
    }
}

impl Term {
    fn new<T: Num>(value: &T, mut factors: Vec<Factor>, style: &Style) -> Self {
        if factors.len() > 1 {
            spacing::part_words(&mut factors);
        }
        let (sign, coefficient) = Coefficient::split(value, style);
        let coefficient = Some(coefficient).filter(|c| factors.is_empty() || !c.is_unit());
        let brackets =
            coefficient.as_ref().map_or(Brackets::Never, |c| c.brackets(!factors.is_empty()));
        Self { sign: Some(sign), coefficient, brackets, factors }
    }

    /// The sign. Only a first term can be without one.
    pub fn sign(&self) -> Option<Sign> {
        self.sign
    }

    /// The coefficient, without the sign.
    pub fn coefficient(&self) -> Option<&Coefficient> {
        self.coefficient.as_ref()
    }

    /// Where the coefficient needs brackets.
    pub fn brackets(&self) -> Brackets {
        self.brackets
    }

    /// What follows the coefficient.
    pub fn factors(&self) -> &[Factor] {
        &self.factors
    }
}

impl Factor {
    fn new(base: Base, exponent: u64) -> Self {
        Self { base, exponent, is_inverted: false, is_apart: false }
    }

    pub(crate) fn variable(name: &str, exponent: u64) -> Self {
        Self::new(Base::Variable(name.into()), exponent)
    }

    /// The reciprocal, written with a negative exponent.
    pub(crate) fn inverted(self) -> Self {
        Self { is_inverted: true, ..self }
    }

    pub(crate) fn group(sum: Sum, exponent: u64) -> Self {
        Self::new(Base::Group(sum), exponent)
    }

    /// A power of variable − center.
    pub(crate) fn centered<T: Num>(
        variable: &str,
        center: &T,
        exponent: u64,
        style: &Style,
    ) -> Self {
        if center.is_zero() {
            return Self::variable(variable, exponent);
        }
        Self::group(Sum::linear(&T::one(), &-center.clone(), variable, style), exponent)
    }

    pub(crate) fn element(symbol: &str, index: u64, parameter: Option<Sum>, argument: Sum) -> Self {
        Self::new(Base::Element { symbol: symbol.into(), index, parameter, argument }, 1)
    }

    /// What is raised.
    pub fn base(&self) -> &Base {
        &self.base
    }

    /// Whether a space must part this from the factor before it, lest their letters spell a word
    /// such as `ln`.
    pub fn is_apart(&self) -> bool {
        self.is_apart
    }

    /// The size of the exponent. An exponent of 1 is not written.
    pub fn exponent(&self) -> u64 {
        self.exponent
    }

    /// Whether the exponent is negative, as it can be only in a rational function.
    pub fn is_inverted(&self) -> bool {
        self.is_inverted
    }
}
