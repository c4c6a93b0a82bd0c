//! The real roots between two ends that may be irrational.

use std::ops::Bound;

use numtower::certify::{Decision, Refinement};
use numtower::{Rat, Zero};

use super::region::Side;
use super::{Region, RootOptions, Selection};
use crate::{Error, Formula};

/// A root that agrees with an end to this many more digits than twice those asked for is undecided.
const RESERVE: u64 = 500;

impl Formula {
    /// The real roots from one constant to another, ends included. A missing end is no bound, and the
    /// options' region is ignored. A root that cannot be told from an irrational end is
    /// [undecided](Selection::undecided).
    ///
    /// ```
    /// use poly::Formula;
    /// use poly::roots::RootOptions;
    ///
    /// let (p, pi): (Formula, Formula) = ("(x - 3)(7x - 22)".parse()?, "pi".parse()?);
    /// assert_eq!(p.select_between(None, Some(&pi), &RootOptions::new())?.count(), 1);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`roots`](Self::roots), or if an end is measured or no real number, or `from` is above `to`.
    pub fn select_between(
        &self,
        from: Option<&Self>,
        to: Option<&Self>,
        options: &RootOptions,
    ) -> Result<Selection, Error> {
        let cap = options.digits.saturating_mul(2).saturating_add(RESERVE);
        let refinement = Refinement::new(options.digits, &options.context).up_to(cap);
        let attempt = |working| {
            let range = |end: Option<&Self>| end.map(|end| end.range(working)).transpose();
            let (from, to) = (range(from)?, range(to)?);
            if from.as_ref().zip(to.as_ref()).is_some_and(|(from, to)| from[0] > to[1]) {
                return Err(Error::undefined("the interval must not start above its end"));
            }
            let bound = |end: &Option<[Rat; 2]>, k: usize| {
                end.as_ref().map_or(Bound::Unbounded, |end| Bound::Included(end[k].clone()))
            };
            let [wide, narrow] = [0, 1].map(|k| Region::Real(bound(&from, k), bound(&to, 1 - k)));
            let mut found = self.select_roots(&options.clone().within(wide.clone()))?;
            let is_clear = |root: &super::Root| narrow.side_of(&root.center) == Some(Side::Inside);
            if wide == narrow || found.roots.iter().all(is_clear) {
                return Ok(Decision::Decided(found));
            }
            let certain = self.select_roots(&options.clone().within(narrow.clone()))?;
            let is_decided = certain.count() == found.count();
            if !is_decided {
                found.roots.iter_mut().for_each(|root| root.is_decided &= is_clear(root));
                found.doubt(found.count().saturating_sub(certain.count()));
            }
            Ok(Decision::new(found, is_decided))
        };
        Ok(refinement.until(attempt)?.into_value())
    }

    /// The least and the greatest value of a real constant that has so many digits.
    fn range(&self, digits: u64) -> Result<[Rat; 2], Error> {
        let p = self.enclose(digits)?;
        if p.highest() > Some(0) || !p.is_real() || self.is_measured() {
            return Err(Error::undefined(
                "an end of an interval must be a real number, and no measurement",
            ));
        }
        let middle = p.terms().first().map_or_else(Rat::zero, |term| term.1.re.clone());
        Ok([&middle - p.radius_at(0), middle + p.radius_at(0)])
    }
}
