//! Jets of any order, by the recurrences for Taylor coefficients (Moore, Interval Analysis, 1966).
//!
//! A list of coefficients may stop early, and the rest are zero. So a product with a short
//! polynomial costs time linear in the order.

use numtower::{Elementary, Field, Num, Result};

use super::{Jet, no_derivative, within_range};

fn whole<T: Num>(n: usize) -> T {
    T::from_i64(n as i64)
}

/// Σ a[j]·b[k − j] over j from `from`, as far as both lists have terms.
fn convolution<T: Num>(a: &[T], b: &[T], from: usize, k: usize) -> T {
    let mut sum = T::zero();
    for j in from.max((k + 1).saturating_sub(b.len()))..a.len().min(k + 1) {
        if !a[j].is_zero() && !b[k - j].is_zero() {
            sum += a[j].mul_ref(&b[k - j]);
        }
    }
    sum
}

/// The coefficients of t·x′(t).
fn rates<T: Num>(x: &[T]) -> Vec<T> {
    x.iter().enumerate().map(|(k, c)| whole::<T>(k) * c).collect()
}

impl<T: Field> Jet<T> {
    /// The jet of this order with these Taylor coefficients, the value first. Those missing are zero.
    ///
    /// ```
    /// use numtower::{Field, Rat};
    /// use poly::iterate::Jet;
    ///
    /// let one_less_x = Jet::series([1, -1].map(Rat::from), 4);
    /// assert_eq!(one_less_x.checked_powi(-2)?.coefficients(), [1, 2, 3, 4, 5]);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    pub fn series(coefficients: impl IntoIterator<Item = T>, order: usize) -> Self {
        let mut terms = coefficients.into_iter().take(order + 1).fuse();
        let [value, first, second] = [(); 3].map(|()| terms.next().unwrap_or_else(T::zero));
        let mut higher: Vec<T> = terms.collect();
        while higher.pop_if(|last| last.is_zero()).is_some() {}
        Self { value, first, second: second * whole::<T>(2), higher, order: Some(order) }
    }

    /// The Taylor coefficients f⁽ᵏ⁾/k!, from the value to the last that is not zero.
    pub fn coefficients(&self) -> Vec<T> {
        let half = self.second.clone() / whole::<T>(2);
        let mut terms =
            [&[self.value.clone(), self.first.clone(), half], &self.higher[..]].concat();
        terms.truncate(self.order.unwrap_or(0) + 1);
        while terms.len() > 1 && terms.pop_if(|last| last.is_zero()).is_some() {}
        terms
    }

    /// About how many coefficients there are.
    pub(crate) fn length(&self) -> usize {
        self.higher.len() + 3
    }

    pub(crate) fn with_value(self, value: T) -> Self {
        Self { value, ..self }
    }

    /// The order of a result, if that is past the two derivatives that have formulas of their own.
    pub(super) fn high_order(&self, other: &Self) -> Option<usize> {
        self.order.max(other.order).filter(|&order| order > 2)
    }

    pub(super) fn series_product(&self, other: &Self, order: usize) -> Self {
        let (a, b) = (self.coefficients(), other.coefficients());
        Self::series((0..a.len() + b.len() - 1).map(|k| convolution(&a, &b, 0, k)), order)
    }

    /// From a = qb.
    pub(super) fn series_quotient(&self, divisor: &Self, order: usize) -> Result<Self> {
        let (a, b) = (self.coefficients(), divisor.coefficients());
        let mut q = Vec::new();
        for k in 0..if b.len() == 1 { a.len() } else { order + 1 } {
            let above = a.get(k).cloned().unwrap_or_else(T::zero) - convolution(&b, &q, 1, k);
            q.push(above.checked_div(&b[0])?);
        }
        Ok(Self::series(q, order))
    }

    /// y = x^p, given its value and p as `above`/`below`. From xy′ = p·x′y,
    /// k·x₀·yₖ = Σ (pj − (k − j))·xⱼ·yₖ₋ⱼ.
    pub(super) fn series_power(
        &self,
        value: T,
        [above, below]: [T; 2],
        order: usize,
    ) -> Result<Self> {
        let (x, mut y) = (self.coefficients(), vec![within_range(value)?]);
        for k in 1..=order {
            let term = |j: usize| {
                (whole::<T>(j) * &above - whole::<T>(k - j) * &below) * &x[j] * &y[k - j]
            };
            let sum = (1..x.len().min(k + 1)).map(term).fold(T::zero(), |sum, term| sum + term);
            y.push(sum.checked_div(&(whole::<T>(k) * &below * &x[0])).map_err(no_derivative)?);
        }
        Ok(Self::series(y, order))
    }
}

impl<T: Elementary> Jet<T> {
    /// The function with this value, whose derivative is the jet `slope`. From y′ = slope·x′.
    pub(super) fn series_integral(
        &self,
        value: T,
        slope: Result<Self>,
        order: usize,
    ) -> Result<Self> {
        let (rates, slope) =
            (rates(&self.coefficients()), slope.map_err(no_derivative)?.coefficients());
        let terms = (1..=order).map(|k| convolution(&rates, &slope, 1, k) / whole::<T>(k));
        Ok(Self::series([value].into_iter().chain(terms), order))
    }

    /// From y′ = y·x′.
    pub(super) fn series_exp(&self, order: usize) -> Result<Self> {
        let (rates, mut y) = (rates(&self.coefficients()), vec![within_range(self.value.exp()?)?]);
        for k in 1..=order {
            y.push(convolution(&rates, &y, 1, k) / whole::<T>(k));
        }
        Ok(Self::series(y, order))
    }

    /// The sine and the cosine, circular or hyperbolic. From s′ = c·x′ and c′ = ∓s·x′.
    pub(super) fn series_sines(&self, is_circular: bool, order: usize) -> Result<[Self; 2]> {
        let (x, rates) = (&self.value, rates(&self.coefficients()));
        let (mut s, mut c) = match is_circular {
            true => (vec![x.sin()?], vec![x.cos()?]),
            false => (vec![x.sinh()?], vec![within_range(x.cosh()?)?]),
        };
        for k in 1..=order {
            s.push(convolution(&rates, &c, 1, k) / whole::<T>(k));
            let next = convolution(&rates, &s, 1, k) / whole::<T>(k);
            c.push(if is_circular { -next } else { next });
        }
        Ok([s, c].map(|terms| Self::series(terms, order)))
    }

    /// The tangent with this value, circular or hyperbolic. From y′ = (1 ± y²)·x′.
    pub(super) fn series_tangent(&self, value: T, is_circular: bool, order: usize) -> Result<Self> {
        let (rates, mut y, mut slope) = (rates(&self.coefficients()), vec![value], Vec::new());
        for k in 1..=order {
            let square = convolution(&y, &y, 0, k - 1);
            slope.push(match (k, is_circular) {
                (1, true) => square + T::one(),
                (1, false) => self.value.cosh()?.checked_powi(-2)?,
                (_, true) => square,
                (_, false) => -square,
            });
            y.push(convolution(&rates, &slope, 1, k) / whole::<T>(k));
        }
        Ok(Self::series(y, order))
    }
}
