use crate::{Error, Field, Result};

/// A [`Field`] with roots, exponentials and trigonometry. Angles are in radians.
///
/// A type gives seven functions; the rest follow from them by identities, which it overrides where it
/// can be more accurate. No identity gives `gamma` and `erf`, which are errors unless it has them.
///
/// ```
/// use numtower::{Elementary, Result, Sci};
///
/// fn gaussian<T: Elementary>(x: &T) -> Result<T> {
///     (-x.pow(2)).exp()
/// }
///
/// assert_eq!(gaussian(&0.0)?, 1.0);
/// assert_eq!(gaussian(&Sci::from(1).with_precision(12))?.to_string(), "0.367879441171");
/// # Ok::<(), numtower::Error>(())
/// ```
///
/// # Errors
/// Each function is [`Undefined`](crate::ErrorKind::Undefined) outside its domain,
/// [`Undecided`](crate::ErrorKind::Undecided) where a radius reaches out of it, and
/// [`Limit`](crate::ErrorKind::Limit) where the result is out of range.
pub trait Elementary: Field {
    /// The principal square root.
    fn sqrt(&self) -> Result<Self>;

    /// e to this power.
    fn exp(&self) -> Result<Self>;

    /// The natural logarithm, on its principal branch.
    fn ln(&self) -> Result<Self>;

    /// The sine.
    fn sin(&self) -> Result<Self>;

    /// The cosine.
    fn cos(&self) -> Result<Self>;

    /// The inverse tangent.
    fn atan(&self) -> Result<Self>;

    /// π, to at least `digits` digits if the type has that many.
    fn pi(digits: u64) -> Self;

    /// e, to at least `digits` digits if the type has that many.
    fn e(digits: u64) -> Result<Self> {
        let _ = digits;
        Self::one().exp()
    }

    /// The `n`-th root. The tower's real types give the real root of a negative number for odd `n`.
    fn nth_root(&self, n: u64) -> Result<Self> {
        if self.is_zero() && n > 0 {
            return Ok(Self::zero());
        }
        self.ln()?.checked_div(&Self::from_int(&n.into()))?.exp()
    }

    /// The general power, `exp(exponent · ln(self))`.
    fn power(&self, exponent: &Self) -> Result<Self> {
        (self.ln()? * exponent).exp()
    }

    /// The logarithm to base ten.
    fn log10(&self) -> Result<Self> {
        self.ln()?.checked_div(&Self::from_i64(10).ln()?)
    }

    /// `exp(self) − 1`. The tower's types keep their digits near zero, where that difference cancels.
    fn expm1(&self) -> Result<Self> {
        Ok(self.exp()? - Self::one())
    }

    /// `ln(1 + self)`. The tower's types keep their digits near zero, where that sum loses them.
    fn log1p(&self) -> Result<Self> {
        (Self::one() + self).ln()
    }

    /// The gamma function of a real number: Γ(n) = (n − 1)!.
    ///
    /// ```
    /// use numtower::{Elementary, Sci};
    ///
    /// let half = Sci::exact(5, -1).with_precision(12);
    /// assert_eq!(half.gamma()?.to_string(), Sci::pi(12).sqrt()?.to_string());
    /// # Ok::<(), numtower::Error>(())
    /// ```
    fn gamma(&self) -> Result<Self> {
        Err(Error::undefined("this type of number has no gamma function"))
    }

    /// The error function of a real number: 2/√π times the integral of e^(−t²) from 0.
    fn erf(&self) -> Result<Self> {
        Err(Error::undefined("this type of number has no error function"))
    }

    /// The tangent.
    fn tan(&self) -> Result<Self> {
        self.sin()?.checked_div(&self.cos()?)
    }

    /// The inverse sine.
    fn asin(&self) -> Result<Self> {
        let cosine = ((Self::one() - self) * (Self::one() + self)).sqrt()?;
        Ok(self.checked_div(&(cosine + Self::one()))?.atan()? * Self::from_i64(2))
    }

    /// The inverse cosine.
    fn acos(&self) -> Result<Self> {
        Ok(Self::one().atan()? * Self::from_i64(2) - self.asin()?)
    }

    /// The hyperbolic sine.
    fn sinh(&self) -> Result<Self> {
        (self.exp()? - (-self.clone()).exp()?).checked_div(&Self::from_i64(2))
    }

    /// The hyperbolic cosine.
    fn cosh(&self) -> Result<Self> {
        (self.exp()? + (-self.clone()).exp()?).checked_div(&Self::from_i64(2))
    }

    /// The hyperbolic tangent.
    fn tanh(&self) -> Result<Self> {
        self.sinh()?.checked_div(&self.cosh()?)
    }

    /// The inverse hyperbolic sine.
    fn asinh(&self) -> Result<Self> {
        ((self.mul_ref(self) + Self::one()).sqrt()? + self).ln()
    }

    /// The inverse hyperbolic cosine.
    fn acosh(&self) -> Result<Self> {
        let (above, below) = (self.add_ref(&Self::one()), self.sub_ref(&Self::one()));
        (above.sqrt()? * below.sqrt()? + self).ln()
    }

    /// The inverse hyperbolic tangent.
    fn atanh(&self) -> Result<Self> {
        ((Self::one() + self).ln()? - (Self::one() - self).ln()?).checked_div(&Self::from_i64(2))
    }
}
