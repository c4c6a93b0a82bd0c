use numtower::{Field, Limits, Num};

use crate::{Basis, Error, Poly, Storage, size};

/// The Vandermonde matrix of a basis: a row for each point, with the values there of the elements
/// that span the polynomials of at most `degree`.
///
/// ```
/// use poly::basis::Chebyshev;
///
/// assert_eq!(poly::vandermonde(&Chebyshev, &[0.0, 0.5], 2)?, [[1.0, 0.0, -1.0], [1.0, 0.5, -0.5]]);
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Errors
/// If the matrix is past the default limit on memory.
pub fn vandermonde<T: Num>(
    basis: &impl Basis<T>,
    points: &[T],
    degree: u64,
) -> Result<Vec<Vec<T>>, Error> {
    size::check_memory::<T>(points.len() as f64 * (degree as f64 + 1.0), 0.0, &Limits::new())?;
    points.iter().map(|x| basis.elements(degree, x)).collect()
}

impl<T: Field, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The companion matrix in this basis, by rows. Its eigenvalues are the roots.
    ///
    /// Column k holds the remainder of x times element k by this polynomial.
    ///
    /// ```
    /// # use poly::Poly;
    /// assert_eq!(Poly::new(vec![6.0, -5.0, 1.0]).companion()?, [[0.0, -6.0], [1.0, 5.0]]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the leading coefficient is or may be zero, or the matrix is past the default limit on
    /// memory.
    pub fn companion(&self) -> Result<Vec<Vec<T>>, Error> {
        let size = self
            .degree()
            .ok_or_else(|| Error::undefined("the zero polynomial has no companion matrix"))?;
        size::check_memory::<T>((size as f64).powi(2), 0.0, &Limits::new())?;
        let (divisor, basis) = (self.to_dense()?, self.basis.spanning(size.saturating_sub(1)));
        let x: Poly<T, B> = self.with_parts(basis.identity()?);
        let mut rows = vec![Vec::with_capacity(size as usize); size as usize];
        for k in 0..size {
            let element = Poly::element(basis.clone(), k)?.with_variable(self.variable());
            let [_, remainder] = element.times(&x)?.divided(&divisor)?;
            let column = remainder.convert(basis.clone())?;
            (0..).zip(&mut rows).for_each(|(index, row)| row.push(column.coefficient(index)));
        }
        Ok(rows)
    }
}
