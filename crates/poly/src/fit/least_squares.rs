use numtower::{Context, Domain, Field, Limits, Num, Number, Rat, Tower, Zero};

use super::column::{Column, Kind};
use super::problem::{Design, Problem};
use super::{Fit, check_length, rotations};
use crate::size::Budget;
use crate::{Basis, Error, Poly, Power};

/// Past this degree, floats are fitted in floats if the basis is well conditioned on the points.
const MOST_ROUNDED_DEGREE: usize = 60;

/// The polynomial of at most this degree that makes Σ |y − p(x)|² least, in powers of x.
///
/// [`LeastSquares`] has weights and other bases.
///
/// # Errors
/// As for [`LeastSquares::fit_in`].
pub fn least_squares<T>(x: &[T], y: &[T], degree: u64) -> Result<Fit<T::Fraction>, Error>
where
    T: Tower + Domain<Fraction: Tower>,
{
    LeastSquares::new(x, y, degree).fit()
}

/// A weighted least-squares fit, before it is computed. The x are real; the y may be complex.
///
/// | data | coefficients |
/// |---|---|
/// | `Int`, `Rat` | exact |
/// | `f64` | the exact ones for these floats, rounded; past degree 60, those of a QR factorisation if the basis suits the points |
/// | `Sci` | with radii that hold the fit of any data within the radii of x, y and the weights |
///
/// Time and memory are linear in the number of points.
///
/// ```
/// use poly::basis::Legendre;
/// use poly::fit::LeastSquares;
///
/// let (x, y) = ([-1.0, 0.0, 1.0], [1.0, 0.0, 3.0]);
/// let fit = LeastSquares::new(&x, &y, 1).weights(&[1.0, 2.0, 1.0]).fit_in(Legendre)?;
/// assert_eq!(fit.poly().coefficients(), [1.0, 1.0]);
/// assert_eq!(*fit.residual(), 4.0);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct LeastSquares<'a, T> {
    pub(super) x: &'a [T],
    pub(super) y: &'a [T],
    weights: Option<&'a [T]>,
    degree: u64,
    pub(super) context: Context,
}

impl<'a, T: Tower> LeastSquares<'a, T> {
    /// A fit of at most this degree to the points (x, y).
    pub fn new(x: &'a [T], y: &'a [T], degree: u64) -> Self {
        Self { x, y, weights: None, degree, context: Context::new() }
    }

    /// Makes Σ w·|y − p(x)|² least. For errors of standard deviation σ, the weight is 1/σ².
    pub fn weights(self, weights: &'a [T]) -> Self {
        Self { weights: Some(weights), ..self }
    }

    /// Sets the limits. The work allowed is in proportion to the limit on memory.
    pub fn limits(self, limits: Limits) -> Self {
        Self { context: self.context.with_limits(limits), ..self }
    }

    /// Sets the limits, the threads and the progress callback at once.
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
    }

    /// The fit in powers of x.
    ///
    /// # Errors
    /// As for [`fit_in`](Self::fit_in).
    pub fn fit(&self) -> Result<Fit<T::Fraction>, Error>
    where
        T: Domain<Fraction: Tower>,
    {
        self.fit_in(Power::default())
    }

    /// The fit in `basis`.
    ///
    /// # Errors
    /// If the lists differ in length, a value is not finite, an x is not real, a weight is negative,
    /// or there are no more distinct x than the degree. Also if the radii of the x are too wide to
    /// bound the fit, or the work is estimated to be past the limits.
    pub fn fit_in<B: Basis<T::Fraction>>(&self, basis: B) -> Result<Fit<T::Fraction, B>, Error>
    where
        T: Domain<Fraction: Tower>,
    {
        self.solve(basis, None, |number| Ok(T::Fraction::from_number(number)?))
    }

    /// The fit in `basis`, for when `digits` significant digits are enough.
    ///
    /// The exact coefficients of a high degree can have millions of digits. Here exact data give
    /// fractions if they come quickly, and otherwise decimals whose digits are proved.
    ///
    /// # Errors
    /// As for [`fit_in`](Self::fit_in).
    pub fn fit_to_digits<B: Basis<Number>>(
        &self,
        basis: B,
        digits: u64,
    ) -> Result<Fit<Number, B>, Error> {
        self.solve(basis, Some(digits.max(1)), |number| {
            Ok(if let Number::Sci(_) = number { number } else { number.simplify() })
        })
    }

    pub(super) fn solve<F: Field, B: Basis<F>>(
        &self,
        basis: B,
        digits: Option<u64>,
        convert: impl Fn(Number) -> Result<F, Error>,
    ) -> Result<Fit<F, B>, Error> {
        let (parts, design, spanning) =
            (self.values()?, self.design()?, basis.spanning(self.degree));
        // Raising the fit into a larger Bernstein basis takes a row of binomials, each about that long.
        let count = self.degree as f64 + 1.0;
        let elements = (basis.dimension().unwrap_or(0) as f64 - count).max(0.0);
        self.context.limits().check_memory(elements * elements / 8.0)?;
        Budget::new(&self.context)
            .spend(elements * count * Budget::fraction(elements, 64.0 * count * count))?;
        let kind =
            parts.iter().fold(design.x.kind.max(design.weights.kind), |kind, y| kind.max(y.kind));
        let mut answers = Vec::new();
        for (part, y) in parts.iter().enumerate() {
            let rotated = match kind == Kind::Float && design.degree > MOST_ROUNDED_DEGREE {
                true => self.in_floats(&spanning, part)?,
                false => None,
            };
            answers.push(match rotated {
                Some(floats) => floats.into_iter().map(Number::from).collect(),
                None => Problem::new(&design, y, &exact_basis(&spanning, self.context.limits())?)?
                    .answer(kind, digits)?,
            });
        }
        let residual =
            answers.iter_mut().filter_map(Vec::pop).reduce(|a, b| a + b).unwrap_or_default();
        let join = |re: Vec<Number>, im: Vec<Number>| {
            re.into_iter().zip(im).map(|(re, im)| Number::complex(re, im)).collect()
        };
        let coefficients =
            answers.into_iter().reduce(join).unwrap_or_default().into_iter().map(&convert);
        let poly = Poly::in_basis(spanning, coefficients.collect::<Result<Vec<_>, _>>()?)?;
        Ok(Fit { poly: poly.convert(basis)?, residual: convert(residual)? })
    }

    pub(super) fn design(&self) -> Result<Design, Error> {
        check_length(self.x.len(), self.y.len(), "y")?;
        // A column takes twice its memory while it is made, so the weights, which are often all 1, come last.
        let x = Column::new("x", numbers(self.x), self.context.limits())?;
        let weights = match self.weights {
            None => Column::ones(self.x.len()),
            Some(weights) => {
                check_length(self.x.len(), weights.len(), "the weights")?;
                Column::new("the weight", numbers(weights), self.context.limits())?
            }
        };
        Design::new(x, weights, self.degree, &self.context)
    }

    /// The real parts of y, and the imaginary parts unless they are all zero.
    pub(super) fn values(&self) -> Result<Vec<Column>, Error> {
        let is_complex = numbers(self.y).any(|y| !part(y, 1).is_zero());
        let column = |index| {
            Column::new("y", numbers(self.y).map(|y| part(y, index)), self.context.limits())
        };
        (0..=usize::from(is_complex)).map(column).collect()
    }

    fn in_floats<F: Field>(
        &self,
        basis: &impl Basis<F>,
        index: usize,
    ) -> Result<Option<Vec<f64>>, Error> {
        let weights = numbers(self.weights.unwrap_or_default()).chain(std::iter::repeat(1.into()));
        let rows = numbers(self.x).zip(numbers(self.y)).zip(weights);
        let rows = rows.map(|((x, y), w)| Ok([x.to_f64()?, part(y, index).to_f64()?, w.to_f64()?]));
        let basis = basis.in_field(|c| Ok(parameter(c)?.to_f64()?))?;
        rotations::solve(
            &basis,
            self.degree as usize,
            &rows.collect::<Result<Vec<_>, Error>>()?,
            &self.context,
        )
    }
}

pub(super) fn numbers<T: Tower>(values: &[T]) -> impl Iterator<Item = Number> {
    values.iter().cloned().map(Into::into)
}

/// The real part for index 0, and the imaginary part for 1.
fn part(number: Number, index: usize) -> Number {
    let parts = number.into_parts();
    if index == 0 { parts.re } else { parts.im }
}

/// The basis with the stored values of its center or nodes.
pub(super) fn exact_basis<F: Num, B: Basis<F>>(
    basis: &B,
    limits: &Limits,
) -> Result<B::InField<Rat>, Error> {
    basis.in_field(|c| Ok(parameter(c)?.to_rat(limits)?))
}

fn parameter(value: &impl Num) -> Result<Number, Error> {
    let real = value.to_number().filter(Number::is_real);
    real.ok_or_else(|| {
        Error::undefined(format!("a fit needs a real center or real nodes, not {value}"))
    })
}
