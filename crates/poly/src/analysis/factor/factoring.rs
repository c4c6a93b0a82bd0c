//! A polynomial as a product, and how that is written.

use std::cmp::Ordering;
use std::fmt;

use numtower::{Num, Number, Rat, Tower};

use crate::layout::{Factor, Style, Sum};
use crate::{Error, Poly};

/// A constant times powers of polynomials.
///
/// A power of the variable comes first. The other factors go by degree, then by coefficients from the highest.
///
/// ```
/// # use {numtower::Int, poly::Poly};
/// let p: Poly<Int> = "-2x^4 + 4x^3 - 2x^2".parse()?;
/// let factoring = p.factor()?;
/// assert_eq!(factoring.to_string(), "-2x^2(x - 1)^2");
/// assert_eq!(*factoring.constant(), -2);
/// assert_eq!(factoring.expand()?.to_string(), p.to_string());
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Factoring<T> {
    constant: T,
    factors: Vec<(Poly<T>, u64)>,
}

impl<T: Tower> Factoring<T> {
    pub(super) fn new(constant: T, factors: Vec<(Poly<T>, u64)>, variable: &str) -> Self {
        let key = |p: &Poly<T>| {
            let parts = p.coefficients().iter().rev().map(|c| c.clone().into().into_parts());
            (!is_variable(p), p.degree(), parts.map(|z| (z.re, z.im)).collect::<Vec<_>>())
        };
        let mut keyed: Vec<_> =
            factors.into_iter().map(|(p, m)| (key(&p), (p.with_variable(variable), m))).collect();
        keyed.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal));
        let mut factors: Vec<_> = keyed.into_iter().map(|(_, factor)| factor).collect();
        // The typed factors of a formula may have an exact one in common.
        factors.dedup_by(|(p, count), (kept, total)| {
            let is_same =
                p == kept && p.coefficients().iter().chain(kept.coefficients()).all(T::is_exact);
            *total = total.saturating_add(if is_same { *count } else { 0 });
            is_same
        });
        Self { constant, factors }
    }
}

impl Factoring<Rat> {
    pub(super) fn into_numbers(self) -> Factoring<Number> {
        let number = |c: &Rat| Number::from(c.clone()).simplify();
        let factors = self.factors.iter().map(|(p, multiplicity)| (p.map(number), *multiplicity));
        Factoring { constant: number(&self.constant), factors: factors.collect() }
    }
}

impl<T: Num> Factoring<T> {
    /// The constant in front.
    pub fn constant(&self) -> &T {
        &self.constant
    }

    /// Each distinct factor with its multiplicity. A constant polynomial has none.
    pub fn factors(&self) -> &[(Poly<T>, u64)] {
        &self.factors
    }

    /// Multiplies the factors out.
    ///
    /// # Errors
    /// If the product is past the limits.
    pub fn expand(&self) -> Result<Poly<T>, Error> {
        let constant = Poly::constant(self.constant.clone());
        self.factors
            .iter()
            .try_fold(constant, |product, (p, m)| p.checked_pow(*m)?.checked_mul(product))
    }

    /// The product as it is written in `style`: one term, or a lone factor without its brackets.
    pub fn layout(&self, style: &Style) -> Sum {
        let is_plain_one = self.constant.is_one() && self.constant.to_string() == "1";
        if let ([(alone, 1)], true) = (&self.factors[..], is_plain_one) {
            return alone.layout(style);
        }
        let factor = |(p, multiplicity): &(Poly<T>, u64)| match is_variable(p) {
            true => Factor::variable(style.name_for(p.variable()), *multiplicity),
            false => Factor::group(p.layout(&style.clone().plus(false)), *multiplicity),
        };
        Sum::new([(&self.constant, self.factors.iter().map(factor).collect())], style)
    }
}

fn is_variable<T: Num>(p: &Poly<T>) -> bool {
    matches!(p.coefficients(), [constant, slope] if constant.is_zero() && slope.is_one())
}

impl<T: Num> PartialEq for Factoring<T> {
    fn eq(&self, other: &Self) -> bool {
        self.constant == other.constant && self.factors == other.factors
    }
}

/// As `-2x(x - 1)^2(x^2 + 1)`, which reads back as the polynomial.
impl<T: Num> fmt::Display for Factoring<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.layout(&Style::for_formatter(f)).fmt(f)
    }
}

crate::layout::with_exponents!([T: Num] Factoring<T>);

#[cfg(feature = "serde")]
mod serialization {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use super::{Factoring, Num};
    use crate::serialization::Stored;

    #[derive(Serialize, Deserialize)]
    #[serde(rename = "Factoring", deny_unknown_fields)]
    struct Form<C, F> {
        constant: C,
        factors: F,
    }

    /// The constant, and each factor with its multiplicity.
    impl<T: Num + Serialize> Serialize for Factoring<T> {
        fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
            Form { constant: Stored(&self.constant), factors: &self.factors }.serialize(serializer)
        }
    }

    impl<'de, T: Num + Deserialize<'de>> Deserialize<'de> for Factoring<T> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let Form { constant: Stored(constant), factors } = Form::deserialize(deserializer)?;
            Ok(Self { constant, factors })
        }
    }
}
