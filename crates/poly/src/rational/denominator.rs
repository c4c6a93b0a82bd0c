//! The factors that partial fractions stand over, and the numerators that are known exactly.

use std::cmp::Ordering;

use numtower::{ErrorKind, Field, Limits, Num, Number, One};

use super::arithmetic::{Part, Quotient, is_exact, is_real, product};
use super::cover_up::modulo;
use crate::Error;
use crate::analysis::{FactorOptions, Over};
use crate::polynomial::make_monic;
use crate::size::{self, Size};

/// A monic factor of the denominator.
pub(super) struct PoleFactor {
    pub factor: Part,
    pub multiplicity: u64,
    /// Over a rounded linear factor, from its highest power down: each numerator that is rational.
    pub numerators: Vec<Option<Number>>,
}

impl Quotient {
    /// The factors by degree, and then by coefficients from the highest. A denominator that has none
    /// over the rationals is split over the reals, or else the complex numbers. `rest` is the numerator
    /// of the proper part.
    pub(super) fn pole_factors(
        &self,
        rest: &Part,
        options: &FactorOptions,
    ) -> Result<Vec<PoleFactor>, Error> {
        let limits = options.context.limits();
        let over = match options.over {
            _ if !is_real(&self.denominator) => Over::Complex,
            Over::Rationals if !is_exact(&self.denominator) => Over::Reals,
            over => over,
        };
        let (mut parts, mut are_irreducible) = (self.known_factors(), false);
        if over != Over::Rationals
            && is_real(&self.denominator)
            && self.coefficients().all(Num::is_exact)
        {
            match monic_factors(&self.denominator, Over::Rationals, options) {
                Ok(found) => (parts, are_irreducible) = (found, true),
                Err(error) if error.kind() == ErrorKind::Limit => {}
                Err(error) => return Err(error),
            }
        }
        let mut factors = Vec::new();
        for (part, m) in parts {
            if !is_exact(&part) && part.reach() > 1 {
                check_roots(&part, over, options)?;
            }
            // Without them the numerators are only rounded, so a limit here is no refusal.
            let known = (are_irreducible && part.reach() > 1)
                .then(|| self.rational_numerators(rest, &part, m, limits).ok());
            for (factor, k) in monic_factors(&part, over, options)? {
                let numerators = known.clone().flatten().filter(|_| factor.reach() == 1);
                let numerators = numerators.unwrap_or_default();
                factors.push(PoleFactor { factor, multiplicity: k * m, numerators });
            }
        }
        let rounded = factors.iter().map(|f| &f.factor).filter(|p| !is_exact(p));
        let length = rounded.clone().map(|p| Size::of(p.cells()).length()).fold(0.0, f64::max);
        let products = rounded.count() as f64 * self.denominator.reach() as f64;
        size::check_working::<Number>(4.0 * products, length, limits)?;

        let key = |p: &Part| {
            let parts = (0..p.reach()).rev().map(|k| p.coefficient(k).into_parts());
            (p.reach(), parts.map(|z| (z.re, z.im)).collect::<Vec<_>>())
        };
        let mut keyed: Vec<_> = factors.into_iter().map(|f| (key(&f.factor), f)).collect();
        keyed.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal));
        Ok(keyed.into_iter().map(|(_, factor)| factor).collect())
    }

    /// About a root α of the irreducible `f`, let `rest` be Σ rₖtᵏ and the denominator tᵐ·Σ dₖtᵏ. The
    /// numerator over tᵐ⁻ᵏ is bₖ/d₀ᵏ⁺¹, where bₖ = rₖd₀ᵏ − Σ bⱼdₖ₋ⱼd₀ᵏ⁻¹⁻ʲ over j < k. Modulo `f`, these
    /// are polynomials in α, and their quotient is rational exactly if they are proportional.
    fn rational_numerators(
        &self,
        rest: &Part,
        f: &Part,
        m: u64,
        limits: &Limits,
    ) -> Result<Vec<Option<Number>>, Error> {
        let taylor = |p: &Part, count: u64| {
            let mut p = p.clone();
            let term = |k: u64| {
                let term = modulo(&p, f);
                p = p.derivative().checked_div(Number::from(k))?;
                term
            };
            (1..=count).map(term).collect::<Result<Vec<_>, Error>>()
        };
        let bits = m as f64 * Size::of(self.denominator.cells()).bits;
        size::check_working::<Number>((m as f64 * f.reach() as f64).powi(2), bits, limits)?;
        let (r, d) = (taylor(rest, m)?, taylor(&self.denominator, 2 * m)?.split_off(m as usize));
        let times = |a: &Part, b: &Part| modulo(&product(a, b, limits)?, f);
        let (mut b, mut power) = (Vec::<Part>::new(), f.constant_like(Number::one())?);
        let mut numerators = Vec::new();
        for (k, mut sum) in r.into_iter().enumerate() {
            for (j, earlier) in b.iter().enumerate() {
                sum = times(&sum, &d[0])? - times(earlier, &d[k - j])?;
            }
            power = times(&power, &d[0])?;
            let top = power.reach();
            let ratio = sum.coefficient(top).checked_div(&power.coefficient(top))?.simplify();
            numerators.push((&power * &ratio == sum).then_some(ratio));
            b.push(sum);
        }
        Ok(numerators)
    }
}

fn monic_factors(p: &Part, over: Over, options: &FactorOptions) -> Result<Vec<(Part, u64)>, Error> {
    if p.reach() == 1 {
        return Ok(vec![(p.clone(), 1)]);
    }
    let monic = |(factor, multiplicity): &(crate::Poly<Number>, u64)| {
        let mut factor = factor.to_sparse();
        make_monic(&mut factor).map(|_| (factor, *multiplicity))
    };
    p.factor_with(&options.clone().over(over))?.factors().iter().map(monic).collect()
}

/// Refuses inexact coefficients that leave open whether a root is repeated or, over the reals, real.
fn check_roots(p: &Part, over: Over, options: &FactorOptions) -> Result<(), Error> {
    let is_open = |(factor, multiplicity): &(Part, u64)| {
        let root = factor.coefficient(0);
        *multiplicity > 1 && !root.is_exact()
            || over == Over::Reals && !root.is_real() && root.into_parts().im.may_be_zero()
    };
    if monic_factors(p, Over::Complex, options)?.iter().any(is_open) {
        Err(open_poles())
    } else {
        Ok(())
    }
}

pub(super) fn open_poles() -> Error {
    Error::undecided(
        "two poles may coincide, so the form of the partial fractions is not known: \
         write a repeated factor as a power",
    )
}
