//! Worked steps as plain data, to be laid out as text or LaTeX.
//!
//! Each `_steps` method runs the schoolbook routine of the operation it is named for and keeps
//! what that routine writes down. The plain methods keep nothing.
//!
//! ```
//! use numtower::Int;
//! use poly::Poly;
//!
//! let steps = Poly::<Int>::from([-42, 0, -12, 1]).eval_steps(3)?;
//! assert_eq!(steps.table().top(), [1, -12, 0, -42]);
//! assert_eq!(steps.table().sums(), [1, -9, -27, -123]);
//! assert_eq!(*steps.value(), -123);
//! # Ok::<(), poly::Error>(())
//! ```

/// Declares a record whose fields are lent through methods of the same names. A name after the
/// braces adds a count.
macro_rules! record {
    ($(#[$doc:meta])* $name:ident { $($(#[$about:meta])* $field:ident: $stored:ty => $lent:ty,)* } $($count:ident)?) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $name<T> {
            $(pub(super) $field: $stored,)*
            $($count: u64,)?
        }

        impl<T> $name<T> {
            $(
                $(#[$about])*
                pub fn $field(&self) -> &$lent {
                    &self.$field
                }
            )*
        }
    };
}

mod long_division;
mod multiplication;
mod nested;
mod partial_fractions;
mod synthetic;

use numtower::{Limits, Num};

pub use long_division::{DivisionStep, LongDivision};
pub use multiplication::{Multiplication, PartialProduct, Powering};
pub use nested::{Evaluation, Recentering};
pub use partial_fractions::{CoverUp, Decomposition};
pub use synthetic::Synthetic;

use crate::{Error, size};

/// What a cell takes once it is laid out, over and above its digits.
const CELL_BYTES: f64 = 256.0;

/// Counts the memory that the steps take as they are written down.
#[derive(Default)]
struct Page {
    bytes: f64,
}

impl Page {
    /// Refuses, before any work, a page of this many cells.
    fn plan(cells: f64) -> Result<Self, Error> {
        Limits::new().check_memory(cells * CELL_BYTES)?;
        Ok(Self::default())
    }

    /// Counts `rows` rows that are all as wide as these columns, whether or not they fill them.
    fn align(&mut self, rows: f64, width: f64) -> Result<(), Error> {
        self.bytes += rows * width;
        Ok(Limits::new().check_memory(self.bytes)?)
    }

    fn write<'a, T: Num>(&mut self, cells: impl IntoIterator<Item = &'a T>) -> Result<(), Error> {
        self.bytes += cells.into_iter().map(|c| CELL_BYTES + 4.0 * size::bytes_of(c)).sum::<f64>();
        Ok(Limits::new().check_memory(self.bytes)?)
    }
}

/// What the blank under a coefficient takes once it is laid out.
fn width<T: Num>(c: &T) -> f64 {
    CELL_BYTES / 4.0 + 4.0 * (size::bytes_of(c) - size_of::<T>() as f64)
}
