//! Bounds on the sizes of all roots.

use std::collections::BTreeMap;
use std::f64::consts::{LOG2_10, LOG10_2};

use numtower::ball::Mag;
use numtower::{Complex, Field, Int, Limits, One, Rat, Tower, Zero};

use crate::{Basis, Error, Poly, Storage};

/// Bounds on |z| for every root z, real or complex. See [`Poly::root_bounds`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RootBounds {
    cauchy: Rat,
    lagrange: Rat,
    upper: Rat,
    lower: Rat,
}

impl RootBounds {
    /// Cauchy's bound: 1 + max |aₖ/aₙ|, over k < n.
    pub fn cauchy(&self) -> &Rat {
        &self.cauchy
    }

    /// Lagrange's bound: max(1, Σ |aₖ/aₙ|), over k < n.
    pub fn lagrange(&self) -> &Rat {
        &self.lagrange
    }

    /// The least of those two and 2·max |aₙ₋ₖ/aₙ|^(1/k) rounded up, which is never much more than 2n times
    /// the largest root.
    pub fn upper(&self) -> &Rat {
        &self.upper
    }

    /// No root but 0 is smaller than this. It is 0 if the lowest coefficient may be zero.
    pub fn lower(&self) -> &Rat {
        &self.lower
    }
}

/// # Bounds, signs, factors and extrema
impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// Bounds on the sizes of the roots, which hold for all coefficients within their radii.
    ///
    /// A complex coefficient counts as |re| + |im| above the line and as the larger part below it.
    ///
    /// ```
    /// # use {numtower::{Int, Rat}, poly::Poly};
    /// let bounds = "2x^3 - 7x + 3".parse::<Poly<Int>>()?.root_bounds()?;
    /// assert_eq!(*bounds.cauchy(), Rat::new(9, 2));
    /// assert_eq!(*bounds.upper(), Rat::new(38, 10));
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the leading coefficient is or may be zero.
    pub fn root_bounds(&self) -> Result<RootBounds, Error> {
        let enclosure = self.enclosure(&Limits::new())?;
        let degree = enclosure.certain_degree()?;
        let mut sizes = BTreeMap::<u64, Size>::new();
        for (power, Complex { re, im }) in enclosure.terms() {
            sizes.insert(*power, Size { least: re.abs().max(im.abs()), most: re.abs() + im.abs() });
        }
        for (power, radius) in enclosure.radii() {
            let size = sizes.entry(*power).or_default();
            size.least -= radius;
            size.most += radius;
        }
        let [cauchy, lagrange, upper] = bounds(&sizes, degree).ok_or_else(|| {
            Error::undecided("the leading coefficient may be too near zero to bound the roots")
        })?;
        // The reciprocals of the roots are the roots of the coefficients in reverse.
        let lowest = sizes.keys().next().copied().unwrap_or(0);
        let lower =
            bounds(&sizes, lowest).and_then(|[.., upper]| upper.inv().ok()).unwrap_or_default();
        Ok(RootBounds { cauchy, lagrange, upper, lower })
    }
}

#[derive(Default)]
struct Size {
    least: Rat,
    most: Rat,
}

/// Cauchy's bound, Lagrange's and the best, with the term at one `end` taken as the leading one.
fn bounds(sizes: &BTreeMap<u64, Size>, end: u64) -> Option<[Rat; 3]> {
    let leading = Some(&sizes[&end].least).filter(|size| size.sign() > 0)?;
    let (mut largest, mut sum, mut log_root) = (Rat::zero(), Rat::zero(), f64::NEG_INFINITY);
    for (power, size) in sizes.iter().filter(|(power, _)| **power != end) {
        let ratio = &size.most / leading;
        log_root = log_root
            .max((ratio.numer().log10() - ratio.denom().log10()) / power.abs_diff(end) as f64);
        sum += &ratio;
        largest = largest.max(ratio);
    }
    let fujiwara = if sum.is_zero() { Rat::zero() } else { above_power_of_ten(log_root + LOG10_2) };
    let (cauchy, lagrange) = (largest + 1, sum.max(Rat::one()));
    let best = fujiwara.min(cauchy.clone()).min(lagrange.clone());
    Some([cauchy, lagrange, best])
}

/// Two digits that exceed 10^log. The logarithms of numbers within the limits are good to 10^-8, and the
/// margin is a hundred times that.
fn above_power_of_ten(log: f64) -> Rat {
    let exponent = log.floor() - 1.0;
    let digits = Mag::from_log2((log - exponent + 1e-6) * LOG2_10).in_units(0).ceil();
    Rat::decimal(Int::from(digits as u64), exponent as i64)
}
