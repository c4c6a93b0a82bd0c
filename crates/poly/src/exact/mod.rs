//! Fast exact algorithms on polynomials with integer or Gaussian-integer coefficients.
//!
//! A polynomial is a slice of coefficients, constant first, whose last entry is not zero.

pub(crate) mod dense;
mod division;
mod factor;
mod gaussian;
mod gcd;
mod int_poly;
mod kronecker;
mod modular;
mod padic;
mod primality;
mod product;
mod rational_roots;
mod reconstruction;
mod remainders;
mod resultant;
#[cfg(test)]
pub(crate) mod samples;
mod shift;
mod square_free;

pub(crate) use division::cofactor;
pub(crate) use factor::{Effort, Exhausted, factors, factors_modulo, irreducibles};
pub(crate) use gaussian::Gaussian;
pub(crate) use gcd::primitive_gcd;
pub(crate) use int_poly::{IntPoly, deflation};
pub(crate) use primality::is_prime;
pub(crate) use product::mul;
pub(crate) use remainders::pseudo_remainder;
pub(crate) use resultant::{critical_values, resultant, resultant_bits};
pub(crate) use shift::taylor_shift;
pub(crate) use square_free::square_free;
