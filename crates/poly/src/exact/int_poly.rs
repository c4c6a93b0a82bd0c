//! Brings a polynomial to the form xᶻ·q(xᵏ), where q has Gaussian-integer coefficients.

use num_traits::Zero;
use numtower::{Complex, Int, Limits, Rat};

use crate::Error;
use crate::coefficient::{cleared, common_denominator};

/// A multiple of the polynomial that it was made from.
pub(crate) struct IntPoly {
    /// z, the multiplicity of the root 0.
    pub zeros: usize,
    /// k.
    pub deflation: usize,
    /// Those of q, constant first.
    pub coefficients: Vec<Complex<Int>>,
}

/// The greatest common divisor of the powers, or 1 if they are all 0.
pub(crate) fn deflation(powers: impl Iterator<Item = usize>) -> usize {
    let gcd = |common, power| if common == 1 { 1 } else { crate::size::gcd(power as u64, common) };
    powers.fold(0, gcd).max(1) as usize
}

impl IntPoly {
    /// From the non-zero terms, by rising power.
    pub fn new(terms: &[(u64, Complex<Rat>)], limits: &Limits) -> Result<Self, Error> {
        let (Some(&(lowest, _)), Some(&(highest, _))) = (terms.first(), terms.last()) else {
            return Err(Error::zero_polynomial());
        };
        limits.check_dense_degree((highest - lowest) as f64)?;
        let too_high =
            |_| Error::limit(format!("the degree {highest} is past the limit of a word"));
        usize::try_from(highest).map_err(too_high)?;
        let deflation = deflation(terms.iter().map(|(power, _)| (power - lowest) as usize));

        // The highest terms often have the longest denominators, which the others then divide.
        let parts = terms.iter().rev().flat_map(|(_, term)| [&term.re, &term.im]);
        let fits = |bits: u64| limits.check_memory(bits as f64 / 8.0 * terms.len() as f64);
        let scale = common_denominator(parts, fits)?;
        let mut coefficients = vec![Complex::zero(); (highest - lowest) as usize / deflation + 1];
        for (power, term) in terms {
            coefficients[(power - lowest) as usize / deflation] =
                Complex::new(cleared(&term.re, &scale), cleared(&term.im, &scale));
        }
        Ok(Self { zeros: lowest as usize, deflation, coefficients })
    }

    /// The number of roots other than 0, with their multiplicities.
    pub fn count(&self) -> usize {
        (self.coefficients.len() - 1) * self.deflation
    }
}
