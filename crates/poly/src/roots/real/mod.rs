//! The real roots of a real polynomial, found without the others.
//!
//! Each side of 0 is searched on Taylor models in doubles, and where those fail, a sparse polynomial
//! by Rolle's theorem. A dense, ill-conditioned one is left to the solver for all roots.
//!
//! Small radii of the coefficients join the rounding errors of the models, which then show that no
//! polynomial within them has other real roots.

mod bracket;
mod models;
mod rolle;
mod terms;
#[cfg(test)]
mod tests;

use numtower::{Complex, Int, Rat};

use self::bracket::{Bracket, Curve, ends};
pub(super) use self::terms::Terms;
use super::binary::{Ball, Point, Wide};
use super::part::{Part, Proved, Symmetry};
use super::prove::Disc;
use super::region::{Mirror, Region};
use super::root_set::{ball_of, size};
use super::work::Work;
use super::{cost, decimal};
use crate::coefficient::{cleared, common_denominator};
use crate::{Enclosure, Error, exact};

/// Up to this degree, finding every root takes under a millisecond.
const SMALL_DEGREE: u64 = 40;

/// Rolle's theorem is used where the terms times the changes of sign are at most this.
const SPARSE_WORK: u64 = 1 << 14;

/// Roots that this many bits do not tell apart are suspected to be one multiple root.
const SUSPECT_BITS: i64 = 1 << 9;

/// Where the degree is too high to settle that exactly, the search ends at this many bits.
const FARTHEST_BITS: i64 = 1 << 15;

/// A root is narrowed to this many bits for its spread.
const SPREAD_BITS: i64 = 160;

/// log₂ of the largest power of a point stays below this, and so within the range of an exponent.
const MAX_EXPONENT: f64 = (1u64 << 57) as f64;

#[derive(Clone)]
enum RealRoot {
    /// A simple root of the curve, with its multiplicity in the polynomial.
    Bracketed(Box<Bracket>, u64),
    /// No other root, real or not, is within the gap.
    Rational { value: Rat, multiplicity: u64, gap: Wide },
}

/// The positive or the negative roots.
pub(super) struct HalfLine {
    /// For the negative roots, this is of p(−x).
    curve: Curve,
    is_negative: bool,
    /// Each with the relative accuracy that is wanted of it.
    roots: Vec<(RealRoot, i64)>,
    /// One for each root, if the coefficients have radii.
    spreads: Vec<Wide>,
}

/// The sides of 0 that a real region reaches. None if the solver for all
/// roots is the better way.
pub(super) fn isolate(
    polynomial: &Enclosure,
    region: &Region,
    work: &Work<'_>,
) -> Result<Option<Vec<HalfLine>>, Error> {
    let terms = polynomial.terms();
    let (Some(&(lowest, _)), Some(&(highest, _))) = (terms.first(), terms.last()) else {
        return Ok(None);
    };
    if highest - lowest <= SMALL_DEGREE || !polynomial.is_real() {
        return Ok(None);
    }
    let fits = |bits: u64| work.limits.check_memory(bits as f64 / 8.0 * terms.len() as f64);
    let scale = common_denominator(terms.iter().rev().map(|(_, term)| &term.re), fits)?;
    let p =
        Terms::new(terms.iter().map(|(power, term)| (power - lowest, cleared(&term.re, &scale))));
    if p.degree() as f64 * p.root_bound() as f64 > MAX_EXPONENT {
        return Err(Error::limit(format!("the degree {highest} is past the limit for real roots")));
    }
    let sides = [true, false].into_iter().filter(|&is_negative| region.reaches(is_negative));
    if polynomial.radii().is_empty() {
        return sides.map(|is_negative| HalfLine::new(&p, is_negative, work)).collect();
    }
    let (scale, mut blur, mut radii) = (Point::real(scale).abs(), Wide::ZERO, Vec::new());
    for (power, radius) in polynomial.radii() {
        let Ok(index) = terms.binary_search_by_key(power, |term| term.0) else { return Ok(None) };
        let radius = (size(&radius.clone().into()) * scale).up();
        blur = blur.max(radius / p.sizes[index]);
        radii.push((power - lowest, radius));
    }
    if blur > Wide::two_to(-8) {
        return Ok(None);
    }
    sides.map(|is_negative| HalfLine::measured(&p, (&radii, blur), is_negative, work)).collect()
}

impl HalfLine {
    fn new(p: &Terms, is_negative: bool, work: &Work<'_>) -> Result<Option<Self>, Error> {
        let mut curve = Curve::new(if is_negative { p.reflected() } else { p.clone() });
        let mut roots = positive_roots(&curve, SUSPECT_BITS, work)?;
        if roots.is_none() && is_sparse(&curve.value) {
            roots = close_roots(&mut curve, work)?;
        }
        Ok(roots.map(|roots| Self::of(curve, is_negative, roots, Vec::new())))
    }

    /// For coefficients with radii, none of which passes the share `blur` of its midpoint.
    fn measured(
        p: &Terms,
        (radii, blur): (&[(u64, Wide)], Wide),
        is_negative: bool,
        work: &Work<'_>,
    ) -> Result<Option<Self>, Error> {
        let curve = Curve::new(if is_negative { p.reflected() } else { p.clone() });
        let Some(brackets) = models::brackets(&curve.value, blur.in_units(0), work)? else {
            return Ok(None);
        };
        let (mut roots, mut spreads) = (Vec::new(), Vec::new());
        for mut bracket in brackets {
            bracket.narrow(&curve, SPREAD_BITS, work)?;
            let Some(spread) = bracket.spread(&curve, radii) else { return Ok(None) };
            roots.push(RealRoot::Bracketed(Box::new(bracket), 1));
            spreads.push(spread);
        }
        Ok(Some(Self::of(curve, is_negative, roots, spreads)))
    }

    fn of(curve: Curve, is_negative: bool, roots: Vec<RealRoot>, spreads: Vec<Wide>) -> Self {
        let roots = roots.into_iter().map(|root| (root, decimal::bits_for(1))).collect();
        Self { curve, is_negative, roots, spreads }
    }

    fn disc(&self, root: &mut RealRoot, bits: i64, work: &Work<'_>) -> Result<(Ball, Wide), Error> {
        match root {
            RealRoot::Bracketed(bracket, _) => {
                Ok((bracket.narrow(&self.curve, bits, work)?, bracket.gap(&self.curve)))
            }
            RealRoot::Rational { value, gap, .. } => {
                work.allow_bits(bits)?;
                let ball = ball_of(value, bits);
                let gap = gap.minus_down(ball.radius);
                Ok((ball, gap))
            }
        }
    }
}

fn is_sparse(p: &Terms) -> bool {
    let work = p.terms.len() as u64 * p.sign_changes().count() as u64;
    work <= SPARSE_WORK.min(p.degree())
}

fn positive_roots(
    curve: &Curve,
    most_bits: i64,
    work: &Work<'_>,
) -> Result<Option<Vec<RealRoot>>, Error> {
    match models::brackets(&curve.value, 0.0, work)? {
        Some(brackets) => {
            Ok(Some(brackets.into_iter().map(|b| RealRoot::Bracketed(Box::new(b), 1)).collect()))
        }
        None if is_sparse(&curve.value) => rolle::roots(curve, most_bits, work),
        None => Ok(None),
    }
}

/// The positive roots of a curve that may have multiple ones. The curve becomes its square-free part.
fn close_roots(curve: &mut Curve, work: &Work<'_>) -> Result<Option<Vec<RealRoot>>, Error> {
    let Terms { terms, deflation, .. } = &curve.value;
    let (degree, deflation) = (curve.value.degree() / deflation, *deflation);
    if work.limits.check_dense_degree(degree as f64).is_err() {
        let cause =
            "a real root may be multiple, and the degree is past the limit for deciding that";
        let roots = rolle::roots(curve, FARTHEST_BITS, work)?;
        return roots.map(Some).ok_or_else(|| Error::limit(cause));
    }
    let mut dense = vec![Complex::from(Int::ZERO); degree as usize + 1];
    terms.iter().for_each(|(power, term)| dense[(power / deflation) as usize].re = term.clone());
    let (mut product, mut factors) = (vec![Int::ONE], Vec::new());
    for (factor, multiplicity) in exact::square_free(&dense) {
        let factor: Vec<_> = factor.into_iter().map(|term| term.re).collect();
        factors.push((Terms::inflated(factor.iter(), deflation), multiplicity as u64));
        product = exact::mul(&product, &factor);
    }
    *curve = Curve::new(Terms::inflated(product.iter(), deflation));
    let Some(mut roots) = positive_roots(curve, i64::MAX, work)? else { return Ok(None) };
    for root in &mut roots {
        for (factor, power) in &factors {
            match root {
                RealRoot::Bracketed(bracket, multiplicity) => {
                    let [low, high] = ends(&bracket.narrow(curve, 1, work)?);
                    if factor.sign_at(&low, work)? != factor.sign_at(&high, work)? {
                        *multiplicity = *power;
                    }
                }
                RealRoot::Rational { value, multiplicity, .. } if factor.has_root(value) => {
                    *multiplicity = *power;
                }
                RealRoot::Rational { .. } => {}
            }
        }
    }
    Ok(Some(roots))
}

impl Part for HalfLine {
    fn discs(&mut self, work: &Work<'_>) -> Result<Vec<Proved>, Error> {
        let bits = self.roots.iter().map(|root| root.1).max().unwrap_or(0) as f64;
        let cost = self.curve.value.terms.len() as f64 * cost::product(bits, 64.0);
        let narrowed = work.map(&self.roots, cost, |(root, bits)| {
            let mut root = root.clone();
            Ok((self.disc(&mut root, *bits, work)?, root))
        })?;
        let proved = |(source, ((ball, clearance), root)): (usize, ((Ball, _), _))| {
            let (RealRoot::Bracketed(_, multiplicity) | RealRoot::Rational { multiplicity, .. }) =
                root;
            self.roots[source].0 = root;
            let ball = if self.is_negative { ball.neg() } else { ball };
            let disc = Disc { ball, is_mirrored: false };
            let spread = self.spreads.get(source).copied();
            Proved { source, disc, multiplicity, is_real: true, clearance: Some(clearance), spread }
        };
        Ok(narrowed.into_iter().enumerate().map(proved).collect())
    }

    fn demand(&mut self, source: usize, bits: i64) {
        self.roots[source].1 = self.roots[source].1.max(bits);
    }

    /// Its roots are real, so only the real axis is asked about.
    fn symmetry(&mut self, mirror: Mirror, _: bool, _: &Work<'_>) -> Result<Symmetry, Error> {
        Ok(if mirror == Mirror::Real { Symmetry::All } else { Symmetry::None })
    }

    fn has_root(&self, x: &Rat) -> bool {
        x.is_negative() == self.is_negative && self.curve.value.has_root(&x.abs())
    }

    fn has_decimal_root(&mut self, digits: &Complex<Int>, exponent: i64) -> bool {
        self.has_root(&Rat::decimal(digits.re.clone(), exponent))
    }

    /// A rational root times the leading coefficient is an integer, which a narrow ball shows.
    fn rational_roots(&mut self, work: &Work<'_>) -> Result<Option<Vec<Rat>>, Error> {
        let leading = self.curve.value.terms.last().map_or(Int::ONE, |term| term.1.abs());
        let mut found = Vec::new();
        for (mut root, _) in self.roots.clone() {
            let size = self.disc(&mut root, 4, work)?.0.center.top();
            let bits = (leading.bit_length() as i64 + size).max(0) + 4;
            let Point { re, exponent, .. } = self.disc(&mut root, bits, work)?.0.center;
            let x = Rat::new(Rat::dyadic(re * &leading, exponent).round(), leading.clone());
            if !x.is_zero() && self.curve.value.has_root(&x) {
                found.push(if self.is_negative { -x } else { x });
            }
        }
        Ok(Some(found))
    }
}
