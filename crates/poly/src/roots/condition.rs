//! The condition number of each root.

use num_traits::Zero;
use numtower::{Limits, Sci, Tower};

use super::binary::Point;
use super::evaluate::{Evaluator, Request};
use super::root_set::majorant;
use super::work::Work;
use super::{Region, Root, RootOptions, cost, decimal};
use crate::exact::IntPoly;
use crate::{Basis, Enclosure, Error, Poly, Storage};

/// The derivative is first computed to this many bits of its terms, and then to twice as many.
const FIRST_BITS: i64 = 64;

/// It is good enough with this many bits of its own.
const SLOPE_BITS: i64 = 12;

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// For each of this polynomial's [`roots`](Self::roots), its condition number
    /// Σ|aₖ||z|ᵏ / |z·p′(z)|, estimated to two digits and rounded up.
    ///
    /// A relative change of ε in each coefficient of the powers of x moves a simple root z by up to
    /// about that many times ε·|z|. For a multiple root no such factor exists, and the entry is
    /// `None`. The root 0 does not move at all.
    ///
    /// ```
    /// use numtower::Rat;
    /// use poly::Poly;
    ///
    /// let p: Poly<Rat> = "(x - 100)(x - 101)".parse()?;
    /// let conditions = p.condition_numbers(&p.roots(10)?)?;
    /// assert_eq!(conditions[0].as_ref().unwrap().to_string(), "410");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the multiplicities of the roots do not add up to the degree.
    pub fn condition_numbers(&self, roots: &[Root]) -> Result<Vec<Option<Sci>>, Error> {
        self.enclosure(&Limits::new())?.condition_numbers(roots)
    }
}

impl Enclosure {
    /// As [`Poly::condition_numbers`], for the polynomial of the midpoints.
    ///
    /// # Errors
    /// If the multiplicities of the roots do not add up to the degree.
    pub fn condition_numbers(&self, roots: &[Root]) -> Result<Vec<Option<Sci>>, Error> {
        // The caller has no say in the threads here, so none are started.
        self.condition_numbers_with(roots, &RootOptions::new().threads(1))
    }

    /// As [`condition_numbers`](Self::condition_numbers), with the kernel and context of the options, for
    /// the roots of their region.
    ///
    /// # Errors
    /// Also if the callback cancels.
    pub fn condition_numbers_with(
        &self,
        roots: &[Root],
        options: &RootOptions,
    ) -> Result<Vec<Option<Sci>>, Error> {
        let cleared = IntPoly::new(self.terms(), options.context.limits())?;
        let count: u128 = roots.iter().map(|root| u128::from(root.multiplicity)).sum();
        if options.region == Region::All && Some(count) != self.degree().map(u128::from) {
            return Err(Error::undefined("condition numbers need all roots of the polynomial"));
        }
        let is_simple = |root: &&Root| root.multiplicity == 1 && !root.center.is_zero();
        let simple: Vec<_> = roots.iter().filter(is_simple).collect();
        let mut found = Work::run(
            options,
            cost::MAJORANT_TERM * (simple.len() * self.terms().len()) as f64,
            |work| conditions(&cleared, &simple, work),
        )?
        .into_iter();
        let condition = |root: &Root| {
            if is_simple(&root) { found.next() } else { root.center.is_zero().then(Sci::zero) }
        };
        Ok(roots.iter().map(condition).collect())
    }
}

/// For xᶻ·q(xᵏ) and y = xᵏ, the power of x cancels and leaves Σ|qⱼ||y|ʲ / |k·y·q′(y)|.
fn conditions(cleared: &IntPoly, roots: &[&Root], work: &Work<'_>) -> Result<Vec<Sci>, Error> {
    let IntPoly { deflation, coefficients, .. } = cleared;
    let sizes = (0..).zip(coefficients).filter(|(_, term)| !term.is_zero());
    let sizes: Vec<_> =
        sizes.map(|(j, term)| (j, Point::approximate_integer(term).abs())).collect();
    let bits = roots.iter().map(|root| decimal::length(&root.center)).max().unwrap_or(0);
    let derivative = Evaluator::taylor(coefficients, 1);
    let mut found = vec![Sci::zero(); roots.len()];
    let (mut open, mut depth) = (Vec::from_iter(0..roots.len()), FIRST_BITS);
    while !open.is_empty() {
        work.allow_bits(depth)?;
        // Each point, with the slope at which its condition number would be 1. An exact root has few
        // digits, but may need many bits to differ from the next.
        let points = work.map(&open, cost::MAJORANT_TERM * sizes.len() as f64, |&index| {
            let bits = bits + depth + 64;
            let y = decimal::binary(&roots[index].center, bits).pow(*deflation as u64, bits).center;
            let steep = majorant(&sizes, y.abs()) / (y.abs() * *deflation as f64);
            Ok((y, steep))
        })?;
        let requests =
            points.iter().map(|(point, steep)| Request { point, tolerance: steep.shifted(-depth) });
        let slopes = derivative.values(&Vec::from_iter(requests), work)?;
        for ((index, slope), (_, steep)) in
            std::mem::take(&mut open).into_iter().zip(slopes).zip(points)
        {
            if slope.radius < slope.lower().shifted(-SLOPE_BITS) {
                found[index] = decimal::round_up(steep / slope.lower());
            } else {
                open.push(index);
            }
        }
        depth *= 2;
    }
    Ok(found)
}
