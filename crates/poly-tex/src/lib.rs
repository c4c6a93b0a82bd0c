//! LaTeX and terminal layout of numbers, polynomials and worked steps.
//!
//! All LaTeX is for math mode and comes without delimiters. It needs the `amsmath` package and no other, and renders
//! in KaTeX too.
//!
//! [`Tex`] gives the LaTeX of a value, and [`Steps`] lays out worked steps. For output of your own, a [`Cell`] holds
//! both forms of an entry, a [`Table`] aligns cells, and a [`Sheet`] stacks them.
//!
//! ```
//! use numtower::Rat;
//! use poly::Poly;
//! use poly_tex::{Steps, Tex};
//!
//! let p: Poly<Rat> = "x^2/2 - 8".parse()?;
//! assert_eq!(p.tex(), r"\frac{1}{2}x^{2} - 8");
//! assert!(p.eval_steps(4)?.text().ends_with("p(4) = 0"));
//! # Ok::<(), poly::Error>(())
//! ```
//!
//! Feature `svg` adds `Figure`, which draws graphs, roots, fits and errors.

mod analysis;
mod approx;
mod cell;
mod comparison;
mod fit;
mod grouping;
mod multi;
mod number;
mod page;
#[cfg(feature = "svg")]
mod plot;
mod polynomial;
mod quadrature;
mod rational;
mod roots;
mod sheet;
mod steps;
mod table;
mod words;

pub use analysis::{points_table, signs_table};
pub use cell::Cell;
#[doc(hidden)]
pub use comparison::{bit_fields, error_text, hex, value_text};
pub use comparison::{comparison_summary, comparison_table, float_table, in_decimals};
pub use grouping::group_digits;
pub use number::number;
pub use page::wrapped;
#[cfg(feature = "svg")]
pub use plot::Figure;
pub use quadrature::{nodes_table, quadrature_table};
pub use rational::residues_table;
pub use roots::{clusters_table, roots_table};
pub use sheet::Sheet;
pub use steps::Steps;
pub use table::{Align, Table};
pub use words::{name, text};

/// What can be written as LaTeX.
pub trait Tex {
    /// LaTeX for math mode, without `$` or other delimiters.
    fn tex(&self) -> String;
}

impl<T: Tex + ?Sized> Tex for &T {
    fn tex(&self) -> String {
        T::tex(self)
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
