use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use numtower::Num;

use super::{Cells, Kind, Storage};
use crate::Error;

/// Only the coefficients that are not zero. In the power basis, operations then cost by the
/// number of terms and not by the degree.
///
/// In the other bases they still walk through every degree, except for sums and Chebyshev products.
#[derive(Clone, Debug, PartialEq)]
pub struct Sparse<T>(BTreeMap<u64, T>);

impl<T: Num> Sparse<T> {
    pub(crate) fn new(terms: impl IntoIterator<Item = (u64, T)>) -> Self {
        let mut sparse = Self::empty();
        terms.into_iter().for_each(|(index, value)| sparse.add(index, value));
        sparse
    }

    pub(crate) fn into_terms(self) -> impl DoubleEndedIterator<Item = (u64, T)> {
        self.0.into_iter()
    }

    /// The sum, at a cost that goes with the shorter of the two.
    pub(crate) fn merged(self, other: Self) -> Self {
        let (mut long, short) =
            if self.0.len() >= other.0.len() { (self, other) } else { (other, self) };
        short.into_terms().for_each(|(index, value)| long.add(index, value));
        long
    }

    fn add(&mut self, index: u64, value: T) {
        if value.is_zero() {
            return;
        }
        match self.0.entry(index) {
            Entry::Vacant(cell) => {
                cell.insert(value);
            }
            Entry::Occupied(mut cell) => {
                *cell.get_mut() += value;
                if cell.get().is_zero() {
                    cell.remove();
                }
            }
        }
    }
}

impl<T: Num> Storage<T> for Sparse<T> {}

impl<T> Kind for Sparse<T> {
    type With<U: Num> = Sparse<U>;
}

impl<T: Num> Cells<T> for Sparse<T> {
    const SPARSE: bool = true;

    fn empty() -> Self {
        Self(BTreeMap::new())
    }

    fn terms(&self) -> impl DoubleEndedIterator<Item = (u64, &T)> + Clone {
        self.0.iter().map(|(&index, c)| (index, c))
    }

    fn last(&self) -> Option<(u64, &T)> {
        self.0.last_key_value().map(|(&index, c)| (index, c))
    }

    fn get(&self, index: u64) -> Option<&T> {
        self.0.get(&index)
    }

    fn as_slice(&self) -> Option<&[T]> {
        None
    }

    fn add_at(&mut self, index: u64, value: T) -> Result<(), Error> {
        self.add(index, value);
        Ok(())
    }

    fn take(&mut self, index: u64) -> T {
        self.0.remove(&index).unwrap_or_else(T::zero)
    }

    fn update(&mut self, mut change: impl FnMut(&mut T)) {
        self.0.retain(|_, c| {
            change(c);
            !c.is_zero()
        });
    }
}
