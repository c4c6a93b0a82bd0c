//! Polynomials over the Gaussian integers, up to a constant factor.

use numtower::{Complex, Int, Zero};

use super::dense::{add, content, primitive, shrink, sub, trimmed};
use super::division::quotient;
use super::modular::{FIRST_PRIME, FIRST_UNIT, Field, Image};
use super::{mul, primitive_gcd};

/// The polynomial `re + i·im`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Gaussian {
    pub(crate) re: Vec<Int>,
    pub(crate) im: Vec<Int>,
}

impl Gaussian {
    pub(crate) fn new(coefficients: &[Complex<Int>]) -> Self {
        Self {
            re: trimmed(coefficients.iter().map(|c| c.re.clone()).collect()),
            im: trimmed(coefficients.iter().map(|c| c.im.clone()).collect()),
        }
    }

    pub(crate) fn real(re: Vec<Int>) -> Self {
        Self { re, im: Vec::new() }
    }

    pub(crate) fn is_real(&self) -> bool {
        self.im.is_empty()
    }

    /// One more than the degree.
    pub(crate) fn len(&self) -> usize {
        self.re.len().max(self.im.len())
    }

    pub(crate) fn coefficient(&self, power: usize) -> Complex<Int> {
        let at = |part: &[Int]| part.get(power).cloned().unwrap_or_else(Int::zero);
        Complex::new(at(&self.re), at(&self.im))
    }

    pub(crate) fn coefficients(&self) -> Vec<Complex<Int>> {
        (0..self.len()).map(|power| self.coefficient(power)).collect()
    }

    /// The image in which i goes to `unit`.
    pub(super) fn image(&self, field: Field, unit: f64) -> Image {
        field.add_multiple(&field.image(&self.re), unit, &field.image(&self.im))
    }

    /// Whether the images at the first prime keep their degrees and are coprime, which proves it
    /// of the polynomials.
    pub(crate) fn is_plainly_coprime(&self, other: &Self) -> bool {
        let field = Field::new(FIRST_PRIME);
        let [a, b] = [self, other].map(|p| p.image(field, FIRST_UNIT));
        a.len() == self.len() && b.len() == other.len() && field.are_coprime(a, b)
    }

    fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: sub(&[], &self.im) }
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        Self {
            re: sub(&mul(&self.re, &other.re), &mul(&self.im, &other.im)),
            im: add(&mul(&self.re, &other.im), &mul(&self.im, &other.re)),
        }
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        numtower::power(self, exponent as u64, Self::mul)
            .unwrap_or_else(|| Self::real(vec![Int::ONE]))
    }

    /// The least multiple whose leading coefficient is a positive integer. The polynomial is not zero.
    pub(crate) fn normalised(&self) -> Self {
        if self.im.len() >= self.re.len() {
            let leading = Self::new(&[self.coefficient(self.len() - 1)]);
            return self.mul(&leading.conjugate()).normalised();
        }
        let content = content(self.re.iter().chain(&self.im));
        let divisor = if self.re[self.re.len() - 1].is_negative() { -content } else { content };
        Self { re: shrink(&self.re, &divisor), im: shrink(&self.im, &divisor) }
    }

    /// The greatest real divisor.
    pub(crate) fn real_divisor(&self) -> Self {
        Self::real(primitive_gcd(&self.re, &self.im))
    }

    /// The greatest even divisor of a real polynomial with a constant term.
    pub(crate) fn even_divisor(&self) -> Self {
        let half = |start| trimmed(self.re.iter().skip(start).step_by(2).cloned().collect());
        let common = primitive_gcd(&half(0), &half(1));
        Self::real(trimmed(common.into_iter().flat_map(|c| [c, Int::zero()]).collect()))
    }

    /// The normalised quotient by a factor that is known to be one.
    pub(crate) fn cofactor(&self, factor: &Self) -> Self {
        self.quotient(factor).expect("a factor divides its multiple")
    }

    /// The normalised quotient, if there is no remainder. Neither polynomial is zero.
    ///
    /// Multiplying through by the conjugate makes the divisor real. By Gauss's lemma its primitive part
    /// then leaves integers, so no gcd of Gaussian integers is ever needed.
    pub(crate) fn quotient(&self, divisor: &Self) -> Option<Self> {
        if !divisor.is_real() {
            let conjugate = divisor.conjugate();
            return self.mul(&conjugate).quotient(&divisor.mul(&conjugate));
        }
        let divisor = primitive(&divisor.re);
        let (re, im) = (quotient(&self.re, &divisor)?, quotient(&self.im, &divisor)?);
        Some(Self { re, im }.normalised())
    }
}
