//! The roots of one square-free factor q(xᵏ).

use num_traits::Zero;
use numtower::{Complex, Int, Num, Rat};

use super::binary::{Ball, Point};
use super::cost;
use super::part::{Part, Proved, Symmetry};
use super::prove::{Disc, Isolated, Radicals};
use super::real::Terms;
use super::region::Mirror;
use super::work::Work;
use crate::Error;
use crate::exact::{self, Gaussian, deflation};

/// Discs are this many bits smaller than asked, which covers the arithmetic of k-th roots.
const SPARE_BITS: i64 = 4;

/// It is real, or q has no real root.
pub(super) struct Factor {
    multiplicity: usize,
    is_real: bool,
    deflation: usize,
    /// Those of q.
    coefficients: Vec<Complex<Int>>,
    /// The exact roots of q found so far, as a numerator and a power of ten that divides it.
    exact: Vec<(Complex<Int>, u64)>,
    /// q without them, if there are any.
    rest: Option<Vec<Complex<Int>>>,
    /// For each mirror that was examined, whether the image of every root is a root, or that of none.
    symmetries: Vec<(Mirror, bool)>,
    /// None if q is linear.
    isolated: Option<Isolated>,
    /// The relative accuracy wanted for each root of q.
    bits: Vec<i64>,
}

/// Coefficients, constant first, and how often their polynomial divides another.
type Power = (Vec<Complex<Int>>, usize);

fn is_real(coefficients: &[Complex<Int>]) -> bool {
    coefficients.iter().all(|coefficient| coefficient.im.is_zero())
}

/// Splits the largest real factor off a complex one. It has all the real roots, which can then be
/// proved real.
fn split_real((coefficients, multiplicity): Power) -> Vec<Power> {
    if is_real(&coefficients) {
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
    /// The factors of the polynomial in x^`deflation` that has these coefficients, with isolated roots.
    pub fn all(
        coefficients: Vec<Complex<Int>>,
        deflation: usize,
        bits: i64,
        work: &Work<'_>,
    ) -> Result<Vec<Self>, Error> {
        let bits = if deflation > 1 { bits + SPARE_BITS } else { bits };
        if coefficients.len() > cost::SLOW_GCD_DEGREE
            && let Some(isolated) = Isolated::well_conditioned(&coefficients, bits, work)?
        {
            // A real factor of a complex polynomial matters only if it has a real root.
            let is_off_axis = |index| Mirror::Real.position(&isolated.disc(index).ball).is_some();
            if is_real(&coefficients) || (0..isolated.len()).all(is_off_axis) {
                return Ok(vec![Self::new((coefficients, 1), deflation, Some(isolated), bits)]);
            }
        }
        let powers = exact::square_free(&coefficients);
        drop(coefficients);
        let isolate = |power| Self::isolate(power, deflation, bits, work);
        powers.into_iter().flat_map(split_real).map(isolate).collect()
    }

    fn isolate(
        (coefficients, multiplicity): Power,
        outer: usize,
        bits: i64,
        work: &Work<'_>,
    ) -> Result<Self, Error> {
        let inner =
            deflation((0..coefficients.len()).filter(|&power| !coefficients[power].is_zero()));
        let coefficients: Vec<_> = coefficients.into_iter().step_by(inner).collect();
        let deflation = outer * inner;
        let bits = if inner > 1 { bits + SPARE_BITS } else { bits };
        let isolated = (coefficients.len() > 2).then(|| Isolated::new(&coefficients, bits, work));
        Ok(Self::new((coefficients, multiplicity), deflation, isolated.transpose()?, bits))
    }

    fn new(
        (coefficients, multiplicity): Power,
        deflation: usize,
        isolated: Option<Isolated>,
        bits: i64,
    ) -> Self {
        Self {
            multiplicity,
            is_real: is_real(&coefficients),
            deflation,
            coefficients,
            exact: Vec::new(),
            rest: None,
            symmetries: Vec::new(),
            bits: vec![bits; isolated.as_ref().map_or(1, Isolated::len)],
            isolated,
        }
    }

    /// The divisor of q whose roots have their images among the roots: its gcd with its reflection.
    fn symmetric_divisor(&self, mirror: Mirror) -> Gaussian {
        let mut image: Vec<_> = self.coefficients.iter().map(Complex::conj).collect();
        match mirror {
            Mirror::Real => {}
            Mirror::Imaginary => image.iter_mut().skip(1).step_by(2).for_each(|c| *c = -c.clone()),
            Mirror::Circle => image.reverse(),
        }
        let (own, other) = (&self.coefficients[0], &image[0]);
        let is_multiple =
            self.coefficients.iter().zip(&image).all(|(a, b)| a.mul_ref(other) == b.mul_ref(own));
        let (q, image) = (Gaussian::new(&self.coefficients), Gaussian::new(&image));
        if is_multiple {
            q
        } else if self.is_real {
            Gaussian::real(exact::primitive_gcd(&q.re, &image.re))
        } else {
            // Both are square-free, so their common roots are the double roots of their product.
            let double = q.mul(&image).square_free().into_iter().find(|power| power.1 == 2);
            double.map_or_else(|| Gaussian::real(vec![Int::ONE]), |power| power.0)
        }
    }
}

impl Part for Factor {
    fn discs(&mut self, work: &Work<'_>) -> Result<Vec<Proved>, Error> {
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
        let proved = |(source, disc): (usize, Disc)| Proved {
            source,
            is_real: self.is_real && !disc.is_mirrored,
            disc,
            multiplicity: self.multiplicity as u64,
            clearance: None,
            spread: None,
        };
        if self.deflation == 1 {
            return Ok(discs.into_iter().map(proved).collect());
        }
        let radicals = Radicals::new(self.deflation, bits)?;
        let lifted = work.map(&discs, cost::radicals(self.deflation, bits), |(source, disc)| {
            let discs = radicals.all(disc, self.is_real && !disc.is_mirrored)?;
            Ok(discs.into_iter().map(|disc| proved((*source, disc))).collect::<Vec<_>>())
        })?;
        Ok(lifted.into_iter().flatten().collect())
    }

    fn demand(&mut self, source: usize, bits: i64) {
        self.bits[source] = self.bits[source].max(bits + SPARE_BITS);
    }

    /// A reflection of x is the same reflection of xᵏ, but for even k, −x̄ has the power of x̄.
    fn symmetry(
        &mut self,
        mirror: Mirror,
        insists: bool,
        work: &Work<'_>,
    ) -> Result<Symmetry, Error> {
        let all_or_none = |is_all| Ok(if is_all { Symmetry::All } else { Symmetry::None });
        if mirror == Mirror::Real || mirror == Mirror::Imaginary && self.deflation.is_multiple_of(2)
        {
            return all_or_none(self.is_real);
        }
        if let Some(&(_, is_all)) = self.symmetries.iter().find(|known| known.0 == mirror) {
            return all_or_none(is_all);
        }
        if !insists && self.coefficients.len() > cost::SLOW_GCD_DEGREE {
            return Ok(Symmetry::Unknown);
        }
        let divisor = self.symmetric_divisor(mirror);
        if divisor.len() == 1 || divisor.len() == self.coefficients.len() {
            self.symmetries.push((mirror, divisor.len() > 1));
            return all_or_none(divisor.len() > 1);
        }
        let bits = self.bits.iter().copied().min().unwrap_or(0);
        let piece = |piece: &Gaussian| {
            let power = (piece.coefficients(), self.multiplicity);
            Ok(Box::new(Self::isolate(power, self.deflation, bits, work)?) as _)
        };
        let pieces = [Gaussian::new(&self.coefficients).cofactor(&divisor), divisor];
        pieces.iter().map(piece).collect::<Result<_, _>>().map(Symmetry::Mixed)
    }

    fn has_root(&self, x: &Rat) -> bool {
        let parts = self.coefficients.iter().map(|coefficient| &coefficient.re);
        self.is_real && Terms::inflated(parts, self.deflation as u64).has_root(x)
    }

    /// By Gauss's lemma the quotient by an exact root has integer coefficients, so synthetic
    /// division can stop at the first fraction. The quotient serves for the next root.
    fn has_decimal_root(&mut self, digits: &Complex<Int>, exponent: i64) -> bool {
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
        if self.exact.contains(&root) {
            return true;
        }
        let rest = self.rest.as_ref().unwrap_or(&self.coefficients);
        let Some(quotient) = deflate(rest, &root.0, &Int::pow10(places)) else { return false };
        self.rest = Some(quotient);
        self.exact.push(root);
        true
    }

    fn deflation(&self) -> usize {
        self.deflation
    }

    fn stop_refining(&mut self) {
        self.isolated = None;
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
