//! Elementary functions of a `Sci`, to any precision, with radii that hold.
//!
//! A kernel converts a narrow ball to binary, computes in [`ball`](crate::ball), and rounds once.
//! `enclosure` makes functions of any ball from the kernels, and this file says which way each goes.

mod binary;
mod enclosure;
mod kernels;
mod roots;
mod special;
#[cfg(test)]
mod tests;
mod working;

use num_traits::Zero;

use super::raw::GUARD;
use super::{Bound, Sci};
use crate::error::or_panic;
use crate::{Elementary, Error, Int, Num, Ordered, Result};
use enclosure::Edge::{Closed, Open, Unbounded};
use working::Working;

/// `power` rounds an exact base to a higher whole exponent than this, rather than write it out.
const LONGEST_EXACT_POWER: i32 = 1000;

/// A result has the digits of its argument, and 32 for an exact one, but none past the first that
/// its radius touches. For more digits, raise the argument's with [`Sci::with_precision`].
///
/// An argument whose radius reaches out of the domain is an [`Undecided`](crate::ErrorKind) error.
///
/// ```
/// use numtower::{Elementary, Sci};
///
/// assert_eq!("2.00".parse::<Sci>()?.sqrt()?.to_string(), "1.41");
/// assert_eq!(Sci::from(2).with_precision(20).ln()?.to_string(), "0.69314718055994530942");
/// assert_eq!(Sci::pi(10).to_string(), "3.141592654");
/// # Ok::<(), numtower::Error>(())
/// ```
impl Elementary for Sci {
    fn pi(digits: u64) -> Self {
        or_panic(Working(digits + GUARD).new_pi().and_then(|pi| pi.settled(Some(digits))))
    }

    fn e(digits: u64) -> Result<Self> {
        Self::ONE.with_precision(digits).exp()
    }

    fn sqrt(&self) -> Result<Self> {
        self.check_domain("sqrt", Closed(0), Unbounded)?;
        self.nth_root(2)
    }

    fn nth_root(&self, n: u64) -> Result<Self> {
        match n {
            0 => return Err(Error::undefined("there is no zeroth root")),
            _ if n.is_multiple_of(2) => self.check_domain("an even root", Closed(0), Unbounded)?,
            _ => {}
        }
        self.by_slope(self.size().lower, |w: Working, x: &Self| match x.is_negative() {
            true => w.root(&-x, n).map(|root| -root),
            false => w.root(x, n),
        })
    }

    fn exp(&self) -> Result<Self> {
        self.check_reach("exp")?;
        self.by_slope(Bound::ONE, Working::exp)
    }

    fn expm1(&self) -> Result<Self> {
        self.check_reach("expm1")?;
        self.by_slope(Bound::ONE, Working::expm1)
    }

    fn log1p(&self) -> Result<Self> {
        self.check_domain("log1p", Open(-1), Unbounded)?;
        self.by_slope(self.add_at(&Self::ONE, 1)?.least_magnitude(), Working::log1p)
    }

    /// Between two poles |Γ| is convex. So towards either side it falls no further than it rises
    /// towards the other, and the ends bound its distance from the value at the middle.
    fn gamma(&self) -> Result<Self> {
        self.check_gamma_poles()?;
        self.by_ends(None, Working::gamma)
    }

    fn erf(&self) -> Result<Self> {
        self.by_slope(Bound::ONE.over(self.size().upper.max(Bound::ONE)), Working::erf)
    }

    fn ln(&self) -> Result<Self> {
        self.check_domain("ln", Open(0), Unbounded)?;
        self.by_slope(self.size().lower, Working::ln)
    }

    fn log10(&self) -> Result<Self> {
        self.check_domain("log10", Open(0), Unbounded)?;
        self.by_slope(self.size().lower, Working::log10)
    }

    fn power(&self, exponent: &Self) -> Result<Self> {
        if exponent.is_exact()
            && exponent.top() < 30
            && exponent.top() >= 0
            && let Ok(whole) = Int::try_from(exponent.clone())
        {
            if self.precision().is_none() && whole.abs() > LONGEST_EXACT_POWER {
                return self.raised_to(Self::DEFAULT_DIGITS)?.checked_pow(&whole);
            }
            return self.checked_pow(&whole);
        }
        if self.is_zero() {
            return match exponent.certain_sign() {
                Some(1) => Ok(Self::ZERO),
                Some(0) => Ok(Self::ONE),
                Some(_) => Err(Error::division_by_zero()),
                None => Err(Error::undecided("the exponent of zero may be zero or negative")),
            };
        }
        self.check_domain("this power", Open(0), Unbounded)?;
        let digits = self.function_digits().into_iter().chain(exponent.function_digits()).min();
        // The exponential loses as many digits as its argument has before the point: 20 at most.
        let working = Working(digits.unwrap_or(Self::DEFAULT_DIGITS) + 20);
        let logarithm = working.mul(exponent, &self.raised_to(working.0)?.ln()?)?;
        logarithm.exp()?.settled(digits)
    }

    fn sin(&self) -> Result<Self> {
        self.circular(Working::sin)
    }

    fn cos(&self) -> Result<Self> {
        self.circular(Working::cos)
    }

    fn tan(&self) -> Result<Self> {
        self.circular(Working::tan)
    }

    fn asin(&self) -> Result<Self> {
        self.check_domain("asin", Closed(-1), Closed(1))?;
        self.by_ends(None, Working::asin)
    }

    fn acos(&self) -> Result<Self> {
        self.check_domain("acos", Closed(-1), Closed(1))?;
        self.by_ends(None, Working::acos)
    }

    fn atan(&self) -> Result<Self> {
        self.by_slope(self.size().lower.max(Bound::ONE), Working::atan)
    }

    fn sinh(&self) -> Result<Self> {
        self.by_ends(None, Working::sinh)
    }

    fn cosh(&self) -> Result<Self> {
        self.by_ends(self.may_be_zero().then_some(Self::ZERO), Working::cosh)
    }

    fn tanh(&self) -> Result<Self> {
        self.by_ends(None, Working::tanh)
    }

    fn asinh(&self) -> Result<Self> {
        self.by_ends(None, Working::asinh)
    }

    fn acosh(&self) -> Result<Self> {
        self.check_domain("acosh", Closed(1), Unbounded)?;
        self.by_ends(None, Working::acosh)
    }

    fn atanh(&self) -> Result<Self> {
        self.check_domain("atanh", Open(-1), Open(1))?;
        self.by_ends(None, Working::atanh)
    }
}

impl Sci {
    fn check_reach(&self, name: &str) -> Result<()> {
        if self.radius > Bound::power_of_ten(18) && self.may_be_zero() {
            let message = format!("within the radius, the exponent of {name} is past its limit");
            return Err(Error::undecided(message));
        }
        Ok(())
    }

    fn circular(&self, kernel: fn(Working, &Self) -> Result<Self>) -> Result<Self> {
        let digits = self.function_digits();
        let wanted = digits.unwrap_or(Self::DEFAULT_DIGITS);
        match self.radius.is_zero() {
            true => self.at_point(wanted, &kernel)?.settled(digits),
            false => kernel(Working(wanted + GUARD), self)?.settled(digits),
        }
    }

    /// The angle of the point (`x`, `self`), in (-π, π]. That of the origin is 0.
    ///
    /// # Errors
    /// If the radii reach the origin, or cross the negative axis, where it jumps.
    pub fn atan2(&self, x: &Self) -> Result<Self> {
        let digits = self.pair_digits(x);
        let working = Working(digits.unwrap_or(Self::DEFAULT_DIGITS) + GUARD);
        let quarters = |count: i32| working.mul(&working.pi()?, &Self::exact(5 * count, -1));
        let slope = |rise: &Self, run: &Self| working.div(rise, run)?.atan();
        let is_flat = self.least_magnitude() <= x.least_magnitude();
        let angle = match (x.certain_sign(), self.certain_sign()) {
            (Some(0 | 1), Some(0)) => return Ok(Self::ZERO),
            (Some(1), _) if is_flat => slope(self, x)?,
            (Some(-1), Some(side)) if is_flat => {
                working.add(&quarters(if side < 0 { -2 } else { 2 })?, &slope(self, x)?)?
            }
            (_, Some(side @ (1 | -1))) => working.sub(&quarters(side)?, &slope(x, self)?)?,
            (Some(-1), None) => return Err(Self::across_the_cut()),
            _ => return Err(Error::undecided("the angle is open: the point may be zero")),
        };
        angle.settled(digits)
    }

    /// √(self² + other²).
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18 in a square.
    pub fn hypot(&self, other: &Self) -> Result<Self> {
        let digits = self.pair_digits(other);
        let working = Working(digits.unwrap_or(Self::DEFAULT_DIGITS) + GUARD);
        let square = |a: &Self, b: &Self| working.add(&working.mul(a, a)?, &working.mul(b, b)?);
        // The square's ball can reach below zero. The distance moves no further than its ends do.
        let distance = square(self, other)?.sqrt().or_else(|_| {
            let middle = square(&self.to_exact(), &other.to_exact())?.sqrt()?;
            middle.grown(self.radius.plus(other.radius))
        });
        distance?.settled(digits)
    }

    pub(crate) fn across_the_cut() -> Error {
        Error::undecided("the radius crosses the negative real axis, where the angle jumps")
    }

    /// The digits of a point in the plane: those of its larger coordinate, down to the coarser of
    /// the two last places. `None` if both are exact.
    pub(crate) fn pair_digits(&self, other: &Self) -> Option<u64> {
        let own = self.function_digits().max(other.function_digits())?;
        let place = self.last_place().max(other.last_place())?;
        let lead = self.leading_exponent().max(other.leading_exponent());
        let shared = lead.map_or(0, |lead| i128::from(lead) + 1 - i128::from(place));
        Some(if shared > 0 { shared.min(own.into()) as u64 } else { own })
    }
}
