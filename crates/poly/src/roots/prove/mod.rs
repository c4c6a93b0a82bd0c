//! Turns approximations into proved discs, and shrinks those as far as asked.

mod binomial;
mod isolate;
mod newton;
#[cfg(test)]
mod tests;

pub(super) use binomial::{Radicals, half_turn};
pub(super) use newton::Isolated;

use super::binary::Ball;

/// A disc that holds a root.
#[derive(Clone)]
pub(super) struct Disc {
    pub ball: Ball,
    /// Whether it also stands for its mirror image, which holds the conjugate root.
    pub is_mirrored: bool,
}
