//! A first pass over an expression, which computes what is cheap and only sizes the rest. A refusal
//! then does not wait for the parts that are within the limits.

use std::cell::Cell;

use numtower::expr::{Decimals, Expr, Function};
use numtower::{ErrorKind, Limits};

use super::algebra::{Algebra, Constant};
use super::element::Element;
use super::machine::Machine;
use super::plan::Planner;
use super::powers::Powers;
use crate::size::Size;
use crate::storage::Cells;
use crate::{Error, Sparse, SparsePoly, powers};

/// A result with more terms than this is left to the second pass.
const CHEAP_TERMS: f64 = 256.0;

/// So is one of more bytes.
const CHEAP_BYTES: f64 = 65_536.0;

/// So is every result once the first pass has made this many bytes of them.
const BUDGET_BYTES: f64 = 4_194_304.0;

/// The value of `expr` in powers. With `centered`, each `(x - c)` stands for the variable itself.
pub(super) fn evaluate<C: Constant>(
    planner: Planner<'_>,
    decimals: Decimals,
    expr: &Expr,
    centered: bool,
) -> Result<SparsePoly<C>, Error> {
    let (planner, limits) = (Planner { balances: true, ..planner }, planner.reader.limits);
    let mut first = Forecast::new(limits);
    match Machine::new(planner, decimals, &mut first).value(expr, centered) {
        Ok(Outlook::Known(cells)) => return Ok(first.powers.finish(cells)),
        // An estimate may stand for a constant, so other faults can be false after one.
        Err(error) if error.kind() == ErrorKind::Limit || !first.has_estimated.get() => {
            return Err(error);
        }
        _ => {}
    }
    let mut second = Powers::new(limits);
    let cells = Machine::new(planner, decimals, &mut second).value(expr, centered)?;
    Ok(second.finish(cells))
}

/// Refuses a quotient whose parts are estimated to be past the limits.
pub(super) fn check<C: Constant>(
    planner: Planner<'_>,
    decimals: Decimals,
    expr: &Expr,
) -> Result<(), Error> {
    let mut forecast = Forecast::<C>::new(planner.reader.limits);
    match Machine::new(planner, decimals, &mut forecast).value(expr, false) {
        Err(error) if error.kind() == ErrorKind::Limit => Err(error),
        _ => Ok(()),
    }
}

enum Outlook<C> {
    Known(Sparse<C>),
    Estimated(Size),
}

struct Forecast<C> {
    powers: Powers<C>,
    limits: Limits,
    spent: Cell<f64>,
    has_estimated: Cell<bool>,
}

impl<C: Constant> Outlook<C> {
    fn size(&self) -> Size {
        match self {
            Self::Known(cells) => Size::of(cells),
            Self::Estimated(size) => *size,
        }
    }

    /// Whether this is zero or a bare power of the variable, whose own powers cost nothing.
    fn is_trivial(&self) -> bool {
        let Self::Known(cells) = self else { return false };
        cells.terms().enumerate().all(|(place, (_, c))| place == 0 && c.is_one())
    }
}

impl<C: Constant> Forecast<C> {
    fn new(limits: Limits) -> Self {
        let (spent, has_estimated) = Default::default();
        Self { powers: Powers::new(limits), limits, spent, has_estimated }
    }

    /// Whether a result of this size is to be computed now.
    fn affords(&self, size: &Size) -> bool {
        let bytes = size.bytes::<C>();
        let is_cheap = size.terms <= CHEAP_TERMS && bytes <= CHEAP_BYTES;
        is_cheap && self.spent.replace(self.spent.get() + bytes) <= BUDGET_BYTES
    }

    fn estimated(&self, size: Size) -> Result<Outlook<C>, Error> {
        self.has_estimated.set(true);
        Ok(Outlook::Estimated(size))
    }
}

impl<C: Constant> Algebra for Forecast<C> {
    type Constant = C;
    type Value = Outlook<C>;

    fn constant(&self, value: C) -> Result<Outlook<C>, Error> {
        self.powers.constant(value).map(Outlook::Known)
    }

    fn variable(&mut self, name: &str) -> Result<Outlook<C>, Error> {
        self.powers.variable(name).map(Outlook::Known)
    }

    fn as_constant(&self, value: &Outlook<C>) -> Option<C> {
        let Outlook::Known(cells) = value else { return None };
        self.powers.as_constant(cells)
    }

    fn coefficients<'a>(&self, value: &'a Outlook<C>) -> impl Iterator<Item = &'a C> {
        let known = if let Outlook::Known(cells) = value { Some(cells) } else { None };
        known.into_iter().flat_map(Sparse::terms).map(|(_, c)| c)
    }

    fn bytes(&self, value: &Outlook<C>) -> f64 {
        match value {
            Outlook::Known(cells) => self.powers.bytes(cells),
            // Most coefficients are shorter than the longest, which the estimate gives.
            Outlook::Estimated(size) => size.bytes::<C>() / 2.0,
        }
    }

    /// Every change is a product with a constant, which it shows when it is made to 1.
    fn update(&self, value: &mut Outlook<C>, mut change: impl FnMut(&mut C)) {
        match value {
            Outlook::Known(cells) => cells.update(change),
            Outlook::Estimated(size) => {
                let mut factor = C::one();
                change(&mut factor);
                *value = match factor.is_zero() {
                    true => Outlook::Known(Sparse::empty()),
                    false => Outlook::Estimated(size.times(&Size::of_constant(&factor))),
                };
            }
        }
    }

    fn add(&self, sum: Outlook<C>, term: Outlook<C>) -> Result<Outlook<C>, Error> {
        match (sum, term) {
            (Outlook::Known(a), Outlook::Known(b)) => self.powers.add(a, b).map(Outlook::Known),
            (a, b) => self.estimated(a.size().plus(&b.size())),
        }
    }

    fn multiply(&self, a: Outlook<C>, b: Outlook<C>) -> Result<Outlook<C>, Error> {
        let [left, right] = match (&a, &b) {
            (Outlook::Known(a), Outlook::Known(b)) => powers::factor_sizes(a, b, &self.limits),
            _ => [a.size(), b.size()],
        };
        let size = powers::product_size::<C>(&left, &right, &self.limits)?;
        match (a, b) {
            _ if size.terms == 0.0 => Ok(Outlook::Known(Sparse::empty())),
            (Outlook::Known(a), Outlook::Known(b)) if self.affords(&size) => {
                powers::product(&a, &b).map(Outlook::Known)
            }
            _ => self.estimated(size),
        }
    }

    fn power(&self, base: Outlook<C>, exponent: u64) -> Result<Outlook<C>, Error> {
        let size = match &base {
            _ if exponent == 0 => return self.constant(C::one()),
            _ if exponent == 1 => return Ok(base),
            _ if base.is_trivial() => None,
            Outlook::Known(cells) => Some(powers::base_size(cells, &self.limits)),
            Outlook::Estimated(size) => Some(*size),
        };
        let size = size.map(|size| powers::power_size::<C>(&size, exponent, &self.limits));
        match (base, size.transpose()?) {
            (Outlook::Known(cells), size) if size.is_none_or(|size| self.affords(&size)) => {
                self.powers.power(cells, exponent).map(Outlook::Known)
            }
            (base, size) => self.estimated(size.unwrap_or_else(|| base.size())),
        }
    }

    fn substitute(&self, powers: &Sparse<C>, x: Outlook<C>) -> Result<Outlook<C>, Error> {
        let size = Size::of(powers).at(&x.size());
        match x {
            Outlook::Known(x) if x.top().is_none() || self.affords(&size) => {
                self.powers.substitute(powers, x).map(Outlook::Known)
            }
            _ => size.check::<C>(&self.limits).and_then(|()| self.estimated(size)),
        }
    }

    /// A quotient is sized as the product of its parts.
    fn reciprocal(&self, value: Outlook<C>) -> Result<Outlook<C>, Error> {
        self.estimated(value.size())
    }

    /// No estimate tells the size of a gcd, so one of an estimate ends this pass.
    fn call(&self, function: Function, arguments: Vec<Outlook<C>>) -> Result<Outlook<C>, Error> {
        let known = |argument| match argument {
            Outlook::Known(cells) => Ok(cells),
            Outlook::Estimated(_) => Err(Error::undefined("an argument is only estimated")),
        };
        let arguments = arguments.into_iter().map(known).collect::<Result<_, _>>()?;
        self.powers.call(function, arguments).map(Outlook::Known)
    }

    fn element(&self, element: &Element<'_>, x: &Outlook<C>) -> Option<Result<Outlook<C>, Error>> {
        let own = element.size(&self.limits).ok().filter(|size| size.terms > CHEAP_TERMS)?;
        let size = own.at(&x.size());
        Some(size.check::<C>(&self.limits).and_then(|()| self.estimated(size)))
    }
}
