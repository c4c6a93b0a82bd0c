use std::cmp::Ordering;
use std::sync::Arc;

use crate::Error;
use crate::exponent::{add_exponents, mul_exponents};

/// A name. Names sort alphabetically whatever their case, and `a_2` comes before `a_10`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Variable(Arc<str>);

impl Variable {
    pub fn new(name: &str) -> Self {
        Self(name.into())
    }

    pub fn name(&self) -> &str {
        &self.0
    }
}

impl Ord for Variable {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        let [a, b] = [self, other].map(|v| v.0.split_at(v.0.find('_').unwrap_or(v.0.len())));
        let [left, right] = [a.0, b.0].map(|stem| stem.bytes().map(|b| b.to_ascii_lowercase()));
        left.cmp(right).then_with(|| (a.0, a.1.len(), a.1).cmp(&(b.0, b.1.len(), b.1)))
    }
}

impl PartialOrd for Variable {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A product of powers of variables, such as a²b. The default is 1.
///
/// The greater of two has the higher total degree or, failing that, the higher power of the first
/// variable in which they differ.
///
/// ```
/// use poly::multi::Monomial;
///
/// let m = Monomial::new([("b", 1), ("a", 2)])?;
/// assert_eq!((m.to_string(), m.degree(), m.exponent("a")), ("a^2b".into(), 3, 2));
/// assert!(m > Monomial::new([("a", 1), ("b", 2)])?);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Monomial {
    /// It is checked against the limit, and so bounds every exponent.
    degree: u64,
    /// The variables rise strictly, and no exponent is zero.
    powers: Box<[(Variable, u64)]>,
}

impl Monomial {
    /// The product of these powers, each a name and an exponent, in any order.
    ///
    /// # Errors
    /// If the total degree passes 2⁶³ − 1.
    pub fn new<'a>(powers: impl IntoIterator<Item = (&'a str, u64)>) -> Result<Self, Error> {
        Self::merged(powers.into_iter().map(|(name, k)| (Variable::new(name), k)).collect())
    }

    /// The sum of the exponents.
    pub fn degree(&self) -> u64 {
        self.degree
    }

    /// The exponent of a variable: 0 if it does not occur.
    pub fn exponent(&self, variable: &str) -> u64 {
        self.factors().find(|(name, _)| *name == variable).map_or(0, |(_, k)| k)
    }

    /// The name and exponent of each variable that occurs, alphabetically.
    pub fn factors(&self) -> impl Iterator<Item = (&str, u64)> {
        self.powers.iter().map(|(variable, k)| (variable.name(), *k))
    }

    pub(super) fn powers(&self) -> &[(Variable, u64)] {
        &self.powers
    }

    pub(super) fn power(variable: Variable, exponent: u64) -> Self {
        Self::ordered(vec![(variable, exponent)])
    }

    /// Takes variables that rise strictly, with a total degree that is known to be within the limit.
    pub(super) fn ordered(mut powers: Vec<(Variable, u64)>) -> Self {
        powers.retain(|(_, k)| *k > 0);
        Self { degree: powers.iter().map(|(_, k)| k).sum(), powers: powers.into() }
    }

    pub(super) fn merged(mut powers: Vec<(Variable, u64)>) -> Result<Self, Error> {
        powers.iter().try_fold(0, |degree, (_, k)| add_exponents(degree, *k))?;
        powers.sort_by(|a, b| a.0.cmp(&b.0));
        powers.dedup_by(|next, kept| {
            let alike = next.0 == kept.0;
            kept.1 += if alike { next.1 } else { 0 };
            alike
        });
        Ok(Self::ordered(powers))
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self, Error> {
        Self::merged([self.powers(), other.powers()].concat())
    }

    pub(super) fn pow(&self, exponent: u64) -> Result<Self, Error> {
        mul_exponents(self.degree, exponent)?;
        Ok(Self::ordered(self.powers.iter().map(|(v, k)| (v.clone(), k * exponent)).collect()))
    }

    /// The same monomial with the exponent of each variable changed to one that is no higher.
    pub(super) fn lowered(&self, mut exponent: impl FnMut(&str, u64) -> u64) -> Self {
        let powers = self.powers.iter().map(|(v, k)| (v.clone(), exponent(v.name(), *k)));
        Self::ordered(powers.collect())
    }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        // With equal degrees, neither list of powers can be a proper beginning of the other.
        self.degree.cmp(&other.degree).then_with(|| {
            let mut pairs = self.powers.iter().zip(&other.powers);
            let differing = pairs.find(|(a, b)| a != b);
            differing.map_or(Ordering::Equal, |(a, b)| b.0.cmp(&a.0).then(a.1.cmp(&b.1)))
        })
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
