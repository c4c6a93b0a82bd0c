//! Signs, real and rational roots, factors and extrema. The methods are on [`Poly`](crate::Poly).
//!
//! They take any coefficient type of the tower, in any basis and storage, and answer in powers of x.
//! A number in an answer is exact, or it is a `Sci` whose radius holds the true value and whose digits are
//! correctly rounded.
//!
//! Counts, kinds and exact factors are those of the polynomial as typed: each measured coefficient at its
//! stored value, and each `f64` as the binary number it is. A `Sci` in an answer also allows for the radii
//! of measured coefficients, and has only the digits that they support.
//!
//! ```
//! use numtower::Rat;
//! use poly::{Poly, analysis::Kind};
//!
//! let p: Poly<Rat> = "x^3 - 3x + 2".parse()?;
//! assert_eq!(p.factor()?.to_string(), "(x - 1)^2(x + 2)");
//! assert_eq!(p.count_real_roots(Rat::from(0)..)?, 1);
//! assert_eq!(p.critical_points(10)?[0].kind(), Kind::Maximum);
//! # Ok::<(), poly::Error>(())
//! ```
//!
//! # Methods
//! | step | method |
//! |---|---|
//! | products | machine words, the schoolbook or Kronecker substitution, by estimated cost |
//! | gcd and repeated factors | Euclid and Yun modulo 26-bit primes, the Chinese remainder theorem, and an exact division as proof |
//! | factors modulo a prime | Cantor and Zassenhaus, at the best of three primes |
//! | lifting | quadratic Hensel lifting down a tree of factors |
//! | recombination | subsets for up to ten factors; van Hoeij's lattice beyond, so Swinnerton-Dyer polynomials are not exponential |
//!
//! # Limits
//! | work | stops at |
//! |---|---|
//! | factoring | its [effort](FactorOptions::effort). Over the reals, a rational quadratic factor stays exact if a hundredth of that finds it |
//! | the middle coefficient of a real quadratic factor | twice the digits asked for and 1,000 more, counted from the root's first digit. This is no error: a smaller one has fewer digits |
//! | Sturm sequences | the limit on memory; their size grows with the fourth power of the degree |
//! | global extrema | irrational values that agree to more than 1,000 digits and 2·10⁶/n² digits, with no proof of a tie. Unless the graph is symmetric, that proof needs a resultant, which gets 2·10¹⁰ operations |

mod bounds;
mod candidates;
mod descartes;
mod evaluate;
mod extrema;
mod factor;
mod isolation;
mod sturm;
mod typed;

pub use bounds::RootBounds;
pub use descartes::{Descartes, SignChanges};
pub use extrema::{Extrema, Kind, Point};
pub use factor::{FactorOptions, Factoring, Over};
pub use isolation::RealRoot;
pub use sturm::Sturm;
