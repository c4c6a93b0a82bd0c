//! The way from the integer variable t, in which a fit is computed, back to the basis asked for.

use numtower::{Context, Rat, Zero};

use super::arithmetic::Arithmetic;
use super::column::length;
use crate::size::Budget;
use crate::{Basis, Error, Poly};

/// Each power of t in that basis, exactly.
pub(super) struct Frame(Vec<Vec<Rat>>);

impl Frame {
    /// `basis` spans the polynomials of at most `degree`, and `t` is a line in x.
    pub fn new<B: Basis<Rat>>(
        basis: &B,
        t: &Poly<Rat>,
        degree: usize,
        context: &Context,
    ) -> Result<Self, Error> {
        let t = t.convert(basis.spanning(1))?;
        let (mut power, mut rows) = (t.constant_like(1.into())?, Vec::new());
        let (mut work, mut bytes) = (Budget::new(context), 0.0);
        for _ in 0..=degree {
            let row = power.convert(basis.clone())?.into_coefficients();
            bytes += row.iter().map(|c| length(c) / 8.0).sum::<f64>();
            context.limits().check_memory(bytes)?;
            work.spend(
                row.iter()
                    .map(|c| Budget::fraction(length(c), c.denom().bit_length() as f64))
                    .sum(),
            )?;
            work.end_round(degree + 1)?;
            rows.push(row);
            power = power.times(&t)?;
        }
        Ok(Self(rows))
    }

    /// The coefficients in the basis of a polynomial that is given in powers of t.
    pub fn express<A: Arithmetic>(
        &self,
        powers: &[A::Value],
        arithmetic: &mut A,
    ) -> Result<Vec<A::Value>, Error> {
        let mut coefficients = vec![A::Value::zero(); self.0.len()];
        for (c, row) in powers.iter().zip(&self.0).filter(|(c, _)| !c.is_zero()) {
            let row: Vec<_> = row.iter().map(|entry| arithmetic.value(entry)).collect();
            arithmetic.add_multiple(&mut coefficients, c, &row)?;
        }
        Ok(coefficients)
    }
}
