use numtower::{Int, Limits, Num};

use super::product::product;
use super::shape::Shape;
use super::{Monomial, MultiPoly};
use crate::coefficient::is_rational;
use crate::exponent::mul_exponents;
use crate::{Error, Poly, powers};

impl<T: Num> MultiPoly<T> {
    /// The power, unless an estimate puts it past the limits.
    pub(super) fn limited_power(&self, exponent: u64, limits: &Limits) -> Result<Self, Error> {
        mul_exponents(self.degree().unwrap_or(0), exponent)?;
        match exponent {
            0 => return Ok(Self::constant(T::one())),
            1 => return Ok(self.clone()),
            2 => return self.limited_product(self, limits),
            _ => {}
        }
        if let Ok(p) = self.to_poly() {
            let power = powers::raise(p.cells(), exponent, limits)?;
            return Self::from_poly(&Poly::with_cells(&p, power));
        }
        let result = Shape::of(self).pow(exponent);
        result.check::<T>(limits)?;
        if let [(monomial, c)] = &self.terms[..] {
            return Ok(Self::ordered(vec![(monomial.pow(exponent)?, c.pow(exponent))]));
        }
        if self.terms.iter().all(|(_, c)| is_rational(c)) {
            let rest = Shape::of_terms(&self.terms[1..]);
            result.check_working::<T>(ladder(&rest, exponent), limits)?;
            return self.binomial_power(exponent);
        }
        // Binomial coefficients could overflow a float where the power's coefficients do not.
        result.check_working::<T>(ladder(&Shape::of(self), exponent), limits)?;
        (1..exponent).try_fold(self.clone(), |power, _| product(&power, self))
    }

    /// (a + r)ⁿ = Σ C(n, k)·aⁿ⁻ᵏ·rᵏ for the first term a. The powers of r, with a term less, are
    /// far smaller than those of the whole.
    fn binomial_power(&self, n: u64) -> Result<Self, Error> {
        let ((first, leading), rest) = (&self.terms[0], Self { terms: self.terms[1..].to_vec() });
        let (mut power, mut binomial) = (Self::constant(T::one()), Int::ONE);
        let (mut sum, mut pending) = (Self::zero(), Vec::<(Monomial, T)>::new());
        for k in 0..=n {
            let factor = leading.pow(n - k) * T::from_int(&binomial);
            pending
                .extend(product(&power, &Self::ordered(vec![(first.pow(n - k)?, factor)]))?.terms);
            // Merging whenever as many terms wait as are merged keeps memory near the result's size.
            if pending.len() > sum.terms.len() || k == n {
                sum = sum.plus(Self { terms: std::mem::take(&mut pending) });
            }
            if k < n {
                power = product(&power, &rest)?;
                binomial = (binomial * Int::from(n - k)).quo(&Int::from(k + 1));
            }
        }
        Ok(sum)
    }
}

/// The products of terms in multiplying by `base` again and again. The powers grow faster than
/// linearly or not at all, so the trapezoid rule on a few of them bounds the sum.
fn ladder(base: &Shape<'_>, exponent: u64) -> f64 {
    let terms = |k: u64| base.pow(k).terms;
    let mean = (terms(1) + 2.0 * terms(exponent / 2) + terms(exponent)) / 4.0;
    mean * base.terms * exponent as f64
}
