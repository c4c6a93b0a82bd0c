//! The Jacobi polynomials, and their symmetric case in Gegenbauer's scaling.

use numtower::{One, Rat, Zero};

use super::{Interval, Recurrence, Step};
use crate::Error;

/// Jacobi polynomials, orthogonal on [−1, 1] under the weight (1 − x)^α·(1 + x)^β.
///
/// ```
/// use numtower::Rat;
/// use poly::{Poly, basis::Jacobi};
///
/// let p: Poly<Rat, _> = Poly::element(Jacobi::new(1, 2)?, 2)?;
/// assert_eq!(p.to_string(), "P_2^(1,2)(x)");
/// assert_eq!(p.to_power()?.to_string(), "(21/4)x^2 - (3/2)x - 3/4");
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Jacobi {
    alpha: Rat,
    beta: Rat,
}

impl Jacobi {
    /// The family with these parameters.
    ///
    /// # Errors
    /// Unless both are above −1, where the weight has an integral.
    pub fn new(alpha: impl Into<Rat>, beta: impl Into<Rat>) -> Result<Self, Error> {
        let (alpha, beta) = (alpha.into(), beta.into());
        if alpha <= -1 || beta <= -1 {
            return Err(Error::undefined("the parameters of a Jacobi basis must be above -1"));
        }
        Ok(Self { alpha, beta })
    }

    /// The parameter α.
    pub fn alpha(&self) -> &Rat {
        &self.alpha
    }

    /// The parameter β.
    pub fn beta(&self) -> &Rat {
        &self.beta
    }
}

/// The formulas are in s = 2n + α + β, which is positive from n = 1 on.
impl Recurrence for Jacobi {
    fn symbol(&self) -> &str {
        "P"
    }

    fn step(&self, n: u64) -> Step {
        let Self { alpha, beta } = self;
        let (sum, difference) = (alpha + beta, alpha - beta);
        if n == 0 {
            return Step::new(sum + 2, difference, 0).over(2);
        }
        let s = &sum + 2 * n;
        let earlier = (alpha + n) * (beta + n) * (&s + 2) * 2;
        Step::new((&s + 1) * (&s + 2) * &s, (&s + 1) * &sum * difference, earlier)
            .over((sum + n + 1) * s * (2 * n + 2))
    }

    fn parameters(&self) -> Vec<Rat> {
        vec![self.alpha.clone(), self.beta.clone()]
    }

    fn domain(&self) -> Interval {
        Interval::between(-1, 1)
    }

    /// A multiple of P₀ is a constant, and is left out: its weight may divide by zero.
    fn integral(&self, n: u64) -> Option<[Rat; 3]> {
        let Self { alpha, beta } = self;
        let (m, s) = (alpha + beta + n, alpha + beta + 2 * n);
        if n == 0 {
            return Some([Rat::from(2) / (s + 2), Rat::zero(), Rat::zero()]);
        }
        let up = (&m + 1) * 2 / ((&s + 1) * (&s + 2));
        let level = (alpha - beta) * 2 / (&s * (&s + 2));
        let down =
            if n == 1 { Rat::zero() } else { (alpha + n) * (beta + n) * -2 / (m * &s * (&s + 1)) };
        Some([up, level, down])
    }
}

/// Gegenbauer polynomials, orthogonal on [−1, 1] under the weight (1 − x²)^(α − 1/2).
///
/// ```
/// use numtower::Rat;
/// use poly::{Poly, basis::Gegenbauer};
///
/// let p: Poly<Rat, _> = Poly::element(Gegenbauer::new(Rat::new(3, 2))?, 3)?;
/// assert_eq!(p.to_string(), "C_3^(3/2)(x)");
/// assert_eq!(p.to_power()?.to_string(), "(35/2)x^3 - (15/2)x");
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gegenbauer {
    alpha: Rat,
}

impl Gegenbauer {
    /// The family with this parameter.
    ///
    /// # Errors
    /// Unless it is above −1/2, or if it is 0, where every element but the first vanishes.
    pub fn new(alpha: impl Into<Rat>) -> Result<Self, Error> {
        let alpha = alpha.into();
        if alpha <= Rat::new(-1, 2) || alpha.is_zero() {
            return Err(Error::undefined(
                "the parameter of a Gegenbauer basis must be above -1/2, and not 0",
            ));
        }
        Ok(Self { alpha })
    }

    /// The parameter α.
    pub fn alpha(&self) -> &Rat {
        &self.alpha
    }
}

impl Recurrence for Gegenbauer {
    fn symbol(&self) -> &str {
        "C"
    }

    fn step(&self, n: u64) -> Step {
        let earlier = if n == 0 { Rat::zero() } else { &self.alpha * 2 + (n - 1) };
        Step::new((&self.alpha + n) * 2, 0, earlier).over(n + 1)
    }

    fn parameter(&self) -> Option<Rat> {
        Some(self.alpha.clone())
    }

    fn domain(&self) -> Interval {
        Interval::between(-1, 1)
    }

    fn integral(&self, n: u64) -> Option<[Rat; 3]> {
        let weight = Rat::one() / ((&self.alpha + n) * 2);
        Some([weight.clone(), Rat::zero(), -weight])
    }
}
