//! The roots of one square-free factor q(xᵏ).

use num_traits::Zero;
use numtower::{Complex, Int, Num};

use super::binary::{Ball, Point};
use super::cost;
use super::prove::{Disc, Isolated, Radicals};
use super::work::Work;
use crate::Error;
use crate::exact::Gaussian;
use crate::exact::deflation;

/// Discs are this many bits smaller than asked, which covers the arithmetic of k-th roots.
const SPARE_BITS: i64 = 4;

pub(super) struct Factor {
    pub multiplicity: usize,
    pub is_real: bool,
    pub deflation: usize,
    /// Those of q, less the exact roots found so far.
    coefficients: Vec<Complex<Int>>,
    /// Those roots, as a numerator and a power of ten that divides it.
    exact: Vec<(Complex<Int>, u64)>,
    /// None if q is linear.
    isolated: Option<Isolated>,
    /// The relative accuracy wanted for each root of q.
    bits: Vec<i64>,
}

/// Coefficients, constant first, and how often their polynomial divides another.
type Power = (Vec<Complex<Int>>, usize);

/// Splits the largest real factor off a complex one. It has all the real roots, which can then be
/// proved real.
pub(super) fn split_real((coefficients, multiplicity): Power) -> Vec<Power> {
    if coefficients.iter().all(|coefficient| coefficient.im.is_zero()) {
        return vec![(coefficients, multiplicity)];
    }
    let whole = Gaussian::new(&coefficients);
    let real = whole.real_divisor();
    if real.len() == 1 {
        return vec![(coefficients, multiplicity)];
    }
    let parts = [real.coefficients(), whole.cofactor(&real).coefficients()].into_iter();
    parts.filter(|part| part.len() > 1).map(|part| (part, multiplicity)).collect()
}

impl Factor {
    /// Isolates the roots of the polynomial in x^`outer` that has these coefficients.
    pub fn new(
        (coefficients, multiplicity): Power,
        outer: usize,
        bits: i64,
        work: &Work<'_>,
    ) -> Result<Self, Error> {
        let inner =
            deflation((0..coefficients.len()).filter(|&power| !coefficients[power].is_zero()));
        let coefficients: Vec<_> = coefficients.into_iter().step_by(inner).collect();
        let deflation = outer * inner;
        let bits = if deflation > 1 { bits + SPARE_BITS } else { bits };
        let isolated = (coefficients.len() > 2).then(|| Isolated::new(&coefficients, bits, work));
        let isolated = isolated.transpose()?;
        Ok(Self {
            multiplicity,
            is_real: coefficients.iter().all(|coefficient| coefficient.im.is_zero()),
            deflation,
            coefficients,
            exact: Vec::new(),
            bits: vec![bits; isolated.as_ref().map_or(1, Isolated::len)],
            isolated,
        })
    }

    /// Asks that the discs from root `source` of q be at most 2^-bits of their size.
    pub fn demand(&mut self, source: usize, bits: i64) {
        self.bits[source] = self.bits[source].max(bits + SPARE_BITS);
    }

    /// Discs as small as was asked, each with the index of the root of q that it comes from.
    pub fn discs(&mut self, work: &Work<'_>) -> Result<Vec<(usize, Disc)>, Error> {
        let bits = self.bits.iter().copied().max().unwrap_or(0);
        work.allow_bits(bits)?;
        let discs: Vec<_> = if let Some(isolated) = &mut self.isolated {
            isolated.refine(&self.bits, work)?;
            (0..isolated.len()).map(|source| (source, isolated.disc(source))).collect()
        } else {
            let [constant, slope] = [0, 1].map(|k| Ball::from(Point::from(&self.coefficients[k])));
            let root = constant.neg().div(&slope, bits + 4);
            root.map(|ball| (0, Disc { ball, is_mirrored: false })).into_iter().collect()
        };
        if self.deflation == 1 {
            return Ok(discs);
        }
        let radicals = Radicals::new(self.deflation, bits)?;
        let lifted = work.map(&discs, cost::radicals(self.deflation, bits), |(source, disc)| {
            let discs = radicals.all(disc, self.is_real && !disc.is_mirrored)?;
            Ok(discs.into_iter().map(|disc| (*source, disc)).collect::<Vec<_>>())
        })?;
        Ok(lifted.into_iter().flatten().collect())
    }

    /// Frees what refining needs. No [`discs`](Self::discs) may be asked after this.
    pub fn stop_refining(&mut self) {
        self.isolated = None;
    }

    /// Whether `digits · 10^exponent` is a root, once refining has stopped.
    ///
    /// By Gauss's lemma the quotient by an exact root has integer coefficients, so synthetic
    /// division can stop at the first fraction. The quotient serves for the next root.
    pub fn has_root(&mut self, digits: &Complex<Int>, exponent: i64) -> bool {
        let places = exponent.min(0).unsigned_abs() * self.deflation as u64;
        // Each decimal place leaves a factor of at least √2 in the denominator of the root.
        let leading = self.coefficients.last().map(Point::approximate_integer);
        let is_possible =
            leading.is_some_and(|leading| places as i64 <= 2 * leading.exponent() + 4);
        if !is_possible {
            return false;
        }
        let numerator = digits.clone().map(|part| part.shift10(exponent.max(0)));
        let root = (numerator.pow(self.deflation as u64), places);
        if self.deflation > 1 && self.exact.contains(&root) {
            return true;
        }
        let Some(quotient) = deflate(&self.coefficients, &root.0, &Int::pow10(places)) else {
            return false;
        };
        self.coefficients = quotient;
        self.exact.push(root);
        true
    }
}

/// The quotient by x − numerator/denominator, if that is a factor.
fn deflate(
    dividend: &[Complex<Int>],
    numerator: &Complex<Int>,
    denominator: &Int,
) -> Option<Vec<Complex<Int>>> {
    let whole = |part: Int| {
        if *denominator == 1 {
            return Some(part);
        }
        let (quotient, remainder) = part.quo_rem(denominator);
        remainder.is_zero().then_some(quotient)
    };
    // A factor's coefficients are at most 2ⁿ times the dividend's norm, by Mignotte's bound.
    let size = |term: &Complex<Int>| term.re.bit_length().max(term.im.bit_length());
    let bound = dividend.iter().map(size).max()? + 2 * dividend.len() as u64;
    let (mut quotient, mut carry) = (Vec::with_capacity(dividend.len()), Complex::zero());
    for coefficient in dividend.iter().rev() {
        let sum: Complex<Int> = carry + coefficient;
        if size(&sum) > bound {
            return None;
        }
        let product = sum.mul_ref(numerator);
        carry = Complex::new(whole(product.re)?, whole(product.im)?);
        quotient.push(sum);
    }
    quotient.pop().filter(Zero::is_zero)?;
    quotient.reverse();
    Some(quotient)
}
