//! The one lexer and grammar for numbers, polynomials and functions, and its evaluation.
//!
//! A [`Parser`] turns text into an [`Expr`]. An [`Evaluator`] gives its value as a
//! [`Number`](crate::Number), or in any [`Elementary`](crate::Elementary) type.
//!
//! ```
//! use numtower::Rat;
//! use numtower::expr::{Evaluator, Expr};
//!
//! let f: Expr = "1/2x^2 - 1".parse()?;
//! assert_eq!(Evaluator::new().bind("x", 3).evaluate(&f)?, Rat::new(7, 2));
//! # Ok::<(), numtower::Error>(())
//! ```
//!
//! Each type's `FromStr` reads a constant expression, and text left over is an error. Where the inputs are exact and
//! the value is not, it gets 32 digits, however much cancels on the way. `Rat::from_str` alone takes `1.2 3` as a
//! repeating decimal.

mod constant;
mod evaluation;
mod from_str;
mod function;
mod literal;
mod name;
mod relation;
mod syntax;
mod tree;

pub use constant::Constant;
pub use evaluation::{Evaluator, Step};
#[doc(hidden)]
pub use evaluation::{Semantics, walk, whole_ends};
pub use from_str::parse_prefix;
pub use function::Function;
pub use literal::{Decimals, Literal};
pub use name::Name;
pub use relation::Relation;
pub use syntax::{Parser, doubts, without_math_mode};
pub use tree::{Bracket, Expr, Join, Node, Sign};
