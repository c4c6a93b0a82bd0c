//! Factoring modulo a prime.

use numtower::{Int, Tower};

use super::{FactorOptions, Factoring, factorable, out_of_effort};
use crate::exact::{self, Effort};
use crate::{Basis, Enclosure, Error, Poly, Storage};

/// Testing a prime takes about this many products for each bit.
const PRIMALITY_PRODUCTS: f64 = 16.0;

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The monic irreducible factors modulo a prime, with coefficients from 0 to `prime` − 1.
    ///
    /// A fraction stands for its residue. The modulus must pass the Baillie–PSW test, which is a
    /// proof below 2⁶⁴ and has no known exception above.
    ///
    /// ```
    /// # use {numtower::Int, poly::Poly};
    /// let p: Poly<Int> = "x^4 + 1".parse()?;
    /// assert_eq!(p.factor_mod(5)?.to_string(), "(x^2 + 2)(x^2 + 3)");
    /// assert_eq!(p.factor_mod(2)?.to_string(), "(x + 1)^4");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the modulus is not prime or divides a denominator, a coefficient is not exact and real, the
    /// polynomial is zero modulo the prime, or the work would pass the limit on
    /// [effort](FactorOptions::effort).
    pub fn factor_mod(&self, prime: impl Into<Int>) -> Result<Factoring<Int>, Error> {
        self.factor_mod_with(prime, &FactorOptions::new())
    }

    /// As [`factor_mod`](Self::factor_mod), with the effort and the limits of `options`.
    ///
    /// # Errors
    /// As for `factor_mod`.
    pub fn factor_mod_with(
        &self,
        prime: impl Into<Int>,
        options: &FactorOptions,
    ) -> Result<Factoring<Int>, Error> {
        factor(factorable(&self.enclosure(options.context.limits())?)?, &prime.into(), options)
    }
}

fn factor(p: &Enclosure, prime: &Int, options: &FactorOptions) -> Result<Factoring<Int>, Error> {
    check_prime(prime, options)?;
    if !p.radii().is_empty() {
        return Err(Error::undefined("factoring modulo a prime needs exact coefficients"));
    }
    let p = p.real_midpoints("to factor modulo a prime")?;
    let mut residues = Vec::new();
    for (k, c) in p.terms() {
        let (common, inverse, _) = c.denom().extended_gcd(prime);
        if !common.is_one() {
            return Err(Error::undefined(format!(
                "the modulus divides the denominator of the coefficient of {}^{k}",
                p.variable()
            )));
        }
        residues.push((k, (c.numer() * inverse).rem_euclid(prime)));
    }
    residues.retain(|(_, c)| !c.is_zero());
    let (Some(&(low, _)), Some((top, leading))) = (residues.first(), residues.last().cloned())
    else {
        return Err(Error::undefined("the polynomial is zero modulo that prime"));
    };
    options.context.limits().check_dense_degree((top - low) as f64)?;
    let mut row = vec![Int::ZERO; (top - low) as usize + 1];
    residues.into_iter().for_each(|(k, c)| row[(k - low) as usize] = c);
    let found = exact::factors_modulo(&row, prime, &mut Effort::new(options.effort as f64))
        .map_err(|stage| out_of_effort(stage, options))?;
    let factors = found.into_iter().map(|(factor, multiplicity)| (Poly::new(factor), multiplicity));
    let factors = factors.chain((low > 0).then(|| (Poly::x(), low)));
    Ok(Factoring::new(leading, factors.collect(), p.variable()))
}

fn check_prime(modulus: &Int, options: &FactorOptions) -> Result<(), Error> {
    let (bits, digits) = (modulus.bit_length() as f64, modulus.digit_count());
    if PRIMALITY_PRODUCTS * bits * (bits / 64.0).powi(2) > options.effort as f64 {
        return Err(Error::limit(format!(
            "testing a modulus of {digits} digits is past the limit of {} operations",
            options.effort
        )));
    }
    if exact::is_prime(modulus) {
        return Ok(());
    }
    let named = if digits > 40 { format!("of {digits} digits") } else { modulus.to_string() };
    Err(Error::undefined(format!("the modulus {named} is not prime")))
}
