//! The strategy: split, isolate, refine, round.

use numtower::{Complex, Int, Rat, Sci, Zero};

use super::decimal::{self, Powers};
use super::factor::Factor;
use super::part::Part;
use super::region::Region;
use super::rounded::{self, Orbit, RoundedRoot};
use super::separate::{BYTES_PER_DIGIT, Found, separate};
use super::work::Work;
use super::{Root, RootOptions, Selection, cost, real, spread};
use crate::exact::IntPoly;
use crate::{Enclosure, Error};

/// Past this accuracy, roots are first isolated to it, so that only the wanted ones go further.
const FIRST_BITS: i64 = 128;

/// A measured root outside the region gets up to this many digits, to show whether it may enter.
const SPREAD_DIGITS: u64 = 30;

/// The isolated roots of one polynomial in one region. More digits resume where the last left off.
#[derive(Default)]
pub(crate) struct Solver {
    /// None until the first solve.
    parts: Option<Vec<Box<dyn Part>>>,
    /// The k for which the polynomial is a power of x times one in xᵏ, or 0 if only real roots were sought.
    deflation: usize,
    is_resumable: bool,
    /// Whether roots outside the region get their digits too, if they are found at all.
    wants_all: bool,
}

impl Solver {
    /// One that keeps what refining needs.
    pub fn resumable() -> Self {
        Self { is_resumable: true, ..Self::default() }
    }

    pub fn select(
        &mut self,
        polynomial: &Enclosure,
        options: &RootOptions,
    ) -> Result<Selection, Error> {
        let degree = polynomial.degree().unwrap_or(0);
        let roots = self.with_spreads(polynomial, options)?;
        Ok(Selection::new(roots, degree, &options.region))
    }

    /// Roots whose spreads cover all that lie in the region, for any coefficients within the radii.
    pub(super) fn candidates(
        &mut self,
        polynomial: &Enclosure,
        options: &RootOptions,
    ) -> Result<Vec<Root>, Error> {
        self.wants_all = true;
        let mut roots = self.with_spreads(polynomial, options)?;
        rounded::unfold(&mut roots);
        Ok(roots.into_iter().map(|rounded| rounded.root).collect())
    }

    fn with_spreads(
        &mut self,
        polynomial: &Enclosure,
        options: &RootOptions,
    ) -> Result<Vec<RoundedRoot>, Error> {
        self.run(polynomial, options, |mut roots, has_all, work| {
            // The search for real roots bounds their spreads itself.
            if has_all {
                spread::bound(polynomial, &mut roots, work)?;
            }
            Ok(roots)
        })
    }

    /// Hands `finish` the rounded roots, and whether they are all or only real ones. Those outside the
    /// region may be rough.
    pub(super) fn run<R: Send>(
        &mut self,
        polynomial: &Enclosure,
        options: &RootOptions,
        finish: impl FnOnce(Vec<RoundedRoot>, bool, &Work<'_>) -> Result<R, Error> + Send,
    ) -> Result<R, Error> {
        let (digits, region) = (options.digits, &options.region);
        if digits == 0 {
            return Err(Error::undefined("a root needs at least one digit".to_owned()));
        }
        options.context.limits().check_precision(digits as f64)?;

        Work::run(options, cost::solve(polynomial.terms(), digits), |work| {
            let mut parts = match self.parts.take() {
                Some(parts) => parts,
                None => self.isolate(polynomial, options, work)?,
            };
            let region = if self.wants_all { &Region::All } else { region };
            let others = if polynomial.radii().is_empty() { 1 } else { digits.min(SPREAD_DIGITS) };
            let found = separate(&mut parts, region, [digits, others], work)?;
            if !self.is_resumable {
                parts.iter_mut().for_each(|part| part.stop_refining());
            }
            let mut roots = self.round(found, &mut parts, digits, work)?;
            self.parts = self.is_resumable.then_some(parts);
            let zeros = polynomial.terms().first().map_or(0, |term| term.0);
            roots.extend((zeros > 0).then(|| RoundedRoot::origin(zeros, region.side_of_zero())));
            finish(roots, self.deflation > 0, work)
        })
    }

    /// The rational roots other than 0, in no order, if the last solve makes them cheap to find.
    pub fn rational_roots(&mut self, options: &RootOptions) -> Result<Option<Vec<Rat>>, Error> {
        Work::run(options, 0.0, |work| {
            let found = self.parts.iter_mut().flatten().map(|part| part.rational_roots(work));
            Ok(found.collect::<Result<Option<Vec<_>>, _>>()?.map(|roots| roots.concat()))
        })
    }

    fn isolate(
        &mut self,
        polynomial: &Enclosure,
        options: &RootOptions,
        work: &Work<'_>,
    ) -> Result<Vec<Box<dyn Part>>, Error> {
        let (region, mut bits) = (&options.region, decimal::bits_for(options.digits));
        if matches!(region, Region::Real(..))
            && let Some(sides) = real::isolate(polynomial, region, work)?
        {
            return Ok(sides.into_iter().map(|side| Box::new(side) as _).collect());
        }
        spread::check_span(polynomial)?;
        let cleared = IntPoly::new(polynomial.terms(), work.limits)?;
        if *region == Region::All || self.wants_all {
            let digits = cleared.count() as f64 * options.digits as f64;
            work.limits.check_memory(BYTES_PER_DIGIT * digits)?;
        } else {
            bits = bits.min(FIRST_BITS);
        }
        if !polynomial.radii().is_empty() && cleared.count() >= cost::LOCAL_SPREADS {
            // The local bounds need centers that are as good as doubles.
            bits = bits.max(56);
        }
        self.deflation = cleared.deflation;
        let factors = Factor::all(cleared.coefficients, cleared.deflation, bits, work)?;
        Ok(factors.into_iter().map(|factor| Box::new(factor) as _).collect())
    }

    /// Decimal roots, exact where they can be.
    fn round(
        &self,
        found: Vec<Found>,
        parts: &mut [Box<dyn Part>],
        digits: u64,
        work: &Work<'_>,
    ) -> Result<Vec<RoundedRoot>, Error> {
        let mut powers = Powers::default();
        found.iter().for_each(|found| powers.prepare(found.places));
        let rounded = work.map(&found, cost::rounding(digits), |found| {
            let Found { proved, places, is_imaginary, .. } = found;
            let mut parts = powers.round(&proved.disc.ball.center, *places);
            // Moving the center onto the axis brings it no farther from a root that lies there.
            if *is_imaginary {
                parts.re = Int::ZERO;
            }
            let short = found.is_wanted().then(|| decimal::short_form(&parts, *places)).flatten();
            let Complex { re, im } = decimal::center(parts, *places, found.digits, proved.is_real);
            Ok((short, Complex::new(if *is_imaginary { Sci::zero() } else { re }, im)))
        })?;
        let finish = |(found, (short, center)): (Found, (Option<(Complex<_>, i64)>, _))| {
            let Found { part: index, proved, sides, .. } = found;
            let part = &mut parts[index];
            let center =
                match short.filter(|(parts, exponent)| part.has_decimal_root(parts, *exponent)) {
                    Some((parts, exponent)) => parts.map(|part| Sci::exact(part, exponent)),
                    None => center,
                };
            let orbit =
                (part.deflation() == self.deflation).then(|| Orbit::new(index, proved.source));
            let mut root = Root::new(center, proved.multiplicity);
            if let Some(spread) = proved.spread {
                (root.spread, root.has_circle, root.stays_real) =
                    (Some(decimal::round_up(spread)), true, true);
            }
            RoundedRoot { root, disc: proved.disc, orbit, sides }
        };
        Ok(found.into_iter().zip(rounded).map(finish).collect())
    }
}
