//! The binary numbers that the solver computes with.

#[cfg(test)]
pub(super) mod samples;

pub(super) use numtower::ball::{
    ComplexBall as Ball, ComplexDpe as WideComplex, Mag as Wide, Point, divide, length,
};
