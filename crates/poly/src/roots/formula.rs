//! The roots of a product whose factors may have rounded constants.
//!
//! Each factor is solved alone. Where its coefficients have radii, each root of the midpoints comes
//! with a circle on which Rouché's theorem holds. The edge of the union of those discs lies on such
//! circles, so each connected part holds as many roots of the true factor as of the midpoints. Discs
//! are merged until none meet, and one that then holds several roots is undecided.

use numtower::certify::{self, Refinable, Refinement};
use numtower::{Complex, Int, Num, Ordered, Sci, Zero};

use super::overlap::{self, is_shared, offset, slant};
use super::region::Side;
use super::{Region, Root, RootOptions, Selection, Solver, root};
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
        Ok(self.select_roots(options)?.into_roots())
    }

    /// As [`Poly::select_roots`](crate::Poly::select_roots). A root that no precision can tell from the
    /// edge is [undecided](Selection::undecided).
    ///
    /// ```
    /// use poly::Formula;
    /// use poly::roots::{Region, RootOptions};
    ///
    /// let p: Formula = "(x^2 - sqrt(2)x + 1)(pi x - 1)".parse()?;
    /// let inside = p.select_roots(&RootOptions::new().within(Region::Disc))?;
    /// assert_eq!((inside.count(), inside.boundary(), inside.undecided()), (1, 0, 2));
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`roots`](Self::roots).
    pub fn select_roots(&self, options: &RootOptions) -> Result<Selection, Error> {
        let (digits, formula) = (options.digits, self.clone().context(options.context.clone()));
        options.context.limits().check_precision(digits as f64)?;
        let factors = formula.factors();
        let first = formula.has_constants.then(|| enclose_all(&factors, digits, true));
        if digits == 0 || first.as_ref().is_none_or(|first| first.as_deref().is_ok_and(is_exact)) {
            return of_product(&enclose_all(&factors, digits, false)?, options);
        }
        let (mut enough, mut selection) = (digits, Selection::default());
        let refinement = refinement(&first.and_then(Result::ok).unwrap_or_default(), options);
        let discs = refinement.run(|working| {
            let factors = enclose_all(&factors, working, true)?;
            let mut found = select(&factors, working, options)?;
            let mut discs = Discs(std::mem::take(&mut found.roots));
            if options.region != Region::All {
                discs.doubt_shared(&factors);
            }
            (enough, selection) = (working, found);
            Ok::<_, Error>(discs)
        })?;
        // A wider disc might take in a root that the region leaves out.
        selection.roots = discs.stored(digits, options.region == Region::All)?;
        if formula.is_measured() {
            let everywhere = options.clone().within(Region::All);
            let measured = of_product(&enclose_all(&factors, enough, false)?, &everywhere)?.roots;
            add_spreads(&mut selection.roots, &measured)?;
            for root in &measured {
                let side = options.region.side_of(&root.center).unwrap_or(Side::Inside);
                selection.weigh_spread(root, side, &options.region);
            }
        }
        Ok(selection)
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

/// The roots of a product as typed. Only the solver can tell whether close roots of two factors are
/// one, so such a product is multiplied out.
fn of_product(factors: &[(Enclosure, u64)], options: &RootOptions) -> Result<Selection, Error> {
    let (mut all, mut sources) = (Selection::default(), Vec::new());
    for (index, (factor, exponent)) in factors.iter().enumerate() {
        all.absorb(factor.select_roots(options)?, *exponent)?;
        sources.resize(all.roots.len(), index);
    }
    let sets = Vec::from_iter(varying(factors).map(|factor| vec![factor]));
    if sets.len() < 2 {
        return Ok(all);
    }
    let roots = std::mem::take(&mut all.roots);
    let is_same =
        |a: &Root, b: &Root| a.radius().is_zero() && b.radius().is_zero() && a.center == b.center;
    let pairs = overlap::pairs(&roots, |root| ten_units(root, options.digits), usize::MAX)?;
    if pairs.iter().any(|&[i, j]| sources[i] != sources[j] && !is_same(&roots[i], &roots[j]))
        || options.region != Region::All && roots.iter().any(|root| is_shared(root, &sets))
    {
        return Enclosure::product(factors, options.context.limits())?.select_roots(options);
    }
    all.roots = merged(roots, 0)?;
    root::sort(&mut all.roots);
    Ok(all)
}

/// The factors that are not constant.
fn varying(factors: &[(Enclosure, u64)]) -> impl Iterator<Item = &Enclosure> {
    factors.iter().map(|factor| &factor.0).filter(|p| p.highest() > Some(0))
}

/// Disjoint discs for the roots in the region, of factors whose radii are those of constants with
/// `working` digits.
fn select(
    factors: &[(Enclosure, u64)],
    working: u64,
    options: &RootOptions,
) -> Result<Selection, Error> {
    let options = options.guarded(working - CONSTANT_GUARD);
    let (exact, rounded): (Vec<_>, Vec<_>) =
        factors.iter().cloned().partition(|(p, _)| p.radii().is_empty());
    let mut all = of_product(&exact, &options)?;
    for (factor, exponent) in &rounded {
        let mut own = Selection::empty(factor.certain_degree()?);
        let cover = |root| covering(root, has_imaginary_mirror(factor));
        let roots = Solver::default().candidates(factor, &options)?.into_iter().map(cover);
        for root in merged(roots.collect::<Result<_, _>>()?, CLEARANCE)? {
            let side = options.region.side_of(&root.center);
            own.add(root, side);
        }
        all.absorb(own, *exponent)?;
    }
    all.roots = merged(std::mem::take(&mut all.roots), CLEARANCE)?;
    root::sort(&mut all.roots);
    Ok(all)
}

/// Whether −z̄ is a root with z, for every polynomial within the radii: it is real, and even or odd.
fn has_imaginary_mirror(p: &Enclosure) -> bool {
    let mut powers = p.terms().iter().map(|term| term.0).chain(p.radii().iter().map(|term| term.0));
    p.is_real() && powers.all(|power| power % 2 == p.highest().unwrap_or(0) % 2)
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
        Ok(Self(select(factors, working, options)?.roots))
    }

    /// Leaves a disc undecided while it may hold a root of another factor, outside the region.
    fn doubt_shared(&mut self, factors: &[(Enclosure, u64)]) {
        let (exact, rounded): (Vec<_>, Vec<_>) =
            varying(factors).partition(|p| p.radii().is_empty());
        let mut sets = Vec::from_iter(rounded.into_iter().map(|p| vec![p]));
        sets.extend((!exact.is_empty()).then_some(exact));
        self.0
            .iter_mut()
            .for_each(|root| root.is_decided = root.is_decided && !is_shared(root, &sets));
    }

    /// The roots with `digits` digits, or as many as tell each from the nearest.
    pub fn rounded(&self, digits: u64) -> Result<Vec<Root>, Error> {
        self.stored(digits, true)
    }

    /// The same, which keep their discs unless they are to be `shortened`.
    fn stored(&self, digits: u64, shortened: bool) -> Result<Vec<Root>, Error> {
        let mut places: Vec<i64> = self.0.iter().map(|root| last_place(root, digits)).collect();
        for pair in overlap::pairs(&self.0, |root| ten_units(root, digits), usize::MAX)? {
            let gap = offset(&self.0[pair[0]].center, &self.0[pair[1]].center)?;
            let telling =
                (gap.re.abs().max(gap.im.abs()) / 2).leading_exponent().unwrap_or(i64::MAX);
            pair.into_iter().for_each(|k| places[k] = places[k].min(telling));
        }
        let rounded = |(root, place): (&Root, i64)| {
            if root.radius().is_zero() {
                return Ok(root.clone());
            }
            if !shortened {
                let center = root.center.as_ref().map(|part| certify::round_at(part, place));
                return Ok(Root { center, ..root.clone() });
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

/// The root with a disc that covers its circle. With a mirror, a lone root in a disc that is centered on
/// the imaginary axis is its own image.
fn covering(root: Root, has_mirror: bool) -> Result<Root, Error> {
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
    let is_decided = root.multiplicity == 1 && (root.stays_real || !im.may_be_zero());
    let is_imaginary = has_mirror && is_decided && !root.stays_real && root.center.re.is_zero();
    let re = if is_imaginary { Sci::ZERO } else { grown(&root.center.re) };
    Ok(Root { is_decided, ..Root::new(Complex::new(re, im), root.multiplicity) })
}

/// Joins discs until none meet at `clearance` times their radii. With 0, that joins exact roots only.
fn merged(mut roots: Vec<Root>, clearance: i32) -> Result<Vec<Root>, Error> {
    loop {
        let mut is_changed = vec![false; roots.len()];
        for [i, j] in overlap::pairs(&roots, |root| root.radius() * clearance, usize::MAX)? {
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

/// The place of the last of so many digits of the larger part.
fn last_place(root: &Root, digits: u64) -> i64 {
    let larger = root.center.re.clone().max_abs(root.center.im.clone());
    let place = (!larger.may_be_zero()).then(|| larger.with_precision(digits).last_place());
    place.flatten().unwrap_or(-(digits as i64))
}

fn ten_units(root: &Root, digits: u64) -> Sci {
    if root.center.is_zero() { Sci::ZERO } else { Sci::exact(1, last_place(root, digits) + 1) }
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
