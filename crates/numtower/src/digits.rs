//! The k-digit arithmetic of textbooks, which chops or rounds every operand and every result.
//!
//! It is the case of a [`format`](crate::format) in base ten with no range of exponents.
//!
//! ```
//! use numtower::Rat;
//! use numtower::digits::Machine;
//!
//! let machine = Machine::chopping(5)?;
//! let (x, y) = (machine.store(Rat::new(5, 7))?, machine.store(Rat::new(1, 3))?);
//! assert_eq!(x.to_string(), "0.71428");
//! assert_eq!((&x + &y).to_string(), "1.0476");
//! assert_eq!((&x / &y).to_string(), "2.1428");
//! # Ok::<(), numtower::Error>(())
//! ```

pub use crate::format::{Float as Digits, Format as Machine};
