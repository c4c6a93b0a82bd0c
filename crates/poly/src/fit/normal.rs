//! The normal equations, as a worked step.

use numtower::{Domain, Num, Rat, Tower};

use super::LeastSquares;
use super::arithmetic::{Arithmetic, Exact};
use super::least_squares::exact_basis;
use crate::basis::Algorithms;
use crate::size::Budget;
use crate::{Basis, Error, Poly, Power, Sparse};

/// The linear system whose solution is the coefficients of a fit. Row j says
/// Σₖ (Σ w·φⱼ(x)·φₖ(x))·cₖ = Σ w·φⱼ(x)·y, for the elements φ of the basis.
///
/// ```
/// use numtower::Int;
/// use poly::fit::LeastSquares;
///
/// let (x, y) = ([0, 1, 2].map(Int::from), [0, 1, 1].map(Int::from));
/// let equations = LeastSquares::new(&x, &y, 1).normal_equations()?;
/// assert_eq!(equations.matrix(), [[3, 3], [3, 5]]);
/// assert_eq!(equations.right_side(), [2, 3]);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct NormalEquations<T> {
    matrix: Vec<Vec<T>>,
    right_side: Vec<T>,
}

impl<T> NormalEquations<T> {
    /// The matrix, by rows. It is symmetric.
    pub fn matrix(&self) -> &[Vec<T>] {
        &self.matrix
    }

    /// The right side of each equation.
    pub fn right_side(&self) -> &[T] {
        &self.right_side
    }

    /// Converts each entry, as for showing it with fewer digits.
    pub fn map<U>(&self, mut convert: impl FnMut(&T) -> U) -> NormalEquations<U> {
        let mut row = |row: &Vec<T>| row.iter().map(&mut convert).collect();
        NormalEquations {
            matrix: self.matrix.iter().map(&mut row).collect(),
            right_side: row(&self.right_side),
        }
    }
}

impl<T: Tower> LeastSquares<'_, T> {
    /// The normal equations in powers of x.
    ///
    /// # Errors
    /// As for [`normal_equations_in`](Self::normal_equations_in).
    pub fn normal_equations(&self) -> Result<NormalEquations<Rat>, Error> {
        self.equations(&Power::<Rat>::default())
    }

    /// The normal equations in `basis`, exactly, for the stored values of the data.
    ///
    /// # Errors
    /// If a y is not real, or as for [`fit_in`](Self::fit_in).
    pub fn normal_equations_in<B: Basis<T::Fraction>>(
        &self,
        basis: B,
    ) -> Result<NormalEquations<Rat>, Error>
    where
        T: Domain,
    {
        self.equations(&basis)
    }

    fn equations<F: Num>(&self, basis: &impl Basis<F>) -> Result<NormalEquations<Rat>, Error> {
        let (design, parts) = (self.design()?, self.values()?);
        let [y] = &parts[..] else {
            return Err(Error::undefined("the normal equations are shown only for real y"));
        };
        let count = design.degree + 1;
        Budget::new(&design.context)
            .spend((count as f64).powi(3) * Budget::fraction(64.0 * count as f64, 64.0))?;
        let basis = exact_basis(basis, design.context.limits())?.spanning(design.degree as u64);
        let (sums, mut arithmetic) = (design.sums(y)?, Exact(Budget::new(&design.context)));
        let unit = Rat::new(1, design.weights.denominator.clone());
        let powers: Vec<_> = sums.powers.iter().map(|sum| &unit * sum).collect();
        let values: Vec<_> = sums.values.iter().map(|sum| &unit * sum / &y.denominator).collect();

        let x = (Poly::<Rat>::x() - design.t.coefficient(0)) / design.t.coefficient(1);
        let mut elements = Vec::<Vec<Rat>>::new();
        let mut equations = NormalEquations { matrix: Vec::new(), right_side: Vec::new() };
        for j in 0..count {
            let element =
                Poly::<_, _, Sparse<Rat>>::from_terms(basis.clone(), [(j as u64, 1.into())])?;
            elements.push(
                basis.compose(element.cells(), &x, design.context.limits())?.into_coefficients(),
            );
            let against = (0..count).map(|k| arithmetic.dot(&elements[j], &powers[k..]));
            let against = against.collect::<Result<Vec<_>, _>>()?;
            let row = elements
                .iter()
                .map(|other| arithmetic.dot(other, &against))
                .collect::<Result<Vec<_>, _>>()?;
            equations
                .matrix
                .iter_mut()
                .zip(&row)
                .for_each(|(above, entry)| above.push(entry.clone()));
            equations.matrix.push(row);
            equations.right_side.push(arithmetic.dot(&elements[j], &values)?);
            arithmetic.end_round(count)?;
        }
        Ok(equations)
    }
}
