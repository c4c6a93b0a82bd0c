//! Descartes' rule of signs.

use std::cmp::Ordering;

use numtower::{Number, Ordered, Tower, Zero};

use crate::{Error, Poly, Power, Storage};

/// What Descartes' rule says of the real roots on each side of the center. See [`Poly::signs`].
#[derive(Clone, Debug, PartialEq)]
pub struct Descartes<T> {
    center: T,
    positive: SignChanges,
    negative: SignChanges,
}

/// The changes of sign along a row of coefficients, passing over zeros.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignChanges {
    between: Vec<(u64, u64)>,
}

impl<T> Descartes<T> {
    /// The center c of the powers whose coefficients were read.
    pub fn center(&self) -> &T {
        &self.center
    }

    /// The changes in p(c + u), which bound the roots above the center.
    pub fn positive(&self) -> &SignChanges {
        &self.positive
    }

    /// The changes in p(c − u), which bound the roots below the center.
    pub fn negative(&self) -> &SignChanges {
        &self.negative
    }
}

impl SignChanges {
    fn along(signs: &[(u64, bool)]) -> Self {
        let changes = signs.windows(2).filter(|pair| pair[0].1 != pair[1].1);
        Self { between: changes.map(|pair| (pair[0].0, pair[1].0)).collect() }
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.between.len()
    }

    /// The lower and the higher power of each, lowest first.
    pub fn between(&self) -> &[(u64, u64)] {
        &self.between
    }

    /// The numbers of roots, with multiplicity, that the rule allows: the count, less any even number.
    pub fn possible_roots(&self) -> impl Iterator<Item = usize> + use<> {
        (0..=self.count()).rev().step_by(2)
    }
}

impl<T: Tower, S: Storage<T>> Poly<T, Power<T>, S> {
    /// Descartes' rule of signs, about this polynomial's center.
    ///
    /// ```
    /// # use {numtower::Int, poly::Poly};
    /// let signs = "x^3 + x^2 - x - 1".parse::<Poly<Int>>()?.signs()?;
    /// assert_eq!(signs.positive().between(), [(1, 2)]);
    /// assert_eq!(signs.negative().possible_roots().collect::<Vec<_>>(), [2, 0]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is zero, a coefficient or the center is not real, or a radius leaves a sign open.
    pub fn signs(&self) -> Result<Descartes<T>, Error> {
        if self.is_zero() {
            return Err(Error::zero_polynomial());
        }
        real(self.center(), "center")?;
        let sign = |(power, c): (u64, &T)| match real(c, "coefficient")?
            .certain_cmp(&Number::zero())
        {
            Some(order) => Ok((power, order == Ordering::Less)),
            None => Err(Error::undecided(format!(
                "the coefficient {c} of power {power} has no certain sign: its radius reaches zero"
            ))),
        };
        let signs = self.terms().map(sign).collect::<Result<Vec<_>, Error>>()?;
        let mirrored: Vec<_> =
            signs.iter().map(|&(power, sign)| (power, sign != (power % 2 == 1))).collect();
        Ok(Descartes {
            center: self.center().clone(),
            positive: SignChanges::along(&signs),
            negative: SignChanges::along(&mirrored),
        })
    }
}

fn real<T: Tower>(value: &T, role: &str) -> Result<Number, Error> {
    let number: Number = value.clone().into();
    if number.is_real() && number.is_finite() {
        return Ok(number.into_parts().re);
    }
    Err(Error::undefined(format!(
        "the rule of signs needs real numbers, but the {role} {value} is not one"
    )))
}
