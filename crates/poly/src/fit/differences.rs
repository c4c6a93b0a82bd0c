//! Newton's divided differences.

use numtower::{Domain, Field, Limits};

use super::check_length;
use crate::basis::Newton;
use crate::size::Budget;
use crate::{Error, Poly, size};

/// The table of divided differences, with the points in the order given.
///
/// ```
/// use numtower::Int;
///
/// let table = poly::fit::divided_differences(&[1, 2, 4].map(Int::from), &[1, 4, 16].map(Int::from))?;
/// assert_eq!(table.columns()[1], [3, 6]);
/// assert_eq!(table.poly().to_string(), "(x - 1)(x - 2) + 3(x - 1) + 1");
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Errors
/// As for [`interpolate_in`](super::interpolate_in).
pub fn divided_differences<T: Domain>(
    x: &[T],
    y: &[T],
) -> Result<DividedDifferences<T::Fraction>, Error> {
    let [nodes, values] = points(x, y)?;
    table(nodes, values, &|_, _| None)
}

/// The table for Hermite interpolation. At each x, `taylor` has the value and then as many Taylor
/// coefficients f′, f″/2, … as the polynomial is to match. Each x comes that often among the nodes.
///
/// ```
/// use numtower::Rat;
///
/// let (x, taylor) = ([0, 1].map(Rat::from), [[0, 0], [1, 0]].map(|at| at.map(Rat::from).to_vec()));
/// let step = poly::fit::hermite_differences(&x, &taylor)?.poly().to_power()?;
/// assert_eq!(step.to_string(), "-2x^3 + 3x^2");
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Errors
/// As for [`divided_differences`].
pub fn hermite_differences<T: Field>(
    x: &[T],
    taylor: &[Vec<T>],
) -> Result<DividedDifferences<T>, Error> {
    check_length(x.len(), taylor.len(), "y")?;
    let owners: Vec<usize> =
        (0..x.len()).flat_map(|i| std::iter::repeat_n(i, taylor[i].len())).collect();
    let (nodes, values): (Vec<T>, Vec<T>) =
        owners.iter().map(|&i| (x[i].clone(), taylor[i][0].clone())).unzip();
    let [nodes, values] = points(&nodes, &values)?;
    table(nodes, values, &|i, order| {
        (owners[i] == owners[i + order]).then(|| taylor[owners[i]][order].clone())
    })
}

/// The difference that starts at a node and has an order, if all of its nodes are one point.
type Confluent<'a, T> = &'a dyn Fn(usize, usize) -> Option<T>;

fn table<T: Field>(
    nodes: Vec<T>,
    values: Vec<T>,
    confluent: Confluent<T>,
) -> Result<DividedDifferences<T>, Error> {
    let (mut columns, mut bytes) = (Vec::new(), 0.0);
    size::check_memory::<T>((nodes.len() as f64).powi(2) / 2.0, 0.0, &Limits::new())?;
    each_column(&nodes, values, confluent, |column| {
        bytes += column.iter().map(size::bytes_of).sum::<f64>();
        columns.push(column.to_vec());
        Ok(Limits::new().check_memory(bytes)?)
    })?;
    Ok(DividedDifferences { nodes, columns })
}

/// The worked steps of an interpolation, from [`divided_differences`].
#[derive(Clone, Debug, PartialEq)]
pub struct DividedDifferences<T> {
    nodes: Vec<T>,
    columns: Vec<Vec<T>>,
}

impl<T: Field> DividedDifferences<T> {
    /// The values of x.
    pub fn nodes(&self) -> &[T] {
        &self.nodes
    }

    /// Entry i of column k is f\[xᵢ, …, xᵢ₊ₖ\]. Column 0 is the values of y.
    pub fn columns(&self) -> &[Vec<T>] {
        &self.columns
    }

    /// The polynomial in Newton's form. Its coefficients are the first entry of each column.
    pub fn poly(&self) -> Poly<T, Newton<T>> {
        newton_form(
            self.nodes.clone(),
            self.columns.iter().map(|column| column[0].clone()).collect(),
        )
    }

    /// Converts each entry, as for showing it with fewer digits.
    pub fn map<U>(&self, mut convert: impl FnMut(&T) -> U) -> DividedDifferences<U> {
        let mut row = |row: &Vec<T>| row.iter().map(&mut convert).collect();
        DividedDifferences {
            nodes: row(&self.nodes),
            columns: self.columns.iter().map(row).collect(),
        }
    }
}

/// The x and the y in their field of fractions.
pub(super) fn points<T: Domain>(x: &[T], y: &[T]) -> Result<[Vec<T::Fraction>; 2], Error> {
    check_length(x.len(), y.len(), "y")?;
    if x.is_empty() {
        return Err(Error::undefined("too few distinct values of x: there is no point"));
    }
    for (name, values) in [("x", x), ("y", y)] {
        if let Some(index) =
            values.iter().position(|v| v.to_number().is_some_and(|v| !v.is_finite()))
        {
            let value = &values[index];
            return Err(Error::undefined(format!(
                "{name} at index {index} is {value}, and a finite number is needed"
            )));
        }
    }
    Ok([x, y].map(|values| values.iter().cloned().map(T::into_fraction).collect()))
}

/// The polynomial through the points, without keeping the table.
pub(super) fn newton<T: Field>(nodes: Vec<T>, values: Vec<T>) -> Result<Poly<T, Newton<T>>, Error> {
    let mut coefficients = Vec::new();
    each_column(&nodes, values, &|_, _| None, |column| {
        coefficients.push(column[0].clone());
        Ok(())
    })?;
    Ok(newton_form(nodes, coefficients))
}

fn newton_form<T: Field>(nodes: Vec<T>, coefficients: Vec<T>) -> Poly<T, Newton<T>> {
    Poly::assemble(Newton::new(nodes), crate::Dense::new(coefficients))
}

fn each_column<T: Field>(
    nodes: &[T],
    mut column: Vec<T>,
    confluent: Confluent<T>,
    mut visit: impl FnMut(&[T]) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut work = Budget::new(&Default::default());
    let bits = |value: &T| 8.0 * (size::bytes_of(value) - size_of::<T>() as f64);
    work.spend((nodes.len() as f64).powi(2) / 2.0 * Budget::product(0.0, 0.0))?;
    for order in 1..nodes.len() {
        visit(&column)?;
        for (i, (first, last)) in nodes.iter().zip(&nodes[order..]).enumerate() {
            if let Some(coefficient) = confluent(i, order) {
                column[i] = coefficient;
                continue;
            }
            let step = last.sub_ref(first);
            if step.may_be_zero() {
                return Err(coincidence(first, last, step.is_zero()));
            }
            let length = bits(&column[i]);
            work.spend(if length > 64.0 { Budget::fraction(length, length) } else { 0.0 })?;
            column[i] = column[i + 1].sub_ref(&column[i]).checked_div(&step)?;
        }
        column.pop();
        work.end_round(nodes.len())?;
    }
    visit(&column)
}

pub(super) fn coincidence<T: Field>(first: &T, last: &T, is_certain: bool) -> Error {
    if is_certain {
        Error::undefined(format!(
            "interpolation needs distinct values of x, but {first} comes twice"
        ))
    } else {
        Error::undecided(format!(
            "interpolation needs distinct values of x, but {first} and {last} may be equal"
        ))
    }
}
