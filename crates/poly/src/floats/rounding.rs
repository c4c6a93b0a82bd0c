//! From doubles that are within an ulp of their roots to the values that are returned.

use core::fmt::Debug;

use num_complex::{Complex, Complex64};

use super::doubles::{Interval, List};
use crate::Error;

/// `f32` or `f64`.
pub trait Format: num_traits::Float + Into<f64> + Debug {
    /// The nearest value, which is infinite past the range.
    fn nearest(x: f64) -> Self;

    /// The next value above.
    fn above(self) -> Self;

    /// Rounds ascending roots to distinct values of the interval. The doubles are such already if they
    /// were `proved_apart`.
    fn place(
        roots: List<f64>,
        interval: &Interval,
        proved_apart: bool,
    ) -> Result<List<Self>, Error>;

    /// Rounds sorted roots, and keeps them sorted.
    fn round_all(roots: Vec<Complex64>) -> Result<Vec<Complex<Self>>, Error>;
}

impl Format for f64 {
    fn nearest(x: f64) -> Self {
        x
    }

    fn above(self) -> Self {
        self.next_up()
    }

    #[inline]
    fn place(roots: List<f64>, interval: &Interval, is_apart: bool) -> Result<List<Self>, Error> {
        if is_apart { Ok(roots) } else { spread_out(&roots, interval) }
    }

    fn round_all(roots: Vec<Complex64>) -> Result<Vec<Complex64>, Error> {
        Ok(roots)
    }
}

impl Format for f32 {
    fn nearest(x: f64) -> Self {
        x as Self
    }

    fn above(self) -> Self {
        self.next_up()
    }

    fn place(roots: List<f64>, interval: &Interval, _: bool) -> Result<List<Self>, Error> {
        spread_out(&roots, interval)
    }

    fn round_all(roots: Vec<Complex64>) -> Result<Vec<Complex<Self>>, Error> {
        let round = |z: Complex64| Ok(Complex::new(rounded(z.re)?, rounded(z.im)?));
        let mut roots = roots.into_iter().map(round).collect::<Result<Vec<_>, Error>>()?;
        sort(&mut roots);
        Ok(roots)
    }
}

/// By real and then by imaginary part.
pub(super) fn sort<F: Format>(roots: &mut [Complex<F>]) {
    let order = |a: F, b: F| a.into().total_cmp(&b.into());
    roots.sort_unstable_by(|a, b| order(a.re, b.re).then(order(a.im, b.im)));
}

pub(super) fn too_large<F>() -> Error {
    let name = core::any::type_name::<F>();
    Error::limit(format!("a root is too large for an {name}: `roots(digits)` has no such limit"))
}

/// Only 0 becomes 0.
fn rounded<F: Format>(x: f64) -> Result<F, Error> {
    match F::nearest(x) {
        value if value.is_infinite() => Err(too_large::<F>()),
        value if value.is_zero() && x != 0.0 => Ok(F::zero().above().copysign(value)),
        value => Ok(value),
    }
}

/// Moves each value by at most one place: up from the one before it, and then down from the one after.
fn spread_out<F: Format>(roots: &[f64], interval: &Interval) -> Result<List<F>, Error> {
    let below = |x: F| -(-x).above();
    let [low, high] = interval.ends.map(F::nearest);
    let mut floor = if interval.is_open[0] { low.above() } else { low }.max(F::min_value());
    let mut ceiling = if interval.is_open[1] { below(high) } else { high }.min(F::max_value());
    let (lowest, mut values) = (floor, List::new());
    for &root in roots {
        let value = rounded::<F>(root)?.max(floor).min(F::nearest(root).above());
        values.push(value);
        floor = value.above();
    }
    for (value, &root) in values.iter_mut().zip(roots).rev() {
        *value = value.min(ceiling) + F::zero();
        if *value < lowest.max(below(F::nearest(root))) {
            return Err(Error::limit(format!(
                "there are too few floats near {root:e} for the roots there: `roots(digits)` tells them apart"
            )));
        }
        ceiling = below(*value);
    }
    Ok(values)
}
