//! Polynomials in several variables.
//!
//! ```
//! use numtower::Int;
//! use poly::multi::MultiPoly;
//!
//! let [a, b] = MultiPoly::<Int>::variables_named(["a", "b"]);
//! let p = (2 * &a + 4 * &b) * (3 * &a * b.pow(2) - 5);
//! assert_eq!(p.to_string(), "6a^2b^2 + 12ab^3 - 10a - 20b");
//! assert_eq!(p.derivative("b").to_string(), "12a^2b + 36ab^2 - 20");
//! assert_eq!(p.eval([("a", 1), ("b", 2)])?, 70);
//! # Ok::<(), poly::Error>(())
//! ```

mod arithmetic;
mod calculus;
mod convert;
mod monomial;
mod operators;
mod power;
mod print;
mod product;
mod read;
mod resultant;
#[cfg(feature = "serde")]
mod serialization;
mod shape;
mod substitute;
mod term_list;

use std::collections::BTreeSet;

use numtower::Num;

pub use monomial::Monomial;
use monomial::Variable;
pub use read::MultiReading;
pub(crate) use read::Several;

/// A polynomial in any number of named variables, with coefficients of type `T`.
///
/// Only terms that are not zero are stored, so costs depend on their number and not on the degree.
/// Like terms are always merged. Terms come by falling total degree, then alphabetically.
///
/// ```
/// use numtower::Rat;
/// use poly::multi::{Monomial, MultiPoly};
///
/// let xy = Monomial::new([("x", 1), ("y", 1)])?;
/// let p = MultiPoly::new([(xy.clone(), Rat::from(1)), (xy, Rat::new(1, 2))]) + 1;
/// assert_eq!(p.to_string(), "(3/2)xy + 1");
/// assert_eq!((p.degree(), p.degree_in("y")), (Some(2), Some(1)));
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Operators
/// `+`, `-` and `*` take another polynomial or a number, and `/` a number. Coefficient types
/// promote. `*` panics if a total degree would pass 2⁶³ − 1, and `/` on division by zero: see
/// [`checked_mul`](Self::checked_mul) and [`checked_div`](Self::checked_div).
///
/// The type is itself a [`Num`], so it can be the coefficient or the argument of a
/// [`Poly`](crate::Poly).
///
/// # Limits
/// Text, `checked_mul`, `checked_pow` and substitution estimate the work and the result first, and refuse what is past
/// the limits. There is no division by a polynomial, gcd or factoring in several variables.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MultiPoly<T> {
    /// The monomials fall strictly, and no coefficient is zero.
    terms: Vec<(Monomial, T)>,
}

impl<T: Num> MultiPoly<T> {
    /// The sum of these terms, in any order.
    pub fn new(terms: impl IntoIterator<Item = (Monomial, T)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        // The sort finds runs that are in order already, so adding two polynomials is a merge.
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms.dedup_by(|next, kept| {
            let alike = next.0 == kept.0;
            if alike {
                kept.1 += &next.1;
            }
            alike
        });
        Self::ordered(terms)
    }

    /// The zero polynomial.
    pub fn zero() -> Self {
        Self::default()
    }

    /// A constant.
    pub fn constant(value: T) -> Self {
        Self::ordered(vec![(Monomial::default(), value)])
    }

    /// The variable of this name. Any text is a name, but only those that a [`Reader`](crate::Reader)
    /// knows are read back.
    pub fn variable(name: &str) -> Self {
        Self::ordered(vec![(Monomial::power(Variable::new(name), 1), T::one())])
    }

    /// A [`variable`](Self::variable) for each name.
    pub fn variables_named<const N: usize>(names: [&str; N]) -> [Self; N] {
        names.map(Self::variable)
    }

    /// The terms that are not zero, by falling total degree and then alphabetically.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, &T)> + ExactSizeIterator {
        self.terms.iter().map(|(monomial, c)| (monomial, c))
    }

    /// Gives up the terms, in the order of [`terms`](Self::terms).
    pub fn into_terms(self) -> impl DoubleEndedIterator<Item = (Monomial, T)> + ExactSizeIterator {
        self.terms.into_iter()
    }

    /// The coefficient of a monomial.
    pub fn coefficient(&self, monomial: &Monomial) -> T {
        let place = self.terms.binary_search_by(|(own, _)| monomial.cmp(own));
        place.map_or_else(|_| T::zero(), |place| self.terms[place].1.clone())
    }

    /// The names of the variables that occur, alphabetically.
    pub fn variables(&self) -> Vec<&str> {
        let powers = self.terms.iter().flat_map(|(monomial, _)| monomial.powers());
        let variables: BTreeSet<_> = powers.map(|(variable, _)| variable).collect();
        variables.into_iter().map(Variable::name).collect()
    }

    /// The total degree, or `None` for the zero polynomial.
    pub fn degree(&self) -> Option<u64> {
        self.terms.first().map(|(monomial, _)| monomial.degree())
    }

    /// The degree in one variable, or `None` for the zero polynomial.
    pub fn degree_in(&self, variable: &str) -> Option<u64> {
        self.terms.iter().map(|(monomial, _)| monomial.exponent(variable)).max()
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The value, if no variable occurs.
    pub fn to_constant(&self) -> Option<T> {
        (self.degree().unwrap_or(0) == 0).then(|| self.coefficient(&Monomial::default()))
    }

    /// Takes terms whose monomials fall strictly.
    fn ordered(mut terms: Vec<(Monomial, T)>) -> Self {
        terms.retain(|(_, c)| !c.is_zero());
        Self { terms }
    }
}

impl<T> Default for MultiPoly<T> {
    /// The zero polynomial.
    fn default() -> Self {
        Self { terms: Vec::new() }
    }
}

impl<T: Num> FromIterator<(Monomial, T)> for MultiPoly<T> {
    fn from_iter<I: IntoIterator<Item = (Monomial, T)>>(terms: I) -> Self {
        Self::new(terms)
    }
}
