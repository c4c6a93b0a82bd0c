use numtower::Num;

use super::{Cells, Kind, Storage, accumulate, padded, slice_get, slice_terms, trimmed_len};
use crate::Error;

/// Room for `N` coefficients in an array, so that `f64` polynomials never allocate.
///
/// A result that needs more room is an error from a method and a panic from an operator. Choose
/// `N` for the largest result, or widen first with [`Poly::to_fixed`](crate::Poly::to_fixed).
///
/// They do allocate to print, to read, to find a gcd or all roots, to make a matrix, and for a definite integral of a
/// full array outside the power basis.
#[derive(Clone, Debug, PartialEq)]
pub struct Fixed<T, const N: usize> {
    cells: [T; N],
    len: usize,
}

impl<T: Num, const N: usize> Fixed<T, N> {
    pub(crate) fn new(cells: [T; N]) -> Self {
        Self { len: trimmed_len(&cells), cells }
    }

    pub(crate) fn slice(&self) -> &[T] {
        &self.cells[..self.len]
    }

    fn trim(&mut self) {
        self.len = trimmed_len(self.slice());
    }
}

impl<T: Num, const N: usize> Storage<T> for Fixed<T, N> {}

impl<T, const N: usize> Kind for Fixed<T, N> {
    type With<U: Num> = Fixed<U, N>;
}

impl<T: Num, const N: usize> Cells<T> for Fixed<T, N> {
    const FIXED: bool = true;

    fn empty() -> Self {
        Self { cells: std::array::from_fn(|_| T::zero()), len: 0 }
    }

    fn terms(&self) -> impl DoubleEndedIterator<Item = (u64, &T)> + Clone {
        slice_terms(self.slice())
    }

    fn last(&self) -> Option<(u64, &T)> {
        self.slice().last().map(|c| (self.len as u64 - 1, c))
    }

    fn get(&self, index: u64) -> Option<&T> {
        slice_get(self.slice(), index)
    }

    fn as_slice(&self) -> Option<&[T]> {
        Some(self.slice())
    }

    fn add_at(&mut self, index: u64, value: T) -> Result<(), Error> {
        if value.is_zero() {
            return Ok(());
        }
        if index >= N as u64 {
            return Err(Error::limit(format!(
                "a term of degree {index} is past the limit of a fixed storage of {N} coefficients"
            )));
        }
        accumulate(&mut self.cells[index as usize], value);
        self.len = self.len.max(index as usize + 1);
        self.trim();
        Ok(())
    }

    fn take(&mut self, index: u64) -> T {
        let cell = usize::try_from(index).ok().and_then(|index| self.cells.get_mut(index));
        let value = cell.map_or_else(T::zero, |cell| std::mem::replace(cell, T::zero()));
        self.trim();
        value
    }

    fn update(&mut self, change: impl FnMut(&mut T)) {
        self.cells[..self.len].iter_mut().filter(|c| !c.is_zero()).for_each(change);
        self.trim();
    }

    fn with_scratch<R>(&self, len: usize, work: impl FnOnce(&mut [T]) -> R) -> R {
        if len <= N { work(&mut self.cells.clone()[..len]) } else { work(&mut padded(self, len)) }
    }
}
