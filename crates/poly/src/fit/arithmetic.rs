//! The two ways in which the normal equations are solved: in fractions, and in long decimals with
//! proved radii.

use std::f64::consts::LOG2_10;

use numtower::{Field, Rat, Sci, Zero};

use super::column::length;
use crate::Error;
use crate::size::Budget;

pub(super) trait Arithmetic {
    type Value: Field;

    fn value(&self, exact: &Rat) -> Self::Value;

    /// a + b·c.
    fn add_product(
        &mut self,
        a: &Self::Value,
        b: &Self::Value,
        c: &Self::Value,
    ) -> Result<Self::Value, Error>;

    fn quotient(&mut self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value, Error>;

    /// Marks the end of one of `total` rounds of like work.
    fn end_round(&mut self, _total: usize) -> Result<(), Error> {
        Ok(())
    }

    fn product(&mut self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value, Error> {
        self.add_product(&Self::Value::zero(), a, b)
    }

    /// Σ aᵢ·bᵢ, as far as the shorter goes.
    fn dot(&mut self, a: &[Self::Value], b: &[Self::Value]) -> Result<Self::Value, Error> {
        a.iter().zip(b).try_fold(Self::Value::zero(), |sum, (a, b)| self.add_product(&sum, a, b))
    }

    /// Adds factor·row to the beginning of `sums`.
    fn add_multiple(
        &mut self,
        sums: &mut [Self::Value],
        factor: &Self::Value,
        row: &[Self::Value],
    ) -> Result<(), Error> {
        for (sum, entry) in sums.iter_mut().zip(row) {
            *sum = self.add_product(sum, factor, entry)?;
        }
        Ok(())
    }
}

/// Fractions, with a count of the work.
pub(super) struct Exact(pub Budget);

impl Arithmetic for Exact {
    type Value = Rat;

    fn value(&self, exact: &Rat) -> Rat {
        exact.clone()
    }

    fn add_product(&mut self, a: &Rat, b: &Rat, c: &Rat) -> Result<Rat, Error> {
        if b.is_zero() || c.is_zero() {
            return Ok(a.clone());
        }
        let (x, y) = (length(b), length(c));
        self.0.spend(Budget::fraction(x, y) + Budget::fraction(length(a), x.max(y)))?;
        Ok(a + b * c)
    }

    fn quotient(&mut self, a: &Rat, b: &Rat) -> Result<Rat, Error> {
        self.0.spend(Budget::fraction(length(a), length(b)))?;
        Ok(a.checked_div(b)?)
    }

    fn end_round(&mut self, total: usize) -> Result<(), Error> {
        self.0.end_round(total)
    }
}

/// Decimals of so many digits. Where that is too few, a division is undecided.
#[derive(Clone, Copy)]
pub(super) struct Rounded(pub u64);

impl Rounded {
    /// The cost of a product and a sum, each cut back by a division.
    pub fn cost(self) -> f64 {
        let bits = self.0 as f64 * LOG2_10;
        4.0 * Budget::product(bits, bits)
    }
}

impl Arithmetic for Rounded {
    type Value = Sci;

    fn value(&self, exact: &Rat) -> Sci {
        exact.to_sci(self.0)
    }

    fn add_product(&mut self, a: &Sci, b: &Sci, c: &Sci) -> Result<Sci, Error> {
        if b.is_zero() || c.is_zero() {
            return Ok(a.clone());
        }
        Ok(a.add_at(&b.mul_at(c, self.0)?, self.0)?)
    }

    fn quotient(&mut self, a: &Sci, b: &Sci) -> Result<Sci, Error> {
        Ok(a.div_at(b, self.0)?)
    }
}
