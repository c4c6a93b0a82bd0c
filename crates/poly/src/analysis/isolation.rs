//! The real roots, from the solver's discs: counted, isolated, and compared with rational numbers.

use std::cmp::Ordering;
use std::ops::{Bound, RangeBounds};

use numtower::certify::{Decision, Refinement};
use numtower::{Context, Rat, Sci, Tower};

use super::typed::Cleared;
use crate::roots::{Region, Root, RootOptions, Solver};
use crate::{Basis, Enclosure, Error, Poly, SparsePoly, Storage};

/// A closed interval that holds one distinct real root. See [`Poly::isolate_real_roots`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RealRoot {
    low: Rat,
    high: Rat,
    multiplicity: u64,
}

impl RealRoot {
    /// The lower end.
    pub fn low(&self) -> &Rat {
        &self.low
    }

    /// The upper end.
    pub fn high(&self) -> &Rat {
        &self.high
    }

    /// The root, if it is rational. Both ends are then the root.
    pub fn exact(&self) -> Option<&Rat> {
        (self.low == self.high).then_some(&self.low)
    }

    /// How many times the root counts.
    pub fn multiplicity(&self) -> u64 {
        self.multiplicity
    }
}

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// Disjoint intervals within `range`, ascending, one around each distinct real root in it.
    ///
    /// ```
    /// # use {numtower::{Int, Rat}, poly::Poly};
    /// let roots = "(x^2 - 2)(3x - 1)^2".parse::<Poly<Int>>()?.isolate_real_roots(Rat::from(0)..)?;
    /// assert_eq!((roots[0].exact(), roots[0].multiplicity()), (Some(&Rat::new(1, 3)), 2));
    /// assert!(roots[1].low() * roots[1].low() < 2 && roots[1].high() * roots[1].high() > 2);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is zero or not real, or is past the limits.
    pub fn isolate_real_roots(&self, range: impl RangeBounds<Rat>) -> Result<Vec<RealRoot>, Error> {
        let mut line =
            Isolation::new(self.real_typed("to isolate real roots")?, 1, &Context::new())?;
        let start = match range.start_bound() {
            Bound::Included(x) => line.before(x)?,
            Bound::Excluded(x) => line.through(x)?,
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(x) => line.through(x)?,
            Bound::Excluded(x) => line.before(x)?,
            Bound::Unbounded => line.roots.len(),
        };
        Ok(line.roots.drain(start..end.max(start)).map(|root| root.interval).collect())
    }

    /// The number of distinct real roots in `range`. Use `..` for the whole line.
    ///
    /// # Errors
    /// As [`isolate_real_roots`](Self::isolate_real_roots).
    pub fn count_real_roots(&self, range: impl RangeBounds<Rat>) -> Result<usize, Error> {
        let options = options(1, &Context::new()).within(Region::real(range));
        Ok(self.real_typed("to isolate real roots")?.roots_with(&options)?.len())
    }
}

pub(super) struct Located {
    pub(super) interval: RealRoot,
    /// The solver's ball, with correctly rounded digits.
    pub(super) ball: Sci,
}

/// All the distinct real roots of a polynomial, ascending, to a precision that can be raised.
pub(super) struct Isolation {
    pub(super) polynomial: SparsePoly<Rat>,
    pub(super) digits: u64,
    pub(super) roots: Vec<Located>,
    pub(super) context: Context,
    /// Ascending.
    rational: Vec<Rat>,
    enclosure: Enclosure,
    solver: Solver,
}

fn options(digits: u64, context: &Context) -> RootOptions {
    RootOptions::new().context(context.clone()).guarded(digits).within(Region::real(..))
}

impl Isolation {
    pub(super) fn new(
        polynomial: SparsePoly<Rat>,
        digits: u64,
        context: &Context,
    ) -> Result<Self, Error> {
        let (enclosure, mut solver) =
            (polynomial.enclosure(context.limits())?, Solver::resumable());
        let roots = solver.select(&enclosure, &options(digits, context))?.into_roots();
        let mut rational = match solver.rational_roots(&options(digits, context))? {
            Some(others) if enclosure.terms()[0].0 > 0 => [others, vec![Rat::ZERO]].concat(),
            Some(others) => others,
            None => Cleared::real(&polynomial, context.limits())?
                .rational_roots()
                .into_iter()
                .map(|root| root.0)
                .collect(),
        };
        rational.sort_unstable();
        rational.dedup();
        let mut isolation = Self {
            polynomial,
            digits,
            roots: Vec::new(),
            context: context.clone(),
            rational,
            enclosure,
            solver,
        };
        isolation.locate(roots, digits)?;
        Ok(isolation)
    }

    pub(super) fn solve(&mut self, digits: u64) -> Result<(), Error> {
        let roots =
            self.solver.select(&self.enclosure, &options(digits, &self.context))?.into_roots();
        self.locate(roots, digits)
    }

    fn locate(&mut self, found: Vec<Root>, digits: u64) -> Result<(), Error> {
        let mut rational = self.rational.iter().peekable();
        let mut roots = Vec::new();
        for root in found {
            let ball = root.center().re;
            let (center, radius) = (ball.value()?, root.radius().value()?);
            let (low, high) = (&center - &radius, center + radius);
            let (low, high) = match rational.next_if(|&exact| *exact <= high) {
                Some(exact) => (exact.clone(), exact.clone()),
                None => (low, high),
            };
            let multiplicity = root.multiplicity();
            roots.push(Located { interval: RealRoot { low, high, multiplicity }, ball });
        }
        (self.roots, self.digits) = (roots, digits);
        Ok(())
    }

    /// Refines the roots in `owner` until `question` has an answer.
    pub(super) fn until<O, T>(
        owner: &mut O,
        line: fn(&mut O) -> &mut Self,
        mut question: impl FnMut(&mut O) -> Result<Option<T>, Error>,
    ) -> Result<T, Error> {
        if let Some(answer) = question(owner)? {
            return Ok(answer);
        }
        let (first, context) = (2 * line(owner).digits.max(8), line(owner).context.clone());
        let decision =
            Refinement::new(1, &context).starting_at(first).up_to(u64::MAX).until(|digits| {
                let answer = line(owner).solve(digits).and_then(|()| question(owner)).transpose();
                let is_decided = answer.is_some();
                Ok::<_, Error>(Decision::new(answer, is_decided))
            })?;
        let cause = "the roots would need more digits than the limit on precision";
        decision.into_value().unwrap_or_else(|| Err(Error::limit(cause)))
    }

    /// The number of roots below `x`.
    pub(super) fn before(&mut self, x: &Rat) -> Result<usize, Error> {
        self.count(x, Ordering::is_lt)
    }

    /// The number of roots up to and including `x`.
    pub(super) fn through(&mut self, x: &Rat) -> Result<usize, Error> {
        self.count(x, Ordering::is_le)
    }

    /// An interval with two ends holds an irrational root, so refining it leaves `x` behind at last.
    fn count(&mut self, x: &Rat, counts: fn(Ordering) -> bool) -> Result<usize, Error> {
        let straddles =
            |root: &RealRoot| root.exact().is_none() && (&root.low..=&root.high).contains(&x);
        Self::until(
            self,
            |line| line,
            |line| {
                let is_clear = !line.roots.iter().any(|root| straddles(&root.interval));
                Ok(is_clear
                    .then(|| line.roots.partition_point(|root| counts(root.interval.low.cmp(x)))))
            },
        )
    }
}
