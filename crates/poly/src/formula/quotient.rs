//! A formula that divides by its variable, and the formulas of its numerator and its denominator.

use std::collections::BTreeSet;
use std::sync::Arc;

use numtower::certify::Certified;
use numtower::{Num, Number};

use super::{Body, Formula};
use crate::analysis::FactorOptions;
use crate::rational::{PartialFractions, expanded, overlapping};
use crate::read::Constant;
use crate::roots::Root;
use crate::{Enclosure, Error, Poly, RationalFunction, Reader, SparsePoly};

/// The numerator or the denominator of a text, or a factor of it.
#[derive(Clone, Debug)]
pub(super) struct Side {
    text: Arc<str>,
    is_below: bool,
    share: Share,
}

/// More digits may make a factor exact, so a factor is named by what it is and not by its place. The
/// shares then multiply to the whole at every precision.
#[derive(Clone, Debug)]
enum Share {
    Whole,
    Constant,
    Exact,
    /// The inexact factors that have this exponent, without it.
    Repeated(u64),
    /// The inexact factors that have none of these exponents.
    Others(BTreeSet<u64>),
}

impl Side {
    pub fn read<C: Constant>(&self, reader: &Reader) -> Result<SparsePoly<C>, Error> {
        let (scale, mut factors) = self.all::<C>(reader)?;
        let has_scale = !self.is_below && matches!(self.share, Share::Whole | Share::Constant);
        let first = factors[0].0.constant_like(if has_scale { scale } else { C::one() })?;
        let inexact = factors.split_off(1).into_iter();
        let chosen = match &self.share {
            Share::Whole => factors.into_iter().chain(inexact).collect(),
            Share::Constant => Vec::new(),
            Share::Exact => factors,
            Share::Repeated(m) => inexact.filter(|f| f.1 == *m).map(|f| (f.0, 1)).collect(),
            Share::Others(taken) => inexact.filter(|f| !taken.contains(&f.1)).collect(),
        };
        expanded(first, &chosen, &reader.limits)
    }

    /// Shares and their exponents, whose product this is.
    pub fn factors(&self, reader: &Reader) -> Vec<(Self, u64)> {
        let all = matches!(self.share, Share::Whole).then(|| self.all::<Number>(reader).ok());
        let Some((_, factors)) = all.flatten() else { return vec![(self.clone(), 1)] };
        let repeated: BTreeSet<u64> = factors.iter().map(|f| f.1).filter(|&m| m > 1).collect();
        let single = [Share::Constant, Share::Exact, Share::Others(repeated.clone())];
        let shares = repeated.into_iter().map(|m| (Share::Repeated(m), m));
        let shares = shares.chain(single.map(|share| (share, 1)));
        shares.map(|(share, m)| (Self { share, ..self.clone() }, m)).collect()
    }

    #[expect(clippy::type_complexity, reason = "it is a constant and a list of powers")]
    fn all<C: Constant>(&self, reader: &Reader) -> Result<(C, Vec<(SparsePoly<C>, u64)>), Error> {
        let (scale, [above, below]) =
            reader.sides(&self.text, reader.decimals.unwrap_or_default())?;
        Ok((scale, if self.is_below { below } else { above }))
    }
}

impl Formula {
    /// As [`Reader::is_quotient`]. Such a formula is no polynomial, but its
    /// [`numerator`](Self::numerator) and [`denominator`](Self::denominator) are.
    pub fn is_quotient(&self) -> bool {
        matches!(&self.body, Body::Text(text) if self.reader.is_quotient(text))
    }

    /// The formula whose roots are the zeros, once all that is certain has cancelled. That of a
    /// polynomial is itself.
    ///
    /// ```
    /// let f: poly::Formula = "1/(x - pi) + 1/(x - pi)^2".parse()?;
    /// assert_eq!(f.numerator().roots(6)?[0].to_string(), "2.14159");
    /// assert_eq!(f.denominator().roots(6)?[0].multiplicity(), 2);
    /// # Ok::<(), poly::Error>(())
    /// ```
    #[must_use]
    pub fn numerator(&self) -> Self {
        self.side(false).unwrap_or_else(|| self.clone())
    }

    /// The formula whose roots are the poles. It is monic if it is exact.
    #[must_use]
    pub fn denominator(&self) -> Self {
        let one = || Self::from(&Poly::<Number>::one()).context(self.context.clone());
        self.side(true).unwrap_or_else(one)
    }

    fn side(&self, is_below: bool) -> Option<Self> {
        let Body::Text(text) = &self.body else { return None };
        let body = Body::Side(Side { text: text.clone(), is_below, share: Share::Whole });
        self.is_quotient().then(|| Self { body, ..self.clone() })
    }

    /// The rational function, at the [`reader`](Self::reader)'s digits.
    ///
    /// # Errors
    /// As [`Reader::read_rational`].
    pub fn read_rational(&self) -> Result<RationalFunction<Number>, Error> {
        match &self.body {
            Body::Text(text) => self.reader.read_rational(text),
            _ => (&self.read()?.poly).try_into(),
        }
    }

    /// As [`RationalFunction::partial_fractions_with`], with constants of the digits that it takes.
    ///
    /// # Errors
    /// Also as [`read_rational`](Self::read_rational).
    pub fn partial_fractions_with(
        &self,
        options: &FactorOptions,
    ) -> Result<Certified<PartialFractions<Number>>, Error> {
        let formula = self.clone().context(options.context.clone());
        if !self.has_constants {
            return formula.read_rational()?.partial_fractions_with(options);
        }
        formula.refine(&[], options.digits, |at| {
            at.read_rational()?.lifted()?.cover_up(&options.working_at(at.reader.digits), None)
        })
    }

    /// Each zero that inexact coefficients cannot tell from a pole at `digits` digits, with that pole.
    ///
    /// # Errors
    /// As [`roots`](Self::roots).
    pub fn may_cancel(&self, digits: u64) -> Result<Vec<(Root, Root)>, Error> {
        if !self.has_constants && !self.is_measured || !self.is_quotient() {
            return Ok(Vec::new());
        }
        let (above, below) = (self.numerator(), self.denominator());
        let (a, b) = (above.enclose(digits)?, below.enclose(digits)?);
        let is_constant = |p: &Enclosure| p.highest().unwrap_or(0) == 0;
        // A power of the variable shares a root only with what may vanish at 0.
        let is_power = |p: &Enclosure| p.terms().len() == 1 && p.radii().is_empty();
        let avoids_zero = |p: &Enclosure| !p.balls().coefficient(0).may_be_zero();
        let is_apart = |p, q| is_constant(p) || is_power(p) && avoids_zero(q);
        if a.radii().is_empty() && b.radii().is_empty() || is_apart(&a, &b) || is_apart(&b, &a) {
            return Ok(Vec::new());
        }
        let (zeros, poles) = (above.roots(digits)?, below.roots(digits)?);
        let pairs = overlapping(&zeros, &poles).into_iter();
        Ok(pairs.map(|(zero, pole)| (zero.clone(), pole.clone())).collect())
    }
}
