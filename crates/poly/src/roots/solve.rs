//! The strategy: split, isolate, refine, round.

use numtower::{Complex, Sci};

use super::binary::Ball;
use super::decimal::{self, Places, Powers};
use super::factor::{Factor, split_real};
use super::prove::Disc;
use super::rounded::{Orbit, RoundedRoot};
use super::work::Work;
use super::{Root, RootOptions, cost, nearest, rounded, spread};
use crate::exact::IntPoly;
use crate::{Enclosure, Error, exact};

/// The memory that each digit of a root takes: both parts, in binary, in decimal and as text.
const BYTES_PER_DIGIT: f64 = 4.0;

/// A disc that is ready to be rounded.
struct Found {
    factor: usize,
    /// The root of that factor's q that it comes from.
    source: usize,
    disc: Disc,
    places: Places,
}

pub(super) fn solve(polynomial: &Enclosure, options: &RootOptions) -> Result<Vec<Root>, Error> {
    let (digits, limits) = (options.digits, options.context.limits());
    if digits == 0 {
        return Err(Error::undefined("a root needs at least one digit".to_owned()));
    }
    limits.check_precision(digits as f64)?;
    let cleared = IntPoly::new(polynomial.terms(), limits)?;
    limits.check_memory(BYTES_PER_DIGIT * cleared.count() as f64 * digits as f64)?;
    spread::check_span(polynomial)?;

    Work::run(options, cost::solve(&cleared, digits), |work| {
        let IntPoly { zeros, deflation, coefficients } = cleared;
        let powers = exact::square_free(&coefficients);
        drop(coefficients);
        let isolate = |power| Factor::new(power, deflation, decimal::bits_for(digits), work);
        let factors = powers.into_iter().flat_map(split_real).map(isolate);
        let mut factors = factors.collect::<Result<Vec<_>, _>>()?;

        let found = separate(&mut factors, digits, work)?;
        let mut roots = round(found, factors, deflation, digits, work)?;
        roots.extend((zeros > 0).then(|| RoundedRoot::origin(zeros as u64)));
        spread::bound(polynomial, &mut roots, work)?;
        Ok(rounded::sorted_roots(roots))
    })
}

/// Refines the discs of all factors until each is far smaller than its last digit, and that digit
/// is smaller than the distance to any other center or to 0. So no two meet, even once rounded.
fn separate(factors: &mut [Factor], digits: u64, work: &Work<'_>) -> Result<Vec<Found>, Error> {
    loop {
        let mut discs = Vec::new();
        for (index, factor) in factors.iter_mut().enumerate() {
            discs.extend(
                factor.discs(work)?.into_iter().map(|(source, disc)| (index, source, disc)),
            );
        }
        let centers = discs.iter().map(|(.., disc)| (&disc.ball.center, disc.is_mirrored));
        let gaps = nearest::distances(&centers.collect::<Vec<_>>(), work)?;

        let (count, mut found) = (discs.len(), Vec::with_capacity(discs.len()));
        for ((factor, source, disc), gap) in discs.into_iter().zip(gaps) {
            let Ball { center, radius } = &disc.ball;
            let size = center.abs();
            // Where discs still overlap, the distance is unknown: double the digits.
            let gap = if gap > *radius * 4.0 { gap } else { *radius * *radius / size };
            let places = Places::new(center, gap, digits);
            if *radius <= places.radius() && !gap.is_zero() {
                found.push(Found { factor, source, disc, places });
            } else {
                factors[factor].demand(source, (size / places.radius()).exponent() + 1);
            }
        }
        if found.len() == count {
            return Ok(found);
        }
    }
}

/// Decimal roots, exact where they can be, of a polynomial in x^`deflation`.
fn round(
    found: Vec<Found>,
    mut factors: Vec<Factor>,
    deflation: usize,
    digits: u64,
    work: &Work<'_>,
) -> Result<Vec<RoundedRoot>, Error> {
    factors.iter_mut().for_each(Factor::stop_refining);
    let mut powers = Powers::default();
    found.iter().for_each(|found| powers.prepare(found.places));
    let rounded =
        work.map(&found, cost::rounding(digits), |&Found { factor, ref disc, places, .. }| {
            let parts = powers.round(&disc.ball.center, places);
            let is_real = factors[factor].is_real && !disc.is_mirrored;
            Ok((
                decimal::short_form(&parts, places),
                decimal::center(parts, places, digits, is_real),
            ))
        })?;
    let finish = |(found, (short, center)): (Found, (Option<(Complex<_>, i64)>, _))| {
        let Found { factor: index, source, disc, .. } = found;
        let factor = &mut factors[index];
        let center = match short.filter(|(parts, exponent)| factor.has_root(parts, *exponent)) {
            Some((parts, exponent)) => parts.map(|part| Sci::exact(part, exponent)),
            None => center,
        };
        let orbit = (factor.deflation == deflation).then(|| Orbit::new(index, source));
        RoundedRoot { root: Root::new(center, factor.multiplicity as u64), disc, orbit }
    };
    Ok(found.into_iter().zip(rounded).map(finish).collect())
}
