//! The tests that use the crate from outside, in one binary.

mod complex;
mod ecosystem;
mod enclosure;
mod formats;
mod functions;
mod integers;
mod laws;
mod limits;
mod notation;
mod number;
mod precision;
mod rationals;
mod samples;
