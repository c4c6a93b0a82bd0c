//! The roots of a product whose factors may have rounded constants.
//!
//! Each factor is solved alone. Where its coefficients have radii, each root of the midpoints comes
//! with a circle on which Rouché's theorem holds. The edge of the union of those discs lies on such
//! circles, so each connected part holds as many roots of the true factor as of the midpoints. Discs
//! are merged until none meet, and one that then holds several roots is undecided.

use std::cmp::Ordering;

use numtower::certify::{self, Refinable, Refinement};
use numtower::{Complex, Int, Num, Ordered, Rat, Sci, Zero};

use super::region::{Mirror, Side};
use super::{Region, Root, RootOptions, root};
use crate::formula::enclose_all;
use crate::{Enclosure, Error, Formula};

/// A round solves to its working digits less these, so that constants finer than the roots add little.
const CONSTANT_GUARD: u64 = 8;

/// The digits that a center stores below the last one shown.
const STORED_GUARD: i64 = 4;

/// Discs are merged unless they would stay apart at this many times their radii, which leaves room for
/// digits that tell them apart.
const CLEARANCE: i32 = 400;

/// Solving costs as much for each root as arithmetic on this many numbers.
const OPERANDS_PER_ROOT: usize = 40;

/// The digits of a distance.
const DISTANCE_DIGITS: u64 = 20;

impl Formula {
    /// Every distinct root to `digits` digits, as [`Poly::roots`](crate::Poly::roots) gives them.
    ///
    /// Roots that the cap on precision leaves together come as one, which is not
    /// [decided](Root::is_decided).
    ///
    /// # Errors
    /// Also if the leading coefficient cannot be told from zero.
    pub fn roots(&self, digits: u64) -> Result<Vec<Root>, Error> {
        self.roots_with(&RootOptions::new().digits(digits).context(self.context.clone()))
    }

    /// As [`roots`](Self::roots), under the options' context. A root that may lie in their region is
    /// kept, as undecided.
    ///
    /// # Errors
    /// As [`roots`](Self::roots).
    pub fn roots_with(&self, options: &RootOptions) -> Result<Vec<Root>, Error> {
        let (digits, formula) = (options.digits, self.clone().context(options.context.clone()));
        options.context.limits().check_precision(digits as f64)?;
        let factors = formula.factors();
        let first = formula.has_constants.then(|| enclose_all(&factors, digits, true));
        if digits == 0 || first.as_ref().is_none_or(|first| first.as_deref().is_ok_and(is_exact)) {
            return of_product(&enclose_all(&factors, digits, false)?, options);
        }
        let mut enough = digits;
        let refinement = refinement(&first.and_then(Result::ok).unwrap_or_default(), options);
        let discs = refinement.run(|working| {
            Discs::of(&enclose_all(&factors, working, true)?, working, options)
                .inspect(|_| enough = working)
        })?;
        let mut roots = discs.rounded(digits)?;
        if formula.is_measured() {
            add_spreads(
                &mut roots,
                &of_product(
                    &enclose_all(&factors, enough, false)?,
                    &options.clone().within(Region::All),
                )?,
            )?;
        }
        Ok(roots)
    }
}

pub(crate) fn is_exact(factors: &[(Enclosure, u64)]) -> bool {
    factors.iter().all(|(p, _)| p.radii().is_empty())
}

/// The precisions for solving these factors.
pub(crate) fn refinement<'a>(
    factors: &[(Enclosure, u64)],
    options: &'a RootOptions,
) -> Refinement<'a> {
    let degree =
        factors.iter().map(|(p, _)| p.highest().unwrap_or(0).min(1 << 24) as usize).sum::<usize>();
    Refinement::new(options.digits, &options.context).operands(OPERANDS_PER_ROOT * degree)
}

fn raised(factor: &(Enclosure, u64), options: &RootOptions) -> Result<Vec<Root>, Error> {
    let mut roots = factor.0.roots_with(options)?;
    for root in &mut roots {
        root.multiplicity = crate::exponent::mul_exponents(root.multiplicity, factor.1)?;
    }
    Ok(roots)
}

/// The roots of a product as typed. Only the solver can tell whether close roots of two factors are
/// one, so such a product is multiplied out.
fn of_product(factors: &[(Enclosure, u64)], options: &RootOptions) -> Result<Vec<Root>, Error> {
    if let [only] = factors {
        return raised(only, options);
    }
    let (mut roots, mut sources) = (Vec::new(), Vec::new());
    for (index, factor) in factors.iter().enumerate() {
        roots.extend(raised(factor, options)?);
        sources.resize(roots.len(), index);
    }
    let is_same =
        |a: &Root, b: &Root| a.radius().is_zero() && b.radius().is_zero() && a.center == b.center;
    let pairs = overlaps(&roots, |root| ten_units(root, options.digits))?;
    if pairs.iter().any(|&[i, j]| sources[i] != sources[j] && !is_same(&roots[i], &roots[j])) {
        return Enclosure::product(factors, options.context.limits())?.roots_with(options);
    }
    let mut roots = merged(roots, 0)?;
    root::sort(&mut roots);
    Ok(roots)
}

/// Disjoint discs, each of which holds as many roots as its multiplicity says.
pub(crate) struct Discs(pub Vec<Root>);

impl Discs {
    /// For factors whose radii are those of constants with `working` digits.
    pub fn of(
        factors: &[(Enclosure, u64)],
        working: u64,
        options: &RootOptions,
    ) -> Result<Self, Error> {
        let options = options.guarded(working - CONSTANT_GUARD);
        let (exact, rounded): (Vec<_>, Vec<_>) =
            factors.iter().cloned().partition(|(p, _)| p.radii().is_empty());
        let (everywhere, mut roots) = (options.clone().within(Region::All), Vec::new());
        for factor in &rounded {
            factor.0.certain_degree()?;
            for root in raised(factor, &everywhere)? {
                roots.push(covering(root, factor.1)?);
            }
        }
        let mut roots = merged(roots, CLEARANCE)?;
        roots.retain_mut(|root| {
            let side = side(&root.center, &options.region, working);
            root.is_decided &= side.is_some();
            side.is_none_or(|side| side == Side::Inside)
        });
        let mut roots = merged([roots, of_product(&exact, &options)?].concat(), CLEARANCE)?;
        root::sort(&mut roots);
        Ok(Self(roots))
    }

    /// The roots with `digits` digits, or as many as tell each from the nearest.
    pub fn rounded(&self, digits: u64) -> Result<Vec<Root>, Error> {
        let mut places: Vec<i64> = self.0.iter().map(|root| last_place(root, digits)).collect();
        for pair in overlaps(&self.0, |root| ten_units(root, digits))? {
            let gap = offset(&self.0[pair[0]].center, &self.0[pair[1]].center)?;
            let telling =
                (gap.re.abs().max(gap.im.abs()) / 2).leading_exponent().unwrap_or(i64::MAX);
            pair.into_iter().for_each(|k| places[k] = places[k].min(telling));
        }
        let rounded = |(root, place): (&Root, i64)| {
            if root.radius().is_zero() {
                return Ok(root.clone());
            }
            // Rounding both parts moves the center by at most 0.71 units.
            let stored = place - STORED_GUARD;
            let radius = root.radius().widened(&Sci::exact(71, stored - 2));
            let radius = Sci::ZERO.widened(&radius).short_radius();
            let part = |part: &Sci| {
                let units: Int = part.checked_shift10(-stored)?.round()?;
                let ball = Sci::exact(units, stored).widened(&radius);
                Ok::<_, Error>(if part.is_zero() {
                    Sci::ZERO
                } else {
                    certify::round_at(&ball, place)
                })
            };
            Ok(Root { center: root.center.as_ref().try_map(part)?, ..root.clone() })
        };
        self.0.iter().zip(places).map(rounded).collect()
    }
}

/// Two more digits of the larger part keep the radius within the promise.
impl Refinable for Discs {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        let larger = |Complex { re, im }: Complex<Sci>| (re.max_abs(im), digits + 2);
        self.0.iter().map(|root| larger(root.center())).collect()
    }

    fn is_decided(&self) -> bool {
        self.0.iter().all(Root::is_decided)
    }
}

/// Where a disc lies, unless it meets the edge of the region or an end of its interval.
fn side(z: &Complex<Sci>, region: &Region, digits: u64) -> Option<Side> {
    let square = |x: &Sci| x.mul_at(x, digits).ok();
    let position = match region.edge() {
        None => return Some(Side::Inside),
        Some((Mirror::Real, _)) => z.im.certain_sign(),
        Some((Mirror::Imaginary, _)) => z.re.certain_sign(),
        Some((Mirror::Circle, _)) => square(&z.re)?
            .add_at(&square(&z.im)?, digits)
            .ok()?
            .sub_at(&Sci::ONE, digits)
            .ok()?
            .certain_sign(),
    };
    let compare =
        |end: &Rat| z.re.partial_cmp(end).filter(|_| z.re.is_exact() || !z.re.contains(end));
    let if_on_edge = || region.side(Ordering::Equal, compare).filter(|side| *side == Side::Outside);
    position.map_or_else(if_on_edge, |sign| region.side(sign.cmp(&0), compare))
}

/// The root with a disc that covers its circle, for a factor with this exponent.
fn covering(root: Root, exponent: u64) -> Result<Root, Error> {
    let spread = match &root.spread {
        Some(spread) if spread.is_zero() => return Ok(root),
        Some(spread) if root.has_circle => spread,
        _ => {
            return Err(Error::undecided(
                "the rounding of the constants hides where the roots are",
            ));
        }
    };
    // The circle is about the binary center, which lies within the radius or the spread of this one.
    let radius = Sci::ZERO.widened(&root.radius()).widened(&(spread * 5));
    let grown = |part: &Sci| part.to_exact().widened(&radius);
    let im = if root.stays_real { Sci::ZERO } else { grown(&root.center.im) };
    let is_decided = root.multiplicity == exponent && (root.stays_real || !im.may_be_zero());
    Ok(Root {
        is_decided,
        ..Root::new(Complex::new(grown(&root.center.re), im), root.multiplicity)
    })
}

/// Joins discs until none meet at `clearance` times their radii. With 0, that joins exact roots only.
fn merged(mut roots: Vec<Root>, clearance: i32) -> Result<Vec<Root>, Error> {
    loop {
        let mut is_changed = vec![false; roots.len()];
        for [i, j] in overlaps(&roots, |root| root.radius() * clearance)? {
            if is_changed[i] || is_changed[j] {
                continue;
            }
            let count = std::mem::take(&mut roots[j].multiplicity);
            let (gap, other) = (offset(&roots[i].center, &roots[j].center)?, roots[j].clone());
            let root = &mut roots[i];
            let reach = [gap.re, gap.im, other.radius()].iter().fold(Sci::ZERO, Sci::widened);
            let radius = reach.widened(&root.radius());
            let is_real = root.is_real() && other.is_real();
            root.center = root.center.as_ref().map(|part| part.to_exact().widened(&radius));
            if is_real {
                root.center.im = Sci::ZERO;
            }
            root.multiplicity = crate::exponent::add_exponents(root.multiplicity, count)?;
            root.spread = root.spread.take().zip(other.spread).map(|(a, b)| a.max(b));
            root.stays_real &= other.stays_real;
            (root.is_decided, is_changed[i], is_changed[j]) = (radius.is_zero(), true, true);
        }
        if !is_changed.contains(&true) {
            return Ok(roots);
        }
        roots.retain(|root| root.multiplicity > 0);
    }
}

/// The stored value of `b` less that of `a`.
fn offset(a: &Complex<Sci>, b: &Complex<Sci>) -> Result<Complex<Sci>, Error> {
    let part = |a: &Sci, b: &Sci| b.to_exact().sub_at(&a.to_exact(), DISTANCE_DIGITS);
    Ok(Complex::new(part(&a.re, &b.re)?, part(&a.im, &b.im)?))
}

/// The place of the last of so many digits of the larger part.
fn last_place(root: &Root, digits: u64) -> i64 {
    let larger = root.center.re.clone().max_abs(root.center.im.clone());
    let place = (!larger.may_be_zero()).then(|| larger.with_precision(digits).last_place());
    place.flatten().unwrap_or(-(digits as i64))
}

fn ten_units(root: &Root, digits: u64) -> Sci {
    if root.center.is_zero() { Sci::ZERO } else { Sci::exact(1, last_place(root, digits) + 1) }
}

/// The place along a slanted line. Roots often share a real or an imaginary part, but seldom this.
fn slant(z: &Complex<Sci>) -> Result<Sci, Error> {
    Ok(z.re.add_at(&z.im.mul_at(&Sci::exact(618_034, -6), DISTANCE_DIGITS)?, DISTANCE_DIGITS)?)
}

/// The pairs of roots whose squares meet, once each is wider by its `reach`.
fn overlaps(roots: &[Root], reach: impl Fn(&Root) -> Sci) -> Result<Vec<[usize; 2]>, Error> {
    let square = |root: &Root| root.center().map(|part| part.widened(&reach(root)));
    let squares: Vec<_> = roots.iter().map(square).collect();
    let span = |(index, z)| Ok((slant(z)?.ends()?, index));
    let mut spans = squares.iter().enumerate().map(span).collect::<Result<Vec<_>, Error>>()?;
    spans.sort();
    let meet = |a: &Sci, b: &Sci| a.certain_cmp(b).is_none_or(|order| order.is_eq());
    let mut pairs = Vec::new();
    for (k, ((_, end), i)) in spans.iter().enumerate() {
        let near = spans[k + 1..]
            .iter()
            .take_while(|((start, _), _)| start <= end)
            .map(|span| [*i, span.1]);
        pairs.extend(near.filter(|&[i, j]| {
            meet(&squares[i].re, &squares[j].re) && meet(&squares[i].im, &squares[j].im)
        }));
    }
    Ok(pairs)
}

/// Gives each root the spread of a nearby root of the measured polynomial, and the way to it.
fn add_spreads(roots: &mut [Root], measured: &[Root]) -> Result<(), Error> {
    let keyed = measured.iter().map(|root| Ok((slant(&root.center)?, root)));
    let mut keyed = keyed.collect::<Result<Vec<_>, Error>>()?;
    keyed.sort_by(|a, b| a.0.cmp(&b.0));
    for root in roots {
        let key = slant(&root.center)?;
        let next = keyed.partition_point(|other| other.0 < key);
        let mut bounds = Vec::new();
        for (_, other) in keyed.iter().skip(next.saturating_sub(1)).take(2) {
            let (Complex { re, im }, Some(spread)) =
                (offset(&root.center, &other.center)?, other.spread())
            else {
                continue;
            };
            let reach = [re, im, other.radius(), spread].iter().fold(Sci::ZERO, Sci::widened);
            bounds.push((reach.short_radius(), other.stays_real && root.is_real()));
        }
        let best = bounds.into_iter().min();
        root.stays_real = best.as_ref().is_some_and(|best| best.1);
        root.spread = best.map(|best| best.0);
    }
    Ok(())
}
