//! Where a polynomial keeps its coefficients: [`Dense`], [`Sparse`] or [`Fixed`].

mod dense;
mod fixed;
mod sparse;

use std::borrow::Cow;
use std::fmt::Debug;

use numtower::Num;

pub use dense::Dense;
pub use fixed::Fixed;
pub use sparse::Sparse;

use crate::Error;

/// A way to keep coefficients: [`Dense`], [`Sparse`] or [`Fixed`].
///
/// Name this trait to write code for all three. It cannot be implemented outside this crate, and
/// the items of its supertraits are private to it.
pub trait Storage<T: Num>: Cells<T> + Kind<With<T> = Self> {}

/// Names the same kind of storage for another coefficient type.
pub trait Kind {
    /// The storage for coefficients of type `U`.
    type With<U: Num>: Storage<U>;
}

/// What every algorithm is written against: a sequence that is zero from some index on.
pub trait Cells<T: Num>: Clone + Debug + PartialEq + Send + Sync + 'static {
    /// Whether the size is fixed, in which case no operation may allocate.
    const FIXED: bool = false;

    /// Whether zeros take no room, so that there is no slice.
    const SPARSE: bool = false;

    /// The sequence of zeros.
    fn empty() -> Self;

    /// The coefficients that are not zero, by rising index.
    fn terms(&self) -> impl DoubleEndedIterator<Item = (u64, &T)> + Clone;

    /// The last coefficient that is not zero.
    fn last(&self) -> Option<(u64, &T)>;

    /// The coefficient at `index`, unless it is zero.
    fn get(&self, index: u64) -> Option<&T>;

    /// All coefficients up to the last, if they lie side by side.
    fn as_slice(&self) -> Option<&[T]>;

    /// Adds `value` to the coefficient at `index`.
    fn add_at(&mut self, index: u64, value: T) -> Result<(), Error>;

    /// Returns the coefficient at `index` and leaves zero there.
    fn take(&mut self, index: u64) -> T;

    /// Changes each coefficient that is not zero.
    fn update(&mut self, change: impl FnMut(&mut T));

    /// Takes all coefficients, constant first.
    fn from_vec(coefficients: Vec<T>) -> Result<Self, Error> {
        Self::from_terms((0..).zip(coefficients))
    }

    /// Sums terms that come in any order.
    fn from_terms(terms: impl IntoIterator<Item = (u64, T)>) -> Result<Self, Error> {
        let mut cells = Self::empty();
        terms.into_iter().try_for_each(|(index, value)| cells.add_at(index, value))?;
        Ok(cells)
    }

    /// Copies from another kind of storage.
    fn copy_of(other: &impl Cells<T>) -> Result<Self, Error> {
        Self::from_terms(other.terms().map(|(index, value)| (index, value.clone())))
    }

    /// All coefficients up to the last, with the zeros written out.
    fn to_slice(&self) -> Result<Cow<'_, [T]>, Error> {
        match self.as_slice() {
            Some(slice) => Ok(Cow::Borrowed(slice)),
            None => Ok(Cow::Owned(Dense::copy_of(self)?.into_vec())),
        }
    }

    /// Lends a copy of the first `len` coefficients to work in.
    fn with_scratch<R>(&self, len: usize, work: impl FnOnce(&mut [T]) -> R) -> R {
        work(&mut padded(self, len))
    }

    /// The index of the last coefficient that is not zero.
    fn top(&self) -> Option<u64> {
        self.last().map(|(index, _)| index)
    }

    /// Adds `factor` times `other`.
    fn add_scaled(&mut self, other: &Self, factor: &T) -> Result<(), Error> {
        other.terms().try_for_each(|(index, value)| self.add_at(index, value.mul_ref(factor)))
    }
}

fn padded<T: Num>(cells: &impl Cells<T>, len: usize) -> Vec<T> {
    (0..len as u64).map(|index| cells.get(index).cloned().unwrap_or_else(T::zero)).collect()
}

/// The terms of coefficients that lie side by side.
fn slice_terms<T: Num>(slice: &[T]) -> impl DoubleEndedIterator<Item = (u64, &T)> + Clone {
    slice.iter().enumerate().filter(|(_, c)| !c.is_zero()).map(|(index, c)| (index as u64, c))
}

/// The coefficient at `index`, unless it is zero or past the end.
fn slice_get<T: Num>(slice: &[T], index: u64) -> Option<&T> {
    slice.get(usize::try_from(index).ok()?).filter(|c| !c.is_zero())
}

/// The length without the zeros at the end.
fn trimmed_len<T: Num>(slice: &[T]) -> usize {
    slice.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1)
}

/// Adds to a cell, without the cost of a sum where the cell is empty.
fn accumulate<T: Num>(cell: &mut T, value: T) {
    if cell.is_zero() {
        *cell = value;
    } else {
        *cell += value;
    }
}
