//! Elementary functions as a k-digit machine has them: the true value, chopped or rounded once.

use super::{Digits, Machine};
use crate::certify::{Decision, Refinement};
use crate::{Context, Elementary, Error, Number, Result, Rounding, Sci};

/// An argument's exponent raises the precision that is tried by at most this many digits.
const MOST_EXTRA_DIGITS: u64 = 20_000;

impl Digits {
    fn function(&self, function: impl Fn(&Sci) -> Result<Sci>) -> Result<Self> {
        self.function_of_two(self, |x, _| function(x))
    }

    /// Raises the precision until both ends of the result's interval are stored alike.
    ///
    /// A true value that lies on a boundary, as the root of 6.25 does, never gets there. A value
    /// merely near one, as cos x for a small x, is no nearer than about x³, so one that is still
    /// open past that is taken to lie on it.
    fn function_of_two(
        &self,
        other: &Self,
        function: impl Fn(&Sci, &Sci) -> Result<Sci>,
    ) -> Result<Self> {
        let machine = match self.machine_beside(other) {
            Some(machine) => machine,
            None => Machine::rounding(Sci::DEFAULT_DIGITS)?,
        };
        let (a, b) = (self.operand(machine)?, other.operand(machine)?);
        let reach = |x: &Sci| x.leading_exponent().unwrap_or(0).unsigned_abs();
        let extra = 3 * reach(&a).max(reach(&b));
        let most = 3 * machine.digits() + 60 + extra.min(MOST_EXTRA_DIGITS);
        let context = Context::new().working_at(most);
        let refinement = Refinement::new(machine.digits(), &context).up_to(most);
        let decision = refinement.until(|digits| {
            let at = |x: &Sci| x.clone().with_precision(digits);
            let value = function(&at(&a), &at(&b))?;
            let (low, high) = value.ends()?;
            let stored = machine.store(low)?;
            let is_decided = stored == machine.store(high)?;
            Ok::<_, Error>(Decision::new((stored, value), is_decided))
        })?;
        match decision {
            Decision::Decided((stored, _)) => Ok(stored),
            Decision::Undecided((_, value))
                if extra <= MOST_EXTRA_DIGITS
                    && value.certain_digits() > Some(2 * machine.digits() + 20) =>
            {
                machine.store(value.round_to(machine.digits() + 1, Rounding::HalfAway))
            }
            Decision::Undecided(_) => Err(Error::undecided("the last digit cannot be decided")),
        }
    }

    fn constant(value: Sci, machine: Machine) -> Self {
        machine.store(Number::Sci(value)).expect("π and e are within range")
    }
}

macro_rules! functions {
    ($($name:ident)*) => {$(
        fn $name(&self) -> Result<Self> {
            self.function(Elementary::$name)
        }
    )*};
}

/// A constant of generic code, which has no machine, is taken at 32 digits.
impl Elementary for Digits {
    functions!(sqrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);
    functions!(expm1 log1p gamma erf);

    fn pi(digits: u64) -> Self {
        let machine = Machine::for_constant(digits);
        Self::constant(Sci::pi(machine.digits()), machine)
    }

    fn e(digits: u64) -> Result<Self> {
        let machine = Machine::for_constant(digits);
        Ok(Self::constant(Sci::e(machine.digits())?, machine))
    }

    fn nth_root(&self, n: u64) -> Result<Self> {
        self.function(|x| x.nth_root(n))
    }

    fn power(&self, exponent: &Self) -> Result<Self> {
        self.function_of_two(exponent, Elementary::power)
    }
}
