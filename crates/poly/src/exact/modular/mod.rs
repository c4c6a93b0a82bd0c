//! Polynomials modulo a prime below 2^26.
//!
//! A residue is an integer held in an `f64`, of size at most p/2 + 2. A product of two is then below
//! 2^51, so sums of products are exact, and every inner loop is a plain multiply-and-add that the
//! compiler vectorises on any target. A polynomial is a vector of residues, constant first, whose last
//! entry is not zero.

mod arithmetic;
mod euclid;
mod factor;
mod field;
mod prime_field;
mod primes;
mod square_free;

pub(super) use factor::{Block, blocks, split_block};
pub(super) use field::{Field, PRIME_CEILING};
pub(super) use prime_field::{BigField, PrimeField};
pub(super) use primes::{FIRST_PRIME, FIRST_UNIT, SmallPrimes, large_primes};

/// A polynomial over a [`Field`].
pub(super) type Image = Vec<f64>;

#[cfg(test)]
mod tests;
