//! The parts of a polynomial: degree, coefficients, basis and variable.

use std::any::Any;
use std::marker::PhantomData;
use std::ops::Index;
use std::sync::{PoisonError, RwLock};

use numtower::{Num, Primitive};

use super::name::Name;
use crate::basis::Interval;
use crate::{Basis, Dense, Fixed, Poly, Power, Storage};

/// # Its parts
impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The degree, or `None` for the zero polynomial.
    ///
    /// A measured coefficient counts even where it may be zero.
    pub fn degree(&self) -> Option<u64> {
        self.basis.degree_of(&self.cells)
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.cells.last().is_none()
    }

    /// Whether the degree is 0, or the polynomial is zero.
    pub fn is_constant(&self) -> bool {
        self.basis.is_constant(&self.cells)
    }

    /// The index and value of each coefficient that is not zero, by rising index.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (u64, &T)> + Clone {
        self.cells.terms()
    }

    /// The coefficients, constant first, up to the last that is not zero. [`terms`](Self::terms) skips zeros.
    ///
    /// ```
    /// let p = poly::Poly::new(vec![1.0, 0.0, 3.0]);
    /// assert_eq!(p.iter().sum::<f64>(), 4.0);
    /// assert_eq!((p[2], p[7]), (3.0, 0.0));
    /// ```
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> + Clone {
        (0..self.cells.top().map_or(0, |top| top + 1)).map(|index| &self[index])
    }

    /// The coefficient of element `index` of the basis.
    pub fn coefficient(&self, index: u64) -> T {
        self.cells.get(index).cloned().unwrap_or_else(T::zero)
    }

    /// The last coefficient that is not zero.
    pub fn leading(&self) -> Option<&T> {
        self.cells.last().map(|(_, c)| c)
    }

    /// The basis.
    pub fn basis(&self) -> &B {
        &self.basis
    }

    /// The symbol of the basis, such as `T`. That of the power basis is empty.
    pub fn symbol(&self) -> &str {
        self.basis.letter()
    }

    /// The interval on which the basis is meant to be used.
    pub fn domain(&self) -> Interval {
        self.basis.interval()
    }

    /// The name of the variable: `x` unless another was given.
    pub fn variable(&self) -> &str {
        self.name.as_str()
    }

    /// The same coefficients in a variable of another name.
    ///
    /// Any name prints. One such as `speed` or `e` reads back only in a [`Reader`](crate::Reader)
    /// that declares it.
    #[must_use]
    pub fn with_variable(mut self, name: &str) -> Self {
        self.name = Name::new(name);
        self
    }

    /// Changes, in place, each coefficient that is not zero.
    pub fn update(&mut self, change: impl FnMut(&mut T)) {
        self.cells.update(change);
    }

    pub(crate) fn cells(&self) -> &S {
        &self.cells
    }

    /// The highest degree of an element in use. In a Bernstein basis it can pass the degree.
    pub(crate) fn reach(&self) -> u64 {
        self.basis.dimension().map_or(self.cells.top().unwrap_or(0), |dimension| dimension - 1)
    }

    pub(crate) fn is_in_powers(&self) -> bool {
        self.basis.as_powers().is_some()
    }

    /// Another polynomial in this variable.
    pub(crate) fn with_parts<U, C, R>(&self, (basis, cells): (C, R)) -> Poly<U, C, R> {
        Poly { cells, basis, name: self.name.clone(), coefficient: PhantomData }
    }

    /// Another polynomial in this variable and basis.
    pub(crate) fn with_cells<R>(&self, cells: R) -> Poly<T, B, R> {
        self.with_parts((self.basis.clone(), cells))
    }
}

impl<T: Num, S: Storage<T>> Poly<T, Power<T>, S> {
    /// The c of the powers of x − c.
    pub fn center(&self) -> &T {
        self.basis.center()
    }

    /// The same coefficients about another center, which moves the graph. To keep the polynomial
    /// and change the coefficients, use [`recenter`](Self::recenter).
    #[must_use]
    pub fn with_center(mut self, center: impl Into<T>) -> Self {
        self.basis = Power::about(center);
        self
    }
}

impl<T: Num, B: Basis<T>> Poly<T, B, Dense<T>> {
    /// The coefficients, constant first. The last is not zero.
    pub fn coefficients(&self) -> &[T] {
        self.cells.slice()
    }

    /// Gives up the coefficients, constant first.
    pub fn into_coefficients(self) -> Vec<T> {
        self.cells.into_vec()
    }
}

impl<T: Num, B: Basis<T>, const N: usize> Poly<T, B, Fixed<T, N>> {
    /// The coefficients, constant first. The last is not zero.
    pub fn coefficients(&self) -> &[T] {
        self.cells.slice()
    }
}

/// A zero that outlives every polynomial. Rust has no generic statics, so each type's is made at first use.
fn zero<T: Num>() -> &'static T {
    static ZEROS: RwLock<Vec<&'static (dyn Any + Send + Sync)>> = RwLock::new(Vec::new());
    let known = ZEROS
        .read()
        .unwrap_or_else(PoisonError::into_inner)
        .iter()
        .find_map(|zero| zero.downcast_ref());
    known.unwrap_or_else(|| {
        let zero: &'static T = Box::leak(Box::new(T::zero()));
        ZEROS.write().unwrap_or_else(PoisonError::into_inner).push(zero);
        zero
    })
}

/// `p[k]` is the coefficient of element k, which is zero past the degree. A negative index panics.
impl<T: Num, B: Basis<T>, S: Storage<T>, I: Primitive> Index<I> for Poly<T, B, S> {
    type Output = T;

    #[track_caller]
    fn index(&self, index: I) -> &T {
        let index = index.into().to_u64().expect("an index lies from 0 to 2^64 - 1");
        self.cells.get(index).unwrap_or_else(|| zero())
    }
}

impl<'a, T: Num, B: Basis<T>> IntoIterator for &'a Poly<T, B> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.coefficients().iter()
    }
}
