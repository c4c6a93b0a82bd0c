//! Roots as doubles from the solver, which decides every case.

use core::ops::Bound;

use num_complex::Complex64;
use numtower::certify::{Decision, Refinement};
use numtower::{Context, Rat, Sci, Zero};

use super::doubles::{Interval, List};
use super::rounding::{sort, too_large};
use crate::roots::{Region, Root, RootOptions};
use crate::{Enclosure, Error};

/// A value with this many right digits is within a quarter of an ulp before it is rounded.
const DIGITS: u64 = 18;

/// The first try at complex roots has digits to spare, since one part may be the smaller.
const COMPLEX_DIGITS: u64 = 24;

/// By rising value. Two may be equal, and one may be on an end that is left out.
pub(super) fn real_roots(p: &Enclosure, interval: &Interval) -> Result<List<f64>, Error> {
    p.degree().ok_or_else(Error::zero_polynomial)?;
    let [low, high] = interval.ends;
    if low >= high && !(low.is_finite() && interval.contains(low)) {
        return Ok(List::new());
    }
    let [from, to] = [0, 1].map(|side| match Rat::try_from(interval.ends[side]) {
        Ok(end) if interval.is_open[side] => Bound::Excluded(end),
        Ok(end) => Bound::Included(end),
        Err(_) => Bound::Unbounded,
    });
    let roots = p.roots_with(&RootOptions::new().digits(DIGITS).within(Region::Real(from, to)))?;
    roots.iter().map(|root| double(&root.center().re)).collect()
}

/// Sorted, and repeated by multiplicity. The digits rise until the smaller part of each root has enough.
pub(super) fn complex_roots(p: &Enclosure, context: &Context) -> Result<Vec<Complex64>, Error> {
    context
        .limits()
        .check_memory(p.degree().unwrap_or(0) as f64 * size_of::<Complex64>() as f64)?;
    let is_known = |part: &Sci| part.certain_digits().is_none_or(|digits| digits >= DIGITS);
    let has_both = |root: &Root| is_known(&root.center().re) && is_known(&root.center().im);
    let options = RootOptions::new().context(context.clone());
    let found = Refinement::new(DIGITS, context).starting_at(COMPLEX_DIGITS).until(|digits| {
        let roots = p.roots_with(&options.guarded(digits))?;
        let is_decided = roots.iter().all(has_both);
        Ok::<_, Error>(Decision::new(roots, is_decided))
    })?;
    let Decision::Decided(found) = found else {
        return Err(Error::limit("a root is too near an axis for the limit on precision"));
    };
    let mut roots = Vec::new();
    for root in found {
        let z = root.center();
        let z = Complex64::new(double(&z.re)?, double(&z.im)?);
        roots.extend(core::iter::repeat_n(z, root.multiplicity() as usize));
    }
    sort(&mut roots);
    Ok(roots)
}

/// Only 0 becomes 0.
fn double(x: &Sci) -> Result<f64, Error> {
    match x.to_f64() {
        value if value.is_infinite() => Err(too_large::<f64>()),
        0.0 if !x.is_zero() => Ok(0f64.next_up().copysign(f64::from(x.coefficient().sign()))),
        value => Ok(value),
    }
}
