//! Roots as floats: proved in doubles where they can decide, and by the solver where they cannot.

mod coefficient;
mod doubles;
mod list;
mod rounding;
mod solver;

use core::ops::{Bound, RangeBounds};

use num_complex::{Complex, Complex64};
use numtower::Context;
use smallvec::SmallVec;

pub use coefficient::FloatRoots;
use doubles::{Interval, List};
pub use list::RealRoots;
use rounding::Format;

use crate::{Basis, Error, Poly, Storage};

/// A sparse polynomial of a higher degree is left to the solver, which makes use of its gaps.
const SPARSE_DEGREE: u64 = 256;

/// # Roots as floats
impl<T: FloatRoots, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The distinct real roots in a range, ascending. `..` is the whole line.
    ///
    /// The count is exact, and each value lies in the range and within 2 ulps of its root. A float
    /// coefficient is the binary number that it is, so `0.1` is not a tenth.
    ///
    /// ```
    /// use poly::Poly;
    ///
    /// let p = Poly::fixed([0.0, -2.0, 0.0, 1.0]); // x³ − 2x
    /// assert_eq!(p.real_roots(0.0..=2.0)?, [0.0, 2f64.sqrt()]);
    /// assert_eq!(p.real_roots(..0.0)?, [-2f64.sqrt()]);
    /// assert_eq!(Poly::new(vec![1.0, -2.0, 1.0]).real_roots(..)?, [1.0]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// In powers of x, simple roots are proved in double arithmetic, which allocates nothing for up to
    /// 32 roots and degree 127. Multiple or crowded roots, extreme sizes and other bases fall back on
    /// [the solver](Self::roots), which takes about a hundred times as long.
    ///
    /// # Errors
    /// If the polynomial is zero, a coefficient is not finite, or an end is NaN. Also if a root is too
    /// large for the float type, or so many crowd together that it has no distinct values for them.
    #[inline]
    pub fn real_roots(
        &self,
        range: impl RangeBounds<T::Float>,
    ) -> Result<RealRoots<T::Float>, Error> {
        let interval = interval(&range)?;
        let mut roots = List::new();
        let proved = match self.side_by_side().and_then(T::as_doubles) {
            Some(c) => doubles::real_roots(c, &interval, &mut roots),
            None => self.converted_real_roots(&interval, &mut roots),
        };
        if proved.is_none() {
            roots = solver::real_roots(&self.enclosure(Context::new().limits())?, &interval)?;
        }
        T::Float::place(roots, &interval, proved.is_some()).map(RealRoots)
    }

    /// All roots, each as often as its multiplicity, sorted by real and then by imaginary part.
    ///
    /// Each part is within 2 ulps of that of its root, and is 0 only if that is exactly 0. So
    /// `im == 0.0` tells which roots are real. Real coefficients give exact conjugate pairs.
    ///
    /// ```
    /// use poly::{Complex64, Poly};
    ///
    /// let roots: Vec<Complex64> = Poly::new(vec![5.0, -2.0, 1.0]).complex_roots()?;
    /// assert_eq!(roots, [Complex64::new(1.0, -2.0), Complex64::new(1.0, 2.0)]);
    /// assert_eq!(Poly::new(vec![1.0, -2.0, 1.0]).complex_roots()?, [Complex64::ONE; 2]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// Like [`real_roots`](Self::real_roots), it falls back on the solver where doubles cannot decide.
    ///
    /// # Errors
    /// If the polynomial is zero, a coefficient is not finite, a root is too large for the float type,
    /// or a limit is passed.
    pub fn complex_roots(&self) -> Result<Vec<Complex<T::Float>>, Error> {
        self.complex_roots_with(&Context::new())
    }

    /// As [`complex_roots`](Self::complex_roots), with limits, threads and a progress callback for the
    /// solver.
    ///
    /// # Errors
    /// Also if the callback cancels.
    pub fn complex_roots_with(&self, context: &Context) -> Result<Vec<Complex<T::Float>>, Error> {
        let mut c = SmallVec::<[Complex64; 16]>::new();
        let proved = self.write_out(&mut c, Some).and_then(|()| doubles::complex_roots(&c));
        T::Float::round_all(match proved {
            Some(roots) => roots,
            None => solver::complex_roots(&self.enclosure(context.limits())?, context)?,
        })
    }

    fn is_in_powers_of_x(&self) -> bool {
        self.basis().as_powers().is_some_and(|powers| powers.center().is_zero())
    }

    fn side_by_side(&self) -> Option<&[T]> {
        self.cells().as_slice().filter(|_| self.is_in_powers_of_x())
    }

    fn converted_real_roots(&self, interval: &Interval, roots: &mut List<f64>) -> Option<()> {
        let mut c = SmallVec::<[f64; 128]>::new();
        self.write_out(&mut c, |z| (z.im == 0.0).then_some(z.re))?;
        doubles::real_roots(&c, interval, roots)
    }

    /// Lists the coefficients of the powers of x, if doubles hold them exactly.
    fn write_out<A: smallvec::Array<Item: Copy + Default>>(
        &self,
        list: &mut SmallVec<A>,
        convert: impl Fn(Complex64) -> Option<A::Item>,
    ) -> Option<()> {
        let degree = self.cells().top().filter(|_| self.is_in_powers_of_x())?;
        if S::SPARSE && degree > SPARSE_DEGREE {
            return None;
        }
        list.resize(degree as usize + 1, A::Item::default());
        for (power, c) in self.terms() {
            list[power as usize] = convert(c.to_doubles()?)?;
        }
        Some(())
    }
}

#[inline]
fn interval<F: Format>(range: &impl RangeBounds<F>) -> Result<Interval, Error> {
    let end = |bound: Bound<&F>, unbounded: f64| match bound {
        Bound::Included(&x) => (x.into(), false),
        Bound::Excluded(&x) => (x.into(), true),
        Bound::Unbounded => (unbounded, true),
    };
    let (low, high) =
        (end(range.start_bound(), f64::NEG_INFINITY), end(range.end_bound(), f64::INFINITY));
    if low.0.is_nan() || high.0.is_nan() {
        return Err(Error::undefined("an end of the range is NaN"));
    }
    Ok(Interval { ends: [low.0, high.0], is_open: [low.1, high.1] })
}
