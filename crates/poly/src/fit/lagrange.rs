//! Lagrange's form of an interpolant, and Neville's table for its value.

use numtower::{Domain, Field, Limits};

use super::differences::{coincidence, points};
use crate::basis::Newton;
use crate::{Error, Poly, size};

/// The Lagrange polynomials of the nodes, as products: each is 1 at its own node and 0 at the others.
/// The interpolant is Σ yᵢ·Lᵢ.
///
/// ```
/// use numtower::Int;
///
/// let elements = poly::fit::lagrange(&[1, 2, 4].map(Int::from))?;
/// assert_eq!(elements[0].to_string(), "(1/3)(x - 2)(x - 4)");
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Errors
/// If there is no node, two are or may be equal, or the result is past the default [`Limits`].
#[expect(clippy::type_complexity)]
pub fn lagrange<T: Domain>(x: &[T]) -> Result<Vec<Poly<T::Fraction, Newton<T::Fraction>>>, Error> {
    let [nodes, _] = points(x, x)?;
    check_size::<T::Fraction>(nodes.len())?;
    let element = |own: usize| {
        let others = [&nodes[..own], &nodes[own + 1..]].concat();
        let scale = others.iter().try_fold(numtower::One::one(), |scale: T::Fraction, other| {
            Ok::<_, Error>(scale.checked_div(&gap(&nodes[own], other)?)?)
        })?;
        Poly::from_terms(Newton::new(others), [(nodes.len() as u64 - 1, scale)])
    };
    (0..nodes.len()).map(element).collect()
}

/// Neville's table at one point.
///
/// ```
/// use numtower::Int;
///
/// let table = poly::fit::neville(&[1, 2, 4].map(Int::from), &[1, 4, 16].map(Int::from), 3.into())?;
/// assert_eq!(table.rows()[2], [16, 10, 9]);
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Errors
/// As for [`divided_differences`](super::divided_differences).
pub fn neville<T: Domain>(
    x: &[T],
    y: &[T],
    at: T::Fraction,
) -> Result<Neville<T::Fraction>, Error> {
    let [nodes, values] = points(x, y)?;
    check_size::<T::Fraction>(nodes.len())?;
    let mut rows: Vec<Vec<T::Fraction>> = Vec::new();
    for (i, value) in values.into_iter().enumerate() {
        let mut row = vec![value];
        for (j, above) in rows.last().into_iter().flatten().enumerate() {
            let (first, last) = (&nodes[i - j - 1], &nodes[i]);
            let blend = (at.clone() - first) * &row[j] - (at.clone() - last) * above;
            row.push(blend.checked_div(&gap(last, first)?)?);
        }
        rows.push(row);
    }
    Ok(Neville { nodes, at, rows })
}

/// The worked steps of [`neville`].
#[derive(Clone, Debug, PartialEq)]
pub struct Neville<T> {
    nodes: Vec<T>,
    at: T,
    rows: Vec<Vec<T>>,
}

impl<T> Neville<T> {
    /// The values of x.
    pub fn nodes(&self) -> &[T] {
        &self.nodes
    }

    /// The point.
    pub fn at(&self) -> &T {
        &self.at
    }

    /// Entry j of row i is the value of the interpolant through points i − j to i.
    pub fn rows(&self) -> &[Vec<T>] {
        &self.rows
    }

    /// Converts each entry, as for showing it with fewer digits.
    pub fn map<U>(&self, mut convert: impl FnMut(&T) -> U) -> Neville<U> {
        let at = convert(&self.at);
        let mut row = |row: &Vec<T>| row.iter().map(&mut convert).collect();
        Neville { at, nodes: row(&self.nodes), rows: self.rows.iter().map(row).collect() }
    }
}

/// An exact entry is about as long as all nodes together.
fn check_size<T: Field>(count: usize) -> Result<(), Error> {
    size::check_memory::<T>((count as f64).powi(2), 512.0 * count as f64, &Limits::new())
}

fn gap<T: Field>(a: &T, b: &T) -> Result<T, Error> {
    match a.sub_ref(b) {
        gap if gap.may_be_zero() => Err(coincidence(a, b, gap.is_zero())),
        gap => Ok(gap),
    }
}
