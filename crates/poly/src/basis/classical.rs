//! The classical orthogonal families.

use num_traits::{One, Zero};
use numtower::{Field, Rat};

use super::{Interval, Recurrence, Step};
use crate::{Error, Storage};

/// Chebyshev polynomials of the first kind: Tₙ(cos θ) = cos nθ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Chebyshev;

impl Recurrence for Chebyshev {
    const IS_COSINE: bool = true;

    fn symbol(&self) -> &str {
        "T"
    }

    fn step(&self, n: u64) -> Step {
        if n == 0 { Step::new(1, 0, 0) } else { Step::new(2, 0, 1) }
    }

    fn domain(&self) -> Interval {
        Interval::between(-1, 1)
    }

    fn integral(&self, n: u64) -> Option<[Rat; 3]> {
        let up = if n == 0 { Rat::one() } else { reciprocal(2 * n + 2) };
        let down = if n < 2 { Rat::zero() } else { -reciprocal(2 * n - 2) };
        Some([up, Rat::zero(), down])
    }
}

/// Clenshaw's rule for a Chebyshev series, whose weights need not be looked up.
#[inline]
pub(super) fn cosine_sum<T: Field>(series: &[T], x: &T) -> T {
    let [constant, rest @ ..] = series else { return T::zero() };
    // An integer factor, unlike x + x, leaves a measured x its count of digits.
    let twice = T::from_i64(2) * x;
    let step = |(sum, earlier): (T, T), c: &T| (twice.mul_ref(&sum) + c.sub_ref(&earlier), sum);
    let (sum, earlier) = rest.iter().rev().fold((T::zero(), T::zero()), step);
    sum * x + constant.sub_ref(&earlier)
}

/// The product of two Chebyshev series, by 2·Tₘ·Tₙ = Tₘ₊ₙ + T₍ₘ₋ₙ₎.
pub(super) fn cosine_product<T: Field, S: Storage<T>>(a: &S, b: &S) -> Result<S, Error> {
    let mut product = S::empty();
    let two = T::from_i64(2);
    for (m, left) in a.terms().rev() {
        let half = left.checked_div(&two)?;
        for (n, right) in b.terms().rev() {
            let share = half.mul_ref(right);
            product.add_at(m + n, share.clone())?;
            product.add_at(m.abs_diff(n), share)?;
        }
    }
    Ok(product)
}

/// Chebyshev polynomials of the second kind: Uₙ(cos θ)·sin θ = sin (n + 1)θ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ChebyshevU;

impl Recurrence for ChebyshevU {
    fn symbol(&self) -> &str {
        "U"
    }

    fn step(&self, _: u64) -> Step {
        Step::new(2, 0, 1)
    }

    fn domain(&self) -> Interval {
        Interval::between(-1, 1)
    }

    fn integral(&self, n: u64) -> Option<[Rat; 3]> {
        Some(difference(2 * n + 2))
    }
}

/// Legendre polynomials, scaled so that Pₙ(1) = 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Legendre;

impl Recurrence for Legendre {
    fn symbol(&self) -> &str {
        "P"
    }

    fn step(&self, n: u64) -> Step {
        Step::new(2 * n + 1, 0, n).over(n + 1)
    }

    fn domain(&self) -> Interval {
        Interval::between(-1, 1)
    }

    fn integral(&self, n: u64) -> Option<[Rat; 3]> {
        Some(difference(2 * n + 1))
    }
}

/// The physicists' Hermite polynomials, whose leading coefficient is 2ⁿ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hermite;

impl Recurrence for Hermite {
    fn symbol(&self) -> &str {
        "H"
    }

    fn step(&self, n: u64) -> Step {
        Step::new(2, 0, 2 * n)
    }

    fn integral(&self, n: u64) -> Option<[Rat; 3]> {
        Some([reciprocal(2 * n + 2), Rat::zero(), Rat::zero()])
    }
}

/// The probabilists' Hermite polynomials, which are monic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct HermiteE;

impl Recurrence for HermiteE {
    fn symbol(&self) -> &str {
        "He"
    }

    fn step(&self, n: u64) -> Step {
        Step::new(1, 0, n)
    }

    fn integral(&self, n: u64) -> Option<[Rat; 3]> {
        Some([reciprocal(n + 1), Rat::zero(), Rat::zero()])
    }
}

/// Generalised Laguerre polynomials. The default parameter, 0, gives the plain ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Laguerre {
    alpha: Rat,
}

impl Laguerre {
    /// The family that is orthogonal under the weight x^α·e^−x.
    pub fn new(alpha: impl Into<Rat>) -> Self {
        Self { alpha: alpha.into() }
    }

    /// The parameter α.
    pub fn alpha(&self) -> &Rat {
        &self.alpha
    }
}

impl Default for Laguerre {
    fn default() -> Self {
        Self::new(0)
    }
}

impl Recurrence for Laguerre {
    fn symbol(&self) -> &str {
        "L"
    }

    fn step(&self, n: u64) -> Step {
        Step::new(-1, Rat::from(2 * n + 1) + &self.alpha, Rat::from(n) + &self.alpha).over(n + 1)
    }

    fn parameter(&self) -> Option<Rat> {
        (!self.alpha.is_zero()).then(|| self.alpha.clone())
    }

    fn domain(&self) -> Interval {
        Interval::above(0)
    }

    fn integral(&self, _: u64) -> Option<[Rat; 3]> {
        Some([-Rat::one(), Rat::one(), Rat::zero()])
    }
}

fn reciprocal(n: u64) -> Rat {
    Rat::one() / Rat::from(n)
}

/// The weights of (Pₙ₊₁ − Pₙ₋₁)/`divisor`.
fn difference(divisor: u64) -> [Rat; 3] {
    [reciprocal(divisor), Rat::zero(), -reciprocal(divisor)]
}
